import type { Point } from '../editing';
import type { Direction, Load } from '../model';
import { loadsOnCurve, type Curve } from './curves';
import { levelAt, SLIVER, type Clad, type Slope } from './roof';
import { rounded } from './rounded';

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
function loadsOn(member: Clad, stretches: readonly Stretch[], direction: Direction): Load[] {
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

/**
 * A pressure on straight cladding between two points, as its two components on the haunch behind it. Each acts along its
 * own line, so force and moment are those on the cladding. `outwards` is 1 if the cladding faces right, and −1 if left.
 */
export function pressureOnHaunch(
  haunch: Curve,
  [a, b]: readonly Point[],
  q: readonly number[],
  outwards: number,
): Load[] {
  const [down, across] = [q.map((value) => -value), q.map((value) => -outwards * value)];
  return [
    ...loadsOnCurve(haunch, 'x', [a.x, b.x], down, 'y-projected'),
    ...loadsOnCurve(haunch, 'y', [a.y, b.y], across, 'x-projected'),
  ];
}

function loadsOnHaunch(
  slope: Slope,
  { from, to }: Clad,
  haunch: Curve,
  stretches: readonly Stretch[],
  direction: Direction,
): Load[] {
  return stretches.flatMap(({ left, right, q }) => {
    const xs = [Math.max(left, Math.min(from.x, to.x)), Math.min(right, Math.max(from.x, to.x))];
    if (xs[1] - xs[0] < SLIVER) return [];
    const values = xs.map((x) => q[0] + ((q[1] - q[0]) * (x - left)) / (right - left));
    if (direction !== 'normal')
      return loadsOnCurve(
        haunch,
        'x',
        xs,
        values.map((value) => -value),
        direction,
      );
    return pressureOnHaunch(
      haunch,
      xs.map((x) => ({ x, y: levelAt(slope, x) })),
      values,
      -Math.sign(slope.pitch),
    );
  });
}

/** Stretches that follow each other with one even load, as one. */
const joined = (stretches: readonly Stretch[]): Stretch[] =>
  stretches.reduce((runs: Stretch[], { left, right, q }) => {
    const last = runs.at(-1);
    const runsOn = last && [...last.q, q[1]].every((value) => value === q[0]);
    return runsOn ? [...runs.slice(0, -1), { ...last, right }] : [...runs, { left, right, q }];
  }, []);

/** The line loads that a slope's stretches, from left to right, put on its members. */
export function loadsOnSlope(slope: Slope, stretches: readonly Stretch[], direction: Direction): Load[] {
  const { vault, members } = slope;
  if (vault) {
    const sign = direction === 'normal' ? 1 : -1;
    return joined(stretches).flatMap(({ left, right, q }) =>
      loadsOnCurve(
        vault,
        'x',
        [left, right],
        q.map((value) => sign * value),
        direction,
      ),
    );
  }
  return members.flatMap((member) =>
    member.haunch
      ? loadsOnHaunch(slope, member, member.haunch, joined(stretches), direction)
      : loadsOn(member, stretches, direction),
  );
}
