import { compact } from '../editing';
import { fieldFor, SENSES, type Direction, type Load, type LoadCase, type Sense } from '../model';
import { UNITS, type ColumnName, type Dimension } from './table-columns';
import type { Row } from './table-rows';
import { directed, senseIn } from './table-senses';

const TYPES: Record<Load['type'], string> = {
  node: 'nodal nodeload nodalload',
  line: 'lineload udl distributed uniform',
  area: 'areaload surface surfaceload pressure',
  point: 'pointload concentrated',
  moment: 'pointmoment',
  displacement: 'settlement supportdisplacement',
  strain: '',
  'out-of-plane': '',
};

const DIRECTIONS: Record<Direction, string> = {
  x: 'globalx horizontal',
  y: 'globaly vertical',
  'x-projected': 'projectedx',
  'y-projected': 'projectedy',
  axial: 'localx',
  normal: 'localy perpendicular',
};

export const ACTIONS: Record<LoadCase['action'], string> = {
  permanent: 'g dead deadload dl selfweight',
  imposed: 'q live liveload ll variable',
  snow: 's snowload',
  wind: 'w windload',
};

/** The action that a load case's name suggests: `Snow left`, `W2`, `G`. */
export function actionNamed(name: string): LoadCase['action'] | undefined {
  const [word] = name.toLowerCase().split(/[^a-z]/);
  const actions = Object.keys(ACTIONS) as LoadCase['action'][];
  return actions.find((action) => word === action || ACTIONS[action].split(' ').includes(word));
}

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
const VALUES: ColumnName[] = [...NUMBERED, 'endSize', ...Object.values(KEYS).flat(), 'from', 'to', 'at', 'width'];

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
  if (has('node', 'fx', 'fy')) return 'node';
  if (has('strain')) return 'strain';
  if (has('Mz', 'T')) return 'out-of-plane';
  if (has('m')) return 'moment';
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
  ) {}

  /** A table of mixed types has numbered value columns, in the order of each type's keys. */
  private standIn(name: ColumnName): ColumnName | undefined {
    if (name === 'at') return 'from';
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

  private direction(value: number): Direction {
    if (this.sense) return SENSES[this.sense].axis as Direction;
    const given = this.row.choice('direction', DIRECTIONS);
    if (!given) this.notes.add('Loads without a direction act along y.');
    if (value > 0 && (given ?? 'y').startsWith('y'))
      this.notes.add('Some loads act upwards, since y points up: a downward load is negative.');
    return given ?? 'y';
  }

  private target(name: 'member' | 'node'): string {
    return this.row.needed(name, this.row.text(name) ?? this.row.text('on'));
  }

  private atNode(): Load {
    const node = this.target('node');
    const parts = { fx: this.number('fx', 'force'), fy: this.number('fy', 'force'), m: this.number('m', 'moment') };
    if (Object.values(parts).some((part) => part !== undefined)) return { type: 'node', node, ...parts };
    const force = this.needed('force', 'force');
    const direction = this.direction(force);
    if (direction !== 'x' && direction !== 'y') throw this.row.fault('a load on a node acts along x or y', 'direction');
    return { type: 'node', node, [`f${direction}`]: force };
  }

  read(): Load {
    const { type } = this;
    if (type === 'node') return this.atNode();
    if (type === 'displacement') {
      const [ux, uy] = [this.number('ux', 'size'), this.number('uy', 'size')];
      return { type, node: this.target('node'), ux, uy, rotation: this.number('rotation', 'rotation') };
    }
    const member = this.target('member');
    switch (type) {
      case 'line': {
        const q = this.needed('q', 'line');
        const [from, to] = [this.number('from', 'length'), this.number('to', 'length')];
        return { type, member, direction: this.direction(q), q, qEnd: this.number('qEnd', 'line'), from, to };
      }
      case 'area': {
        const [p, pEnd] = [this.needed('pressure', 'area'), this.number('pEnd', 'area')];
        const [from, to, width] = (['from', 'to', 'width'] as const).map((name) => this.number(name, 'length'));
        return { type, member, direction: this.direction(p), p, pEnd, from, to, width };
      }
      case 'point': {
        const force = this.needed('force', 'force');
        return { type, member, direction: this.direction(force), force, at: this.needed('at', 'length') };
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

export function loadIn(row: Row, notes: Set<string>): Load {
  const type = row.choice('type', TYPES) ?? typeOf(row);
  const sense = senseIn(row, type);
  const reader = new LoadReader(row, type, sense, notes);
  const load = reader.read();
  const spare = VALUES.find((name) => !reader.used.has(name) && /[1-9]/.test(row.text(name) ?? ''));
  if (spare)
    throw row.fault(`a load of type ${load.type} has no use for this value; give each load a row of its own`, spare);
  return compact(sense ? directed(load, sense, row) : load);
}
