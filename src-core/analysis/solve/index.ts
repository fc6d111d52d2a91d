export { EnvelopeBuilder } from './envelope';
export { IMPERFECTION_SLOPE, leaningStates } from './leaning';
export { underHorizontalLoads, underLoadsAt } from './part-loads';
export { shortenedStates } from './shortening';
export { QUANTITIES, reactionsOf, stateResult, type StationChoice } from './state-results';
export { State } from './state';
export { Skeleton, Structure } from './structure';
