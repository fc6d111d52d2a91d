import { LateralBuckling, LateralLoads } from '../../analysis/buckling';
import { type State } from '../../analysis/solve';
import type { LoadedMember, Obstacle } from '../../design';
import { listed } from '../../text';

export const BALANCED: Obstacle = {
  reason:
    'The frame stands sideways only while tension balances its compression, and would buckle with a tenth less. Hold the joints of the tie or chord, or let the hinges pass weak-axis moment.',
};

export function mechanism({ design, solved }: LoadedMember): Obstacle {
  const ids = solved.lateral.bodies.of(design.member)?.swinging.map(({ source }) => source.id) ?? [];
  return {
    reason: `Nothing stops ${listed(ids, 6)} from swinging or spinning out of the plane. Hold a node, add restraints, or let the hinges pass weak-axis moment.`,
  };
}

const known = new WeakMap<State, LateralBuckling>();

/** The frame's buckling out of its plane under a member's own state, in place of the first-order one. */
export function underOwnForces({ solved, state }: LoadedMember): LateralBuckling {
  const { bodies } = solved.lateral;
  const lateral =
    known.get(state) ??
    new LateralBuckling(bodies, new LateralLoads(bodies.scope.struts.chains, state, solved.combination));
  known.set(state, lateral);
  return lateral;
}
