import { clamp } from '../../drawing';
import { muted, strong, type Table, type Text } from '../document';
import { INK, TEXT_WIDTH, TINT } from '../style';
import { Typesetter } from './lines';
import { box, heldTogether, type Measure, type Slice } from './marks';

const STYLES = {
  ruled: { size: 7.6, padX: 4, padY: 1.1, whole: 8 },
  facts: { size: 8.4, padX: 0, padY: 0.9, whole: 8 },
  steps: { size: 7.9, padX: 2, padY: 0.5, whole: 6 },
} as const;

/** A taller row is cut into parts of this many lines, so that any row fits on a page. */
const MOST_LINES = 16;

/** Text that follows a column of numbers stands a little further off. */
const indentOf = ({ style, columns }: Table, index: number): number =>
  style === 'ruled' && !columns[index].align && columns[index - 1]?.align ? 7 : 0;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Columns get their full width if all can. Else the widest give way first, down to their longest word. */
function columnWidths(table: Table, type: Typesetter, padding: number): number[] {
  const { columns, rows } = table;
  if (columns[0].share) return columns.map(({ share = 0 }) => share * TEXT_WIDTH);
  const widest = (widthOf: (cell: Text) => number): number[] =>
    columns.map(
      ({ header }, index) =>
        rows.reduce((most, row) => Math.max(most, widthOf(row[index])), widthOf(strong(header))) +
        padding +
        indentOf(table, index),
    );
  const full = widest((cell) => Math.min(Math.max(...type.lines(cell).map(({ width }) => width)), TEXT_WIDTH));
  if (sum(full) <= TEXT_WIDTH) return full.map((width) => width + (TEXT_WIDTH - sum(full)) / full.length);
  const least = widest((cell) => type.narrowest(cell)).map((width) => Math.min(width, TEXT_WIDTH / columns.length));
  const cappedAt = (cap: number): number[] => full.map((width, index) => clamp(cap, least[index], width));
  let cap = TEXT_WIDTH;
  while (cap > 0 && sum(cappedAt(cap)) > TEXT_WIDTH) cap--;
  return cappedAt(cap);
}

export function tableSlices(table: Table, measure: Measure): Slice[] {
  const { size, padX, padY, whole } = STYLES[table.style];
  const type = new Typesetter(measure, size);
  const ruled = table.style === 'ruled';
  const widths = columnWidths(table, type, 2 * padX);

  function rowSlices(cells: readonly Text[]): Slice[] {
    // Working with no clause beside it runs on into that column.
    const spare = (index: number): number =>
      table.style === 'steps' && index === 1 && cells[2] === '' ? widths[2] : 0;
    const lines = cells.map((cell, index) =>
      type.lines(cell, widths[index] + spare(index) - 2 * padX - indentOf(table, index)),
    );
    const count = Math.max(...lines.map(({ length }) => length));
    return Array.from({ length: Math.ceil(count / MOST_LINES) }, (_, part) => {
      const height = Math.min(count - part * MOST_LINES, MOST_LINES) * type.lineHeight + 2 * padY;
      const marks = lines.flatMap((cell, index) =>
        cell.slice(part * MOST_LINES, (part + 1) * MOST_LINES).flatMap((line, row) => {
          const inset =
            table.columns[index].align === 'right' ? widths[index] - padX - line.width : padX + indentOf(table, index);
          return type.set(line, sum(widths.slice(0, index)) + inset, padY + row * type.lineHeight);
        }),
      );
      return { height, marks: ruled ? [...marks, box(0, height - 0.4, TEXT_WIDTH, 0.4, INK.rule)] : marks };
    });
  }

  const [titles] = rowSlices(table.columns.map(({ header }) => strong(header)));
  const header = { ...titles, marks: [box(0, 0, TEXT_WIDTH, titles.height, TINT.header), ...titles.marks] };
  const continued = (name: Text): Slice => ({
    height: type.lineHeight + 3,
    marks: type.set(type.clipped([strong(name), muted(', continued')], TEXT_WIDTH), 0, 0),
  });
  const above = (): Slice[] => [...(table.name ? [continued(table.name)] : []), ...(ruled ? [header] : [])];

  let named: Text[] = [];
  const body = table.rows.flatMap((cells) => {
    const own = cells.findIndex((cell, index) => cell !== '' || index >= (table.groupColumns ?? 0));
    const filled = cells.map((cell, index) => (index < own ? (named[index] ?? cell) : cell));
    named = filled;
    return rowSlices(cells).map((slice, part) => ({
      ...slice,
      atTop: () => [...above(), part === 0 ? rowSlices(filled)[0] : slice],
    }));
  });
  if (!ruled) return heldTogether(body, 3, whole);
  return [{ ...header, spaceAbove: 6, keepWithNext: true }, ...heldTogether(body, 0, whole)];
}
