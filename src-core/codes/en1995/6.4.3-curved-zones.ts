import { cosOfTurn, inLine, sectionAt, springAt, type FrameMember, type MemberChains } from '../../analysis/frame';
import { isTimber } from '../../model';

/** The apex zone of a curved beam, EN 1995-1-1, 6.4.3: its curved part. */
export interface CurvedZone {
  /** Every curved member of the beam. */
  members: FrameMember[];
  volume: number;
  /** With the beam's straight parts. */
  beamVolume: number;
}

/** Beside a curve, a smaller turn may be a slip of the drawing. Counting it in makes V larger, which is safe. */
const SLIGHT_TURN = Math.cos(Math.PI / 6);

const isCurved = ({ geometry }: FrameMember): boolean => geometry.curvature !== 0;

export const volumeOf = (members: readonly FrameMember[]): number =>
  members.reduce(
    (sum, one) => sum + (one.length * (sectionAt(one, one.length / 4).A + sectionAt(one, (3 * one.length) / 4).A)) / 2,
    0,
  );

/** All that carries a member's moment onwards, past any support, post or hanger. A hinge or a corner ends it. */
function beamOf(first: FrameMember, { membersAt }: MemberChains): FrameMember[] {
  const beam = new Set([first]);
  for (const member of beam) {
    for (const node of [member.from, member.to].filter((end) => springAt(member, end) > 0)) {
      const goesOn = (other: FrameMember): boolean =>
        isCurved(member) || isCurved(other)
          ? cosOfTurn(member, other, node) > SLIGHT_TURN
          : inLine(member, other, node);
      for (const other of membersAt[node])
        if (springAt(other, node) > 0 && isTimber(other.build.material) && goesOn(other)) beam.add(other);
    }
  }
  return [...beam];
}

const zones = new WeakMap<FrameMember, CurvedZone>();

/** The zone that a curved member lies in. It is the same however many arcs the curve is drawn as. */
export function curvedZoneOf(member: FrameMember, chains: MemberChains): CurvedZone {
  const known = zones.get(member);
  if (known) return known;
  const beam = beamOf(member, chains);
  const members = beam.filter(isCurved);
  const zone = { members, volume: volumeOf(members), beamVolume: volumeOf(beam) };
  for (const one of members) zones.set(one, zone);
  return zone;
}
