import { climateIsOutOfDate, isGenerated, rounded } from '../actions';
import { andThen, edited, markGivenLengths, sameValues, type Edit } from '../editing';
import { dimension, frameSpacingOf, ModelError, type LoadCase, type Model } from '../model';
import { TEMPLATES } from './catalogue';
import { readTemplate } from './reading';
import { draftOf, recipeOf } from './recipe';
import { renewClimate, withoutRefits } from './renew-climate';
import { recordInputs, updateTemplate } from './update';

const sameFrame = (a: Model, b: Model): boolean =>
  a.nodes === b.nodes && a.members === b.members && a.supports === b.supports;

/** A height typed under snow and wind is a new height of the walls that are not drawn. */
function withWallHeight(before: Model, model: Model): Model {
  const { template } = model;
  const [was, is] = [before, model].map(({ climate }) => climate?.wind?.height);
  if (!template || !TEMPLATES[template.kind].onWalls || template !== before.template || !was || !is || was === is)
    return model;
  const eavesHeight = rounded(template.eavesHeight + is - was);
  return dimension.safeParse(eavesHeight).success ? { ...model, template: { ...template, eavesHeight } } : model;
}

/** Writes down the inputs that are true of the frame as it now stands. */
function withTrueInputs(before: Model, model: Model): Edit {
  if (model.template !== before.template || model.hall !== before.hall) return edited(model);
  if (sameFrame(before, model) && before.loadCases === model.loadCases) return edited(model);
  const [recorded, reading] = [recipeOf(model), readTemplate(model, before)];
  if (!recorded || !reading || sameValues(recorded, reading.recipe)) return edited(model);
  return edited(recordInputs(model, draftOf(recorded), reading.match.draft));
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
  const fresh = renewClimate(model);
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
  const marked = { ...edit, model: withWallHeight(before, markGivenLengths(before, edit.model)) };
  const loaded = unlessRefused(marked, () => andThen(marked, (model) => withHallLoads(before, model)));
  const trued = andThen(loaded, (model) => withTrueInputs(before, model));
  return unlessRefused(trued, () => withFreshClimate(before, trued));
}
