import {
  boxAround,
  clamp,
  toWorld,
  type Pixel,
  type Region,
  type Subject,
  type Viewport,
  type WorldPoint,
} from '../../../src-core/drawing';
import {
  axisBetween,
  byId,
  SHORTEST_MEMBER,
  type Axis,
  type Edge,
  type Member,
  type Model,
  type ModelNode,
} from '../../../src-core/model';

/** How near the pointer must come, in px. */
export const REACH = { node: 9, member: 8 };

export interface Segment extends Axis {
  member: Member;
  from: ModelNode;
  to: ModelNode;
}

const segmentCache = new WeakMap<Model, Map<string, Segment>>();

export function segmentsOf(model: Model): Map<string, Segment> {
  const known = segmentCache.get(model);
  if (known) return known;
  const nodes = byId(model.nodes);
  const segments = new Map<string, Segment>();
  for (const member of model.members) {
    const [from, to] = [nodes.get(member.from), nodes.get(member.to)];
    const axis = from && to && axisBetween(from, to);
    if (axis && axis.length >= SHORTEST_MEMBER) segments.set(member.id, { member, from, to, ...axis });
  }
  segmentCache.set(model, segments);
  return segments;
}

export const pointAlong = ({ from, cos, sin }: Segment, x: number): WorldPoint => ({
  x: from.x + cos * x,
  y: from.y + sin * x,
});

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
    const { from, cos, sin, length } = segment;
    const along = (point.x - from.x) * cos + (point.y - from.y) * sin;
    const across = (point.y - from.y) * cos - (point.x - from.x) * sin;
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
  subject.kind === 'dimension' || (subject.kind === 'load' && subject.field !== undefined);

export function centreOf({ outline }: Region): Pixel {
  const { left, top, right, bottom } = boxAround(outline);
  return [(left + right) / 2, (top + bottom) / 2];
}
