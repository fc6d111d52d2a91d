export {
  arcFault,
  arcsOf,
  describeArc,
  extentOf,
  facetsOf,
  HIGHEST_RISE,
  placeOn,
  pointBeside,
  riseForRadius,
  riseOfPiece,
  turningPoints,
} from './arcs';
export { frameSpacingOf, isSpread, lineLoadOf, widthOf } from './area-loads';
export { centreLine, type CentreLine } from './centre-line';
export {
  cutAt,
  cutOutPlaces,
  describeCutOuts,
  hasCutOuts,
  holeName,
  holePlaces,
  MEMBER_ENDS,
  notchedEdge,
  notchName,
  notchPlaces,
  placeHoles,
  placeNotches,
  rodPositions,
  type Hole,
  type Notch,
  type PlacedHole,
  type PlacedNotch,
} from './cut-outs';
export { describeHold, describeSidewaysBuckling, HOLD_LABELS, HOLD_MEANINGS } from './describe-holds';
export { describeLoad, LOAD_LABELS } from './describe-loads';
export {
  describeCarriers,
  halvesOf,
  loadedPartsOf,
  loadOnPart,
  loadPatternOf,
  underPattern,
  type LoadedPart,
  type LoadPattern,
} from './patterns';
export { oppositeOf, senseNamed, SENSES, sensesFor, type Sense } from './describe-senses';
export { bottomSide, describeCombination, describeRestraint, describeSection, LIMIT_STATE_LABELS } from './describe';
export {
  AnalysisError,
  describeProblem,
  ModelError,
  unlessBuckled,
  type AnalysisFailure,
  type NodeMotion,
  type Problem,
} from './errors';
export {
  analysisSettings,
  axisBetween,
  breadthOf,
  byId,
  depthAt,
  END_TOLERANCE,
  IN_LINE,
  loadComponents,
  restraintPositions,
  SHORTEST_MEMBER,
  type Axis,
} from './geometry';
export { nodeHolds, type NodeHold } from './holds';
export { LIMITS, TOO_LARGE } from './limits';
export {
  fieldFor,
  LOAD_FIELDS,
  partOf,
  partsOf,
  sensesOf,
  storedValue,
  unitOfLoad,
  withPart,
  withSense,
  withSize,
  type LoadField,
} from './load-parts';
export { logoUrl, readLogo, type Logo } from './logo';
export {
  isSolid,
  isSteel,
  isTimber,
  resolveMaterial,
  standardMaterial,
  steelGradeOf,
  type Family,
  type MaterialProperties,
  type PanelGrade,
} from './materials';
export { annexValues, NATIONAL_LABELS, nationalValues, swedishSnowPsi, type NationalValues } from './national';
export { child, isRecord, placeOf, quote, suggestion } from './parse-place';
export { decodeText, lineAt, needsCodePage } from './parse-text';
export { parseForm, parseModel, wellFormed } from './parse';
export { quantities, type Quantities } from './quantities';
export { climateSchema, onePressure, pressureFault, pressureShape, type Pressure } from './schema-climate';
export { USUAL_DECK } from './schema-floors';
export { hallSchema } from './schema-hall';
export { areaLoad, dimension } from './schema-parts';
export { TEMPLATE_SHAPES } from './schema-templates';
export { modelSchema } from './schema';
export {
  isTapered,
  isThinWebbed,
  layerWidths,
  meanRatios,
  rectangle,
  sectionProperties,
  type SectionProperties,
  type ThinWebbed,
} from './sections';
export { serialiseModel } from './serialise';
export { findRolled, findThread, ROLLED_SIZES, THREADS } from './steel-catalogue';
export { findSteelGrade, STEEL_GRADES, steelStrengths, type SteelGrade } from './steel-grades';
export {
  cornerRadii,
  isSteelSection,
  isSteelShape,
  plasticModulus,
  rolledSize,
  steelSizes,
  type SteelSection,
  type SteelShape,
} from './steel-sections';
export { findStrengthClass, STRENGTH_CLASSES, type StrengthValues } from './strength-classes';
export type {
  Combination,
  Design,
  Direction,
  Duration,
  Edge,
  EdgeRestraint,
  Face,
  LateralHold,
  LimitState,
  Load,
  LoadCase,
  LoadOf,
  Material,
  Member,
  Model,
  ModelNode,
  Section,
  SpreadLoad,
  Support,
} from './types';
export { fromUnit, GRAVITY, toUnit, type Unit } from './units';
export { cutOutFaults } from './validate-cut-outs';
export { mayPassLimit, refusal } from './validate-problems';
export { validateAgainst, validateSchema } from './validate-schema';
export { steelMismatch } from './validate-steel';
export { validateLimits, validateModel, type IdPositions } from './validate';
export {
  DURATIONS,
  EDGES,
  FACES,
  FORMAT_VERSION,
  LATERAL_HOLDS,
  isStrength,
  LIMIT_STATES,
  PANEL_FAMILIES,
  PANEL_GRADES,
} from './vocabulary';
