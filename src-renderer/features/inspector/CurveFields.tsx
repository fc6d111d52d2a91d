import { THICKEST_LAMELLA } from '../../../src-core/codes/en1995';
import { bendMembers, edited, riseWithRadius } from '../../../src-core/editing';
import { arcsOf, type Member, type Model } from '../../../src-core/model';
import { commit, field, Group, NumberField, type Binding } from '../../ui/fields';

const toMillimetres = (metres: number | undefined): number | undefined => metres && Number(metres.toFixed(3));

export function CurveFields({ model, bind }: { model: Model; bind: Binding<Member> }) {
  const members = [...bind.values];
  const arcs = arcsOf({ nodes: model.nodes, members });
  const radiusOf = ({ id }: Member): number | undefined => {
    const arc = arcs.get(id);
    return arc && 1 / Math.abs(arc.curvature);
  };
  const bindCurve = (
    valueOf: (member: Member) => number | undefined,
    riseFor: (current: Model, member: Member, value: number) => number | string,
  ): Binding<number | undefined> => ({
    values: members.map((member) => toMillimetres(valueOf(member))),
    update: (change) =>
      commit('curve member', (current) => {
        const rises = new Map<string, number>();
        for (const member of members) {
          const value = change(valueOf(member));
          const rise = value ? riseFor(current, member, value) : 0;
          if (typeof rise === 'string') return edited(current, rise);
          rises.set(member.id, rise);
        }
        return bendMembers(current, rises);
      }),
  });
  const rise = bindCurve(
    ({ rise }) => rise,
    (_model, _member, value) => value,
  );
  return (
    <Group title="Curve" open={arcs.size > 0}>
      <NumberField label="Rise" unit="m" blank="Straight" bind={rise} hint="Towards the top edge if positive." />
      <NumberField label="Radius" unit="m" blank="Straight" bind={bindCurve(radiusOf, riseWithRadius)} />
      {arcs.size > 0 && (
        <NumberField label="Lamellae" unit="mm" blank={THICKEST_LAMELLA} bind={field(bind, 'lamella')} />
      )}
    </Group>
  );
}
