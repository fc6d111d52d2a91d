export { Bracing, type Gap } from './bracing';
export { DesignChain, type Equivalent } from './design-chain';
export { DesignMember, type Place } from './design-member';
export { LoadedChain, LoadedMember, SectionForces, type SolvedCombination } from './loaded';
export { made, notMade, verdictOf } from './outcome';
export {
  STATUS_LABELS,
  type CheckResult,
  type CheckStatus,
  type DesignResult,
  type HoldDemand,
  type MemberCheck,
  type OutOfPlaneFactors,
  type RestraintDemand,
  type Step,
  type Verdict,
} from './results';
export { NO_BENDING, NO_COMPRESSION, type Heading, type Obstacle, type Outcome, type Rule } from './rule';
export { Finding, searchAlong } from './search-along';
export { Displaced, displacedIn, partOf, type Age, type Peak, type ServiceSituation } from './spans/displaced';
export { findSpans, type Span } from './spans/spans';
export type { Term } from './terms';
export type { TransverseLoads } from './transverse-loads';
export { WrittenSteps } from './written-steps';
