import {
  LIMITS,
  ModelError,
  nationalValues,
  type Combination,
  type LimitState,
  type LoadCase,
  type Model,
  type NationalValues,
} from '../model';
import { actionOf, casePsi } from './load-cases';

/** One expression of EN 1990. Without `leading`, all variable actions accompany. */
interface Expression {
  permanent: number;
  leading?: (psi: number[], loadCase: LoadCase) => number;
  accompanying: (psi: number[]) => number;
}

function ultimateExpressions(national: NationalValues): Expression[] {
  const { gammaG, gammaGInf, gammaQ, gammaD, xi } = national;
  const leading = (): number => gammaD * gammaQ;
  const accompanying = (psi: number[]): number => gammaD * gammaQ * psi[0];
  const favourable = { permanent: gammaGInf, leading, accompanying };
  if (national.expression === '6.10') return [{ permanent: gammaD * gammaG, leading, accompanying }, favourable];
  return [
    { permanent: gammaD * gammaG, accompanying: national.variableIn610a ? accompanying : () => 0 },
    { permanent: gammaD * xi * gammaG, leading, accompanying },
    favourable,
  ];
}

/** 6.11b. The annex chooses between ψ1 and ψ2 for the leading action. */
const fireExpression = ({ firePsi1, firePsi1Wind }: NationalValues): Expression => ({
  permanent: 1,
  leading: (psi, { action }) => psi[(action === 'wind' ? firePsi1Wind : firePsi1) ? 1 : 2],
  accompanying: (psi) => psi[2],
});

const SERVICEABILITY: Record<Exclude<LimitState, 'ultimate' | 'fire'>, Expression> = {
  characteristic: { permanent: 1, leading: () => 1, accompanying: (psi) => psi[0] },
  frequent: { permanent: 1, leading: (psi) => psi[1], accompanying: (psi) => psi[2] },
  'quasi-permanent': { permanent: 1, accompanying: (psi) => psi[2] },
};

const PREFIXES: Record<LimitState, string> = {
  ultimate: 'ULS',
  characteristic: 'CHR',
  frequent: 'FRQ',
  'quasi-permanent': 'QP',
  fire: 'FIRE',
};

function expressionsOf(limitState: LimitState, design: Model['design'], national: NationalValues): Expression[] {
  if (limitState === 'fire') return design?.fire ? [fireExpression(national)] : [];
  return limitState === 'ultimate' ? ultimateExpressions(national) : [SERVICEABILITY[limitState]];
}

export function tooManyCombinations(cause: string): ModelError {
  const remedy = 'Put cases that exclude each other in one group, or give the combinations yourself';
  return new ModelError([{ place: 'loadCases', path: ['loadCases'], cause: `${cause}. ${remedy}` }]);
}

/** EN 1991-1-1, 3.3.2(1): the imposed load on a roof acts with neither snow nor wind. */
const hasRoofLoadInWeather = (set: readonly LoadCase[]): boolean =>
  set.some(({ action, category }) => action === 'imposed' && category === 'H') &&
  set.some(({ action }) => action === 'snow' || action === 'wind');

/** Every set of cases that can act together: at most one of each group, and never without a permanent one. */
function actingSets(loadCases: readonly LoadCase[]): LoadCase[][] {
  const groups = new Map<string | LoadCase, LoadCase[]>();
  for (const loadCase of loadCases) {
    const key = loadCase.group ?? loadCase;
    groups.set(key, [...(groups.get(key) ?? []), loadCase]);
  }
  let sets: LoadCase[][] = [[]];
  for (const group of groups.values()) {
    const without = group.some(({ action }) => action === 'permanent') ? [] : sets;
    if (without.length + sets.length * group.length > LIMITS.combinations) {
      throw tooManyCombinations(`they make more than ${LIMITS.combinations} combinations`);
    }
    const before = sets;
    const joined = group.flatMap((loadCase) => before.map((set) => [...set, loadCase]));
    sets = [...without, ...joined.filter((set) => !hasRoofLoadInWeather(set))];
  }
  return sets.sort((a, b) => a.length - b.length);
}

function factorSets(set: LoadCase[], expression: Expression, national: NationalValues): [string, number][][] {
  const variable = set.filter(({ action }) => action !== 'permanent');
  const leaders = expression.leading && variable.length > 0 ? [...new Set(variable.map(actionOf))] : [undefined];
  return leaders.map((leader) =>
    set.flatMap((loadCase): [string, number][] => {
      const rule = actionOf(loadCase) === leader && expression.leading ? expression.leading : expression.accompanying;
      const factor =
        loadCase.action === 'permanent' ? expression.permanent : rule(casePsi(loadCase, national), loadCase);
      return factor === 0 ? [] : [[loadCase.id, Math.round(factor * 1e9) / 1e9]];
    }),
  );
}

/**
 * The combinations of EN 1990. Every subset of the variable cases appears, since one may be favourable, and since
 * k_mod is lower without the short ones. The cases of one action lead together. The permanent cases are one source:
 * all unfavourable, or all favourable.
 */
export function generateCombinations({ loadCases, design }: Pick<Model, 'loadCases' | 'design'>): Combination[] {
  const national = nationalValues(design);
  const sets = actingSets(loadCases);
  const combinations: Combination[] = [];
  for (const limitState of Object.keys(PREFIXES) as LimitState[]) {
    const seen = new Set<string>();
    for (const expression of expressionsOf(limitState, design, national)) {
      for (const factors of sets.flatMap((set) => factorSets(set, expression, national))) {
        const key = JSON.stringify(factors);
        if (factors.length === 0 || seen.has(key)) continue;
        seen.add(key);
        combinations.push({
          id: `${PREFIXES[limitState]}${seen.size}`,
          limitState,
          factors: Object.fromEntries(factors),
        });
      }
      if (combinations.length > LIMITS.combinations)
        throw tooManyCombinations(`they make more than ${LIMITS.combinations} combinations`);
    }
  }
  return combinations;
}

/** Some of the combinations. The first of each limit state that is checked stays, so that the same checks are made. */
export function narrowedTo(all: readonly Combination[], isKept: (combination: Combination) => boolean): Combination[] {
  const firsts = ['ultimate', 'characteristic', 'fire'].map((state) =>
    all.find(({ limitState }) => limitState === state),
  );
  return all.filter((one) => isKept(one) || firsts.includes(one));
}
