import { ARC_LOAD, arcLoadOffset, globalPair, LoadingBuilder, SEGMENT, segmentOffset, type Loading } from '../frame';
import type { State } from './state';

// A state's structure under a part of its loads, in first order and with the same rods taut.

function under({ structure, conditions: { slack } }: State, loading: Loading): State {
  return structure.solveLinear(loading, slack && !structure.skeleton.mechanismWithout(slack) ? slack : undefined);
}

/** The loads at some nodes, and on the members that end at them. */
export function underLoadsAt(state: State, nodes: ReadonlySet<number>): State {
  const { structure, loading } = state;
  const { frame, layout } = structure;
  const part = new LoadingBuilder(frame, layout).loading;
  for (const node of nodes) part.nodal.set(loading.nodal.subarray(3 * node, 3 * node + 3), 3 * node);
  for (const { index, from, to } of frame.members) {
    const [start, end] = [layout.offsets[index], layout.offsets[index + 1]];
    if (nodes.has(from) || nodes.has(to)) part.members.set(loading.members.subarray(start, end), start);
  }
  return under(state, part);
}

/** Each pair, and the end of the segment that it acts at. */
const AXIAL_AND_NORMAL = [
  [SEGMENT.p, SEGMENT.q, 0],
  [SEGMENT.pEnd, SEGMENT.qEnd, 1],
  [SEGMENT.axial, SEGMENT.normal, 0],
];

export function underHorizontalLoads(state: State): State {
  const { structure, loading } = state;
  const { frame, layout } = structure;
  const builder = new LoadingBuilder(frame, layout);
  frame.model.nodes.forEach(({ id }, node) =>
    builder.add({ type: 'node', node: id, fx: globalPair(frame, loading.nodal, node)[0] }, 1),
  );
  const { members } = builder.loading;
  for (const { index, geometry } of frame.members) {
    const cuts = layout.cuts[index];
    for (let segment = 0; segment < cuts.length - 1; segment++) {
      const at = segmentOffset(layout, index, segment);
      for (const [axial, normal, end] of AXIAL_AND_NORMAL) {
        const { cos, sin } = geometry.tangentAt(cuts[segment + end]);
        const horizontal = cos * loading.members[at + axial] - sin * loading.members[at + normal];
        members[at + axial] = cos * horizontal;
        members[at + normal] = -sin * horizontal;
      }
      if (!geometry.curvature) continue;
      const line = arcLoadOffset(layout, index, segment);
      for (const end of [line, line + ARC_LOAD.end])
        members.set(loading.members.subarray(end + ARC_LOAD.x, end + ARC_LOAD.y), end + ARC_LOAD.x);
    }
  }
  return under(state, builder.loading);
}
