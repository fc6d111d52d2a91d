import { LateralBuckling, type LateralBodies } from '../analysis/buckling';
import type { FrameMember } from '../analysis/frame';
import { passesWith } from '../codes/en1993';
import { notMade, type LoadedMember } from '../design';
import type { Combination } from '../model';
import { fewestNeeded } from '../numerics';
import type { Solutions } from '../solutions';

/** Beyond this many joints times members, all the joints of the members that buckle together are named. */
export const MOST_TRIED = 3000;

export const ON_ASSUMED_FORKS = notMade(
  { id: 'assumed-forks', title: 'Forks at the joints', clause: 'Assumed by the program', beyondCode: true },
  'not-checked',
  'The member passes out of the plane only with forks at joints that state no hold. State how they are held.',
);

/** The first combination in which a member does not pass out of the plane with some joints free. */
export function firstFailingWithout(
  solutions: Solutions,
  free: readonly number[],
  combinations: Iterable<Combination>,
  loadedIn: (combination: Combination) => LoadedMember[],
): Combination | undefined {
  const bodies = solutions.lateralModels.without(free);
  return [...combinations].find((combination) => {
    const lateral = new LateralBuckling(bodies, solutions.lateralLoads(combination));
    return !loadedIn(combination).every((loaded) => passesWith(lateral, loaded));
  });
}

/** Checks the frame again with the joints that state no hold free. */
export class AssumedForks {
  /** The members that do not pass that way. */
  readonly unheld = new Set<FrameMember>();
  readonly bodies: LateralBodies;
  /** The lowest critical factor, where it is below 1. */
  buckled: { factor: number; combination: string } | undefined;
  /** The combinations that have shown it. */
  readonly telling = new Set<Combination>();

  /** With `untilFailing`, it looks no further once one of those members is found not to pass. */
  constructor(
    private readonly solutions: Solutions,
    private readonly untilFailing?: ReadonlySet<string>,
  ) {
    this.bodies = solutions.lateralModels.unassumed;
  }

  consider(combination: Combination, { loads }: LateralBuckling, members: readonly LoadedMember[]): void {
    const lateral = new LateralBuckling(this.bodies, loads);
    for (const loaded of members) {
      if (this.unheld.has(loaded.design.member) || passesWith(lateral, loaded)) continue;
      this.unheld.add(loaded.design.member);
      this.telling.add(combination);
      if (this.untilFailing?.has(loaded.design.member.source.id)) return;
    }
    const known = this.buckled?.factor ?? 1;
    const factor = this.unheld.size > 0 ? lateral.lowest(this.bodies.among([...this.unheld]), known) : known;
    if (factor < known) this.buckled = { factor, combination: combination.id };
  }

  /** As few of the assumed forks as let some members pass. `loadedIn` gives those members in a combination. */
  needed(members: readonly FrameMember[], loadedIn: (combination: Combination) => LoadedMember[]): number[] {
    const { solutions } = this;
    const { assumed } = solutions.lateralModels;
    const nodes = new Set(
      this.bodies.among(members).flatMap((body) => body.members.flatMap(({ from, to }) => [from, to])),
    );
    const candidates = assumed.filter((node) => nodes.has(node));
    if (candidates.length * solutions.frame.members.length > MOST_TRIED) return candidates;
    const firstFailing = (combinations: Iterable<Combination>, held: readonly number[]): Combination | undefined =>
      firstFailingWithout(
        solutions,
        assumed.filter((node) => !held.includes(node)),
        combinations,
        loadedIn,
      );
    for (;;) {
      const held = fewestNeeded(candidates, (some) => !firstFailing(this.telling, some), 0) ?? candidates;
      const missed = held.length < candidates.length && firstFailing(solutions.ultimate, held);
      if (!missed || this.telling.has(missed)) return held;
      this.telling.add(missed);
    }
  }
}
