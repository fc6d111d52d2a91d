export { ON_ASSUMED_FORKS } from './assumed-forks';
export { checkDeflections } from './deflections';
export { FrameChecker } from './frame-checker';
export { MemberChecker } from './member-checker';
