import type { FrameMember } from '../../analysis/frame';
import type { Layout } from '../../analysis/loading';
import type { LateralHold } from '../../model/types';
import { distinctSorted, lastAtMost } from '../../numerics/search';
import type { Struts } from '../struts';
import {
  edgeMotion,
  EDGES,
  edgeSlope,
  isContinuous,
  isString,
  reachOf,
  restraintsOn,
  restraintStiffness,
  type Spring,
} from './edges';
import type { Element } from './element';
import { Joint } from './joint';
import { combined, Unknowns, type Freedoms } from './unknowns';

/** The fewest elements in a run, and between two restraints. */
export interface Fineness {
  run: number;
  gap: number;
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
  if (isString(member) || EDGES.every((edge) => isContinuous(member, edge))) return [0, length];
  const reach = reachOf(member);
  const restraints = distinctSorted(
    EDGES.flatMap((edge) => restraintsOn(member, edge)),
    reach,
  );
  const held = [0, ...restraints.filter((x) => x > reach && x < length - reach), length];
  const { run } = struts.runs.of(index);
  // A node that divides the run may hold it too.
  const isDivided = run.nodes.slice(1, -1).some((node) => struts.runs.holds[node].basis === 'stated');
  return [
    0,
    ...held.slice(1).flatMap((to, i) => {
      const span = to - held[i];
      const wanted = Math.max(
        restraints.length > 0 || isDivided ? fineness.gap : 1,
        (fineness.run * span) / run.length,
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
    const { membersAt, holds } = struts.runs;
    const side = ({ source }: FrameMember): number => Number(holds[node].detached?.includes(source.id) ?? false);
    const joints = this.joints.get(node) ?? [];
    this.joints.set(node, joints);
    const own = side(member);
    if (!joints[own]) {
      const members = membersAt[node].filter((one) => this.included.has(one) && side(one) === own);
      joints[own] = new Joint(struts, this.unknowns, node, members, own ? 'free' : holdAt(node));
      this.springs.push(...joints[own].springs);
    }
    return joints[own].endOf(member);
  }

  /** The freedoms just before and just after a station. They differ in φ′ where the section does not warp. */
  private inner(member: FrameMember, x: number, restraints: number[][]): [Freedoms, Freedoms] {
    const { unknowns } = this;
    const before = { v: unknowns.fresh(), slope: unknowns.fresh(), twist: unknowns.fresh(), warp: unknowns.fresh() };
    const after = member.build.properties.Iw > 0 ? before : { ...before, warp: unknowns.fresh() };
    EDGES.forEach((edge, i) => {
      const continuous = isContinuous(member, edge);
      if (!continuous && !restraints[i].includes(x)) return;
      const [motion, stiffness] = [edgeMotion(member, edge, x, before), restraintStiffness(member, edge)];
      if (stiffness < Infinity) this.springs.push({ member, motion, stiffness });
      else unknowns.hold(motion);
      if (continuous) for (const side of new Set([before, after])) unknowns.hold(edgeSlope(member, edge, x, side));
    });
    return [before, after];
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
    const restraints = EDGES.map((edge) => restraintsOn(member, edge).map(nearest));
    let start = this.endOf(member, member.from);
    return stations.slice(1).map((to, i) => {
      const [end, next] =
        i === stations.length - 2 ? [this.endOf(member, member.to), start] : this.inner(member, to, restraints);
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
        freedoms: [...bending, ...twisting].map((sum) => this.unknowns.reduced(sum)),
      };
    });
  }
}

export function buildMesh(scope: LateralScope): Mesh {
  const builder = new MeshBuilder(scope);
  const elements = scope.members.flatMap((member) => builder.elementsOf(member));
  const { springs, unknowns } = builder;
  return {
    elements: elements.filter(({ freedoms }) => freedoms.some(({ length }) => length > 0)),
    springs: springs
      .map((spring) => ({ ...spring, motion: unknowns.reduced(spring.motion) }))
      .filter(({ motion }) => motion.length > 0),
    unknowns: unknowns.count,
  };
}
