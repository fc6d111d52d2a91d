import { centreLine, fromUnit, refusal } from '../model';
import { numberIn, type DxfRecord } from './dxf-records';

export type Vector = readonly [number, number, number];

/** Where the origin goes, and the three unit vectors. */
export interface Placement {
  origin: Vector;
  axes: readonly [Vector, Vector, Vector];
}

const ZERO: Vector = [0, 0, 0];
export const WORLD: Placement = {
  origin: ZERO,
  axes: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
};

export function place({ origin, axes: [a, b, c] }: Placement, [x, y, z]: Vector): Vector {
  const part = (i: number): number => origin[i] + x * a[i] + y * b[i] + z * c[i];
  return [part(0), part(1), part(2)];
}

export function within(outer: Placement, { origin, axes: [a, b, c] }: Placement): Placement {
  const turn = { origin: ZERO, axes: outer.axes };
  return { origin: place(outer, origin), axes: [place(turn, a), place(turn, b), place(turn, c)] };
}

function unitCross([a, b, c]: Vector, [x, y, z]: Vector): Vector {
  const cross = [b * z - c * y, c * x - a * z, a * y - b * x];
  const length = Math.hypot(...cross);
  return [cross[0] / length, cross[1] / length, cross[2] / length];
}

/** Flat entities are given in their own plane, whose axes follow from its normal by DXF's arbitrary axis rule. */
function ownPlane(record: DxfRecord): Placement {
  const given = [record.number(210, 0), record.number(220, 0), record.number(230, 1)];
  const length = Math.hypot(...given);
  if (length === 0) return WORLD;
  const z: Vector = [given[0] / length, given[1] / length, given[2] / length];
  const x = unitCross(Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64 ? [0, 1, 0] : [0, 0, 1], z);
  return { origin: ZERO, axes: [x, unitCross(z, x), z] };
}

const point = (record: DxfRecord, code: number, fallback?: number): Vector => [
  record.number(code, fallback),
  record.number(code + 10, fallback),
  record.number(code + 20, 0),
];

/** Where an INSERT puts its block: in several places, if it is an array. */
export interface Copies {
  count: number;
  at(index: number): Placement;
}

export function copiesOf(insert: DxfRecord, block: DxfRecord): Copies {
  const angle = (insert.number(50, 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = within(ownPlane(insert), {
    origin: point(insert, 10, 0),
    axes: [
      [cos, sin, 0],
      [-sin, cos, 0],
      [0, 0, 1],
    ],
  });
  const [sx, sy, sz] = [41, 42, 43].map((code) => insert.number(code, 1));
  const [bx, by, bz] = point(block, 10, 0);
  const [columns, rows] = [70, 71].map((code) => Math.max(insert.number(code, 1), 1));
  const [dx, dy] = [44, 45].map((code) => insert.number(code, 0));
  return {
    count: columns * rows,
    at(index) {
      const origin: Vector = [(index % columns) * dx - sx * bx, Math.floor(index / columns) * dy - sy * by, -sz * bz];
      return within(turned, {
        origin,
        axes: [
          [sx, 0, 0],
          [0, sy, 0],
          [0, 0, sz],
        ],
      });
    },
  };
}

/** A line by its ends, an arc by its ends, middle and first quarter point, or the name of what is neither. */
export type Piece = readonly Vector[] | string;

/** An arc that turns by more than this, in rad, comes in two halves, since its ends may be too close to tell it by. */
const WIDEST = 1.5 * Math.PI;

/** As points, an arc keeps its sense in a mirrored block and in a plane that is seen from behind. */
function arc(sweep: number, pointAt: (fraction: number) => Vector): Piece[] {
  const parts = Math.abs(sweep) > WIDEST + 1e-6 ? [0, 1] : [0];
  return parts.map((i) => [0, 1, 0.5, 0.25].map((fraction) => pointAt((i + fraction) / parts.length)));
}

function circularArc(record: DxfRecord): Piece[] {
  const radius = record.number(40, 0);
  if (!(radius > 0)) return [record.type];
  const [plane, [x, y, z]] = [ownPlane(record), point(record, 10)];
  const [start, end] = [record.number(50), record.number(51)];
  const sweep = fromUnit((((end - start) % 360) + 360) % 360 || (end === start ? 0 : 360), '°');
  return arc(sweep, (fraction) => {
    const angle = fromUnit(start, '°') + sweep * fraction;
    return place(plane, [x + radius * Math.cos(angle), y + radius * Math.sin(angle), z]);
  });
}

interface Vertex {
  at: Vector;
  bulge: number;
}

const [CLOSED, CURVED, SPATIAL, MESH] = [1, 2 | 4, 8, 16 | 64];

function chain(record: DxfRecord, vertices: Vertex[], plane: Placement): Piece[] {
  const closed = record.number(70, 0) & CLOSED && vertices.length > 1;
  return vertices.slice(0, closed ? undefined : -1).flatMap(({ at, bulge }, i): Piece[] => {
    const next = vertices[(i + 1) % vertices.length].at;
    const [from, to] = [at, next].map(([x, y]) => ({ x, y }));
    // A positive bulge turns anticlockwise, and so lies to the right of its chord.
    const line =
      bulge === 0 ? undefined : centreLine(from, to, (-bulge * Math.hypot(to.x - from.x, to.y - from.y)) / 2);
    if (!line?.curvature) return [[place(plane, at), place(plane, next)]];
    return arc(line.curvature * line.length, (fraction) => {
      const { x, y } = line.pointAt(fraction * line.length);
      return place(plane, [x, y, at[2]]);
    });
  });
}

function lightPolyline(record: DxfRecord): Piece[] {
  const elevation = record.number(38, 0);
  const vertices: Vertex[] = [];
  record.pairs.forEach((pair, i) => {
    if (pair.code === 42 && vertices.length > 0) vertices[vertices.length - 1].bulge = numberIn(pair);
    if (pair.code !== 10) return;
    const y = record.pairs.at(i + 1);
    if (y?.code !== 20) throw refusal('this vertex lacks its y (group code 20)', pair.line);
    vertices.push({ at: [numberIn(pair), numberIn(y), elevation], bulge: 0 });
  });
  return chain(record, vertices, ownPlane(record));
}

function polyline(record: DxfRecord, vertexRecords: DxfRecord[]): Piece[] {
  const flags = record.number(70, 0);
  if (flags & (MESH | CURVED)) return [flags & MESH ? 'mesh' : 'curved polyline'];
  const elevation = flags & SPATIAL ? undefined : record.number(30, 0);
  const vertices = vertexRecords.map((vertex): Vertex => {
    const [x, y, z] = point(vertex, 10);
    return { at: [x, y, elevation ?? z], bulge: flags & SPATIAL ? 0 : vertex.number(42, 0) };
  });
  return chain(record, vertices, flags & SPATIAL ? WORLD : ownPlane(record));
}

export function piecesOf(record: DxfRecord, vertices: DxfRecord[]): Piece[] {
  if (record.number(60, 0) === 1) return ['invisible entity'];
  if (record.type === 'LINE') return [[point(record, 10), point(record, 11)]];
  if (record.type === 'ARC') return circularArc(record);
  if (record.type === 'LWPOLYLINE') return lightPolyline(record);
  return record.type === 'POLYLINE' ? polyline(record, vertices) : [record.type.slice(0, 40)];
}
