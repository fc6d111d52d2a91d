export { resultsFeature } from './feature';
