import { tidy } from '../editing';
import { ModelError, quote, suggestion, type Problem } from '../model';
import type { LengthUnit } from './imported';
import type { Skipping } from './questions';
import { spelling, type Column, type Header } from './table-columns';
import type { ColumnName } from './table-names';
import { parseNumber, type TableRow } from './table-text';
import { isUnit, UNITS, unitSpelling, type Dimension } from './table-units';

export type DecimalMark = '.' | ',';

export interface TableReading extends Skipping {
  /** Of positions and coordinates whose header names none; m if left out. */
  units?: LengthUnit;
  /** Settles a number such as 6.244, where the table itself does not. */
  decimal?: DecimalMark;
}

export interface Context extends TableReading {
  source: string;
  sheet?: string;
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

/** A text has lines, and a sheet rows. */
export function placeIn({ source, sheet }: Context, line: number, column?: string): Omit<Problem, 'cause'> {
  const parts = [
    source,
    sheet !== undefined && `sheet ${quote(sheet)}, row ${line}`,
    column && `column ${quote(column)}`,
  ];
  return { line: sheet === undefined ? line : undefined, place: parts.filter(Boolean).join(', ') };
}

/** One row under its header. */
export class Row {
  constructor(
    readonly header: Header,
    private readonly row: TableRow,
    readonly context: Context,
  ) {}

  fault(cause: string, name?: ColumnName): ModelError {
    const column = name && this.header.columns.get(name);
    return new ModelError([{ ...placeIn(this.context, this.row.line, column?.header), cause }]);
  }

  cell(column: Column | undefined): string | undefined {
    const cell = this.row.cells[column?.index ?? -1];
    return cell && !/^[-–—]$/.test(cell) ? cell : undefined;
  }

  text(name: ColumnName): string | undefined {
    return this.cell(this.header.columns.get(name));
  }

  /** The id in a cell, or else those of a list such as `1, 3-5` or `1 3to5`. */
  list(name: ColumnName, known: ReadonlyMap<string, unknown>): string[] {
    const text = this.needed(name, this.text(name));
    if (known.has(text)) return [text];
    const ids = new Set<string>();
    for (const part of text.split(/[,;\s]+/, 1000)) {
      const [, first, last] = (known.has(part) ? null : /^(\d{1,9})(?:-|to)(\d{1,9})$/i.exec(part)) ?? [];
      const count = first ? Number(last) - Number(first) + 1 : 1;
      if (count < 1) return [text];
      for (let i = 0; i < count; i++) {
        const id = first ? String(Number(first) + i) : part;
        if (!known.has(id) || ids.has(id)) return [text];
        ids.add(id);
      }
    }
    return ids.size < 1000 || !/[,;\s]/.test(text) ? [...ids] : [text];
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
    const word = /^[-+−]|^[\d.,]+$/.test(text) ? text.replace(/^([01])[.,]0+$/, '$1') : spelling(text);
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
    return /^(?![01](?:[.,]0+)?$)[\d.,]/.test(this.text(name) ?? '')
      ? this.number(name, dimension)
      : this.choice(name, meanings);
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
    const column = this.header.columns.get(name);
    const stored = this.row.stored?.[column?.index ?? -1];
    const value = typeof stored === 'number' ? stored : parseNumber(digits, this.decimalMark(digits, unit, name));
    if (value === null || (suffix && !isUnit(suffix))) throw this.fault(`${quote(text)} is not a number`, name);
    if (factor === undefined) {
      throw this.fault(`the unit ${quote(unit)} does not fit here; use ${OWN_UNIT[dimension] ?? 'none'}`, name);
    }
    const size = factor === 1 ? value : tidy(value * factor);
    return column?.reversed ? 0 - size : size;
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

const TEXT_COLUMNS = new Set<ColumnName>([
  'id',
  'case',
  'on',
  'member',
  'node',
  'section',
  'material',
  'name',
  'group',
  'psi',
  'profile',
  'side',
]);

export function noteMarks({ kind, columns }: Header, { cells, stored }: TableRow, marks: Set<string>): void {
  for (const [name, { index }] of columns) {
    if (TEXT_COLUMNS.has(name) || (kind === 'members' && (name === 'from' || name === 'to'))) continue;
    if (typeof stored?.[index] === 'number') continue;
    const digits = (cells[index] ?? '').slice(0, 100).replace(/\s?[a-z/]+(?:(?<=\/m)[²2])?$/i, '');
    const mark = digits.match(/[.,]/g)?.at(-1);
    if (mark && !EITHER_WAY.test(digits) && parseNumber(digits, mark as DecimalMark) !== null) marks.add(mark);
  }
}
