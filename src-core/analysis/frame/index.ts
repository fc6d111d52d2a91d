export {
  acrossChain,
  alongChain,
  alongMember,
  edgeAcross,
  inLine,
  intoChains,
  isSupported,
  leaves,
  MemberChains,
  opposite,
  otherEnd,
  partAt,
  partsBetween,
  sectionAt,
  springAt,
  type ChainPart,
  type MemberChain,
} from './chains';
export {
  buildFrame,
  component,
  depthRatio,
  FrameMember,
  globalPair,
  indexOf,
  isPinEnded,
  memberPair,
  patternOf,
  taperCuts,
  type Frame,
} from './frame';
export {
  combineLoads,
  HEAD,
  layOut,
  LoadingBuilder,
  SEGMENT,
  segmentOffset,
  type Layout,
  type Loading,
} from './loading';
export { meanStiffness, rigidities, type Rigidity, type StiffnessBasis } from './stiffness';
export { Struts, type BucklingUnit } from './struts';
