import { eulerLoad } from '../../../analysis/buckling';

// Closed formulae of Hassan (2021). Any consistent units will do.

export type TwistingMember = Record<'E' | 'G' | 'A' | 'Iy' | 'Iz' | 'Itor' | 'length', number>;

/** Hassan (2021), Eq. 16. `by` and `bz` are the restraint's offsets from the shear centre. */
export function flexuralTorsionalLoad(
  { E, G, A, Iy, Iz, Itor, length }: TwistingMember,
  by: number,
  bz: number,
): number {
  return (eulerLoad(E * (Iy * by * by + Iz * bz * bz), length) + G * Itor) / (by * by + bz * bz + (Iy + Iz) / A);
}

/** Hassan (2021), Eq. 25. */
export function torsionalLoad({ E, G, A, Iy, Iz, Itor, length }: TwistingMember, Iw = 0): number {
  return (G * Itor + eulerLoad(E * Iw, length)) / ((Iy + Iz) / A);
}

/** Hassan (2021), Eq. 20: the critical stress of a rectangle with I_tor = h b³/3. With G = E/16 it is Eq. 21. */
export function flexuralTorsionalStress({
  E,
  G = E / 16,
  b,
  h,
  length,
}: Record<'E' | 'b' | 'h' | 'length', number> & { G?: number }): number {
  return (b * b * (Math.PI ** 2 * h * h * E + 8 * length * length * G)) / (8 * length * length * (b * b + h * h));
}
