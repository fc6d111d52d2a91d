import type { FrameMember } from '../../analysis/frame';
import { restraintPositions } from '../../model/geometry';
import type { Edge } from '../../model/types';
import { sectionAt } from '../runs';
import { combined, type Freedoms, type Sum } from './unknowns';

export const EDGES = ['top', 'bottom'] as const;

/** A rod, or a section whose weak axis is not known, has no stiffness sideways but what its axial force gives it. */
export const isString = ({ source, build }: FrameMember): boolean =>
  Boolean(source.tensionOnly) || build.section.shape === 'general';

export const isContinuous = ({ source }: FrameMember, edge: Edge): boolean =>
  source.restraints?.[edge] === 'continuous';

/** Restraints closer than this, in m, stand at one place. */
export const reachOf = ({ length }: FrameMember): number => Math.min(0.02, length / 10);

export const restraintsOn = (member: FrameMember, edge: Edge): number[] =>
  restraintPositions(member.source.restraints?.[edge], member.length);

/** That of each restraint on an edge: Infinity if rigid. */
export function restraintStiffness({ source }: FrameMember, edge: Edge): number {
  const restraint = source.restraints?.[edge];
  return (typeof restraint === 'object' && restraint.stiffness) || Infinity;
}

/** How far an edge is above the axis. */
export const heightOf = (member: FrameMember, edge: Edge, x: number): number =>
  sectionAt(member, x).h / (edge === 'top' ? 2 : -2);

export const edgeMotion = (member: FrameMember, edge: Edge, x: number, { v, twist }: Freedoms): Sum =>
  combined([v, 1], [twist, heightOf(member, edge, x)]);

/** The slope of that motion. */
export function edgeSlope(member: FrameMember, edge: Edge, x: number, { slope, twist, warp }: Freedoms): Sum {
  const [before, after] = [Math.max(0, x - 1e-4), Math.min(member.length, x + 1e-4)];
  const taper = (heightOf(member, edge, after) - heightOf(member, edge, before)) / (after - before);
  return combined([slope, 1], [warp, heightOf(member, edge, x)], [twist, taper]);
}

/** A sprung restraint. */
export interface Spring {
  member: FrameMember;
  motion: Sum;
  stiffness: number;
}
