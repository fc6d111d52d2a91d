export { exportAs, exportCanvas, exportDrawing, type PictureFormat } from './export';
export { openFile } from './open';
export { dropDraft, keepDrafts, restore } from './recovery';
export { save, saveAs } from './save';
export { documentName, fileStem, recentFiles, refreshRecent } from './source';
export { confirmDiscard } from './unsaved';
