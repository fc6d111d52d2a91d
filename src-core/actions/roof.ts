import { axisBetween, ModelError, type Edge, type ModelNode } from '../model';
import { STRAIGHTNESS, type Curve } from './curves';

/** A member that carries cladding, and which of its edges faces outwards. */
export interface Clad {
  id: string;
  from: ModelNode;
  to: ModelNode;
  length: number;
  outer: Edge;
  /** Where it is no member but the cladding over a haunch, which carries its load. */
  haunch?: Curve;
}

export type Bar = Omit<Clad, 'outer'>;

/** One plane of the roof, from left to right. The pitch is in degrees, positive where it rises to the right. */
export interface Slope {
  left: number;
  right: number;
  /** Its y at the left and at the right. */
  levels: [number, number];
  pitch: number;
  members: Clad[];
  /** In place of the plane between its ends. */
  vault?: Curve;
}

/** What is steeper, in degrees, is a wall. */
const STEEPEST_ROOF = 75;
/** A shorter stretch, in m, is passed over. */
export const SLIVER = 0.005;

export const notCovered = (cause: string): ModelError => new ModelError([{ place: '', cause }]);

const pitchOf = (a: ModelNode, b: ModelNode): number => (Math.atan((b.y - a.y) / (b.x - a.x)) * 180) / Math.PI;
export const isSteep = ({ from, to }: Pick<Bar, 'from' | 'to'>): boolean =>
  Math.abs(pitchOf(from, to)) > STEEPEST_ROOF + 1e-6;
const endsOf = ({ from, to }: Bar): [left: ModelNode, right: ModelNode] => (from.x < to.x ? [from, to] : [to, from]);

export function levelAt({ left, right, levels: [start, end], vault }: Slope, x: number): number {
  if (vault) return vault.centre.y + Math.sqrt(Math.max(vault.radius ** 2 - (x - vault.centre.x) ** 2, 0));
  return start + ((end - start) * (x - left)) / (right - left);
}

/** How one slope meets the next on its right. */
export function jointOf(a: Slope, b: Slope): 'step' | 'ridge' | 'valley' {
  if (Math.abs(a.levels[1] - b.levels[0]) > STRAIGHTNESS) return 'step';
  return a.pitch > b.pitch ? 'ridge' : 'valley';
}

/** Whether a slope ends in a joint of that kind, on either side. */
export const adjoins = (slopes: readonly Slope[], i: number, joint: ReturnType<typeof jointOf>): boolean =>
  (i > 0 && jointOf(slopes[i - 1], slopes[i]) === joint) ||
  (i + 1 < slopes.length && jointOf(slopes[i], slopes[i + 1]) === joint);

export const hasJoint = (slopes: readonly Slope[], joint: ReturnType<typeof jointOf>): boolean =>
  slopes.some((_, i) => adjoins(slopes, i, joint));

function heightAbove(a: ModelNode, b: ModelNode, point: ModelNode): number {
  const { cos, sin } = axisBetween(a, b);
  return (point.y - a.y) * cos - (point.x - a.x) * sin;
}

/** The corners of a sheet pulled tight over the frame, from eaves to eaves. */
function sheetOver(nodes: ModelNode[]): ModelNode[] {
  const hull: ModelNode[] = [];
  const highestFirst = nodes.toSorted((a, b) => a.x - b.x || b.y - a.y);
  for (const node of highestFirst.filter((n, i) => i === 0 || n.x !== highestFirst[i - 1].x)) {
    while (hull.length > 1 && heightAbove(hull[hull.length - 2], node, hull[hull.length - 1]) <= 0) hull.pop();
    hull.push(node);
  }
  while (hull.length > 1 && isSteep({ from: hull[0], to: hull[1] })) hull.shift();
  while (hull.length > 1 && isSteep({ from: hull[hull.length - 2], to: hull[hull.length - 1] })) hull.pop();
  return hull;
}

/** The members that are seen from above between two eaves, from left to right. */
function uppermost(bars: Bar[], left: number, right: number): Bar[] {
  const xs = [...new Set(bars.flatMap(({ from, to }) => [from.x, to.x]))].sort((a, b) => a - b);
  const places = new Map(xs.map((x, i) => [x, i]));
  const tops = xs.map((): { bar?: Bar; y: number } => ({ y: -Infinity }));
  for (const bar of bars) {
    const [a, b] = endsOf(bar);
    for (let i = places.get(a.x) ?? 0; xs[i] < b.x; i++) {
      const x = (xs[i] + xs[i + 1]) / 2;
      const y = a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x);
      if (x > left && x < right && xs[i + 1] - xs[i] > SLIVER && y > tops[i].y) tops[i] = { bar, y };
    }
  }
  return tops.flatMap(({ bar }) => bar ?? []).filter((bar, i, seen) => bar !== seen[i - 1]);
}

/** The points at which a line of nodes really turns. */
function cornersOf(line: ModelNode[]): ModelNode[] {
  const [first, last] = [line[0], line[line.length - 1]];
  const offsets = line.map((node) => Math.abs(heightAbove(first, last, node)));
  const peak = offsets.reduce((best, offset, i) => (offset > offsets[best] ? i : best), 0);
  if (offsets[peak] < STRAIGHTNESS) return [first, last];
  const [before, after] = [cornersOf(line.slice(0, peak + 1)), cornersOf(line.slice(peak))];
  // On a slope parallel to the whole, the furthest node may be any of its nodes.
  const turns = Math.abs(heightAbove(before[before.length - 2], after[1], line[peak])) >= STRAIGHTNESS;
  return [...before.slice(0, turns ? undefined : -1), ...after.slice(1)];
}

/** The planes of a row of members that meet end to end. */
function slopesOf(row: Bar[]): Slope[] {
  const corners = cornersOf([endsOf(row[0])[0], ...row.map((bar) => endsOf(bar)[1])]);
  const slopes = corners.slice(1).map((b, i): Slope => {
    const a = corners[i];
    const members = row
      .filter(({ from, to }) => from.x + to.x > 2 * a.x && from.x + to.x < 2 * b.x)
      .map((bar): Clad => ({ ...bar, outer: bar.to.x > bar.from.x ? 'top' : 'bottom' }));
    return { left: a.x, right: b.x, levels: [a.y, b.y], pitch: pitchOf(a, b), members };
  });
  const kink = slopes.findIndex(({ pitch }, i) => i > 0 && pitch * slopes[i - 1].pitch >= 0);
  if (kink > 0) {
    throw notCovered(
      `The roof bends at ${corners[kink].id} without a ridge or a valley. Mansard roofs are not covered.`,
    );
  }
  return slopes;
}

/** The planes of the roof, from left to right, however it was drawn. Throws for a shape that is not covered. */
export function roofSlopes(bars: Bar[]): Slope[] {
  const nodes = [...new Set(bars.flatMap(({ from, to }) => [from, to]))];
  const sheet = sheetOver(nodes);
  const gentle = bars.filter((bar) => !isSteep(bar));
  const seen = sheet.length < 2 ? [] : uppermost(gentle, sheet[0].x, sheet[sheet.length - 1].x);
  if (seen.length === 0) throw notCovered('The model has no roof. Draw the frame first.');
  const rows = [[seen[0]]];
  for (const [i, bar] of seen.slice(1).entries()) {
    const [end, start] = [endsOf(seen[i])[1], endsOf(bar)[0]];
    if (Math.abs(start.x - end.x) > 2 * STRAIGHTNESS) {
      throw notCovered(`The roof is not one line of members: ${seen[i].id} and ${bar.id} do not meet end to end.`);
    }
    if (Math.abs(start.y - end.y) > STRAIGHTNESS) rows.push([]);
    rows[rows.length - 1].push(bar);
  }
  const slopes = rows.flatMap(slopesOf);
  const isUnder = ({ x, y }: ModelNode, slope: Slope): boolean =>
    x > slope.left - 2 * STRAIGHTNESS &&
    x < slope.right + 2 * STRAIGHTNESS &&
    (y - levelAt(slope, x)) * Math.cos((slope.pitch * Math.PI) / 180) < 2 * STRAIGHTNESS;
  const within = nodes.filter(({ x }) => x >= sheet[0].x && x <= sheet[sheet.length - 1].x);
  const proud = within.find((node) => !slopes.some((slope) => isUnder(node, slope)));
  if (proud) throw notCovered(`Node ${proud.id} stands clear of the roof. Parapets and obstructions are not covered.`);
  return slopes;
}
