import { useMemo } from 'react';
import { generateCombinations } from '../../../src-core/actions';
import {
  compact,
  edited,
  freeName,
  freshId,
  idsOf,
  unlessEmpty,
  type Edit,
  withLoadedParts,
} from '../../../src-core/editing';
import { describeCombination, LIMIT_STATE_LABELS, type Combination, type Model } from '../../../src-core/model';
import { counted } from '../../../src-core/text';
import { useStore } from '../../state/store';
import { Button, Dialog } from '../../ui/controls';
import {
  bindItems,
  bindName,
  ChoiceField,
  commitOrNotify,
  DURATION_LABELS,
  field,
  Group,
  mapped,
  NumberField,
  optionsOf,
  TextField,
  type Binding,
} from '../../ui/fields';
import { attempt, DoneButton, ListEditor } from '../../ui/forms';
import { Grid, type Column } from '../../ui/grid';

/** One entry of a record whose keys are users' names. */
const entry = <T,>(record: Binding<Record<string, T>>, key: string): Binding<T | undefined> =>
  mapped(
    record,
    (values) => (Object.hasOwn(values, key) ? values[key] : undefined),
    (values, value) => compact({ ...values, [key]: value }) as Record<string, T>,
  );

function LoadedField({ bind, loadCase }: { bind: Binding<Combination>; loadCase: string }) {
  const loaded = mapped(
    bind,
    (combination) => combination.loaded ?? {},
    (combination, record) => withLoadedParts(compact({ ...combination, loaded: unlessEmpty(record) })),
  );
  const names = mapped(
    entry(loaded, loadCase),
    (members) => members?.join('; '),
    (_, text) => text?.split(/\s*[;,]\s*/).filter(Boolean),
  );
  return <TextField label={`${loadCase} on members`} plain blank="Every pattern" bind={names} />;
}

function Detail({ model, id, choose }: { model: Model; id: string; choose: (id: string) => void }) {
  const bind = bindItems(model, 'combinations', [id], 'edit combination');
  return (
    <div className="editor-columns">
      <Group title="Combination">
        <TextField label="Name" bind={bindName('combination', id, choose)} />
        <ChoiceField label="Limit state" bind={field(bind, 'limitState')} options={optionsOf(LIMIT_STATE_LABELS)} />
        <ChoiceField
          label="Duration"
          bind={field(bind, 'duration')}
          options={[[undefined, 'That of its shortest case'], ...optionsOf(DURATION_LABELS)]}
        />
        {model.loadCases.map((c) => c.pattern && <LoadedField key={c.id} bind={bind} loadCase={c.id} />)}
      </Group>
      <div>
        <Group title="Factors">
          {model.loadCases.map((c) => (
            <NumberField key={c.id} label={c.id} plain blank={0} bind={entry(field(bind, 'factors'), c.id)} />
          ))}
        </Group>
      </div>
    </div>
  );
}

function added(model: Model, combination: Combination): Edit & { id: string } {
  return { ...edited({ ...model, combinations: [...(model.combinations ?? []), combination] }), id: combination.id };
}

const blank = ({ combinations, loadCases }: Model): Combination => ({
  id: freshId('U', idsOf(combinations)),
  limitState: 'ultimate',
  factors: Object.fromEntries(loadCases.filter(({ action }) => action === 'permanent').map(({ id }) => [id, 1.35])),
});

function Given({ model, combinations }: { model: Model; combinations: Combination[] }) {
  const generate = () => commitOrNotify('generate combinations', ({ combinations: given, ...rest }) => edited(rest));
  return (
    <ListEditor
      title="Combinations"
      description="Only these given combinations are analysed and checked."
      noun="combination"
      items={combinations.map((combination) => ({ id: combination.id, detail: describeCombination(combination) }))}
      additions={{ Combination: (now) => added(now, blank(now)) }}
      copy={(now, id) =>
        added(now, { ...(combinations.find((c) => c.id === id) ?? blank(now)), id: freeName(id, idsOf(combinations)) })
      }
      remove={(now, id) => edited({ ...now, combinations: combinations.filter((c) => c.id !== id) })}
      empty="Add a combination, or let them be generated."
      footer={<Button onClick={generate}>Generate to EN 1990 instead</Button>}
    >
      {(id, choose) => <Detail model={model} id={id} choose={choose} />}
    </ListEditor>
  );
}

const COLUMNS: Column<Combination>[] = [
  { label: 'Name', width: 150, value: ({ id }) => id },
  { label: 'Limit state', width: 130, value: ({ limitState }) => LIMIT_STATE_LABELS[limitState] },
  { label: 'Factors', width: 640, value: describeCombination },
];

function Generated({ model }: { model: Model }) {
  const { value: rows = [], fault } = useMemo(() => attempt(() => generateCombinations(model)), [model]);
  const take = (combinations: Combination[]) =>
    commitOrNotify('give combinations', (now) => edited({ ...now, combinations }));
  const patterned = model.loadCases.some(({ pattern }) => pattern);
  return (
    <Dialog
      title="Combinations"
      description={
        `${counted(rows.length, 'combination')}, generated to EN 1990. They follow the load cases and the national values.` +
        (patterned ? ' Each patterned case is tried on every set of members.' : '')
      }
      size="large"
      footer={
        <>
          <Button onClick={() => take([blank(model)])}>Write my own</Button>
          <Button disabled={rows.length === 0} onClick={() => take(rows)}>
            Copy these to edit
          </Button>
          <DoneButton />
        </>
      }
    >
      <div className="editor-table">
        <Grid table={{ name: 'Combinations', columns: COLUMNS, rows, empty: fault ?? 'Add a load first.' }} />
      </div>
    </Dialog>
  );
}

export default function CombinationsDialog() {
  const model = useStore((state) => state.model);
  return model.combinations ? <Given model={model} combinations={model.combinations} /> : <Generated model={model} />;
}
