import type { TransverseLoads } from '../../design';
import { maxOf } from '../../numerics';

const CELLS = 16;

/** The size of the line loads' resultant between two positions. */
function loadBetween(lines: TransverseLoads['lines'], a: number, b: number): number {
  let sum = 0;
  for (const { from, to, start, end } of lines) {
    const [low, high] = [Math.max(from, Math.min(a, b)), Math.min(to, Math.max(a, b))];
    if (high > low) sum += (high - low) * (start + ((end - start) * ((low + high) / 2 - from)) / (to - from));
  }
  return Math.abs(sum);
}

/**
 * The force in the peaks of line load within `reach` of `at`, on a beam of that `length`. A peak is no longer than
 * `longest`, and over twice as high as the load that it stands on. How the loads are cut into pieces does not matter.
 */
export function shortLoadNear(
  { lines }: TransverseLoads,
  { at, reach, longest, length }: Record<'at' | 'reach' | 'longest' | 'length', number>,
): number {
  const step = Math.min(reach, length) / CELLS;
  const way = at < length / 2 ? step : -step;
  const wanted = Math.floor(longest / step) + 1;
  const count = Math.min(CELLS + wanted, Math.floor(length / step + 1e-9));
  const cells = Array.from({ length: count }, (_, i) => loadBetween(lines, at + i * way, at + (i + 1) * way));
  const width = Math.min(wanted, count);
  // The load that lies all along each stretch that is too long for a peak.
  const floors = cells.slice(0, count - width + 1).map((_, i) => Math.min(...cells.slice(i, i + width)));
  return cells.slice(0, CELLS).reduce((sum, load, i) => {
    const under = maxOf(floors.slice(Math.max(0, i - width + 1), i + 1), (floor) => floor);
    return load > 2 * under ? sum + load - under : sum;
  }, 0);
}
