export { ON_ASSUMED_FORKS } from './assumed-forks';
export { checkDeflections } from './deflections';
export { FireChecker } from './fire-checker';
export { fireResistances } from './fire-resistance';
export { FrameChecker, type DesignOptions } from './frame-checker';
export { MemberChecker, type Detail } from './member-checker';
export { neededHolds } from './needed-holds';
