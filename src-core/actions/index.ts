export { caseName } from './case-names';
export { combinationName } from './combination-names';
export { generateCombinations, tooManyCombinations } from './combinations';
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
export { frameOutline, notCovered, rounded, type Clad, type Outline } from './outline';
export {
  applyClimate,
  climateIsOutOfDate,
  climateWarnings,
  isGenerated,
  rivalCases,
  type Climate,
} from './snow-and-wind';
export { onPlan } from './snow';
export { INTERNAL_PRESSURES } from './wind-coefficients';
