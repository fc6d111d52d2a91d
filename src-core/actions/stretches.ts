import type { Direction, Load } from '../model';
import { rounded } from './outline';
import { SLIVER, type Clad } from './roof';

/** A part of the roof between two values of the model's x, and the line load at each, in kN/m towards the roof. */
export interface Stretch {
  left: number;
  right: number;
  q: [number, number];
}

/** The pieces into which the cuts divide a range, leaving out slivers. */
export function pieces(from: number, to: number, cuts: readonly number[]): [number, number][] {
  const ends = [from];
  for (const cut of cuts.toSorted((a, b) => a - b)) {
    if (cut > ends[ends.length - 1] + SLIVER && cut < to - SLIVER) ends.push(cut);
  }
  return ends.map((start, i) => [start, ends[i + 1] ?? to]);
}

/** The sign of a load that presses on a member's outer edge, or on plan. */
export const inwardSign = ({ outer }: Clad, direction: Direction): number =>
  direction === 'normal' && outer === 'bottom' ? 1 : -1;

/** The line loads that a slope's stretches, from left to right, put on one of its members. */
export function loadsOn(member: Clad, stretches: readonly Stretch[], direction: Direction): Load[] {
  const { id, from, to, length } = member;
  const xAt = (along: number): number => from.x + ((to.x - from.x) * along) / length;
  const cuts = stretches.slice(1).map(({ left }) => ((left - from.x) / (to.x - from.x)) * length);
  const parts: { start: number; end: number; q: number; qEnd: number }[] = [];
  for (const [start, end] of pieces(0, length, cuts)) {
    const { left, right, q: ends } = stretches.findLast((one) => one.left <= xAt((start + end) / 2)) ?? stretches[0];
    const [q, qEnd] = [start, end].map((along) =>
      rounded(inwardSign(member, direction) * (ends[0] + ((ends[1] - ends[0]) * (xAt(along) - left)) / (right - left))),
    );
    const last = parts.at(-1);
    if (last?.q === q && last.qEnd === q && qEnd === q) last.end = end;
    else parts.push({ start, end, q, qEnd });
  }
  return parts
    .filter(({ q, qEnd }) => q !== 0 || qEnd !== 0)
    .map(({ start, end, q, qEnd }) => ({
      type: 'line',
      member: id,
      direction,
      q,
      ...(qEnd !== q && { qEnd }),
      ...(start > 0 && { from: rounded(start) }),
      ...(end < length && { to: rounded(end) }),
    }));
}
