import { Popover } from 'radix-ui';
import { useId, type KeyboardEvent } from 'react';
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
  const onKeyDown = (event: KeyboardEvent) => {
    event.stopPropagation();
    const step = event.shiftKey ? -1 : 1;
    if (event.key === 'Escape') grid.setEditing(null);
    else if (event.key !== 'Enter' && event.key !== 'Tab') return;
    event.preventDefault();
    if (event.key !== 'Escape') {
      if (!grid.finishEditing()) return;
      const down = { ...cursor, row: Math.max(cursor.row + step, 0) };
      grid.moveTo(event.key === 'Enter' ? down : { ...cursor, column: cursor.column + step });
    }
    leave();
  };
  return (
    <Popover.Root open={Boolean(editing?.fault)}>
      <Popover.Anchor asChild>
        <input
          autoFocus
          className="grid-editor"
          aria-label={heading(column)}
          aria-invalid={Boolean(editing?.fault)}
          autoComplete="off"
          spellCheck={false}
          list={column.choices && id}
          value={editing?.text}
          onChange={({ target }) => grid.setEditing({ text: target.value })}
          onKeyDown={onKeyDown}
          onPointerDown={(event) => event.stopPropagation()}
          onBlur={({ relatedTarget }) => relatedTarget?.role !== 'grid' && grid.finishEditing()}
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
