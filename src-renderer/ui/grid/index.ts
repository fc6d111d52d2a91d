export { Grid } from './Grid';
export { CellError, withHeadings, type Change, type Column, type FixedColumn, type Table } from './table';
export type { GridState } from './useGrid';
