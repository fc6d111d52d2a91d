export { inspectorFeature } from './feature';
