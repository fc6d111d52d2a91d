import { toUnit } from '../../../model';
import { evaluate, evenly, legendre, maxOf, shiftedLegendre } from '../../../numerics';
import type { Crookedness } from '../../element';
import { memberPair, type Frame } from '../../frame';
import type { Shape } from '../../results';
import { IMPERFECTION_SLOPE } from '../../solve';
import { arcShape } from './arc-shape';
import { gridOn } from './basis';
import type { BucklingProblem, Mode } from './problem';

/** A buckling mode as the frame's initial shape. */
export interface ModeImperfection {
  /** Counted from 1. */
  number: number;
  factor: number;
  crookedness: Crookedness[];
  /** The nodes' offsets in m. */
  displacements: Float64Array;
}

const degrees = (from: number, to: number): { n: number; polynomial: number[] }[] =>
  Array.from({ length: to - from + 1 }, (_, i) => ({ n: from + i, polynomial: shiftedLegendre(from + i) }));
/** Enough for a whole wave along a straight member, and for two along an arc, whose mean slope is not its chord's. */
const DEGREES = { straight: degrees(1, 6), arc: degrees(0, 10) };
const SAMPLES = evenly(1, 17);

/** A member's slope in the mode, less its chord's, as a polynomial in x/L. */
function curveOf(problem: BucklingProblem, mode: Mode, member: number): number[] {
  const { basis, member: own } = problem.terms[member];
  const slopes = problem.slopes(mode, member);
  const terms = own.geometry.curvature ? DEGREES.arc : DEGREES.straight;
  const curve = new Array<number>(terms[terms.length - 1].n + 1).fill(0);
  for (const { n, polynomial } of terms) {
    let amount = n === 0 ? -mode.amounts[member][0] * own.length : 0;
    for (let g = 0; g < slopes.length; g++)
      amount += basis.weights[g] * slopes[g] * legendre(n, (2 * basis.x[g]) / own.length - 1);
    for (let k = 0; k <= n; k++) curve[k] += (polynomial[k] * amount * (2 * n + 1)) / own.length;
  }
  return curve;
}

/** Scaled by the compressed members' greatest slope, so that an idle member changes nothing. */
export function modeImperfection(problem: BucklingProblem, mode: Mode, number: number): ModeImperfection {
  const members = problem.terms.map(({ member: { index, length } }) => ({
    length,
    chord: mode.amounts[index][0],
    curve: problem.compression[index] > 0 ? curveOf(problem, mode, index) : undefined,
  }));
  const greatest = maxOf(members, ({ chord, curve }) =>
    curve ? maxOf(SAMPLES, (t) => Math.abs(chord + evaluate(curve, t))) : 0,
  );
  const scale = IMPERFECTION_SLOPE / greatest;
  return {
    number,
    factor: mode.factor,
    displacements: mode.displacements.map((value) => scale * value),
    crookedness: members.map(({ length, chord, curve }) => ({
      sway: scale * chord,
      bow: 0,
      phase: 0,
      rate: 0,
      shape: curve && { slope: curve.map((term) => scale * term), length },
    })),
  };
}

export function reversed({ crookedness, displacements, ...rest }: ModeImperfection): ModeImperfection {
  return {
    ...rest,
    displacements: displacements.map((value) => -value),
    crookedness: crookedness.map((one) => ({
      ...one,
      sway: -one.sway,
      shape: one.shape && { ...one.shape, slope: one.shape.slope.map((term) => -term) },
    })),
  };
}

/** In mm. */
export function imperfectShape(frame: Frame, { crookedness, displacements }: ModeImperfection): Shape {
  return frame.members.map((member) => {
    const { sway, shape } = crookedness[member.index];
    const slope = shape?.slope ?? [];
    if (member.geometry.curvature) {
      const grid = gridOn(evenly(member.length, 5));
      const slopes = Float64Array.from(grid.x, (x) => sway + evaluate(slope, x / member.length));
      const points = arcShape(frame, member, displacements, grid, slopes);
      return {
        id: member.source.id,
        points: points.map(({ x, u, w }) => ({ x, u: toUnit(u, 'mm'), w: toUnit(w, 'mm') })),
      };
    }
    const [start, end] = [member.from, member.to].map((node) => memberPair(frame, displacements, node, member));
    const rise = [0, ...slope.map((term, k) => (member.length * term) / (k + 1))];
    const points = evenly(1, 9).map((t) => ({
      x: t * member.length,
      u: toUnit(start[0] + t * (end[0] - start[0]), 'mm'),
      w: toUnit(start[1] + t * (end[1] - start[1]) + evaluate(rise, t), 'mm'),
    }));
    return { id: member.source.id, points };
  });
}
