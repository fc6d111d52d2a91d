import {
  endAt,
  inLine,
  isSupported,
  leaves,
  otherEnd,
  sectionAt,
  sinOfTurn,
  type FrameMember,
  type MemberChains,
} from '../../analysis/frame';
import { placeHoles, placeNotches, toUnit, type Hole, type PlacedHole } from '../../model';
import { highest, maxOf } from '../../numerics';
import { trimmed } from '../../text';
import { bearingsByNode, seatsOf, type Seat } from './6.1.5-seats';
import { apexesOf } from './6.4.3-apex-zones';
import { beamsAndPosts, goingOn } from './beams-and-posts';

// The limits of use of DIN EN 1995-1-1/NA, NA.6.7 and NA.6.8.4.

/** Something on the physical beam that a hole keeps clear of. Positions are those of the hole's member, carried on. */
export interface Neighbour {
  kind: 'end' | 'notch' | 'support' | 'joint' | 'load' | 'apex' | 'hole';
  from: number;
  to: number;
  hole?: PlacedHole;
}

/** A hole of up to 50 mm is only a loss of section. */
export const isSmallHole = ({ height, length = height }: Hole): boolean => Math.max(height, length) <= 50;

export const isSmall = ({ source }: PlacedHole): boolean => isSmallHole(source);

const depthAt = (member: FrameMember, node: number): number => sectionAt(member, endAt(member, node)).h;

/** From the node to the edge of the stated contacts, or else of the deepest member that meets the beam. */
function jointReach(member: FrameMember, node: number, chains: MemberChains, seats: readonly Seat[]): number {
  if (seats.length > 0) return maxOf(seats, ({ edge }) => edge);
  const others = chains.membersAt[node].filter((one) => one !== member && !inLine(member, one, node));
  return maxOf(others, (one) => (one.source.tensionOnly ? 0 : depthAt(one, node) / 2), 0);
}

/** How far short of the node a member ends, on the face of one that runs through or that bears on it. */
function toFace(member: FrameMember, node: number, chains: MemberChains): number {
  const bearing = chains.frame.model.nodes[node].bearing ? beamsAndPosts(chains, node).beams : [];
  const faces = chains.membersAt[node].filter(
    (one) => one !== member && !inLine(member, one, node) && (bearing.includes(one) || goingOn(one, node, chains)),
  );
  return Math.min(
    member.length / 2,
    maxOf(faces, (one) => depthAt(one, node) / 2 / Math.abs(sinOfTurn(member, one, node)), 0),
  );
}

/** What ends or holds a member at one of its nodes. */
function atNode(member: FrameMember, node: number, chains: MemberChains): Neighbour[] {
  const x = endAt(member, node);
  const around = (kind: Neighbour['kind'], half: number): Neighbour => ({ kind, from: x - half, to: x + half });
  const seats = seatsOf(member, chains, bearingsByNode(chains.frame)).filter((seat) => seat.node === node);
  const [ground, posts] = [true, false].map((isSupport) => seats.filter(({ eitherWay }) => eitherWay === isSupport));
  const goesOn = goingOn(member, node, chains) !== undefined;
  const beyond =
    seats.length > 0
      ? maxOf(seats, ({ shared, edge, outside }) => (shared ? 0 : edge + outside))
      : -toFace(member, node, chains);
  const end = x - leaves(member, node) * beyond;
  return [
    ...(goesOn ? [] : [{ kind: 'end', from: end, to: end } as const]),
    ...(isSupported(chains.frame, node) ? [around('support', ground.at(0)?.edge ?? 0)] : []),
    ...(chains.membersAt[node].length > (goesOn ? 2 : 1)
      ? [around('joint', jointReach(member, node, chains, posts))]
      : []),
  ];
}

/** What stands on one member, by its own positions. */
function standingOn(member: FrameMember, chains: MemberChains): Neighbour[] {
  const { source, length, build } = member;
  const found: Neighbour[] = placeHoles(source).map((hole) => ({ kind: 'hole', from: hole.from, to: hole.to, hole }));
  const add = (kind: Neighbour['kind'], x: number, half = 0): number =>
    found.push({ kind, from: x - half, to: x + half });
  for (const { support, runOut } of placeNotches(source, build.section, length))
    found.push({ kind: 'notch', from: support, to: runOut });
  for (const { x } of apexesOf(member, chains)) add('apex', x, sectionAt(member, x).h / 2);
  const { model } = chains.frame;
  const { cos, sin } = member.geometry.chord;
  for (const { loads } of model.loadCases) {
    for (const load of loads) {
      if ('at' in load && load.member === source.id && (load.type === 'moment' || load.direction !== 'axial'))
        add('load', load.at);
      if (load.type !== 'node' || (load.node !== source.from && load.node !== source.to)) continue;
      if (load.m || Math.abs((load.fy ?? 0) * cos - (load.fx ?? 0) * sin) > 1e-9)
        add('load', load.node === source.from ? 0 : length);
    }
  }
  return [...found, ...atNode(member, member.from, chains), ...atNode(member, member.to, chains)];
}

/** m; further than any limit reaches. */
const REACH = 10;

export function neighboursOf(member: FrameMember, chains: MemberChains): Neighbour[] {
  const found = standingOn(member, chains);
  for (const way of [-1, 1]) {
    let node = way < 0 ? member.from : member.to;
    let next = goingOn(member, node, chains);
    for (let gone = 0; next && next !== member && gone < REACH; next = goingOn(next, node, chains)) {
      const { from, length } = next;
      const carried = (x: number): number =>
        (way < 0 ? 0 : member.length) + way * (gone + (from === node ? x : length - x));
      for (const one of standingOn(next, chains)) found.push({ ...one, from: carried(one.from), to: carried(one.to) });
      gone += length;
      node = otherEnd(next, node);
    }
  }
  return found;
}

const NAMES = {
  end: "the beam's end",
  notch: 'a notch',
  support: 'a support',
  joint: 'a joint',
  load: 'a point load',
  hole: 'another hole',
};

const mm = (size: number): string => `${trimmed(toUnit(size, 'mm'), 1)} mm`;
const SLACK = 1e-7;

function sizeLimit(hole: PlacedHole, h: number): string | undefined {
  const { height, offset, from, to, source } = hole;
  const [tallest, longest, thinnest] = source.reinforced ? [0.3, 1, 0.25] : [0.15, 0.4, 0.35];
  const share = (factor: number): string => `${factor === 1 ? '' : `${factor} `}h = ${mm(factor * h)}`;
  const chord = (h - height) / 2 - Math.abs(offset);
  if (height > tallest * h + SLACK) return `it is ${mm(height)} high, over ${share(tallest)}`;
  if (to - from > longest * h + SLACK) return `it is ${mm(to - from)} long, over ${share(longest)}`;
  if (source.reinforced && to - from > 2.5 * height + SLACK) return 'it is over 2.5 times as long as it is high';
  return chord < thinnest * h - SLACK
    ? `it leaves ${mm(chord)} of wood to an edge, under ${share(thinnest)}`
    : undefined;
}

const isSame = (hole: PlacedHole, { from, hole: other }: Neighbour): boolean =>
  other?.source === hole.source && from === hole.from;

/** Along the grain, and negative where the two share a cross-section. */
const clearOf = (hole: PlacedHole, { from, to }: Neighbour): number =>
  Math.max(Math.min(from, to) - hole.to, hole.from - Math.max(from, to));

/** The wood between two holes: its length, and the distance between their centres. */
export interface Gap {
  clear: number;
  centres: number;
}

/** Of the gaps to other holes, the one that leaves the least share of wood. */
export function tightestGap(hole: PlacedHole, neighbours: readonly Neighbour[]): Gap | undefined {
  const gaps = neighbours
    .filter((one) => one.hole && !isSame(hole, one))
    .map((one) => ({ clear: clearOf(hole, one), centres: Math.abs((one.from + one.to) / 2 - hole.source.at) }));
  return highest(gaps, ({ clear, centres }) => -clear / centres);
}

const sizeOf = ({ from, to, height }: PlacedHole): number => Math.max(to - from, height);

function clearNeeded(hole: PlacedHole, h: number, { kind, hole: other }: Neighbour): number {
  if (!other) return isSmall(hole) ? -Infinity : kind === 'end' || kind === 'notch' ? h : h / 2;
  const large = Math.max(0.3, (hole.source.reinforced && other.source.reinforced ? 1 : 1.5) * h);
  // The annex has no distance for small holes. Joists are commonly drilled at three diameters between centres.
  return isSmall(hole) || isSmall(other) ? Math.min(large, 2 * Math.max(sizeOf(hole), sizeOf(other))) : large;
}

function distanceLimit(hole: PlacedHole, h: number, neighbour: Neighbour): string | undefined {
  if (isSame(hole, neighbour)) return undefined;
  const { kind } = neighbour;
  const clear = clearOf(hole, neighbour);
  if (kind === 'apex') return clear < -SLACK ? 'it lies in an apex zone' : undefined;
  if (kind === 'hole' && clear < -SLACK) return 'it shares a cross-section with another hole';
  const least = clearNeeded(hole, h, neighbour);
  return clear < least - SLACK
    ? `it is ${mm(Math.max(clear, 0))} from ${NAMES[kind]}, and needs ${mm(least)}`
    : undefined;
}

/** The first limit that a hole breaks in a beam of depth h. */
export function brokenLimit(hole: PlacedHole, h: number, neighbours: readonly Neighbour[]): string | undefined {
  return neighbours.reduce(
    (broken, neighbour) => broken ?? distanceLimit(hole, h, neighbour),
    isSmall(hole) ? undefined : sizeLimit(hole, h),
  );
}
