import { ModelError, needsCodePage, quote, refusal } from '../model';
import { counted, listed } from '../text';
import { isSkipped, type Question } from './questions';
import { isFigure, isSureHeader, joinedHeader, LOAD_VALUES, readHeader, spelling, type Header } from './table-columns';
import type { ColumnName } from './table-names';
import { noteMarks, placeIn, Row, type Context, type TableReading } from './table-rows';
import { readRows, type TableRow } from './table-text';
import { isUnit, unitSpelling } from './table-units';
import type { Sheet } from './workbook';

/** A text, or the sheets of a workbook. */
export interface TableSource {
  name: string;
  content: string | Uint8Array | readonly Sheet[];
}

export interface Table {
  header: Header;
  rows: Row[];
  loads?: Table;
}

interface Scan {
  tables: Table[];
  questions: Question[];
  headed: boolean;
}

const TOTAL = /^(totals?|sum|summa|summe|Σ):?$/i;
const RESULTS = /reactions?\b|\bresults?\b|(internal|element|member end) forces|deformations|joint displacements/i;
const COVER = /cover|title|info|project|notes|read ?me|about|contents|revision/i;
/** The first cell of a table about the structure. */
const SUBJECT =
  /^(node|joint|member|element|frame|(cross)?section|material|(load)?(case|combination|pattern)|combo|support|hinge|release|spring|load)s?(no|id|name|number)?$/;

const NO_HEADER =
  'no header row was found. Nodes need the columns id, x and y; members id, from and to; loads member or node, and q, force, fx, fy or m';

const filledIn = ({ cells }: TableRow): number => cells.filter(Boolean).length;
const isWords = (row: TableRow): boolean => filledIn(row) > 1 && !row.cells.some(isFigure);

/** A row of units under the header gives them to its columns. */
function takeUnits({ columns, unread, loads }: Header, cells: string[]): boolean {
  // A heading that is merged over both rows comes twice.
  const merged = new Set(
    [...columns.values(), ...unread].filter(({ index, header }) => cells[index] === header).map(({ index }) => index),
  );
  const units = cells.map((cell, i) => (merged.has(i) || /^(text|unitless|yes\/no)$/i.test(cell) ? '' : cell));
  const typed = units.some((unit, i) => unit !== cells[i]) && !cells.some(isFigure) && /^text$/i.test(cells[0]);
  if (!typed && !units.every((unit) => unitSpelling(unit) === '' || isUnit(unit))) return false;
  for (const column of [...columns.values(), ...unread, ...(loads?.columns.values() ?? [])])
    column.unit ||= units[column.index] ?? '';
  return true;
}

/** Finds the tables among a text's or a sheet's rows. Titles, comments, totals and empty rows are passed over. */
class Scanner {
  private readonly rows: TableRow[];
  private readonly skipped: string[] = [];
  private readonly noun: string;

  constructor(
    all: TableRow[],
    private readonly context: Context,
    private readonly scan: Scan,
  ) {
    this.rows = all.filter(({ cells }) => cells.some(Boolean));
    this.noun = context.sheet === undefined ? 'line' : 'row';
  }

  private afterGap(i: number): boolean {
    const [before, row] = [this.rows[i - 1], this.rows[i]];
    return !before || row.line > before.line + 1 || filledIn(before) === 1;
  }

  private titleOf(i: number): string {
    const above = this.rows[i - 1];
    return `${this.context.sheet ?? ''} ${above && filledIn(above) === 1 ? above.cells.join('').slice(0, 200) : ''}`;
  }

  /** The header that starts at a row, and how many rows it takes. */
  private headerAt(i: number): [Header, number] | undefined {
    const [row, next] = [this.rows[i], this.rows[i + 1]];
    if (!row || !isWords(row)) return undefined;
    const read = (cells: string[], at: number) =>
      readHeader(cells, this.rows[at].line, () => {
        const below = this.rows.slice(at + 1, at + 50);
        const adjoining = below.filter(({ line }, k) => line === this.rows[at].line + k + 1);
        const end = adjoining.findIndex((each) => readHeader(each.cells, each.line));
        return {
          title: this.titleOf(i),
          below: adjoining.slice(0, end < 0 ? undefined : end).map((each) => each.cells),
        };
      });
    const own = read(row.cells, i);
    if (this.afterGap(i) && next?.line === row.line + 1 && isWords(next) && /^no\.?$/i.test(next.cells[0])) {
      const joined = read(joinedHeader(row.cells, next.cells), i + 1);
      if (joined && !joined.repeated) return [joined, 2];
    }
    return own && (this.afterGap(i) || isSureHeader(own)) ? [own, 1] : undefined;
  }

  /** Whether a table starts here that is of no known kind. Within a table, it takes a plain header. */
  private startsUnknown(i: number, within: boolean, bare: boolean): boolean {
    const [row, next] = [this.rows[i], this.rows[i + 1]];
    if (!next || filledIn(next) < 2 || this.headerAt(i + 1)) return false;
    if (bare && filledIn(row) > 1 && !COVER.test(this.context.sheet ?? '')) return true;
    const figures = ({ cells }: TableRow): number => cells.filter(isFigure).length;
    if (!isWords(row)) return !within && figures(row) > 1 && figures(next) > 1;
    if (within && !this.afterGap(i))
      return /^(node|member|element)(no|id)?$/.test(spelling(row.cells[0])) && !this.headerAt(i - 1);
    const subject = (within ? row.cells.slice(0, 2) : row.cells).some((cell) => SUBJECT.test(spelling(cell)));
    return subject || (!within && figures(next) > 1);
  }

  private leaveOut(line: number, cause: string, wholeSheet: boolean): void {
    const { source, sheet, notes } = this.context;
    const name = wholeSheet && sheet ? sheet : [source, sheet, `${this.noun} ${line}`].filter(Boolean).join(' ');
    this.scan.questions.push({ ...placeIn(this.context, line), cause, name });
    notes.add(`Left out the table at ${name}.`);
  }

  private open(header: Header, i: number): Table | 'unread' {
    const { context } = this;
    this.scan.headed = true;
    if (header.kind === 'loads' && RESULTS.test(this.titleOf(i))) {
      this.leaveOut(header.line, 'by its title this table holds results, not loads; retitle it, or skip it', false);
      return 'unread';
    }
    if (header.repeated) {
      const cause = `the columns ${listed(header.repeated.map(quote))} mean the same; remove one`;
      throw new ModelError([{ ...placeIn(context, header.line), cause }]);
    }
    return { header, rows: [], loads: header.loads && { header: header.loads, rows: [] } };
  }

  private add(table: Table, row: TableRow): void {
    const { header, rows } = table;
    if (rows.length === 0 && takeUnits(header, row.cells)) return;
    const found = new Row(header, row, this.context);
    if (row.cells.findLastIndex(Boolean) >= header.width) {
      const advice = this.context.delimiter === ',' ? '; put a number with a decimal comma in double quotes' : '';
      throw found.fault(`this row has more cells than the header on ${this.noun} ${header.line}${advice}`);
    }
    noteMarks(header, row, this.context.marks);
    if (rows.push(found) === 1) this.scan.tables.push(table);
    const { loads } = table;
    const loaded = (name: ColumnName): boolean =>
      /[1-9a-z]/i.test(row.cells[loads?.header.columns.get(name)?.index ?? -1] ?? '');
    if (loads && LOAD_VALUES.some(loaded)) this.add(loads, row);
  }

  run(): void {
    const { rows, skipped, context } = this;
    const bare = context.sheet !== undefined && !rows.some((_, i) => this.headerAt(i));
    let table: Table | 'unread' | undefined;
    for (let i = 0; i < rows.length; i++) {
      const { cells, line } = rows[i];
      const [header, height = 1] = this.headerAt(i) ?? [];
      const title = () =>
        filledIn(rows[i]) === 1 &&
        (line > (rows[i - 1]?.line ?? 0) + 1 || /^(#|\/\/)/.test(cells[0]) || this.headerAt(i + 1) !== undefined);
      if (header) {
        table = this.open(header, i);
        i += height - 1;
      } else if (
        (table !== 'unread' || (!bare && this.afterGap(i))) &&
        this.startsUnknown(i, typeof table === 'object', bare)
      ) {
        const heads = listed(cells.filter(Boolean).map(quote), 4);
        this.leaveOut(
          line,
          `the table that starts ${heads} is of no kind that can be read; mend its header, or skip it`,
          bare,
        );
        table = 'unread';
      } else if (table === 'unread') continue;
      else if (!table || title() || TOTAL.test(cells[0])) skipped.push(String(line));
      else this.add(table, rows[i]);
    }
    const where = [context.source, context.sheet !== undefined && `sheet ${quote(context.sheet)}`]
      .filter(Boolean)
      .join(', ');
    if (skipped.length > 0)
      context.notes.add(
        `Skipped ${counted(skipped.length, this.noun)} of text${where && ` in ${where}`}: ${listed(skipped, 10)}.`,
      );
  }
}

/** A title may hold more of another delimiter than the table does of its own, so each is tried until a header shows. */
function splitRows(content: string | Uint8Array): ReturnType<typeof readRows> {
  let failure: unknown;
  for (const delimiter of [undefined, '\t', ';', ',']) {
    try {
      const found = readRows(content, delimiter);
      const heads = ({ cells, line }: TableRow, i: number) =>
        readHeader(cells, line) ?? (i > 0 && readHeader(joinedHeader(found.rows[i - 1].cells, cells), line));
      if (found.rows.slice(0, 200).some(heads)) return found;
    } catch (error) {
      if (!delimiter) failure = error;
    }
  }
  throw failure ?? refusal(NO_HEADER);
}

/** To the fifteen digits that a spreadsheet shows. */
function sheetRow(cells: Sheet['rows'][number], i: number): TableRow {
  const stored = cells.map((cell) => (typeof cell === 'number' ? Number(cell.toPrecision(15)) : cell));
  return { line: i + 1, cells: stored.map((cell) => String(cell ?? '').trim()), stored };
}

function scanSource({ content }: TableSource, base: Omit<Context, 'delimiter' | 'marks'>, scan: Scan): void {
  if (typeof content === 'string' || content instanceof Uint8Array) {
    const { rows, delimiter } = splitRows(content);
    if (needsCodePage(content))
      base.notes.add('Letters were read as Windows-1252. If names look wrong, save as CSV UTF-8.');
    return new Scanner(rows, { ...base, delimiter, marks: new Set() }, scan).run();
  }
  for (const { name, rows } of content) {
    if (isSkipped(name, base)) base.notes.add(`Left out sheet ${quote(name)}.`);
    else new Scanner(rows.map(sheetRow), { ...base, sheet: name, delimiter: '', marks: new Set() }, scan).run();
  }
}

export function scanSources(sources: readonly TableSource[], reading: TableReading, notes: Set<string>): Scan {
  const scan: Scan = { tables: [], questions: [], headed: false };
  for (const each of sources) {
    const source = sources.length > 1 ? each.name : '';
    try {
      scanSource(each, { ...reading, source, notes }, scan);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      throw new ModelError(error.problems.map((problem) => ({ ...problem, place: problem.place || source })));
    }
  }
  if (!scan.headed) throw refusal(NO_HEADER);
  return scan;
}
