import { distance, type Point } from '../../editing';
import { centreLine, placeOn, quote, SHORTEST_MEMBER, type CentreLine } from '../../model';
import { trimmed } from '../../text';
import { dot, inPlane, minus, NEAR, pointOf, pointsOf, type Triad } from './planes';
import type { Reading } from './reading';
import { plain, type Row } from './sheets';

export interface Segment {
  line: CentreLine;
  /** Along the whole member. */
  start: number;
}

/** A member of the file: lines and arcs end to end, and the nodes on them. */
export interface Path {
  segments: Segment[];
  length: number;
  nodes: { at: number; node: string }[];
}

/** The arc from a to b through m turns by twice the angle between am and mb. */
function riseThrough(a: Point, m: Point, b: Point): number {
  const [ux, uy, vx, vy] = [m.x - a.x, m.y - a.y, b.x - m.x, b.y - m.y];
  return (distance(a, b) / 2) * Math.tan(Math.atan2(uy * vx - ux * vy, ux * vx + uy * vy) / 2);
}

/** Undefined for a curve that is no circular arc. `joined` tells whether anything else uses a node. */
export function pathOf(row: Row, { plane, points }: Reading, joined: (node: string) => boolean): Path | undefined {
  const names = row.list('Nodes');
  const places = pointsOf(row, points).map((point) => inPlane(plane, point));
  const kinds = row.text('Segments') ? row.list('Segments').map(plain) : names.slice(1).map(() => 'line');
  if (kinds.some((kind) => /^(parabolic|bezier|spline)/.test(kind))) return undefined;
  const steps = kinds.map((kind) => (kind === 'line' ? 1 : kind === 'circulararc' ? 2 : NaN));
  if (steps.reduce((sum, step) => sum + step, 1) !== names.length)
    throw row.fault(`Segments ${quote(row.text('Segments'))} do not fit its ${names.length} nodes`);

  const path: Path = { segments: [], length: 0, nodes: [{ at: 0, node: names[0] }] };
  const inner = row.list('Internal nodes');
  let i = 0;
  for (const step of steps) {
    const [a, b] = [places[i], places[i + step]];
    if (distance(a, b) < SHORTEST_MEMBER) throw row.fault(`${quote(names[i])} and the next node are at one point`);
    if (step === 2 && joined(names[i + 1])) inner.push(names[i + 1]);
    const line = centreLine(a, b, step === 2 ? riseThrough(a, places[i + 1], b) : 0);
    path.segments.push({ line, start: path.length });
    path.length += line.length;
    i += step;
    path.nodes.push({ at: path.length, node: names[i] });
  }
  const known = new Set(path.nodes.map(({ node }) => node));
  for (const node of new Set(inner)) {
    if (known.has(node)) continue;
    const point = inPlane(plane, row.find('Internal nodes', points, node));
    const [at] = path.segments.flatMap(({ line, start }) => {
      const { x, above } = placeOn(line, point);
      return Math.abs(above) <= NEAR && x > 0 && x < line.length ? [start + x] : [];
    });
    if (at === undefined) throw row.fault(`the internal node ${quote(node)} does not lie between the member's ends`);
    path.nodes.push({ at, node });
  }
  path.nodes.sort((a, b) => a.at - b.at);
  return path;
}

export const segmentAt = ({ segments }: Path, at: number): Segment =>
  segments.findLast(({ start }) => start <= at) ?? segments[0];

/** The member's tangent, its normal and the plane's, in its local axes. These turn with it along a polyline or an arc. */
export function localAxes(row: Row, path: Path, { plane, points }: Reading): Triad | undefined {
  if (!row.text('LCS')) return undefined;
  const kind = row.choice('LCS', ['y by vector', 'z by vector', 'y by point', 'z by point']);
  const given = kind.endsWith('point') ? minus(pointOf(row), pointsOf(row, points)[0]) : pointOf(row);
  const [x, y, out] = [plane.along, plane.across, plane.out].map((axis) => dot(axis, given));
  const across = path.segments
    .map(({ line: { chord } }) => y * chord.cos - x * chord.sin)
    .find((normal) => Math.hypot(normal, out) > 1e-6 * Math.hypot(x, y, out));
  if (across === undefined) return undefined;
  // The angle about x from the normal in the plane to local z, which is a quarter turn on from local y.
  const degrees = (row.optional('LCS Rotation') ?? 0) + (kind.startsWith('y') ? 90 : 0);
  const roll = Math.atan2(out, across) + (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(roll), Math.sin(roll)];
  return { along: [1, 0, 0], across: [0, sin, cos], out: [0, -cos, sin] };
}

/** A distance along a member in m, from a cell that is absolute or relative. */
export function distanceOf(row: Row, column: string, length: number): number {
  const relative = row.choice('Coordinate definition', ['Absolute', 'Relative']) === 'Relative';
  return relative ? row.number(column) * length : row.number(column, 'length');
}

export const isFromEnd = (row: Row): boolean =>
  row.choice('Origin', ['From start', 'From end'], 'From start') === 'From end';

/** From the member's start, for a distance from the row's origin. */
export function positionOf(row: Row, away: number, length: number): number {
  if (away < -NEAR || away > length + NEAR)
    throw row.fault(`${trimmed(away)} m is off the member, which is ${trimmed(length)} m long`);
  return Math.min(Math.max(isFromEnd(row) ? length - away : away, 0), length);
}
