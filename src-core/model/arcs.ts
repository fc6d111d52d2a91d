import { significant, trimmed } from '../text';
import { centreLine, type CentreLine } from './centre-line';
import { byId, depthAt } from './geometry';
import type { Member, Model, Section } from './types';
import { toUnit } from './units';

type Point = ReturnType<CentreLine['pointAt']>;

/** Of the chord. That is an arc of 304°; more is a rise in the wrong unit. */
export const HIGHEST_RISE = 2;

/** The axes of the curved members whose nodes exist. */
export function arcsOf({ nodes, members }: Pick<Model, 'nodes' | 'members'>): Map<string, CentreLine> {
  const curved = members.filter(({ rise }) => rise);
  const places = byId(curved.length > 0 ? nodes : []);
  const arcs = new Map<string, CentreLine>();
  for (const member of curved) {
    const [from, to] = [places.get(member.from), places.get(member.to)];
    const line = from && to && centreLine(from, to, member.rise);
    if (line?.curvature) arcs.set(member.id, line);
  }
  return arcs;
}

/** The point x along a member, and `above` it towards the top edge. */
export function pointBeside(line: CentreLine, x: number, above: number): Point {
  const [point, { cos, sin }] = [line.pointAt(x), line.tangentAt(x)];
  return { x: point.x - above * sin, y: point.y + above * cos };
}

/** The inverse of `pointBeside`. Beyond the ends, the line or the circle goes on. */
export function placeOn(line: CentreLine, point: Point): { x: number; above: number } {
  const { length, curvature, chord } = line;
  const middle = line.pointAt(length / 2);
  const [dx, dy] = [point.x - middle.x, point.y - middle.y];
  const [u, v] = [dx * chord.cos + dy * chord.sin, dy * chord.cos - dx * chord.sin];
  if (curvature === 0) return { x: length / 2 + u, above: v };
  // From the centre, in radii.
  const [along, out] = [curvature * u, 1 + curvature * v];
  return { x: length / 2 + Math.atan2(along, out) / curvature, above: (Math.hypot(along, out) - 1) / curvature };
}

/** The rise of a piece of the same circle. */
export const riseOfPiece = ({ curvature }: Pick<CentreLine, 'curvature'>, length: number): number =>
  curvature === 0 ? 0 : (2 * Math.sin((curvature * length) / 4) ** 2) / curvature;

/** The rise that gives a radius, on the side and of the kind (less or more than a half circle) of `like`. */
export function riseForRadius(chord: number, radius: number, like = 0): number | undefined {
  // The radius of a half circle may have been rounded down.
  if (!(Math.abs(radius) >= chord / 2 - 5e-4)) return undefined;
  const r = Math.max(Math.abs(radius), chord / 2);
  const major = r + Math.sqrt(r ** 2 - chord ** 2 / 4);
  const rise = Math.abs(like) > chord / 2 + 1e-6 ? major : chord ** 2 / 4 / major;
  return rise * Math.sign(radius) * (like < 0 ? -1 : 1);
}

/** Positions that divide a member into pieces that each turn by `angle` at most, with one at its middle if it is curved. */
export function facetsOf({ length, curvature }: CentreLine, angle = Math.PI / 60): number[] {
  const count = 2 * Math.ceil(Math.abs(curvature * length) / angle / 2) || 1;
  return Array.from({ length: count + 1 }, (_, i) => (length * i) / count);
}

/** Where an arc is level or upright between its ends. With them, these points span its box. */
export function turningPoints(line: CentreLine): Point[] {
  const { length, curvature, chord } = line;
  const slope = Math.atan2(chord.sin, chord.cos);
  return [-4, -3, -2, -1, 0, 1, 2, 3, 4]
    .map((quarter) => length / 2 + (slope - (quarter * Math.PI) / 2) / curvature)
    .filter((x) => x > 0 && x < length)
    .map((x) => line.pointAt(x));
}

/** The points that the frame's box must hold. */
export const extentOf = (model: Pick<Model, 'nodes' | 'members'>): Point[] => [
  ...model.nodes,
  ...[...arcsOf(model).values()].flatMap(turningPoints),
];

/** Why a member cannot be curved so, if it cannot. */
export function arcFault(line: CentreLine, rise: number, section: Section | undefined): string | undefined {
  const chord = line.chord.length;
  if (Math.abs(rise) > HIGHEST_RISE * chord) {
    return `a rise of ${trimmed(Math.abs(rise))} m is more than twice the ${trimmed(chord)} m between the member's ends`;
  }
  const depth = section ? Math.max(...[0, 0.5, 1].map((fraction) => depthAt(section, fraction))) : 0;
  const radius = toUnit(1 / Math.abs(line.curvature), 'mm');
  if (radius > (depth / 2) * (1 + 1e-9)) return undefined;
  return `a radius of ${significant(radius)} mm leaves no inner radius in a depth of ${significant(depth)} mm`;
}

/** `rise 1.6 m, radius 20.8 m`. */
export const describeArc = ({ curvature }: CentreLine, { rise = 0 }: Pick<Member, 'rise'>): string =>
  curvature === 0 ? 'straight' : `rise ${trimmed(rise)} m, radius ${trimmed(1 / Math.abs(curvature))} m`;
