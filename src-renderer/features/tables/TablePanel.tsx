import { ClipboardCopy, Download, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { writeCsv, writeTabs } from '../../../src-core/exchange';
import { counted } from '../../../src-core/text';
import { host } from '../../host';
import { getState, messageOf, notify } from '../../state/store';
import { IconButton } from '../../ui/controls';
import { commitOrNotify } from '../../ui/fields';
import { Grid, withHeadings, type GridState, type Table } from '../../ui/grid';

const tellFailure = (error: unknown): void => notify(messageOf(error), 'error');

function Tools<Row>({ table, grid, stale }: { table: Table<Row>; grid: GridState<Row>; stale: boolean }) {
  const { name, columns, input } = table;
  const cells = () => withHeadings(columns, grid.rows);
  const none = grid.rows.length === 0;
  const copy = () =>
    navigator.clipboard
      .writeText(writeTabs(cells()))
      .then(() => notify(`Copied ${counted(grid.rows.length, 'row')}.`), tellFailure);
  const add = () => {
    const added = input?.add?.(getState().model);
    if (added) commitOrNotify('add a row', () => added, { select: added.select });
  };
  return (
    <>
      {input?.add && <IconButton icon={Plus} label="Add a row" onClick={add} />}
      {input && <IconButton icon={Trash2} label="Delete the rows" disabled={none} onClick={grid.removeRows} />}
      <IconButton icon={ClipboardCopy} label="Copy the table" disabled={none || stale} onClick={copy} />
      <IconButton
        icon={Download}
        label="Export the table as CSV"
        disabled={none || stale}
        onClick={() => host.exportFile(`${name}.csv`, writeCsv(cells())).catch(tellFailure)}
      />
    </>
  );
}

interface Props<Row> {
  table: Table<Row>;
  stale?: boolean;
  /** Choices of what the table shows. */
  children?: ReactNode;
}

/** A table in the bottom pane. Its tools stand in the bar of tabs, which leaves the little height to the rows. */
export function TablePanel<Row>({ table, stale = false, children }: Props<Row>) {
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const bar = panel?.closest('.tabs')?.querySelector('.tabs-bar');
  const tools = (grid: GridState<Row>) =>
    bar &&
    createPortal(
      <div className="grid-tools">
        {children}
        <Tools table={table} grid={grid} stale={stale} />
      </div>,
      bar,
    );
  return (
    <div className="grid-panel" ref={setPanel}>
      <Grid table={table} stale={stale} tools={tools} />
    </div>
  );
}
