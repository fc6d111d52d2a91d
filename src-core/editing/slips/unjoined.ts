import { byId, depthAt, fromUnit, type Model, type ModelNode, type Section } from '../../model';
import { trimmed, withUnit } from '../../text';
import { joinNode } from '../add';
import { andThen, distance, JOIN_TOLERANCE, named, type Edit, type Point } from '../edit';
import { idsOf } from '../ids';
import { moveNodes } from '../move';
import { NodeIndex } from '../node-index';
import { alongLine, offLine, pointOn, tangentAtEnd, tangentOf, type Line, type Network } from './network';
import { overlap } from './overlaps';
import type { Slip } from './slip';

/** In m: a node this near a member was meant to be on it. */
const REACH = 0.025;
/** A bare tip reaches this far, or to just past the member's face, to which a post may have been drawn. */
const TIP_REACH = 0.05;
const PAST_FACE = 0.01;
/** Two members within about 10° of a straight line pass through their node. */
const STRAIGHT = 0.985;

/** A node close to a member that it is no end of. */
interface NearMiss {
  line: Line;
  /** The nearest point, in m along the member. */
  x: number;
  gap: number;
}

/**
 * Two points `gap` apart are joined if the way between them along members is no longer than this. That takes in offset
 * links and fine division, a heel as acute as 2°, and a short overhang beside a deep column.
 */
const shortPath = (gap: number): number => Math.max(0.2, Math.min(60 * gap, 1.5), 4 * gap);

const inMillimetres = (gap: number): string => withUnit(trimmed(1000 * gap, 0), 'mm');

function tipReach(section: Section | undefined, fractions: readonly number[]): number {
  const depth = section ? Math.max(...fractions.map((fraction) => depthAt(section, fraction))) : 0;
  return Math.max(TIP_REACH, fromUnit(depth, 'mm') / 2 + PAST_FACE);
}

function passesThrough(network: Network, node: ModelNode): boolean {
  const lines = network.linesAt(node);
  const opposite = (a: Line, b: Line): boolean => {
    const [p, q] = [tangentAtEnd(a, node), tangentAtEnd(b, node)];
    return ((a.from === node) === (b.from === node) ? -1 : 1) * (p.cos * q.cos + p.sin * q.sin) > STRAIGHT;
  };
  return lines.some((a) => lines.some((b) => opposite(a, b)));
}

/** Rods pass whatever is in their way, and a node that only divides a member may fall close to any crossing. */
function onlyCrosses(network: Network, node: ModelNode, { line, gap }: NearMiss): boolean {
  const lines = network.linesAt(node);
  const rod = line.member.tensionOnly || lines.every(({ member }) => member.tensionOnly);
  const dividing = lines.length === 2 && !network.isSupported(node);
  return (rod || (dividing && gap >= JOIN_TOLERANCE)) && passesThrough(network, node);
}

/** For each node, the members within its reach. */
function nearMisses(network: Network): Map<ModelNode, NearMiss[]> {
  const { model } = network;
  const sections = byId(model.sections);
  const tips = new NodeIndex(model.nodes.filter((node) => network.isBareTip(node)));
  const misses = new Map<ModelNode, NearMiss[]>();
  const note = (node: ModelNode, line: Line, within: (x: number, gap: number) => boolean): void => {
    const x = Math.min(Math.max(alongLine(line, node), 0), line.length);
    const gap = distance(node, pointOn(line, x));
    if (!within(x, gap)) return;
    if (!misses.get(node)?.push({ line, x, gap })) misses.set(node, [{ line, x, gap }]);
  };
  for (const line of network.lines) {
    // In a very finely divided member, a wider search would only meet its own nodes, by the hundred.
    for (const node of network.nodesBy(line, Math.min(REACH, 5 * line.length))) {
      if (!network.isBareTip(node)) note(node, line, (_, gap) => gap <= REACH);
    }
    const section = sections.get(line.member.section);
    for (const tip of network.nodesBy(line, Math.SQRT2 * tipReach(section, [0, 0.5, 1]), tips)) {
      note(tip, line, (x, gap) => {
        // The depth counts sideways only: two tips in line may well face each other across a gap.
        const [aside, beyond] = [Math.abs(offLine(line, tip)), Math.abs(alongLine(line, tip) - x)];
        return gap <= TIP_REACH || (aside <= tipReach(section, [x / line.length]) && beyond <= aside);
      });
    }
  }
  return misses;
}

/** The nearest of a node's misses that nothing explains. */
function unexplained(network: Network, node: ModelNode, misses: NearMiss[]): NearMiss | undefined {
  const own = network.linesAt(node);
  // An overlap is a slip of its own, and its fix joins the ends.
  if (misses.some(({ line, gap }) => gap < JOIN_TOLERANCE && own.some((one) => overlap(line, one)))) return undefined;
  const open = misses.filter((miss) => !onlyCrosses(network, node, miss)).sort((a, b) => a.gap - b.gap);
  const paths = open.length > 0 && network.pathsFrom(node, shortPath(open[open.length - 1].gap));
  if (!paths) return undefined;
  const pathTo = (end: ModelNode): number => paths.get(end) ?? Infinity;
  return open.find(
    ({ line, x, gap }) => Math.min(pathTo(line.from) + x, pathTo(line.to) + line.length - x) > shortPath(gap),
  );
}

/** Where on the member the node belongs. A tip goes on along its own member if it can, so that a post stays plumb. */
function landing(network: Network, node: ModelNode, { line, x, gap }: NearMiss): number {
  if (!network.isBareTip(node) || gap < JOIN_TOLERANCE) return x;
  const [own, met] = [tangentAtEnd(network.linesAt(node)[0], node), tangentOf(line, x)];
  const onward = -offLine(line, node) / (own.sin * met.cos - own.cos * met.sin);
  const hit = alongLine(line, node) + onward * (own.cos * met.cos + own.sin * met.sin);
  return Math.abs(onward) <= 3 * gap ? Math.min(Math.max(hit, 0), line.length) : x;
}

function betweenNodes(network: Network, node: ModelNode, other: ModelNode): Slip {
  const gap = distance(node, other);
  const firmness = (one: ModelNode): number => (network.isSupported(one) ? Infinity : network.linesAt(one).length);
  const [stays, moves] = firmness(node) > firmness(other) ? [node, other] : [other, node];
  return {
    kind: 'unjoined',
    message: `Node ${moves.id} is ${inMillimetres(gap)} from node ${stays.id} but not joined to it.`,
    fixLabel: 'Merge nodes',
    fix: { action: 'merge', nodes: [stays.id, moves.id] },
    at: moves,
  };
}

function besideMember(node: ModelNode, { line, gap }: NearMiss, x: number): Slip {
  const { id } = line.member;
  const on = gap < JOIN_TOLERANCE;
  return {
    kind: 'unjoined',
    message: on
      ? `Node ${node.id} lies on member ${id} but is not joined to it.`
      : `Node ${node.id} is ${inMillimetres(gap)} from member ${id} but not joined to it.`,
    fixLabel: 'Join',
    fix: { action: 'join', node: node.id, member: id, at: on ? { x: node.x, y: node.y } : pointOn(line, x) },
    at: node,
  };
}

/** Adds the nodes that it has dealt with to `seen`. */
function* inOnePlace(network: Network, seen: Set<ModelNode>): Generator<Slip> {
  for (const node of network.model.nodes) {
    if (seen.has(node)) continue;
    const near = network.index.at(node).filter((other) => other !== node && !seen.has(other));
    const paths = near.length > 0 && network.pathsFrom(node, 10 * JOIN_TOLERANCE);
    const apart = paths ? near.filter((other) => !paths.has(other)) : [];
    if (apart.length === 0) continue;
    for (const one of [node, ...apart]) seen.add(one);
    const overlaps = (other: ModelNode): boolean =>
      network.linesAt(node).some((a) => network.linesAt(other).some((b) => overlap(a, b)));
    if (apart.every(overlaps)) continue;
    const nodes = idsOf([node, ...apart]);
    const message = `Nodes ${named(nodes)} are in the same place but not joined.`;
    yield { kind: 'unjoined', message, fixLabel: 'Merge nodes', fix: { action: 'merge', nodes }, at: node };
  }
}

/** Places where the drawing looks joined, and the model is not. Each node is named once. */
export function* unjoinedNodes(network: Network): Generator<Slip> {
  const seen = new Set<ModelNode>();
  yield* inOnePlace(network, seen);
  for (const [node, misses] of nearMisses(network)) {
    const miss = seen.has(node) ? undefined : unexplained(network, node, misses);
    if (!miss) continue;
    const { line } = miss;
    const x = landing(network, node, miss);
    const end = x < line.length / 2 ? line.from : line.to;
    // A cut this close to an end would leave a sliver of a member.
    if (Math.min(x, line.length - x) > REACH) yield besideMember(node, miss, x);
    else if (!seen.has(end)) {
      seen.add(node).add(end);
      yield betweenNodes(network, node, end);
    }
  }
}

export function moveAndJoin(model: Model, node: string, member: string, at: Point): Edit {
  return andThen(moveNodes(model, new Map([[node, at]])), (moved) => joinNode(moved, node, [member]));
}
