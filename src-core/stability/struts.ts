import type { FrameMember } from '../analysis/frame';
import { IN_LINE } from '../model/geometry';
import { maxOf } from '../numerics/search';
import { chain, isSupported, otherEnd, sectionAt, springAt, type Run, type Runs } from './runs';

/** The members of a strut that share a buckling length: those of one section, or all where it tapers. */
export interface Kin {
  strut: Run;
  members: FrameMember[];
  tapered: boolean;
  Iy: number;
}

/** For each member that leads to no support, the node at its loose end. */
function looseEnds({ frame, membersAt }: Runs): Map<FrameMember, number> {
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
function isStraight({ parts }: Run): boolean {
  const { cos, sin } = parts[0].member;
  return parts.every(({ member }) => Math.abs(cos * member.sin - sin * member.cos) < IN_LINE);
}

/** The geometric mean of the least and the greatest, which is close to exact for a pinned tapered column. */
function equivalentIy({ parts }: Run): number {
  const all = parts.flatMap(({ member }) => [0, 0.5, 1].map((t) => sectionAt(member, t * member.length).Iy));
  return Math.sqrt(-maxOf(all, (Iy) => -Iy) * maxOf(all, (Iy) => Iy));
}

/**
 * The members as they buckle in the plane: straight lengths from joint to joint. A bracket makes no joint, since it
 * holds nothing.
 */
export class Struts {
  readonly all: Run[];
  readonly loose: Map<FrameMember, number>;
  private readonly kin: Kin[] = [];

  constructor(readonly runs: Runs) {
    this.loose = looseEnds(runs);
    const lines = chain(runs.frame.members, (member, node) => {
      const next = isSupported(runs.frame, node) ? undefined : runs.continuation(member, node);
      const passes = (other: FrameMember): boolean => other === member || other === next || this.hangsFrom(other, node);
      return next && runs.membersAt[node].every(passes) ? next : undefined;
    });
    const inPieces = ({ parts }: Run): Run[] =>
      chain(
        parts.map(({ member }) => member),
        () => undefined,
      );
    this.all = lines.flatMap((line) => (isStraight(line) ? [line] : inPieces(line)));
    for (const strut of this.all) this.sortByStiffness(strut);
  }

  private sortByStiffness(strut: Run): void {
    const tapered = strut.parts.some(({ member }) => member.build.taper);
    const found = new Map<number, Kin>();
    for (const { member } of strut.parts) {
      const { material, properties } = member.build;
      const key = tapered ? 0 : material.E * properties.Iy;
      const kin = found.get(key) ?? { strut, members: [], tapered, Iy: tapered ? equivalentIy(strut) : properties.Iy };
      kin.members.push(member);
      found.set(key, kin);
      this.kin[member.index] = kin;
    }
  }

  kinOf({ index }: FrameMember): Kin {
    return this.kin[index];
  }

  /** Whether a bracket with an unheld tip is kept from swinging sideways by the member that it is rigidly joined to. */
  isClampedBracket(member: FrameMember, node: number): boolean {
    const { runs } = this;
    const { nodes } = runs.of(member.index).run;
    const tip = nodes[0] === node ? nodes[nodes.length - 1] : nodes[0];
    const isStem = (other: FrameMember): boolean => springAt(other, node) > 0 && !this.hangsFrom(other, node);
    const hangs = this.hangsFrom(member, node) && springAt(member, node) > 0 && runs.holds[tip].hold === 'free';
    return hangs && !runs.continuation(member, node) && runs.membersAt[node].some(isStem);
  }

  /** Whether a member leads away from the node to a free tip, as a bracket or an overhang does. */
  hangsFrom(member: FrameMember, node: number): boolean {
    return this.loose.get(member) === otherEnd(member, node);
  }
}
