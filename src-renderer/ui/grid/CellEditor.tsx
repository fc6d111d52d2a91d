import { Popover } from 'radix-ui';
import { use, useId, useLayoutEffect, useRef, type KeyboardEvent } from 'react';
import { HistoryContext, historyKey } from '../controls';
import { heading, type Column } from './table';
import type { GridState } from './useGrid';

interface Props<Row> {
  grid: GridState<Row>;
  column: Column<Row>;
  /** Gives the focus back to the grid. */
  leave: () => void;
}

export function CellEditor<Row>({ grid, column, leave }: Props<Row>) {
  const id = useId();
  const { editing, cursor } = grid;
  const input = useRef<HTMLInputElement>(null);
  // After a refusal the value is back, ready to be typed over.
  useLayoutEffect(() => void (editing?.fault && input.current?.select()), [editing]);
  const history = use(HistoryContext);
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>) => {
    event.stopPropagation();
    const travel = historyKey(event);
    if (!travel && !['Escape', 'Enter', 'Tab'].includes(event.key)) return;
    event.preventDefault();
    if (travel || event.key === 'Escape') {
      grid.setEditing(null);
      // What was typed is the first thing to undo.
      if (travel && !grid.isTouched() && !editing?.fault) history[travel]();
    } else {
      if (!grid.finishEditing()) return;
      const step = event.shiftKey ? -1 : 1;
      const down = { ...cursor, row: Math.max(cursor.row + step, 0) };
      grid.moveTo(event.key === 'Enter' ? down : { ...cursor, column: cursor.column + step });
    }
    leave();
  };
  return (
    <Popover.Root open={Boolean(editing?.fault)}>
      <Popover.Anchor asChild>
        <input
          ref={input}
          autoFocus
          className="grid-editor"
          aria-label={heading(column)}
          aria-invalid={Boolean(editing?.fault)}
          autoComplete="off"
          spellCheck={false}
          list={column.choices && id}
          value={editing?.text}
          onChange={({ target }) => editing && grid.setEditing({ text: target.value, model: editing.model })}
          onKeyDown={onKeyDown}
          onPointerDown={(event) => event.stopPropagation()}
          onBlur={({ relatedTarget }) => relatedTarget?.role !== 'grid' && grid.finishEditing(true)}
        />
      </Popover.Anchor>
      <datalist id={id}>
        {column.choices?.map((choice) => (
          <option key={choice} value={choice} />
        ))}
      </datalist>
      <Popover.Portal>
        <Popover.Content
          className="grid-fault"
          role="alert"
          side="top"
          sideOffset={3}
          onOpenAutoFocus={keep}
          onCloseAutoFocus={keep}
        >
          {editing?.fault}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

const keep = (event: Event): void => event.preventDefault();
