export { allowanceWarnings, FIRST_ORDER_ALLOWANCE } from './allowance-warning';
export { assumptionsOf } from './assumptions';
export { idleBearingWarnings, unstatedBearings } from './bearing-notes';
export { combinationWarnings, DEPARTING_COMBINATIONS } from './combination-warnings';
export { lateralWarnings } from './lateral-warnings';
export { isSlip, slipWarnings } from './slip-warnings';
export { criticalLoadWarnings, designWarnings, modelWarnings } from './warnings';
export { fireAssumptions, fireWarnings, nothingLeft } from './fire-notes';
