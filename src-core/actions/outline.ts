import { axisBetween, byId, ModelError, type Edge, type Member, type Model, type ModelNode } from '../model';

/** A member that carries cladding, and which of its edges faces outwards. */
export interface Clad {
  id: string;
  from: ModelNode;
  to: ModelNode;
  length: number;
  outer: Edge;
}

/** One plane of the roof, from left to right. The pitch is in degrees, positive where it rises to the right. */
interface Slope {
  left: number;
  right: number;
  pitch: number;
  members: Clad[];
}

/** Its members run from the roof down to the ground; there are none where the frame has no column on that side. */
interface Wall {
  x: number;
  members: Clad[];
}

export interface Outline {
  slopes: [Slope] | [Slope, Slope];
  walls: { left: Wall; right: Wall };
  base: number;
  top: number;
}

/** What is steeper, in degrees, is a wall. */
const STEEPEST_ROOF = 75;
/** A node this close to a roof plane, in m, lies in it. */
const STRAIGHTNESS = 0.02;

export const notCovered = (cause: string): ModelError => new ModelError([{ place: '', cause }]);

const pitchOf = (a: ModelNode, b: ModelNode): number => (Math.atan((b.y - a.y) / (b.x - a.x)) * 180) / Math.PI;
const isSteep = (a: ModelNode, b: ModelNode): boolean => Math.abs(pitchOf(a, b)) > STEEPEST_ROOF + 1e-6;

function heightAbove(a: ModelNode, b: ModelNode, point: ModelNode): number {
  const { cos, sin } = axisBetween(a, b);
  return (point.y - a.y) * cos - (point.x - a.x) * sin;
}

/** The corners of a sheet pulled tight over the frame, from eaves to eaves. */
function roofCorners(nodes: ModelNode[]): ModelNode[] {
  const hull: ModelNode[] = [];
  const highestFirst = nodes.toSorted((a, b) => a.x - b.x || b.y - a.y);
  for (const node of highestFirst.filter((n, i) => i === 0 || n.x !== highestFirst[i - 1].x)) {
    while (hull.length > 1 && heightAbove(hull[hull.length - 2], node, hull[hull.length - 1]) <= 0) hull.pop();
    hull.push(node);
  }
  while (hull.length > 1 && isSteep(hull[0], hull[1])) hull.shift();
  while (hull.length > 1 && isSteep(hull[hull.length - 2], hull[hull.length - 1])) hull.pop();
  return straightened(hull);
}

function straightened(corners: ModelNode[]): ModelNode[] {
  if (corners.length < 3) return corners;
  const [first, last] = [corners[0], corners[corners.length - 1]];
  const heights = corners.map((corner) => heightAbove(first, last, corner));
  const peak = heights.reduce((best, height, i) => (height > heights[best] ? i : best), 0);
  if (heights[peak] < STRAIGHTNESS) return [first, last];
  return [...straightened(corners.slice(0, peak + 1)), ...straightened(corners.slice(peak)).slice(1)];
}

type Bar = Omit<Clad, 'outer'> & Pick<Member, 'tensionOnly'>;

function slopeBetween(a: ModelNode, b: ModelNode, bars: Bar[]): Slope {
  const inPlane = (node: ModelNode): boolean => Math.abs(heightAbove(a, b, node)) < STRAIGHTNESS;
  const members = bars
    .filter(({ from, to }) => inPlane(from) && inPlane(to) && !isSteep(from, to))
    .map((bar): Clad => ({ ...bar, outer: bar.to.x > bar.from.x ? 'top' : 'bottom' }))
    .sort((p, q) => p.from.x + p.to.x - q.from.x - q.to.x);
  const covered = members.reduce((sum, { from, to }) => sum + Math.abs(to.x - from.x), 0);
  if (Math.abs(covered - (b.x - a.x)) > 2 * STRAIGHTNESS) {
    throw notCovered(
      `The roof between ${a.id} and ${b.id} is not one straight line of members. ` +
        'Only monopitch and duopitch roofs are covered: no valleys, steps or parapets.',
    );
  }
  return { left: a.x, right: b.x, pitch: pitchOf(a, b), members };
}

/** The outermost column on one side that runs from the roof down to a support. */
function wallOf(side: 'left' | 'right', slopes: Slope[], bars: Bar[], supported: ReadonlySet<string>): Wall {
  const below = new Map<ModelNode, Bar>();
  for (const bar of bars) if (isSteep(bar.from, bar.to)) below.set(bar.from.y > bar.to.y ? bar.from : bar.to, bar);
  const [left, right] = [slopes[0].left, slopes[slopes.length - 1].right];
  const inwards = ({ x }: ModelNode): number => (side === 'left' ? x - left : right - x);
  const heads = slopes.flatMap(({ members }) => members.flatMap(({ from, to }) => [from, to]));
  for (const head of heads.filter((n) => inwards(n) < 0.4 * (right - left)).sort((a, b) => inwards(a) - inwards(b))) {
    const members: Clad[] = [];
    let foot = head;
    let held = false;
    for (let bar = below.get(foot); bar; bar = below.get(foot)) {
      const upwards = bar.to === foot;
      members.push({ ...bar, outer: upwards === (side === 'left') ? 'top' : 'bottom' });
      foot = upwards ? bar.from : bar.to;
      held ||= supported.has(foot.id);
    }
    if (held || (members.length === 0 && supported.has(head.id))) return { x: head.x, members };
  }
  return { x: side === 'left' ? left : right, members: [] };
}

/** Finds the roof and the walls of a monopitch or duopitch frame, however it was drawn. Throws if it is neither. */
export function frameOutline(model: Model): Outline {
  const nodes = byId(model.nodes);
  const bars = model.members.flatMap(({ id, tensionOnly, ...ends }): Bar[] => {
    const [from, to] = [nodes.get(ends.from), nodes.get(ends.to)];
    const length = from && to ? axisBetween(from, to).length : 0;
    return from && to && length > 0 && !tensionOnly ? [{ id, from, to, length }] : [];
  });
  const joined = [...new Set(bars.flatMap(({ from, to }) => [from, to]))];
  const corners = roofCorners(joined);
  if (corners.length < 2) throw notCovered('The model has no roof. Draw the frame first.');
  const [first, second, ...more] = corners.slice(1).map((corner, i) => slopeBetween(corners[i], corner, bars));
  if (more.length > 0 || (second && (first.pitch <= 0 || second.pitch >= 0))) {
    throw notCovered('The roof is neither monopitch nor duopitch. Mansard and curved roofs are not covered.');
  }
  const slopes: Outline['slopes'] = second ? [first, second] : [first];
  const supported = new Set(model.supports.map(({ node }) => node));
  return {
    slopes,
    walls: { left: wallOf('left', slopes, bars, supported), right: wallOf('right', slopes, bars, supported) },
    base: joined.reduce((least, { y }) => Math.min(least, y), Infinity),
    top: Math.max(...corners.map(({ y }) => y)),
  };
}

/** Line loads and positions are written to three decimals. */
export const rounded = (value: number): number => Number(value.toFixed(3)) + 0;
