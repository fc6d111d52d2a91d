import { EDGES, type Edge, type LateralHold } from '../../../model';
import { distinctSorted } from '../../../numerics';
import { hasCurve, type FrameMember, type Layout, type Struts } from '../../frame';
import { isContinuous, isHeldThroughout, isString, reachOf, restraintsOn } from './edges';

/** The fewest elements in a chain, and between two restraints. */
interface Fineness {
  chain: number;
  gap: number;
  /** Holds closer than this share of the depth count as one. */
  close: number;
}

/** The frame or a part of it, with its nodes held in a given way. */
export interface LateralScope {
  struts: Struts;
  layout: Layout;
  members: readonly FrameMember[];
  holdAt(node: number): LateralHold;
  fineness: Fineness;
}

/**
 * Where an edge's restraints stand in the model. Two rigid holds close together would clamp the member, as no real
 * purlin does, so one that stands just beside another or beside a held node counts as that one.
 */
export function placedRestraints(
  member: FrameMember,
  edge: Edge,
  { struts, holdAt, fineness }: LateralScope,
): number[] {
  const closeOn = (one: FrameMember): number =>
    Math.max(reachOf(one), Math.min(fineness.close * one.build.properties.h, 0.45 * one.length));
  const fromNode = (one: FrameMember, node: number, x: number): number => (one.from === node ? x : one.length - x);
  const isHeld = (node: number): boolean =>
    holdAt(node) !== 'free' ||
    struts.chains.membersAt[node].some(
      (other) =>
        other !== member &&
        EDGES.some(
          (side) =>
            isContinuous(other, side) ||
            restraintsOn(other, side).some((x) => fromNode(other, node, x) <= closeOn(other)),
        ),
    );
  const placed = restraintsOn(member, edge).map((x) => {
    const node = x < member.length / 2 ? member.from : member.to;
    const away = fromNode(member, node, x);
    const atNode = away <= reachOf(member) || (away <= closeOn(member) && isHeld(node));
    return atNode ? fromNode(member, node, 0) : x;
  });
  const atEnd = placed.includes(member.length);
  const inner = placed.filter((x) => !atEnd || member.length - x > closeOn(member));
  return [...distinctSorted(inner, closeOn(member)), ...(atEnd ? [member.length] : [])];
}

/** A clamp keeps the section from warping over about its depth, which a long element would spread too far. */
function nearClamps(member: FrameMember, { holdAt }: LateralScope, within: number): number[] {
  const steps = [1, 4].map((depths) => depths * member.build.properties.h).filter((x) => x < 0.9 * within);
  return [
    ...(holdAt(member.from) === 'clamped' ? steps : []),
    ...(holdAt(member.to) === 'clamped' ? steps.map((x) => member.length - x) : []),
  ];
}

/** A held edge beds a curve like a ring, so that it buckles in half waves as short as π √(r h/2). */
function longestInCurve(member: FrameMember): number {
  const radius = 1 / Math.abs(member.geometry.curvature);
  return Math.min(radius / 4, Math.sqrt(radius * member.build.properties.h) / 2);
}

/** Element ends: at the restraints, at the loads' edges where there is room, and evenly between. */
export function stationsOf(member: FrameMember, scope: LateralScope): number[] {
  const { struts, layout, fineness } = scope;
  const { length, index, build } = member;
  if (isString(member) || isHeldThroughout(member)) return [0, length];
  const reach = reachOf(member);
  const restraints = distinctSorted(
    EDGES.flatMap((edge) => placedRestraints(member, edge, scope)),
    reach,
  );
  const held = [0, ...restraints.filter((x) => x > reach && x < length - reach), length];
  const { chain } = struts.chains.of(index);
  // A node that divides the chain may hold it too.
  const isDivided = chain.nodes.slice(1, -1).some((node) => struts.chains.holds[node].basis === 'stated');
  // One that turns a corner is several members in one.
  const inChain = fineness.chain * (hasCurve(chain.parts) ? 2 : 1);
  return [
    0,
    ...held.slice(1).flatMap((to, i) => {
      const span = to - held[i];
      const wanted = Math.max(restraints.length > 0 || isDivided ? fineness.gap : 1, (inChain * span) / chain.length);
      const size = Math.min(
        span / Math.min(wanted, Math.max(2, (4 * span) / build.properties.h)),
        longestInCurve(member),
      );
      const room = size / 3;
      const loads = distinctSorted(
        layout.cuts[index].filter((x) => x > held[i] + room && x < to - room),
        build.taper ? 2 * room : room,
      );
      const graded = nearClamps(member, scope, room).filter((x) => x > held[i] + reach && x < to - reach);
      const marks = [held[i], ...[...loads, ...graded].sort((a, b) => a - b), to];
      return marks.slice(1).flatMap((end, k) => {
        const count = Math.ceil((end - marks[k]) / size - 1e-6);
        return Array.from({ length: count }, (_, j) => end - ((count - 1 - j) * (end - marks[k])) / count);
      });
    }),
  ];
}
