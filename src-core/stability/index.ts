export { strainBasedColumn } from './column';
export { frameOutOfPlaneShape, outOfPlaneShape } from './out-of-plane-shape';
export type { ColumnResult, Curve, OutOfPlaneShape, StabilityView } from './results';
export { stabilityView } from './stability-view';
