export { collapseIn } from './collapse';
export { Fire } from './fire-solutions';
export { naming, Solutions } from './solutions';
