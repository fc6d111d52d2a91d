import { applyClimate, climateIsOutOfDate, isGenerated } from '../actions';
import { andThen, edited, markGivenLengths, sameValues, type Edit } from '../editing';
import { frameSpacingOf, ModelError, type LoadCase, type Model } from '../model';
import { withoutRefits, withRidgeHeight } from './climate-inputs';
import { readTemplate } from './reading';
import { draftOf, recipeOf } from './recipe';
import { reshape } from './reshape';
import { restrain } from './restrain';
import { recordInputs, updateTemplate } from './update';

const sameFrame = (a: Model, b: Model): boolean =>
  a.nodes === b.nodes && a.members === b.members && a.supports === b.supports;

/** Writes down the inputs that are true of the frame as it now stands. */
function withTrueInputs(before: Model, model: Model): Edit {
  if (model.template !== before.template || model.hall !== before.hall) return edited(model);
  if (sameFrame(before, model) && before.loadCases === model.loadCases && before.climate === model.climate)
    return edited(model);
  const [recorded, reading] = [recipeOf(model), readTemplate(model, before)];
  if (!recorded || !reading) return edited(model);
  const stated = recordInputs(model, draftOf(recorded), reading.match.draft);
  return edited(sameValues(stated, model) ? model : stated);
}

/** The line loads of the example hall are its inputs times the spacing. */
function withHallLoads(before: Model, model: Model): Edit {
  const [was, is] = [frameSpacingOf(before), frameSpacingOf(model)];
  if (!model.hall || model.template || model.hall !== before.hall || was === is) return edited(model);
  return updateTemplate({ ...model, hall: { frameSpacing: was, ...model.hall } }, {});
}

/** Cases that were out of date or changed by hand before the edit are left to the engineer, who is warned of them. */
function withFreshClimate(before: Model, edit: Edit): Edit {
  const { model } = edit;
  if (!model.climate || !model.loadCases.some(isGenerated)) return edit;
  const settings = (each: Model): unknown => [each.climate, each.frameSpacing, each.design?.annex];
  if (sameFrame(before, model) && sameValues(settings(before), settings(model))) return edit;
  if (climateIsOutOfDate(before)) return edit;
  const fresh = applyClimate(model);
  // Other cases would take the given combinations away.
  if (fresh.model.combinations !== model.combinations) return edit;
  const same = sameValues(byIdSorted(fresh.model.loadCases), byIdSorted(model.loadCases));
  return { model: same ? model : fresh.model, notices: withoutRefits(edit.notices, model) };
}

const byIdSorted = (cases: readonly LoadCase[]): LoadCase[] => cases.toSorted((a, b) => a.id.localeCompare(b.id));

/** A frame that the rules do not cover keeps what it has, and its checks warn of that. */
function unlessRefused(edit: Edit, follow: () => Edit): Edit {
  try {
    return follow();
  } catch (error) {
    if (error instanceof ModelError) return edit;
    throw error;
  }
}

/** Completes an edit: the template's inputs, the generated snow and wind, and the doubt about given lengths follow it. */
export function followEdit(before: Model, edit: Edit): Edit {
  const marked = { ...edit, model: withRidgeHeight(before, markGivenLengths(before, edit.model)) };
  const loaded = unlessRefused(marked, () => andThen(marked, (model) => withHallLoads(before, model)));
  const trued = andThen(loaded, (model) => withTrueInputs(before, model));
  return unlessRefused(trued, () => withFreshClimate(before, trued));
}

/** Stretching a frame kinks its curves and leaves restraints behind, so a new dimension has the template lay them out again. */
export function keepShape(before: Model, edit: Edit): Edit {
  const old = readTemplate(before);
  const next = old && readTemplate(edit.model, before)?.match;
  if (!old || !next) return edit;
  const curved =
    next.draft.members.some(({ rise }) => rise) && old.match.moved().length + old.match.rebent().length === 0;
  if (curved) return andThen(edit, (model) => reshape(model, next, next.draft, true));
  return next.moved().length > 0 ? edit : andThen(edit, (model) => restrain(model, before, old.match, next.draft));
}
