export { Assembly } from './assembly';
export { Carried, carry, deflectionSeries, momentSeries, type Crookedness } from './beam-series';
export { blockStarts } from './bending';
export { Diagram, stretchOf, superposeDeflections, trimmed, type Side, type Stretch } from './diagram';
export {
  ELEMENT,
  formElement,
  innerRotations,
  prepare,
  reloadElement,
  stressing,
  type Beams,
  type Conditions,
} from './element';
export { meanOverDepth } from './pieces';
