import type { Design } from '../../../src-core/model';
import { trimmed } from '../../../src-core/text';
import { field, mapped, type Binding } from './binding';
import { ChoiceField, type Option } from './Fields';

const RATINGS = [15, 30, 45, 60, 90, 120];

export function FireRatingField({ bind }: { bind: Binding<Design> }) {
  const minutes = mapped(
    field(bind, 'fire'),
    (fire) => fire?.minutes,
    (_, value) => (value === undefined ? undefined : { minutes: value }),
  );
  // A file may give any time.
  const ratings = [...new Set([...RATINGS, ...minutes.values.flatMap((own) => own ?? [])])].sort((a, b) => a - b);
  const options = ratings.map((value): Option<number> => [value, `R${trimmed(value)}`]);
  return <ChoiceField label="Fire rating" bind={minutes} options={[[undefined, 'None: not checked'], ...options]} />;
}
