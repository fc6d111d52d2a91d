import type { Model } from '../../model';
import type { Edit } from '../edit';
import { mergeNodes } from '../merge';
import { settleGivenLengths, unfitLengths } from './given-lengths';
import { Network } from './network';
import { overlappingMembers, removeOverlap } from './overlaps';
import { setSizes, sizesInMetres } from './sizes-in-metres';
import type { Slip } from './slip';
import { moveAndJoin, unjoinedNodes } from './unjoined';
import { turnLoadsDown, upwardLoads } from './upward-loads';

export { type Slip } from './slip';

/** More than anyone would read; the rest show once these are fixed. */
const MOST_OF_A_KIND = 100;

function firstOf(slips: Iterable<Slip>): Slip[] {
  const first: Slip[] = [];
  for (const slip of slips) if (first.push(slip) >= MOST_OF_A_KIND) break;
  return first;
}

/** The model need not be finished or valid. Slips that affect the whole frame come first. */
export function findSlips(model: Model): Slip[] {
  const network = new Network(model);
  return [
    sizesInMetres(model),
    upwardLoads(network),
    overlappingMembers(network),
    unjoinedNodes(network),
    unfitLengths(model),
  ].flatMap(firstOf);
}

export function fixSlip(model: Model, { fix }: Pick<Slip, 'fix'>): Edit {
  switch (fix.action) {
    case 'remove-overlap':
      return removeOverlap(model, fix.members);
    case 'merge':
      return mergeNodes(model, fix.nodes);
    case 'join':
      return moveAndJoin(model, fix.node, fix.member, fix.at);
    case 'turn-down':
      return turnLoadsDown(model, fix.loadCase);
    case 'settle-lengths':
      return settleGivenLengths(model, fix.member, fix.keep);
    case 'convert':
      return setSizes(model, fix.section, fix.sizes);
  }
}
