import { AnalysisError } from '../../../model';
import { bisect, maxOf } from '../../../numerics';
import { memberPair } from '../../frame';
import type { BucklingMode, Shape } from '../../results';
import { leaningStates, type State } from '../../solve';
import { arcShape } from './arc-shape';
import { runningIntegral } from './basis';
import { BucklingProblem, type BucklingBases, type Mode } from './problem';

const ACCURACY = 2e-4;
const FINEST_LEVEL = 4;
/** Finer levels are not tried beyond this many unknowns. */
const MOST_UNKNOWNS = 20_000;

/** A member takes part in a mode if it bends by this share of what the most bent member does. */
const TAKES_PART = 0.05;

function shapeOf(problem: BucklingProblem, mode: Mode): Shape {
  const { frame } = problem.state.structure;
  const shape = problem.terms.map(({ member, basis }) => {
    const { id } = member.source;
    const slopes = problem.slopes(mode, member.index);
    if (member.geometry.curvature) return { id, points: arcShape(frame, member, mode.displacements, basis, slopes) };
    const start = memberPair(frame, mode.displacements, member.from, member);
    const end = memberPair(frame, mode.displacements, member.to, member);
    const rise = runningIntegral(basis.cuts, slopes);
    const inner = basis.x.map((x, g) => ({
      x,
      u: start[0] + ((end[0] - start[0]) * x) / member.length,
      w: start[1] + rise[g],
    }));
    const points = [{ x: 0, u: start[0], w: start[1] }, ...inner, { x: member.length, u: end[0], w: end[1] }];
    return { id, points };
  });
  const largest = maxOf(shape, ({ points }) => maxOf(points, ({ u, w }) => Math.hypot(u, w)));
  return shape.map(({ id, points }) => ({
    id,
    points: points.map(({ x, u, w }) => ({ x, u: u / largest, w: w / largest })),
  }));
}

function membersIn(problem: BucklingProblem, mode: Mode): string[] {
  const bending = problem.terms.map((_, m) => problem.bendingShare(mode, m));
  const bends = bending.reduce((sum, share) => sum + share, 0) >= TAKES_PART;
  const shares = bends ? bending : problem.terms.map((_, m) => problem.drivingShare(mode, m));
  const least = TAKES_PART * maxOf(shares, (share) => share);
  return problem.terms.filter((_, m) => shares[m] >= least).map(({ member }) => member.source.id);
}

/**
 * Ritz values are never too low, so counting with the exact elements
 * just below each one proves both that it is accurate and that none was skipped. If not, the members are cut finer.
 */
function provenModes(state: State, count: number, basesAt: (level: number) => BucklingBases): BucklingMode[] {
  const { structure } = state;
  for (let level = structure.frame.members.length > 200 ? 0 : 1; ; level++) {
    const problem = new BucklingProblem(basesAt(level), state);
    if (!problem.compressed) return [];
    const solution = problem.solve(count);
    const factors = solution.factors.slice(0, count);
    const isBelow = (i: number, factor: number): boolean => structure.criticalFactorsBelow(state, factor) <= i;
    const proven = factors.map((factor, i) => isBelow(i, factor * (1 - ACCURACY)));
    const finest = level === FINEST_LEVEL || 2 * problem.size > MOST_UNKNOWNS;
    if (!finest && (factors.length < count || proven.includes(false))) continue;
    if (factors.length === 0 && solution.rest < Infinity) {
      throw new AnalysisError('no-convergence', 'The buckling analysis did not converge.');
    }
    return factors.map((estimate, i) => {
      const mode = solution.mode(i);
      const factor = proven[i]
        ? estimate
        : Math.exp(bisect((log) => isBelow(i, Math.exp(log)), Math.log(estimate) - 20, Math.log(estimate), 1e-5));
      return { factor, members: membersIn(problem, mode), shape: shapeOf(problem, mode) };
    });
  }
}

/** The lowest buckling modes of a first-order state, with the rods of the direction in which the frame is weaker. */
export function bucklingModes(state: State, count: number, basesAt: (level: number) => BucklingBases): BucklingMode[] {
  const [first, second = first] = leaningStates(state).map((leaning) => provenModes(leaning, count, basesAt));
  const differing = first.findIndex(({ factor }, i) => Math.abs(second[i]?.factor / factor - 1) > ACCURACY);
  return differing >= 0 && second[differing].factor < first[differing].factor ? second : first;
}
