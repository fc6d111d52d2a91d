import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { useEffect, useEffectEvent, useId, useRef, type PointerEvent, type ReactNode } from 'react';
import { useStore } from '../../state/store';
import { Formula } from '../controls';
import { CellEditor } from './CellEditor';
import { keysOf } from './link';
import type { Cell } from './paste';
import { cellText, type Table } from './table';
import { HEADER, useGrid, type GridState } from './useGrid';
import './grid.css';

const ROW_HEIGHT = 23;

interface Props<Row> {
  table: Table<Row>;
  stale?: boolean;
  tools?: (grid: GridState<Row>) => ReactNode;
}

/** A table that draws only the rows in view. */
export function Grid<Row>({ table, stale, tools }: Props<Row>) {
  const { columns, link } = table;
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const grid = useGrid(table, reveal);
  const { rows, cursor, sorting } = grid;
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => element.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    scrollMargin: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    // The cursor's row stays, or scrolling would end an edit and leave a screen reader nowhere.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), Math.max(cursor.row, 0)])].sort((a, b) => a - b),
  });

  function reveal({ row, column }: Cell) {
    if (row !== HEADER) virtual.scrollToIndex(row);
    const view = element.current;
    const left = columns.slice(0, column).reduce((sum, { width }) => sum + width, 0);
    if (view)
      view.scrollLeft = Math.min(left, Math.max(view.scrollLeft, left + columns[column].width - view.clientWidth));
  }

  const selection = useStore((state) => state.selection);
  const selected = new Set(keysOf(selection));
  const isSelected = (row: Row) => link !== undefined && keysOf(link(row)).some((key) => selected.has(key));
  const followSelection = useEffectEvent(() => {
    const first =
      selected.size > 0 && !element.current?.contains(document.activeElement) ? rows.findIndex(isSelected) : -1;
    if (first < 0) return;
    grid.follow(first);
    virtual.scrollToIndex(first);
  });
  useEffect(() => followSelection(), [selection]);

  const cellId = ({ row, column }: Cell) => `${id}${row}:${column}`;
  const cellProps = (cell: Cell) => ({
    id: cellId(cell),
    style: { width: columns[cell.column].width },
    'data-numeric': columns[cell.column].numeric,
    'data-cursor': (cell.row === cursor.row && cell.column === cursor.column) || undefined,
  });
  const press = (event: PointerEvent, cell: Cell) => {
    if (event.button !== 0) return;
    if (!grid.finishEditing(true)) return;
    grid.moveTo(cell, event.shiftKey);
    if (!event.shiftKey) table.open?.(rows[cell.row]);
  };
  const dragOver = (event: PointerEvent, cell: Cell) => {
    if (event.buttons === 1 && document.activeElement === element.current) grid.moveTo(cell, true);
  };

  return (
    <>
      {tools?.(grid)}
      <div
        ref={element}
        className="grid"
        role="grid"
        tabIndex={0}
        aria-label={table.name}
        aria-rowcount={rows.length + 1}
        aria-readonly={!table.input}
        aria-multiselectable={Boolean(link)}
        aria-activedescendant={cellId(cursor)}
        {...grid.handlers}
      >
        <div className="grid-row grid-header" role="row" aria-rowindex={1}>
          {columns.map(({ label, unit }, column) => {
            const order = sorting?.column !== column ? undefined : sorting.descending ? 'descending' : 'ascending';
            const Arrow = order === 'descending' ? ChevronDown : ChevronUp;
            return (
              <div
                key={column}
                role="columnheader"
                aria-sort={order}
                onClick={() => grid.sortBy(column)}
                {...cellProps({ row: HEADER, column })}
              >
                {order && <Arrow size={11} aria-hidden />}
                <Formula text={label} />
                {unit && <span className="muted"> ({unit})</span>}
              </div>
            );
          })}
        </div>
        <div
          className={stale ? 'grid-body stale' : 'grid-body'}
          role="rowgroup"
          style={{ height: virtual.getTotalSize() }}
        >
          {virtual.getVirtualItems().map(({ index: row }) => (
            <div
              key={row}
              className="grid-row"
              role="row"
              aria-rowindex={row + 2}
              aria-selected={link && isSelected(rows[row])}
              style={{ top: row * ROW_HEIGHT }}
            >
              {columns.map((column, c) => {
                const cell = { row, column: c };
                const props = cellProps(cell);
                const text = cellText(column, rows[row]);
                return (
                  <div
                    key={c}
                    role="gridcell"
                    title={!column.render && text.length * 6.5 > column.width ? text : undefined}
                    aria-readonly={table.input && !column.set}
                    data-range={grid.inRange(cell) || undefined}
                    onPointerDown={(event) => press(event, cell)}
                    onPointerEnter={(event) => dragOver(event, cell)}
                    onDoubleClick={() => grid.editing ?? grid.startEditing()}
                    {...props}
                  >
                    {grid.editing && props['data-cursor'] ? (
                      <CellEditor grid={grid} column={column} leave={() => element.current?.focus()} />
                    ) : (
                      (column.render?.(rows[row]) ?? text)
                    )}
                  </div>
                );
              })}
            </div>
          ))}
        </div>
      </div>
      {rows.length === 0 && <p className="empty grid-empty">{table.empty}</p>}
    </>
  );
}
