export { Guidance } from './Guidance';
export { StatusLine } from './StatusLine';
export { guidanceFeature } from './feature';
