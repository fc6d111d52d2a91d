// Loaded on demand, since the schema is not needed to show the first model.
export { parseForm, parseModel } from '../../src-core/model';
export { serialiseModel } from '../../src-core/model';
