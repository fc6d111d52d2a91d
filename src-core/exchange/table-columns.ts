import { LENGTH_UNITS } from './imported';

export type Dimension =
  'length' | 'size' | 'force' | 'moment' | 'line' | 'area' | 'rotation' | 'ratio' | 'angle' | 'turning';

const scaled = (units: Record<string, number>, factor: number): [string, number][] =>
  Object.entries(units).map(([name, value]) => [name, value * factor]);

/** The units of each dimension, with the factor to the model's own. */
export const UNITS: Record<Dimension, Map<string, number>> = {
  length: new Map(scaled(LENGTH_UNITS, 1)),
  size: new Map(scaled(LENGTH_UNITS, 1000)),
  force: new Map(scaled({ kn: 1, n: 1e-3, mn: 1e3 }, 1)),
  moment: new Map(scaled({ knm: 1, nm: 1e-3, nmm: 1e-6, kncm: 1e-2, knmm: 1e-3, mnm: 1e3 }, 1)),
  line: new Map(scaled({ 'kn/m': 1, 'n/m': 1e-3, 'n/mm': 1, 'kn/cm': 100, 'kn/mm': 1e3 }, 1)),
  area: new Map(scaled({ 'kn/m²': 1, 'kn/m2': 1, 'kn/m^2': 1, kpa: 1, 'n/m²': 1e-3, 'n/m2': 1e-3, pa: 1e-3 }, 1)),
  rotation: new Map(scaled({ rad: 1, mrad: 1e-3, '°': Math.PI / 180, deg: Math.PI / 180 }, 1)),
  angle: new Map(scaled({ '°': 1, deg: 1 }, 1)),
  turning: new Map(scaled({ 'knm/rad': 1 }, 1)),
  ratio: new Map(scaled({ '%': 0.01, '‰': 0.001 }, 1)),
};

export const unitSpelling = (unit: string): string => unit.toLowerCase().replace(/[\s·*.()[\]]|^-$/g, '');
export const isUnit = (unit: string): boolean => Object.values(UNITS).some((units) => units.has(unitSpelling(unit)));

/** Each column of each kind of table, and the other headers that it goes by. */
const COLUMNS = {
  loads: {
    case: 'loadcase lc',
    action: '',
    type: 'loadtype kind',
    on: 'target',
    member: 'memberid element bar beam',
    node: 'nodeid joint',
    direction: 'dir',
    value: 'load magnitude size value1',
    value2: '',
    value3: '',
    endSize: '',
    endDirection: '',
    unit: 'units',
    q: 'qstart q1 w udl lineload',
    qEnd: 'q2 endvalue',
    pressure: 'areaload',
    pEnd: '',
    width: 'loadwidth tributarywidth',
    from: 'start',
    to: 'end',
    force: 'p f pointload',
    at: 'position',
    fx: '',
    fy: '',
    m: 'moment',
    ux: '',
    uy: '',
    rotation: '',
    strain: '',
    Mz: '',
    T: 'torque',
  },
  members: {
    id: 'member memberid memberno name no number label element bar beam',
    from: 'startnode fromnode nodei inode i node1 n1',
    to: 'endnode tonode nodej jnode j node2 n2',
    x1: 'startx xstart',
    y1: 'starty ystart',
    x2: 'endx xend',
    y2: 'endy yend',
    section: 'crosssection profile size',
    material: 'grade class strengthclass',
    b: 'width',
    h: 'depth height',
    d: 'diameter',
    startHinge: 'start hingestart hingeatstart startrelease startjoint',
    endHinge: 'end hingeend hingeatend endrelease endjoint',
    top: 'topedge toprestraint',
    bottom: 'bottomedge bottomrestraint',
    tensionOnly: '',
    inPlane: 'lcry bucklinglength',
    rise: 'sagitta',
    radius: '',
    lamella: 'lamellae lamellathickness',
  },
  nodes: {
    id: 'node nodeid nodeno name no number label point joint',
    x: 'xcoordinate xcoord coordinatex',
    y: 'ycoordinate ycoord coordinatey',
    z: 'zcoordinate zcoord coordinatez',
    support: 'supporttype',
    supportX: '',
    supportY: '',
    supportRotation: 'rotation',
    angle: 'turnedby',
    lateral: 'hold',
    stiffHinges: '',
  },
} as const;

type TableKind = keyof typeof COLUMNS;
export type ColumnName = { [K in TableKind]: keyof (typeof COLUMNS)[K] }[TableKind];

interface Column {
  index: number;
  header: string;
  unit: string;
}

export interface Header {
  kind: TableKind;
  line: number;
  width: number;
  columns: Map<ColumnName, Column>;
  ignored: string[];
  /** Two headers that mean the same column. */
  repeated?: [string, string];
}

export const spelling = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

const NAMES = new Map(
  Object.entries(COLUMNS).map(([kind, columns]) => [
    kind as TableKind,
    new Map(
      Object.entries(columns).flatMap(([name, others]: [string, string]) =>
        `${name} ${others}`
          .trim()
          .split(' ')
          .map((each) => [spelling(each), name as ColumnName]),
      ),
    ),
  ]),
);

/** `x (mm)`, `x [mm]`, `x, mm`, `x/mm`, `x_mm`, `x in mm` and `x mm` are all x. */
function splitUnit(header: string): [name: string, unit: string] {
  const text = header.slice(0, 100).replace(/\s+/g, ' ');
  const bracketed = /^(.*?)[([](.*)[)\]]$/.exec(text);
  if (bracketed) return [bracketed[1], bracketed[2]];
  for (const { index, 0: separator } of text.matchAll(/ in |[ ,_/]+/g)) {
    const unit = text.slice(index + separator.length);
    if (isUnit(unit)) return [text.slice(0, index), unit];
  }
  return [text, ''];
}

const LOAD_VALUES: ColumnName[] = [
  'value',
  'q',
  'pressure',
  'force',
  'fx',
  'fy',
  'm',
  'ux',
  'uy',
  'rotation',
  'strain',
  'Mz',
  'T',
];

function isComplete({ kind, columns }: Header): boolean {
  const has = (name: ColumnName): boolean => columns.has(name);
  if (kind === 'loads') return (has('member') || has('node') || has('on')) && LOAD_VALUES.some(has);
  if (kind === 'members') return (has('from') && has('to')) || (['x1', 'y1', 'x2', 'y2'] as const).every(has);
  return has('x') && (has('y') || has('z'));
}

/** Start and End are the joints beside From and To, and the nodes without them. */
function takeEndsAsNodes(columns: Header['columns']): void {
  for (const [node, joint] of [
    ['from', 'startHinge'],
    ['to', 'endHinge'],
  ] as const) {
    const column = columns.get(joint);
    if (!column || columns.has(node) || !/^(start|end)$/.test(spelling(column.header))) continue;
    columns.set(node, column).delete(joint);
  }
}

const MOST_COLUMNS = 200;

/** The table that a row heads, if it is a header: of the kinds that it could head, the one that it fits best. */
export function readHeader(cells: string[], line: number): Header | undefined {
  if (cells.length < 2 || cells.some((cell) => /^[-+−]?[\d.,]+$/.test(cell))) return undefined;
  const parts = cells.slice(0, MOST_COLUMNS).map(splitUnit);
  const fits = [...NAMES].map(([kind, names]) => {
    const header: Header = { kind, line, width: cells.findLastIndex(Boolean) + 1, columns: new Map(), ignored: [] };
    parts.forEach(([text, unit], index) => {
      const name = names.get(text.trim() === '#' ? 'no' : spelling(text));
      const earlier = name && header.columns.get(name);
      if (earlier) header.repeated = [earlier.header, cells[index]];
      else if (name) header.columns.set(name, { index, header: cells[index], unit });
      else if (cells[index]) header.ignored.push(cells[index]);
    });
    if (kind === 'members') takeEndsAsNodes(header.columns);
    return header;
  });
  return fits.filter(isComplete).sort((a, b) => b.columns.size - a.columns.size)[0];
}
