import { CASE_COLUMNS, COLUMNS, MEMBER_COLUMNS, SUPPORT_COLUMNS, type ColumnName, type TableKind } from './table-names';
import { isUnit } from './table-units';

export interface Column {
  index: number;
  header: string;
  unit: string;
  /** The table's axis points against the model's. */
  reversed?: boolean;
}

export interface Header {
  kind: TableKind;
  line: number;
  width: number;
  columns: Map<ColumnName, Column>;
  unread: (Column & { outOfPlane?: boolean })[];
  /** Two headers that mean the same column. */
  repeated?: [string, string];
  /** The columns of loads that stand beside those of nodes or members. */
  loads?: Header;
}

export const spelling = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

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
export function splitUnit(header: string): [name: string, unit: string] {
  const text = header.slice(0, 100).replace(/\s+/g, ' ');
  const bracketed = /^(.*?)[([](.*)[)\]]$/.exec(text);
  if (bracketed) return [bracketed[1], bracketed[2]];
  for (const { index, 0: separator } of text.matchAll(/ in |[ ,_/]+/g)) {
    const unit = text.slice(index + separator.length);
    if (isUnit(unit)) return [text.slice(0, index), unit];
  }
  return [text, ''];
}

export const LOAD_VALUES = 'value q qx qy qz pressure force fx fy fz m mx my ux uy uz rotation strain Mz T'.split(
  ' ',
) as ColumnName[];

function isComplete({ kind, columns }: Header): boolean {
  const has = (name: ColumnName): boolean => columns.has(name);
  const inWords = (name: ColumnName): boolean => (columns.get(name)?.header.length ?? 0) > 1;
  switch (kind) {
    case 'loads':
      return (has('member') || has('node') || has('on')) && LOAD_VALUES.some(has);
    case 'members':
      return (
        (has('from') && has('to')) || (has('x1') && has('x2') && ((has('y1') && has('y2')) || (has('z1') && has('z2'))))
      );
    case 'nodes':
      return has('x') && (has('y') || has('z'));
    case 'supports':
      return has('node') && SUPPORT_COLUMNS.some(has);
    case 'member properties':
      return has('member') && (MEMBER_COLUMNS.some(inWords) || (has('b') && has('h')));
    case 'sections':
      return (
        (has('id') || has('section')) &&
        ((has('b') && has('h')) ||
          has('d') ||
          (/section/i.test(columns.get('section')?.header ?? '') && (has('id') || has('profile'))))
      );
    case 'load cases':
      return (has('case') && has('name')) || ((has('case') || has('name') || has('id')) && CASE_COLUMNS.some(has));
  }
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
const GENERAL_ID = /^(id|name|no|nr|number|label|)$/;
const MAIN_KINDS: TableKind[] = ['loads', 'members', 'nodes'];

export const isFigure = (cell: string): boolean => /^[-+−]?[\d.,]+$/.test(cell);

/** `Element ID` and `Section no.` are the element and the section. */
const withoutId = (word: string): string => word.replace(/(?<=.{2})(id|no|nr|number|name|label)$/, '');

const isColumnName = (text: string): boolean =>
  [...NAMES.values()].some((names) => names.has(withoutId(spelling(splitUnit(text)[0]))));

function headerAs(kind: TableKind, cells: string[], parts: { word: string; unit: string }[], line: number): Header {
  const header: Header = { kind, line, width: cells.findLastIndex(Boolean) + 1, columns: new Map(), unread: [] };
  const names = NAMES.get(kind);
  // Beside Node or Member, No. only counts the rows. Beside No., Name is a label.
  const rank = ({ word }: { word: string }): number =>
    GENERAL_ID.test(word) ? (/^(name|label)$/.test(word) ? 3 : 2) : names?.has(word) ? 0 : 1;
  const ranks = new Map<ColumnName, number>();
  for (const [index, part] of [...parts.entries()].sort(([, a], [, b]) => rank(a) - rank(b))) {
    const name = names?.get(part.word) ?? names?.get(withoutId(part.word));
    const column = { index, header: cells[index], unit: part.unit };
    const earlier = name && header.columns.get(name);
    if (name && !earlier) {
      header.columns.set(name, column);
      ranks.set(name, rank(part));
    } else if (earlier && ranks.get(name) === rank(part) && rank(part) !== 1)
      header.repeated = [earlier.header, cells[index]];
    else header.unread.push(column);
  }
  if (kind === 'members') takeEndsAsNodes(header.columns);
  return header;
}

/** A table of nodes or members with loads in its other columns, if it is one. */
function withLoads(header: Header, cells: string[], parts: { word: string; unit: string }[]): Header | undefined {
  const { kind, columns, unread, line } = header;
  const id = columns.get('id');
  // Member, From, To, q is a load on a part of a member.
  const sure =
    kind === 'nodes' ||
    ['section', 'material', 'b', 'x1'].some((name) => columns.has(name as ColumnName)) ||
    /node|joint|^i$/i.test(columns.get('from')?.header ?? '');
  if (!id || !sure) return undefined;
  const spare = new Set(unread.map(({ index }) => index));
  const others = parts.map((part, index) =>
    spare.has(index) && !/^(type|kind|group|category)$/.test(part.word) ? part : { word: '', unit: '' },
  );
  const loads = headerAs(
    'loads',
    cells,
    others.with(id.index, { word: kind === 'members' ? 'member' : 'node', unit: '' }),
    line,
  );
  if (!isComplete(loads) || loads.repeated) return undefined;
  const taken = new Set([...loads.columns.values()].map(({ index }) => index));
  return { ...header, unread: unread.filter(({ index }) => !taken.has(index)), loads: { ...loads, unread: [] } };
}

const FIXITY = /^(fixed|free|yes|no|true|false|[xyn+])$/i;

/** What stands around a header: its title or its sheet's name, and the first rows below it. */
type Surroundings = () => { title: string; below: string[][] };

/** Node, ux, uy may head displacements, Node, Fx, Fy loads and Node, x, y nodes. Or all three head supports. */
function holdsFixities({ columns, unread }: Header, other: TableKind, around: Surroundings): boolean {
  const { title, below } = around();
  const held = SUPPORT_COLUMNS.filter((name) => /^support./.test(name)).flatMap((name) => columns.get(name) ?? []);
  const telling = other === 'nodes' ? held.filter(({ header }) => /^[xyz]$/i.test(header)) : held;
  const cells = below.flatMap((row) => telling.flatMap(({ index }) => row[index] || []));
  if (cells.some((cell) => FIXITY.test(cell))) return true;
  if (cells.length === 0 || !cells.every((cell) => /^[01]$/.test(cell)) || held.some(({ unit }) => unit)) return false;
  if (/(supports|restraints)\W*$/i.test(title) && !/node.*(and|&)/i.test(title)) return true;
  const loaded = unread.some(({ header }) => isColumnName(header) && !GENERAL_ID.test(spelling(header)));
  return other === 'loads' && !loaded && held.length > 1 && !held.some(({ header }) => /^[fm]/i.test(header));
}

/** The table that a row heads, if it is a header: of the kinds that it could head, the one that it fits best. */
export function readHeader(cells: string[], line: number, around?: Surroundings): Header | undefined {
  if (cells.length < 2 || cells.some(isFigure)) return undefined;
  const parts = cells
    .slice(0, MOST_COLUMNS)
    .map(splitUnit)
    .map(([text, unit]) => ({ word: text.trim() === '#' ? 'no' : spelling(text), unit }));
  const fits = [...NAMES.keys()]
    .map((kind) => headerAs(kind, cells, parts, line))
    .filter(isComplete)
    .sort((a, b) => b.columns.size - a.columns.size);
  const main = fits.find(({ kind }) => MAIN_KINDS.includes(kind));
  const supports = fits.find(({ kind }) => kind === 'supports');
  if (main && supports && around && holdsFixities(supports, main.kind, around)) return supports;
  const properties = fits.find(({ kind }) => kind === 'member properties');
  const start = properties?.columns.get('startHinge');
  if (
    main?.kind === 'members' &&
    start &&
    start.index === main.columns.get('from')?.index &&
    around?.().below.some((row) => /^(hinged?|pinned|rigid)$/i.test(row[start.index] ?? ''))
  )
    return properties;
  const holders = fits.filter(({ kind }) => kind === 'nodes' || kind === 'members');
  const [loaded] = holders.flatMap((header) => withLoads(header, cells, parts) ?? []);
  return loaded ?? main ?? fits[0];
}

/** A header of two rows, as `Node` over `No.`, or `Coordinates` over `X [m]` and `Z [m]`. */
export function joinedHeader(upper: string[], lower: string[]): string[] {
  let over = '';
  return Array.from({ length: Math.min(Math.max(upper.length, lower.length), MOST_COLUMNS) }, (_, i) => {
    over = upper[i] || (lower[i] ? over : '');
    const [own = '', both] = [lower[i], `${over} ${lower[i] ?? ''}`.trim()];
    if (own && own === upper[i]) return own;
    const standsAlone = isColumnName(own) && !/^(no|type|start|end|node|[ij])$/.test(spelling(own));
    return !isColumnName(both) && (standsAlone || (!upper[i] && /^comment/i.test(own))) ? own : both;
  });
}

/** Where no gap sets it apart, a row such as `Beam, hinge, rigid` is data. */
export const isSureHeader = ({ kind, unread, repeated, columns }: Header): boolean =>
  MAIN_KINDS.includes(kind) ||
  (!repeated && unread.every(({ header }) => !header)) ||
  /^(node|member|element|section|case|loadcase)/.test(
    spelling([...columns.values()].find(({ index }) => index === 0)?.header ?? ''),
  );
