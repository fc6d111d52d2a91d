import { compact } from '../editing';
import { fieldFor, SENSES, type Direction, type Load, type Sense } from '../model';
import { directionIn, type Axes } from './table-axes';
import { LOAD_VALUES, spelling } from './table-columns';
import type { ColumnName } from './table-names';
import type { Row } from './table-rows';
import { directed, senseIn } from './table-senses';
import { UNITS, type Dimension } from './table-units';

const TYPES: Record<Load['type'], string> = {
  node: 'nodal nodeload nodalload nodalforce',
  line: 'lineload udl distributed uniform uniformload trapezoidal',
  area: 'areaload surface surfaceload pressure',
  point: 'pointload concentrated',
  moment: 'pointmoment',
  displacement: 'settlement supportdisplacement',
  strain: '',
  'out-of-plane': '',
};

const KEYS: Record<Load['type'], ColumnName[]> = {
  node: ['fx', 'fy', 'm'],
  line: ['q', 'qEnd'],
  area: ['pressure', 'pEnd'],
  point: ['force'],
  moment: ['m'],
  displacement: ['ux', 'uy', 'rotation'],
  strain: ['strain'],
  'out-of-plane': ['Mz', 'T'],
};
const NUMBERED: ColumnName[] = ['value', 'value2', 'value3'];
const VALUES: ColumnName[] = [...NUMBERED, 'endSize', 'qx', ...Object.values(KEYS).flat(), 'from', 'to', 'at', 'width'];

/** The columns that may hold a spread load's values. A column headed p is a force unless its unit or type says not. */
const SPREAD_COLUMNS: Partial<Record<ColumnName, ColumnName[]>> = {
  q: ['value'],
  qEnd: ['value2', 'endSize'],
  pressure: ['value', 'q', 'force'],
  pEnd: ['value2', 'endSize', 'qEnd'],
};

function typeOf(row: Row): Load['type'] {
  const has = (...names: ColumnName[]): boolean => names.some((name) => row.text(name) !== undefined);
  if (has('ux', 'uy', 'rotation')) return 'displacement';
  if (has('node') || (has('fx', 'fy') && !has('member'))) return 'node';
  if (has('fx', 'fy'))
    return (['fx', 'fy'] as const).some((name) => has(name) && UNITS.line.has(row.givenUnit(name))) ? 'line' : 'point';
  if (has('strain')) return 'strain';
  if (has('T') || (has('Mz') && !has('at'))) return 'out-of-plane';
  if (has('m', 'Mz')) return 'moment';
  const perArea = SPREAD_COLUMNS.pressure?.some((name) => has(name) && UNITS.area.has(row.givenUnit(name)));
  if (perArea || has('pressure', 'pEnd')) return 'area';
  return has('force', 'at') ? 'point' : 'line';
}

/** Notes each value that is read, so that none is left out unseen. */
class LoadReader {
  readonly used = new Set<ColumnName>();

  constructor(
    private readonly row: Row,
    private readonly type: Load['type'],
    private readonly sense: Sense | undefined,
    private readonly notes: Set<string>,
    private readonly axes: Axes,
    private readonly on: string,
  ) {}

  /** A table of mixed types has numbered value columns, in the order of each type's keys. */
  private standIn(name: ColumnName): ColumnName | undefined {
    if (name === 'at') return 'from';
    if (name === 'm' && this.row.text('Mz') !== undefined && this.axes.up === 'y') return 'Mz';
    if (this.type === 'line' || this.type === 'area')
      return SPREAD_COLUMNS[name]?.find((other) => this.row.text(other) !== undefined);
    if (this.sense) return name === fieldFor(this.type, this.sense) ? 'value' : undefined;
    // A lone value on a node goes with its direction.
    const numbered = this.row.header.columns.has('value2');
    if (this.type === 'node' && (!numbered || this.row.text('direction')))
      return name === 'force' ? 'value' : undefined;
    return NUMBERED[KEYS[this.type].indexOf(name)];
  }

  private number(name: ColumnName, dimension: Dimension): number | undefined {
    const column = (this.row.text(name) === undefined && this.standIn(name)) || name;
    this.used.add(column);
    return this.row.number(column, dimension);
  }

  private needed(name: ColumnName, dimension: Dimension): number {
    return this.row.needed(name, this.number(name, dimension));
  }

  /** The direction, and a function that gives a value along the table's axis the sign of the model's. */
  private along(value: number): [Direction, <T extends number | undefined>(value: T) => T] {
    if (this.sense) return [SENSES[this.sense].axis as Direction, (size) => size];
    const given = directionIn(this.row, this.axes);
    const { direction = 'y', reversed = this.axes.up === '-z' } = given ?? {};
    if (!given) this.notes.add(`Loads without a direction act along ${this.axes.up.at(-1)}.`);
    if ((reversed ? -value : value) > 0 && direction.startsWith('y'))
      this.notes.add(
        this.axes.up === '-z' || reversed
          ? 'Some loads act upwards.'
          : `Some loads act upwards, since ${this.axes.up} points up: a downward load is negative.`,
      );
    return [direction, (size) => (reversed && size ? -size : size) as typeof size];
  }

  private atNode(): Load {
    const node = this.on;
    const parts = { fx: this.number('fx', 'force'), fy: this.number('fy', 'force'), m: this.number('m', 'moment') };
    if (Object.values(parts).some((part) => part !== undefined)) return { type: 'node', node, ...parts };
    const force = this.needed('force', 'force');
    const [direction, signed] = this.along(force);
    if (direction !== 'x' && direction !== 'y') throw this.row.fault('a load on a node acts along x or y', 'direction');
    return { type: 'node', node, [`f${direction}`]: signed(force) };
  }

  /** Forces and a moment at one place on a member, each in its column. */
  private components(): Load[] {
    const [member, at] = [this.on, this.needed('at', 'length')];
    const forces = (['x', 'y'] as const).flatMap((direction): Load[] => {
      const force = this.number(`f${direction}`, 'force');
      return force ? [{ type: 'point', member, direction, force, at }] : [];
    });
    const m = this.number('m', 'moment');
    return m ? [...forces, { type: 'moment', member, m, at }] : forces;
  }

  /** A uniform load along each axis, each in its column. */
  private lineComponents(): Load[] {
    const [member, from, to] = [this.on, this.number('from', 'length'), this.number('to', 'length')];
    const parts = (['qx', 'fx', 'fy'] as const).flatMap((name): Load[] => {
      const q = this.number(name, 'line');
      return q ? [{ type: 'line', member, direction: name === 'fy' ? 'y' : 'x', q, from, to }] : [];
    });
    return this.row.text('q') === undefined ? parts : [...parts, this.read()];
  }

  readAll(): Load[] {
    const has = (...names: ColumnName[]): boolean =>
      !this.sense && names.some((name) => this.row.text(name) !== undefined);
    const inParts = has('qx', 'fx', 'fy');
    if (inParts && (this.type === 'line' || this.type === 'point') && has('direction'))
      throw this.row.fault('give a load either by its components, or by a size and a direction', 'direction');
    if (inParts && this.type === 'line') return this.lineComponents();
    return inParts && this.type === 'point' ? this.components() : [this.read()];
  }

  private read(): Load {
    const { type } = this;
    if (type === 'node') return this.atNode();
    if (type === 'displacement') {
      const [ux, uy] = [this.number('ux', 'size'), this.number('uy', 'size')];
      return { type, node: this.on, ux, uy, rotation: this.number('rotation', 'rotation') };
    }
    const member = this.on;
    switch (type) {
      case 'line': {
        const q = this.needed('q', 'line');
        const [from, to] = [this.number('from', 'length'), this.number('to', 'length')];
        const [direction, signed] = this.along(q);
        return { type, member, direction, q: signed(q), qEnd: signed(this.number('qEnd', 'line')), from, to };
      }
      case 'area': {
        const [p, pEnd] = [this.needed('pressure', 'area'), this.number('pEnd', 'area')];
        const [from, to, width] = (['from', 'to', 'width'] as const).map((name) => this.number(name, 'length'));
        const [direction, signed] = this.along(p);
        return { type, member, direction, p: signed(p), pEnd: signed(pEnd), from, to, width };
      }
      case 'point': {
        const force = this.needed('force', 'force');
        const [direction, signed] = this.along(force);
        return { type, member, direction, force: signed(force), at: this.needed('at', 'length') };
      }
      case 'moment':
        return { type, member, m: this.needed('m', 'moment'), at: this.needed('at', 'length') };
      case 'strain':
        return { type, member, strain: this.needed('strain', 'ratio') };
      case 'out-of-plane':
        return { type, member, Mz: this.number('Mz', 'moment'), T: this.number('T', 'moment') };
    }
  }
}

type Targets = Record<'node' | 'member', ReadonlyMap<string, unknown>>;

export function loadsIn(row: Row, axes: Axes, targets: Targets, notes: Set<string>): Load[] {
  const skippedOnly = row.header.unread.some((column) => column.outOfPlane && row.cell(column));
  if (skippedOnly && LOAD_VALUES.every((name) => row.text(name) === undefined)) return [];
  // Other programs' type Force only tells it from a moment.
  const type = (spelling(row.text('type') ?? '') === 'force' ? undefined : row.choice('type', TYPES)) ?? typeOf(row);
  const sense = senseIn(row, type);
  if (axes.up !== 'y' && type !== 'out-of-plane' && row.number('Mz', 'moment'))
    throw row.fault('with z as the height, Mz acts out of the plane; the moment in the plane is My', 'Mz');
  const target = type === 'node' || type === 'displacement' ? 'node' : 'member';
  const column = row.text(target) === undefined && row.text('on') !== undefined ? 'on' : target;
  return row.list(column, targets[target]).flatMap((on) => {
    const reader = new LoadReader(row, type, sense, notes, axes, on);
    const loads = reader.readAll();
    const spare = VALUES.find((name) => !reader.used.has(name) && /[1-9]/.test(row.text(name) ?? ''));
    if (spare)
      throw row.fault(`a load of type ${type} has no use for this value; give each load a row of its own`, spare);
    return loads.map((load) => compact(sense ? directed(load, sense, row) : load));
  });
}
