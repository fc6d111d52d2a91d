// Loaded on demand, since the schema is not needed to show the first model.
export { parseForm, parseModel, serialiseModel } from '../../src-core/model';
