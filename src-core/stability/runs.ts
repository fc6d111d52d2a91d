import type { Frame, FrameMember } from '../analysis/frame';
import { IN_LINE } from '../model/geometry';
import { nodeHolds, type NodeHold } from '../model/holds';
import { meanRatios, sectionProperties, type SectionProperties } from '../model/sections';
import type { Edge } from '../model/types';
import { lastAtMost } from '../numerics/search';

export interface Part {
  member: FrameMember;
  /** Where it begins along the run. */
  start: number;
  reversed: boolean;
}

/** Members that follow each other, with positions and edges of its own. */
export interface Run {
  parts: Part[];
  /** One more than the parts. */
  nodes: number[];
  length: number;
}

export function membersAtNodes({ members, model }: Frame): FrameMember[][] {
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

/** Whether b goes on from the node in the direction that a arrives in. */
export function inLine(a: FrameMember, b: FrameMember, node: number): boolean {
  const along = leaves(a, node) * leaves(b, node) * (a.cos * b.cos + a.sin * b.sin);
  return along < 0 && Math.abs(a.cos * b.sin - a.sin * b.cos) < IN_LINE;
}

/** Sorts the members into runs. `next` names the member that follows one at a node, if any. */
export function chain(
  members: readonly FrameMember[],
  next: (member: FrameMember, node: number) => FrameMember | undefined,
): Run[] {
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
  const runs: Run[] = [];
  for (const seed of members) {
    if (taken.has(seed)) continue;
    taken.add(seed);
    const before = follow(seed, seed.from);
    const run: Run = { parts: [], nodes: [before.end], length: 0 };
    for (const member of [...before.members.reverse(), seed, ...follow(seed, seed.to).members]) {
      const node = run.nodes[run.parts.length];
      run.parts.push({ member, start: run.length, reversed: member.to === node });
      run.nodes.push(otherEnd(member, node));
      run.length += member.length;
    }
    runs.push(run);
  }
  return runs;
}

export const isSupported = ({ ground }: Frame, node: number): boolean =>
  ground[3 * node] > 0 || ground[3 * node + 1] > 0 || ground[3 * node + 2] > 0;

/** The physical members: drawn ones joined at every node that only divides them. */
export class Runs {
  readonly all: Run[];
  readonly membersAt: FrameMember[][];
  /** How each node is held out of the plane. */
  readonly holds: NodeHold[];
  private readonly places: { run: Run; part: Part }[] = [];

  constructor(readonly frame: Frame) {
    this.membersAt = membersAtNodes(frame);
    this.holds = [...nodeHolds(frame.model).values()];
    this.all = chain(frame.members, (member, node) =>
      this.onlyDivides(node) ? this.continuation(member, node) : undefined,
    );
    for (const run of this.all) for (const part of run.parts) this.places[part.member.index] = { run, part };
  }

  of(member: number): { run: Run; part: Part } {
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

export const alongRun = ({ member, start, reversed }: Part, x: number): number =>
  start + (reversed ? member.length - x : x);
export const alongMember = ({ member, start, reversed }: Part, x: number): number =>
  reversed ? member.length - (x - start) : x - start;
export const opposite = (edge: Edge): Edge => (edge === 'top' ? 'bottom' : 'top');
/** A member's edge as the run's, or the run's as the member's. */
export const edgeAcross = (part: Part, edge: Edge): Edge => (part.reversed ? opposite(edge) : edge);

export const partAt = ({ parts }: Run, x: number): Part =>
  parts[
    Math.max(
      0,
      lastAtMost(parts.length, (i) => parts[i].start, x),
    )
  ];

/** The parts that lie, at least in part, between two positions. */
export function partsBetween({ parts }: Run, from: number, to: number): Part[] {
  const index = (x: number): number =>
    Math.max(
      0,
      lastAtMost(parts.length, (i) => parts[i].start, x),
    );
  const first = index(from + 1e-7);
  return parts.slice(first, Math.max(first, index(to - 1e-7)) + 1);
}

/** The member's section at x from its start. */
export function sectionAt({ build, length }: FrameMember, x: number): SectionProperties {
  return build.taper
    ? sectionProperties(build.section, x / length, meanRatios(build.material, build.web))
    : build.properties;
}

/** A quantity that changes sign with the member's direction (M, w), at a position along the run. */
export function acrossRun(run: Run, x: number, value: (member: number, x: number) => number): number {
  const part = partAt(run, x);
  return (part.reversed ? -1 : 1) * value(part.member.index, alongMember(part, x));
}
