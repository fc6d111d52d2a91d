// Closed formulae of EN 1995-1-1. Any consistent units will do.

/** (6.21), written with the critical stress. */
export const relativeSlenderness = (strength: number, criticalStress: number): number =>
  Math.sqrt(strength / criticalStress);

/** k of (6.27). */
export const curveParameter = (slenderness: number, betaC: number): number =>
  0.5 * (1 + betaC * (slenderness - 0.3) + slenderness * slenderness);

/** k_c of (6.25), from the relative slenderness. β_c is 0.2 for solid timber and 0.1 for glulam and LVL. */
export function bucklingFactor(slenderness: number, betaC: number): number {
  if (slenderness <= 0.3) return 1;
  const k = curveParameter(slenderness, betaC);
  return 1 / (k + Math.sqrt(k * k - slenderness * slenderness));
}

/** k_crit of (6.34). */
export function lateralBucklingFactor(slenderness: number): number {
  return slenderness <= 0.75 ? 1 : slenderness <= 1.4 ? Math.min(1, 1.56 - 0.75 * slenderness) : 1 / slenderness ** 2;
}
