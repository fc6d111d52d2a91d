import { quote, type Direction } from '../model';
import { spelling, type Header } from './table-columns';
import type { ColumnName } from './table-names';
import type { Row } from './table-rows';
import type { Table } from './table-scan';

/** The tables' axis that points up. In every case x points right, and the axes are right-handed. */
export type Upward = 'y' | 'z' | '-z';

export interface Axes {
  up: Upward;
  /** With z as the height, y is the axis across the frame. Else it is the model's own word for the vertical. */
  yIsAcross: boolean;
  /** Directions such as ZL and ZP are in use, beside which a small letter is a member's own axis. */
  smallIsLocal: boolean;
}

/** The model's column, and the tables' for it with y up and with z up. */
const FAMILIES: [model: ColumnName, yUp: ColumnName, zUp: ColumnName][] = [
  ['y', 'y', 'z'],
  ['y1', 'y1', 'z1'],
  ['y2', 'y2', 'z2'],
  ['fy', 'fy', 'fz'],
  ['uy', 'uy', 'uz'],
  ['q', 'qy', 'qz'],
  ['supportY', 'supportY', 'supportZ'],
  ['supportRotation', 'supportRz', 'supportRy'],
];
const COORDINATES = FAMILIES.slice(0, 3);

const DIRECTIONS = {
  x: 'globalx horizontal xl',
  y: 'globaly yl',
  z: 'globalz zl',
  vertical: '',
  gravity: 'grav',
  'x-projected': 'projectedx xp xproj',
  'y-projected': 'projectedy yp yproj',
  'z-projected': 'projectedz zp zproj',
  'gravity-projected': 'gravproj gravityproj',
  axial: 'localx',
  normal: 'localy perpendicular',
};

export function directionIn(
  row: Row,
  { up, yIsAcross, smallIsLocal }: Axes,
): { direction: Direction; reversed: boolean } | undefined {
  const given = row.choice('direction', DIRECTIONS);
  if (!given) return undefined;
  const text = row.text('direction') ?? '';
  if (smallIsLocal && /^[xyz]$/.test(text))
    throw row.fault(
      `beside ZL or ZP, ${quote(text)} is the member's own axis; write axial or normal, with Kingpost's sign`,
      'direction',
    );
  const [axis, projected] = given.split('-');
  const across = up === 'y' ? axis === 'z' : yIsAcross && (axis === 'y' || spelling(text) === 'localy');
  if (across)
    throw row.fault(
      `with ${up.at(-1)} as the height, a load along ${quote(text)} acts out of the frame's plane`,
      'direction',
    );
  if (axis === 'x' || axis === 'axial' || axis === 'normal') return { direction: given as Direction, reversed: false };
  return { direction: projected ? 'y-projected' : 'y', reversed: axis === 'gravity' || (axis === 'z' && up === '-z') };
}

/** The signs of the loads along an axis. */
function signsAlong(axis: 'y' | 'z', loads: Row[]): number[] {
  return loads.flatMap((row) => {
    const directed = new RegExp(`^(global|projected)?${axis}`).test(spelling(row.text('direction') ?? ''));
    const names: ColumnName[] = directed ? ['value', 'q', 'pressure', 'force'] : [`f${axis}`, `q${axis}`];
    return names
      .map((name) => row.text(name) ?? '')
      .filter((text) => /^[^a-z]*[1-9]/i.test(text))
      .map((text) => (/^[-−–]/.test(text) ? -1 : 1));
  });
}

/** Of y and z, the one that varies is the height. Where neither does, the loads and supports tell. */
function findUpward(rows: Row[], given: Upward | undefined, notes: Set<string>): Upward {
  const valuesOf = (names: ColumnName[]): number[] =>
    rows.flatMap((row) => names.flatMap((name) => row.number(name, 'length') ?? []));
  const [xs, ys, zs] = [
    valuesOf(['x', 'x1', 'x2']),
    ...[1, 2].map((i) => valuesOf(COORDINATES.map((family) => family[i]))),
  ];
  const varies = (values: number[]): boolean => values.some((value) => Math.abs(value - values[0]) > 1e-6);
  const placed = rows.find(({ header }) => header.columns.has('x') || header.columns.has('x1')) ?? rows[0];
  if (varies(ys) && varies(zs))
    throw placed.fault(
      varies(xs)
        ? 'both y and z vary, so the nodes are not in one plane'
        : 'the nodes lie in the YZ plane; head the column along the frame x, and its loads likewise',
    );
  if (given && varies(given === 'y' ? zs : ys))
    throw placed.fault(`${given === 'y' ? 'z' : 'y'} varies, so ${given} cannot be the upward axis`);
  if (given) return given;

  const loads = rows.filter(({ header }) => header.kind === 'loads');
  const [alongY, alongZ] = [signsAlong('y', loads), signsAlong('z', loads)];
  const uses = (name: ColumnName): boolean =>
    rows.some((row) => /^(?!no?$|false$|free$).*[1-9a-z+]/i.test(row.text(name) ?? ''));
  const onlyZ = alongZ.length > 0 || uses('my') || uses('uz') || (uses('supportZ') && !uses('Mz'));
  const isZ =
    varies(zs) ||
    (zs.length > 0 && ys.length === 0) ||
    (!varies(ys) && (zs.length > 0 || ys.length === 0) && onlyZ && alongY.length === 0);
  if (!isZ) return 'y';
  const nothingAbove = zs.every((z) => z <= 0);
  if (nothingAbove && alongZ.reduce((sum, sign) => sum + sign, 0) > 0)
    throw placed.fault(
      'no node has a z above 0 and most loads along z are positive, so z may point down; choose the upward axis',
    );
  if (nothingAbove && varies(zs) && alongZ.length === 0)
    notes.add('No node has a z above 0: check that the frame is not upside down.');
  return 'z';
}

/** Renames a table's columns to the model's axes. Those across the frame are left unread. */
function turn({ columns, unread }: Header, { up, yIsAcross }: Axes): void {
  const leave = (name: ColumnName, outOfPlane = true): void => {
    const column = columns.get(name);
    if (column && !COORDINATES.flat().includes(name)) unread.push({ ...column, outOfPlane });
    columns.delete(name);
  };
  const move = (from: ColumnName, to: ColumnName, reversed: boolean): void => {
    const column = columns.get(from);
    if (!column || from === to) return;
    if (columns.has(to)) return leave(from, false);
    columns.set(to, { ...column, reversed }).delete(from);
  };
  for (const [model, yUp, zUp] of FAMILIES) {
    const [own, across] =
      up === 'y' ? [yUp, zUp] : !yIsAcross && !columns.has(zUp) && yUp !== 'supportRz' ? [yUp, zUp] : [zUp, yUp];
    leave(across);
    // A line load gets its sign with its direction, and a spring has none.
    move(own, model, up === '-z' && own === zUp && model !== 'q' && !model.startsWith('support'));
  }
  leave('supportRx');
  leave('mx');
  if (up === 'y') return leave('my');
  // With x to the right and z up, y points away from the viewer, so a positive My turns clockwise.
  move('my', 'm', up === 'z');
  if (!columns.has('member') && !columns.has('on')) leave('Mz');
}

export function orient(tables: Table[], given: Upward | undefined, notes: Set<string>): Axes {
  const rows = tables.flatMap((table) => table.rows);
  const up = rows.length > 0 ? findUpward(rows, given, notes) : 'y';
  const has = (name: ColumnName): boolean => tables.some(({ header }) => header.columns.has(name));
  const directions = rows.flatMap((row) => row.text('direction') ?? []);
  const axes: Axes = {
    up,
    yIsAcross:
      up === '-z' ||
      (['y', 'y1', 'fz', 'qz', 'my', 'supportZ'] as const).some(has) ||
      directions.some((text) => /^(global ?)?z/i.test(text)),
    smallIsLocal: directions.some((text) => /^[XYZ][LP]$/.test(text)),
  };
  if (up !== 'y')
    notes.add(up === 'z' ? 'The z column was read as the height.' : 'The z axis was read as pointing down.');
  if (up !== 'y' && has('my'))
    notes.add(`A positive My turns ${up === 'z' ? 'clockwise' : 'anticlockwise'}, by the right-hand rule.`);
  if (up !== 'y' && !axes.yIsAcross && (has('fy') || directions.some((text) => /^y/i.test(text))))
    notes.add('Loads along y were read as vertical.');
  for (const { header } of tables) turn(header, axes);
  return axes;
}
