import {
  END_TOLERANCE,
  fromUnit,
  GRAVITY,
  halvesOf,
  isSpread,
  lineLoadOf,
  loadComponents,
  underPattern,
  type Combination,
  type Direction,
  type Load,
  type LoadCase,
  type LoadedPart,
  type LoadOf,
  type LoadPattern,
} from '../../model';
import { distinctSorted, lastAtMost, zeros } from '../../numerics';
import { addArcLoad, ARC_LOAD, arcCuts, closestLines } from './arc-loads';
import { indexOf, type Frame, type FrameMember } from './frame';

/** What a member's record in `Loading.members` starts with. Its segments follow. */
export const HEAD = { strain: 0, startMoment: 1, endMoment: 2, Mz: 3, torque: 4, size: 5 } as const;

/**
 * A segment's axial (p) and normal (q) line loads at both ends, and the point loads at its start. On an arc, p and q are
 * the closest straight lines; the exact loads follow the segments, as one `ARC_LOAD` for each.
 */
export const SEGMENT = { p: 0, pEnd: 1, q: 2, qEnd: 3, axial: 4, normal: 5, moment: 6, size: 7 } as const;

/** Members cut at the edges of every load in the model, so that all loadings share one arrangement. */
export interface Layout {
  /** For each member, from 0 to its length. */
  cuts: number[][];
  /** For each member, where its record starts; then the total size. */
  offsets: Int32Array;
}

/** One set of factored loads. Nodal values follow the supports' axes. */
export interface Loading {
  nodal: Float64Array;
  settlement: Float64Array;
  members: Float64Array;
}

/** The series along a segment converge quickly while its depth changes by no more than this. */
const TAPER_STEP = 1.2;
const SAME_POINT = 1e-9;

/** Typed lengths are rounded, so a load that is almost at an end is at that end. */
function snapped(x: number, length: number): number {
  const tolerance = Math.min(END_TOLERANCE, 1e-3 * length);
  return x < tolerance ? 0 : x > length - tolerance ? length : x;
}

/** The parts of members that a pattern may load alone. */
function patternedParts({ model, members, memberIndex }: Frame): LoadedPart[] {
  const isCurved = (id: string): boolean => members[indexOf(memberIndex, id)].geometry.curvature !== 0;
  const patterned = model.loadCases.flatMap(({ pattern, loads }) => (pattern ? loads : []));
  return [
    ...patterned.flatMap((load) => ('member' in load && isCurved(load.member) ? halvesOf(load.member) : [])),
    ...(model.combinations ?? []).flatMap(({ loadedParts = {} }) => Object.values(loadedParts).flat()),
  ];
}

export const lengthOf = ({ members, memberIndex }: Frame, id: string): number =>
  members[indexOf(memberIndex, id)].length;

export function layOut(frame: Frame): Layout {
  const inner = frame.members.map(({ build, geometry }) =>
    geometry.curvature
      ? [...arcCuts(geometry), ...geometry.taperCuts(TAPER_STEP)]
      : build.taper && geometry.taperCuts(TAPER_STEP),
  );
  const cut = (id: string, x: number | undefined): void => {
    if (x === undefined) return;
    const { index, length } = frame.members[indexOf(frame.memberIndex, id)];
    if (snapped(x, length) % length !== 0) (inner[index] ??= []).push(x);
  };
  for (const { loads } of frame.model.loadCases) {
    for (const load of loads) {
      if (load.type === 'point' || load.type === 'moment') cut(load.member, load.at);
      if (!isSpread(load)) continue;
      cut(load.member, load.from);
      cut(load.member, load.to);
    }
  }
  for (const { member, from, to } of patternedParts(frame))
    for (const share of [from, to]) cut(member, share * lengthOf(frame, member));
  const offsets = new Int32Array(frame.members.length + 1);
  let last = [0, 0];
  const uncut = (length: number): number[] => (last[1] === length ? last : (last = [0, length]));
  const cuts = frame.members.map(({ length, index, geometry }) => {
    const own = inner[index] ? [0, ...distinctSorted(inner[index], SAME_POINT), length] : uncut(length);
    const size = SEGMENT.size + (geometry.curvature ? ARC_LOAD.size : 0);
    offsets[index + 1] = offsets[index] + HEAD.size + size * (own.length - 1);
    return own;
  });
  return { cuts, offsets };
}

export const segmentOffset = ({ offsets }: Layout, member: number, segment: number): number =>
  offsets[member] + HEAD.size + SEGMENT.size * segment;

export const arcLoadOffset = (layout: Layout, member: number, segment: number): number =>
  segmentOffset(layout, member, layout.cuts[member].length - 1) + ARC_LOAD.size * segment;

/** One of the loads at the `HEAD` of a member's record. */
export const headLoad = ({ offsets }: Layout, { members }: Loading, member: number, load: number): number =>
  members[offsets[member] + load];

/** Sums factored loads into a `Loading`. */
export class LoadingBuilder {
  readonly loading: Loading;

  constructor(
    private readonly frame: Frame,
    private readonly layout: Layout,
    /** A loading to add to, which is changed. */
    start?: Loading,
  ) {
    const unknowns = frame.free.length;
    this.loading = start ?? {
      nodal: zeros(unknowns),
      settlement: zeros(unknowns),
      members: zeros(layout.offsets[frame.members.length]),
    };
  }

  addCase({ id, loads, selfWeight }: LoadCase, factor: number, pattern: LoadPattern = {}): this {
    const acting = underPattern(pattern, id, (member) => lengthOf(this.frame, member));
    for (const whole of loads) {
      const load = acting(whole);
      if (load) this.add(load, factor);
    }
    if (selfWeight) for (const member of this.frame.members) this.addSelfWeight(member, factor);
    return this;
  }

  add(load: Load, factor: number): void {
    const { frame, loading } = this;
    if (load.type === 'node' || load.type === 'displacement') {
      const node = indexOf(frame.nodeIndex, load.node);
      if (load.type === 'node') {
        this.addNodeForce(node, factor * (load.fx ?? 0), factor * (load.fy ?? 0));
        loading.nodal[3 * node + 2] += factor * (load.m ?? 0);
      } else {
        loading.settlement[3 * node] += factor * fromUnit(load.ux ?? 0, 'mm');
        loading.settlement[3 * node + 1] += factor * fromUnit(load.uy ?? 0, 'mm');
        loading.settlement[3 * node + 2] += factor * (load.rotation ?? 0);
      }
      return;
    }
    const member = frame.members[indexOf(frame.memberIndex, load.member)];
    const head = this.layout.offsets[member.index];
    if (isSpread(load)) this.addLine(member, lineLoadOf(load, frame.model), factor);
    else if (load.type === 'point') this.addPoint(member, load, factor);
    else if (load.type === 'moment') this.addMoment(member, load, factor);
    else if (load.type === 'strain') loading.members[head + HEAD.strain] += factor * load.strain;
    else {
      loading.members[head + HEAD.Mz] += factor * (load.Mz ?? 0);
      loading.members[head + HEAD.torque] += factor * (load.T ?? 0);
    }
  }

  private addNodeForce(node: number, fx: number, fy: number): void {
    const cos = this.frame.nodeAxes[2 * node];
    const sin = this.frame.nodeAxes[2 * node + 1];
    this.loading.nodal[3 * node] += cos * fx + sin * fy;
    this.loading.nodal[3 * node + 1] += cos * fy - sin * fx;
  }

  private segmentAt({ index }: FrameMember, x: number): number {
    const cuts = this.layout.cuts[index];
    return x === 0 ? 0 : lastAtMost(cuts.length, (i) => cuts[i], x);
  }

  private addToSegment(member: FrameMember, segment: number, direction: Direction, start: number, end: number): void {
    const { index, geometry } = member;
    const { layout } = this;
    const { members } = this.loading;
    const at = segmentOffset(layout, index, segment);
    if (geometry.curvature) {
      const cuts = layout.cuts[index];
      const load = { from: cuts[segment], to: cuts[segment + 1], direction, start, end };
      addArcLoad(geometry, load, members, arcLoadOffset(layout, index, segment));
      closestLines(geometry, load).forEach((value, i) => (members[at + SEGMENT.p + i] += value));
      return;
    }
    const [axial, normal] = loadComponents(direction, geometry.chord, true);
    members[at + SEGMENT.p] += axial * start;
    members[at + SEGMENT.pEnd] += axial * end;
    members[at + SEGMENT.q] += normal * start;
    members[at + SEGMENT.qEnd] += normal * end;
  }

  private addLine(member: FrameMember, load: LoadOf<'line'>, factor: number): void {
    const cuts = this.layout.cuts[member.index];
    const first = this.segmentAt(member, snapped(load.from ?? 0, member.length));
    const last = load.to === undefined ? cuts.length - 1 : this.segmentAt(member, snapped(load.to, member.length));
    const rate = ((load.qEnd ?? load.q) - load.q) / (cuts[last] - cuts[first]);
    for (let segment = first; segment < last; segment++) {
      const start = load.q + rate * (cuts[segment] - cuts[first]);
      const end = load.q + rate * (cuts[segment + 1] - cuts[first]);
      this.addToSegment(member, segment, load.direction, factor * start, factor * end);
    }
  }

  private addPoint(member: FrameMember, load: LoadOf<'point'>, factor: number): void {
    const x = snapped(load.at, member.length);
    const tangent = member.geometry.tangentAt(x);
    const [axial, normal] = loadComponents(load.direction, tangent, false).map((part) => part * factor * load.force);
    if (x === 0 || x === member.length) {
      const { cos, sin } = tangent;
      this.addNodeForce(x === 0 ? member.from : member.to, cos * axial - sin * normal, sin * axial + cos * normal);
      return;
    }
    const at = segmentOffset(this.layout, member.index, this.segmentAt(member, x));
    this.loading.members[at + SEGMENT.axial] += axial;
    this.loading.members[at + SEGMENT.normal] += normal;
  }

  private addMoment(member: FrameMember, load: LoadOf<'moment'>, factor: number): void {
    const x = snapped(load.at, member.length);
    const at =
      x === 0 || x === member.length
        ? this.layout.offsets[member.index] + (x === 0 ? HEAD.startMoment : HEAD.endMoment)
        : segmentOffset(this.layout, member.index, this.segmentAt(member, x)) + SEGMENT.moment;
    this.loading.members[at] += factor * load.m;
  }

  private addSelfWeight(member: FrameMember, factor: number): void {
    const { material, web, properties } = member.build;
    const mass = material.density * properties.mainArea + web.density * properties.webArea;
    const weight = (-factor * mass * GRAVITY) / 1000;
    const cuts = this.layout.cuts[member.index];
    for (let segment = 0; segment < cuts.length - 1; segment++) {
      const start = weight * member.geometry.depthRatioAt(cuts[segment]);
      const end = weight * member.geometry.depthRatioAt(cuts[segment + 1]);
      if (!member.source.tensionOnly) {
        this.addToSegment(member, segment, 'y', start, end);
        continue;
      }
      // A rod hangs rather than bends, so its weight goes straight to its nodes.
      const half = ((start + end) * (cuts[segment + 1] - cuts[segment])) / 4;
      this.addNodeForce(member.from, 0, half);
      this.addNodeForce(member.to, 0, half);
    }
  }
}

export function combineLoads(
  frame: Frame,
  layout: Layout,
  combination: Pick<Combination, 'factors'> & LoadPattern,
  withSelfWeight = true,
): Loading {
  const { factors } = combination;
  const builder = new LoadingBuilder(frame, layout);
  for (const loadCase of frame.model.loadCases) {
    const { id } = loadCase;
    if (!Object.hasOwn(factors, id) || factors[id] === 0) continue;
    builder.addCase(withSelfWeight ? loadCase : { ...loadCase, selfWeight: false }, factors[id], combination);
  }
  return builder.loading;
}
