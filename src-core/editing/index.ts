export { addMember, ensureNode } from './add';
export { bendMembers, riseWithRadius, tangentRises } from './bend';
export { copyItems, pasteItems } from './clipboard';
export {
  cutOutsFromOtherEnd,
  cutOutsOnOtherEdge,
  mapNotches,
  toggleHoleAt,
  usualHole,
  usualNotch,
  withHoles,
  withNotch,
} from './cut-outs';
export { deleteItems } from './delete';
export {
  andThen,
  compact,
  distance,
  edited,
  mapLoads,
  memberLengths,
  named,
  sameValues,
  tidy,
  unlessEmpty,
  type Edit,
  type Items,
  type Point,
} from './edit';
export { DEFAULT_MATERIAL, DEFAULT_SECTION, emptyModel, missingParts, type MissingPart } from './empty';
export { setFrameSpacing } from './frame-spacing';
export { setHold, updateNodes } from './holds';
export { freeName, freshId, idsOf, idSource } from './ids';
export {
  addMaterial,
  addSection,
  deleteMaterial,
  deleteSection,
  materialUsers,
  NEW_MATERIALS,
  reshaped,
  sectionUsers,
} from './library';
export { spreadAs } from './line-loads';
export {
  addLoad,
  addLoadCase,
  addLoads,
  changeLoads,
  copyLoadCase,
  deleteLoadCases,
  deleteLoads,
  loadAt,
  moveLoads,
  startingLoad,
  updateLoad,
  updateLoadCase,
  type LoadRef,
} from './loads';
export { mergeNodes } from './merge';
export { withLoadedParts } from './loaded-parts';
export { mirrorItems } from './mirror';
export { moveNodes, nodesOf, setMemberLength, translate } from './move';
export { NodeIndex } from './node-index';
export {
  replaceSupports,
  setMemberEnd,
  setRestraint,
  setSupport,
  SUPPORT_KINDS,
  supportKind,
  toggleRestraintAt,
  type SupportFields,
  type SupportKind,
} from './properties';
export { nameFault, rename, type Named } from './rename';
export { placedAt } from './restraints';
export { reverseMembers, swapFaces } from './reverse';
export { depthKeys, isSizable, locksOf, sizeOf, withLocks, type Sizable, type SizeKey } from './sections';
export { markGivenLengths } from './slips/given-lengths';
export { SLIP_KINDS, type Slip } from './slips/slip';
export { findSlips, fixSlip } from './slips/slips';
export { splitMember } from './split';
export { USUAL_GRADE, withSuitedMaterials } from './steel';
