export { archesOf } from './5.4.4-arches';
export { describeImperfections, imperfectionSets, swayAngle, type ImperfectionSet } from './5.4.4-imperfections';
export { excessAllowed, SECOND_ORDER_EFFECTS, SecondOrderEffects, type Collapse } from './5.4.4-second-order-effects';
export { bending, compressionBending, shear, shearTorsionRules, tensionBending, torsion } from './6.1-cross-section';
export { bearingRules } from './6.1.5-bearing';
export { beamsAndPosts } from './beams-and-posts';
export { bearingsByNode, jointSeats, sharedSeats, type SharedSeat } from './6.1.5-seats';
export { shearRule } from './6.1.7-shear-near-supports';
export {
  addedCompression,
  bucklingInPlane,
  bucklingOutOfPlane,
  eigenvalueLoad,
  hasBoundedLength,
  inPlaneFactor,
  inPlaneInertia,
  inPlaneLength,
  inPlaneMethod,
  sectionFor,
  UNHELD,
  weakAxisLength,
  weakAxisLoad,
  weakAxisSection,
  writeMeanDepth,
} from './6.3.2-flexural-buckling';
export {
  formulaStress,
  lateralFactorAt,
  lateralTorsional,
  lateralTorsionalCompression,
} from './6.3.3-lateral-torsional';
export { taperedRules } from './6.4-tapered';
export { taperedKnees, taperSlope } from './6.4.3-apex-zones';
export { bendRatio, curveFactor, isLaminated, lamellaFactor, radiusOf, THICKEST_LAMELLA } from './6.4.3-curve-factors';
export { curvedRules, TIGHTEST_CURVE } from './6.4.3-curved';
export { DeflectionChecker } from './7.2-deflection-checker';
export { DEFLECTION_CHECKS } from './7.2-deflections';
export { floorChecks, floorNotChecked } from './7.3-floors';
export { thinWebbedRules } from './9.1.1-thin-webbed';
export { holdDemands } from './9.2.5-holds';
export { forceOnJoints, restraintDemand, restraintForces, restraintStiffnessRules } from './9.2.5-restraints';
export { columnCreep, factorOnCurve, slendernessOf } from './buckling-curve';
export { bucklingFactor, lateralBucklingFactor, relativeSlenderness } from './formulae';
export { notchReach, notchRules } from './6.5-notches';
export { CROSS_GRAIN_CHECKS, crossGrainDemands, reinforced } from './cross-grain-reinforcement';
export { brokenLimit, isSmallHole, neighboursOf } from './hole-limits';
export { holeRules } from './holes';
export { reinforcementDemands } from './reinforcement';
export { redistribution, straightness } from './material-factors';
export { panelGrade, PersistentSituation } from './persistent-situation';
export { premisesOf } from './premises';
export {
  bendingRatio,
  bendingStrength,
  compressionRatio,
  designFactor,
  weakBendingRatio,
  weakBendingStrength,
} from './stresses';
export { WebbedSection } from './webbed-section';
