import { toolsFeature, viewFeature } from '../editor/panel';
import { dialogsFeature } from '../features/dialogs';
import { filesFeature } from '../features/files';
import { guidanceFeature } from '../features/guidance';
import { hall3dFeature } from '../features/hall3d';
import { importFeature } from '../features/import';
import { inspectorFeature } from '../features/inspector';
import { reportFeature } from '../features/report';
import { resultsFeature } from '../features/results';
import { tablesFeature } from '../features/tables';
import type { Feature } from '../state/commands';
import { startSolving } from '../state/solver';
import { shellFeature } from './feature';

/** They start in this order, and their commands follow it within a menu's group. */
export const FEATURES: Feature[] = [
  viewFeature,
  shellFeature,
  dialogsFeature,
  filesFeature,
  guidanceFeature,
  hall3dFeature,
  importFeature,
  inspectorFeature,
  reportFeature,
  resultsFeature,
  { start: startSolving },
  tablesFeature,
  toolsFeature,
];
