export { ON_ASSUMED_FORKS } from './assumed-forks';
export { FrameChecker } from './frame-checker';
export { MemberChecker } from './member-checker';
