export { exportDxf } from './dxf-export';
export { DEFAULT_TOLERANCE, importDxf, type DxfOptions } from './dxf-import';
export { readDxf, type DxfDrawing } from './dxf-read';
export {
  IMPORT_KINDS,
  isDrawing,
  isImportable,
  LENGTH_UNITS,
  summary,
  type Imported,
  type LengthUnit,
  type MemberDefaults,
} from './imported';
export { jsonSchema } from './json-schema';
export { Unanswered } from './questions';
export { importTables, type TableOptions } from './table-import';
export { parseNumber, parseTable, writeCsv, writeTabs } from './table-text';
export { isWorkbook, readWorkbook, type Sheet } from './workbook';
export { describePlane, exportSaf, importSaf, isSaf, safPlanes, type SafImported, type SafOptions } from './saf';
