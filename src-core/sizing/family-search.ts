import type { Family } from './family';
import { ceilingsOf, deepened, massOf, scaled, slimmed, type Sizes } from './family-sizes';
import { firstPassingNear } from './trial';

/** Several depths are first scaled together and then trimmed one by one, so they may start this much too heavy. */
const ROOM_TO_TRIM = 1.1;

/** Searches one family's sizes while the rest of the frame stays. At one width, more depth is taken to be stronger. */
export class FamilySearch {
  private readonly ceilings: Sizes[];

  constructor(
    private readonly family: Family,
    private readonly passes: (sizes: Sizes) => boolean,
  ) {
    this.ceilings = ceilingsOf(family);
  }

  private mass(sizes: Sizes): number {
    return massOf(this.family, sizes);
  }

  private first(rungs: Sizes[], guess = rungs.length - 1): Sizes | undefined {
    return rungs[firstPassingNear(rungs.length, guess, (i) => this.passes(rungs[i])) ?? -1];
  }

  /** Takes what it can from each depth in turn. */
  private trimmed(start: Sizes): Sizes {
    return start.depths.reduce((sizes, _, index) => this.first(slimmed(this.family, sizes, index)) ?? sizes, start);
  }

  /** Lets one depth grow by a size where another can then give up more. */
  private traded(sizes: Sizes): Sizes {
    for (const grown of sizes.depths.keys()) {
      const deeper = deepened(this.family, sizes, grown);
      for (const index of sizes.depths.keys()) {
        const options = deeper && index !== grown ? slimmed(this.family, deeper, index) : [];
        const lighter = options.findLast((one) => this.mass(one) < this.mass(sizes) * (1 - 1e-9));
        if (lighter && this.passes(lighter)) return this.traded(this.trimmed(lighter));
      }
    }
    return sizes;
  }

  /** Any sizes that pass: with the width that it has, or else with the widest. */
  any(start: Sizes): Sizes | undefined {
    for (const ceiling of this.ceilings.filter(({ b }, i, all) => b === start.b || i === all.length - 1)) {
      const rungs = scaled(this.family, ceiling, start.depths);
      const guess = rungs.findLastIndex((one) => this.mass(one) <= this.mass(start));
      const found = this.first(rungs, Math.max(guess, 0));
      if (found) return found;
    }
    return undefined;
  }

  /** The lightest sizes that were found to pass, below a mass. */
  lightest(start: Sizes, below: number): Sizes | undefined {
    const room = start.depths.length > 1 ? ROOM_TO_TRIM : 1;
    const found = below === Infinity ? this.any(start) : undefined;
    if (below === Infinity && !found) return undefined;
    let best = found && this.trimmed(found);
    const from = (found ?? start).b;
    for (const ceiling of this.ceilings.toSorted((p, q) => Math.abs(p.b - from) - Math.abs(q.b - from))) {
      if (ceiling.b === found?.b) continue;
      const limit = best ? this.mass(best) : below;
      const rungs = scaled(this.family, ceiling, (best ?? start).depths);
      const passing = this.first(rungs.filter((one) => this.mass(one) < room * limit));
      const trimmed = passing && this.trimmed(passing);
      if (trimmed && this.mass(trimmed) < limit) best = trimmed;
    }
    return best && this.traded(best);
  }
}
