import type { FrameMember } from '../analysis/frame';
import { restraintPositions } from '../model/geometry';
import type { Edge } from '../model/types';
import { edgeAcross, type Run, type Runs } from './runs';

const counted = new WeakMap<Run, Record<Edge, number>>();

/** How many restraints each of a run's edges has; Infinity with a continuous one. */
export function restraintCounts(run: Run): Record<Edge, number> {
  const count = (edge: Edge): number =>
    run.parts.reduce((sum, part) => {
      const restraint = part.member.source.restraints?.[edgeAcross(part, edge)];
      return sum + (restraint === 'continuous' ? Infinity : restraintPositions(restraint, part.member.length).length);
    }, 0);
  const counts = counted.get(run) ?? { top: count('top'), bottom: count('bottom') };
  counted.set(run, counts);
  return counts;
}

/**
 * The member's edge that transverse loads bear on: the upper one. On an upright member it is the more restrained one,
 * where the wall is, and otherwise the one that the load pushes against. `push` is the load along the normal.
 */
export function loadedEdge(runs: Runs, member: FrameMember, push: number): Edge {
  if (Math.abs(member.cos) > 0.2) return member.cos > 0 ? 'top' : 'bottom';
  const { run, part } = runs.of(member.index);
  const { top, bottom } = restraintCounts(run);
  return top === bottom ? (push < 0 ? 'top' : 'bottom') : edgeAcross(part, top > bottom ? 'top' : 'bottom');
}
