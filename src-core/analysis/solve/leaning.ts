import { AnalysisError } from '../../model';
import { listed } from '../../text';
import { LoadingBuilder, type Loading } from '../frame';
import type { State } from './state';

/** The greatest slope of an imperfection: that of a sine bow of l/400, EN 1995-1-1 (5.2). */
export const IMPERFECTION_SLOPE = Math.PI / 400;

/** The forces with which the compressed members push on their nodes when each is tilted. */
function leaningLoads(state: State, sense: number): Loading {
  const { frame, layout } = state.structure;
  const builder = new LoadingBuilder(frame, layout);
  for (const { index, source, geometry } of frame.members) {
    const push = source.tensionOnly ? 0 : sense * IMPERFECTION_SLOPE * state.compression(index);
    if (push === 0) continue;
    const { cos, sin } = geometry.chord;
    builder.add({ type: 'node', node: source.to, fx: sin, fy: -cos }, push);
    builder.add({ type: 'node', node: source.from, fx: -sin, fy: cos }, push);
  }
  return builder.loading;
}

/**
 * A first-order state with the rods that act as the frame leans one way, and with those that act as it leans the
 * other. A rod that stays taut under any such lean acts both ways; any other acts only where the lean stretches it.
 * Throws if the frame can lean freely.
 */
export function leaningStates(state: State): State[] {
  const { structure, conditions } = state;
  const { skeleton } = structure;
  if (skeleton.rods.length === 0) return [state];
  const nudged = structure.solveLinear(leaningLoads(state, 1), conditions.slack);
  const oneWay = skeleton.rods.filter((rod) => state.axial(rod) <= Math.abs(nudged.axial(rod)));
  if (oneWay.length === 0) return [state];
  const [right, left] = [nudged.loading, leaningLoads(state, -1)].map((loading) => {
    try {
      return structure.firstOrder(loading, conditions.slack, oneWay).conditions.slack;
    } catch (error) {
      if (!(error instanceof AnalysisError) || error.kind !== 'mechanism') throw error;
      const nodes = listed(error.detail.motion?.map(({ id }) => id) ?? [], 12);
      const message = `The frame cannot stand: when it leans one way its rods go slack, and it is a mechanism in which ${nodes} can move freely. Add a rod in the other direction, or use a member that takes compression.`;
      throw new AnalysisError('mechanism', message, error.detail);
    }
  });
  const sets = skeleton.slackKey(right) === skeleton.slackKey(left) ? [right] : [right, left];
  return sets.map((slack) => state.withSlack(slack));
}
