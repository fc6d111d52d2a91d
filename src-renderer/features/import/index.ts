export { importFeature } from './feature';
