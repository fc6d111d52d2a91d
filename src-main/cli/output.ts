import { errorCode, FileError, reasonFor } from '../files/read';

/** Control characters, and those that turn the direction of writing, could redraw or disguise what a terminal shows. */
const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu;

/** Shows such characters as JSON writes them. */
export const printable = (text: string): string =>
  text.replace(UNSAFE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** To standard error, a line each. */
export function printToStderr(...lines: string[]): void {
  process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** False once the reader has gone, as `head` does, which is no fault. */
function write(text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (!error || ['EPIPE', 'EOF', 'ECONNRESET'].includes(errorCode(error))) resolve(!error);
      else reject(new FileError(`The output could not be written: ${reasonFor(error)}.`));
    });
  });
}

/** Waits for each batch to be taken, so that output of any size needs little memory and none is cut off. */
export async function print(lines: Iterable<string>): Promise<void> {
  let batch = '';
  for (const line of lines) {
    batch += `${printable(line)}\n`;
    if (batch.length < 1 << 16) continue;
    if (!(await write(batch))) return;
    batch = '';
  }
  await write(batch);
}

/** Deeper values, such as one member's results, take one line. */
const SPREAD_LEVELS = 4;

function* jsonLines(value: unknown, label: string, end: string, level: number): Generator<string> {
  const indent = '  '.repeat(level);
  const entries = typeof value === 'object' && value !== null && level < SPREAD_LEVELS ? Object.entries(value) : [];
  if (!entries.some(([, entry]) => typeof entry === 'object' && entry !== null)) {
    yield indent + label + (JSON.stringify(value) ?? 'null') + end;
    return;
  }
  const list = Array.isArray(value);
  const kept = list ? entries : entries.filter(([, entry]) => entry !== undefined);
  yield indent + label + (list ? '[' : '{');
  for (const [i, [key, entry]] of kept.entries()) {
    yield* jsonLines(entry, list ? '' : `${JSON.stringify(key)}: `, i + 1 < kept.length ? ',' : '', level + 1);
  }
  yield indent + (list ? ']' : '}') + end;
}

export const printJson = (value: unknown): Promise<void> => print(jsonLines(value, '', '', 0));

const NUMBER = /^([−-]?[\d∞][\d.·⁰¹²³⁴⁵⁶⁷⁸⁹⁻]*|–|)$/;

/** Aligned columns under a rule, with numbers to the right, and an empty line after. */
export function* table(headers: string[], rows: string[][]): Generator<string> {
  if (rows.length === 0) return;
  const cells = [headers, ...rows].map((row) => row.map(printable));
  const widths = headers.map((_, k) => cells.reduce((widest, row) => Math.max(widest, row[k].length), 0));
  const numeric = headers.map((_, k) => k > 0 && rows.every((row) => NUMBER.test(row[k])));
  const line = (row: string[]): string =>
    row
      .map((cell, k) => (numeric[k] ? cell.padStart(widths[k]) : cell.padEnd(widths[k])))
      .join('  ')
      .trimEnd();
  yield line(cells[0]);
  yield line(widths.map((width) => '-'.repeat(width)));
  for (let i = 1; i < cells.length; i++) yield line(cells[i]);
  yield '';
}

export function* bullets(heading: string, items: string[]): Generator<string> {
  if (items.length === 0) return;
  yield heading;
  for (const item of items) yield `- ${item}`;
  yield '';
}
