import { applyClimate, climateIsOutOfDate, isGenerated } from '../actions';
import {
  andThen,
  compact,
  deleteLoadCases,
  edited,
  idsOf,
  markGivenLengths,
  sameValues,
  setFrameSpacing,
  type Edit,
} from '../editing';
import { child, frameSpacingOf, isRecord, refusal, validateModel, wellFormed, type Model } from '../model';
import { withoutRefits, withRidgeHeight } from './climate-inputs';
import { readTemplate } from './reading';
import { changed, draftOf, recipeOf, type Recipe } from './recipe';
import { reload } from './reload';
import { remake, sameLayout } from './remake';
import { reshape } from './reshape';
import { unscaledLoads } from './unscaled-loads';

/** The engineer's values, but for those that the inputs change. */
function merged<T>(old: T, own: T, next: T): T {
  if (sameValues(old, next)) return own;
  if (!isRecord(own) || !isRecord(next)) return next;
  const keys = [...new Set([...Object.keys(own), ...Object.keys(next), ...Object.keys(old ?? {})])];
  return compact(Object.fromEntries(keys.map((key) => [key, merged(child(old, key), own[key], next[key])]))) as T;
}

/** Writes the inputs of `next` into the model, and what is worked out from them alone. */
export function recordInputs(model: Model, old: Model, next: Model): Model {
  const title = model.title === old.title ? next.title : model.title;
  const { template, hall } = next;
  if (!hall) return compact({ ...model, title, template, climate: merged(old.climate, model.climate, next.climate) });
  const wind = model.climate?.wind;
  const lengthened = wind &&
    hall.length !== old.hall?.length && { ...model.climate, wind: { ...wind, length: hall.length } };
  return compact({ ...model, title, hall, climate: lengthened || model.climate });
}

/** The model's template and the inputs that are true of it; undefined if it was not made from one. */
export function templateInputs(model: Model): (Recipe & { departures: string[] }) | undefined {
  const { recipe = recipeOf(model), departures = [] } = readTemplate(model) ?? {};
  if (!recipe) return undefined;
  return {
    ...recipe,
    inputs: { ...recipe.inputs, frameSpacing: frameSpacingOf(model) ?? recipe.inputs.frameSpacing },
    departures,
  };
}

function regenerated(model: Model, before: Model): Edit {
  if (!model.climate)
    return before.climate
      ? { ...deleteLoadCases(model, idsOf(model.loadCases.filter(isGenerated))), notices: [] }
      : edited(model);
  const wanted = model.template !== undefined || model.loadCases.some(isGenerated);
  const edit = wanted ? applyClimate(model) : edited(model);
  const overwritten = climateIsOutOfDate(before)
    ? ['The snow and wind cases were out of date or changed by hand, and are made afresh.']
    : [];
  return { model: edit.model, notices: [...overwritten, ...edit.notices] };
}

/**
 * Changes some of the inputs of a model's template. Sections, materials, settings, and what the engineer has added stay;
 * the notices say what could not. Throws a ModelError for bad inputs.
 */
export function updateTemplate(model: Model, changes: object): Edit {
  const reading = readTemplate(model);
  const recorded = recipeOf(model);
  if (!recorded) throw refusal('the model was not made from a template');
  // Recorded inputs that give no frame are refused here, with their cause.
  const was = draftOf(recorded);
  if (!reading) throw refusal("the template's inputs are incomplete");
  const { recipe, match } = reading;
  const spacing = frameSpacingOf(model);
  const wanted = changed(recipe, { frameSpacing: spacing ?? recipe.inputs.frameSpacing, ...changes });
  const next = draftOf(wanted);
  const framed = sameLayout(match.draft, next)
    ? andThen(reshape(model, match, next), (shaped) => reload(shaped, match, next))
    : remake(model, match, next);
  const stated = withRidgeHeight(model, recordInputs(framed.model, was, next));
  const frameSpacing = wanted.inputs.frameSpacing as number;
  const spaced = setFrameSpacing(stated, frameSpacing).model;
  const unscaled = unscaledLoads(model, spaced)?.message ?? [];
  const edit = andThen({ model: spaced, notices: [withoutRefits(framed.notices, model), unscaled].flat() }, (current) =>
    regenerated(current, model),
  );
  const marked = markGivenLengths(model, edit.model);
  validateModel(wellFormed(marked));
  return { model: marked, notices: edit.notices };
}
