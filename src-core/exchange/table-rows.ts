import { tidy } from '../editing';
import { ModelError, needsCodePage, quote, refusal, suggestion } from '../model';
import { counted, listed } from '../text';
import type { LengthUnit } from './imported';
import {
  isUnit,
  readHeader,
  spelling,
  UNITS,
  unitSpelling,
  type ColumnName,
  type Dimension,
  type Header,
} from './table-columns';
import { parseNumber, readRows, type TableRow } from './table-text';

export type DecimalMark = '.' | ',';

export interface TableReading {
  /** Of positions and coordinates whose header names none; m if left out. */
  units?: LengthUnit;
  /** Settles a number such as 6.244, where the table itself does not. */
  decimal?: DecimalMark;
}

interface Context extends TableReading {
  source: string;
  delimiter: string;
  /** The decimal marks of the numbers that can be read in one way only. */
  marks: Set<string>;
  notes: Set<string>;
}

const EITHER_WAY = /^\D?\s?[1-9]\d{0,2}([.,])\d{3}$/;
const WITH_UNIT = /^(.{0,99}\d)\s?([a-z°%‰][a-z/· ]*(?:(?<=\/m)(?:²|\^?2))?)$/i;
const POSITIONS = new Set<ColumnName>(['from', 'to', 'at', 'width']);
const THOUSANDS_LIKELY = /^(mm|cm|n|nm|nmm|pa|n\/m[²2]?)$/;
const OWN_UNIT: Partial<Record<Dimension, string>> = {
  length: 'm',
  size: 'mm',
  force: 'kN',
  moment: 'kNm',
  line: 'kN/m',
  area: 'kN/m²',
};

/** One row under its header. */
export class Row {
  constructor(
    readonly header: Header,
    private readonly row: TableRow,
    private readonly context: Context,
  ) {}

  fault(cause: string, name?: ColumnName): ModelError {
    const column = name && this.header.columns.get(name);
    const place = [this.context.source, column && `column ${quote(column.header)}`].filter(Boolean).join(', ');
    return new ModelError([{ line: this.row.line, place, cause }]);
  }

  text(name: ColumnName): string | undefined {
    const cell = this.row.cells[this.header.columns.get(name)?.index ?? -1];
    return cell && !/^[-–—]$/.test(cell) ? cell : undefined;
  }

  needed<T>(name: ColumnName, value: T | undefined): T {
    if (value === undefined) throw this.fault(`this row needs a value for ${name}`, name);
    return value;
  }

  /** The meaning of a word, in any letter case. Each meaning also goes by its own name. */
  choice<T extends string>(name: ColumnName, meanings: Record<T, string>): T | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const options = Object.keys(meanings) as T[];
    const word = /^[-+−]/.test(text) ? text : spelling(text);
    const found = options.find(
      (option) => spelling(option) === word || (word && meanings[option].split(' ').includes(word)),
    );
    if (found) return found;
    throw this.fault(`${quote(text)} is not one of ${options.join(', ')}${suggestion(text, options)}`, name);
  }

  /** One of the words, or a spring's stiffness. A 1 is the yes of many programs' tables, never a spring. */
  wordOrSpring<T extends string>(
    name: ColumnName,
    meanings: Record<T, string>,
    dimension: Dimension,
  ): T | number | undefined {
    return /^(?![01]$)[\d.,]/.test(this.text(name) ?? '') ? this.number(name, dimension) : this.choice(name, meanings);
  }

  /** That of the cell, or else of the header. A load's size may also have its unit in a column. */
  givenUnit(name: ColumnName): string {
    const own = WITH_UNIT.exec(this.text(name) ?? '')?.[2] ?? this.header.columns.get(name)?.unit;
    return unitSpelling(own || (POSITIONS.has(name) ? '' : (this.text('unit') ?? '')));
  }

  /** In the model's unit, from that of the cell or else of the header. */
  number(name: ColumnName, dimension: Dimension): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const [, digits = text, suffix] = WITH_UNIT.exec(text) ?? [];
    const unit = this.givenUnit(name) || this.unitOf(dimension);
    const factor = unit === '' ? 1 : UNITS[dimension].get(unit);
    const value = parseNumber(digits, this.decimalMark(digits, unit, name));
    if (value === null || (suffix && !isUnit(suffix))) throw this.fault(`${quote(text)} is not a number`, name);
    if (factor === undefined) {
      throw this.fault(`the unit ${quote(unit)} does not fit here; use ${OWN_UNIT[dimension] ?? 'none'}`, name);
    }
    return factor === 1 ? value : tidy(value * factor);
  }

  private unitOf(dimension: Dimension): string {
    const { units, notes } = this.context;
    if (dimension !== 'length') return unitSpelling(OWN_UNIT[dimension] ?? '');
    if (!units) notes.add('Lengths without a unit were read in m.');
    return units ?? 'm';
  }

  /** 6.244 is about six or about six thousand. The other numbers, the delimiter and the unit tell which, or it is refused. */
  private decimalMark(digits: string, unit: string, name: ColumnName): DecimalMark | undefined {
    const { decimal, marks, delimiter, notes } = this.context;
    const mark = EITHER_WAY.exec(digits)?.[1];
    if (decimal || !mark) return decimal;
    const other = mark === '.' ? ',' : '.';
    const thousandsLikely = THOUSANDS_LIKELY.test(unit);
    if (marks.size === 1 && marks.has(mark)) return undefined;
    if (marks.size === 1 && thousandsLikely) return other;
    if (marks.size === 0 && delimiter === ',' && mark === '.') return undefined;
    if (marks.size === 0 && !thousandsLikely && delimiter !== ',') {
      notes.add(`The ${mark === '.' ? 'point' : 'comma'} in numbers was read as the decimal mark.`);
      return undefined;
    }
    const readings = `${parseNumber(digits)} or ${parseNumber(digits, other)}`;
    throw this.fault(`${quote(digits)} could be ${readings}; choose the decimal mark`, name);
  }
}

const TEXT_COLUMNS = new Set<ColumnName>(['id', 'case', 'on', 'member', 'node', 'section', 'material']);

function noteMarks({ kind, columns }: Header, cells: string[], marks: Set<string>): void {
  for (const [name, { index }] of columns) {
    if (TEXT_COLUMNS.has(name) || (kind === 'members' && (name === 'from' || name === 'to'))) continue;
    const digits = (cells[index] ?? '').slice(0, 100).replace(/\s?[a-z/]+(?:(?<=\/m)[²2])?$/i, '');
    const mark = digits.match(/[.,]/g)?.at(-1);
    if (mark && !EITHER_WAY.test(digits) && parseNumber(digits, mark as DecimalMark) !== null) marks.add(mark);
  }
}

/** A row of units under the header gives them to its columns. */
function takeUnits(header: Header, cells: string[]): boolean {
  if (!cells.every((cell) => unitSpelling(cell) === '' || isUnit(cell))) return false;
  for (const column of header.columns.values()) column.unit ||= cells[column.index] ?? '';
  return true;
}

const TOTAL = /^(totals?|sum|summa|summe|Σ):?$/i;

const NO_HEADER =
  'no header row was found. Nodes need the columns id, x and y; members id, from and to; loads member or node, and q, force, fx, fy or m';

/** A title may hold more of another delimiter than the table does of its own, so each is tried until a header shows. */
function splitRows(content: string | Uint8Array): ReturnType<typeof readRows> {
  let failure: unknown;
  for (const delimiter of [undefined, '\t', ';', ',']) {
    try {
      const found = readRows(content, delimiter);
      if (found.rows.slice(0, 200).some(({ cells, line }) => readHeader(cells, line))) return found;
    } catch (error) {
      if (!delimiter) failure = error;
    }
  }
  throw failure ?? refusal(NO_HEADER);
}

/** The rows of every table in a text. Titles, comments, totals and empty rows are passed over. */
export function tableRows(
  content: string | Uint8Array,
  source: string,
  reading: TableReading,
  notes: Set<string>,
): Row[] {
  const { rows: all, delimiter } = splitRows(content);
  const context: Context = { ...reading, source, delimiter, marks: new Set(), notes };
  if (needsCodePage(content)) notes.add('Letters were read as Windows-1252. If names look wrong, save as CSV UTF-8.');
  const filled = all.filter(({ cells }) => cells.some(Boolean));
  const headers = filled.map(({ cells, line }) => readHeader(cells, line));
  const rows: Row[] = [];
  const skipped: string[] = [];
  let header: Header | undefined;
  filled.forEach((row, i) => {
    const { cells, line } = row;
    const lone = cells.filter(Boolean).length === 1;
    const title =
      lone && (headers[i + 1] !== undefined || line > (filled[i - 1]?.line ?? 0) + 1 || /^(#|\/\/)/.test(cells[0]));
    if (headers[i]) {
      header = headers[i];
      if (header.repeated)
        throw refusal(`the columns ${listed(header.repeated.map(quote))} mean the same; remove one`, line);
      if (header.ignored.length > 0)
        notes.add(`Skipped columns of ${header.kind}: ${listed(header.ignored.map(quote), 10)}.`);
    } else if (!header || title || TOTAL.test(cells[0])) skipped.push(String(line));
    else if (!(headers[i - 1] && takeUnits(header, cells))) {
      const found = new Row(header, row, context);
      if (cells.findLastIndex(Boolean) >= header.width) {
        const advice = delimiter === ',' ? '; put a number with a decimal comma in double quotes' : '';
        throw found.fault(`this row has more cells than the header on line ${header.line}${advice}`);
      }
      noteMarks(header, cells, context.marks);
      rows.push(found);
    }
  });
  if (skipped.length > 0) {
    notes.add(
      `Skipped ${counted(skipped.length, 'line')} of text${source && ` in ${source}`}: ${listed(skipped, 10)}.`,
    );
  }
  return rows;
}
