import {
  compact,
  moveNodes,
  replaceSupports,
  SUPPORT_KINDS,
  supportKind,
  type SupportFields,
  type SupportKind,
} from '../../../src-core/editing';
import { byId, type Model, type ModelNode } from '../../../src-core/model';
import { counted } from '../../../src-core/text';
import {
  bindName,
  byKind,
  ChoiceField,
  commit,
  field,
  Group,
  narrowed,
  NumberField,
  optionsOf,
  TextField,
  withDefault,
  type Binding,
  type Option,
} from '../../ui/fields';
import { BearingFields, JointBearing } from './BearingFields';
import { HoldFields } from './HoldFields';
import { LoadList } from './LoadList';
import { SpringChoice } from './SpringChoice';

const KINDS = optionsOf<SupportKind | 'none'>({ none: 'None', pinned: 'Pinned', roller: 'Roller', fixed: 'Fixed' });
const FIXITIES: Option<'free' | 'fixed'>[] = optionsOf({ free: 'Free', fixed: 'Fixed' });

function SupportDetails({ bind }: { bind: Binding<SupportFields> }) {
  const held = (key: 'x' | 'y' | 'rotation') => ({ bind: withDefault(field(bind, key), 'free'), options: FIXITIES });
  return (
    <>
      <SpringChoice label="Along x" unit="kN/m" {...held('x')} />
      <SpringChoice label="Along y" unit="kN/m" {...held('y')} />
      <SpringChoice label="Rotation" unit="kNm/rad" {...held('rotation')} />
      <NumberField label="Turned by" unit="°" blank={0} bind={field(bind, 'angle')} />
      <BearingFields bind={field(bind, 'bearing')} label="Bearing" width="The member's" />
    </>
  );
}

function bindSupports(model: Model, ids: string[]): Binding<SupportFields | undefined> {
  const supportsOf = ({ supports }: Model) => {
    const byNode = new Map(supports.map((support) => [support.node, support]));
    return ids.map((id) => byNode.get(id));
  };
  return {
    values: supportsOf(model),
    update: (change) =>
      commit('edit supports', (now) =>
        replaceSupports(now, new Map(supportsOf(now).map((support, i) => [ids[i], change(support)]))),
      ),
  };
}

export function NodeInspector({ model, ids }: { model: Model; ids: string[] }) {
  const chosen = new Set(ids);
  const nodesOf = ({ nodes }: Model) => nodes.filter(({ id }) => chosen.has(id));
  const bind: Binding<ModelNode> = {
    values: nodesOf(model),
    update: (change) => commit('move nodes', (now) => moveNodes(now, byId(nodesOf(now).map(change)))),
  };
  const supports = bindSupports(model, ids);
  const kind = byKind<SupportFields | undefined, SupportKind | 'none' | 'other'>(
    supports,
    (support) => (support ? supportKind(support) : 'none'),
    (next, old) => {
      if (next === 'none' || next === 'other') return undefined;
      return compact({ ...SUPPORT_KINDS[next], angle: old?.angle, bearing: old?.bearing });
    },
  );
  const supported = narrowed(supports, (support) => support !== undefined);
  const options = kind.values.every((value) => value === 'other') ? [...KINDS, ['other', 'Other'] as const] : KINDS;
  return (
    <section>
      <header>
        <h2>{ids.length === 1 ? `Node ${ids[0]}` : counted(ids.length, 'node')}</h2>
      </header>
      <Group title="Position">
        {ids.length === 1 && <TextField label="Name" bind={bindName('node', ids[0])} />}
        <NumberField label="x" unit="m" bind={field(bind, 'x')} />
        <NumberField label="y" unit="m" bind={field(bind, 'y')} />
      </Group>
      <Group title="Support">
        <ChoiceField label="Kind" bind={kind} options={options} />
        {supported && <SupportDetails bind={supported} />}
      </Group>
      <HoldFields model={model} nodes={bind.values} />
      <JointBearing model={model} nodes={bind.values} />
      <LoadList model={model} on="node" ids={ids} />
    </section>
  );
}
