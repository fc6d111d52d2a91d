import { compact, memberLengths } from '../../../src-core/editing';
import { restraintPositions, type EdgeRestraint, type Member, type Model } from '../../../src-core/model';
import {
  byKind,
  CheckField,
  ChoiceField,
  field,
  Group,
  having,
  narrowed,
  NumberField,
  NumbersField,
  optionsOf,
  part,
  withDefault,
  type Binding,
  type Option,
} from '../../ui/fields';

const KINDS = { none: 'Free', spacing: 'Held at a spacing', at: 'Held at positions', continuous: 'Held continuously' };
type Kind = keyof typeof KINDS;

const kindOf = (restraint: EdgeRestraint): Kind =>
  typeof restraint === 'string' ? restraint : 'at' in restraint ? 'at' : 'spacing';

function restraintOfKind(kind: Kind, old: EdgeRestraint, length: number): EdgeRestraint {
  if (kind === 'none' || kind === 'continuous') return kind;
  const stiffness = typeof old === 'object' ? old.stiffness : undefined;
  if (kind === 'spacing') return compact({ spacing: 1.2, stiffness });
  const positions = restraintPositions(old, length);
  return compact({ at: (positions.length > 0 ? positions : [length / 2]).map((x) => Number(x.toFixed(3))), stiffness });
}

function EdgeFields({ edge, bind, length }: { edge: string; bind: Binding<EdgeRestraint>; length: () => number }) {
  const spaced = having(bind, 'spacing');
  const placed = having(bind, 'at');
  const separate = narrowed(bind, (restraint) => typeof restraint === 'object');
  const kind = byKind(bind, kindOf, (next, old) => restraintOfKind(next, old, length()));
  return (
    <>
      <ChoiceField label={`${edge} edge`} bind={kind} options={optionsOf(KINDS)} />
      {spaced && <NumberField label={`${edge} spacing`} unit="m" bind={field(spaced, 'spacing')} />}
      {spaced && (
        <CheckField
          label={`${edge} spacing counted from the end`}
          bind={withDefault(field(spaced, 'fromEnd'), false)}
        />
      )}
      {placed && <NumbersField label={`${edge} positions`} unit="m" bind={field(placed, 'at')} />}
      {separate && (
        <NumberField label={`${edge} stiffness`} unit="kN/m" blank="Rigid" bind={field(separate, 'stiffness')} />
      )}
    </>
  );
}

const SIDEWAYS: Option<'fork' | 'free' | undefined>[] = [
  [undefined, 'As its node is held'],
  ['fork', 'Held, as by a fork'],
  ['free', 'Not held'],
];

interface Props {
  model: Model;
  ids: string[];
  bind: Binding<NonNullable<Member['restraints']>>;
}

export function RestraintFields({ model, ids, bind }: Props) {
  const offsets = part(bind, 'offsets');
  // A hold belongs to the node. These fields are for models that state it at members' ends.
  const statesEnds = model.members.some(({ restraints }) => restraints?.start ?? restraints?.end);
  const shortest = () => {
    const lengths = memberLengths(model);
    return ids.reduce((least, id) => Math.min(least, lengths.get(id) ?? least), Infinity);
  };
  return (
    <>
      <Group title="Sideways restraints" open>
        <EdgeFields edge="Top" bind={withDefault(field(bind, 'top'), 'none')} length={shortest} />
        <EdgeFields edge="Bottom" bind={withDefault(field(bind, 'bottom'), 'none')} length={shortest} />
        {statesEnds && (
          <>
            <ChoiceField label="At the start" bind={field(bind, 'start')} options={SIDEWAYS} />
            <ChoiceField
              label="At the end"
              bind={field(bind, 'end')}
              options={SIDEWAYS}
              hint="A hold that the node states overrides these."
            />
          </>
        )}
        <p className="field-hint">The top edge is on the left, looking from start to end.</p>
      </Group>
      <Group title="Restraint offsets" open={bind.values.some((restraints) => restraints.offsets)}>
        <NumberField label="Offset b_y" unit="mm" blank="b/2" bind={field(offsets, 'y')} />
        <NumberField label="Offset b_z" unit="mm" blank="h/2" bind={field(offsets, 'z')} />
      </Group>
    </>
  );
}
