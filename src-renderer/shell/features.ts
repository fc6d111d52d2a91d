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
import { DrawingPanel } from './DrawingPanel';
import { shellFeature } from './feature';

const drawingFeature: Feature = {
  panels: [{ id: 'drawing', label: 'Drawing', slot: 'main', order: 0, component: DrawingPanel }],
};

const solverFeature: Feature = { start: startSolving };

/** They start in this order, and their commands follow it within a menu's group. */
export const FEATURES: Feature[] = [
  drawingFeature,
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
  solverFeature,
  tablesFeature,
  toolsFeature,
];
