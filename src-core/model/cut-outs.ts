import type * as z from 'zod';
import { trimmed } from '../text';
import { depthAt, type Axis } from './geometry';
import type { holeSchema, notchSchema } from './schema-cut-outs';
import type { Edge, Member, Section } from './types';
import { fromUnit } from './units';

// Where notches and holes lie on a member, in m.

export type Notch = z.infer<typeof notchSchema>;
export type Hole = z.infer<typeof holeSchema>;

export const MEMBER_ENDS = ['start', 'end'] as const;

export interface PlacedNotch {
  source: Notch;
  end: (typeof MEMBER_ENDS)[number];
  /** Positions of the reaction's line, of the corner, and of where the taper runs out. */
  support: number;
  corner: number;
  runOut: number;
  /** The full depth at the corner, and what is left of it. */
  depth: number;
  remaining: number;
}

export interface PlacedHole {
  source: Hole;
  from: number;
  to: number;
  height: number;
  offset: number;
  round: boolean;
}

const metres = (mm: number): number => fromUnit(mm, 'mm');

export const hasCutOuts = ({ notches, holes }: Member): boolean =>
  Boolean(notches?.start ?? notches?.end ?? holes?.length);

export function placeNotches({ notches }: Member, section: Section, length: number): PlacedNotch[] {
  return MEMBER_ENDS.flatMap((end) => {
    const source = notches?.[end];
    if (!source) return [];
    const [support, inwards] = end === 'start' ? [0, 1] : [length, -1];
    const corner = support + inwards * metres(source.x);
    const [depth, remaining] = [depthAt(section, corner / length), source.remaining].map(metres);
    const runOut = corner + inwards * (source.slope ?? 0) * (depth - remaining);
    return { source, end, support, corner, runOut, depth, remaining };
  });
}

function placeHole(source: Hole): PlacedHole {
  const { at, height, length, offset = 0 } = source;
  const half = metres(length ?? height) / 2;
  return { source, from: at - half, to: at + half, height: metres(height), offset: metres(offset), round: !length };
}

export const placeHoles = ({ holes = [] }: Member): PlacedHole[] => holes.map(placeHole);

/** How much of the depth a notch takes at a position. */
export function cutAt({ support, corner, runOut, depth, remaining, end }: PlacedNotch, x: number): number {
  const inwards = (position: number): number => (end === 'start' ? position - support : support - position);
  if (inwards(x) <= inwards(corner) + 1e-7) return depth - remaining;
  return inwards(x) >= inwards(runOut) ? 0 : ((depth - remaining) * (runOut - x)) / (runOut - corner);
}

/** The edge that is cut. `direction` is the member's, at that end. */
export const notchedEdge = ({ edge }: Notch, { cos, sin }: Pick<Axis, 'cos' | 'sin'>): Edge =>
  edge ?? ((Math.abs(cos) < 1e-6 ? sin : cos) > 0 ? 'bottom' : 'top');

const TAPER_STEPS = [0, 0.25, 0.5, 0.75];

/** Where a notch is checked: at the support, at its corner, and along its taper. */
export const notchPlaces = ({ support, corner, runOut }: PlacedNotch): number[] => [
  support,
  ...TAPER_STEPS.map((share) => corner + share * (runOut - corner)),
];

export const holePlaces = ({ from, source, to }: PlacedHole): number[] => [from, source.at, to];

export const cutOutPlaces = (member: Member, section: Section, length: number): number[] =>
  hasCutOuts(member)
    ? [...placeNotches(member, section, length).flatMap(notchPlaces), ...placeHoles(member).flatMap(holePlaces)]
    : [];

/** Three rods for an apex zone, or five along a curve. */
function crossGrainRods({ rise }: Member, section: Section, length: number): number[] {
  if (rise) return [1, 3, 5, 7, 9].map((tenth) => (tenth * length) / 10);
  if (section.shape === 'double-tapered')
    return [-1, 0, 1].map((side) => length / 2 + (side * metres(section.hApex)) / 3);
  if (section.shape !== 'tapered') return [];
  const steps = [1, 3].map((eighth) => (eighth * metres(Math.max(section.h, section.hEnd))) / 8);
  return steps.map((x) => (section.h > section.hEnd ? x : length - x));
}

/** Where the views show rods, `gap` from a corner. They are a symbol, and no design. */
export const rodPositions = (member: Member, section: Section, length: number, gap = 0.05): number[] => [
  ...placeNotches(member, section, length).flatMap(({ source, corner, end }) =>
    source.reinforced ? corner + (end === 'start' ? gap : -gap) : [],
  ),
  ...placeHoles(member).flatMap(({ source, from, to }) => (source.reinforced ? [from - gap, to + gap] : [])),
  ...(member.reinforced ? crossGrainRods(member, section, length) : []),
];

export const holeName = ({ at }: Hole): string => `the hole at ${trimmed(at)} m`;
export const notchName = ({ from, to }: Member, end: PlacedNotch['end']): string =>
  `the notch at ${end === 'start' ? from : to}`;

/** Each notch and hole with its sizes, and whether the apex or the curve is reinforced. */
export function describeCutOuts(member: Member): string[] {
  const said = (parts: (string | false | 0 | undefined)[]): string => parts.filter(Boolean).join(', ');
  const notches = MEMBER_ENDS.flatMap((end) => {
    const notch = member.notches?.[end];
    if (!notch) return [];
    const { remaining, x, slope, edge, reinforced } = notch;
    return said([
      `Notch at ${end === 'start' ? member.from : member.to}: ${trimmed(remaining)} mm left`,
      `corner ${trimmed(x)} mm from the reaction`,
      slope ? `taper 1:${trimmed(slope)}` : 'square',
      edge ? `${edge} edge` : "on the support's side",
      reinforced && 'reinforced',
    ]);
  });
  const holes = (member.holes ?? []).map(({ at, height, length, offset, reinforced }) =>
    said([
      `Hole at ${trimmed(at)} m: ${length ? `${trimmed(length)} mm long, ${trimmed(height)} mm high` : `Ø${trimmed(height)} mm`}`,
      offset && `${trimmed(Math.abs(offset))} mm off centre towards the ${offset > 0 ? 'top' : 'bottom'} edge`,
      reinforced && 'reinforced',
    ]),
  );
  return [...notches, ...holes, ...(member.reinforced ? ['Reinforced across the grain at its apex or curve'] : [])];
}
