export { remedies } from './remedies';
export type { Remedy, SizingProgress, SizingResult } from './results';
export { size } from './sizing';
export { STANDARD_SIZES } from './standard-sizes';
