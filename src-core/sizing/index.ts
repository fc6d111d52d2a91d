export { remedies } from './remedies';
export type { Remedy, SizingProgress, SizingResult } from './results';
export { DEFAULT_SIZING_RULES, describeLimits } from './rules';
export { size } from './sizing';
export { listFor, STANDARD_SIZES } from './standard-sizes';
