import { byKind, ChoiceField, narrowed, NumberField, type Binding, type Option } from '../../ui/fields';

const STARTING_STIFFNESS = 10_000;

interface Props<T extends string> {
  label: string;
  unit: string;
  bind: Binding<T | number>;
  options: Option<T>[];
}

/** One of the named states, or a spring with its stiffness. */
export function SpringChoice<T extends string>({ label, unit, bind, options }: Props<T>) {
  const spring = narrowed(bind, (value) => typeof value === 'number');
  const kind = byKind<T | number, T | 'spring'>(
    bind,
    (value) => (typeof value === 'number' ? 'spring' : value),
    (next) => (next === 'spring' ? STARTING_STIFFNESS : next),
  );
  return (
    <>
      <ChoiceField label={label} bind={kind} options={[...options, ['spring', 'Spring']]} />
      {spring && <NumberField label={`${label} stiffness`} unit={unit} bind={spring} />}
    </>
  );
}
