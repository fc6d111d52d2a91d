import { gaussRule } from '../../../numerics';
import { sectionAt, type FrameMember } from '../../frame';
import { isString } from './edges';
import type { LateralLoads } from './loads';
import { valuesIn, type PackedFreedoms } from './packed-freedoms';

/**
 * A length of a member over which the sideways displacement v and the twist φ are cubic. With 5 % moduli, its part of
 * twice the potential energy is
 *
 *   ∫ E I_z v″² + G I_tor φ′² + E I_w φ″² dx + α ( ∫ N (v′² + i_p² φ′²) + 2 M φ v″ + q a φ² dx + Σ P a φ² − [M φ v′] )
 *
 * The last term makes end moments semitangential. It cancels in line, but not at an angled joint.
 */
export interface Element {
  member: FrameMember;
  x: number;
  length: number;
  freedoms: PackedFreedoms;
}

const [V, TWIST] = [0, 4];

/** Hermite's cubics in t = x/ℓ, with their derivatives. */
const hermite = (t: number): Record<'value' | 'slope' | 'curvature', number[]> => ({
  value: [1 - 3 * t * t + 2 * t ** 3, t * (1 - t) ** 2, 3 * t * t - 2 * t ** 3, t * t * (t - 1)],
  slope: [6 * t * (t - 1), 1 - 4 * t + 3 * t * t, 6 * t * (1 - t), t * (3 * t - 2)],
  curvature: [12 * t - 6, 6 * t - 4, 6 - 12 * t, 6 * t - 2],
});

const GAUSS = gaussRule(4);
const POINTS = GAUSS.points.map((t, g) => ({ t, weight: GAUSS.weights[g], ...hermite(t) }));
const ENDS = [0, 1].map((t) => ({ t, side: t === 0 ? (1 as const) : (-1 as const), ...hermite(t) }));

/** Receives factor · (a · the four freedoms from `first`) · (b · those from `second`), a term of the energy. */
export type Terms = (factor: number, first: number, a: number[], second: number, b: number[]) => void;

export function strainTerms({ member, x, length }: Element, add: Terms): void {
  if (isString(member)) return;
  const { E005, G005 } = member.build.material;
  for (const { t, weight, slope, curvature } of POINTS) {
    const { Iz, Itor, Iw } = sectionAt(member, x + t * length);
    add((weight * E005 * Iz) / length ** 3, V, curvature, V, curvature);
    add((weight * G005 * Itor) / length, TWIST, slope, TWIST, slope);
    add((weight * E005 * Iw) / length ** 3, TWIST, curvature, TWIST, curvature);
  }
}

export function loadTerms({ member, x, length }: Element, loads: LateralLoads, add: Terms): void {
  for (const { t, weight, value, slope, curvature } of POINTS) {
    const at = x + t * length;
    const N = loads.axialForce(member, at);
    add((weight * N) / length, V, slope, V, slope);
    if (isString(member)) continue;
    add((weight * N * polarRadius2(member, at)) / length, TWIST, slope, TWIST, slope);
    add((2 * weight * loads.moment(member, at, 1)) / length, TWIST, value, V, curvature);
    add(weight * length * loads.raisedLine(member, at), TWIST, value, TWIST, value);
  }
  if (isString(member)) return;
  for (const { t, side, value, slope } of ENDS)
    add((side * loads.moment(member, x + t * length, side)) / length, TWIST, value, V, slope);
  for (const point of loads.raisedPoints(member)) {
    const t = (point.x - x) / length;
    // A load on the boundary belongs to the element before it.
    if (t > 1 + 1e-9 || (x > 0 && t <= 1e-9)) continue;
    const { value } = hermite(t);
    add(point.raised, TWIST, value, TWIST, value);
  }
}

function polarRadius2(member: FrameMember, x: number): number {
  const { A, Iy, Iz, b, h } = member.build.properties;
  return member.build.taper ? (b * b + (h * member.geometry.depthRatioAt(x)) ** 2) / 12 : (Iy + Iz) / A;
}

const weighted = (weights: number[], values: number[], first: number): number =>
  weights[0] * values[first] +
  weights[1] * values[first + 1] +
  weights[2] * values[first + 2] +
  weights[3] * values[first + 3];

/** The sum of some terms for a motion. It has none of the cancellation of a matrix product. */
export function energyOf({ freedoms }: Element, motion: Float64Array, terms: (add: Terms) => void): number {
  const values = valuesIn(freedoms, motion);
  let energy = 0;
  terms((factor, first, a, second, b) => (energy += factor * weighted(a, values, first) * weighted(b, values, second)));
  return energy;
}

export function motionAt(
  { freedoms, x, length }: Element,
  motion: Float64Array,
  at: number,
): { v: number; twist: number } {
  const values = valuesIn(freedoms, motion);
  const { value } = hermite((at - x) / length);
  return { v: weighted(value, values, V), twist: weighted(value, values, TWIST) };
}
