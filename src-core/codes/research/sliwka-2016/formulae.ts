import { bucklingFactor, relativeSlenderness } from '../../en1995';

// Closed formulae of Śliwka (2016). Any consistent units will do.

/** Śliwka (2016), Eq. 28. α is the shear flexibility, 1.2/(G A) for a rectangle. */
export const criticalStressWithShear = (criticalStress: number, A: number, alpha: number): number =>
  criticalStress / (1 + criticalStress * A * alpha);

/** Śliwka (2016), Eqs. 64 and 65, in per cent: what shear takes off k_c, and what it adds to the utilisation. */
export function shearInfluence(kc: number, kcG: number): { Fk: number; Fn: number } {
  return { Fk: (100 * (kc - kcG)) / kc, Fn: 100 * (kc / kcG - 1) };
}

/** Śliwka (2016), Eq. 67: k_c^G from a load and the deflection that it adds to a known bow. */
export function southwellReading({
  load,
  deflection,
  bow,
  A,
  fc0k,
  betaC,
}: Record<'load' | 'deflection' | 'bow' | 'A' | 'fc0k' | 'betaC', number>): { criticalLoad: number; kc: number } {
  requirePositive({ load, deflection, bow, A, fc0k, betaC });
  const criticalLoad = load * (1 + bow / deflection);
  return { criticalLoad, kc: bucklingFactor(relativeSlenderness(fc0k, criticalLoad / A), betaC) };
}

/** Śliwka (2016), Eq. 69: k_c^G from a load and the strain of the outer fibre at mid-height. */
export function strainReading({ load, strain, E, A }: Record<'load' | 'strain' | 'E' | 'A', number>): number {
  requirePositive({ load, strain, E, A });
  return load / (strain * E * A);
}

function requirePositive(reading: Record<string, number>): void {
  for (const [name, value] of Object.entries(reading)) {
    if (!(value > 0 && value < Infinity))
      throw new RangeError(`The reading's ${name} must be a positive number, not ${value}.`);
  }
}
