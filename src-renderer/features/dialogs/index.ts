export { dialogsFeature } from './feature';
