export { reportFeature } from './feature';
