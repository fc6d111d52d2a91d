import {
  isString,
  LateralBuckling,
  motionAt,
  type LateralBodies,
  type LateralBody,
  type LateralLoading,
} from '../analysis/buckling';
import { hasCurve, indexOf, sectionAt, type FrameMember } from '../analysis/frame';
import type { Combination } from '../model';
import { evenly, maxOf } from '../numerics';
import type { Solutions } from '../solutions';
import type { Study } from '../study';
import type { OutOfPlaneShape } from './results';

/** Fewer in a large frame. */
const pointsFor = ({ length }: readonly FrameMember[]): number => (length <= 200 ? 49 : 9);

function shapeOf(members: readonly FrameMember[], body: LateralBody, motion: Float64Array): OutOfPlaneShape['members'] {
  const shapes = members.map((member) => {
    const elements = body.members.includes(member) ? body.elements.filter((element) => element.member === member) : [];
    const points = evenly(member.length, pointsFor(members)).map((x) => {
      const element = elements.findLast((one) => one.x <= x);
      return { x, ...(element ? motionAt(element, motion, x) : { v: 0, twist: 0 }) };
    });
    return { member, points };
  });
  const largest = maxOf(shapes, ({ member, points }) =>
    maxOf(points, ({ x, v, twist }) => Math.abs(v) + (Math.abs(twist) * sectionAt(member, x).h) / 2),
  );
  return shapes.map(({ member, points }) => ({
    id: member.source.id,
    points: points.map(({ x, v, twist }) => ({ x, v: v / largest, twist: twist / largest })),
  }));
}

/** The lowest mode over the ultimate combinations and some loadings. */
function lowestShape(solutions: Solutions, bodies: LateralBodies, loadings: LateralLoading[]): OutOfPlaneShape | null {
  let lowest: { factor: number; combination: Combination; loading: LateralLoading; body: LateralBody } | undefined;
  const all = bodies.among();
  for (const combination of solutions.ultimate) {
    for (const loading of loadings) {
      const lateral = new LateralBuckling(bodies, solutions.lateralLoads(combination, loading));
      for (const body of all) {
        const factor = lateral.lowest([body], lowest?.factor);
        if (factor < (lowest?.factor ?? Infinity)) lowest = { factor, combination, loading, body };
      }
    }
  }
  if (!lowest) return null;
  const { factor, combination, loading, body } = lowest;
  const motion = body.modes(solutions.lateralLoads(combination, loading), 1).motion(0);
  return { combination: combination.id, loading, factor, members: shapeOf(bodies.scope.members, body, motion) };
}

/**
 * A member's out-of-plane mode in the ultimate combination where its factor is lowest; null if there is none.
 * Left to itself it is the mode under the axial force or under the bending, whichever comes first. In a curve
 * it is always under both, since neither alone is in equilibrium.
 */
export function outOfPlaneShape({ solutions }: Study, id: string, loading?: LateralLoading): OutOfPlaneShape | null {
  const { chain } = solutions.chains.of(indexOf(solutions.frame.memberIndex, id));
  if (chain.parts.some(({ member }) => isString(member))) return null;
  const shape = lowestShape(
    solutions,
    solutions.lateralModels.single(chain),
    hasCurve(chain.parts) ? ['combined'] : loading ? [loading] : ['axial', 'bending'],
  );
  return shape && shape.factor > 0 ? shape : null;
}

/**
 * The whole frame's lowest mode out of its plane, over the ultimate combinations; null if there is none. For a mechanism
 * it is the free motion, with a factor of 0. `assumed` says whether the joints that state no hold are forks or free.
 */
export function frameOutOfPlaneShape(
  { solutions }: Study,
  assumed: 'forks' | 'free' = 'forks',
): OutOfPlaneShape | null {
  const models = solutions.lateralModels;
  return lowestShape(solutions, assumed === 'free' ? models.unassumed : models.frame, ['combined']);
}
