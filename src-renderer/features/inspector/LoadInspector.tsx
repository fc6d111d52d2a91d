import { Trash2 } from 'lucide-react';
import { changeLoads, deleteLoads, loadAt, moveLoads, type LoadRef } from '../../../src-core/editing';
import type { Load, Model } from '../../../src-core/model';
import { counted } from '../../../src-core/text';
import { getState, select } from '../../state/store';
import { Button } from '../../ui/controls';
import {
  ACTION_LABELS,
  ChoiceField,
  commit,
  commitOrNotify,
  DIRECTION_LABELS,
  field,
  Group,
  having,
  LOAD_LABELS,
  NumberField,
  optionsOf,
  tagged,
  TextField,
  type Binding,
  type Option,
} from '../../ui/fields';

function ValueFields({ bind }: { bind: Binding<Load> }) {
  const directed = having(bind, 'direction');
  const placed = having(bind, 'at');
  const line = tagged(bind, 'type', 'line');
  const point = tagged(bind, 'type', 'point');
  const moment = tagged(bind, 'type', 'moment');
  const strain = tagged(bind, 'type', 'strain');
  const sideways = tagged(bind, 'type', 'out-of-plane');
  const nodal = tagged(bind, 'type', 'node');
  const imposed = tagged(bind, 'type', 'displacement');
  return (
    <>
      {directed && (
        <ChoiceField label="Direction" bind={field(directed, 'direction')} options={optionsOf(DIRECTION_LABELS)} />
      )}
      {line && (
        <>
          <NumberField label="Load q" unit="kN/m" bind={field(line, 'q')} />
          <NumberField label="q at its end" unit="kN/m" blank="The same" bind={field(line, 'qEnd')} />
          <NumberField label="From" unit="m" blank="Start" bind={field(line, 'from')} />
          <NumberField label="To" unit="m" blank="End" bind={field(line, 'to')} />
        </>
      )}
      {point && <NumberField label="Force" unit="kN" bind={field(point, 'force')} />}
      {moment && <NumberField label="Moment" unit="kNm" bind={field(moment, 'm')} />}
      {placed && <NumberField label="From the start" unit="m" bind={field(placed, 'at')} />}
      {strain && <NumberField label="Strain" bind={field(strain, 'strain')} hint="A positive strain lengthens." />}
      {sideways && (
        <>
          <NumberField label="Moment M_z" unit="kNm" blank={0} bind={field(sideways, 'Mz')} />
          <NumberField label="Torque T" unit="kNm" blank={0} bind={field(sideways, 'T')} />
        </>
      )}
      {nodal && (
        <>
          <NumberField label="Force F_x" unit="kN" blank={0} bind={field(nodal, 'fx')} />
          <NumberField label="Force F_y" unit="kN" blank={0} bind={field(nodal, 'fy')} />
          <NumberField label="Moment M" unit="kNm" blank={0} bind={field(nodal, 'm')} />
        </>
      )}
      {imposed && (
        <>
          <NumberField label="Along x" unit="mm" blank={0} bind={field(imposed, 'ux')} />
          <NumberField label="Along y" unit="mm" blank={0} bind={field(imposed, 'uy')} />
          <NumberField label="Rotation" unit="rad" blank={0} bind={field(imposed, 'rotation')} />
        </>
      )}
      {!strain && !sideways && <p className="field-hint">Positive is up, to the right, and anticlockwise.</p>}
    </>
  );
}

export function LoadInspector({ model, refs }: { model: Model; refs: LoadRef[] }) {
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
        <ValueFields bind={bind} />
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
