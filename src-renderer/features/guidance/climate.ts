// Loaded on demand, since the snow and wind rules are not needed to show the first model.
export { applyClimate } from '../../../src-core/actions';
