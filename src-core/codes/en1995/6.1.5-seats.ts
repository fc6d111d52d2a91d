import {
  endAt,
  inLine,
  leaves,
  memberPair,
  riseFrom,
  runFrom,
  sectionAt,
  springAt,
  tangentAtNode,
  type Frame,
  type FrameMember,
  type MemberChains,
} from '../../analysis/frame';
import type { State } from '../../analysis/solve';
import { fromUnit, type ModelNode } from '../../model';
import { highest } from '../../numerics';
import { listed } from '../../text';
import { beamsAndPosts, dot, faceOf, goingOn, steepness, type Vector } from './beams-and-posts';

// Where a member bears on a support or a post, or a post stands on it, and with what force.

type Bearing = NonNullable<ModelNode['bearing']>;

/** One face of contact at a member's end. Lengths are in m. */
export interface Seat {
  x: number;
  node: number;
  contact: number;
  /** From the node to the edge of the contact. */
  edge: number;
  /** Whether another beam ends on the other half. */
  shared: boolean;
  /** Whether the post is smaller than the stated contact. */
  limited: boolean;
  /** How far the member goes on beyond the contact. */
  outside: number;
  /** Infinite where the contact has the member's whole width. */
  width: number;
  /** Between the force and the grain: a right angle, but for a level seat in a sloping member. */
  angle: number;
  onTop: boolean;
  /** Whether another member stands on the beam here. */
  loadedAbove: boolean;
  /** Where the force comes from. */
  note: string;
  /** Normal to the face; positive where it presses. */
  force: (state: State) => number;
  /** A support may hold the member from either side. */
  eitherWay: boolean;
}

export function bearingsByNode({ supports }: Frame): Map<number, Bearing> {
  return new Map(supports.flatMap(({ node, source }) => (source.bearing ? [[node, source.bearing] as const] : [])));
}

/** What a member puts on its node. */
function forceOn(node: number, member: FrameMember, state: State): Vector {
  const [x, sign] = [endAt(member, node), leaves(member, node)];
  const [N, V] = (['N', 'V'] as const).map((force) => sign * state.diagram(member.index).at(force, x, x ? -1 : 1));
  const { cos, sin } = tangentAtNode(member, node);
  return [N * cos + V * sin, N * sin - V * cos];
}

/** The beam that ends against this one at a node. */
function buttingBeam(member: FrameMember, chains: MemberChains, node: number): FrameMember | undefined {
  const { beams } = beamsAndPosts(chains, node);
  return beams.includes(member) && !goingOn(member, node, chains) ? beams.find((one) => one !== member) : undefined;
}

/** Two beams that end on one contact have half its length each. */
function contactOf(member: FrameMember, chains: MemberChains, node: number, bearing: Bearing, length: number) {
  const next = chains.continuation(member, node);
  const beyond = next && Math.max(0, chains.of(next.index).chain.length - length / 2);
  const shared = buttingBeam(member, chains, node) !== undefined;
  return {
    x: endAt(member, node),
    node,
    contact: shared ? length / 2 : length,
    edge: length / 2,
    shared,
    outside: shared ? 0 : (beyond ?? fromUnit(bearing.overhang ?? 0, 'mm')),
    angle: bearing.level ? Math.acos(steepness(member, node)) : Math.PI / 2,
  };
}

/** A butting beam's part of what pushes from below: its own force, without and with half of what else the node gets. */
function partsOf(push: number, beams: FrameMember[], node: number, { level }: Bearing, state: State): number[] {
  const [own, other] = beams.map((one) => -dot(forceOn(node, one, state), faceOf(one, node, level)));
  return [own, (push + own - other) / 2];
}

const sharing = (butting: FrameMember | undefined): string => (butting ? `, shared with ${butting.source.id}` : '');

function onSupport(member: FrameMember, chains: MemberChains, node: number, bearing: Bearing): Seat {
  const others = chains.membersAt[node].filter((other) => other !== member);
  const butting = buttingBeam(member, chains, node);
  return {
    ...contactOf(member, chains, node, bearing, fromUnit(bearing.length, 'mm')),
    width: fromUnit(bearing.width ?? Infinity, 'mm'),
    limited: false,
    onTop: false,
    loadedAbove: others.some((other) => !inLine(member, other, node) && !other.source.tensionOnly),
    note: (bearing.level ? 'the vertical reaction' : 'the reaction across the grain') + sharing(butting),
    eitherWay: true,
    force(state) {
      const [along, across] = memberPair(state.structure.frame, state.equilibrium.reactions, node, member);
      const { cos, sin } = tangentAtNode(member, node);
      const push = dot([along * cos - across * sin, along * sin + across * cos], faceOf(member, node, bearing.level));
      return (butting && highest(partsOf(push, [member, butting], node, bearing, state), Math.abs)) ?? push;
    },
  };
}

const squarenessOf = (post: FrameMember, node: number, face: Vector): number =>
  Math.abs(dot([runFrom(post, node), riseFrom(post, node)], face));

/**
 * The contact that the squarest of the posts gives on a face. Its end is cut to the face, and one that is no rectangle
 * counts with the width that gives its area.
 */
function sizeOn(posts: FrameMember[], node: number, face: Vector, { length, width, capPlate }: Bearing) {
  const squareness = (one: FrameMember): number => squarenessOf(one, node, face);
  const post = highest(posts, squareness) ?? posts[0];
  const { A, b, h } = sectionAt(post, endAt(post, node));
  const stated = { length: fromUnit(length, 'mm'), width: width === undefined ? undefined : fromUnit(width, 'mm') };
  if (capPlate) {
    const whole = post.build.section.shape === 'circle' ? A / h : b;
    return { length: stated.length, width: stated.width ?? whole, limited: false };
  }
  const notch = post.source.notches?.[node === post.from ? 'start' : 'end'];
  const end = { length: Math.min(h, fromUnit(notch?.remaining ?? Infinity, 'mm')) / squareness(post), width: A / h };
  return {
    length: Math.min(stated.length, end.length),
    width: Math.min(stated.width ?? Infinity, end.width),
    limited: stated.length > end.length + 1e-6 || (stated.width ?? 0) > end.width + 1e-6,
  };
}

export function jointSeats(member: FrameMember, chains: MemberChains, node: number, bearing: Bearing): Seat[] {
  const { beams, below, above } = beamsAndPosts(chains, node);
  if (!beams.includes(member)) return [];
  const butting = buttingBeam(member, chains, node);
  const face = faceOf(member, node, bearing.level);
  const seat = (posts: FrameMember[], onTop: boolean): Seat => {
    const { length, ...size } = sizeOn(posts, node, face, bearing);
    return {
      ...contactOf(member, chains, node, bearing, length),
      ...size,
      onTop,
      loadedAbove: above.length > 0,
      note: `from ${listed(posts.map(({ source }) => source.id))} ${onTop ? 'above' : 'below'}${sharing(butting)}`,
      eitherWay: false,
      force(state) {
        const push = posts.reduce((sum, post) => sum + dot(forceOn(node, post, state), face), 0);
        if (onTop || !butting) return ((onTop ? -1 : 1) * push) / (butting ? 2 : 1);
        return Math.max(...partsOf(push, [member, butting], node, bearing, state));
      },
    };
  };
  return [below, above].flatMap((posts) => (posts.length > 0 ? seat(posts, posts === above) : []));
}

/** Two beams that end on a post, each on its half of the contact. */
export interface SharedSeat {
  node: number;
  post: FrameMember;
  /** Where on the post. */
  at: number;
  length: number;
  /** Of their forces about the post's axis, anticlockwise. */
  moment: (state: State) => number;
}

/** Beams that are both rigid at the node pass the moment to each other. */
export function sharedSeats(chains: MemberChains): SharedSeat[] {
  return chains.frame.model.nodes.flatMap(({ bearing }, node) => {
    if (!bearing) return [];
    const { beams, below } = beamsAndPosts(chains, node);
    if (beams.length < 2 || beams.every((one) => springAt(one, node) === Infinity)) return [];
    const face = faceOf(beams[0], node, bearing.level);
    const post = highest(below, (one) => squarenessOf(one, node, face));
    if (!post) return [];
    const { length } = sizeOn(below, node, face, bearing);
    const momentOf = (one: FrameMember, state: State): number =>
      Math.sign(runFrom(one, node)) * (length / 4) * dot(forceOn(node, one, state), faceOf(one, node, bearing.level));
    const moment = (state: State): number => momentOf(beams[0], state) + momentOf(beams[1], state);
    return { node, post, at: endAt(post, node), length, moment };
  });
}

/** The stated contacts at a member's two ends. */
export function seatsOf(member: FrameMember, chains: MemberChains, supports: Map<number, Bearing>): Seat[] {
  return [member.from, member.to].flatMap((node) => {
    const [support, joint] = [supports.get(node), chains.frame.model.nodes[node].bearing];
    return [
      ...(support ? [onSupport(member, chains, node, support)] : []),
      ...(joint ? jointSeats(member, chains, node, joint) : []),
    ];
  });
}
