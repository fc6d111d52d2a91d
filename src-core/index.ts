// The library. Each function that takes a model checks its form first, unless it came from parseModel.
import { generateCombinations as combinationsOf, applyClimate as withClimate } from './actions';
import type { AnalysisOptions, AnalysisResult } from './analysis/results';
import type { DesignResult } from './design';
import { exportSaf as toSaf, importSaf as fromSaf, readWorkbook, type SafImported, type SafOptions } from './exchange';
import {
  quantities as quantitiesOf,
  serialiseModel as textOf,
  validateModel,
  wellFormed,
  type Combination,
  type Model,
  type Quantities,
} from './model';
import { remedies as remediesFor, size as sized, type Remedy, type SizingProgress, type SizingResult } from './sizing';
import {
  strainBasedColumn as columnOf,
  frameOutOfPlaneShape as frameShape,
  outOfPlaneShape as memberShape,
  stabilityView as viewOf,
  type ColumnResult,
  type OutOfPlaneShape,
  type StabilityView,
} from './stability';
import { Study } from './study';
import {
  templateInputs as inputsOf,
  fromTemplate as made,
  updateTemplate as updated,
  type InputChanges,
  type TemplateInputs,
  type TemplateKind,
} from './templates';

export { AnalysisError, ModelError, type Problem } from './model';
export { parseModel } from './model';
export {
  amplification,
  bowedMoment,
  criticalStressWithShear,
  flexuralTorsionalLoad,
  flexuralTorsionalStress,
  inPlaneInteraction,
  outOfPlaneInteraction,
  shearInfluence,
  southwellReading,
  strainReading,
  torsionalLoad,
} from './codes/research';
export { bucklingFactor, lateralBucklingFactor, relativeSlenderness } from './codes/en1995';
export { eulerLoad } from './analysis/buckling';
export type { AnalysisOptions, AnalysisResult, Combination, DesignResult, Model };
export type { CombinationResult, Envelope, MemberResult, Warning } from './analysis/results';
export type {
  CheckResult,
  FireResistance,
  FireResult,
  HoldDemand,
  MemberCheck,
  MemberFire,
  ReinforcementDemand,
  Step,
} from './design';
export type { Load, LoadCase, Material, Member, ModelNode, Section, Support } from './model';
export type { ColumnResult, Curve, OutOfPlaneShape, StabilityView } from './stability';
export type { TemplateInputs, TemplateKind };
export type { SafImported, SafOptions };
export type { Quantities } from './model';
export type { Remedy, SizingProgress, SizingResult } from './sizing';

const studyOf = (model: Model): Study => new Study(wellFormed(model));

function valid(model: Model): Model {
  validateModel(wellFormed(model));
  return model;
}

/** Forces, reactions and displacements: what `kingpost analyse --json` prints. */
export const analyse = (model: Model, options?: AnalysisOptions): AnalysisResult => studyOf(model).analyse(options);

/** Every member's checks: what `kingpost check --json` prints. */
export const check = (model: Model): DesignResult => studyOf(model).check();

/** A member's utilisation by every stability method, with the curves to plot. */
export const stabilityView = (model: Model, member: string): StabilityView => viewOf(studyOf(model), member);

/** How a member buckles sideways; null if it does not. */
export const outOfPlaneShape = (model: Model, member: string): OutOfPlaneShape | null =>
  memberShape(studyOf(model), member);

/** How the whole frame buckles sideways; null if it does not. Joints that state no hold are forks, or else free. */
export const frameOutOfPlaneShape = (model: Model, assumed?: 'forks' | 'free'): OutOfPlaneShape | null =>
  frameShape(studyOf(model), assumed);

/** A member's capacity by Theiler, Frangi and Steiger (2013). The eccentricity is in mm. */
export const strainBasedColumn = (model: Model, member: string, eccentricity?: number): ColumnResult =>
  columnOf(wellFormed(model), member, eccentricity);

/** The lightest standard sections that pass. */
export const size = (model: Model, onProgress?: (progress: SizingProgress) => void): SizingResult =>
  sized(wellFormed(model), onProgress);

/** The smallest changes that make a failing member pass. */
export const remedies = (model: Model, member: string): Remedy[] => remediesFor(wellFormed(model), member);

export const quantities = (model: Model): Quantities => quantitiesOf(valid(model));

/** The combinations of EN 1990 for the model's load cases, whether or not it gives its own. */
export const generateCombinations = (model: Model): Combination[] => combinationsOf(valid(model));

/** A model with the snow and wind load cases of its `climate`. `replace` removes its other snow and wind cases. */
export const applyClimate = (model: Model, options?: { replace?: boolean }): { model: Model; notices: string[] } =>
  withClimate(valid(model), options);

/** The text of a model file. */
export const serialiseModel = (model: Model): string => textOf(wellFormed(model));

/** A new model from a template. Inputs that are left out take its defaults; null takes out an optional one. */
export const fromTemplate = <K extends TemplateKind>(kind: K, inputs?: InputChanges<TemplateInputs<K>>): Model =>
  made(kind, inputs);

/** The template that a model was made from, the inputs that are true of it, and how it departs from them; or null. */
export const templateInputs = (
  model: Model,
): { kind: string; inputs: Record<string, unknown>; departures: string[] } | null => inputsOf(valid(model)) ?? null;

/** The model with some of its template's inputs changed. The notices say what could not come along. */
export const updateTemplate = (model: Model, changes: Record<string, unknown>): { model: Model; notices: string[] } =>
  updated(valid(model), changes);

/** The frame in one plane of an .xlsx file in the Structural Analysis Format, and what was assumed or left out. */
export const importSaf = async (bytes: Uint8Array, options?: SafOptions): Promise<SafImported> =>
  fromSaf(await readWorkbook(bytes), options);

/** The bytes of such a file, and what was changed or left out. */
export const exportSaf = async (model: Model): Promise<{ bytes: Uint8Array; notes: string[] }> =>
  toSaf(wellFormed(model));
