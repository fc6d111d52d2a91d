export { exportSaf } from './export';
export { describePlane, importSaf, safPlanes, type SafImported, type SafOptions } from './import';
export { isSaf } from './sheets';
