import { trimmed } from '../text';
import { isSpread } from './area-loads';
import { END_TOLERANCE } from './geometry';
import type { Combination, Load, SpreadLoad } from './types';

/** Where a combination puts its patterned cases. */
export type LoadPattern = Pick<Combination, 'loaded' | 'loadedParts'>;

/** A part of a member, in shares of its length from its start. */
export type LoadedPart = NonNullable<Combination['loadedParts']>[string][number];

export const halvesOf = (member: string): LoadedPart[] => [
  { member, from: 0, to: 0.5 },
  { member, from: 0.5, to: 1 },
];

/** A combination's pattern alone, without the keys that it lacks. */
export const loadPatternOf = ({ loaded, loadedParts }: LoadPattern): LoadPattern => ({
  ...(loaded && { loaded }),
  ...(loadedParts && { loadedParts }),
});

export const loadedPartsOf = ({ loadedParts = {} }: LoadPattern, loadCase: string): LoadedPart[] =>
  Object.hasOwn(loadedParts, loadCase) ? loadedParts[loadCase] : [];

function spreadBetween(load: SpreadLoad, start: number, end: number, length: number): SpreadLoad | undefined {
  const { from: first = 0, to: last = length } = load;
  const [from, to] = [Math.max(first, start), Math.min(last, end)];
  if (from === first && to === last) return load;
  if (to - from <= END_TOLERANCE) return undefined;
  const [size, endSize] = load.type === 'line' ? [load.q, load.qEnd] : [load.p, load.pEnd];
  if (endSize === undefined) return { ...load, from, to };
  const [q, qEnd] = [from, to].map((x) => size + ((endSize - size) * (x - first)) / (last - first));
  return load.type === 'line' ? { ...load, from, to, q, qEnd } : { ...load, from, to, p: q, pEnd: qEnd };
}

/** What lies on a part of its member. A load on the part's edge acts, and so does one without a place, such as a strain. */
export function loadOnPart(load: Load, { from, to }: LoadedPart, length: number): Load | undefined {
  const [start, end] = [from * length, to === 1 ? Infinity : to * length];
  if (isSpread(load)) return spreadBetween(load, start, end, length);
  return 'at' in load && (load.at < start - END_TOLERANCE || load.at > end + END_TOLERANCE) ? undefined : load;
}

/** Gives what a pattern leaves of each load of one case. */
export function underPattern(
  pattern: LoadPattern,
  loadCase: string,
  lengthOf: (member: string) => number,
): (load: Load) => Load | undefined {
  const { loaded = {} } = pattern;
  if (!Object.hasOwn(loaded, loadCase)) return (load) => load;
  const carriers = new Set(loaded[loadCase]);
  const parts = new Map(loadedPartsOf(pattern, loadCase).map((part) => [part.member, part]));
  return (load) => {
    if (!('member' in load)) return load;
    if (!carriers.has(load.member)) return undefined;
    const part = parts.get(load.member);
    return part ? loadOnPart(load, part, lengthOf(load.member)) : load;
  };
}

function describePart({ member, from, to }: LoadedPart): string {
  if (from === 0 && to === 0.5) return `the first half of ${member}`;
  if (from === 0.5 && to === 1) return `the second half of ${member}`;
  return `${member} from ${trimmed(from)} to ${trimmed(to)} of its length`;
}

/** What carries a case, as in `AB` and `the first half of BC`. Undefined where the pattern says nothing of it. */
export function describeCarriers(pattern: LoadPattern, loadCase: string): string[] | undefined {
  const { loaded = {} } = pattern;
  if (!Object.hasOwn(loaded, loadCase)) return undefined;
  const parts = new Map(loadedPartsOf(pattern, loadCase).map((part) => [part.member, describePart(part)]));
  return loaded[loadCase].map((member) => parts.get(member) ?? member);
}
