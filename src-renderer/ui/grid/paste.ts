import type { Model } from '../../../src-core/model';
import { CellError, heading, type Change, type Column, type Table } from './table';

export interface Cell {
  row: number;
  column: number;
}

const plain = (text: string): string => text.toLowerCase().replace(/[([].*|[\s_]/g, '');

/** The column of each pasted one, if the first pasted row holds this table's headings. */
function byHeadings<Row>(columns: Column<Row>[], first: string[]): (Column<Row> | undefined)[] | undefined {
  const found = first.map((text) => columns.find((column) => plain(heading(column)) === plain(text)));
  return found.every((column, i) => column || first[i] === '') && found.some(Boolean) ? found : undefined;
}

/**
 * What text pasted at a cell does to the rows, which are given in the order shown. Rows past the end are added.
 * Whole rows that start with a name go to the row of that name instead. Throws a CellError.
 */
export function pasted<Row>(table: Table<Row>, rows: readonly Row[], at: Cell, cells: string[][], model: Model) {
  const { columns, input } = table;
  if (!input || cells.length === 0) return [];
  const headed = cells.length > 1 ? byHeadings(columns, cells[0]) : undefined;
  const lines = headed ? cells.slice(1) : cells;
  const targets = headed ?? columns.slice(at.column);
  if (lines.some((line) => line.slice(targets.length).some(Boolean))) {
    throw new CellError('The pasted cells reach past the last column.');
  }
  const nameAt = input.named && lines.some((line) => line.length > 1) ? targets.indexOf(columns[0]) : -1;
  const byName = new Map(nameAt < 0 ? [] : rows.map((row) => [columns[0].value(row), row]));
  const fresh = input.fresh(model);
  return lines.flatMap((line, i): Change<Row>[] => {
    const before = nameAt < 0 ? rows.at(at.row + i) : byName.get(line[nameAt]);
    if (!before && line.every((text) => text === '')) return [];
    let after = before ?? fresh();
    for (const [k, text] of line.entries()) {
      const column = targets.at(k);
      if (!column?.set) continue;
      try {
        after = column.set(after, text);
      } catch (error) {
        if (!(error instanceof CellError) || (lines.length === 1 && line.length === 1)) throw error;
        throw new CellError(`Row ${i + 1}, ${heading(column)}: ${error.message}`, { cause: error });
      }
    }
    return [[before, after]];
  });
}
