import { EDGES, type Edge } from '../../../model';
import { lastAtMost } from '../../../numerics';
import { endAt, type FrameMember } from '../../frame';
import { edgeMotion, heightOf, isContinuous, isFacet, isString, restraintStiffness, type Spring } from './edges';
import type { Element } from './element';
import { Joint } from './joint';
import { packed, unknownsIn, unpacked } from './packed-freedoms';
import { samplesFor } from './shapes';
import { placedRestraints, stationsOf, type LateralScope } from './stations';
import { combined, Unknowns, type Freedoms, type Sum } from './unknowns';

export interface Mesh {
  elements: Element[];
  springs: Spring[];
  unknowns: number;
}

/** ℓ φ′, in an element that turns through an angle. */
const twistSlope = ({ warp, slope }: Freedoms, turn: number, length: number): Sum =>
  turn === 0 ? combined([warp, length]) : combined([warp, length], [slope, turn]);

class MeshBuilder {
  readonly springs: Spring[] = [];
  readonly unknowns = new Unknowns();
  private readonly joints = new Map<number, Joint[]>();
  private readonly included: Set<FrameMember>;

  constructor(private readonly scope: LateralScope) {
    this.included = new Set(scope.members);
  }

  /** Ends that say that they are free, where the node holds the others, make a joint of their own. */
  private endOf(member: FrameMember, node: number): Freedoms {
    const { struts, holdAt } = this.scope;
    const { membersAt, holds } = struts.chains;
    const side = ({ source }: FrameMember): number => Number(holds[node].detached?.includes(source.id) ?? false);
    const joints = this.joints.get(node) ?? [];
    this.joints.set(node, joints);
    const own = side(member);
    if (!joints[own]) {
      const members = membersAt[node].filter((one) => this.included.has(one) && side(one) === own);
      joints[own] = new Joint(struts, this.unknowns, node, members, own ? 'free' : holdAt(node), (one, edge) =>
        placedRestraints(one, edge, this.scope),
      );
      this.springs.push(...joints[own].springs);
    }
    return joints[own].endOf(member);
  }

  /**
   * The v and v′ that keep a continuously held edge straight between its ends. At a knee the joint holds a point
   * between the two members' edges, so those ends are not quite at rest.
   */
  private onHeldEdge(member: FrameMember, edge: Edge, x: number, twist: Sum, warp: Sum): Freedoms {
    const { length, from, to } = member;
    const start = edgeMotion(member, edge, 0, this.endOf(member, from));
    const end = edgeMotion(member, edge, length, this.endOf(member, to));
    const height = heightOf(member, edge, x);
    const [before, after] = [Math.max(0, x - 1e-4), Math.min(length, x + 1e-4)];
    const taper = (heightOf(member, edge, after) - heightOf(member, edge, before)) / (after - before);
    const v = combined([start, 1 - x / length], [end, x / length], [twist, -height]);
    const slope = combined([start, -1 / length], [end, 1 / length], [warp, -height], [twist, -taper]);
    const { curvature } = member.geometry;
    return {
      v,
      slope: curvature === 0 ? slope : combined([slope, 1 / (1 + curvature * height)]),
      twist,
      warp,
    };
  }

  /** Not where the end shares its φ′ with the next member, whose edge may lie at another height. */
  private straightenEnds(member: FrameMember, edge: Edge): void {
    for (const node of [member.from, member.to].filter((one) => !this.scope.struts.chains.continuation(member, one))) {
      const { slope, twist, warp } = this.endOf(member, node);
      const wanted = this.onHeldEdge(member, edge, endAt(member, node), twist, warp);
      this.unknowns.hold(combined([slope, 1], [wanted.slope, -1]));
    }
  }

  /** The freedoms just before and just after a station. They differ in φ′ where the section does not warp. */
  private inner(member: FrameMember, x: number, restraints: number[][], held: Edge | undefined): [Freedoms, Freedoms] {
    const { unknowns } = this;
    const before = held
      ? this.onHeldEdge(member, held, x, unknowns.fresh(), unknowns.fresh())
      : { v: unknowns.fresh(), slope: unknowns.fresh(), twist: unknowns.fresh(), warp: unknowns.fresh() };
    for (const edge of EDGES.filter((_, i) => restraints[i].includes(x))) {
      const [motion, stiffness] = [edgeMotion(member, edge, x, before), restraintStiffness(member, edge)];
      if (stiffness < Infinity) this.springs.push({ member, motion, stiffness });
      else unknowns.hold(motion);
    }
    return [before, held || member.build.properties.Iw > 0 ? before : { ...before, warp: unknowns.fresh() }];
  }

  elementsOf(member: FrameMember): Element[] {
    const stations = stationsOf(member, this.scope);
    const nearest = (x: number): number => {
      const before = Math.max(
        0,
        lastAtMost(stations.length - 1, (i) => stations[i], x),
      );
      return stations[x - stations[before] < stations[before + 1] - x ? before : before + 1];
    };
    const restraints = EDGES.map((edge) => placedRestraints(member, edge, this.scope).map(nearest));
    const held = isFacet(member, this.scope.struts.chains)
      ? undefined
      : EDGES.find((edge) => isContinuous(member, edge));
    if (held) this.straightenEnds(member, held);
    let start = this.endOf(member, member.from);
    return stations.slice(1).map((to, i) => {
      const [end, next] =
        i === stations.length - 2 ? [this.endOf(member, member.to), start] : this.inner(member, to, restraints, held);
      const length = to - stations[i];
      const turn = isString(member) ? 0 : member.geometry.curvature * length;
      const chord = combined([end.v, 1], [start.v, -1]);
      const bending = isString(member)
        ? [start.v, chord, end.v, chord]
        : [start.v, combined([start.slope, length]), end.v, combined([end.slope, length])];
      const twisting = [start.twist, twistSlope(start, turn, length), end.twist, twistSlope(end, turn, length)];
      start = next;
      return {
        member,
        x: stations[i],
        length,
        freedoms: packed([...bending, ...twisting]),
        samples: samplesFor(turn),
      };
    });
  }
}

export function buildMesh(scope: LateralScope): Mesh {
  const builder = new MeshBuilder(scope);
  const elements = scope.members.flatMap((member) => builder.elementsOf(member));
  const { springs, unknowns } = builder;
  for (const element of elements) {
    if (unknownsIn(element.freedoms).some((unknown) => unknowns.isEliminated(unknown)))
      element.freedoms = packed(unpacked(element.freedoms).map((sum) => unknowns.reduced(sum)));
  }
  return {
    elements: elements.filter(({ freedoms }) => freedoms.length > 0),
    springs: springs
      .map((spring) => ({ ...spring, motion: unknowns.reduced(spring.motion) }))
      .filter(({ motion }) => motion.length > 0),
    unknowns: unknowns.count,
  };
}
