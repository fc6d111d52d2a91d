import { maxOf } from '../../../numerics';
import { alongChain, component, isCurved, springAt, type MemberChain } from '../../frame';
import type { BucklingProblem, Mode } from './problem';

/** A strut drives a mode if its compression does this share of the work that the leading strut's does. */
const DRIVES = 0.1;
/** It is bent if it stores this share of its own work. A leaning column stores none. */
const BENT = 0.005;
/** At the crest of a wave a strut does little work. It has this share of the leader's compression, and of the bending. */
const CREST = { compression: 0.5, bending: 0.05 };
/** The joints move if the turning of the struts' chords does this share of the work. */
const JOINTS_MOVE = 0.05;

/** The energy that bends a strut, with that of the supports' springs at its ends, which no other check covers. */
function strainIn(problem: BucklingProblem, mode: Mode, { parts, nodes }: MemberChain): number {
  const { ground } = problem.state.structure.frame;
  let energy = 0;
  for (const { member } of parts) energy += problem.bendingShare(mode, member.index);
  for (const end of [0, parts.length]) {
    const node = nodes[end];
    const hinged = springAt(parts[Math.max(0, end - 1)].member, node) === 0;
    for (let i = 3 * node; i < 3 * node + (hinged ? 2 : 3); i++)
      if (ground[i] < Infinity) energy += ground[i] * mode.displacements[i] ** 2;
  }
  return energy;
}

function workOf(problem: BucklingProblem, mode: Mode, { parts }: MemberChain): number {
  let work = 0;
  for (const { member } of parts) work += problem.drivingShare(mode, member.index);
  return work;
}

/**
 * The compressed struts' parts in a set of close modes. One that drives a mode and is bent by it takes it. One that is
 * only carried along does not, nor does a lightly compressed one that only steadies the others.
 */
export function partsIn(
  problem: BucklingProblem,
  modes: readonly Mode[],
  struts: readonly MemberChain[],
): { driving: MemberChain[]; taking: MemberChain[] } {
  const summed = (share: typeof workOf): number[] =>
    struts.map((strut) => modes.reduce((sum, mode) => sum + share(problem, mode, strut), 0));
  const [work, strain] = [summed(workOf), summed(strainIn)];
  const [mostWork, mostStrain] = [work, strain].map((shares) => maxOf(shares, (share) => share));
  const compression = ({ parts }: MemberChain): number =>
    maxOf(parts, ({ member }) => problem.compression[member.index]);
  const leading = compression(struts[work.indexOf(mostWork)]);
  const drives = (i: number): boolean => work[i] >= DRIVES * mostWork;
  const isCrest = (i: number): boolean =>
    strain[i] >= Math.max(CREST.bending * mostStrain, BENT * mostWork) &&
    compression(struts[i]) >= CREST.compression * leading;
  return {
    driving: struts.filter((_, i) => drives(i)),
    taking: struts.filter((_, i) => (drives(i) ? strain[i] >= BENT * work[i] : isCrest(i))),
  };
}

export function movesJoints(problem: BucklingProblem, mode: Mode, struts: readonly MemberChain[]): boolean {
  const { frame } = problem.state.structure;
  let [turning, whole] = [0, 0];
  for (const strut of struts) {
    const { parts, nodes, length } = strut;
    const work = workOf(problem, mode, strut);
    whole += work;
    // An arch bends only by moving the points along it against each other, as the joints of one in pieces do.
    if (isCurved(strut)) {
      turning += work;
      continue;
    }
    const { cos, sin } = parts[0].member.geometry.chord;
    const across = (node: number): number => component(frame, mode.displacements, node, -sin, cos);
    const rotation = (across(nodes[parts.length]) - across(nodes[0])) / length;
    for (const { member } of parts) turning += mode.factor * problem.terms[member.index].geometric[0] * rotation ** 2;
  }
  return turning >= JOINTS_MOVE * whole;
}

/** The mode's half sine wave along a strut's normal, at any scale. */
export function bowIn(problem: BucklingProblem, mode: Mode, strut: MemberChain): number {
  let bow = 0;
  for (const part of strut.parts) {
    const { x, weights } = problem.terms[part.member.index].basis;
    const slopes = problem.slopes(mode, part.member.index);
    for (let g = 0; g < x.length; g++)
      bow += weights[g] * slopes[g] * Math.cos((Math.PI * alongChain(part, x[g])) / strut.length);
  }
  return bow;
}
