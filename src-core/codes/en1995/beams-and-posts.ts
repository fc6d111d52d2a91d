import {
  inLine,
  isPinEnded,
  isSupported,
  otherEnd,
  riseFrom,
  runFrom,
  springAt,
  tangentAtNode,
  type FrameMember,
  type MemberChains,
} from '../../analysis/frame';
import { fromUnit, isTimber } from '../../model';
import { highest } from '../../numerics';

// Which members at a joint are beams, and which are posts.

export type Vector = readonly [number, number];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1];
export const steepness = (member: FrameMember, node: number): number => Math.abs(riseFrom(member, node));

/** The normal of the face, pointing up. */
export function faceOf(member: FrameMember, node: number, level = false): Vector {
  const { cos, sin } = tangentAtNode(member, node);
  return level ? [0, 1] : cos < 0 ? [sin, -cos] : [-sin, cos];
}

/** The same piece of wood goes on only through a rigid node. */
export function goingOn(member: FrameMember, node: number, chains: MemberChains): FrameMember | undefined {
  const next = chains.continuation(member, node);
  return next && springAt(member, node) === Infinity && springAt(next, node) === Infinity ? next : undefined;
}

const STEEPEST_BEAM = Math.sin(fromUnit(70, '°'));
const ALIKE = 1e-3;

/** Pin-ended, unloaded and standing on a support, it cannot press on a seat. Anything else may. */
const isRakingBrace = (member: FrameMember, node: number, { frame }: MemberChains): boolean =>
  isPinEnded(member) &&
  isSupported(frame, otherEnd(member, node)) &&
  !frame.model.loadCases.some(({ loads }) =>
    loads.some((load) => 'member' in load && load.member === member.source.id),
  );

/** Whether a member that meets a beam from the other side shares its seat. Otherwise it is a post or a brace. */
function isSecondBeam(member: FrameMember, beam: FrameMember, node: number, chains: MemberChains): boolean {
  const steep = steepness(member, node);
  if (steep < steepness(beam, node) + ALIKE) return true;
  const isCarried =
    chains.frame.ground[3 * node + 1] > 0 ||
    chains.membersAt[node].some((post) => !post.source.tensionOnly && -riseFrom(post, node) > steep + ALIKE);
  return isCarried && riseFrom(member, node) < 0
    ? steep < STEEPEST_BEAM && !isRakingBrace(member, node, chains)
    : steep < Math.SQRT1_2 + ALIKE;
}

/** The flattest timber member at a joint, with the one that it meets end to end; and the steeper ones, as posts. */
export function beamsAndPosts(chains: MemberChains, node: number): Record<'beams' | 'below' | 'above', FrameMember[]> {
  const members = chains.membersAt[node].filter(({ source }) => !source.tensionOnly);
  const flattest = (some: FrameMember[]): FrameMember | undefined => highest(some, (one) => -steepness(one, node));
  const timber = members.filter((one) => isTimber(one.build.material) && steepness(one, node) < STEEPEST_BEAM);
  const beam = flattest(timber);
  if (!beam) return { beams: [], below: [], above: [] };
  const opposite = members.filter((one) => runFrom(one, node) * runFrom(beam, node) < 0);
  const partner =
    opposite.find((one) => inLine(beam, one, node)) ??
    flattest(opposite.filter((one) => isSecondBeam(one, beam, node, chains)));
  const beams = partner ? [beam, partner] : [beam];
  const posts = members.filter((one) => !beams.includes(one) && steepness(one, node) > steepness(beam, node));
  const isBelow = (post: FrameMember): boolean =>
    dot([runFrom(post, node), riseFrom(post, node)], faceOf(beam, node)) < 0;
  return { beams, below: posts.filter(isBelow), above: posts.filter((post) => !isBelow(post)) };
}
