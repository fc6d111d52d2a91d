import { holdsOf } from '../../../src-core/drawing';
import { updateNodes } from '../../../src-core/editing';
import { HOLD_LABELS, HOLD_MEANINGS, type LateralHold, type Model, type ModelNode } from '../../../src-core/model';
import { capitalised } from '../../../src-core/text';
import { useStore } from '../../state/store';
import { HoldForces } from '../../ui/checks';
import {
  CheckField,
  ChoiceField,
  commit,
  field,
  Group,
  MIXED,
  optionsOf,
  shared,
  withDefault,
  type Binding,
  type Option,
} from '../../ui/fields';

const HOLDS: Option<LateralHold | undefined>[] = [[undefined, 'Not stated'], ...optionsOf(HOLD_LABELS)];

/** What holds the nodes, whether they say so or not; nothing where they differ. */
function meaning(model: Model, nodes: readonly ModelNode[]): string | undefined {
  const holds = holdsOf(model);
  const hold = shared({ values: nodes.map(({ id }) => holds.get(id)) });
  if (!hold || hold === MIXED) return undefined;
  const what = HOLD_MEANINGS[hold.hold];
  if (hold.basis === 'assumed') return `Assumed to be a fork, ${what}. The frame is also checked with it free.`;
  if (hold.basis === 'support') return `As a support, it is ${what}.`;
  const byMembers = hold.basis === 'stated' && nodes.some(({ lateral }) => !lateral);
  return byMembers ? `As its members' ends state, it is ${what}.` : `${capitalised(what)}.`;
}

export function HoldFields({ model, nodes }: { model: Model; nodes: readonly ModelNode[] }) {
  const ids = nodes.map(({ id }) => id);
  const bind: Binding<ModelNode> = {
    values: nodes,
    update: (change) => commit('change holds', (now) => updateNodes(now, ids, change)),
  };
  const demand = useStore(({ results }) =>
    ids.length === 1 ? results.design?.holds.find(({ node }) => node === ids[0]) : undefined,
  );
  const stale = useStore(({ results }) => results.designStale);
  return (
    <Group title="Out of the plane">
      <ChoiceField label="Hold" bind={field(bind, 'lateral')} options={HOLDS} hint={meaning(model, nodes)} />
      <CheckField label="Hinges here are stiff sideways" bind={withDefault(field(bind, 'stiffHinges'), false)} />
      {demand && (
        <div className={stale ? 'stale' : undefined}>
          <HoldForces demand={demand} />
        </div>
      )}
    </Group>
  );
}
