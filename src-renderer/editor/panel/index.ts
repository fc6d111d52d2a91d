export { DrawingView } from './DrawingView';
export { ResultBar } from './ResultBar';
export { toolsFeature } from './tools-feature';
export { viewFeature } from './view-feature';
