import { imperfectShape, reversed, type FrameBuckling, type ModeImperfection } from '../../analysis/buckling';
import type { Crookedness } from '../../analysis/element';
import {
  acrossChain,
  alongChain,
  inLine,
  intoChains,
  type Frame,
  type FrameMember,
  type MemberChain,
  type Struts,
} from '../../analysis/frame';
import type { Imperfections } from '../../analysis/results';
import type { State } from '../../analysis/solve';
import { isSteel, toUnit, turningPoints } from '../../model';
import { maxOf } from '../../numerics';
import { archesOf } from './5.4.4-arches';

/** EN 1995-1-1 (5.2). */
const BOW = 0.0025;

/** EN 1995-1-1 (5.1), with the height of the whole frame. Steel takes no less than 1/300, by EN 1993-1-1 (5.5). */
export function swayAngle({ members, model: { nodes } }: Frame): number {
  const crowns = members
    .filter(({ geometry }) => geometry.curvature)
    .flatMap(({ geometry }) => turningPoints(geometry));
  const furthest = (up: number): number =>
    maxOf(
      members,
      ({ from, to }) => Math.max(up * nodes[from].y, up * nodes[to].y),
      maxOf(crowns, ({ y }) => up * y),
    );
  const [top, bottom] = [furthest(1), -furthest(-1)];
  const hasSteel = members.some(({ build, source }) => isSteel(build.material) && !source.tensionOnly);
  return 0.005 * Math.max(hasSteel ? 2 / 3 : 0, Math.min(1, Math.sqrt(5 / (top - bottom))));
}

export interface ImperfectionSet {
  crookedness: Crookedness[];
  sway: number;
  /** m along each member's normal. */
  bows: number[];
  /** Where the arches bow as a whole, in how many half waves. */
  archWaves?: number;
  /** In place of sway and bows. */
  mode?: ModeImperfection;
  /** In place of them too: the angle at each joint that a compressed line runs through. */
  kink?: number;
}

function deflectionBow(state: State, chain: MemberChain): number {
  const w = (x: number): number => acrossChain(chain, x, (member, at) => state.diagram(member).at('w', at));
  const bow = w(chain.length / 2) - (w(0) + w(chain.length)) / 2;
  // Rounding must not choose the side to which a straight strut bows.
  return Math.abs(bow) > 1e-11 * chain.length ? bow : 0;
}

/** Each chain bows as in its buckling mode, and each mode is turned to agree with the first-order deflection. */
function bowDirections(state: State, buckling: FrameBuckling): Map<MemberChain, number> {
  const agreement = new Map<number, number>();
  const largest = new Map<number, number>();
  const chains = [...buckling.struts].map(([chain, { mode, bow }]) => ({
    chain,
    mode,
    bow,
    deflection: deflectionBow(state, chain),
  }));
  for (const { mode, bow, deflection } of chains) {
    agreement.set(mode, (agreement.get(mode) ?? 0) + bow * deflection);
    largest.set(mode, Math.max(largest.get(mode) ?? 0, Math.abs(bow)));
  }
  return new Map(
    chains.map(({ chain, mode, bow, deflection }) => {
      const bowed = Math.abs(bow) > 1e-4 * (largest.get(mode) ?? 0);
      return [chain, Math.sign(bowed ? bow * (agreement.get(mode) || 1) : deflection) || 1];
    }),
  );
}

function setBow({ crookedness, bows }: ImperfectionSet, chain: MemberChain, sign: number, halfWaves: number): void {
  for (const part of chain.parts) {
    const along = part.reversed ? -1 : 1;
    const own = crookedness[part.member.index];
    own.bow = sign * BOW * Math.PI;
    own.phase = (halfWaves * Math.PI * alongChain(part, 0)) / chain.length;
    own.rate = (along * halfWaves * Math.PI) / chain.length;
    bows[part.member.index] = (along * sign * BOW * chain.length) / halfWaves;
  }
}

function imperfectionSet(
  { members }: Frame,
  sway: number,
  directions: Map<MemberChain, number>,
  sense: number,
): ImperfectionSet {
  // Leaning the frame turns a member by the part of the lean that is across it.
  const crookedness = members.map(({ geometry: { chord, curvature } }): Crookedness =>
    curvature
      ? { sway: 0, bow: 0, phase: 0, rate: 0, lean: sway }
      : { sway: -sway * chord.sin * chord.sin, bow: 0, phase: 0, rate: 0 },
  );
  const set = { crookedness, sway, bows: members.map(() => 0) };
  for (const [chain, direction] of directions) setBow(set, chain, sense * direction, 1);
  return set;
}

/**
 * Figure 5.3: each compressed arch bows as a whole, symmetrically and in two half waves, with each of the other sets.
 * An arch that is one strut has the symmetric bow there already.
 */
function archSets(
  struts: Struts,
  buckling: FrameBuckling,
  bowed: (sense: number) => ImperfectionSet[],
): ImperfectionSet[] {
  if (buckling.meanCompression.size === 0) return [];
  const { nodes } = struts.chains.frame.model;
  const chains = archesOf(struts).filter(({ parts }) =>
    parts.some(({ member }) => buckling.compression[member.index] > 0),
  );
  if (chains.length === 0) return [];
  const divided = chains.some(({ parts }) => struts.unitOf(parts[0].member).strut.parts.length < parts.length);
  return (divided ? [1, 2] : [2]).flatMap((halfWaves) =>
    [1, -1].flatMap((sense) =>
      bowed(sense).map((set) => {
        for (const chain of chains) {
          const rightwards = nodes[chain.nodes[0]].x < nodes[chain.nodes[chain.parts.length]].x ? 1 : -1;
          setBow(set, chain, sense * rightwards ** halfWaves, halfWaves);
        }
        return { ...set, archWaves: halfWaves };
      }),
    ),
  );
}

/** (9.35): what holds a compressed member at a joint takes N/80. */
const KINK = 1 / 80;

/** Each straight line of compressed struts as a zigzag from joint to joint, in both signs. */
function kinkedSets(struts: Struts, buckling: FrameBuckling): ImperfectionSet[] {
  const { frame, membersAt } = struts.chains;
  const strutOf = (member: FrameMember): MemberChain => struts.unitOf(member).strut;
  const isCompressed = (member: FrameMember): boolean => buckling.struts.has(strutOf(member));
  const lines = intoChains(frame.members.filter(isCompressed), (member, node) =>
    membersAt[node].find((other) => isCompressed(other) && inLine(member, other, node)),
  );
  const tilts = frame.members.map(() => 0);
  for (const { parts, nodes } of lines) {
    const isJoint = (i: number): boolean =>
      i > 0 && membersAt[nodes[i]].length > 2 && strutOf(parts[i].member) !== strutOf(parts[i - 1].member);
    if (!parts.some((_, i) => isJoint(i))) continue;
    for (let i = 0, tilt = 1; i < parts.length; i++) tilts[parts[i].member.index] = tilt *= isJoint(i) ? -1 : 1;
  }
  const kinks = tilts.includes(1) ? [KINK, -KINK] : [];
  return kinks.map((kink) => ({
    crookedness: tilts.map((tilt) => ({ sway: (tilt * kink) / 2, bow: 0, phase: 0, rate: 0 })),
    sway: 0,
    bows: [],
    kink,
  }));
}

/**
 * The sets to try: sway to either side, each with the bows of all compressed struts one way and the other. Those move
 * no joint against its neighbours, so the modes that do are tried too, each alone and in both signs. No mode
 * loads the strut that holds a joint still, so the kinks do. `ownBow` gives the bow over the length of a strut
 * that is not timber.
 */
export function imperfectionSets(
  firstOrder: State,
  buckling: FrameBuckling,
  struts: Struts,
  ownBow: (strut: MemberChain, buckling: FrameBuckling) => number | undefined,
): ImperfectionSet[] {
  const { frame } = firstOrder.structure;
  const directions = bowDirections(firstOrder, buckling);
  for (const [strut, sign] of directions) directions.set(strut, sign * ((ownBow(strut, buckling) ?? BOW) / BOW));
  const sway = swayAngle(frame);
  const sways = frame.members.some(({ geometry }) => geometry.chord.sin !== 0 || geometry.curvature)
    ? [sway, -sway]
    : [0];
  const senses = directions.size > 0 ? [1, -1] : [1];
  const modes = buckling.imperfections.flatMap((mode) => [mode, reversed(mode)]);
  const bowed = (sense: number) => sways.map((lean) => imperfectionSet(frame, lean, directions, sense));
  return [
    ...sways.flatMap((lean) => senses.map((sense) => imperfectionSet(frame, lean, directions, sense))),
    ...archSets(struts, buckling, bowed),
    ...modes.map((mode) => ({ crookedness: mode.crookedness, sway: 0, bows: [], mode })),
    ...kinkedSets(struts, buckling),
  ];
}

export function describeImperfections(frame: Frame, set: ImperfectionSet): Imperfections {
  const { crookedness, sway, bows, mode, kink } = set;
  const waveOn = ({ index, length, geometry }: FrameMember): Pick<Imperfections['bows'][number], 'wave'> => {
    const { phase, rate } = crookedness[index];
    return geometry.curvature ? { wave: [phase / Math.PI, (phase + rate * length) / Math.PI] } : {};
  };
  return {
    sway,
    bows: frame.members.flatMap((member) =>
      bows[member.index] ? [{ id: member.source.id, bow: toUnit(bows[member.index], 'mm'), ...waveOn(member) }] : [],
    ),
    ...(kink && { kink }),
    ...(mode && { mode: { number: mode.number, shape: imperfectShape(frame, mode) } }),
  };
}
