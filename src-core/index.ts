// The library. Each function that takes a model checks its form first, unless it came from parseModel.
import * as combinations from './actions/combinations';
import * as climate from './actions/snow-and-wind';
import type { AnalysisOptions, AnalysisResult } from './analysis/results';
import type { DesignResult } from './checks/results';
import { wellFormed } from './model/parse';
import * as file from './model/serialise';
import type { Combination, Model } from './model/types';
import { validateModel } from './model/validate';
import * as column from './study/column';
import * as shape from './study/out-of-plane-shape';
import * as amounts from './study/quantities';
import * as remedy from './study/remedies';
import type * as results from './study/results';
import * as sizing from './study/sizing';
import * as stability from './study/stability-view';
import { Study } from './study/study';

export { AnalysisError, ModelError, type Problem } from './model/errors';
export { parseModel } from './model/parse';
export * from './study/formulae';
export type { AnalysisOptions, AnalysisResult, Combination, DesignResult, Model };
export type { CombinationResult, Envelope, MemberResult, Warning } from './analysis/results';
export type { CheckResult, HoldDemand, MemberCheck, Step } from './checks/results';
export type { Load, LoadCase, Material, Member, ModelNode, Section, Support } from './model/types';
export type * from './study/results';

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
export const stabilityView = (model: Model, member: string): results.StabilityView =>
  stability.stabilityView(studyOf(model), member);

/** How a member buckles sideways; null if it does not. */
export const outOfPlaneShape = (model: Model, member: string): results.OutOfPlaneShape | null =>
  shape.outOfPlaneShape(studyOf(model), member);

/** How the whole frame buckles sideways; null if it does not. Joints that state no hold are forks, or else free. */
export const frameOutOfPlaneShape = (model: Model, assumed?: 'forks' | 'free'): results.OutOfPlaneShape | null =>
  shape.frameOutOfPlaneShape(studyOf(model), assumed);

/** A member's capacity by Theiler, Frangi and Steiger (2013). The eccentricity is in mm. */
export const strainBasedColumn = (model: Model, member: string, eccentricity?: number): results.ColumnResult =>
  column.strainBasedColumn(wellFormed(model), member, eccentricity);

/** The lightest standard sections that pass. */
export const size = (model: Model, onProgress?: (progress: results.SizingProgress) => void): results.SizingResult =>
  sizing.size(wellFormed(model), onProgress);

/** The smallest changes that make a failing member pass. */
export const remedies = (model: Model, member: string): results.Remedy[] => remedy.remedies(wellFormed(model), member);

export const quantities = (model: Model): results.Quantities => amounts.quantities(valid(model));

/** The combinations of EN 1990 for the model's load cases, whether or not it gives its own. */
export const generateCombinations = (model: Model): Combination[] => combinations.generateCombinations(valid(model));

/** A model with the snow and wind load cases of its `climate`. `replace` removes its other snow and wind cases. */
export const applyClimate = (model: Model, options?: { replace?: boolean }): { model: Model; notices: string[] } =>
  climate.applyClimate(valid(model), options);

/** The text of a model file. */
export const serialiseModel = (model: Model): string => file.serialiseModel(wellFormed(model));
