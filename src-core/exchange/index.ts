export { exportDxf } from './dxf-export';
export { DEFAULT_TOLERANCE, importDxf, type DxfOptions } from './dxf-import';
export { readDxf, type DxfDrawing } from './dxf-read';
export { isDrawing, LENGTH_UNITS, summary, type Imported, type LengthUnit, type MemberDefaults } from './imported';
export { jsonSchema } from './json-schema';
export { importTables, type TableOptions } from './table-import';
export { parseNumber, parseTable, writeCsv, writeTabs } from './table-text';
export { isWorkbook, readWorkbook, type Sheet } from './workbook';
