export { describeImperfections, imperfectionSets, swayAngle, type ImperfectionSet } from './5.4.4-imperfections';
export { SecondOrderEffects, type Collapse } from './5.4.4-second-order-effects';
export { bending, compressionBending, NO_TORQUE, shear, tensionBending, torsion } from './6.1-cross-section';
export { bearingRules, bearingsByNode } from './6.1.5-bearing';
export {
  addedCompression,
  bucklingInPlane,
  bucklingOutOfPlane,
  eigenvalueLoad,
  inPlaneInertia,
  inPlaneLength,
  inPlaneSlenderness,
  sectionFor,
  shearFlexibility,
  UNHELD,
  weakAxisLength,
  weakAxisLoad,
  weakAxisSection,
} from './6.3.2-flexural-buckling';
export { lateralLength, type LateralLength } from './6.3.3-effective-length';
export {
  formulaStress,
  lateralFactorAt,
  lateralTorsional,
  lateralTorsionalCompression,
} from './6.3.3-lateral-torsional';
export { taperedRules } from './6.4-tapered';
export { taperedKnees, taperSlope } from './6.4.3-apex-zones';
export { DEFLECTION_CHECKS, DeflectionChecker } from './7.2-deflections';
export { thinWebbedRules } from './9.1.1-thin-webbed';
export { holdDemands } from './9.2.5-holds';
export { forceOnJoints, restraintForces, restraintStiffnessRules } from './9.2.5-restraints';
export { factorOnCurve, remembered, slendernessOf } from './buckling-curve';
export { bucklingFactor, lateralBucklingFactor, relativeSlenderness } from './formulae';
export { MaterialFactors, straightness } from './material-factors';
export {
  bendingRatio,
  bendingStrength,
  compressionRatio,
  designFactor,
  weakBendingRatio,
  weakBendingStrength,
} from './stresses';
