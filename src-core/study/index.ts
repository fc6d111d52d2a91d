export { analyse, Study } from './study';
