import { isSupported } from '../analysis/frame';
import type { LoadedMember } from '../design';
import type { Combination } from '../model';
import { fewestNeeded } from '../numerics';
import type { Solutions } from '../solutions';
import { firstFailingWithout, MOST_TRIED } from './assumed-forks';
import type { FrameChecker } from './frame-checker';

/** As few of the stated holds, at nodes that are no supports, as let the members pass that do with all of them. */
export function neededHolds(solutions: Solutions, design: FrameChecker): number[] {
  const { frame, chains, lateralModels, ultimate } = solutions;
  const stated = chains.holds.flatMap(({ basis, hold }, node) =>
    basis === 'stated' && hold !== 'free' && !isSupported(frame, node) ? [node] : [],
  );
  const standing = design.checkers.filter((one) => one.standsSideways(design.lateralLoadFactor?.factor ?? Infinity));
  if (stated.length === 0 || standing.length === 0) return [];
  // Assumed forks stand in for no stated hold, unless they have a warning of their own.
  const unstated = design.onAssumedForks.size > 0 ? [] : lateralModels.assumed;
  const known = new Map<Combination, LoadedMember[]>();
  const loadedIn = (combination: Combination): LoadedMember[] => {
    const loaded = known.get(combination) ?? design.loadedIn(standing, combination);
    known.set(combination, loaded);
    return loaded;
  };
  const suffice = (held: readonly number[]): boolean =>
    !firstFailingWithout(
      solutions,
      [...unstated, ...stated.filter((node) => !held.includes(node))],
      ultimate,
      loadedIn,
    );
  if (suffice([])) return [];
  return stated.length * frame.members.length > MOST_TRIED ? stated : (fewestNeeded(stated, suffice, 0) ?? stated);
}
