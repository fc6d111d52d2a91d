import type { ReactNode } from 'react';
import type { Edit } from '../../../src-core/editing';
import type { Model } from '../../../src-core/model';
import { fixed, NO_VALUE } from '../../../src-core/text';
import type { Selection } from '../../state/store';
import { quantityText } from '../fields';

export type Value = string | number | null;

export interface Column<Row> {
  /** `_` starts a subscript. */
  label: string;
  unit?: string;
  /** In px. */
  width: number;
  numeric?: boolean;
  /** For a result; an input is shown as it was typed. */
  decimals?: number;
  value: (row: Row) => Value;
  render?: (row: Row) => ReactNode;
  /** The row with this cell's text put in. Throws a CellError for text that makes no sense. */
  set?: (row: Row, text: string) => Row;
  /** Words to offer while typing. */
  choices?: readonly string[];
}

export type FixedColumn<Row> = Omit<Column<Row>, 'set'>;

export class CellError extends Error {}

/** A row before and after; there is none before for a row that is added. */
export type Change<Row> = [before: Row | undefined, after: Row];

export interface Table<Row> {
  name: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  /** What to say when there are no rows. */
  empty: string;
  /** What a row stands for in the drawing. */
  link?: (row: Row) => Partial<Selection>;
  /** On a click, or Enter. */
  open?: (row: Row) => void;
  input?: {
    /** Whether the first column is a name, by which pasted rows find their place. */
    named: boolean;
    /** Gives a row to start from, another at each call. */
    fresh: (model: Model) => () => Row;
    save: (model: Model, changes: Change<Row>[]) => Edit;
    remove: (model: Model, rows: Row[]) => Edit;
    /** Adds a row where there is a sensible one to add. */
    add?: (model: Model) => Edit & { select?: Partial<Selection> };
  };
}

export const heading = ({ label, unit }: Pick<Column<unknown>, 'label' | 'unit'>): string =>
  label.replaceAll('_', '') + (unit ? ` (${unit})` : '');

export function cellText<Row>({ value, decimals }: Column<Row>, row: Row): string {
  const cell = value(row);
  if (typeof cell !== 'number') return cell ?? (decimals === undefined ? '' : NO_VALUE);
  return decimals === undefined ? quantityText(cell).replace(/^-/, '−') : fixed(cell, decimals);
}

/** Results go out with two decimals more than they show, and inputs in full. */
export function exported<Row>({ value, decimals }: Column<Row>, row: Row): Value {
  const cell = value(row);
  return typeof cell === 'number' && decimals !== undefined ? Number(cell.toFixed(decimals + 2)) + 0 : cell;
}

export const withHeadings = <Row>(columns: Column<Row>[], rows: readonly Row[]): Value[][] => [
  columns.map(heading),
  ...rows.map((row) => columns.map((column) => exported(column, row))),
];

const collator = new Intl.Collator('en-GB', { numeric: true });

export interface Sorting {
  column: number;
  descending: boolean;
}

/** Empty cells come last either way, and N2 before N10. */
export function sorted<Row>({ rows, columns }: Table<Row>, sorting: Sorting | null): readonly Row[] {
  const column = sorting && columns.at(sorting.column);
  if (!column) return rows;
  const sign = sorting.descending ? -1 : 1;
  const compare = (a: Value, b: Value): number => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)));
  };
  const keyed = rows.map((row) => ({ row, key: column.value(row) }));
  return keyed.sort((a, b) => compare(a.key, b.key)).map(({ row }) => row);
}
