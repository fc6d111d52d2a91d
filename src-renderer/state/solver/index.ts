export { useStudy } from './client';
export { startRemedies, startSizing, type Job } from './jobs';
export { limitStateOf } from './request';
export { recalculate, startSolving } from './results';
export { useSlowWork } from './scheduler';
