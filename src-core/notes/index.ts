export { allowanceWarnings, FIRST_ORDER_ALLOWANCE } from './allowance-warning';
export { assumptionsOf } from './assumptions';
export { bearingWarnings, unstatedBearings } from './bearing-notes';
export { combinationWarnings, DEPARTING_COMBINATIONS } from './combination-warnings';
export { lateralWarnings } from './lateral-warnings';
export { isSlip, slipWarnings } from './slip-warnings';
export { criticalLoadWarnings, designWarnings, modelWarnings } from './warnings';
export { fireAssumptions, fireWarnings, HOLDS_IN_FIRE, nothingLeft } from './fire-notes';
export { floorWarnings } from './floor-notes';
