import { useMemo, useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import { parseTable, writeTabs } from '../../../src-core/exchange';
import { ModelError, type Model } from '../../../src-core/model';
import { getState, notify, select, useStore } from '../../state/store';
import { commit, type Fault } from '../fields';
import { mergeSelections } from './link';
import { pasted, type Cell } from './paste';
import { CellError, cellText, exported, sorted, withHeadings, type Sorting, type Table } from './table';

/** The row of the headings. */
export const HEADER = -1;
const PAGE = 8;

interface Editing {
  text: string;
  fault?: Fault;
  /** The model that the edit began on. */
  model: Model;
}

/** A grid's cursor, range, sorting and editing, worked as in a spreadsheet. */
export function useGrid<Row>(table: Table<Row>, reveal: (cell: Cell) => void) {
  const { columns, input, link, name } = table;
  const [sorting, setSorting] = useState<Sorting | null>(null);
  const [ends, setEnds] = useState<[Cell, Cell]>([
    { row: 0, column: 0 },
    { row: 0, column: 0 },
  ]);
  const [editing, setEditing] = useState<Editing | null>(null);
  // An edit gives way when the model changes by other means, such as undo.
  if (useStore(({ model }) => editing !== null && editing.model !== model)) setEditing(null);
  const rows = useMemo(() => sorted(table, sorting), [table, sorting]);

  const inside = ({ row, column }: Cell): Cell => ({
    row: Math.min(Math.max(row, HEADER), rows.length - 1),
    column: Math.min(Math.max(column, 0), columns.length - 1),
  });
  const [anchor, cursor] = ends.map(inside);
  const span = (key: keyof Cell, a = anchor, b = cursor): [number, number] => [
    Math.max(Math.min(a[key], b[key]), 0),
    Math.max(a[key], b[key]) + 1,
  ];

  function moveTo(to: Cell, extend = false) {
    const next = inside(to);
    const from = extend ? anchor : next;
    setEnds([from, next]);
    reveal(next);
    if (link && next.row !== HEADER) select(mergeSelections(rows.slice(...span('row', from, next)).map(link)));
  }

  const sortBy = (column: number) =>
    setSorting(
      sorting?.column !== column
        ? { column, descending: false }
        : sorting.descending
          ? null
          : { column, descending: true },
    );

  function put(at: Cell, cells: () => string[][], placed: boolean): Fault {
    if (!input) return undefined;
    try {
      const changes = pasted(table, rows, at, cells(), getState().model);
      return commit(`edit ${name.toLowerCase()}`, (model) => input.save(model, changes), { placed });
    } catch (error) {
      if (error instanceof CellError || error instanceof ModelError) return error.message;
      throw error;
    }
  }

  function startEditing(text?: string): boolean {
    const column = columns[cursor.column];
    if (!input || !column.set || cursor.row === HEADER) return false;
    setEditing({ text: text ?? cellText(column, rows[cursor.row]), model: getState().model });
    return true;
  }

  const isTouched = (): boolean =>
    editing !== null && editing.text !== cellText(columns[cursor.column], rows[cursor.row]);

  /** Whether the text was taken. What is refused gives way to the value; the editor stays open unless it is being left. */
  function finishEditing(leaving = false): boolean {
    if (!editing) return true;
    const fault = isTouched() ? put(cursor, () => [[editing.text.trim()]], false) : undefined;
    const text = cellText(columns[cursor.column], rows[cursor.row]);
    setEditing(fault && !leaving ? { ...editing, text, fault } : null);
    if (fault && leaving) notify(`The cell was not changed. ${fault}`, 'error');
    return !fault;
  }

  function removeRows() {
    const chosen = rows.slice(...span('row'));
    const fault =
      input && commit(`delete ${name.toLowerCase()}`, (model) => input.remove(model, chosen), { select: {} });
    if (fault) notify(fault, 'error');
  }

  function clearCells() {
    const [[top, bottom], [left, right]] = [span('row'), span('column')];
    const blanks = () => Array.from({ length: bottom - top }, () => Array<string>(right - left).fill(''));
    const fault = put({ row: top, column: left }, blanks, false);
    if (fault) notify(fault, 'error');
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey } = event;
    const mod = event.ctrlKey || event.metaKey;
    const { row, column } = cursor;
    const last = { row: rows.length - 1, column: columns.length - 1 };
    const moves: Partial<Record<string, Cell>> = {
      ArrowUp: { row: mod ? 0 : row - 1, column },
      ArrowDown: { row: mod ? last.row : row + 1, column },
      ArrowLeft: { row, column: mod ? 0 : column - 1 },
      ArrowRight: { row, column: mod ? last.column : column + 1 },
      PageUp: { row: Math.max(row - PAGE, 0), column },
      PageDown: { row: row + PAGE, column },
      Home: { row: mod ? 0 : row, column: 0 },
      End: { row: mod ? last.row : row, column: last.column },
    };
    const move = moves[key];
    // The browser's own copy and paste events follow these keys.
    if (mod && /^[cvx]$/i.test(key)) return event.stopPropagation();
    if (move) moveTo(move, shiftKey);
    else if (mod && key.toLowerCase() === 'a') {
      setEnds([last, { row: 0, column: 0 }]);
      if (link) select(mergeSelections(rows.map(link)));
    } else if (row === HEADER && (key === 'Enter' || key === ' ')) sortBy(column);
    else if (key === 'Enter' || key === 'F2') {
      if (!startEditing() && row !== HEADER) {
        moveTo(cursor);
        table.open?.(rows[row]);
      }
    } else if (key === 'Delete') (span('column')[0] === 0 ? removeRows : clearCells)();
    else if (key === 'Backspace') startEditing('');
    else if (key.length !== 1 || mod || !startEditing(key)) return;
    event.preventDefault();
  }

  function onCopy(event: ClipboardEvent) {
    if (editing) return;
    const [chosenRows, chosenColumns] = [rows.slice(...span('row')), columns.slice(...span('column'))];
    const whole = chosenRows.length === rows.length && chosenColumns.length === columns.length;
    const cells = whole ? withHeadings(columns, rows) : chosenRows.map((r) => chosenColumns.map((c) => exported(c, r)));
    event.clipboardData.setData('text/plain', writeTabs(cells));
    event.preventDefault();
    event.stopPropagation();
  }

  function onPaste(event: ClipboardEvent) {
    if (editing) return;
    event.preventDefault();
    event.stopPropagation();
    if (!input) return notify('This table holds results, which cannot be changed.');
    const [[top, bottom], [left]] = [span('row'), span('column')];
    // One value fills the selected rows.
    const filled = (cells: string[][]) =>
      cells.length === 1 && cells[0].length === 1 && bottom > top
        ? Array.from({ length: bottom - top }, () => cells[0])
        : cells;
    const fault = put(
      { row: top, column: left },
      () => filled(parseTable(event.clipboardData.getData('text/plain'))),
      true,
    );
    if (fault) notify(`Nothing was pasted. ${fault}`, 'error');
  }

  const inRange = (cell: Cell): boolean =>
    (['row', 'column'] as const).every((key) => cell[key] >= span(key)[0] && cell[key] < span(key)[1]);

  return {
    ...{ rows, sorting, sortBy, cursor, inRange, moveTo, removeRows },
    ...{ editing, setEditing, startEditing, finishEditing, isTouched },
    /** Puts the cursor on a row without changing the selection. */
    follow: (row: number) =>
      setEnds([
        { ...cursor, row },
        { ...cursor, row },
      ]),
    handlers: { onKeyDown, onCopy, onPaste },
  };
}

export type GridState<Row> = ReturnType<typeof useGrid<Row>>;
