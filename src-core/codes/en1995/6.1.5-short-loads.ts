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

/** The beam on one side of a bearing, which is at one of its ends. */
export interface Side {
  lines: TransverseLoads['lines'];
  at: number;
  length: number;
}

/** Going away from the bearing. The last is shorter where the beam ends. */
function cellsOf({ lines, at, length }: Side, step: number, most: number): { size: number; load: number }[] {
  const way = at < length / 2 ? 1 : -1;
  return Array.from({ length: Math.min(most, Math.ceil(length / step - 1e-6)) }, (_, i) => {
    const size = Math.min(step, length - i * step);
    const start = at + way * i * step;
    return { size, load: loadBetween(lines, start, start + way * size) / size };
  });
}

/**
 * The force in the peaks of line load within `reach` of a bearing, on its `own` side. A peak is no longer than `longest`,
 * with what lies `beyond` the bearing, and over twice as high as the load that it stands on. How the loads are cut into
 * pieces does not matter.
 */
export function shortLoadNear(own: Side, beyond: Side | undefined, reach: number, longest: number): number {
  const step = reach / CELLS;
  const wanted = Math.floor(longest / step) + 1;
  const behind = beyond ? cellsOf(beyond, step, wanted).reverse() : [];
  const cells = [...behind, ...cellsOf(own, step, CELLS + wanted)];
  const width = Math.min(wanted, cells.length);
  // The load that lies all along each stretch that is too long for a peak.
  const floors = cells.slice(width - 1).map((_, i) => Math.min(...cells.slice(i, i + width).map(({ load }) => load)));
  return cells.reduce((sum, { size, load }, i) => {
    if (i < behind.length || i >= behind.length + CELLS) return sum;
    const under = maxOf(floors.slice(Math.max(0, i - width + 1), i + 1), (floor) => floor);
    return load > 2 * under ? sum + (load - under) * size : sum;
  }, 0);
}
