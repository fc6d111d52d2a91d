import { indexOf } from '../analysis/frame';
import { evenly } from '../analysis/state-results';
import { DesignRun } from '../checks/design-run';
import { highest, maxOf } from '../numerics/search';
import type { OutOfPlaneLoading } from '../stability/out-of-plane';
import { alongRun, sectionAt } from '../stability/runs';
import type { OutOfPlaneShape } from './results';
import type { Study } from './study';

const POINTS = 49;

/**
 * The out-of-plane mode in the ultimate combination where its factor is lowest; null if there is none.
 * Left to itself it is the mode under the axial force or under the bending, whichever comes first.
 */
export function outOfPlaneShape(study: Study, id: string, loading?: OutOfPlaneLoading): OutOfPlaneShape | null {
  const { solutions } = study;
  const { frame, runs } = solutions;
  const { run } = runs.of(indexOf(frame.memberIndex, id));
  if (run.parts.some(({ member }) => member.build.section.shape === 'general' || member.source.tensionOnly))
    return null;
  const model = new DesignRun(run, runs).outOfPlane;
  if (!model.stable) return null;
  const cases = study.combinations
    .filter(({ limitState }) => limitState === 'ultimate')
    .flatMap((combination) =>
      (loading ? [loading] : (['axial', 'bending'] as const)).map((kind) => ({
        combination,
        kind,
        state: solutions.variants(combination)[0].state,
      })),
    );
  const worst = highest(cases, ({ state, kind }) => -model.criticalFactor(state, kind));
  const mode = worst && model.mode(worst.state, worst.kind);
  if (!worst || !mode) return null;

  const members = model.mesh.run.parts.map((part) => ({
    id: part.member.source.id,
    points: evenly(part.member.length, POINTS).map((x) => {
      const { v, twist } = mode.at(alongRun(part, x));
      return {
        x,
        v,
        twist: part.reversed ? -twist : twist,
        edge: Math.abs(v) + (Math.abs(twist) * sectionAt(part.member, x).h) / 2,
      };
    }),
  }));
  const largest = maxOf(members, ({ points }) => maxOf(points, ({ edge }) => edge));
  return {
    combination: worst.combination.id,
    loading: worst.kind,
    factor: mode.factor,
    members: members.map((member) => ({
      ...member,
      points: member.points.map(({ x, v, twist }) => ({ x, v: v / largest, twist: twist / largest })),
    })),
  };
}

/**
 * The whole frame's lowest mode out of its plane, over the ultimate combinations; null if there is none. For a mechanism
 * it is the free motion, with a factor of 0. `assumed` says whether the joints that state no hold are forks or free.
 */
export function frameOutOfPlaneShape(study: Study, assumed: 'forks' | 'free' = 'forks'): OutOfPlaneShape | null {
  return assumed && outOfPlaneShape(study, study.model.members[1].id, 'combined');
}
