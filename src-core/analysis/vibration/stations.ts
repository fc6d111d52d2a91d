import { GRAVITY, type LoadCase } from '../../model';
import { highest } from '../../numerics';
import {
  combineLoads,
  globalPair,
  SEGMENT,
  segmentOffset,
  type Frame,
  type FrameMember,
  type Layout,
  type Loading,
} from '../frame';

/** A point at which mass is lumped. */
export interface Station {
  member: FrameMember;
  x: number;
  /** In tonnes. */
  mass: number;
  /** The length of member that it stands for. */
  length: number;
}

const massOf = (upwardForce: number): number => Math.max(0, -upwardForce) / GRAVITY;

/** Simpson's rule over each stretch between load edges, with a point load's mass at its own place. */
function alongMember(member: FrameMember, layout: Layout, { members: loads }: Loading, step: number): Station[] {
  const cuts = layout.cuts[member.index];
  const stations: Station[] = [{ member, x: 0, mass: 0, length: 0 }];
  const upward = (x: number, axial: number, normal: number): number => {
    const { cos, sin } = member.geometry.tangentAt(x);
    return axial * sin + normal * cos;
  };
  for (let segment = 0; segment < cuts.length - 1; segment++) {
    const at = segmentOffset(layout, member.index, segment);
    const [from, to] = [cuts[segment], cuts[segment + 1]];
    const count = 2 * Math.max(1, Math.ceil((to - from) / (2 * step) - 1e-6));
    const first = stations.length - 1;
    stations[first].mass += massOf(upward(from, loads[at + SEGMENT.axial], loads[at + SEGMENT.normal]));
    for (let i = 0; i <= count; i++) {
      const t = i / count;
      const between = (start: number, end: number): number => (1 - t) * loads[at + start] + t * loads[at + end];
      const station = (stations[first + i] ??= { member, x: (1 - t) * from + t * to, mass: 0, length: 0 });
      const length = ((i === 0 || i === count ? 1 : i % 2 ? 4 : 2) * (to - from)) / (3 * count);
      const load = upward(station.x, between(SEGMENT.p, SEGMENT.pEnd), between(SEGMENT.q, SEGMENT.qEnd));
      station.length += length;
      station.mass += length * massOf(load);
    }
  }
  return stations;
}

/** For each member, from its start to its end. A node's own mass goes to the flattest member that meets it. */
export function lumpedMasses(
  frame: Frame,
  layout: Layout,
  loading: Loading,
  stepOf: (member: FrameMember) => number,
): Station[][] {
  const stations = frame.members.map((member) => alongMember(member, layout, loading, stepOf(member)));
  const counted = new Set<number>();
  const flattestFirst = frame.members.toSorted(
    (a, b) => Math.abs(a.geometry.chord.sin) - Math.abs(b.geometry.chord.sin),
  );
  for (const { index, from, to } of flattestFirst) {
    for (const node of [from, to].filter((one) => !counted.has(one))) {
      const own = stations[index];
      own[node === from ? 0 : own.length - 1].mass += massOf(globalPair(frame, loading.nodal, node)[1]);
      counted.add(node);
    }
  }
  return stations;
}

/** All permanent loads, unfactored. Of cases that exclude each other, the heaviest. */
export function permanentLoading(frame: Frame, layout: Layout): Loading {
  const loadingOf = (cases: LoadCase[]): Loading =>
    combineLoads(frame, layout, { factors: Object.fromEntries(cases.map(({ id }) => [id, 1])) });
  const weight = (one: LoadCase): number =>
    lumpedMasses(frame, layout, loadingOf([one]), () => Infinity)
      .flat()
      .reduce((sum, { mass }) => sum + mass, 0);
  const permanent = frame.model.loadCases.filter(({ action }) => action === 'permanent');
  const heaviestOf = (group: string): LoadCase | undefined =>
    highest(
      permanent.filter((one) => one.group === group),
      weight,
    );
  return loadingOf(permanent.filter((one) => one.group === undefined || one === heaviestOf(one.group)));
}
