export { Bracing, type Gap } from './bracing';
export { DesignChain, type Equivalent } from './design-chain';
export { DesignMember } from './design-member';
export {
  describeResidual,
  describeResistance,
  type FireResistance,
  type FireResult,
  type MemberFire,
} from './fire-results';
export { LoadedChain } from './loaded-chain';
export { LoadedMember, SectionForces } from './loaded-member';
export { made, notMade, summaryOf, verdictOf } from './outcome';
export {
  decisiveForks,
  STATUS_LABELS,
  type CheckResult,
  type CheckStatus,
  type DesignResult,
  type HoldDemand,
  type MemberCheck,
  type OutOfPlaneFactors,
  type ReinforcementDemand,
  type RestraintDemand,
  type SpanDeflection,
  type SpanDeflections,
  type Step,
  type Verdict,
  type Progress,
} from './results';
export { oncePerChain, oncePerGap, oncePerLoading, oncePerSection, oncePerZone, type Figure } from './reuse';
export { NO_BENDING, NO_COMPRESSION, NO_TORQUE, type Heading, type Obstacle, type Outcome, type Rule } from './rule';
export { Finding, searchAlong } from './search-along';
export type { DesignSituation, ShearCorrection } from './situation';
export type { Premise, SolvedCombination } from './solved-combination';
export { Displaced, displacedIn, partOf, type Age, type Peak, type ServiceSituation } from './spans/displaced';
export { findSpans, type Span } from './spans/spans';
export { symbolOf, type Term } from './terms';
export { WrittenSteps } from './written-steps';
export { transverseLoads, type TransverseLoads } from './transverse-loads';
