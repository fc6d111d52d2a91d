import { shortenedStates, type State } from '../analysis/solve';
import type { ImperfectionSet } from '../codes/en1995';

export interface Variant {
  state: State;
  imperfections?: ImperfectionSet;
  /** Its members shorten as they turn and bend, which is left out where it makes no difference. */
  shortened?: true;
}

/**
 * One load's second-order variants, with the shortening by rotation where that counts. A mode's shape acts by its forces
 * alone: it is steeper than the sway of 5.4.4, and so lowers a ridge as much already.
 */
export function withShortening(variants: Variant[]): Variant[] {
  const states = shortenedStates(
    variants.map(({ state, imperfections }) => ({
      state,
      crookedness: imperfections?.mode ? undefined : imperfections?.crookedness,
    })),
  );
  return states ? variants.map((variant, i) => ({ ...variant, state: states[i], shortened: true })) : variants;
}
