import { distance, NodeIndex, type Point } from '../editing';
import { centreLine, LIMITS, placeOn, refusal, riseOfPiece, type ModelNode } from '../model';

/** The rise of an arc is positive to the left; that of a straight line is 0. */
export type Line<End = Point> = readonly [from: End, to: End, rise: number];

export interface Joined {
  /** From left to right, and then upwards; so too the members. */
  nodes: ModelNode[];
  members: Line<ModelNode>[];
  counts: { moved: number; split: number; short: number; repeated: number };
}

/** Tests of a node against a line. Only a dense tangle of long diagonals comes near it. */
const MOST_TESTS = 50_000_000;
const MICROMETRE = 1e-6;

const rounded = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;
const byPosition = (a: Point, b: Point): number => a.x - b.x || a.y - b.y;

function tooMany(what: 'nodes' | 'members'): Error {
  return refusal(
    `the lines make more than the limit of ${LIMITS[what].toLocaleString('en-GB')} ${what}; choose fewer layers`,
  );
}

class Joiner {
  readonly counts = { moved: 0, split: 0, short: 0, repeated: 0 };
  readonly nodes: ModelNode[] = [];
  private readonly cells = new Map<string, ModelNode[]>();
  private readonly inLine = new Set<ModelNode>();
  private tests = 0;

  constructor(private readonly tolerance: number) {}

  /** The nearest node within the tolerance, or else a new one. */
  nodeAt(point: Point): ModelNode {
    const [i, j] = [point.x, point.y].map((value) => Math.floor(value / this.tolerance));
    const near = [-1, 0, 1].flatMap((di) => [-1, 0, 1].flatMap((dj) => this.cells.get(`${i + di} ${j + dj}`) ?? []));
    const [nearest] = near.sort((a, b) => distance(a, point) - distance(b, point));
    if (nearest && distance(nearest, point) <= this.tolerance) {
      if (distance(nearest, point) > MICROMETRE) this.counts.moved++;
      return nearest;
    }
    const node = { id: String(this.nodes.length), x: rounded(point.x), y: rounded(point.y) };
    if (this.nodes.push(node) > LIMITS.nodes) throw tooMany('nodes');
    this.cells.set(`${i} ${j}`, [...(this.cells.get(`${i} ${j}`) ?? []), node]);
    return node;
  }

  /** The pieces between the nodes along a line. One that is nearly on it is moved, to keep the line's shape. */
  piecesOf([a, b, rise]: Line<ModelNode>, index: NodeIndex): Line<ModelNode>[] {
    const { tolerance } = this;
    const line = centreLine({ ...a }, b, rise);
    const {
      length,
      chord: { cos, sin },
    } = line;
    const candidates = line.curvature
      ? index.alongArc(line, 2 * tolerance)
      : index.inBox(
          { x: Math.min(a.x, b.x) - 2 * tolerance, y: Math.min(a.y, b.y) - 2 * tolerance },
          { x: Math.max(a.x, b.x) + 2 * tolerance, y: Math.max(a.y, b.y) + 2 * tolerance },
        );
    if ((this.tests += candidates.length) > MOST_TESTS)
      throw refusal('the lines are too tangled to join; choose fewer layers');
    const inner: { node: ModelNode; x: number }[] = [];
    for (const node of candidates) {
      const { x, above } = line.curvature
        ? placeOn(line, node)
        : { x: (node.x - a.x) * cos + (node.y - a.y) * sin, above: (node.y - a.y) * cos - (node.x - a.x) * sin };
      const offset = Math.abs(above);
      if (offset > tolerance || x <= tolerance / 2 || x >= length - tolerance / 2) continue;
      if (offset > MICROMETRE && !this.inLine.has(node)) {
        const point = line.pointAt(x);
        [node.x, node.y] = [rounded(point.x), rounded(point.y)];
        this.counts.moved++;
      }
      this.inLine.add(node);
      inner.push({ node, x });
    }
    if (inner.length > 0) this.counts.split++;
    const cuts = [{ node: a, x: 0 }, ...inner.sort((p, q) => p.x - q.x), { node: b, x: length }];
    return cuts.slice(1).map(({ node, x }, i) => [cuts[i].node, node, rounded(riseOfPiece(line, x - cuts[i].x))]);
  }
}

/** Merges ends within the tolerance, in m, and splits a line where another ends on it. Lines that cross stay apart. */
export function joinLines(lines: readonly Line[], tolerance: number): Joined {
  const joiner = new Joiner(tolerance);
  const { counts } = joiner;
  const collect = (found: Map<string, Line<ModelNode>>, line: Line<ModelNode>): void => {
    const [a, b, rise] = line;
    // An arch and its tie have the same ends. Their rises tell them apart, to about the tolerance.
    const step = Math.round((a.id < b.id ? rise : -rise) / tolerance);
    const name = (by: number): string => `${[a.id, b.id].sort().join()} ${step + by}`;
    if (a === b) counts.short++;
    else if ([0, -1, 1].some((by) => found.has(name(by)))) counts.repeated++;
    else if (found.set(name(0), line).size > LIMITS.members) throw tooMany('members');
  };
  const whole = new Map<string, Line<ModelNode>>();
  for (const [a, b, rise] of lines) {
    if (distance(a, b) <= tolerance) counts.short++;
    else collect(whole, [joiner.nodeAt(a), joiner.nodeAt(b), rise]);
  }
  const nodes = [...new Set([...whole.values()].flatMap(([a, b]) => [a, b]))];
  const index = new NodeIndex(nodes);
  const pieces = new Map<string, Line<ModelNode>>();
  for (const line of whole.values()) {
    for (const piece of joiner.piecesOf(line, index)) collect(pieces, piece);
    if (counts.repeated > LIMITS.dxfEntities) throw tooMany('members');
  }
  nodes.sort(byPosition).forEach((node, i) => (node.id = `N${i + 1}`));
  const members = [...pieces.values()].map(([a, b, rise]): Line<ModelNode> => {
    const forwards = Math.abs(b.x - a.x) > tolerance ? b.x > a.x : b.y > a.y;
    return forwards ? [a, b, rise] : [b, a, 0 - rise];
  });
  members.sort((p, q) => byPosition(p[0], q[0]) || byPosition(p[1], q[1]));
  return { nodes, members, counts };
}
