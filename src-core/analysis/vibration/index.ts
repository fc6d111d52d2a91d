export { joistOf, type Joist, type JoistSpan, type Yielding } from './joist';
export type { Station } from './stations';
export { Vibrations } from './vibrations';
