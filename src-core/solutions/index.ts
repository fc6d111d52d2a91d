export { collapseIn } from './collapse';
export { naming, Solutions, type Variant } from './solutions';
