import { EDGES, fromUnit, isSteel, restraintPositions, type Edge, type SectionProperties } from '../../../model';
import { cosOfTurn, sectionAt, sinOfTurn, springAt, type FrameMember, type MemberChains } from '../../frame';
import { combined, type Freedoms, type Sum } from './unknowns';

/** Whether bending alone can buckle it sideways. A round or square section has no weak axis. */
export const hasWeakAxis = ({ Iy, Iz }: SectionProperties): boolean => Iz < 0.999 * Iy;

/** A tie that is loaded across its length is a beam as well, and can tip over like one. */
const bendsAsBeam = ({ isLoadedTie, build }: FrameMember): boolean =>
  isLoadedTie && build.material.family !== 'elastic' && (Boolean(build.taper) || hasWeakAxis(build.properties));

/** A rod, or a section whose weak axis is not known, has no stiffness sideways but what its axial force gives it. */
export const isString = (member: FrameMember): boolean =>
  member.build.section.shape === 'general' || (Boolean(member.source.tensionOnly) && !bendsAsBeam(member));

export const isContinuous = ({ source }: FrameMember, edge: Edge): boolean =>
  source.restraints?.[edge] === 'continuous';

export const isHeldThroughout = (member: FrameMember): boolean => EDGES.every((edge) => isContinuous(member, edge));

/**
 * A short straight piece of a curve. A rigid deck on flat facets would act as a folded plate, which a deck on the curve does not,
 * so it holds such a piece at its nodes alone.
 */
export function isFacet(member: FrameMember, { membersAt }: MemberChains): boolean {
  const isSlightKink = (other: FrameMember, node: number): boolean => {
    const turn = Math.abs(sinOfTurn(member, other, node));
    const onwards = cosOfTurn(member, other, node) > 0;
    const bothStraight = member.geometry.curvature === 0 && other.geometry.curvature === 0;
    return (
      bothStraight && onwards && turn > 5e-4 && turn < 0.5 && springAt(member, node) > 0 && springAt(other, node) > 0
    );
  };
  const isKinked = (node: number): boolean => membersAt[node].some((other) => isSlightKink(other, node));
  return member.length < 6 * member.build.properties.h && [member.from, member.to].some(isKinked);
}

/** Restraints closer than this, in m, stand at one place. */
export const reachOf = ({ length }: FrameMember): number => Math.min(0.02, length / 10);

export const restraintsOn = (member: FrameMember, edge: Edge): number[] =>
  restraintPositions(member.source.restraints?.[edge], member.length);

/** That of each restraint on an edge: Infinity if rigid. */
export function restraintStiffness({ source }: FrameMember, edge: Edge): number {
  const restraint = source.restraints?.[edge];
  return (typeof restraint === 'object' && restraint.stiffness) || Infinity;
}

/** The given distance from a steel member's axis to its restraints. For timber the offsets belong to Hassan's formula. */
export function restraintOffset({ source, build }: FrameMember): number | undefined {
  const offset = source.restraints?.offsets?.z;
  return offset !== undefined && isSteel(build.material) ? fromUnit(offset, 'mm') : undefined;
}

/** How far an edge's restraints are above the axis. */
export const heightOf = (member: FrameMember, edge: Edge, x: number): number =>
  (restraintOffset(member) ?? sectionAt(member, x).h / 2) * (edge === 'top' ? 1 : -1);

export const edgeMotion = (member: FrameMember, edge: Edge, x: number, { v, twist }: Freedoms): Sum =>
  combined([v, 1], [twist, heightOf(member, edge, x)]);

/** A sprung restraint. */
export interface Spring {
  member: FrameMember;
  motion: Sum;
  stiffness: number;
}
