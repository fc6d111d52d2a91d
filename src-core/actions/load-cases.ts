import { DURATIONS, type Combination, type Duration, type LoadCase, type NationalValues } from '../model';

export type Psi = NonNullable<LoadCase['psi']>;

/** EN 1990, Table A1.1. */
const IMPOSED_PSI: Record<NonNullable<LoadCase['category']>, Psi> = {
  A: [0.7, 0.5, 0.3],
  B: [0.7, 0.5, 0.3],
  C: [0.7, 0.7, 0.6],
  D: [0.7, 0.7, 0.6],
  E: [1, 0.9, 0.8],
  F: [0.7, 0.7, 0.6],
  G: [0.7, 0.5, 0.3],
  H: [0, 0, 0],
};

/** An imposed load with no category is taken as category A. */
export function casePsi({ action, psi, category = 'A' }: LoadCase, national: NationalValues): Psi {
  if (action === 'permanent') return [1, 1, 1];
  return psi ?? (action === 'snow' ? national.psiSnow : action === 'wind' ? national.psiWind : IMPOSED_PSI[category]);
}

/** The action that a case is part of. Imposed loads of one category are one action, EN 1991-1-1, 3.3.1(2). */
export const actionOf = ({ action, category = 'A' }: LoadCase): string =>
  action === 'imposed' ? `imposed ${category}` : action;

export function caseDuration({ action, duration }: LoadCase, national: NationalValues): Duration {
  return duration ?? (action === 'permanent' ? action : national[`${action}Duration`]);
}

export const factorOf = ({ factors }: Pick<Combination, 'factors'>, id: string): number =>
  Object.hasOwn(factors, id) ? factors[id] : 0;

export interface CombinationDuration {
  duration: Duration;
  /** k_mod is the mean of the short-term and instantaneous values, as Germany has it for wind. */
  windMean: boolean;
}

/** The shortest of the combination's load cases (EN 1995-1-1, 3.1.3(2)), unless it names one. */
export function combinationDuration(
  combination: Combination,
  loadCases: readonly LoadCase[],
  national: NationalValues,
): CombinationDuration {
  if (combination.duration) return { duration: combination.duration, windMean: false };
  const acting = loadCases.filter(({ id }) => factorOf(combination, id) !== 0);
  const duration =
    DURATIONS[Math.max(0, ...acting.map((loadCase) => DURATIONS.indexOf(caseDuration(loadCase, national))))];
  const wind = acting.some((loadCase) => loadCase.action === 'wind' && !loadCase.duration);
  return { duration, windMean: national.windMeanKmod && wind && duration === 'short-term' };
}

/** The part of a characteristic combination that creeps. */
export function quasiPermanentPart(
  combination: Combination,
  loadCases: readonly LoadCase[],
  national: NationalValues,
): Combination {
  const factors = loadCases.flatMap((loadCase): [string, number][] => {
    const factor = factorOf(combination, loadCase.id);
    // An accompanying action creeps by ψ2 of its whole value, not of its ψ0 share.
    const whole = loadCase.action === 'permanent' ? factor : Math.sign(factor) * Math.max(1, Math.abs(factor));
    const creeping = whole * casePsi(loadCase, national)[2];
    return creeping === 0 ? [] : [[loadCase.id, creeping]];
  });
  return {
    id: combination.id,
    limitState: 'quasi-permanent',
    factors: Object.fromEntries(factors),
    loaded: combination.loaded,
    loadedParts: combination.loadedParts,
  };
}

/** The variable cases that have the largest factor in a combination. */
export function leadingCases(combination: Combination, loadCases: readonly LoadCase[]): LoadCase[] {
  const size = ({ id }: LoadCase): number => Math.abs(factorOf(combination, id));
  const variable = loadCases.filter((loadCase) => loadCase.action !== 'permanent' && size(loadCase) > 0);
  const largest = Math.max(...variable.map(size));
  return variable.filter((loadCase) => size(loadCase) === largest);
}

/** The design value of the permanent and quasi-permanent loads in an ultimate combination. */
export function lastingDesignPart(
  combination: Combination,
  loadCases: readonly LoadCase[],
  national: NationalValues,
): Combination {
  const [leader] = leadingCases(combination, loadCases);
  const partialFactor = leader ? Math.abs(factorOf(combination, leader.id)) : 0;
  const factors = loadCases.map((loadCase): [string, number] => {
    const factor = factorOf(combination, loadCase.id);
    if (loadCase.action === 'permanent') return [loadCase.id, factor];
    return [
      loadCase.id,
      Math.sign(factor) * Math.min(Math.abs(factor), partialFactor * casePsi(loadCase, national)[2]),
    ];
  });
  return { ...combination, factors: Object.fromEntries(factors) };
}
