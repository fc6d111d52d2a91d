export { traceArc } from './arc-element';
export { Assembly } from './assembly';
export type { Crookedness } from './beam-series';
export { Diagram, superposeDeflections, type Side, type Stretch } from './diagram';
export { ElementTable } from './element-table';
export { formElement, reloadElement } from './element';
export { Deformations, EndForces } from './member-vectors';
export { meanOverDepth, type AssumedState, type ElasticMembers } from './pieces';
export { traceElement, type SolvedElements } from './trace';
