function* subsetsOf<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) return yield [];
  for (let i = 0; i <= items.length - size; i++)
    for (const rest of subsetsOf(items.slice(i + 1), size - 1)) yield [items[i], ...rest];
}

/**
 * A smallest set of the items that suffices; undefined if none is found. Sets are tried by size while `trials` last.
 * After that, items are dropped from the whole for as long as the rest suffice, so that none is needless.
 */
export function fewestNeeded<T>(
  items: readonly T[],
  suffices: (some: T[]) => boolean,
  trials: number,
): T[] | undefined {
  for (let size = 1, count = items.length; size <= items.length && count <= trials; size++) {
    for (const some of subsetsOf(items, size)) if (suffices(some)) return some;
    trials -= count;
    count *= (items.length - size) / (size + 1);
  }
  let kept = [...items];
  if (!suffices(kept)) return undefined;
  for (const item of items) {
    const rest = kept.filter((one) => one !== item);
    if (rest.length > 0 && suffices(rest)) kept = rest;
  }
  return kept;
}
