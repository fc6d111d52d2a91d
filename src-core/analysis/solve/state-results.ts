import { toUnit } from '../../model';
import { distinctSorted, evenly } from '../../numerics';
import { meanOverDepth, type Diagram, type Side } from '../element';
import { globalPair, memberPair, type FrameMember } from '../frame';
import {
  MemberRecord,
  type Extremes,
  type MemberResult,
  type NodeResult,
  type Quantity,
  type Reaction,
  type StateResult,
  type Station,
} from '../results';
import type { State } from './state';

export const QUANTITIES = ['N', 'V', 'M', 'w'] as const;

/** Rounding noise is reported as 0. */
export const tidy = (value: number): number => (Math.abs(value) < 1e-10 ? 0 : value);
const millimetres = (metres: number): number => tidy(toUnit(metres, 'mm'));
export const reported = (quantity: Quantity, value: number): number =>
  quantity === 'w' ? millimetres(value) : tidy(value);

function reportedExtremes(diagram: Diagram, quantity: Quantity): Extremes {
  const extremes = diagram.extremes(quantity);
  extremes.min = reported(quantity, extremes.min);
  extremes.max = reported(quantity, extremes.max);
  return extremes;
}

function axialDisplacement(state: State, member: FrameMember, diagram: Diagram, x: number): number {
  if (member.geometry.curvature) return diagram.alongArc(x);
  const { frame, rigidities } = state.structure;
  const start = memberPair(frame, state.equilibrium.displacements, member.from, member)[0];
  if (state.isSlack(member.index))
    return start + (state.equilibrium.deformations.elongation(member.index) * x) / member.length;
  let stretch = 0;
  for (const { x: from, length, N } of diagram.stretches) {
    if (from >= x) break;
    const t = Math.min(1, (x - from) / length);
    const depth = member.geometry.depthRatioAt(from);
    const growth = member.geometry.depthRatioAt(from + t * length) / depth - 1;
    stretch += (t * length * meanOverDepth(N[0], (N[1] ?? 0) * t, (N[2] ?? 0) * t * t, growth)) / depth;
  }
  return start + stretch / rigidities[member.index].EA + state.memberLoad(member.index, 'strain') * x;
}

function stationsOf(
  state: State,
  member: FrameMember,
  diagram: Diagram,
  positions: number[],
  bothSides: boolean,
): Station[] {
  const station = (x: number, side: Side): Station => ({
    x,
    N: tidy(diagram.at('N', x, side)),
    V: tidy(diagram.at('V', x, side)),
    M: tidy(diagram.at('M', x, side)),
    u: millimetres(axialDisplacement(state, member, diagram, x)),
    w: millimetres(diagram.at('w', x, side)),
  });
  return positions.flatMap((x) => {
    const after = station(x, 1);
    if (!bothSides || diagram.stretchAt(x, -1) === diagram.stretchAt(x, 1)) return [after];
    const before = station(x, -1);
    const jumps = QUANTITIES.some((key) => Math.abs(before[key] - after[key]) > 1e-7 * (1 + Math.abs(after[key])));
    return jumps ? [before, after] : [after];
  });
}

export interface StationChoice {
  /** Evenly spaced, ends included. */
  count: number;
  /** Also at the peaks, and on both sides of each jump, as a drawing needs. */
  features: boolean;
}

function memberResult(state: State, member: FrameMember, diagram: Diagram, stations?: StationChoice): MemberResult {
  const result: MemberResult = new MemberRecord(
    member.source.id,
    reportedExtremes(diagram, 'N'),
    reportedExtremes(diagram, 'V'),
    reportedExtremes(diagram, 'M'),
    reportedExtremes(diagram, 'w'),
  );
  if (state.isSlack(member.index)) result.slack = true;
  if (!stations) return result;
  const positions = evenly(member.length, stations.count);
  if (stations.features) {
    positions.push(...QUANTITIES.flatMap((quantity) => [result[quantity].xMin, result[quantity].xMax]));
    for (const x of state.structure.layout.cuts[member.index]) positions.push(x);
  }
  result.stations = stationsOf(state, member, diagram, distinctSorted(positions, 1e-10), stations.features);
  return result;
}

export function reactionsOf({ structure: { frame }, equilibrium: { reactions } }: State): Reaction[] {
  return frame.supports.map(({ source, node }) => {
    const [fx, fy] = globalPair(frame, reactions, node);
    return { node: source.node, fx: tidy(fx), fy: tidy(fy), m: tidy(reactions[3 * node + 2]) };
  });
}

/** Sees each member's diagram and extremes as they are made. */
export type MemberWatcher = (member: FrameMember, diagram: Diagram, result: MemberResult) => void;

export function stateResult(id: string, state: State, stations?: StationChoice, watch?: MemberWatcher): StateResult {
  const { frame } = state.structure;
  const { displacements } = state.equilibrium;
  const nodes = frame.model.nodes.map((source, node): NodeResult => {
    const pair = globalPair(frame, displacements, node);
    const rotation = frame.engaged[3 * node + 2] ? millimetres(displacements[3 * node + 2]) / 1000 : null;
    return { id: source.id, ux: millimetres(pair[0]), uy: millimetres(pair[1]), rotation };
  });
  const members = frame.members.map((member) => {
    const diagram = state.trace(member);
    const result = memberResult(state, member, diagram, stations);
    watch?.(member, diagram, result);
    return result;
  });
  return { id, nodes, reactions: reactionsOf(state), members };
}
