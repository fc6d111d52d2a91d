export { ARC_LOAD } from './arc-loads';
export {
  acrossChain,
  alongChain,
  alongMember,
  cosOfTurn,
  edgeAcross,
  hasCurve,
  inLine,
  intoChains,
  isSupported,
  leaves,
  MemberChains,
  opposite,
  otherEnd,
  partAt,
  partsBetween,
  riseFrom,
  runFrom,
  sinOfTurn,
  springAt,
  type ChainPart,
  type MemberChain,
} from './chains';
export {
  buildFrame,
  component,
  endAt,
  FrameMember,
  globalPair,
  indexOf,
  isPinEnded,
  memberPair,
  patternOf,
  sectionAt,
  tangentAtNode,
  type Frame,
} from './frame';
export { cosBetween, sinBetween, type UnitVector } from './geometry';
export {
  arcLoadOffset,
  combineLoads,
  lengthOf,
  HEAD,
  headLoad,
  layOut,
  LoadingBuilder,
  SEGMENT,
  segmentOffset,
  type Layout,
  type Loading,
} from './loading';
export { meanStiffness, rigidities, type Rigidity, type StiffnessBasis } from './stiffness';
export { isCurved, Struts, type BucklingUnit } from './struts';
