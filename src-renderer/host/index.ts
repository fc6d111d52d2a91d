export { readPicked } from './browser';
export { host } from './host';
