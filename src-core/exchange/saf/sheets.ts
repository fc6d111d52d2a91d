import { ModelError, quote } from '../../model';
import type { Sheet } from '../workbook';

export type Cell = Sheet['rows'][number][number];

const [FOOT, KIP, DEGREE] = [0.3048, 4.4482216152605, Math.PI / 180];

/** SAF's metric and imperial unit, each with its size in the model file's. */
const UNITS = {
  length: ['m', 1, 'ft', FOOT],
  size: ['mm', 1, 'in', 25.4],
  area: ['m2', 1e6, 'ft2', 304.8 ** 2],
  modulus: ['m3', 1e9, 'ft3', 304.8 ** 3],
  inertia: ['m4', 1e12, 'ft4', 304.8 ** 4],
  stress: ['MPa', 1, 'ksi', (1000 * KIP) / 25.4 ** 2],
  density: ['kg/m3', 1, 'lb/ft3', 0.45359237 / FOOT ** 3],
  force: ['kN', 1, 'kip', KIP],
  line: ['kN/m', 1, 'kip/ft', KIP / FOOT],
  moment: ['kNm', 1, 'kipft', KIP * FOOT],
  spring: ['MN/m', 1000, 'kip/ft', KIP / FOOT],
  turnSpring: ['MNm/rad', 1000, 'kipft/deg', (KIP * FOOT) / DEGREE],
  rotation: ['mrad', 0.001, 'deg', DEGREE],
  warming: ['°C', 1, '°F', 5 / 9],
  expansion: ['1/K', 1, '1/°F', 9 / 5],
} as const;
export type Measure = keyof typeof UNITS;

/** Programs differ in letter case, spacing and punctuation. */
export const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^a-z\d<>]/g, '');

const OTHER_UNITS = ['cm', 'cm2', 'cm4', 'mm2', 'mm4', 'in2', 'in4', 'N', 'MN', 'GPa', 'kPa', 'psi', 'rad', 'kNm/rad'];
const KNOWN_UNITS = new Set([...Object.values(UNITS).flatMap(([a, , b]) => [a, b]), ...OTHER_UNITS].map(plain));

const textOf = (cell: Cell | undefined): string => String(cell ?? '').trim();
const columnKey = (header: string): string => plain(header.split(/[[(]/)[0]);

interface Table {
  name: string;
  imperial: boolean;
  columns: Map<string, { index: number; unit: string }>;
}

/** One object of a sheet. Its faults name the sheet and the row. */
export class Row {
  constructor(
    private readonly table: Table,
    private readonly cells: Cell[],
    private readonly line: number,
  ) {}

  get name(): string {
    return this.text('Name');
  }

  fault(cause: string): ModelError {
    return new ModelError([{ place: `sheet ${this.table.name}, row ${this.line}`, cause }]);
  }

  text(column: string): string {
    return textOf(this.cells[this.table.columns.get(columnKey(column))?.index ?? -1]);
  }

  /** The columns that are numbered, as `Span 1`, `Span 2`: the numbers of those that this row fills. */
  numbered(stem: string): string[] {
    const start = plain(stem);
    const keys = [...this.table.columns.keys()].filter((key) => key.startsWith(start) && this.text(key));
    return keys.map((key) => key.slice(start.length)).sort((a, b) => Number(a) - Number(b));
  }

  list(column: string, separator = ';'): string[] {
    return this.text(column).split(separator).map(textOf).filter(Boolean);
  }

  /** One of the format's words. An empty cell is `usual`, if there is such a thing. */
  choice<const T extends string>(column: string, words: readonly T[], usual?: T): T {
    const text = this.text(column);
    const word = text ? words.find((each) => plain(each) === plain(text)) : usual;
    if (word === undefined) throw this.fault(`${column} is ${text ? quote(text) : 'empty'}; use ${words.join(', ')}`);
    return word;
  }

  /** The object that a cell names. */
  find<T>(column: string, known: ReadonlyMap<string, T>, name = this.text(column)): T {
    const found = known.get(name);
    if (found !== undefined) return found;
    throw this.fault(name ? `${column} names ${quote(name)}, which is not in the file` : `${column} is empty`);
  }

  optional(column: string, measure?: Measure): number | undefined {
    const text = this.text(column);
    return text ? this.parse(column, text, measure) : undefined;
  }

  number(column: string, measure?: Measure): number {
    return this.parse(column, this.text(column), measure);
  }

  /** `50; 80` or `(0;0;-3)`. */
  numbers(column: string, measure?: Measure): number[] {
    const parts = this.text(column).replace(/[()]/g, '').split(';').map(textOf);
    return parts.filter(Boolean).map((part) => this.parse(column, part, measure));
  }

  private parse(column: string, text: string, measure?: Measure): number {
    // Lists are text, which some programs write with a decimal comma.
    const value = /^[-+\d.,e]+$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
    if (!(Math.abs(value) < 1e30)) throw this.fault(`${column} is ${text ? `${quote(text)}, not a number` : 'empty'}`);
    if (!measure) return value;
    const { imperial, columns } = this.table;
    const units = UNITS[measure];
    const [unit, size] = imperial ? [units[2], units[3]] : [units[0], units[1]];
    const stated = columns.get(columnKey(column))?.unit ?? '';
    if (value !== 0 && plain(stated) !== plain(unit) && KNOWN_UNITS.has(plain(stated)))
      throw this.fault(`${column} is headed ${stated}, but ${imperial ? 'an imperial' : 'a metric'} file has ${unit}`);
    return value * size;
  }
}

/** A sheet's name has 31 characters at most. */
const sheetKey = (name: string): string => plain(name).slice(0, 29);

export const isSaf = (sheets: readonly Sheet[]): boolean =>
  sheets.some(({ name }) => ['structuralpointconnection', 'structuralcurvemember'].includes(plain(name)));

export class Book {
  /** The Model sheet, which has a row for each property. */
  readonly model: Row;
  readonly project: Row;
  readonly imperial: boolean = false;
  private readonly asked = new Set<string>();

  constructor(private readonly sheets: readonly Sheet[]) {
    [this.model, this.project] = ['Model', 'Project'].map((name) => {
      const lines = this.cellsOf(name);
      const [headers, values] = [0, 1].map((i) => lines.map((line) => line[i]));
      return new Properties(this.table(name, headers), values, name);
    });
    this.imperial = this.model.choice('System of units', ['Metric', 'Imperial'], 'Metric') === 'Imperial';
  }

  rows(name: string): Row[] {
    const lines = this.cellsOf(name);
    const filled = lines.flatMap((cells, i) => (cells.some((cell) => textOf(cell)) ? [i] : []));
    const table = this.table(name, lines[filled[0]] ?? []);
    return filled.slice(1).map((i) => new Row(table, lines[i], i + 1));
  }

  named(name: string): Map<string, Row> {
    const rows = new Map<string, Row>();
    for (const row of this.rows(name)) {
      if (!row.name) throw row.fault('Name is empty');
      if (rows.has(row.name)) throw row.fault(`the name ${quote(row.name)} is used twice`);
      rows.set(row.name, row);
    }
    return rows;
  }

  /** The sheets with content that nothing has asked for. */
  unread(): string[] {
    return this.sheets
      .filter(({ name, rows }) => rows.length > 1 && !this.asked.has(sheetKey(name)))
      .map((s) => s.name);
  }

  private cellsOf(name: string): Cell[][] {
    this.asked.add(sheetKey(name));
    return this.sheets.find((sheet) => sheetKey(sheet.name) === sheetKey(name))?.rows ?? [];
  }

  private table(name: string, headers: Cell[]): Table {
    const columns = Array.from(headers, textOf).map(
      (header, index) => [columnKey(header), { index, unit: header.split('[')[1]?.split(']')[0] ?? '' }] as const,
    );
    return { name, imperial: this.imperial, columns: new Map(columns) };
  }
}

class Properties extends Row {
  constructor(
    table: Table,
    cells: Cell[],
    private readonly sheet: string,
  ) {
    super(table, cells, 0);
  }

  override fault(cause: string): ModelError {
    return new ModelError([{ place: `sheet ${this.sheet}`, cause }]);
  }
}
