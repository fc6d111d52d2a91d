import { IN_LINE, nodeHolds, type Edge, type NodeHold } from '../../model';
import { lastAtMost } from '../../numerics';
import { tangentAtNode, type Frame, type FrameMember } from './frame';
import { cosBetween, sinBetween } from './geometry';

export interface ChainPart {
  member: FrameMember;
  /** Where it begins along the chain. */
  start: number;
  reversed: boolean;
}

/** Members that follow each other, with positions and edges of its own. */
export interface MemberChain {
  parts: ChainPart[];
  /** One more than the parts. */
  nodes: number[];
  length: number;
}

function membersAtNodes({ members, model }: Frame): FrameMember[][] {
  const at = model.nodes.map((): FrameMember[] => []);
  for (const member of members) {
    at[member.from].push(member);
    at[member.to].push(member);
  }
  return at;
}

/** 1 if the member starts at the node, −1 if it ends there. */
export const leaves = (member: FrameMember, node: number): number => (member.from === node ? 1 : -1);
export const otherEnd = (member: FrameMember, node: number): number => (member.from === node ? member.to : member.from);
export const springAt = (member: FrameMember, node: number): number =>
  member.from === node ? member.startSpring : member.endSpring;

/** The sine of the slope at which a member leaves a node: 1 straight up, −1 straight down. */
export const riseFrom = (member: FrameMember, node: number): number =>
  leaves(member, node) * tangentAtNode(member, node).sin;
/** Its cosine: 1 to the right, −1 to the left. */
export const runFrom = (member: FrameMember, node: number): number =>
  leaves(member, node) * tangentAtNode(member, node).cos;

/** Of the turn from arriving at a node along a to leaving it along b, anticlockwise. */
export const cosOfTurn = (a: FrameMember, b: FrameMember, node: number): number =>
  -leaves(a, node) * leaves(b, node) * cosBetween(tangentAtNode(a, node), tangentAtNode(b, node));
export const sinOfTurn = (a: FrameMember, b: FrameMember, node: number): number =>
  -leaves(a, node) * leaves(b, node) * sinBetween(tangentAtNode(a, node), tangentAtNode(b, node));

/** Whether b goes on from the node in the direction that a arrives in. */
export const inLine = (a: FrameMember, b: FrameMember, node: number): boolean =>
  cosOfTurn(a, b, node) > 0 && Math.abs(sinOfTurn(a, b, node)) < IN_LINE;

/** Sorts the members into chains. `next` names the member that follows one at a node, if any. */
export function intoChains(
  members: readonly FrameMember[],
  next: (member: FrameMember, node: number) => FrameMember | undefined,
): MemberChain[] {
  const taken = new Set<FrameMember>();
  const follow = (first: FrameMember, node: number): { members: FrameMember[]; end: number } => {
    const found: FrameMember[] = [];
    for (let member = next(first, node); member && !taken.has(member); member = next(member, node)) {
      taken.add(member);
      found.push(member);
      node = otherEnd(member, node);
    }
    return { members: found, end: node };
  };
  const chains: MemberChain[] = [];
  for (const seed of members) {
    if (taken.has(seed)) continue;
    taken.add(seed);
    const before = follow(seed, seed.from);
    const chain: MemberChain = { parts: [], nodes: [before.end], length: 0 };
    for (const member of [...before.members.reverse(), seed, ...follow(seed, seed.to).members]) {
      const node = chain.nodes[chain.parts.length];
      chain.parts.push({ member, start: chain.length, reversed: member.to === node });
      chain.nodes.push(otherEnd(member, node));
      chain.length += member.length;
    }
    chains.push(chain);
  }
  return chains;
}

export const isSupported = ({ ground }: Frame, node: number): boolean =>
  ground[3 * node] > 0 || ground[3 * node + 1] > 0 || ground[3 * node + 2] > 0;

/** The physical members: drawn ones joined at every node that only divides them. */
export class MemberChains {
  readonly all: MemberChain[];
  readonly membersAt: FrameMember[][];
  /** How each node is held out of the plane. */
  readonly holds: NodeHold[];
  private readonly places: { chain: MemberChain; part: ChainPart }[] = [];

  constructor(readonly frame: Frame) {
    this.membersAt = membersAtNodes(frame);
    this.holds = [...nodeHolds(frame.model).values()];
    this.all = intoChains(frame.members, (member, node) =>
      this.onlyDivides(node) ? this.continuation(member, node) : undefined,
    );
    for (const chain of this.all) for (const part of chain.parts) this.places[part.member.index] = { chain, part };
  }

  of(member: number): { chain: MemberChain; part: ChainPart } {
    return this.places[member];
  }

  /** The member that carries this one's bending straight on through a node. */
  continuation(member: FrameMember, node: number): FrameMember | undefined {
    if (springAt(member, node) === 0) return undefined;
    return this.membersAt[node].find((other) => springAt(other, node) > 0 && inLine(member, other, node));
  }

  isBareTip(node: number): boolean {
    return this.membersAt[node].length === 1 && !isSupported(this.frame, node);
  }

  onlyDivides(node: number): boolean {
    const at = this.membersAt[node];
    return at.length === 2 && !isSupported(this.frame, node) && this.continuation(at[0], node) !== undefined;
  }
}

export const hasCurve = (parts: readonly ChainPart[]): boolean =>
  parts.some(({ member }) => member.geometry.curvature !== 0);

export const alongChain = ({ member, start, reversed }: ChainPart, x: number): number =>
  start + (reversed ? member.length - x : x);
export const alongMember = ({ member, start, reversed }: ChainPart, x: number): number =>
  reversed ? member.length - (x - start) : x - start;
export const opposite = (edge: Edge): Edge => (edge === 'top' ? 'bottom' : 'top');
/** A member's edge as the chain's, or the chain's as the member's. */
export const edgeAcross = (part: ChainPart, edge: Edge): Edge => (part.reversed ? opposite(edge) : edge);

export const partAt = ({ parts }: MemberChain, x: number): ChainPart =>
  parts[
    Math.max(
      0,
      lastAtMost(parts.length, (i) => parts[i].start, x),
    )
  ];

/** The parts that lie, at least in part, between two positions. */
export function partsBetween({ parts }: MemberChain, from: number, to: number): ChainPart[] {
  const index = (x: number): number =>
    Math.max(
      0,
      lastAtMost(parts.length, (i) => parts[i].start, x),
    );
  const first = index(from + 1e-7);
  return parts.slice(first, Math.max(first, index(to - 1e-7)) + 1);
}

/** A quantity that changes sign with the member's direction (M, w), at a position along the chain. */
export function acrossChain(chain: MemberChain, x: number, value: (member: number, x: number) => number): number {
  const part = partAt(chain, x);
  return (part.reversed ? -1 : 1) * value(part.member.index, alongMember(part, x));
}
