/** A root of f between two points where it has the opposite signs fa and fb (the Illinois method). */
export function findRoot(
  f: (x: number) => number,
  a: number,
  fa: number,
  b: number,
  fb: number,
  tolerance: number,
): number {
  for (let step = 0; step < 200 && fb !== 0 && Math.abs(b - a) > tolerance; step++) {
    const x = b - (fb * (b - a)) / (fb - fa);
    const fx = f(x);
    if (fx * fb < 0) [a, fa] = [b, fb];
    else fa /= 2;
    b = x;
    fb = fx;
  }
  return b;
}

/** The boundary between `low`, where the condition holds, and `high`, where it does not; from the side where it holds. */
export function bisect(holds: (x: number) => boolean, low: number, high: number, tolerance: number): number {
  while (Math.abs(high - low) > tolerance) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** The peak of f between a and b, by golden section. */
export function findPeak(f: (x: number) => number, a: number, b: number, steps = 16): { x: number; value: number } {
  let x = a + GOLDEN * (b - a);
  let value = f(x);
  for (let step = 0; step < steps; step++) {
    const trial = x + GOLDEN * (b - x);
    const found = f(trial);
    if (found > value) {
      a = x;
      x = trial;
      value = found;
    } else {
      b = a;
      a = trial;
    }
  }
  return { x, value };
}

/** The last index whose key is at most x, or −1. Keys ascend. */
export function lastAtMost(count: number, key: (index: number) => number, x: number): number {
  let low = -1;
  for (let high = count; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (key(middle) <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** Ascending, with values that are within the tolerance of an earlier one left out. */
export function distinctSorted(values: readonly number[], tolerance: number): number[] {
  const kept: number[] = [];
  for (const value of values.toSorted((a, b) => a - b)) {
    if (kept.length === 0 || value - kept[kept.length - 1] > tolerance) kept.push(value);
  }
  return kept;
}

export function maxOf<T>(items: Iterable<T>, value: (item: T) => number, least = -Infinity): number {
  for (const item of items) least = Math.max(least, value(item));
  return least;
}

/** The first item with the highest value. */
export function highest<T>(items: Iterable<T>, value: (item: T) => number): T | undefined {
  let best: T | undefined;
  let bestValue = -Infinity;
  for (const item of items) {
    const found = value(item);
    if (best === undefined || found > bestValue) [best, bestValue] = [item, found];
  }
  return best;
}

export const evenly = (length: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => (length * i) / Math.max(1, count - 1));
