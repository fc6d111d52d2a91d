import { isPinEnded, type FrameMember, type MemberChain } from '../../frame';
import type { State, Structure } from '../../solve';
import { eulerLoad } from '../euler';

/** Fewer add little to the search, and stay in it. */
const FEWEST = 5;
/** A force that changes along a strut ties its bending to its tilt. Up to this share of Euler's load that is negligible. */
const EVEN = 0.01;

/**
 * The compressed struts that buckle by themselves, as a truss's webs do: one straight member between hinges, on no
 * spring, under an even force. Each would add modes to the frame's search that bend no other member.
 */
export function loneStruts(
  { frame, rigidities }: Structure,
  state: State,
  struts: readonly MemberChain[],
): Map<FrameMember, MemberChain> {
  const isSprung = (node: number): boolean =>
    [frame.ground[3 * node], frame.ground[3 * node + 1]].some((stiffness) => stiffness > 0 && stiffness < Infinity);
  const lone = struts.filter(({ parts, nodes }) => {
    const [{ member }] = parts;
    const { geometry, source, build, index, length } = member;
    if (parts.length > 1 || !isPinEnded(member) || geometry.curvature || source.tensionOnly || build.taper)
      return false;
    const { min, max } = state.diagram(index).extremes('N');
    return min < -state.noise && max - min <= EVEN * eulerLoad(rigidities[index].EI, length) && !nodes.some(isSprung);
  });
  return new Map(lone.length < FEWEST ? [] : lone.map((strut) => [strut.parts[0].member, strut]));
}
