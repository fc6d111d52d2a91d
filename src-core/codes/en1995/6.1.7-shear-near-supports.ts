import {
  alongChain,
  alongMember,
  LoadingBuilder,
  partAt,
  partsBetween,
  sectionAt,
  type MemberChain,
  type MemberChains,
} from '../../analysis/frame';
import type { State } from '../../analysis/solve';
import { oncePerChain, type DesignMember, type Rule, type SectionForces, type WrittenSteps } from '../../design';
import { hasCutOuts } from '../../model';
import { shear, shearStress } from './6.1-cross-section';
import { seatsOf, type bearingsByNode, type Seat } from './6.1.5-seats';
import { shearStrength } from './stresses';

/** The length beside a support in which load goes straight down into it. Positions are the chain's. */
interface Zone {
  seat: Seat;
  support: number;
  /** 1 if the span lies towards the chain's end. */
  inwards: 1 | -1;
  /** From the support's centre to h beyond its edge. */
  reach: number;
}

/** None where the beam is steep, deep for its span, curved or tapered, or where a member near the support is cut. */
function zonesOf(chain: MemberChain, chains: MemberChains, bearings: ReturnType<typeof bearingsByNode>): Zone[] {
  return ([1, -1] as const).flatMap((inwards): Zone[] => {
    const end = inwards > 0 ? 0 : -1;
    const { member } = chain.parts.at(end) ?? chain.parts[0];
    const seat = seatsOf(member, chains, bearings).find(({ node, onTop }) => node === chain.nodes.at(end) && !onTop);
    if (!seat || seat.angle < Math.PI / 2 - 1e-6 || Math.abs(member.geometry.chord.cos) < Math.SQRT1_2) return [];
    const { h } = sectionAt(member, seat.x);
    const [support, reach] = [inwards > 0 ? 0 : chain.length, seat.edge + h];
    const near = inwards > 0 ? partsBetween(chain, 0, reach + h) : partsBetween(chain, support - reach - h, support);
    const isPlain = near.every(
      ({ member: { build, geometry, source } }) =>
        build.section === member.build.section && !build.taper && geometry.curvature === 0 && !hasCutOuts(source),
    );
    return isPlain && chain.length > 2 * reach ? [{ seat, support, inwards, reach }] : [];
  });
}

const depthInto = ({ support, inwards }: Zone, along: number): number => inwards * (along - support);

/** The frame under each point load of a chain alone, by its position. */
const underPointLoads = oncePerChain(() => new Map<number, State>());

/** 6.1.7(3): what the point loads between here and the zone's end add to the shear force. */
function fromPointLoads({ design, loaded, place }: SectionForces, zone: Zone, sense: number): number {
  const { chain } = design.chain;
  const { structure, conditions } = loaded.solved.firstOrder;
  const known = underPointLoads(loaded.chain);
  const here = depthInto(zone, alongChain(design.part, place.x + 1e-7 * place.side));
  return loaded.chain.transverse.points.reduce((sum, { x, force }) => {
    if (depthInto(zone, x) <= here || depthInto(zone, x) > zone.reach + 1e-9) return sum;
    let state = known.get(x);
    if (!state) {
      const part = partAt(chain, x);
      const builder = new LoadingBuilder(structure.frame, structure.layout);
      // Rounding must not move it before its cut.
      const at = alongMember(part, x) + 1e-10;
      builder.add(
        { type: 'point', member: part.member.source.id, direction: 'normal', force: 1, at },
        part.reversed ? -1 : 1,
      );
      known.set(x, (state = structure.solveLinear(builder.loading, conditions.slack)));
    }
    return sum + Math.max(0, sense * force * state.diagram(design.member.index).at('V', place.x, place.side));
  }, 0);
}

function atDistance({ design, loaded }: SectionForces, { support, inwards, reach }: Zone): number {
  const along = support + inwards * reach;
  const part = partAt(design.chain.chain, along - inwards * 1e-7);
  const side = inwards > 0 === part.reversed ? 1 : -1;
  return Math.abs(loaded.state.diagram(part.member.index).at('V', alongMember(part, along), side));
}

/** Undefined where nothing may be taken off. */
function reducedForce(p: SectionForces, s: WrittenSteps, zones: Zone[]): number | undefined {
  const { design, loaded, place, V } = p;
  const zone = zones.find((one) => depthInto(one, alongChain(design.part, place.x)) <= one.reach + 1e-9);
  if (!zone) return undefined;
  // The support must press from below, against load from above.
  const sense = zone.inwards * (design.part.reversed ? -1 : 1) * Math.sign(design.member.geometry.chord.cos);
  if (sense * V <= 0 || zone.seat.force(loaded.state) <= 0) return undefined;
  const byDistance = design.situation.national.shearAtDistance;
  const reduced = byDistance ? atDistance(p, zone) : Math.abs(Math.abs(V) - fromPointLoads(p, zone, sense));
  if (reduced >= Math.abs(V)) return undefined;
  s.put('V', Math.abs(V));
  s.given('reach', zone.reach, "from the support's centre to h beyond its edge");
  if (byDistance) return s.given('Vred', reduced, 'at that distance, for load on the top edge', 'national rule');
  s.unconfirmed(
    'Point loads on top within h of the edge of a support are left out of the shear force, as 6.1.7(3) is recalled.',
  );
  return s.given('Vred', reduced, 'without the point loads on the top edge within that distance', '6.1.7(3)');
}

/** The shear check, less what goes straight into a stated bearing, where the settings ask for that. */
export function shearRule(
  design: DesignMember,
  chains: MemberChains,
  bearings: ReturnType<typeof bearingsByNode>,
): Rule {
  const { settings, charred } = design.situation;
  const zones = settings.reducedShear && !charred ? zonesOf(design.chain.chain, chains, bearings) : [];
  if (zones.length === 0) return shear;
  return {
    ...shear,
    growsWithForces: undefined,
    utilisation(p, s) {
      const reduced = reducedForce(p, s, zones);
      if (reduced === undefined) return shear.utilisation(p, s);
      return s.put('utilisation', shearStress(p, s, reduced) / shearStrength(p, s), '{tau} / {fvd}', '(6.13)');
    },
  };
}
