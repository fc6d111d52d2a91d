import { gaussRule } from '../../../numerics';

/** The four shapes of an element at t = x/ℓ, with their derivatives by t: for the value and the slope at each end. */
export type Shapes = Record<'value' | 'slope' | 'curvature', number[]>;

/** Hermite's cubics. */
const hermite = (t: number): Shapes => ({
  value: [1 - 3 * t * t + 2 * t ** 3, t * (1 - t) ** 2, 3 * t * t - 2 * t ** 3, t * t * (t - 1)],
  slope: [6 * t * (t - 1), 1 - 4 * t + 3 * t * t, 6 * t * (1 - t), t * (3 * t - 2)],
  curvature: [12 * t - 6, 6 * t - 4, 6 - 12 * t, 6 * t - 2],
});

/** cos γt, sin γt/γ, (1 − cos γt)/γ² and (γt − sin γt)/γ³. Each is the derivative of the next. As series, for a small γ. */
const integralsOfCos = (turn: number, t: number): number[] =>
  [1, t, t ** 2 / 2, t ** 3 / 6].map((first, order) => {
    let sum = 0;
    for (let k = order, term = first; k < order + 20; k += 2) {
      sum += term;
      term *= -((turn * t) ** 2) / ((k + 1) * (k + 2));
    }
    return sum;
  });

/**
 * For an element that turns through γ, the shapes are made of 1, t, cos γt and sin γt. They hold an arc's rigid motions
 * exactly, so that one that is free to swing is found to be a mechanism.
 */
export function shapesAt(turn: number, t: number): Shapes {
  if (turn === 0) return hermite(t);
  const [, s1, c1, d1] = integralsOfCos(turn, 1);
  const [cos, sin, c, d] = integralsOfCos(turn, t);
  const shapes: Shapes = { value: [], slope: [], curvature: [] };
  for (let i = 0; i < 4; i++) {
    const [start, startSlope, end, endSlope] = [0, 1, 2, 3].map((k) => Number(k === i));
    const [rise, bend] = [end - start - startSlope, endSlope - startSlope];
    const [a, b] = [rise * c1 - bend * d1, bend * c1 - rise * s1].map((part) => part / (c1 * c1 - s1 * d1));
    shapes.value.push(start + startSlope * t + a * c + b * d);
    shapes.slope.push(startSlope + a * sin + b * c);
    shapes.curvature.push(a * cos + b * sin);
  }
  return shapes;
}

/** The shapes at the points of integration, and at the two ends. */
export interface Samples {
  points: (Shapes & { t: number; weight: number })[];
  ends: (Shapes & { t: number; side: 1 | -1 })[];
}

const GAUSS = gaussRule(4);

const sample = (turn: number): Samples => ({
  points: GAUSS.points.map((t, g) => ({ t, weight: GAUSS.weights[g], ...shapesAt(turn, t) })),
  ends: [0, 1].map((t) => ({ t, side: t === 0 ? 1 : -1, ...shapesAt(turn, t) })),
});

const STRAIGHT = sample(0);

export const samplesFor = (turn: number): Samples => (turn === 0 ? STRAIGHT : sample(turn));
