import {
  boxAround,
  clamp,
  toPixel,
  toWorld,
  type Pixel,
  type Region,
  type Subject,
  type Viewport,
  type WorldPoint,
} from '../../../src-core/drawing';
import {
  byId,
  centreLine,
  facetsOf,
  placeOn,
  SHORTEST_MEMBER,
  type Axis,
  type CentreLine,
  type Edge,
  type Member,
  type Model,
  type ModelNode,
} from '../../../src-core/model';

/** How near the pointer must come, in px. */
export const REACH = { node: 9, member: 8 };

/** The direction of a curved member is that of its chord. */
export interface Segment extends Axis {
  member: Member;
  from: ModelNode;
  to: ModelNode;
  line: CentreLine;
}

const segmentCache = new WeakMap<Model, Map<string, Segment>>();

export function segmentsOf(model: Model): Map<string, Segment> {
  const known = segmentCache.get(model);
  if (known) return known;
  const nodes = byId(model.nodes);
  const segments = new Map<string, Segment>();
  for (const member of model.members) {
    const [from, to] = [nodes.get(member.from), nodes.get(member.to)];
    const line = from && to && centreLine(from, to, member.rise);
    if (!line || line.chord.length < SHORTEST_MEMBER) continue;
    segments.set(member.id, { member, from, to, line, ...line.chord, length: line.length });
  }
  segmentCache.set(model, segments);
  return segments;
}

export const pointAlong = ({ line }: Segment, x: number): WorldPoint => line.pointAt(x);

/** The member's axis on the drawing. */
export const traceOf = (view: Viewport, { line }: Segment): Pixel[] =>
  facetsOf(line, Math.PI / 180).map((x) => toPixel(view, line.pointAt(x)));

export function nodeNear(nodes: ModelNode[], view: Viewport, at: Pixel): ModelNode | undefined {
  const { x, y } = toWorld(view, at);
  let [best, gap]: [ModelNode | undefined, number] = [undefined, REACH.node / view.scale];
  for (const node of nodes) {
    const distance = Math.hypot(node.x - x, node.y - y);
    if (distance <= gap) [best, gap] = [node, distance];
  }
  return best;
}

export interface MemberHit {
  segment: Segment;
  /** m from the start. */
  x: number;
  /** The side that the pointer is on. */
  edge: Edge;
}

export function memberNear(segments: Iterable<Segment>, view: Viewport, at: Pixel, reach = REACH.member) {
  const point = toWorld(view, at);
  let [best, gap]: [MemberHit | undefined, number] = [undefined, reach / view.scale];
  for (const segment of segments) {
    const { from, cos, sin, length, line } = segment;
    const curved = line.curvature === 0 ? undefined : placeOn(line, point);
    const along = curved?.x ?? (point.x - from.x) * cos + (point.y - from.y) * sin;
    const across = curved?.above ?? (point.y - from.y) * cos - (point.x - from.x) * sin;
    if (Math.abs(across) > gap) continue;
    const x = clamp(along, 0, length);
    const distance = Math.hypot(along - x, across);
    if (distance <= gap) [best, gap] = [{ segment, x, edge: across * view.scale > -1 ? 'top' : 'bottom' }, distance];
  }
  return best;
}

function contains(outline: Pixel[], [x, y]: Pixel): boolean {
  let inside = false;
  for (let i = 0, j = outline.length - 1; i < outline.length; j = i++) {
    const [[xi, yi], [xj, yj]] = [outline[i], outline[j]];
    if (yi > y !== yj > y && x < xi + ((xj - xi) * (y - yi)) / (yj - yi)) inside = !inside;
  }
  return inside;
}

/** Labels come last and lie on top. */
export const regionAt = (regions: Region[], at: Pixel): Region | undefined =>
  regions.findLast(({ outline }) => contains(outline, at));

export const isEditable = (subject: Subject): boolean =>
  ['dimension', 'rise', 'radius'].includes(subject.kind) || (subject.kind === 'load' && subject.field !== undefined);

export function centreOf({ outline }: Region): Pixel {
  const { left, top, right, bottom } = boxAround(outline);
  return [(left + right) / 2, (top + bottom) / 2];
}
