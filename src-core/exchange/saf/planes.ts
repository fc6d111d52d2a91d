import { tidy, type Point } from '../../editing';
import { trimmed } from '../../text';
import { nameSource } from './remarks';
import type { Book, Row } from './sheets';

export type Vector = readonly number[];
export const AXES = ['X', 'Y', 'Z'] as const;

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const minus = (a: Vector, b: Vector): Vector => a.map((value, i) => value - b[i]);
export const unitVector = (axis: number, size = 1): Vector => AXES.map((_, i) => (i === axis ? size : 0));
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** A point this close to a plane or a member, in m, lies on it. */
export const NEAR = 0.005;
const MOST_PLANES = 500;

/** Three directions of the frame, in the axes that the file gives something in. `out` points at the viewer. */
export interface Triad {
  along: Vector;
  across: Vector;
  out: Vector;
}

/** A vertical plane: `along` is the frame's x, and `across` its y. */
export interface Plane extends Triad {
  name: string;
  offset: number;
  members: Row[];
}

export const beside = ({ out, offset }: Pick<Plane, 'out' | 'offset'>, point: Vector): number =>
  dot(out, point) - offset;
export const inPlane = ({ along, across }: Plane, point: Vector): Point => ({
  x: tidy(dot(along, point)),
  y: tidy(dot(across, point)),
});

export const pointOf = (row: Row): Vector => AXES.map((axis) => row.number(`Coordinate ${axis}`, 'length'));

export const readPoints = (book: Book): Map<string, Vector> =>
  new Map([...book.named('StructuralPointConnection')].map(([name, row]) => [name, pointOf(row)]));

export const pointsOf = (row: Row, points: Map<string, Vector>): Vector[] =>
  row.list('Nodes').map((name) => row.find('Nodes', points, name));

function upOf({ model }: Book): Vector {
  const words = ['', 'minus '].flatMap((sign) => AXES.map((axis) => `${sign}${axis} vertical`));
  const i = words.indexOf(model.choice('Global coordinate system', words, 'Z vertical'));
  return unitVector(i % 3, i < 3 ? 1 : -1);
}

/** The vertical planes that hold members, the fullest first. */
export function findPlanes(book: Book, points: Map<string, Vector>): Plane[] {
  const up = upOf(book);
  const level = (vector: Vector): Vector => vector.map((value, i) => (up[i] ? 0 : value));
  const members = [...book.named('StructuralCurveMember').values()].map((row) => {
    const path = pointsOf(row, points);
    if (path.length < 2) throw row.fault('Nodes must name at least two nodes');
    const runs = path.map((point) => level(minus(point, path[0])));
    const run = runs.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
    return { row, path, run, reach: Math.hypot(...run), far: runs.indexOf(run) };
  });
  const planes: Plane[] = [];
  const placed = new Set<Row>();
  const unique = nameSource();
  for (const { row, path, run, reach, far } of members.toSorted((a, b) => b.reach - a.reach)) {
    if (placed.has(row) || planes.length === MOST_PLANES) continue;
    const rough = run.map((value) => (Math.abs(value) > NEAR / 5 ? value : 0));
    const first = rough.find((value) => value !== 0);
    const along = first
      ? rough.map((value) => (value * Math.sign(first)) / Math.hypot(...rough))
      : unitVector(up.indexOf(0));
    const out = cross(along, up);
    const offset = dot(out, path[0]);
    const held = members.filter((each) => each.path.every((point) => Math.abs(dot(out, point) - offset) <= NEAR));
    if (!held.some((each) => each.row === row)) continue;
    const axis = out.findIndex((value) => Math.abs(value) === 1);
    const nodes = row.list('Nodes');
    const name = axis < 0 && reach ? `${nodes[0]}-${nodes[far]}` : `${AXES[axis]}=${trimmed(path[0][axis])}`;
    for (const each of held) placed.add(each.row);
    const rows = held.map((each) => each.row);
    planes.push({ name: unique(name.replace('−', '-')), along, across: up, out, offset, members: rows });
  }
  return planes.sort(
    (a, b) => b.members.length - a.members.length || a.name.localeCompare(b.name, 'en', { numeric: true }),
  );
}
