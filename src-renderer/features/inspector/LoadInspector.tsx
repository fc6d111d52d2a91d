import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  andThen,
  changeLoads,
  deleteLoads,
  loadAt,
  moveLoads,
  setFrameSpacing,
  spreadAs,
  type LoadRef,
} from '../../../src-core/editing';
import {
  describeLoad,
  frameSpacingOf,
  isSpread,
  LOAD_LABELS,
  type Load,
  type Model,
  type SpreadLoad,
} from '../../../src-core/model';
import { counted, trimmed } from '../../../src-core/text';
import { getState, select } from '../../state/store';
import { Button } from '../../ui/controls';
import {
  ACTION_LABELS,
  ChoiceField,
  commit,
  commitOrNotify,
  field,
  Group,
  having,
  narrowed,
  NumberField,
  tagged,
  TextField,
  type Binding,
  type Fault,
  type Option,
} from '../../ui/fields';
import { LoadValueFields } from './LoadValueFields';
import { SpacingQuestion } from './SpacingQuestion';

const SPREAD_TYPES: Option<SpreadLoad['type']>[] = [
  ['line', 'Line load, kN/m'],
  ['area', 'Area load, kN/m²'],
];

interface Props {
  model: Model;
  refs: LoadRef[];
}

/** Changes line loads to area loads and back, keeping the force. */
function SpreadType({ model, refs, loads }: Props & { loads: readonly SpreadLoad[] }) {
  const [asked, setAsked] = useState(false);
  const unspaced = frameSpacingOf(model) === undefined;
  const changeTo = (type: SpreadLoad['type']) => (now: Model) =>
    changeLoads(now, refs, (load) => (isSpread(load) ? spreadAs(type, load, now) : load));
  const bind: Binding<SpreadLoad['type']> = {
    values: asked && unspaced ? ['area'] : loads.map(({ type }) => type),
    update(change) {
      const type = change(loads[0].type);
      setAsked(type === 'area' && unspaced);
      return commit('edit loads', changeTo(type));
    },
  };
  const answer = (spacing: number): Fault => {
    const fault = commit('edit loads', (now) => andThen(setFrameSpacing(now, spacing), changeTo('area')));
    if (!fault) setAsked(false);
    return fault;
  };
  return (
    <>
      <ChoiceField label="Given as" bind={bind} options={SPREAD_TYPES} />
      {asked && unspaced && <SpacingQuestion onAnswer={answer} />}
    </>
  );
}

function ValueFields({ model, refs, bind }: Props & { bind: Binding<Load> }) {
  const spread = narrowed(bind, isSpread);
  const area = tagged(bind, 'type', 'area');
  const placed = having(bind, 'at');
  const spacing = frameSpacingOf(model);
  const only = bind.values.length === 1 ? describeLoad(bind.values[0], model) : undefined;
  return (
    <>
      {spread && <SpreadType model={model} refs={refs} loads={spread.values} />}
      <LoadValueFields bind={bind} />
      {area && (
        <NumberField
          label="Width"
          unit="m"
          blank={spacing === undefined ? undefined : `Spacing, ${trimmed(spacing)}`}
          bind={field(area, 'width')}
          hint={only?.size}
        />
      )}
      {spread && (
        <>
          <NumberField label="From" unit="m" blank="Start" bind={field(spread, 'from')} />
          <NumberField label="To" unit="m" blank="End" bind={field(spread, 'to')} />
        </>
      )}
      {placed && <NumberField label="From the start" unit="m" bind={field(placed, 'at')} />}
      {having(bind, 'node') && only?.position && <p className="field-hint">Directions are {only.position}.</p>}
    </>
  );
}

export function LoadInspector({ model, refs }: Props) {
  const bind: Binding<Load> = {
    values: refs.flatMap((ref) => loadAt(model, ref) ?? []),
    update: (change) => commit('edit loads', (now) => changeLoads(now, refs, change)),
  };
  const loadCase: Binding<string> = {
    values: refs.map((ref) => ref.loadCase),
    update(change) {
      const moved = moveLoads(getState().model, refs, change(refs[0].loadCase));
      return commit('move loads', () => moved, { select: { loads: moved.refs } });
    },
  };
  if (bind.values.length === 0) return null;
  const onMember = having(bind, 'member');
  const onNode = having(bind, 'node');
  const selectCarriers = () =>
    select({
      members: [...new Set(bind.values.flatMap((load) => ('member' in load ? load.member : [])))],
      nodes: [...new Set(bind.values.flatMap((load) => ('node' in load ? load.node : [])))],
    });
  const cases = model.loadCases.map(({ id, action }): Option<string> => [id, `${id} (${ACTION_LABELS[action]})`]);
  return (
    <section>
      <header>
        <h2>{refs.length === 1 ? LOAD_LABELS[bind.values[0].type] : counted(refs.length, 'load')}</h2>
      </header>
      <Group title="Value">
        <ValueFields model={model} refs={refs} bind={bind} />
      </Group>
      <Group title="Belongs to">
        <ChoiceField label="Load case" bind={loadCase} options={cases} />
        {onMember && <TextField label="Member" bind={field(onMember, 'member')} />}
        {onNode && <TextField label="Node" bind={field(onNode, 'node')} />}
        <div className="field-buttons">
          <Button onClick={selectCarriers}>Select the {onNode ? 'node' : 'member'}</Button>
          <Button
            icon={Trash2}
            onClick={() => commitOrNotify('delete loads', (now) => deleteLoads(now, refs), { select: {} })}
          >
            Delete
          </Button>
        </div>
      </Group>
    </section>
  );
}
