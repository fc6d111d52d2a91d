import { END_TOLERANCE, frameSpacingOf, lineLoadOf, type Model, type SpreadLoad } from '../model';
import { compact, tidy } from './edit';

/** A line or area load with nothing left out: its intensity, in its own unit, at each of its two ends. */
export interface Stretch {
  from: number;
  to: number;
  q: number;
  qEnd: number;
}

export function stretchOf(load: SpreadLoad, length: number): Stretch {
  const [q, qEnd = q] = load.type === 'line' ? [load.q, load.qEnd] : [load.p, load.pEnd];
  return { from: load.from ?? 0, to: load.to ?? length, q, qEnd };
}

const withIntensities = (load: SpreadLoad, start: number, end: number | undefined): SpreadLoad =>
  compact(load.type === 'line' ? { ...load, q: start, qEnd: end } : { ...load, p: start, pEnd: end });

export function mapIntensities(load: SpreadLoad, change: (value: number) => number): SpreadLoad {
  const [start, end] = load.type === 'line' ? [load.q, load.qEnd] : [load.p, load.pEnd];
  return withIntensities(load, change(start), end === undefined ? undefined : change(end));
}

/** The part of a stretch between two positions, measured from the first of them. */
export function clipStretch({ from, to, q, qEnd }: Stretch, start: number, end: number): Stretch | undefined {
  const [a, b] = [Math.max(from, start), Math.min(to, end)];
  const untouched = a === from && b === to;
  if (!untouched && b - a <= END_TOLERANCE) return undefined;
  const intensity = (x: number): number => (x === from ? q : q + ((qEnd - q) * (x - from)) / (to - from));
  return { from: a - start, to: b - start, q: intensity(a), qEnd: intensity(b) };
}

/** Writes a stretch as a load, leaving out what is the default. */
export function withStretch(load: SpreadLoad, { from, to, q, qEnd }: Stretch, length: number): SpreadLoad {
  return compact({
    ...withIntensities(load, tidy(q), tidy(qEnd) === tidy(q) ? undefined : tidy(qEnd)),
    from: from <= END_TOLERANCE ? undefined : tidy(from),
    to: to >= length - END_TOLERANCE ? undefined : tidy(to),
  });
}

/** The same force as a load of the other type. A line load stays as it is where there is no frame spacing. */
export function spreadAs(type: SpreadLoad['type'], load: SpreadLoad, model: Model): SpreadLoad {
  if (load.type === type) return load;
  if (load.type === 'area') return mapIntensities(lineLoadOf(load, model), tidy);
  const spacing = frameSpacingOf(model);
  if (spacing === undefined) return load;
  const { q, qEnd, ...place } = load;
  return mapIntensities({ ...place, type: 'area', p: q, pEnd: qEnd }, (value) =>
    Number((value / spacing).toPrecision(14)),
  );
}
