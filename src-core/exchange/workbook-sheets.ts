import { strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { LIMITS, ModelError, quote, refusal } from '../model';
import type { Sheet } from './workbook';
import { damaged, workbookParts } from './workbook-zip';

// read-excel-file takes an error or a formula without a value for an empty cell, and fills all the space up to the
// farthest cell. So it is given only the filled cells of sheets that have been looked through.

const ROW_OR_CELL = /<(\/?)(?:[^\s<>:]*:)?(row|c)(?=[\s/>])([^<>]*)>/g;
const FORMULA = /<(?:\w+:)?f[\s/>]/;
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/;
const MERGED = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d+):[A-Z]+(\d+)/g;
const INLINE_TEXT = /<(?:\w+:)?is[\s>]/;
const [TYPE, ADDRESS, STYLE] = ['t', 'r', 's'].map((name) => new RegExp(`\\s${name}\\s*=\\s*["'](\\w*)["']`));

const columnNumber = (letters: string): number => [...letters].reduce((n, each) => n * 26 + each.charCodeAt(0) - 64, 0);
const columnLetters = (n: number): string =>
  n > 0 ? columnLetters(Math.floor((n - 1) / 26)) + String.fromCharCode(65 + ((n - 1) % 26)) : '';

interface Cell {
  row: number;
  column: number;
  attributes: string;
  content: string;
}

/** A row or cell without an address follows the one before it. */
function* cellsOf(xml: string): Generator<Cell> {
  let [row, column] = [0, 0];
  let open: { attributes: string; start: number } | undefined;
  for (const { 0: tag, 1: closing, 2: name, 3: attributes, index } of xml.matchAll(ROW_OR_CELL)) {
    if (open && !(closing && name === 'c')) throw damaged('a cell is not closed');
    if (open) yield { row, column, attributes: open.attributes, content: xml.slice(open.start, index) };
    open = undefined;
    if (closing) continue;
    const address = ADDRESS.exec(attributes)?.[1];
    if (name === 'row') [row, column] = [Number(address ?? row + 1), 0];
    else {
      const [, letters = '', digits] = /^([A-Z]{1,3})(\d{1,9})$/.exec(address ?? '') ?? [];
      [row, column] = address === undefined ? [row, column + 1] : [Number(digits), columnNumber(letters)];
      if (!attributes.endsWith('/')) open = { attributes, start: index + tag.length };
    }
    if (!(row >= 1)) throw damaged('a row or a cell has no valid address');
  }
}

/** A cell that is merged downwards, as a group over its cases, holds for each of its rows that has other cells. */
function fillMerged(xml: string, rows: Map<number, Map<number, string>>): void {
  let copied = 0;
  for (const [, letters, first, last] of xml.matchAll(MERGED)) {
    const column = columnNumber(letters);
    const cell = rows.get(Number(first))?.get(column);
    for (let row = Number(first) + 1; cell && row <= Number(last); row++) {
      if ((copied += cell.length) > LIMITS.fileBytes)
        throw refusal('the merged cells of this workbook are too large to read');
      if (!rows.get(row)?.has(column)) rows.get(row)?.set(column, cell);
    }
  }
}

interface Fault {
  cell: string;
  cause: string;
}

/** A sheet's filled cells, and the size of the block from A1 that holds them. */
function screened(xml: string, room: number): { rows: string; size: number } | Fault {
  const rows = new Map<number, Map<number, string>>();
  let [height, width] = [0, 0];
  for (const { row, column, attributes, content } of cellsOf(xml)) {
    const cell = `${columnLetters(column)}${row}`;
    const [type = 'n', style, value] = [TYPE.exec(attributes), STYLE.exec(attributes), VALUE.exec(content)].map(
      (found) => found?.[1],
    );
    const filled = Boolean(value?.trim()) || INLINE_TEXT.test(content);
    if (type === 'e') return { cell, cause: `it holds the error ${quote(value ?? '')}; mend or clear it` };
    if (!filled && FORMULA.test(content) && !(type === 'str' && /<(?:\w+:)?v[\s/>]/.test(content)))
      return { cell, cause: 'its formula has no stored value; open the workbook in a spreadsheet program and save it' };
    if (!filled) continue;
    [height, width] = [Math.max(height, row), Math.max(width, column)];
    if (height > LIMITS.tableRows || height * width > room) {
      const [most, values] = [LIMITS.tableRows, LIMITS.values].map((limit) => limit.toLocaleString('en-GB'));
      return { cell, cause: `with this cell the workbook is over the limit of ${most} rows or ${values} cells` };
    }
    const rest = `t="${type}"${style ? ` s="${style}"` : ''}>${content}</c>`;
    rows.set(row, (rows.get(row) ?? new Map<number, string>()).set(column, rest));
  }
  fillMerged(xml, rows);
  const written = [...rows].map(([row, cells]) => {
    const inOrder = [...cells].sort(([a], [b]) => a - b);
    return `<row r="${row}">${inOrder.map(([column, rest]) => `<c r="${columnLetters(column)}${row}" ${rest}`).join('')}</row>`;
  });
  return { rows: written.join(''), size: height * width };
}

/** Only the library knows which part is which sheet, so a faulty one gets this in its first cell, to be found by. */
const FAULTY = '\ue000faulty';

export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const parts = workbookParts(bytes);
  let room: number = LIMITS.values;
  let fault: Fault | undefined;
  for (const [path, part] of parts) {
    const xml = new TextDecoder().decode(part);
    if (!/[<:]sheetData[\s/>]/.test(xml) && !/^xl\/\w+sheets\/[^/]*$/.test(path)) continue;
    let rows = '';
    const found = fault || path.startsWith('xl/externalLinks/') ? { rows, size: 0 } : screened(xml, room);
    if ('cause' in found) [fault, rows] = [found, `<row r="1"><c r="A1" t="str"><v>${FAULTY}</v></c></row>`];
    else [rows, room] = [found.rows, room - found.size];
    parts.set(path, strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`));
  }
  // Stored, since fflate would unpack a large part in a worker, which the app's content security policy forbids.
  const { buffer } = zipSync(Object.fromEntries(parts), { level: 0 });
  const sheets = await readXlsxFile(buffer as ArrayBuffer).catch(() => {
    throw damaged('its sheets cannot be read');
  });
  if (fault) {
    const name = sheets.find(({ data }) => data[0]?.[0] === FAULTY)?.sheet ?? '';
    throw new ModelError([{ place: `sheet ${quote(name)}, cell ${fault.cell}`, cause: fault.cause }]);
  }
  if (new Set(sheets.map(({ data }) => data)).size < sheets.length) throw damaged('two sheets share their cells');
  return sheets.map(({ sheet, data }) => ({
    name: String(sheet),
    rows: Array.from(data ?? [], (row) =>
      row.map((cell) => (cell instanceof Date ? (cell.toJSON() ?? 'a date').slice(0, 10) : cell)),
    ) as Sheet['rows'],
  }));
}
