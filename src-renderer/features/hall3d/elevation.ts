import {
  cutAt,
  depthAt,
  fromUnit,
  notchedEdge,
  placeHoles,
  placeNotches,
  type Edge,
  type PlacedHole,
} from '../../../src-core/model';
import { distinctSorted } from '../../../src-core/numerics';
import type { Bar } from './bars';

/** Along the member in m, and up its depth from 0 to 1. */
export type Spot = [x: number, up: number];

/** The side of a member with notches or holes. */
export interface Elevation {
  /** Anticlockwise, with four corners each. */
  faces: Spot[][];
  /** Closed, with the wood on their left. */
  contours: { spots: Spot[]; smooth: boolean }[];
}

const ROUND_STEPS = 12;
/** Just inside a strip, so that a square step belongs to one side. */
const INSIDE = 2e-7;

const holeCuts = ({ from, to, round, source, height }: PlacedHole): number[] =>
  round
    ? Array.from(
        { length: ROUND_STEPS + 1 },
        (_, i) => source.at - (height / 2) * Math.cos((Math.PI * i) / ROUND_STEPS),
      )
    : [from, to];

/** Cuts the side into upright strips, at the given positions and wherever a notch or a hole changes course. */
export function elevationOf({ member, section, length, line }: Bar, stations: readonly number[]): Elevation {
  const notches = placeNotches(member, section, length);
  const holes = placeHoles(member).sort((a, b) => a.offset - b.offset);
  const depth = (x: number): number => fromUnit(depthAt(section, x / length), 'mm');
  const cuts = [...stations, ...notches.flatMap(({ corner, runOut }) => [corner, runOut]), ...holes.flatMap(holeCuts)];
  const xs = distinctSorted(cuts, 1e-6).filter((x) => x >= 0 && x <= length + 1e-6);
  const strips = xs.slice(1).map((to, i) => [xs[i], to]);

  const alongEdge = (edge: Edge, strip: number[]): Spot[] =>
    strip.map((x, i) => {
      const own = notches.filter(({ source, support }) => notchedEdge(source, line.tangentAt(support)) === edge);
      const cut = own.reduce((sum, notch) => sum + cutAt(notch, x + (i === 0 ? INSIDE : -INSIDE)), 0) / depth(x);
      return [x, edge === 'top' ? 1 - cut : cut];
    });
  const alongHole = ({ round, height, offset, source }: PlacedHole, side: number, strip: number[]): Spot[] =>
    strip.map((x) => {
      const half = round ? Math.sqrt(Math.max((height / 2) ** 2 - (x - source.at) ** 2, 0)) : height / 2;
      return [x, 0.5 + (offset + side * half) / depth(x)];
    });
  const crosses = ({ from, to }: PlacedHole, [start, end]: number[]): boolean =>
    from < (start + end) / 2 && (start + end) / 2 < to;

  const faces = strips.flatMap((strip) => {
    const rims = holes
      .filter((hole) => crosses(hole, strip))
      .flatMap((hole) => [-1, 1].map((side) => alongHole(hole, side, strip)));
    const lines = [alongEdge('bottom', strip), ...rims, alongEdge('top', strip)];
    return lines.flatMap((lower, i) => (i % 2 ? [] : [[...lower, ...lines[i + 1].toReversed()]]));
  });
  const around = (out: Spot[], back: Spot[]): Spot[] =>
    [...out, ...back.reverse()].filter(([x, up], i, all) => {
      const [nextX, nextUp] = all[(i + 1) % all.length];
      return Math.hypot(nextX - x, nextUp - up) > 1e-5;
    });
  const [bottom, top] = (['bottom', 'top'] as const).map((edge) => strips.flatMap((strip) => alongEdge(edge, strip)));
  const openings = holes.map((hole) => {
    const [upper, lower] = [1, -1].map((side) =>
      strips.filter((strip) => crosses(hole, strip)).flatMap((strip) => alongHole(hole, side, strip)),
    );
    return { spots: around(upper, lower), smooth: hole.round };
  });
  return {
    faces,
    contours: [{ spots: around(bottom, top), smooth: false }, ...openings],
  };
}

/** How far a notch lifts the underside of the end at x. */
export function seatDepth({ member, section, length, line }: Bar, x: number): number {
  const notch = placeNotches(member, section, length).find(({ support }) => support === x);
  const direction = line.tangentAt(x);
  const underside = direction.cos > 0 ? 'bottom' : 'top';
  return notch && notchedEdge(notch.source, direction) === underside ? notch.depth - notch.remaining : 0;
}
