import {
  inLine,
  leaves,
  memberPair,
  riseFrom,
  runFrom,
  sectionAt,
  tangentAtNode,
  type Frame,
  type FrameMember,
  type MemberChains,
} from '../../analysis/frame';
import type { State } from '../../analysis/solve';
import { fromUnit, isTimber, type Support } from '../../model';
import { highest, maxOf } from '../../numerics';
import { listed } from '../../text';

// Where a member bears on a support or a post, or a post stands on it, and with what force.

type Bearing = NonNullable<Support['bearing']>;
type Vector = readonly [number, number];

/** One face of contact at a member's end. Lengths are in m. */
export interface Seat {
  x: number;
  node: number;
  contact: number;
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

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1];
const steepness = (member: FrameMember, node: number): number => Math.abs(riseFrom(member, node));
const endAt = (member: FrameMember, node: number): number => (node === member.from ? 0 : member.length);

/** The normal of the face, pointing up. */
function faceOf(member: FrameMember, node: number, level = false): Vector {
  const { cos, sin } = tangentAtNode(member, node);
  return level ? [0, 1] : cos < 0 ? [sin, -cos] : [-sin, cos];
}

/** What a member puts on its node. */
function forceOn(node: number, member: FrameMember, state: State): Vector {
  const [x, sign] = [endAt(member, node), leaves(member, node)];
  const [N, V] = (['N', 'V'] as const).map((force) => sign * state.diagram(member.index).at(force, x, x ? -1 : 1));
  const { cos, sin } = tangentAtNode(member, node);
  return [N * cos + V * sin, N * sin - V * cos];
}

const STEEPEST_BEAM = Math.sin(fromUnit(70, '°'));

/** The flattest timber member at a joint, with the one that it meets end to end; and the steeper ones, as posts. */
export function beamsAndPosts(chains: MemberChains, node: number): Record<'beams' | 'below' | 'above', FrameMember[]> {
  const members = chains.membersAt[node].filter(({ source }) => !source.tensionOnly);
  const flattest = (some: FrameMember[]): FrameMember | undefined => highest(some, (one) => -steepness(one, node));
  const timber = members.filter((one) => isTimber(one.build.material) && steepness(one, node) < STEEPEST_BEAM);
  const beam = flattest(timber);
  if (!beam) return { beams: [], below: [], above: [] };
  const opposite = members.filter((one) => runFrom(one, node) * runFrom(beam, node) < 0);
  const ridged = opposite.filter((one) => steepness(one, node) < Math.max(Math.SQRT1_2, steepness(beam, node)) + 1e-3);
  const partner = opposite.find((one) => inLine(beam, one, node)) ?? flattest(ridged);
  const beams = partner ? [beam, partner] : [beam];
  const posts = members.filter((one) => !beams.includes(one) && steepness(one, node) > steepness(beam, node));
  const isBelow = (post: FrameMember): boolean =>
    dot([runFrom(post, node), riseFrom(post, node)], faceOf(beam, node)) < 0;
  return { beams, below: posts.filter(isBelow), above: posts.filter((post) => !isBelow(post)) };
}

function contactOf(member: FrameMember, chains: MemberChains, node: number, bearing: Bearing) {
  const contact = fromUnit(bearing.length, 'mm');
  const next = chains.continuation(member, node);
  const beyond = next && Math.max(0, chains.of(next.index).chain.length - contact / 2);
  return {
    x: endAt(member, node),
    node,
    contact,
    outside: beyond ?? fromUnit(bearing.overhang ?? 0, 'mm'),
    angle: bearing.level ? Math.acos(steepness(member, node)) : Math.PI / 2,
  };
}

function onSupport(member: FrameMember, chains: MemberChains, node: number, bearing: Bearing): Seat {
  const others = chains.membersAt[node].filter((other) => other !== member);
  return {
    ...contactOf(member, chains, node, bearing),
    width: fromUnit(bearing.width ?? Infinity, 'mm'),
    onTop: false,
    loadedAbove: others.some((other) => !inLine(member, other, node) && !other.source.tensionOnly),
    note: bearing.level ? 'the vertical reaction' : 'the reaction across the grain',
    eitherWay: true,
    force({ structure, equilibrium }) {
      const [along, across] = memberPair(structure.frame, equilibrium.reactions, node, member);
      const { cos, sin } = tangentAtNode(member, node);
      return dot([along * cos - across * sin, along * sin + across * cos], faceOf(member, node, bearing.level));
    },
  };
}

/** A round post counts with the width that gives its area. */
const widthOf = (post: FrameMember, node: number): number =>
  sectionAt(post, endAt(post, node)).b * (post.build.section.shape === 'circle' ? Math.PI / 4 : 1);

function atJoint(member: FrameMember, chains: MemberChains, node: number, bearing: Bearing): Seat[] {
  const { beams, below, above } = beamsAndPosts(chains, node);
  if (!beams.includes(member)) return [];
  const whole = contactOf(member, chains, node, bearing);
  // Two beams that end on one post have half its length each.
  const butting = chains.continuation(member, node) ? undefined : beams.find((beam) => beam !== member);
  const face = faceOf(member, node, bearing.level);
  const seat = (posts: FrameMember[], onTop: boolean): Seat => ({
    ...whole,
    ...(butting && { contact: whole.contact / 2, outside: 0 }),
    width: bearing.width ? fromUnit(bearing.width, 'mm') : maxOf(posts, (post) => widthOf(post, node)),
    onTop,
    loadedAbove: above.length > 0,
    note: `from ${listed(posts.map(({ source }) => source.id))} ${onTop ? 'above' : 'below'}${butting ? `, shared with ${butting.source.id}` : ''}`,
    eitherWay: false,
    force(state) {
      const push = posts.reduce((sum, post) => sum + dot(forceOn(node, post, state), face), 0);
      if (onTop || !butting) return ((onTop ? -1 : 1) * push) / (butting ? 2 : 1);
      const [own, other] = [member, butting].map(
        (one) => -dot(forceOn(node, one, state), faceOf(one, node, bearing.level)),
      );
      return push > 0 ? Math.max(own, (push + own - other) / 2) : push;
    },
  });
  return [below, above].flatMap((posts) => (posts.length > 0 ? seat(posts, posts === above) : []));
}

/** The stated contacts at a member's two ends. */
export function seatsOf(member: FrameMember, chains: MemberChains, supports: Map<number, Bearing>): Seat[] {
  return [member.from, member.to].flatMap((node) => {
    const [support, joint] = [supports.get(node), chains.frame.model.nodes[node].bearing];
    return [
      ...(support ? [onSupport(member, chains, node, support)] : []),
      ...(joint ? atJoint(member, chains, node, joint) : []),
    ];
  });
}
