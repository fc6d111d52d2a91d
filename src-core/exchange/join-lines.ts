import { distance, NodeIndex, type Point } from '../editing';
import { LIMITS, refusal, type ModelNode } from '../model';

export type Line = readonly [Point, Point];

export interface Joined {
  /** From left to right, and then upwards; so too the members. */
  nodes: ModelNode[];
  members: [ModelNode, ModelNode][];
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

  /** The nodes along a line in order, ends included. One that is nearly on it is moved, to keep the line straight. */
  along(a: ModelNode, b: ModelNode, index: NodeIndex): ModelNode[] {
    const { tolerance } = this;
    const length = distance(a, b);
    const [cos, sin] = [(b.x - a.x) / length, (b.y - a.y) / length];
    const candidates = index.inBox(
      { x: Math.min(a.x, b.x) - 2 * tolerance, y: Math.min(a.y, b.y) - 2 * tolerance },
      { x: Math.max(a.x, b.x) + 2 * tolerance, y: Math.max(a.y, b.y) + 2 * tolerance },
    );
    if ((this.tests += candidates.length) > MOST_TESTS)
      throw refusal('the lines are too tangled to join; choose fewer layers');
    const inner: { node: ModelNode; x: number }[] = [];
    for (const node of candidates) {
      const x = (node.x - a.x) * cos + (node.y - a.y) * sin;
      const offset = Math.abs((node.y - a.y) * cos - (node.x - a.x) * sin);
      if (offset > tolerance || x <= tolerance / 2 || x >= length - tolerance / 2) continue;
      if (offset > MICROMETRE && !this.inLine.has(node)) {
        [node.x, node.y] = [rounded(a.x + x * cos), rounded(a.y + x * sin)];
        this.counts.moved++;
      }
      this.inLine.add(node);
      inner.push({ node, x });
    }
    if (inner.length > 0) this.counts.split++;
    return [a, ...inner.sort((p, q) => p.x - q.x).map(({ node }) => node), b];
  }
}

/** Merges ends within the tolerance, in m, and splits a line where another ends on it. Lines that cross stay apart. */
export function joinLines(lines: readonly Line[], tolerance: number): Joined {
  const joiner = new Joiner(tolerance);
  const { counts } = joiner;
  const collect = (found: Map<string, [ModelNode, ModelNode]>, a: ModelNode, b: ModelNode): void => {
    const name = [a.id, b.id].sort().join();
    if (a === b) counts.short++;
    else if (found.has(name)) counts.repeated++;
    else if (found.set(name, [a, b]).size > LIMITS.members) throw tooMany('members');
  };
  const whole = new Map<string, [ModelNode, ModelNode]>();
  for (const [a, b] of lines) {
    if (distance(a, b) <= tolerance) counts.short++;
    else collect(whole, joiner.nodeAt(a), joiner.nodeAt(b));
  }
  const nodes = [...new Set([...whole.values()].flat())];
  const index = new NodeIndex(nodes);
  const pieces = new Map<string, [ModelNode, ModelNode]>();
  for (const [a, b] of whole.values()) {
    const chain = joiner.along(a, b, index);
    for (let i = 1; i < chain.length; i++) collect(pieces, chain[i - 1], chain[i]);
    if (counts.repeated > LIMITS.dxfEntities) throw tooMany('members');
  }
  nodes.sort(byPosition).forEach((node, i) => (node.id = `N${i + 1}`));
  const members = [...pieces.values()].map(([a, b]): [ModelNode, ModelNode] => {
    const forwards = Math.abs(b.x - a.x) > tolerance ? b.x > a.x : b.y > a.y;
    return forwards ? [a, b] : [b, a];
  });
  members.sort((p, q) => byPosition(p[0], q[0]) || byPosition(p[1], q[1]));
  return { nodes, members, counts };
}
