import type { Gap } from './bracing';
import type { LoadedChain } from './loaded-chain';
import type { SectionForces } from './loaded-member';
import type { WrittenSteps } from './written-steps';

// A rule says what a figure depends on by wrapping its formula in one of these. The search then works the figure out
// once for each such thing. Where the steps are written, the formula always runs.

export type Figure = (p: SectionForces, s: WrittenSteps) => number;

const slots = { zone: 0, loading: 0, chain: 0 };

/** It depends on the section, the gap between restraints on either edge, and whether the member creeps. */
export function oncePerZone(figure: Figure): Figure {
  const slot = slots.zone;
  slots.zone += 2;
  return (p, s) => (s.active ? figure(p, s) : (p.place.known[p.loaded.creeps ? slot + 1 : slot] ??= figure(p, s)));
}

/** It depends on the member and the combination, and not on the place. */
export function oncePerLoading(figure: Figure): Figure {
  const slot = slots.loading++;
  return (p, s) => (s.active ? figure(p, s) : (p.loaded.known[slot] ??= figure(p, s)));
}

/** It depends on the combination and the section. */
export function oncePerSection(figure: Figure): Figure {
  const slot = slots.loading++;
  return (p, s) => (s.active || !p.design.isPrismatic ? figure(p, s) : (p.loaded.known[slot] ??= figure(p, s)));
}

/** It depends on a chain's first-order forces. */
export function oncePerChain<T>(figure: (chain: LoadedChain) => T): (chain: LoadedChain) => T {
  const slot = slots.chain++;
  return (chain) => (chain.known[slot] ??= figure(chain)) as T;
}

/** It depends on a gap, and on the chain's first-order forces. */
export function oncePerGap<T>(figure: (chain: LoadedChain, gap: Gap) => T): (chain: LoadedChain, gap: Gap) => T {
  const knownIn = oncePerChain(() => new Map<Gap, T>());
  return (chain, gap) => {
    const known = knownIn(chain);
    let value = known.get(gap);
    if (value === undefined) known.set(gap, (value = figure(chain, gap)));
    return value;
  };
}
