import { sectionAt, type FrameMember } from '../../frame';
import { isString } from './edges';
import type { LateralLoads } from './loads';
import { valuesIn, type PackedFreedoms } from './packed-freedoms';
import { shapesAt, type Samples } from './shapes';

/**
 * A length of a member over which the sideways displacement v and the twist φ are cubic. With 5 % moduli, its part of
 * twice the potential energy is
 *
 *   ∫ E I_z v″² + G I_tor φ′² + E I_w φ″² dx + α ( ∫ N (v′² + i_p² φ′²) + 2 M φ v″ + q a φ² dx + Σ P a φ² − [M φ v′] )
 *
 * The last term makes end moments semitangential. It cancels in line, but not at an angled joint.
 *
 * An arc of curvature κ is the limit of many such lengths. It bends by v″ + κ φ and twists by φ′ − κ v′, which take the
 * places of v″ and φ′, and its kinks leave M κ (v′² − φ²) of the last term.
 */
export interface Element {
  member: FrameMember;
  x: number;
  length: number;
  freedoms: PackedFreedoms;
  samples: Samples;
}

const [V, TWIST] = [0, 4];

/** Receives factor · (a · the four freedoms from `first`) · (b · those from `second`), a term of the energy. */
export type Terms = (factor: number, first: number, a: number[], second: number, b: number[]) => void;

/** Adds factor · (a · the four freedoms from `first` + share · b · the other four)². */
function addSquare(add: Terms, factor: number, first: number, a: number[], share: number, b: number[]): void {
  add(factor, first, a, first, a);
  if (share === 0) return;
  const other = first === V ? TWIST : V;
  add(2 * factor * share, first, a, other, b);
  add(factor * share * share, other, b, other, b);
}

export function strainTerms({ member, x, length, samples }: Element, add: Terms): void {
  if (isString(member)) return;
  const { E005, G005 } = member.build.material;
  const kappa = member.geometry.curvature;
  for (const { t, weight, value, slope, curvature } of samples.points) {
    const { Iz, Itor, Iw } = sectionAt(member, x + t * length);
    addSquare(add, (weight * E005 * Iz) / length ** 3, V, curvature, kappa * length ** 2, value);
    addSquare(add, (weight * G005 * Itor) / length, TWIST, slope, -kappa, slope);
    addSquare(add, (weight * E005 * Iw) / length ** 3, TWIST, curvature, -kappa, curvature);
  }
}

export function loadTerms({ member, x, length, samples }: Element, loads: LateralLoads, add: Terms): void {
  const kappa = member.geometry.curvature;
  for (const { t, weight, value, slope, curvature } of samples.points) {
    const at = x + t * length;
    const N = loads.axialForce(member, at);
    add((weight * N) / length, V, slope, V, slope);
    if (isString(member)) continue;
    const M = loads.moment(member, at, 1);
    addSquare(add, (weight * N * polarRadius2(member, at)) / length, TWIST, slope, -kappa, slope);
    add((2 * weight * M) / length, TWIST, value, V, curvature);
    add(weight * length * (loads.raisedLine(member, at) + kappa * M), TWIST, value, TWIST, value);
    if (kappa !== 0) add((weight * kappa * M) / length, V, slope, V, slope);
  }
  if (isString(member)) return;
  for (const { t, side, value, slope } of samples.ends)
    add((side * loads.moment(member, x + t * length, side)) / length, TWIST, value, V, slope);
  for (const point of loads.raisedPoints(member)) {
    const t = (point.x - x) / length;
    // A load on the boundary belongs to the element before it.
    if (t > 1 + 1e-9 || (x > 0 && t <= 1e-9)) continue;
    const { value } = shapesAt(kappa * length, t);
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
  { member, freedoms, x, length }: Element,
  motion: Float64Array,
  at: number,
): { v: number; twist: number } {
  const values = valuesIn(freedoms, motion);
  const { value } = shapesAt(member.geometry.curvature * length, (at - x) / length);
  return { v: weighted(value, values, V), twist: weighted(value, values, TWIST) };
}
