export { DrawingPreview } from './DrawingPreview';
export { Shapes } from './Shapes';
export { currentDrawing } from './current';
export { focusDrawing } from './focus';
export {
  centreOf,
  isEditable,
  memberNear,
  nodeNear,
  pointAlong,
  REACH,
  regionAt,
  segmentsOf,
  traceOf,
  type MemberHit,
  type Segment,
} from './hit';
export { activeLoadCase, captionOf, DIAGRAMS, modeIndex, paletteOf, sceneOf, shownCombination } from './scene';
export { setOrder, showCriticalMode, showDiagram, showSource } from './show';
export { sourceGroups, sourceName, type SourceEntry } from './sources';
export {
  fit,
  getView,
  gridStep,
  panBy,
  resize,
  reveal,
  roundStep,
  startFollowing,
  useView,
  zoomBy,
  zoomToSelection,
} from './view';
