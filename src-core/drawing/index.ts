export { NEGLIGIBLE, resultText, UNITS } from './diagrams';
export { SAME_LINE } from './dimensions';
export { draw, drawFitted, fits, fitView, viewWithin } from './draw';
export { drawResidualSection } from './fire';
export { holdsOf } from './holds';
export { FONT_SIZE, textWidth } from './labels';
export { DARK, LIGHT, UTILISATION_BANDS, utilisationColour, type Palette } from './palette';
export { pathData } from './sheet';
export { drawSidewaysMode, modeAmplitude } from './sideways-mode';
export { shapeAttributes, toSvg } from './svg';
export type { Drawing, PathShape, Pen, Region, Scene, Shape, Subject, TextShape } from './types';
export {
  boxAround,
  clamp,
  distance,
  DOWN,
  LEFT,
  minus,
  RIGHT,
  scaled,
  step,
  toPixel,
  toWorld,
  turned,
  UP,
  visiblePart,
  type Box,
  type Pixel,
  type Size,
  type Viewport,
  type WorldPoint,
} from './view';
