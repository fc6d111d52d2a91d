export { charredModel, losesRestraints } from './charred-model';
export { effectiveDepth, protectionBy, type Board } from './charring';
export {
  asFireCheck,
  burntThrough,
  failsInFire,
  FIRE_RESISTANCE,
  governingInFire,
  isFireCheck,
  verdictInFire,
} from './fire-checks';
export { fireFactor, FireSituation } from './fire-situation';
export {
  centroidShift,
  describeExposure,
  exposedFaces,
  notCoveredInFire,
  residualOf,
  residualSteps,
  unconfirmedCharring,
  type Residual,
} from './residual-section';
export { uncheckedCutOuts } from './cut-outs';
