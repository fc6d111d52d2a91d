export { hall3dFeature } from './feature';
