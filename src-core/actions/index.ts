export { caseName } from './case-names';
export { climateFigures, type Climate, type ClimateFigures } from './climate-figures';
export { combinationName } from './combination-names';
export { generateCombinations, narrowedTo, tooManyCombinations } from './combinations';
export {
  actionOf,
  caseDuration,
  casePsi,
  combinationDuration,
  factorOf,
  lastingDesignPart,
  leadingCases,
  quasiPermanentPart,
  type CombinationDuration,
} from './load-cases';
export { eavesOf, type Outline } from './outline';
export { levelAt, notCovered } from './roof';
export { rounded } from './rounded';
export { applyClimate, climateIsOutOfDate, climateWarnings, isGenerated, rivalCases } from './snow-and-wind';
export { onPlan, type SnowCase } from './snow';
export { pieces } from './stretches';
export { INTERNAL_PRESSURES } from './wind-coefficients';
export type { Pattern } from './wind-zones';
export { signed, type Wind, type WindCase, type WindStretch } from './wind';
