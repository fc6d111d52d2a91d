export { Study } from './study';
