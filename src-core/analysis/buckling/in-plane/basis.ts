import { BandMatrix, distinctSorted, gaussRule, legendre, runningIntegrals, zeros } from '../../../numerics';
import { isPinEnded, type FrameMember, type Rigidity } from '../../frame';

/**
 * Ritz functions for a member's deflection from its chord. Each is the response to a piecewise polynomial moment, so
 * taper and shear are exact and nothing locks. They are orthonormal in strain energy: the first `ends` follow the
 * nodes' rotations, and the rest leave the nodes at rest.
 */
export interface BucklingBasis {
  count: number;
  ends: number;
  /** The 2 × 2 matrix that gives the first functions' amounts from the end rotations a and b. */
  fromRotations: number[];
  /** Integration points and weights, in m, and each function's slope at each point. */
  x: number[];
  weights: number[];
  slopes: Float64Array[];
  cuts: number[];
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

function segmentCuts(member: FrameMember, rigidity: Rigidity, forceSteps: readonly number[], level: number): number[] {
  const { length } = member;
  const even = Array.from({ length: 2 ** level - 1 }, (_, i) => ((i + 1) * length) / 2 ** level);
  const steps = distinctSorted(forceSteps, forceSteps.length > MOST_FORCE_STEPS ? length / MOST_FORCE_STEPS : 0);
  const slender = length * Math.sqrt(rigidity.EA / rigidity.EI) > SLENDER && !isPinEnded(member);
  const graded = slender ? [8, 64, 512].flatMap((part) => [length / part, length - length / part]) : [];
  const inner = [...even, ...steps, ...graded, ...member.geometry.taperCuts(2)];
  const least = length / 1000;
  return [0, ...distinctSorted(inner, least).filter((x) => x > least && x < length - least), length];
}

interface MomentField {
  moment: Float64Array;
  gradient: Float64Array;
}

/** The end moments that the releases allow, then a peak at each cut, then each segment's bubbles. */
function momentFields({ length, startSpring, endSpring }: FrameMember, cuts: number[], x: number[]): MomentField[] {
  const fields: MomentField[] = [];
  const add = (from: number, to: number, value: (point: number) => [moment: number, gradient: number]): void => {
    const field = { moment: zeros(x.length), gradient: zeros(x.length) };
    for (let g = from * POINTS; g < to * POINTS; g++) [field.moment[g], field.gradient[g]] = value(g);
    fields.push(field);
  };
  const segments = cuts.length - 1;
  if (startSpring > 0) add(0, segments, (g) => [x[g] / length - 1, 1 / length]);
  if (endSpring > 0) add(0, segments, (g) => [x[g] / length, 1 / length]);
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

/** `forceSteps` are the places where N may jump. Each level doubles the segments. */
export function bucklingBasis(
  member: FrameMember,
  rigidity: Rigidity,
  forceSteps: readonly number[],
  level: number,
): BucklingBasis {
  const cuts = segmentCuts(member, rigidity, forceSteps, level);
  const spans = cuts.slice(1).map((end, i) => end - cuts[i]);
  const x = spans.flatMap((span, i) => GAUSS.points.map((t) => cuts[i] + t * span));
  const weights = spans.flatMap((span) => GAUSS.weights.map((weight) => weight * span));
  const bending = x.map((at) => 1 / (rigidity.EI * member.geometry.depthRatioAt(at) ** 3));
  const shear = x.map((at) => 1 / (rigidity.GA * member.geometry.depthRatioAt(at)));
  const fields = momentFields(member, cuts, x);
  const count = fields.length;

  const energy = new BandMatrix(count, count - 1);
  const springs = [member.startSpring, member.endSpring].filter((spring) => spring > 0);
  springs.forEach((spring, i) => energy.add(i, i, 1 / (spring * rigidity.springFactor)));
  const slopes = x.map(() => zeros(count));
  fields.forEach(({ moment, gradient }, i) => {
    for (let j = 0; j <= i; j++) {
      let sum = 0;
      for (let g = 0; g < x.length; g++) {
        sum +=
          weights[g] * (moment[g] * fields[j].moment[g] * bending[g] + gradient[g] * fields[j].gradient[g] * shear[g]);
      }
      energy.add(i, j, sum);
    }
    const rotation = runningIntegral(
      cuts,
      moment.map((M, g) => M * bending[g]),
    );
    let mean = 0;
    for (let g = 0; g < x.length; g++) mean += (weights[g] * (rotation[g] -= gradient[g] * shear[g])) / member.length;
    for (let g = 0; g < x.length; g++) slopes[g][i] = rotation[g] - mean;
  });
  energy.factorise();
  for (const row of slopes) energy.forward(row);

  const ends = springs.length;
  const amounts = (rigid: boolean, position: number): Float64Array => {
    const unit = zeros(2);
    unit[position] = Number(rigid);
    energy.forward(unit.subarray(0, ends));
    return unit;
  };
  const byA = amounts(member.startSpring > 0, 0);
  const byB = amounts(member.endSpring > 0, Math.max(0, ends - 1));
  return { count, ends, fromRotations: [byA[0], byB[0], byA[1], byB[1]], x, weights, slopes, cuts };
}
