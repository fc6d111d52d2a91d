export { joistOf, type Joist, type JoistSpan } from './joist';
export type { Station } from './stations';
export { Vibrations } from './vibrations';
