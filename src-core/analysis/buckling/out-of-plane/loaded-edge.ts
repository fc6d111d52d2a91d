import { isSteel, restraintPositions, type Edge } from '../../../model';
import { highest } from '../../../numerics';
import {
  cosOfTurn,
  edgeAcross,
  endAt,
  sectionAt,
  type FrameMember,
  type MemberChain,
  type MemberChains,
} from '../../frame';
import { isString } from './edges';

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

/**
 * The steel member whose edge a node's load bears on, as a point load at its end would: at a tip, or the deeper of two
 * that run on from each other. At a corner or a joint of more, another member takes the load on its axis.
 */
export function bearerAt({ membersAt }: MemberChains, node: number): FrameMember | undefined {
  const beams = membersAt[node].filter((member) => !isString(member));
  if (beams.length > 2 || (beams.length === 2 && cosOfTurn(beams[0], beams[1], node) < Math.SQRT1_2)) return undefined;
  return highest(
    beams.filter(({ build }) => isSteel(build.material)),
    (member) => sectionAt(member, endAt(member, node)).h,
  );
}
