import {
  alongChain,
  alongMember,
  hasCurve,
  partAt,
  springAt,
  type ChainPart,
  type MemberChain,
  type MemberChains,
} from '../analysis/frame';
import { depthAt } from '../model';
import { DisjointSets, highest, lastAtMost, maxOf } from '../numerics';
import type { Tie } from './tie';

/** In m: more than coordinates that are typed to the millimetre can be off by. */
const SAME_PLACE = 0.005;

const endsOf = ({ nodes }: MemberChain): [number, number] => [nodes[0], nodes[nodes.length - 1]];

/** The frames of the model that are not joined to each other. */
function separateFrames({ all, frame }: MemberChains): MemberChain[][] {
  const joined = new DisjointSets(frame.model.nodes.length);
  for (const { from, to } of frame.members) joined.join(from, to);
  const frames = new Map<number, MemberChain[]>();
  for (const chain of all) {
    const root = joined.find(chain.nodes[0]);
    if (!frames.get(root)?.push(chain)) frames.set(root, [chain]);
  }
  return [...frames.values()];
}

/** Each joint's image about the frame's middle; undefined unless all have one, and are supported alike. */
function jointImages(
  { frame: { model, ground, nodeAxes } }: MemberChains,
  joints: number[],
): Map<number, number> | undefined {
  const xOf = (node: number): number => model.nodes[node].x;
  const sorted = joints.toSorted((a, b) => xOf(a) - xOf(b));
  const twiceMiddle = xOf(sorted[0]) + xOf(sorted[sorted.length - 1]);
  // A pin opposite a roller is symmetric, since the pin only keeps the frame from sliding.
  const compared = joints.filter((node) => ground[3 * node] > 0).length > 1 ? [0, 1, 2] : [1, 2];
  const tilt = (node: number): number => nodeAxes[2 * node] * nodeAxes[2 * node + 1];
  const supportedAlike = (a: number, b: number): boolean =>
    compared.every((i) => ground[3 * a + i] === ground[3 * b + i]) && Math.abs(tilt(a) + tilt(b)) < 1e-3;
  const images = new Map<number, number>();
  for (const node of joints) {
    const upTo = (offset: number): number =>
      1 + lastAtMost(sorted.length, (i) => xOf(sorted[i]), twiceMiddle - xOf(node) + offset);
    const image = sorted
      .slice(upTo(-SAME_PLACE), upTo(SAME_PLACE))
      .find((other) => Math.abs(model.nodes[other].y - model.nodes[node].y) < SAME_PLACE);
    if (image === undefined || !supportedAlike(node, image)) return undefined;
    images.set(node, image);
  }
  return images;
}

/** A hinge on either of two members frees both. */
function carriesMoment({ membersAt, frame }: MemberChains, { parts, nodes }: MemberChain, node: number): boolean {
  const { member } = parts[node === nodes[0] ? 0 : parts.length - 1];
  const isHeld =
    frame.ground[3 * node + 2] > 0 || membersAt[node].some((other) => other !== member && springAt(other, node) > 0);
  return springAt(member, node) > 0 && isHeld;
}

/** A part's tie to the part opposite it; undefined if their materials differ, or they taper opposite ways. */
function partTie(part: ChainPart, image: MemberChain, backwards: boolean): Tie | undefined {
  const { member } = part;
  const across = (fraction: number): number => {
    const x = alongChain(part, fraction * member.length);
    return backwards ? image.length - x : x;
  };
  const facing = partAt(image, across(0.5));
  const other = facing.member;
  const [own, its] = [member.build.section, other.build.section];
  const turned = (part.reversed !== facing.reversed) !== backwards;
  const opposite = (fraction: number): number => (turned ? 1 - fraction : fraction);
  const growth = (depthAt(own, 1) - depthAt(own, 0)) * (depthAt(its, opposite(1)) - depthAt(its, opposite(0)));
  if (growth < 0 || member.build.material.id !== other.build.material.id) return undefined;
  const shapes = [own.shape, its.shape];
  const coincide = (fraction: number): boolean =>
    shapes.every((shape) => shape === 'rectangle') ||
    Math.abs(alongChain(facing, opposite(fraction) * other.length) - across(fraction)) < 2 * SAME_PLACE;
  const fractions = (shapes.includes('double-tapered') ? [0, 0.5, 1] : [0, 1]).filter(coincide);
  return { kind: 'mirror', members: [member, other], places: fractions.map((one) => [one, opposite(one)]) };
}

function pointOn(chain: MemberChain, share: number): { x: number; y: number } {
  const part = partAt(chain, share * chain.length);
  return part.member.geometry.pointAt(alongMember(part, share * chain.length));
}

/** How far a chain lies from another's image, between ends that match. Straight ones cannot differ. */
function mirrorMiss(chain: MemberChain, other: MemberChain, backwards: boolean, twiceMiddle: number): number {
  if (!hasCurve(chain.parts) && !hasCurve(other.parts)) return 0;
  return maxOf([0.25, 0.5, 0.75], (share) => {
    const [a, b] = [pointOn(chain, share), pointOn(other, backwards ? 1 - share : share)];
    return Math.hypot(a.x + b.x - twiceMiddle, a.y - b.y);
  });
}

function frameTies(chains: MemberChains, frame: MemberChain[]): Tie[] {
  const images = jointImages(chains, [...new Set(frame.flatMap(endsOf))]);
  if (!images) return [];
  const keyOf = (ends: number[]): string => ends.toSorted((a, b) => a - b).join();
  const byEnds = new Map<string, MemberChain[]>();
  for (const chain of frame) byEnds.set(keyOf(endsOf(chain)), [chain, ...(byEnds.get(keyOf(endsOf(chain))) ?? [])]);
  const xOf = (node: number): number => chains.frame.model.nodes[node].x;
  const ties: Tie[] = [];
  for (const chain of frame) {
    const ends = endsOf(chain);
    const opposite = ends.map((node) => images.get(node) ?? node);
    // An arch and its tie have the same ends.
    const miss = (other: MemberChain): number =>
      mirrorMiss(chain, other, other.nodes[0] !== opposite[0], xOf(ends[0]) + xOf(opposite[0]));
    const image = highest(byEnds.get(keyOf(opposite)) ?? [], (other) => -miss(other));
    // A hinge in the middle sits on one side only.
    const joinedAlike = (node: number, i: number): boolean =>
      node === opposite[i] || carriesMoment(chains, chain, node) === carriesMoment(chains, image ?? chain, opposite[i]);
    if (!image || miss(image) > 4 * SAME_PLACE || !ends.every(joinedAlike)) return [];
    for (const part of chain.parts) {
      const tie = partTie(part, image, image.nodes[0] !== opposite[0]);
      if (!tie) return [];
      if (tie.members[0] !== tie.members[1]) ties.push(tie);
    }
  }
  return ties;
}

/** The pairs of mirror images in each frame that is symmetric about a vertical line. Loads and sizes do not count. */
export function mirrorTies(chains: MemberChains): Tie[] {
  const pairs = new Map<string, Tie>();
  for (const tie of separateFrames(chains).flatMap((frame) => frameTies(chains, frame))) {
    const key = tie.members
      .map(({ index }) => index)
      .sort()
      .join();
    if (!pairs.has(key)) pairs.set(key, tie);
  }
  return [...pairs.values()];
}
