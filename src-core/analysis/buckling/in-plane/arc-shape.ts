import { dot } from '../../../numerics';
import { globalPair, type Frame, type FrameMember } from '../../frame';
import type { Shape } from '../../results';
import { runningIntegral, type Grid } from './basis';

/** An arc's displacements, from its nodes' and from its slope at a grid's points. Its stretching is spread evenly. */
export function arcShape(
  frame: Frame,
  { from, to, length, geometry }: FrameMember,
  displacements: Float64Array,
  { cuts, x, weights }: Grid,
  slopes: Float64Array,
): Shape[number]['points'] {
  const [start, end] = [from, to].map((node) => globalPair(frame, displacements, node));
  const places = [0, ...x, length];
  const tangents = places.map((at) => geometry.tangentAt(at));
  const [ux, uy] = [0, 1].map((axis) => {
    const rates = slopes.map((slope, g) => slope * (axis === 0 ? -tangents[g + 1].sin : tangents[g + 1].cos));
    const whole = dot(rates, Float64Array.from(weights));
    const gap = end[axis] - start[axis] - whole;
    return [0, ...runningIntegral(cuts, rates), whole].map((sum, i) => start[axis] + sum + (gap * places[i]) / length);
  });
  return tangents.map(({ cos, sin }, i) => ({
    x: places[i],
    u: cos * ux[i] + sin * uy[i],
    w: cos * uy[i] - sin * ux[i],
  }));
}
