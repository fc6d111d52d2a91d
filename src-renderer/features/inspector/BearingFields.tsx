import { updateNodes } from '../../../src-core/editing';
import type { Model, ModelNode } from '../../../src-core/model';
import {
  CheckField,
  commit,
  field,
  Group,
  mapped,
  narrowed,
  NumberField,
  withDefault,
  type Binding,
} from '../../ui/fields';

interface Props {
  bind: Binding<ModelNode['bearing']>;
  label: string;
  /** What holds for a width that is left out. */
  width: string;
  hint?: string;
  onPost?: boolean;
}

export function BearingFields({ bind, label, width, hint, onPost }: Props) {
  const length = mapped(
    bind,
    (bearing) => bearing?.length,
    (bearing, value) => (value === undefined ? undefined : { ...bearing, length: value }),
  );
  const bearing = narrowed(bind, (value) => value !== undefined);
  return (
    <>
      <NumberField label={`${label} length`} unit="mm" blank="Not checked" hint={hint} bind={length} />
      {bearing && (
        <>
          <NumberField label={`${label} width`} unit="mm" blank={width} bind={field(bearing, 'width')} />
          <NumberField label="Timber beyond it" unit="mm" blank={0} bind={field(bearing, 'overhang')} />
          <CheckField label="Level seat in a sloping member" bind={withDefault(field(bearing, 'level'), false)} />
          {onPost && <CheckField label="Cap plate on the post" bind={withDefault(field(bearing, 'capPlate'), false)} />}
        </>
      )}
    </>
  );
}

/** For nodes where members meet. */
export function JointBearing({ model, nodes }: { model: Model; nodes: readonly ModelNode[] }) {
  const ids = nodes.map(({ id }) => id);
  const isJoint = (id: string) => model.members.filter(({ from, to }) => from === id || to === id).length > 1;
  const stated = nodes.some(({ bearing }) => bearing);
  if (!stated && !ids.some(isJoint)) return null;
  const bind: Binding<ModelNode> = {
    values: nodes,
    update: (change) => commit('change bearing', (now) => updateNodes(now, ids, change)),
  };
  return (
    <Group title="Beam on post, or post on beam" open={stated}>
      <BearingFields
        bind={field(bind, 'bearing')}
        label="Contact"
        width="The post's"
        onPost
        hint="Along the beam, and no more than the post without a cap plate. Left empty, the joint is a connection."
      />
    </Group>
  );
}
