import { compact, freeName, idsOf, memberLengths, named, type Edit } from '../editing';
import { frameSpacingOf, ModelError, type Load, type LoadCase, type Model } from '../model';
import { frameOutline, notCovered, type Outline } from './outline';
import { peakPressure } from './peak-pressure';
import { lacksSwedishDrift, SNOW_SOURCE, snowCases, SWEDISH_DRIFT } from './snow';
import { WIND_SOURCE, windCases } from './wind';

export type Climate = NonNullable<Model['climate']>;

/** A generated case is known by its note, which starts with the standard. */
export const isGenerated = ({ action, note = '' }: LoadCase): boolean =>
  (action === 'snow' && note.startsWith(`${SNOW_SOURCE}, `)) ||
  (action === 'wind' && note.startsWith(`${WIND_SOURCE}, `));

/** The strip that the frame carries, from the nearer gable. */
function stripOf(model: Model, climate: Climate): [number, number] {
  const { wind } = climate;
  const frameSpacing = frameSpacingOf({ ...model, climate });
  if (frameSpacing === undefined) throw notCovered('Snow and wind need the frame spacing: give frameSpacing.');
  if (!wind) return [0, frameSpacing];
  const { length, gableDistance = frameSpacing } = wind;
  if (frameSpacing > length) throw notCovered('The frame spacing is more than the length of the building.');
  if (gableDistance > length) throw notCovered('The frame is further from the gable than the building is long.');
  const at = Math.min(gableDistance, length - gableDistance);
  return [Math.max(at - frameSpacing / 2, 0), at + frameSpacing / 2];
}

const heightOf = (outline: Outline, { wind }: Climate): number => wind?.height ?? outline.top - outline.base;

/** What the engineer must still see to, for this frame and these inputs. */
function cautions(model: Model, outline: Outline, climate: Climate): string[] {
  const { snow, wind } = climate;
  const annex = model.design?.annex;
  const bare = (['left', 'right'] as const).filter((side) => outline.walls[side].members.length === 0);
  return [
    snow && lacksSwedishDrift(outline, snow, annex === 'SE') ? SWEDISH_DRIFT : '',
    wind && annex === 'DE' ? 'The wind coefficients are the recommended ones, not those of the German annex.' : '',
    (wind && peakPressure(wind, heightOf(outline, climate), annex).caution) ?? '',
    wind && bare.length > 0 ? `No column was found on the ${named(bare)}, so no wall is loaded there.` : '',
    wind && heightOf(outline, climate) >= 15 ? 'The building is 15 m or higher: include c_s c_d in q_p.' : '',
  ].filter(Boolean);
}

/** The snow and wind cases for the frame in the model. Throws a ModelError outside the range covered. */
export function climateCases(model: Model, climate: Climate): { cases: LoadCase[]; cautions: string[] } {
  const outline = frameOutline(model);
  const strip = stripOf(model, climate);
  const { snow, wind } = climate;
  const height = heightOf(outline, climate);
  if (
    wind &&
    wind.height === undefined &&
    outline.walls.left.members.length + outline.walls.right.members.length === 0
  ) {
    throw notCovered('The frame has no columns: give the height of the ridge above the ground.');
  }
  const cases = [
    ...(snow ? snowCases(outline, snow, strip[1] - strip[0], model.design?.annex === 'SE') : []),
    ...(wind
      ? windCases(
          { outline, height, length: wind.length, strip },
          peakPressure(wind, height, model.design?.annex).qp,
          wind,
        )
      : []),
  ];
  const distinct = new Map(cases.toReversed().map((loadCase) => [JSON.stringify(loadCase.loads), loadCase]));
  const kept = new Set([...distinct.values()].filter(({ loads }) => loads.length > 0));
  return { cases: cases.filter((loadCase) => kept.has(loadCase)), cautions: cautions(model, outline, climate) };
}

/** Snow and wind cases that the new ones would act together with: not generated, and not in their groups. */
export const rivalCases = (model: Model, climate: Climate): LoadCase[] =>
  model.loadCases.filter(
    (c) =>
      !isGenerated(c) &&
      ((c.action === 'snow' && climate.snow && c.group !== 'Snow') ||
        (c.action === 'wind' && climate.wind && c.group !== 'Wind')),
  );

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
  for (const added of generated.cases) loadCases.push({ ...added, id: freeName(added.id, idsOf(loadCases)) });

  const notices = [...generated.cautions];
  const others = named(idsOf(rivals));
  if (others)
    notices.push(replace ? `The generated cases replace ${others}.` : `${others} will act with the generated cases.`);
  const sameCases = idsOf(loadCases).sort().join('\n') === idsOf(model.loadCases).sort().join('\n');
  const combinations = sameCases ? model.combinations : undefined;
  if (combinations !== model.combinations) notices.push('The given combinations give way to generated ones.');
  return { model: compact({ ...model, loadCases, combinations }), notices };
}

/** Each member's resultant and its moment about the start, which the order and rounding of loads do not change. */
function resultants(loads: readonly Load[], lengths: ReadonlyMap<string, number>): Map<string, number> {
  const sums = new Map<string, number>();
  for (const load of loads) {
    if (load.type !== 'line') continue;
    const length = lengths.get(load.member) ?? 1;
    const [from, to] = [load.from ?? 0, load.to ?? length].map((x) => x / length);
    [to - from, (to * to - from * from) / 2].forEach((share, power) => {
      const key = `${power} ${load.member}`;
      sums.set(key, (sums.get(key) ?? 0) + load.q * share);
    });
  }
  return sums;
}

/** Whether the generated cases differ from what `model.climate` gives for the frame as it now stands. */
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
  const differs = (a: LoadCase, b: LoadCase): boolean => {
    const [was, is] = [resultants(a.loads, lengths), resultants(b.loads, lengths)];
    const moved = [...was.keys(), ...is.keys()].some((k) => Math.abs((was.get(k) ?? 0) - (is.get(k) ?? 0)) > 0.02);
    return moved || (b.psi !== undefined && a.psi === undefined);
  };
  return fresh.length !== old.length || fresh.some((loadCase, i) => differs(old[i], loadCase));
}

/** What a check must still say about the generated cases. */
export function climateWarnings(model: Model): { code: string; message: string }[] {
  if (!model.climate || !model.loadCases.some(isGenerated)) return [];
  if (climateIsOutOfDate(model)) {
    return [
      {
        code: 'stale-climate',
        message: 'The snow and wind cases were made for another geometry or other inputs. Generate them again.',
      },
    ];
  }
  return cautions(model, frameOutline(model), model.climate).map((message) => ({ code: 'climate', message }));
}
