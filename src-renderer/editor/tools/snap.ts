import { distance, toPixel, toWorld, type Pixel, type Viewport, type WorldPoint } from '../../../src-core/drawing';
import type { Model } from '../../../src-core/model';
import { gridStep, memberNear, nodeNear, pointAlong, REACH, segmentsOf, type MemberHit } from '../view';

/** px. */
const ALIGNMENT_REACH = 5;
const MILLIMETRE = 0.001;

export interface Snap {
  point: WorldPoint;
  kind: 'node' | 'midpoint' | 'member' | 'aligned' | 'grid' | 'free';
  node?: string;
  on?: MemberHit;
  /** The points that it lines up with. */
  guides: WorldPoint[];
}

export interface SnapOptions {
  /** Nodes that are on the move: neither they nor their members attract. */
  moving?: ReadonlySet<string>;
  /** More points to line up with. */
  also?: WorldPoint[];
  /** To the millimetre, and nothing else. */
  free?: boolean;
}

export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toFixed(9)) + 0;

function alignedWith(points: WorldPoint[], raw: WorldPoint, axis: 'x' | 'y', scale: number): WorldPoint | undefined {
  const other = axis === 'x' ? 'y' : 'x';
  const gap = (point: WorldPoint, along: 'x' | 'y'): number => Math.abs(point[along] - raw[along]);
  return points
    .filter((point) => gap(point, axis) * scale <= ALIGNMENT_REACH)
    .sort((a, b) => gap(a, axis) - gap(b, axis) || gap(a, other) - gap(b, other))
    .at(0);
}

/** The midpoint, or where the member crosses an alignment or a grid line. */
function onMember(hit: MemberHit, points: WorldPoint[], view: Viewport, at: Pixel): Snap {
  const { segment } = hit;
  const snapTo = (x: number, kind: Snap['kind'], guides: WorldPoint[] = []): Snap => ({
    point: pointAlong(segment, x),
    kind,
    on: { ...hit, x },
    guides,
  });
  const middle = snapTo(segment.length / 2, 'midpoint');
  if (distance(toPixel(view, middle.point), at) <= REACH.member) return middle;
  const { cos, sin } = segment.line.tangentAt(hit.x);
  const [axis, slope] = Math.abs(cos) >= Math.abs(sin) ? (['x', 'cos'] as const) : (['y', 'sin'] as const);
  const raw = pointAlong(segment, hit.x);
  const guide = alignedWith(points, raw, axis, view.scale);
  const target = guide?.[axis] ?? roundTo(raw[axis], gridStep(view));
  const miss = (x: number): number => target - pointAlong(segment, x)[axis];
  // Newton's method, whose first step is exact on a straight member.
  let x = segment.line.curvature ? hit.x : 0;
  for (let i = 0; i < 8 && Math.abs(miss(x)) > 1e-12; i++) x += miss(x) / segment.line.tangentAt(x)[slope];
  const inside = Math.abs(miss(x)) < 1e-6 && x > MILLIMETRE && x < segment.length - MILLIMETRE;
  return inside ? snapTo(x, 'member', guide ? [guide] : []) : snapTo(roundTo(hit.x, MILLIMETRE), 'member');
}

/** Where the pointer means: a node, else a point of a member, else in line with other nodes, else on the grid. */
export function snap(model: Model, view: Viewport, at: Pixel, { moving, also = [], free }: SnapOptions = {}): Snap {
  const raw = toWorld(view, at);
  if (free)
    return { point: { x: roundTo(raw.x, MILLIMETRE), y: roundTo(raw.y, MILLIMETRE) }, kind: 'free', guides: [] };
  const nodes = moving ? model.nodes.filter(({ id }) => !moving.has(id)) : model.nodes;
  const node = nodeNear(nodes, view, at);
  if (node) return { point: { x: node.x, y: node.y }, kind: 'node', node: node.id, guides: [] };

  const points = [...nodes, ...also];
  const still = [...segmentsOf(model).values()].filter(({ from, to }) => !moving?.has(from.id) && !moving?.has(to.id));
  const hit = memberNear(still, view, at);
  if (hit) return onMember(hit, points, view, at);

  const [x, y] = (['x', 'y'] as const).map((axis) => alignedWith(points, raw, axis, view.scale));
  const point = { x: x?.x ?? roundTo(raw.x, gridStep(view)), y: y?.y ?? roundTo(raw.y, gridStep(view)) };
  const guides = [x, y].filter((guide) => guide !== undefined);
  return { point, kind: guides.length > 0 ? 'aligned' : 'grid', guides };
}
