export { expandPatterns } from './patterns';
