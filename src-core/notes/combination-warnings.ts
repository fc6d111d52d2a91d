import { combinationDuration, factorOf, generateCombinations } from '../actions';
import type { Warning } from '../analysis/results';
import {
  describeCombination,
  DURATIONS,
  ModelError,
  nationalValues,
  type Combination,
  type LimitState,
  type LoadCase,
  type Model,
} from '../model';
import { highest } from '../numerics';
import { counted, listed, significant } from '../text';

export const DEPARTING_COMBINATIONS = 'combinations-depart';

/** Factors are typed to two decimals. */
const ROUNDING = 0.0051;
const MOST_NAMED = 3;

const casesIn = (combination: Combination, { loadCases }: Model): LoadCase[] =>
  loadCases.filter(({ id }) => factorOf(combination, id) !== 0);

/** Such a load is not held down by the permanent ones, so it needs no combination in which they are favourable. */
const onlyWeighs = ({ action, pattern, loads }: LoadCase): boolean =>
  action !== 'wind' &&
  !pattern &&
  loads.every((load) => {
    if (load.type === 'node') return !load.fx && !load.m && (load.fy ?? 0) <= 0;
    if (!('direction' in load) || !load.direction.startsWith('y')) return false;
    return ('q' in load ? load.q : 'p' in load ? load.p : load.force) <= 0;
  });

/** A combination that EN 1990 asks for. */
interface Required {
  combination: Combination;
  cases: LoadCase[];
  /** Its permanent loads relieve, so a higher factor on them is unsafe. */
  favourable: boolean;
}

function requiredOf(model: Model, generated: readonly Combination[]): Required[] {
  const { gammaGInf } = nationalValues(model.design);
  return generated.map((combination) => {
    const cases = casesIn(combination, model);
    const favourable =
      combination.limitState === 'ultimate' &&
      cases.some(({ id, action }) => action === 'permanent' && factorOf(combination, id) === gammaGInf);
    return { combination, cases, favourable };
  });
}

const isNeeded = ({ cases, favourable }: Required): boolean =>
  !favourable || cases.some((one) => one.action !== 'permanent' && !onlyWeighs(one));

/** The cases whose factor in a given combination is on the unsafe side of the required one. */
const shortfalls = (given: Combination, { combination, cases, favourable }: Required): LoadCase[] =>
  cases.filter(({ id, action }) => {
    const excess = factorOf(given, id) - factorOf(combination, id);
    return (favourable && action === 'permanent' ? -excess : excess) < -ROUNDING;
  });

/** Sentences on the factors that are too low and the combinations that are missing, in one limit state. */
function gaps(model: Model, state: LimitState, generated: readonly Combination[]): string[] {
  const inState = ({ limitState }: Combination): boolean => limitState === state;
  const given = (model.combinations ?? []).filter(inState);
  const required = requiredOf(model, generated.filter(inState));
  if (given.length === 0) return required.length > 0 ? [`There is no ${state} combination.`] : [];

  const keyOf = (cases: LoadCase[]): string => JSON.stringify(cases.map(({ id }) => id));
  const byCases = new Map<string, Required[]>();
  for (const one of required) byCases.set(keyOf(one.cases), [...(byCases.get(keyOf(one.cases)) ?? []), one]);

  const open = new Set(required.filter(isNeeded));
  const unmatched: [Combination, Required[]][] = [];
  for (const combination of given) {
    // A further case changes k_mod, which matters to strength alone.
    const rivals = byCases.get(keyOf(casesIn(combination, model))) ?? [];
    const met = (state === 'ultimate' ? rivals : required).filter((one) => shortfalls(combination, one).length === 0);
    for (const one of met) open.delete(one);
    if (!rivals.some((one) => met.includes(one))) unmatched.push([combination, rivals]);
  }
  const low = unmatched.flatMap(([combination, rivals]) => {
    const distance = (one: Required): number =>
      one.cases.reduce((sum, { id }) => sum + Math.abs(factorOf(combination, id) - factorOf(one.combination, id)), 0);
    const nearest = highest(
      rivals.filter((one) => open.has(one)),
      (one) => -distance(one),
    );
    if (!nearest) return [];
    open.delete(nearest);
    const factors = shortfalls(combination, nearest).map(
      ({ id }) =>
        `${significant(factorOf(combination, id))} on ${id} in place of ${significant(factorOf(nearest.combination, id))}`,
    );
    return `${combination.id} has ${listed(factors, MOST_NAMED)}.`;
  });

  const lacks = (some: Combination[], id: string): boolean => some.every((one) => factorOf(one, id) === 0);
  // In fire, a case whose ψ is 0 is rightly left out.
  const unused = model.loadCases.filter(
    ({ id }) => lacks(given, id) && !(state === 'fire' && lacks(generated.filter(inState), id)),
  );
  const missing = [...open].map(({ combination }) => describeCombination(combination));
  const examples = missing.slice(0, MOST_NAMED).join('; ') + (missing.length > MOST_NAMED ? '; and others' : '');
  const names = unused.map(({ id }) => id);
  return [
    ...someOf(low, 'with such factors'),
    ...(names.length > 0 ? [`No ${state} combination includes load case ${listed(names, 2 * MOST_NAMED)}.`] : []),
    ...(missing.length > 0
      ? [`The set is missing ${counted(missing.length, `${state} combination`)}: ${examples}.`]
      : []),
  ];
}

const someOf = (sentences: string[], kind: string): string[] =>
  sentences.length > MOST_NAMED
    ? [...sentences.slice(0, MOST_NAMED), `The model has ${sentences.length - MOST_NAMED} more ${kind}.`]
    : sentences;

function wrongDurations({ combinations = [], loadCases, design }: Model): string[] {
  const national = nationalValues(design);
  return combinations.flatMap(({ duration, ...combination }) => {
    const due = combinationDuration(combination, loadCases, national).duration;
    if (combination.limitState !== 'ultimate' || !duration || duration === due) return [];
    const side = DURATIONS.indexOf(duration) < DURATIONS.indexOf(due) ? 'on the safe side' : 'unsafe';
    return `${combination.id} is taken as ${duration} though its shortest load is ${due}, which is ${side}.`;
  });
}

/** A patterned case that every combination of a limit state ties to certain members. */
function fixedPatterns({ combinations = [], loadCases }: Model): string[] {
  return loadCases.flatMap(({ id }) =>
    (['ultimate', 'characteristic'] as const).flatMap((state) => {
      const acting = combinations.filter((one) => one.limitState === state && factorOf(one, id) !== 0);
      const fixed = acting.length > 0 && acting.every(({ loaded = {} }) => Object.hasOwn(loaded, id));
      return fixed
        ? `The ${state} ones put ${id} only on the members that they name, and no other pattern is tried.`
        : [];
    }),
  );
}

function departures(model: Model): string[] {
  try {
    const generated = generateCombinations(model);
    return (['ultimate', 'characteristic', 'fire'] as const).flatMap((state) => gaps(model, state, generated));
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return ['They may leave some out: the load cases make too many combinations to compare them with.'];
  }
}

/** How the combinations that a model gives fall short of those that would be generated for it. */
export function combinationWarnings(model: Model): Warning[] {
  if (!model.combinations) return [];
  const sentences = [
    ...departures(model),
    ...someOf(fixedPatterns(model), 'like that'),
    ...someOf(wrongDurations(model), 'with such a duration'),
  ];
  if (sentences.length === 0) return [];
  const { expression } = nationalValues(model.design);
  const message = `The given combinations depart from EN 1990, expression ${expression}. ${sentences.join(' ')}`;
  return [{ code: DEPARTING_COMBINATIONS, message }];
}
