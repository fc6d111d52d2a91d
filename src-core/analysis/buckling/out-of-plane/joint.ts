import { EDGES, IN_LINE, isSteel, isSteelSection, type Edge, type LateralHold } from '../../../model';
import { maxOf } from '../../../numerics';
import {
  inLine,
  leaves,
  riseFrom,
  runFrom,
  sinOfTurn,
  springAt,
  tangentAtNode,
  type FrameMember,
  type Struts,
} from '../../frame';
import { edgeMotion, isContinuous, isHeldThroughout, isString, restraintStiffness, type Spring } from './edges';
import { combined, ZERO, type Freedoms, type Sum, type Unknowns } from './unknowns';

/** An edge that is restrained at a member's end. */
interface EdgePoint {
  member: FrameMember;
  edge: Edge;
  stiffness: number;
}

/**
 * The ends that meet at a node, which has w, θx and θy. An end with direction (c, s) has v = w, φ = c θx + s θy and
 * v′ = s θx − c θy. A hinge drops the last of these.
 */
export class Joint {
  private readonly ends = new Map<FrameMember, Freedoms>();
  readonly springs: Spring[] = [];
  private readonly beams: FrameMember[];
  private readonly forked: boolean;
  private readonly w: Sum;
  private readonly rotation: [Sum, Sum];

  constructor(
    private readonly struts: Struts,
    private readonly unknowns: Unknowns,
    private readonly node: number,
    members: readonly FrameMember[],
    private readonly hold: LateralHold,
    private readonly restraintsOn: (member: FrameMember, edge: Edge) => number[],
  ) {
    this.beams = members.filter((member) => !isString(member));
    this.forked = hold === 'fork' || hold === 'clamped';
    this.w = hold === 'free' ? unknowns.fresh() : ZERO;
    this.rotation = this.forked ? [ZERO, ZERO] : [unknowns.fresh(), unknowns.fresh()];
    const hangs = (member: FrameMember): number => Number(struts.hangsFrom(member, node));
    for (const member of members.toSorted((a, b) => hangs(a) - hangs(b))) {
      this.ends.set(
        member,
        isString(member) ? { v: this.w, slope: ZERO, twist: ZERO, warp: ZERO } : this.freedomsOf(member),
      );
    }
    if (!this.forked) this.restrain();
    for (const member of this.beams.filter(isHeldThroughout))
      for (const freedom of Object.values(this.endOf(member))) unknowns.hold(freedom);
    // A node of ties is held by their tension, so it is no mechanism. The spring is too soft to matter otherwise.
    const isTie = (member: FrameMember): boolean =>
      isString(member) ||
      member.build.material.family === 'elastic' ||
      (isSteel(member.build.material) && !isSteelSection(member.build.section));
    if (members.every((member) => isTie(member) && (isString(member) || !this.isTied(member))))
      this.springs.push({ member: members[0], motion: this.w, stiffness: 1e-4 });
  }

  /** Whether an end passes weak-axis moment. */
  private isTied(member: FrameMember): boolean {
    return springAt(member, this.node) > 0 || Boolean(this.struts.chains.frame.model.nodes[this.node].stiffHinges);
  }

  private xOf(member: FrameMember): number {
    return member.from === this.node ? 0 : member.length;
  }

  /** The end, of those that have their freedoms, that this one goes on from in line. */
  private partnerOf(member: FrameMember): FrameMember | undefined {
    if (!this.isTied(member)) return undefined;
    return this.beams.find((other) => this.ends.has(other) && this.isTied(other) && inLine(member, other, this.node));
  }

  private freedomsOf(member: FrameMember): Freedoms {
    const { unknowns, node, hold } = this;
    const { cos, sin } = tangentAtNode(member, node);
    const [aboutX, aboutY] = this.rotation;
    const tied = this.isTied(member);
    const partner = this.partnerOf(member);
    const shared = partner && this.ends.get(partner);
    let slope = tied ? combined([aboutX, sin], [aboutY, -cos]) : unknowns.fresh();
    // Shared at an angle, v′ would clamp a fork. A bracket has nothing else to hold it.
    if (tied && hold === 'fork') {
      const bracket = this.struts.stemOf(member, node);
      if (partner && shared) slope = combined([shared.slope, -leaves(member, node) * leaves(partner, node)]);
      else slope = bracket ? combined([this.endOf(bracket.stem).slope, bracket.share]) : unknowns.fresh();
    }
    const warps = (one: FrameMember): boolean => springAt(one, node) > 0 && one.build.properties.Iw > 0;
    const warp =
      warps(member) && hold === 'clamped'
        ? ZERO
        : warps(member) && partner && shared && warps(partner)
          ? shared.warp
          : unknowns.fresh();
    return { v: this.w, slope, twist: combined([aboutX, cos], [aboutY, sin]), warp };
  }

  private pointsOf(member: FrameMember): EdgePoint[] {
    const edges = EDGES.filter(
      (edge) => isContinuous(member, edge) || this.restraintsOn(member, edge).includes(this.xOf(member)),
    );
    return edges.map((edge) => ({ member, edge, stiffness: restraintStiffness(member, edge) }));
  }

  /** The restraints on each side of the joint, where a side lies between two restrained members. */
  private sides(): EdgePoint[][] {
    const { node } = this;
    const bearing = ([{ member }]: EdgePoint[]): number => Math.atan2(riseFrom(member, node), runFrom(member, node));
    const byMember = this.beams.map((member) => this.pointsOf(member)).filter(({ length }) => length > 0);
    byMember.sort((a, b) => bearing(a) - bearing(b));
    const count = Math.max(2, byMember.length);
    const sides = Array.from({ length: count }, (): EdgePoint[] => []);
    byMember.forEach((points, i) => {
      for (const point of points) {
        const anticlockwise = (point.edge === 'top') === (point.member.from === node);
        sides[anticlockwise ? i : (i + count - 1) % count].push(point);
      }
    });
    return sides.filter(({ length }) => length > 0);
  }

  /** The restraints on one side are one purlin at their mean position, since two close points would clamp the joint. */
  private restrain(): void {
    const { beams, unknowns, node } = this;
    const hinged = !beams.some((member) => this.isTied(member));
    const straight = beams.every((member) => Math.abs(sinOfTurn(member, beams[0], node)) < IN_LINE);
    if (hinged && straight && beams.length > 0) {
      const { cos, sin } = tangentAtNode(beams[0], node);
      unknowns.hold(combined([this.rotation[0], sin], [this.rotation[1], -cos]));
    }
    // Hinged ends at an angle twist apart, each on its own restraint.
    for (const side of hinged && !straight
      ? this.sides()
          .flat()
          .map((point) => [point])
      : this.sides()) {
      const stiffness = maxOf(side, (point) => point.stiffness);
      const points = side.filter((point) => point.stiffness === stiffness);
      const motion = combined(
        ...points.map(({ member, edge }): [Sum, number] => [
          edgeMotion(member, edge, this.xOf(member), this.endOf(member)),
          1 / points.length,
        ]),
      );
      if (stiffness === Infinity) unknowns.hold(motion);
      else this.springs.push({ member: points[0].member, motion, stiffness });
    }
  }

  endOf(member: FrameMember): Freedoms {
    return this.ends.get(member) ?? { v: ZERO, slope: ZERO, twist: ZERO, warp: ZERO };
  }
}
