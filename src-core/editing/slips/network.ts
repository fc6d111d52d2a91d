import {
  arcsOf,
  axisBetween,
  byId,
  placeOn,
  type Axis,
  type CentreLine,
  type Member,
  type Model,
  type ModelNode,
} from '../../model';
import { distance, endsOf, type Point } from '../edit';
import { NodeIndex } from '../node-index';

/** A member's centre line. The direction of a curved one is that of its chord. */
export interface Line extends Axis {
  member: Member;
  from: ModelNode;
  to: ModelNode;
  arc: CentreLine | undefined;
}

export const alongLine = ({ from, cos, sin, arc }: Line, point: Point): number =>
  arc ? placeOn(arc, point).x : (point.x - from.x) * cos + (point.y - from.y) * sin;

/** Positive on the side of the top edge. */
export const offLine = ({ from, cos, sin, arc }: Line, point: Point): number =>
  arc ? placeOn(arc, point).above : (point.y - from.y) * cos - (point.x - from.x) * sin;

export const pointOn = ({ from, cos, sin, arc }: Line, x: number): Point =>
  arc?.pointAt(x) ?? { x: from.x + x * cos, y: from.y + x * sin };

export const tangentOf = (line: Line, x: number): Pick<Axis, 'cos' | 'sin'> => line.arc?.tangentAt(x) ?? line;

export const tangentAtEnd = (line: Line, node: ModelNode): Pick<Axis, 'cos' | 'sin'> =>
  tangentOf(line, line.from === node ? 0 : line.length);

const otherEnd = ({ from, to }: Line, node: ModelNode): ModelNode => (from === node ? to : from);

/** A search gives up after this many members, so that a crowded spot cannot hold up a large model. */
const MOST_STEPS = 400;
/** Only thousands of members in one heap have more neighbours than this, and the first of them have been named by then. */
const MOST_NEIGHBOURS = 2_000_000;

/** What is joined to what. The model may be unfinished: members with no length or a missing node are left out. */
export class Network {
  readonly lines: Line[] = [];
  readonly index: NodeIndex;
  private readonly meeting = new Map<ModelNode, Line[]>();
  private readonly supported: Set<string>;
  private neighbours = 0;

  constructor(readonly model: Model) {
    const nodes = byId(model.nodes);
    const arcs = arcsOf(model);
    for (const node of model.nodes) this.meeting.set(node, []);
    for (const member of model.members) {
      const ends = endsOf(member, nodes);
      if (!ends || distance(...ends) === 0) continue;
      const { length, cos, sin } = axisBetween(...ends);
      const arc = arcs.get(member.id);
      const line = { member, from: ends[0], to: ends[1], length: arc?.length ?? length, cos, sin, arc };
      this.lines.push(line);
      for (const end of ends) this.meeting.get(end)?.push(line);
    }
    this.index = new NodeIndex(model.nodes);
    this.supported = new Set(model.supports.map(({ node }) => node));
  }

  linesAt(node: ModelNode): readonly Line[] {
    return this.meeting.get(node) ?? [];
  }

  /** The nodes of `index` within about `reach` of a member, but for its own ends. */
  nodesBy({ from, to, arc }: Line, reach: number, index = this.index): ModelNode[] {
    if (this.neighbours > MOST_NEIGHBOURS) return [];
    const near = arc ? index.alongArc(arc, reach) : index.along(from, to, reach);
    const nodes = near.filter((node) => node !== from && node !== to);
    for (const node of nodes) this.neighbours += Math.max(1, this.linesAt(node).length);
    return nodes;
  }

  isSupported({ id }: ModelNode): boolean {
    return this.supported.has(id);
  }

  isBareTip(node: ModelNode): boolean {
    return this.linesAt(node).length === 1 && !this.isSupported(node);
  }

  /** The way along members to each node within `limit` m. Undefined where there are too many to follow. */
  pathsFrom(start: ModelNode, limit: number): Map<ModelNode, number> | undefined {
    const paths = new Map([[start, 0]]);
    const queue: [ModelNode, number][] = [[start, 0]];
    let steps = 0;
    for (const [node, path] of queue) {
      for (const line of this.linesAt(node)) {
        if (++steps > MOST_STEPS) return undefined;
        const [next, further] = [otherEnd(line, node), path + line.length];
        if (further > limit || further >= (paths.get(next) ?? Infinity)) continue;
        paths.set(next, further);
        queue.push([next, further]);
      }
    }
    return paths;
  }
}
