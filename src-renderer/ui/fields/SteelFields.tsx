import { compact } from '../../../src-core/editing';
import {
  findRolled,
  findThread,
  ROLLED_SIZES,
  steelGradeOf,
  THREADS,
  type Model,
  type Section,
} from '../../../src-core/model';
import { field, having, mapped, tagged, withDefault, type Binding } from './binding';
import { CheckField, ChoiceField, NumberField, type Option } from './Fields';

const SIZES = ROLLED_SIZES.map(({ name, series }): Option<string> => [name, name, series]);
const THREAD_OPTIONS: Option<string | undefined>[] = [
  [undefined, 'None'],
  ...THREADS.map(({ name }): Option<string> => [name, name]),
];

type Round = Extract<Section, { shape: 'circle' }>;

/** The bar takes its thread's diameter. */
const threaded = (section: Round, thread: string | undefined): Round =>
  compact({ ...section, thread, d: findThread(thread ?? '')?.d ?? section.d });

/** What a rolled section, a tube or a rod has beyond the sizes of timber. */
export function SteelFields({ model, bind }: { model: Model; bind: Binding<Section> }) {
  const rolled = tagged(bind, 'shape', 'rolled');
  const box = tagged(bind, 'shape', 'rhs');
  const tube = having(bind, 't');
  const round = tagged(bind, 'shape', 'circle');
  const isPole = ({ id }: Section): boolean =>
    model.members.some(
      ({ section, material, tensionOnly }) => section === id && !tensionOnly && !steelGradeOf(model, material),
    );
  return (
    <>
      {rolled && (
        <ChoiceField
          label="Size"
          bind={mapped(
            field(rolled, 'name'),
            (name) => findRolled(name)?.name ?? name,
            (_, name) => name,
          )}
          options={SIZES}
        />
      )}
      {box && <NumberField label="Width b" unit="mm" bind={field(box, 'b')} />}
      {box && <NumberField label="Depth h" unit="mm" bind={field(box, 'h')} />}
      {tube && <NumberField label="Wall t" unit="mm" bind={field(tube, 't')} />}
      {tube && <CheckField label="Cold-formed" bind={withDefault(field(tube, 'coldFormed'), false)} />}
      {round && !round.values.some(isPole) && (
        <ChoiceField
          label="Thread"
          bind={mapped(round, ({ thread }) => findThread(thread ?? '')?.name, threaded)}
          options={THREAD_OPTIONS}
        />
      )}
    </>
  );
}
