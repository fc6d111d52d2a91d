import {
  otherEnd,
  riseFrom,
  type Frame,
  type FrameMember,
  type MemberChains,
  type UnitVector,
} from '../../analysis/frame';
import type { Axis } from '../../model';
import { DisjointSets } from '../../numerics';

/** Sines of the slope: a column, a member that stands rather than spans, and a raking strut. */
export const STEEP = { plumb: 0.985, upright: 0.866, raking: 0.5 };
export const LEVEL: Axis = { length: 1, cos: 1, sin: 0 };

export const isUpright = ({ sin }: UnitVector): boolean => Math.abs(sin) > STEEP.upright;

/** The sine of the least slope at which a member climbs from a node. An arc has it at one of its ends. */
const climbFrom = (member: FrameMember, node: number): number =>
  Math.min(riseFrom(member, node), -riseFrom(member, otherEnd(member, node)));

/** Upright over its whole length, which a haunch or an arch is not. */
export const standsUp = (member: FrameMember): boolean =>
  Math.max(climbFrom(member, member.from), climbFrom(member, member.to)) > STEEP.upright;

export function holdsAcross({ ground, nodeAxes }: Frame, node: number, { cos, sin }: UnitVector): boolean {
  const alongX = Math.abs(cos * nodeAxes[2 * node + 1] - sin * nodeAxes[2 * node]);
  return (ground[3 * node] > 0 && alongX > 0.5) || (ground[3 * node + 1] > 0 && alongX < 0.866);
}

/** The nodes that can be reached from some others, by the steps that `may` allows. */
export function reachable(
  { membersAt }: MemberChains,
  from: Iterable<number>,
  may: (member: FrameMember, node: number, next: number) => boolean,
): Set<number> {
  const found = new Set(from);
  for (const node of found) {
    for (const member of membersAt[node]) {
      const next = otherEnd(member, node);
      if (!found.has(next) && may(member, node, next)) found.add(next);
    }
  }
  return found;
}

/** The supports that carry weight, and the nodes that stand on them by members steeper than the given sine. */
export function carriedNodes(chains: MemberChains, steep: number): Set<number> {
  const { frame } = chains;
  const supports = frame.supports.map(({ node }) => node).filter((node) => holdsAcross(frame, node, LEVEL));
  return reachable(chains, supports, (member, node) => !member.source.tensionOnly && climbFrom(member, node) > steep);
}

/** Where the weight goes: the nodes on supports and columns, and the beams, trusses and roofs between them. */
export class LoadPaths {
  readonly carried: Set<number>;
  private readonly bodies: DisjointSets;
  /** For each node, the nearest carried one to its left and to its right that the frame links it to. */
  private readonly bearers: [Map<number, number>, Map<number, number>];

  constructor(private readonly chains: MemberChains) {
    this.carried = carriedNodes(chains, STEEP.plumb);
    this.bodies = new DisjointSets(chains.frame.members.length);
    chains.membersAt.forEach((members, node) => {
      if (!this.carried.has(node)) for (const { index } of members) this.bodies.join(members[0].index, index);
    });
    this.bearers = [this.spread(1), this.spread(-1)];
  }

  /** Each carried node claims what lies to one side of it: first by paths that never turn back, then by any. */
  private spread(sense: number): Map<number, number> {
    const along = (node: number): number => sense * this.chains.frame.model.nodes[node].x;
    const claims = new Map([...this.carried].sort((a, b) => along(b) - along(a)).map((node) => [node, [node]]));
    const bearer = new Map([...claims.keys()].map((node) => [node, node]));
    for (const direct of [true, false]) {
      for (const [source, claimed] of claims) {
        const onwards = (_: FrameMember, node: number, next: number): boolean =>
          !bearer.has(next) && along(next) > along(direct ? node : source) - 1e-3;
        const found = [...reachable(this.chains, claimed, onwards)];
        for (const node of found) bearer.set(node, source);
        claims.set(source, found);
      }
    }
    return bearer;
  }

  /** The same number for members that hang together between carried nodes. */
  bodyOf({ index }: FrameMember): number {
    return this.bodies.find(index);
  }

  /** The carried nodes to the left and to the right of a member. One is missing where it overhangs. */
  bearersOf({ from, to, geometry }: FrameMember): [number | undefined, number | undefined] {
    const [left, right] = geometry.chord.cos > 0 ? [from, to] : [to, from];
    return [this.bearers[0].get(left), this.bearers[1].get(right)];
  }
}
