export { amplification, bowedMoment, inPlaneInteraction, outOfPlaneInteraction } from './hassan-2019/formulae';
export { bowShare, initialBow, inPlaneLoad, secondOrderComparisons } from './hassan-2019/second-order-comparisons';
export { flexuralTorsionalLoad, flexuralTorsionalStress, torsionalLoad } from './hassan-2021/formulae';
export { approximations, flexuralTorsional, formulaLoad, pureTorsionLoad, torsional } from './hassan-2021/twisting';
export { criticalStressWithShear, shearInfluence, southwellReading, strainReading } from './sliwka-2016/formulae';
export { shearCorrection, shearFlexibility, webColumnRules } from './sliwka-2016/shear-in-buckling';
export { columnCapacity, DEFAULT_LAW, fibresOf, stressLaw, type Column } from './theiler-2013/strain-based';
