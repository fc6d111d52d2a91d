import type { MemberChains } from '../../analysis/frame';
import { WrittenSteps, type HoldDemand, type SectionForces } from '../../design';
import { isSolid } from '../../model';
import { highest } from '../../numerics';
import { forceOnJoints } from './9.2.5-restraints';

/** Where a member's compressed edge has its largest force, and how far from a node it is next held sideways. */
interface Steadied {
  point: SectionForces;
  force: number;
  bay: number;
}

function steadiedAt(point: SectionForces, node: number): Steadied {
  const { member, places, chain } = point.design;
  const gap = places[member.from === node ? 0 : places.length - 1].gaps.either;
  const bay = gap ? gap.to - gap.from : chain.length;
  return { point, force: Number(forceOnJoints.utilisation(point, WrittenSteps.none)), bay };
}

/** EN 1995-1-1, 9.2.5.2 for a joint. Each member that ends there leans on it with half of a kink. */
function demandOn(
  node: number,
  points: SectionForces[],
  chains: MemberChains,
  s: WrittenSteps,
): HoldDemand | undefined {
  const { hold, basis } = chains.holds[node];
  const all = points.map((point) => steadiedAt(point, node));
  const leading = highest(all, ({ force }) => force);
  if (hold === 'free' || !leading || leading.force === 0) return undefined;
  const { design, loaded } = leading.point;
  const { national } = design.situation;
  forceOnJoints.utilisation(leading.point, s);
  s.note(`the highest along ${design.member.source.id}`);
  const half = all.reduce((sum, { force }) => sum + force / 2, 0);
  const N = s.given(
    'Njoint',
    Math.max(leading.force, half),
    'that, or half the sum over the members at the node if it is more',
  );
  const kf = s.put(
    'kf',
    national[all.some(({ point }) => isSolid(point.design.material)) ? 'kf1' : 'kf2'],
    undefined,
    'Table 9.2',
  );
  const force = s.put('force', N / kf, '{Njoint} / {kf}', '(9.35)');
  // The member that is held most closely for its force asks for the most stiffness.
  const closest = highest(all, (one) => one.force / one.bay) ?? leading;
  const bay = s.given(
    'spacing',
    Math.min(leading.bay, (closest.bay * N) / closest.force),
    'to where that member is next held, or less if another at the node asks for more stiffness',
  );
  const stiffness = s.put(
    'stiffness',
    (s.put('ks', national.ks, undefined, 'Table 9.2') * N) / bay,
    '{ks} · {Njoint} / {spacing}',
    '(9.34)',
  );
  const moment =
    hold === 'point' ? null : s.put('twistingMoment', force * leading.point.place.section.h, '{force} · {h}');
  const { id } = chains.frame.model.nodes[node];
  const combination = loaded.solved.combination.id;
  return { node: id, hold, assumed: basis === 'assumed', combination, force, stiffness, moment, steps: s.steps };
}

/** `points` has, for each member, the one where its compressed edge has its largest force. */
export function holdDemands(
  chains: MemberChains,
  points: readonly (SectionForces | undefined)[],
  withSteps: boolean,
): HoldDemand[] {
  return chains.membersAt.flatMap((members, node) => {
    const own = members.flatMap(({ index }) => points[index] ?? []);
    return demandOn(node, own, chains, new WrittenSteps(withSteps ? 'steps' : 'values')) ?? [];
  });
}
