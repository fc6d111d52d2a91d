// Closed formulae of Hassan (2019). Any consistent units will do.

/** Hassan (2019), Eq. 13: 1/(1 − N/N_cr). Infinity at and above the critical load. */
export const amplification = (N: number, Ncr: number): number => (N < Ncr ? 1 / (1 - N / Ncr) : Infinity);

/** Hassan (2019), Eq. 15. */
export function bowedMoment({
  M,
  N,
  Ncr,
  bow,
  deflection,
}: Record<'M' | 'N' | 'Ncr' | 'bow' | 'deflection', number>): number {
  return N < Ncr ? M + N * (bow + deflection) * amplification(N, Ncr) : Infinity;
}

/** The stress ratios σ/f in compression and in bending about each axis, and k_m. */
export type Ratios = Record<'c' | 'my' | 'mz' | 'km', number>;

/** (6.23), and Hassan (2019), Eqs. 1, 17 and 22: c/k_c + amplification · (m_y + k_m m_z). */
export const inPlaneInteraction = ({ c, my, mz, km }: Ratios, kc = 1, amplified = 1): number =>
  c / kc + amplified * (my + km * mz);

/** (6.24), and Hassan (2019), Eqs. 2, 18 and 23: c/k_c + amplification · (k_m m_y + m_z). */
export const outOfPlaneInteraction = ({ c, my, mz, km }: Ratios, kc = 1, amplified = 1): number =>
  c / kc + amplified * (km * my + mz);
