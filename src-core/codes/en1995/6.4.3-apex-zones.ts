import {
  cosOfTurn,
  endAt,
  leaves,
  opposite,
  riseFrom,
  runFrom,
  sinOfTurn,
  springAt,
  tangentAtNode,
  type FrameMember,
  type MemberChains,
} from '../../analysis/frame';
import type { Edge } from '../../model';
import { volumeOf } from './6.4.3-curved-zones';

/** A place where a beam's depth peaks, EN 1995-1-1, 6.4.3. */
export interface Apex {
  x: number;
  /** Half the change of slope; negative where the edge turns inwards. */
  tan: number;
  /** The member's own edges whose compression pulls the apex apart. */
  edges: Edge[];
  beamVolume: number;
  /** Whether the other edge is kinked too. */
  pitched: boolean;
}

/** A kink of up to 2° in the soffit comes from rounded coordinates. */
const STRAIGHT_SOFFIT = 0.035;

export const sawnEdge = ({ source }: FrameMember): Edge => source.sawnEdge ?? 'top';

/** dh/dx in the first or the second half. */
function depthSlope(member: FrameMember, second: boolean): number {
  const half = member.length / 2;
  const growth =
    member.geometry.depthRatioAt(second ? 2 * half : half) - member.geometry.depthRatioAt(second ? half : 0);
  return (growth * member.build.properties.h) / half;
}

/** tan α of the sawn edge. */
export const taperSlope = (member: FrameMember): number => Math.abs(depthSlope(member, false));

/** How fast the depth grows towards a node. */
const deepening = (member: FrameMember, node: number): number =>
  -leaves(member, node) * depthSlope(member, node === member.to);

function chainVolume(members: readonly FrameMember[], chains: MemberChains): number {
  const parts = [...new Set(members.map(({ index }) => chains.of(index).chain))].flatMap((chain) => chain.parts);
  return volumeOf(parts.map(({ member }) => member));
}

/** The angle by which the other turns away from the member's direction, towards the member's bottom edge. */
function kink(member: FrameMember, other: FrameMember, node: number): number {
  return Math.atan2(leaves(member, node) * sinOfTurn(member, other, node), cosOfTurn(member, other, node));
}

interface Meeting {
  other: FrameMember;
  /** The change of the depth's slope. */
  peak: number;
  angle: number;
  kind: 'straight soffit' | 'pitched' | 'knee';
}

/** The member that goes on most nearly straight from a rigid end, if the depth peaks between the two. */
function meetingAt(member: FrameMember, node: number, { membersAt }: MemberChains): Meeting | undefined {
  if (springAt(member, node) !== Infinity || !membersAt[node].some(({ build }) => build.taper)) return undefined;
  const [other] = membersAt[node]
    .filter((one) => one !== member && springAt(one, node) === Infinity)
    .sort((a, b) => Math.abs(kink(member, a, node)) - Math.abs(kink(member, b, node)));
  const peak = other ? deepening(member, node) + deepening(other, node) : 0;
  if (peak < 1e-3) return undefined;
  // At a joint, a member that is not tapered is a piece of its own, such as an overhang.
  const bothDeepen = deepening(member, node) > 0 && deepening(other, node) > 0;
  if (!bothDeepen && membersAt[node].length > 2) return undefined;
  const angle = kink(member, other, node);
  // Drawn on its true centre line, a beam with a straight soffit turns by half the change of slope.
  if (Math.abs(angle) <= peak / 2 + STRAIGHT_SOFFIT) return { other, peak, angle, kind: 'straight soffit' };
  const falls = (one: FrameMember): boolean => riseFrom(one, node) < 0 && Math.abs(runFrom(one, node)) > 0.5;
  const ridge = falls(member) && falls(other) && Math.abs(angle) < Math.PI / 2;
  return { other, peak, angle, kind: ridge ? 'pitched' : 'knee' };
}

/** Whether a support or a column presses the beam together at a node, as under a haunch. */
function isPropped(node: number, { frame, membersAt }: MemberChains): boolean {
  return (
    frame.ground[3 * node + 1] > 0 ||
    membersAt[node].some((one) => !one.source.tensionOnly && riseFrom(one, node) < -0.866)
  );
}

function apexAt(member: FrameMember, node: number, chains: MemberChains): Apex[] {
  const meeting = meetingAt(member, node, chains);
  if (!meeting || meeting.kind === 'knee') return [];
  const { other, peak, angle } = meeting;
  const sawn = [member, other]
    .filter((one) => deepening(one, node) > 0)
    .map((one) =>
      one === member || leaves(one, node) !== leaves(member, node) ? sawnEdge(one) : opposite(sawnEdge(one)),
    );
  const outer: Edge[] = Math.abs(angle) > peak / 4 ? [angle > 0 ? 'top' : 'bottom'] : [];
  const { cos } = tangentAtNode(member, node);
  const underside = cos > 0 ? 'bottom' : 'top';
  const propped = Math.abs(cos) > 0.5 && isPropped(node, chains);
  const pitched = meeting.kind === 'pitched';
  return [
    {
      x: endAt(member, node),
      tan: pitched ? Math.tan(Math.abs(angle) / 2 + peak / 4) : peak / 2,
      edges: [...sawn, ...outer].filter((edge) => !propped || edge !== underside),
      beamVolume: chainVolume([member, other], chains),
      pitched,
    },
  ];
}

/** The middle of a double-tapered member, and each end where tapered members meet rigidly at their deep ends. */
export function apexesOf(member: FrameMember, chains: MemberChains): Apex[] {
  const atEnds = [member.from, member.to].flatMap((node) => apexAt(member, node, chains));
  if (member.build.taper?.length !== 3) return atEnds;
  const [x, tan, beamVolume] = [member.length / 2, depthSlope(member, false), chainVolume([member], chains)];
  return [{ x, tan, edges: [sawnEdge(member)], beamVolume, pitched: false }, ...atEnds];
}

/** The nodes where tapered members meet at their deep ends as a frame's knee, which is no apex. */
export function taperedKnees(chains: MemberChains): number[] {
  const isKnee = (node: number): boolean => {
    const kinds = chains.membersAt[node].map((member) => meetingAt(member, node, chains)?.kind);
    return kinds.includes('knee') && !kinds.includes('straight soffit');
  };
  return [...chains.membersAt.keys()].filter(isKnee);
}
