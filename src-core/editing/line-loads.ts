import { END_TOLERANCE, type LoadOf } from '../model';
import { compact, tidy } from './edit';

type LineLoad = LoadOf<'line'>;

/** A line load with nothing left out: its intensity at each of its two ends. */
export interface Stretch {
  from: number;
  to: number;
  q: number;
  qEnd: number;
}

export const stretchOf = (load: LineLoad, length: number): Stretch => ({
  from: load.from ?? 0,
  to: load.to ?? length,
  q: load.q,
  qEnd: load.qEnd ?? load.q,
});

/** The part of a stretch between two positions, measured from the first of them. */
export function clipStretch({ from, to, q, qEnd }: Stretch, start: number, end: number): Stretch | undefined {
  const [a, b] = [Math.max(from, start), Math.min(to, end)];
  const untouched = a === from && b === to;
  if (!untouched && b - a <= END_TOLERANCE) return undefined;
  const intensity = (x: number): number => (x === from ? q : q + ((qEnd - q) * (x - from)) / (to - from));
  return { from: a - start, to: b - start, q: intensity(a), qEnd: intensity(b) };
}

/** Writes a stretch as a load, leaving out what is the default. */
export function withStretch(load: LineLoad, { from, to, q, qEnd }: Stretch, length: number): LineLoad {
  return compact({
    ...load,
    q: tidy(q),
    qEnd: tidy(qEnd) === tidy(q) ? undefined : tidy(qEnd),
    from: from <= END_TOLERANCE ? undefined : tidy(from),
    to: to >= length - END_TOLERANCE ? undefined : tidy(to),
  });
}
