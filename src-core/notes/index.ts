export { assumptionsOf } from './assumptions';
export { lateralWarnings } from './lateral-warnings';
export { isSlip, slipWarnings } from './slip-warnings';
export { criticalLoadWarnings, designWarnings, modelWarnings } from './warnings';
