import { IN_LINE } from '../../model';
import { highest, maxOf } from '../../numerics';
import { intoChains, isSupported, leaves, otherEnd, springAt, type MemberChain, type MemberChains } from './chains';
import { sectionAt, tangentAtNode, type FrameMember } from './frame';
import { cosBetween, sinBetween } from './geometry';

/** The members of a strut that share a buckling length: those of one section, or all where it tapers. */
export interface BucklingUnit {
  strut: MemberChain;
  members: FrameMember[];
  tapered: boolean;
  Iy: number;
}

/** For each member that leads to no support, the node at its loose end. */
function looseEnds({ frame, membersAt }: MemberChains): Map<FrameMember, number> {
  const loose = new Map<FrameMember, number>();
  const left = membersAt.map(({ length }) => length);
  const queue = [...left.keys()];
  for (const node of queue) {
    const member =
      left[node] === 1 && !isSupported(frame, node) ? membersAt[node].find((one) => !loose.has(one)) : undefined;
    if (!member) continue;
    loose.set(member, node);
    left[node]--;
    left[otherEnd(member, node)]--;
    queue.push(otherEnd(member, node));
  }
  return loose;
}

/** Many slight kinks add up to a curve. */
function isStraight({ parts }: MemberChain): boolean {
  const { chord } = parts[0].member.geometry;
  const follows = ({ geometry }: FrameMember, x: number): boolean =>
    Math.abs(sinBetween(chord, geometry.tangentAt(x))) < IN_LINE;
  return parts.every(({ member }) => [0, 0.5, 1].every((t) => follows(member, t * member.length)));
}

/** Whether a chain has arcs, and turns enough for that to matter. */
export const isCurved = (chain: MemberChain): boolean =>
  chain.parts.some(({ member }) => member.geometry.curvature) && !isStraight(chain);

/** A line that is not straight, cut where a curve begins, ends or turns the other way. Slight kinks cut it too. */
function straightsAndCurves({ parts, nodes }: MemberChain): MemberChain[] {
  const members = parts.map(({ member }) => member);
  const places = new Map(members.map((member, i) => [member, i]));
  const sense = (member: FrameMember, node: number): number =>
    leaves(member, node) * Math.sign(member.geometry.curvature);
  const runs = intoChains(members, (member, node) => {
    const i = places.get(member) ?? 0;
    const next = members[nodes[i] === node ? i - 1 : i + 1] as FrameMember | undefined;
    return next && sense(member, node) === -sense(next, node) ? next : undefined;
  });
  const inPieces = (run: MemberChain): MemberChain[] =>
    intoChains(
      run.parts.map(({ member }) => member),
      () => undefined,
    );
  return runs.flatMap((run) => (isStraight(run) || isCurved(run) ? [run] : inPieces(run)));
}

/** The geometric mean of the least and the greatest, which is close to exact for a pinned tapered column. */
function equivalentIy({ parts }: MemberChain): number {
  const all = parts.flatMap(({ member }) => [0, 0.5, 1].map((t) => sectionAt(member, t * member.length).Iy));
  return Math.sqrt(-maxOf(all, (Iy) => -Iy) * maxOf(all, (Iy) => Iy));
}

/**
 * The members as they buckle in the plane: straight lengths and curves, from joint to joint. A bracket makes no joint,
 * since it holds nothing.
 */
export class Struts {
  readonly all: MemberChain[];
  readonly loose: Map<FrameMember, number>;
  private readonly unit: BucklingUnit[] = [];

  constructor(readonly chains: MemberChains) {
    this.loose = looseEnds(chains);
    const lines = intoChains(chains.frame.members, (member, node) => {
      const next = isSupported(chains.frame, node) ? undefined : chains.continuation(member, node);
      const passes = (other: FrameMember): boolean => other === member || other === next || this.hangsFrom(other, node);
      return next && chains.membersAt[node].every(passes) ? next : undefined;
    });
    this.all = lines.flatMap((line) => (isStraight(line) ? [line] : straightsAndCurves(line)));
    for (const strut of this.all) this.sortByStiffness(strut);
  }

  private sortByStiffness(strut: MemberChain): void {
    const tapered = strut.parts.some(({ member }) => member.build.taper);
    const found = new Map<number, BucklingUnit>();
    for (const { member } of strut.parts) {
      const { material, properties } = member.build;
      const key = tapered ? 0 : material.E * properties.Iy;
      const unit = found.get(key) ?? { strut, members: [], tapered, Iy: tapered ? equivalentIy(strut) : properties.Iy };
      unit.members.push(member);
      found.set(key, unit);
      this.unit[member.index] = unit;
    }
  }

  unitOf({ index }: FrameMember): BucklingUnit {
    return this.unit[index];
  }

  /**
   * For a bracket with an unheld tip, the rigidly joined member that keeps it from swinging at a fork. `share` is the
   * part of that member's sideways slope that it follows: 0 if square to it, and 1 or −1 if in line.
   */
  stemOf(member: FrameMember, node: number): { stem: FrameMember; share: number } | undefined {
    const { chains } = this;
    const { nodes } = chains.of(member.index).chain;
    const tip = nodes[0] === node ? nodes[nodes.length - 1] : nodes[0];
    const hangs = this.hangsFrom(member, node) && springAt(member, node) > 0 && chains.holds[tip].hold === 'free';
    if (!hangs) return undefined;
    const stems = chains.membersAt[node]
      .filter((other) => springAt(other, node) > 0 && !this.hangsFrom(other, node))
      .map((stem) => ({ stem, share: cosBetween(tangentAtNode(member, node), tangentAtNode(stem, node)) }));
    const next = chains.continuation(member, node);
    return stems.find(({ stem }) => stem === next) ?? highest(stems, ({ share }) => -Math.abs(share));
  }

  /** Whether a member leads away from the node to a free tip, as a bracket or an overhang does. */
  hangsFrom(member: FrameMember, node: number): boolean {
    return this.loose.get(member) === otherEnd(member, node);
  }
}
