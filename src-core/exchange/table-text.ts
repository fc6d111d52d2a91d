import Papa from 'papaparse';
import { decodeText, LIMITS, lineAt, refusal } from '../model';

export type Cell = string | number | boolean | null | undefined;

export interface TableRow {
  line: number;
  cells: string[];
  /** A workbook's cells as they are stored: its numbers need no decimal mark. */
  stored?: readonly Cell[];
}

const DELIMITERS = ['\t', ';', '|', ','] as const;
const FORMULA = /^'*\s*[=+\-@＝＋－＠]|^'*[\t\r]/;
const PLAIN_NUMBER = /^-?\d+([.,]\d+)?(e[-+]?\d+)?$/i;

/** A comma may be a decimal one, so any other delimiter that most rows share goes first. */
function detectDelimiter(text: string): string {
  const lines = text
    .slice(0, 100_000)
    .replace(/"[^"]*"/g, '""')
    .split('\n')
    .filter((line) => line.trim() !== '');
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  const most = Math.max(...counts);
  return DELIMITERS.find((_, i) => counts[i] > most / 2) ?? '\t';
}

const tidy = (cell: string): string => (cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell).trim();

/** Splits CSV or clipboard text into rows of trimmed cells, each with its line in the text. */
export function readRows(content: string | Uint8Array, delimiter?: string): { rows: TableRow[]; delimiter: string } {
  const text = decodeText(content).replace(/\r+\n?/g, '\n');
  const declared = /^"?sep=(.)"?[ \t;,]*\n/i.exec(text);
  const body = text.slice(declared?.[0].length).replace(/\n$/, '');
  const chosen = declared?.[1] ?? delimiter ?? detectDelimiter(body);
  let cells = 0;
  let lines = 0;
  for (let i = 0; i < body.length; i++) {
    if (body[i] === '\n') lines++;
    else if (body[i] === chosen) cells++;
  }
  if (lines > LIMITS.tableRows || cells > LIMITS.values) {
    const [rows, values] = [LIMITS.tableRows, LIMITS.values].map((limit) => limit.toLocaleString('en-GB'));
    throw refusal(`the table is over the limit of ${rows} rows or ${values} cells`);
  }
  const rows: TableRow[] = [];
  let line = declared ? 2 : 1;
  Papa.parse<string[]>(body, {
    delimiter: chosen,
    newline: '\n',
    step({ data, errors }) {
      if (errors.length > 0)
        throw refusal('a double quote is not closed, or a quote within a cell is not doubled', line);
      rows.push({ line, cells: data.map(tidy) });
      line += lineAt(data.join(''), Infinity);
    },
  });
  return { rows, delimiter: chosen };
}

/**
 * The cells of pasted text. Empty rows are kept, so that rows stay in step with the spreadsheet's.
 * A lone column such as `1,5` holds decimal commas.
 */
export function parseTable(text: string): string[][] {
  const oneColumn = text.split(/[\r\n]+/, 1000).every((line) => !line.includes(',') || parseNumber(line) !== null);
  const delimiter = text.includes('\t') || (oneColumn && !text.includes(';')) ? '\t' : undefined;
  return readRows(text, delimiter).rows.map(({ cells }) => cells);
}

/**
 * Reads a number as people write it: a decimal comma or point, any minus, and thousands in groups of three.
 * A lone comma or point is the decimal mark, unless `decimal` names the other one.
 */
export function parseNumber(text: string, decimal?: '.' | ','): number | null {
  const plain = text.trim().replace(/[−–‒‐‑﹣－]/g, '-');
  const parts = plain.length > 100 ? null : /^([-+]?)\s?([\d.,'’\s]+?)(e[-+]?\d+)?$/i.exec(plain);
  if (!parts) return null;
  const [, sign, digits, exponent = ''] = parts;
  const last = digits.match(/[.,]/g)?.at(-1) ?? '.';
  const mark = decimal ?? (digits.indexOf(last) === digits.lastIndexOf(last) ? last : last === '.' ? ',' : '.');
  const [whole, fraction = '', ...more] = digits.split(mark);
  const grouped = /^\d*$|^[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$/.test(whole);
  if (more.length > 0 || !grouped || !/^\d*$/.test(fraction) || whole + fraction === '') return null;
  const value = Number(`${sign}${whole.replace(/\D/g, '') || 0}.${fraction || 0}${exponent}`);
  return Number.isFinite(value) ? value + 0 : null;
}

/** A leading apostrophe keeps a spreadsheet from running text as a formula; `readRows` takes it off again. */
function cellText(cell: Cell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  const text = String(cell ?? '');
  const number = text.replace(/^−/, '-');
  if (PLAIN_NUMBER.test(number)) return number;
  return FORMULA.test(text) ? `'${text}` : text;
}

function write(rows: readonly (readonly Cell[])[], delimiter: string): string {
  const cells = rows.map((row) => row.map(cellText));
  // Quoted, since a spreadsheet that splits at semicolons would find a new cell, and perhaps a formula, after one.
  return `${Papa.unparse(cells, { delimiter, quotes: (cell: string) => /[;\t]/.test(cell) })}\r\n`;
}

/** For a file. The byte-order mark makes Excel read it as UTF-8. */
export const writeCsv = (rows: readonly (readonly Cell[])[]): string => `\ufeff${write(rows, ',')}`;

/** For the clipboard. */
export const writeTabs = (rows: readonly (readonly Cell[])[]): string => write(rows, '\t');
