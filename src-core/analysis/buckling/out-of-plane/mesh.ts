import { EDGES, type Edge, type LateralHold } from '../../../model';
import { distinctSorted, lastAtMost } from '../../../numerics';
import type { FrameMember, Layout, Struts } from '../../frame';
import {
  edgeMotion,
  heightOf,
  isContinuous,
  isFacet,
  isHeldThroughout,
  isString,
  reachOf,
  restraintsOn,
  restraintStiffness,
  type Spring,
} from './edges';
import type { Element } from './element';
import { Joint } from './joint';
import { packed, unknownsIn, unpacked } from './packed-freedoms';
import { combined, Unknowns, type Freedoms, type Sum } from './unknowns';

/** The fewest elements in a chain, and between two restraints. */
interface Fineness {
  chain: number;
  gap: number;
  /** Holds closer than this share of the depth count as one. */
  close: number;
}

/** The frame or a part of it, with its nodes held in a given way. */
export interface LateralScope {
  struts: Struts;
  layout: Layout;
  members: readonly FrameMember[];
  holdAt(node: number): LateralHold;
  fineness: Fineness;
}

export interface Mesh {
  elements: Element[];
  springs: Spring[];
  unknowns: number;
}

/**
 * Where an edge's restraints stand in the model. Two rigid holds close together would clamp the member, as no real
 * purlin does, so one that stands just beside another or beside a held node counts as that one.
 */
function placedRestraints(member: FrameMember, edge: Edge, { struts, holdAt, fineness }: LateralScope): number[] {
  const closeOn = (one: FrameMember): number =>
    Math.max(reachOf(one), Math.min(fineness.close * one.build.properties.h, 0.45 * one.length));
  const fromNode = (one: FrameMember, node: number, x: number): number => (one.from === node ? x : one.length - x);
  const isHeld = (node: number): boolean =>
    holdAt(node) !== 'free' ||
    struts.chains.membersAt[node].some(
      (other) =>
        other !== member &&
        EDGES.some(
          (side) =>
            isContinuous(other, side) ||
            restraintsOn(other, side).some((x) => fromNode(other, node, x) <= closeOn(other)),
        ),
    );
  const placed = restraintsOn(member, edge).map((x) => {
    const node = x < member.length / 2 ? member.from : member.to;
    const away = fromNode(member, node, x);
    const atNode = away <= reachOf(member) || (away <= closeOn(member) && isHeld(node));
    return atNode ? fromNode(member, node, 0) : x;
  });
  const atEnd = placed.includes(member.length);
  const inner = placed.filter((x) => !atEnd || member.length - x > closeOn(member));
  return [...distinctSorted(inner, closeOn(member)), ...(atEnd ? [member.length] : [])];
}

/** A clamp keeps the section from warping over about its depth, which a long element would spread too far. */
function nearClamps(member: FrameMember, { holdAt }: LateralScope, within: number): number[] {
  const steps = [1, 4].map((depths) => depths * member.build.properties.h).filter((x) => x < 0.9 * within);
  return [
    ...(holdAt(member.from) === 'clamped' ? steps : []),
    ...(holdAt(member.to) === 'clamped' ? steps.map((x) => member.length - x) : []),
  ];
}

/** Element ends: at the restraints, at the loads' edges where there is room, and evenly between. */
function stationsOf(member: FrameMember, scope: LateralScope): number[] {
  const { struts, layout, fineness } = scope;
  const { length, index, build } = member;
  if (isString(member) || isHeldThroughout(member)) return [0, length];
  const reach = reachOf(member);
  const restraints = distinctSorted(
    EDGES.flatMap((edge) => placedRestraints(member, edge, scope)),
    reach,
  );
  const held = [0, ...restraints.filter((x) => x > reach && x < length - reach), length];
  const { chain } = struts.chains.of(index);
  // A node that divides the chain may hold it too.
  const isDivided = chain.nodes.slice(1, -1).some((node) => struts.chains.holds[node].basis === 'stated');
  return [
    0,
    ...held.slice(1).flatMap((to, i) => {
      const span = to - held[i];
      const wanted = Math.max(
        restraints.length > 0 || isDivided ? fineness.gap : 1,
        (fineness.chain * span) / chain.length,
      );
      const size = span / Math.min(wanted, Math.max(2, (4 * span) / build.properties.h));
      const room = size / 3;
      const loads = distinctSorted(
        layout.cuts[index].filter((x) => x > held[i] + room && x < to - room),
        build.taper ? 2 * room : room,
      );
      const graded = nearClamps(member, scope, room).filter((x) => x > held[i] + reach && x < to - reach);
      const marks = [held[i], ...[...loads, ...graded].sort((a, b) => a - b), to];
      return marks.slice(1).flatMap((end, k) => {
        const count = Math.ceil((end - marks[k]) / size - 1e-6);
        return Array.from({ length: count }, (_, j) => end - ((count - 1 - j) * (end - marks[k])) / count);
      });
    }),
  ];
}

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
    return {
      v,
      slope: combined([start, -1 / length], [end, 1 / length], [warp, -height], [twist, -taper]),
      twist,
      warp,
    };
  }

  /** Not where the end shares its φ′ with the next member, whose edge may lie at another height. */
  private straightenEnds(member: FrameMember, edge: Edge): void {
    for (const node of [member.from, member.to].filter((one) => !this.scope.struts.chains.continuation(member, one))) {
      const { slope, twist, warp } = this.endOf(member, node);
      const wanted = this.onHeldEdge(member, edge, node === member.from ? 0 : member.length, twist, warp);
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
      const chord = combined([end.v, 1], [start.v, -1]);
      const bending = isString(member)
        ? [start.v, chord, end.v, chord]
        : [start.v, combined([start.slope, length]), end.v, combined([end.slope, length])];
      const twisting = [start.twist, combined([start.warp, length]), end.twist, combined([end.warp, length])];
      start = next;
      return {
        member,
        x: stations[i],
        length,
        freedoms: packed([...bending, ...twisting]),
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
