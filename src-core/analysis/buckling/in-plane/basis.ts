import { BandMatrix, distinctSorted, gaussRule, legendre, runningIntegrals, zeros } from '../../../numerics';
import { isPinEnded, type FrameMember, type Rigidity } from '../../frame';
import { arcFields, type ForceField } from './arc-fields';

/** Integration points and weights, in m, on the segments between some cuts. */
export interface Grid {
  cuts: number[];
  x: number[];
  weights: number[];
}

/**
 * Ritz functions for a member's deflection from its chord. Each is the response to a piecewise polynomial moment, so
 * taper and shear are exact and nothing locks. They are orthonormal in strain energy: the first `ends` follow the
 * nodes' rotations and an arc's elongation, and the rest leave the nodes at rest.
 */
export interface BucklingBasis extends Grid {
  count: number;
  ends: number;
  /** For each of the first functions, its amount for a unit of a, of b and of e. */
  fromEnds: number[];
  /** Each function's slope at each point. */
  slopes: Float64Array[];
  /** On an arc, the same of N, scaled so that the squares add up to the energy of stretching. */
  stretching: Float64Array[];
}

const GAUSS = gaussRule(8);
const RUNNING = runningIntegrals(GAUSS);
const POINTS = GAUSS.points.length;
const BUBBLES = 4;
/** ∫P_n and P_n at the integration points, for n from 1: moments that vanish at a segment's ends. */
const BUBBLE_SHAPES = Array.from({ length: BUBBLES }, (_, i) => ({
  moment: GAUSS.points.map((t) => (legendre(i + 2, 2 * t - 1) - legendre(i, 2 * t - 1)) / (4 * i + 6)),
  gradient: GAUSS.points.map((t) => legendre(i + 1, 2 * t - 1)),
}));

/** Beyond this L/i, tension can confine a member's bending to a short length at each rigid end. */
const SLENDER = 250;
const MOST_FORCE_STEPS = 8;
/** An arch buckles in whole waves and more, so an arc has a segment for each such turn, and at least two. */
const SEGMENT_TURN = Math.PI / 4;

function segmentCuts(member: FrameMember, rigidity: Rigidity, forceSteps: readonly number[], level: number): number[] {
  const { length } = member;
  const turn = Math.abs(member.geometry.curvature) * length;
  const parts = 2 ** level * (turn > 0 ? Math.max(2, Math.ceil(turn / SEGMENT_TURN)) : 1);
  const even = Array.from({ length: parts - 1 }, (_, i) => ((i + 1) * length) / parts);
  const steps = distinctSorted(forceSteps, forceSteps.length > MOST_FORCE_STEPS ? length / MOST_FORCE_STEPS : 0);
  const slender = length * Math.sqrt(rigidity.EA / rigidity.EI) > SLENDER && !isPinEnded(member);
  const graded = slender ? [8, 64, 512].flatMap((part) => [length / part, length - length / part]) : [];
  const inner = [...even, ...steps, ...graded, ...member.geometry.taperCuts(2)];
  const least = length / 1000;
  return [0, ...distinctSorted(inner, least).filter((x) => x > least && x < length - least), length];
}

/** The end moments that the releases allow, then a peak at each cut, then each segment's bubbles. */
function forceFields(member: FrameMember, { cuts, x }: Grid): ForceField[] {
  const { length, startSpring, endSpring, geometry } = member;
  const fields = geometry.curvature ? arcFields(member, x) : [];
  const add = (from: number, to: number, value: (point: number) => [moment: number, gradient: number]): void => {
    const field = { moment: zeros(x.length), gradient: zeros(x.length) };
    for (let g = from * POINTS; g < to * POINTS; g++) [field.moment[g], field.gradient[g]] = value(g);
    fields.push(field);
  };
  const segments = cuts.length - 1;
  if (startSpring > 0 && !geometry.curvature) add(0, segments, (g) => [x[g] / length - 1, 1 / length]);
  if (endSpring > 0 && !geometry.curvature) add(0, segments, (g) => [x[g] / length, 1 / length]);
  for (let cut = 1; cut < segments; cut++) {
    add(cut - 1, cut + 1, (g) => {
      const foot = cuts[x[g] < cuts[cut] ? cut - 1 : cut + 1];
      return [(x[g] - foot) / (cuts[cut] - foot), 1 / (cuts[cut] - foot)];
    });
  }
  for (let segment = 0; segment < segments; segment++) {
    const span = cuts[segment + 1] - cuts[segment];
    for (const { moment, gradient } of BUBBLE_SHAPES) {
      add(segment, segment + 1, (g) => [moment[g % POINTS], gradient[g % POINTS] / span]);
    }
  }
  return fields;
}

/** The integral from the member's start to each integration point. */
export function runningIntegral(cuts: readonly number[], values: Float64Array): Float64Array {
  const result = zeros(values.length);
  for (let segment = 0, before = 0; segment < cuts.length - 1; segment++) {
    const span = cuts[segment + 1] - cuts[segment];
    const first = segment * POINTS;
    for (let i = 0; i < POINTS; i++) {
      let sum = 0;
      for (let j = 0; j < POINTS; j++) sum += RUNNING[i][j] * values[first + j];
      result[first + i] = before + span * sum;
    }
    for (let j = 0; j < POINTS; j++) before += span * GAUSS.weights[j] * values[first + j];
  }
  return result;
}

export function gridOn(cuts: number[]): Grid {
  const spans = cuts.slice(1).map((end, i) => end - cuts[i]);
  const x = spans.flatMap((span, i) => GAUSS.points.map((t) => cuts[i] + t * span));
  return { cuts, x, weights: spans.flatMap((span) => GAUSS.weights.map((weight) => weight * span)) };
}

/** `forceSteps` are the places where N may jump. Each level doubles the segments. */
export function bucklingBasis(
  member: FrameMember,
  rigidity: Rigidity,
  forceSteps: readonly number[],
  level: number,
): BucklingBasis {
  const grid = gridOn(segmentCuts(member, rigidity, forceSteps, level));
  const { cuts, x, weights } = grid;
  const { curvature, chord } = member.geometry;
  const angles = curvature ? x.map((at) => curvature * (member.length / 2 - at)) : [];
  const stretch = angles.map((_, g) => weights[g] / (rigidity.EA * member.geometry.depthRatioAt(x[g])));
  const bending = x.map((at) => 1 / (rigidity.EI * member.geometry.depthRatioAt(at) ** 3));
  const shear = x.map((at) => 1 / (rigidity.GA * member.geometry.depthRatioAt(at)));
  const fields = forceFields(member, grid);
  const count = fields.length;

  const energy = new BandMatrix(count, count - 1);
  const springs = [member.startSpring, member.endSpring].filter((spring) => spring > 0);
  springs.forEach((spring, i) => energy.add(i, i, 1 / (spring * rigidity.springFactor)));
  const slopes = x.map(() => zeros(count));
  fields.forEach(({ moment, gradient, axial }, i) => {
    for (let j = 0; j <= i; j++) {
      let sum = 0;
      for (let g = 0; g < x.length; g++) {
        sum +=
          weights[g] * (moment[g] * fields[j].moment[g] * bending[g] + gradient[g] * fields[j].gradient[g] * shear[g]);
      }
      const other = fields[j].axial;
      if (axial && other) for (let g = 0; g < x.length; g++) sum += axial[g] * other[g] * stretch[g];
      energy.add(i, j, sum);
    }
    const rotation = runningIntegral(
      cuts,
      moment.map((M, g) => M * bending[g]),
    );
    // The function is turned so that its end stays on the chord.
    let offset = 0;
    for (let g = 0; g < x.length; g++) {
      rotation[g] -= gradient[g] * shear[g];
      offset += weights[g] * rotation[g] * (curvature ? Math.cos(angles[g]) : 1);
      if (axial) offset += axial[g] * stretch[g] * Math.sin(angles[g]);
    }
    for (let g = 0; g < x.length; g++) slopes[g][i] = rotation[g] - offset / chord.length;
  });
  energy.factorise();
  const stretching = stretch.map((flexibility, g) =>
    Float64Array.from(fields, ({ axial }) => (axial?.[g] ?? 0) * Math.sqrt(flexibility)),
  );
  for (const row of [...slopes, ...stretching]) energy.forward(row);

  const ends = springs.length + (curvature ? 1 : 0);
  const amounts = (acts: boolean, position: number): Float64Array => {
    const unit = zeros(3);
    unit[position] = Number(acts);
    energy.forward(unit.subarray(0, ends));
    return unit;
  };
  const byA = amounts(member.startSpring > 0, 0);
  const byB = amounts(member.endSpring > 0, Math.max(0, springs.length - 1));
  const byE = amounts(curvature !== 0, springs.length);
  const fromEnds = [byA[0], byB[0], byE[0], byA[1], byB[1], byE[1], byA[2], byB[2], byE[2]];
  return { count, ends, fromEnds, x, weights, slopes, stretching, cuts };
}
