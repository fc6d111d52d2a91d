import { restraintPositions, type Edge } from '../../../model';
import { edgeAcross, type FrameMember, type MemberChain, type MemberChains } from '../../frame';

const counted = new WeakMap<MemberChain, Record<Edge, number>>();

/** How many restraints each of a chain's edges has; Infinity with a continuous one. */
export function restraintCounts(chain: MemberChain): Record<Edge, number> {
  const count = (edge: Edge): number =>
    chain.parts.reduce((sum, part) => {
      const restraint = part.member.source.restraints?.[edgeAcross(part, edge)];
      return sum + (restraint === 'continuous' ? Infinity : restraintPositions(restraint, part.member.length).length);
    }, 0);
  const counts = counted.get(chain) ?? { top: count('top'), bottom: count('bottom') };
  counted.set(chain, counts);
  return counts;
}

/**
 * The member's edge that transverse loads bear on: the upper one. On an upright member it is the more restrained one,
 * where the wall is, and otherwise the one that the load pushes against. `push` is the load along the normal.
 */
export function loadedEdge(chains: MemberChains, member: FrameMember, push: number, x = 0): Edge {
  const { cos } = member.geometry.tangentAt(x);
  if (Math.abs(cos) > 0.2) return cos > 0 ? 'top' : 'bottom';
  const { chain, part } = chains.of(member.index);
  const { top, bottom } = restraintCounts(chain);
  return top === bottom ? (push < 0 ? 'top' : 'bottom') : edgeAcross(part, top > bottom ? 'top' : 'bottom');
}
