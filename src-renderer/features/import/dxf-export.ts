// Loaded on demand, since few jobs need it.
export { exportDxf } from '../../../src-core/exchange';
