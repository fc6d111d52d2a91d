import { compact, freeName, idsOf, memberLengths, named, sameValues, type Edit } from '../editing';
import { ModelError, swedishSnowPsi, type Load, type LoadCase, type Model } from '../model';
import { climateCases, type Climate } from './climate-figures';
import { SLIVER } from './roof';
import { SNOW_SOURCE } from './snow';
import { WIND_SOURCE } from './wind';

/** A generated case is known by its note, which starts with the standard. */
export const isGenerated = ({ action, note = '' }: LoadCase): boolean =>
  (action === 'snow' && note.startsWith(`${SNOW_SOURCE}, `)) ||
  (action === 'wind' && note.startsWith(`${WIND_SOURCE}, `));

/** Snow and wind cases that the new ones would act together with: not generated, and not in their groups. */
export const rivalCases = (model: Model, climate: Climate): LoadCase[] =>
  model.loadCases.filter(
    (c) =>
      !isGenerated(c) &&
      ((c.action === 'snow' && climate.snow && c.group !== 'Snow') ||
        (c.action === 'wind' && climate.wind && c.group !== 'Wind')),
  );

const isSwedish = (psi: LoadCase['psi']): boolean => [1, 2, 3].some((sk) => sameValues(psi, swedishSnowPsi(sk)));

/** The duration and ψ that the engineer gave the case before. A new case takes those of the first like it that has any. */
function withSettings(fresh: LoadCase, old: readonly LoadCase[]): LoadCase {
  const own = old
    .filter(({ action }) => action === fresh.action)
    .map(({ id, action, duration, psi }) => ({
      id,
      duration,
      psi: action === 'snow' && isSwedish(psi) ? undefined : psi,
    }));
  const was = own.find(({ id }) => id === fresh.id) ?? own.find(({ duration, psi }) => duration ?? psi);
  return compact({ ...fresh, duration: was?.duration, psi: was?.psi ?? fresh.psi });
}

/**
 * Makes the snow and wind load cases from `model.climate`, in place of those made earlier. With `replace`, the model's
 * other snow and wind cases go too. Throws a ModelError for a frame outside the range covered.
 */
export function applyClimate(model: Model, { replace = false } = {}): Edit {
  const { climate } = model;
  if (!climate) throw new ModelError([{ place: 'climate', cause: 'the model has no snow and wind inputs' }]);
  const generated = climateCases(model, climate);
  const rivals = rivalCases(model, climate);
  const kept = model.loadCases.filter((c) => !isGenerated(c) && !(replace && rivals.includes(c)));
  const loadCases = [...kept];
  for (const added of generated.cases)
    loadCases.push({
      ...withSettings(added, model.loadCases.filter(isGenerated)),
      id: freeName(added.id, idsOf(loadCases)),
    });

  const notices = [...generated.cautions];
  const others = named(idsOf(rivals));
  if (others)
    notices.push(replace ? `The generated cases replace ${others}.` : `${others} will act with the generated cases.`);
  const sameCases = idsOf(loadCases).sort().join('\n') === idsOf(model.loadCases).sort().join('\n');
  const combinations = sameCases ? model.combinations : undefined;
  if (combinations !== model.combinations) notices.push('The given combinations give way to generated ones.');
  return { model: compact({ ...model, loadCases, combinations }), notices };
}

/** Whether two sets of line loads come to the same, whatever their order, pieces and rounding. */
function sameLineLoads(a: readonly Load[], b: readonly Load[], lengths: ReadonlyMap<string, number>): boolean {
  // By member and direction: the difference in the mean load and its first two moments, and what rounding explains.
  const sums = new Map<string, { moments: number[]; slack: number }>();
  for (const [i, load] of [...a, ...b].entries()) {
    if (load.type !== 'line') return false;
    const { member, direction, q, qEnd = q } = load;
    const length = lengths.get(member) ?? 1;
    const [from, to] = [(load.from ?? 0) / length, (load.to ?? length) / length];
    const sum = sums.get(`${direction} ${member}`) ?? { moments: [0, 0, 0], slack: 0.002 };
    const weight = ((i < a.length ? 1 : -1) * (to - from)) / 6;
    // Simpson's rule, which is exact here.
    const moment = (n: number): number => q * from ** n + 2 * (q + qEnd) * ((from + to) / 2) ** n + qEnd * to ** n;
    sum.moments = sum.moments.map((total, n) => total + weight * moment(n));
    if (from > 0 || to < 1) sum.slack += (Math.max(Math.abs(q), Math.abs(qEnd)) * SLIVER) / length;
    sums.set(`${direction} ${member}`, sum);
  }
  return [...sums.values()].every(({ moments, slack }) => moments.every((moment) => Math.abs(moment) <= slack));
}

/** Whether the generated cases differ from what `model.climate` gives for the frame as it now stands, or were edited. */
export function climateIsOutOfDate(model: Model): boolean {
  const old = model.loadCases.filter(isGenerated);
  if (!model.climate || old.length === 0) return false;
  let fresh: LoadCase[];
  try {
    fresh = climateCases(model, model.climate).cases;
  } catch (error) {
    if (error instanceof ModelError) return true;
    throw error;
  }
  const lengths = memberLengths(model);
  // ψ may be the engineer's own, but Sweden's must come and go with the annex.
  const swedish = swedishSnowPsi(model.climate.snow?.sk ?? 0);
  const differs = (was: LoadCase, is: LoadCase): boolean =>
    !sameLineLoads(was.loads, is.loads, lengths) ||
    was.selfWeight === true ||
    (is.psi ? was.psi === undefined : was.action === 'snow' && sameValues(was.psi ?? [], swedish));
  return fresh.length !== old.length || fresh.some((loadCase, i) => differs(old[i], loadCase));
}

/** What a check must still say about the generated cases. */
export function climateWarnings(model: Model): { code: string; message: string }[] {
  if (!model.climate || !model.loadCases.some(isGenerated)) return [];
  if (climateIsOutOfDate(model)) {
    return [
      {
        code: 'stale-climate',
        message:
          'The snow and wind cases were made for another geometry or other inputs, or were edited. Generate them again.',
      },
    ];
  }
  return climateCases(model, model.climate).cautions.map((message) => ({ code: 'climate', message }));
}
