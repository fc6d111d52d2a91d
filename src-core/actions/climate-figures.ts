import { frameSpacingOf, type LoadCase, type Model } from '../model';
import { frameOutline, type Outline } from './outline';
import { notCovered } from './roof';
import { snowOn, type Snow } from './snow';
import { windOn, type Wind } from './wind';

export type Climate = NonNullable<Model['climate']>;

/** The snow and wind cases with all that they were made from. */
export interface ClimateFigures {
  outline: Outline;
  snow?: Snow;
  wind?: Wind;
}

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

function heightOf({ walls, top, base, slopes }: Outline, given: number | undefined): number {
  if (given === undefined && !slopes[0].vault && walls.left.members.length + walls.right.members.length === 0) {
    throw notCovered('The frame has no columns: give the height of the ridge above the ground.');
  }
  return given ?? top - base;
}

/** Without the cases that are empty or repeat an earlier one. */
function distinct<T extends { cases: { loadCase: LoadCase }[] }>(action: T): T {
  const keys = action.cases.map(({ loadCase }) => JSON.stringify(loadCase.loads));
  return { ...action, cases: action.cases.filter((_, i) => keys[i] !== '[]' && keys.indexOf(keys[i]) === i) };
}

/** Works out the snow and wind on the frame in the model. Throws a ModelError outside the range covered. */
export function climateFigures(model: Model, climate: Climate): ClimateFigures {
  const outline = frameOutline(model);
  const strip = stripOf(model, climate);
  const { snow, wind } = climate;
  const annex = model.design?.annex;
  return {
    outline,
    snow: snow && distinct(snowOn(outline, snow, strip[1] - strip[0], annex)),
    wind:
      wind &&
      distinct(windOn({ outline, height: heightOf(outline, wind.height), length: wind.length, strip }, wind, annex)),
  };
}

/** The cases alone, and what the engineer must still see to. */
export function climateCases(model: Model, climate: Climate): { cases: LoadCase[]; cautions: string[] } {
  const { snow, wind } = climateFigures(model, climate);
  return {
    cases: [...(snow?.cases ?? []), ...(wind?.cases ?? [])].map(({ loadCase }) => loadCase),
    cautions: [...(snow?.cautions ?? []), ...(wind?.cautions ?? [])],
  };
}
