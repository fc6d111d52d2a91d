import type { Axis, SectionProperties } from '../../model';

/** A direction in the plane, by its angle from the global x axis. */
export type UnitVector = Pick<Axis, 'cos' | 'sin'>;

/** The shape of a member. A position x is measured along its axis from its start. */
export interface MemberGeometry {
  /** Along the axis. */
  readonly length: number;
  /** The straight line from the start to the end. */
  readonly chord: Axis;
  /** 1/r; 0 if straight, and positive where the bottom edge is the inner one. */
  readonly curvature: number;
  pointAt(x: number): { x: number; y: number };
  /** Towards the end. */
  tangentAt(x: number): UnitVector;
  /** The depth at x over the depth at the start. */
  depthRatioAt(x: number): number;
  sectionAt(x: number): SectionProperties;
  /** Positions that cut the member into parts of linear depth, which changes by no more than a ratio in each. */
  taperCuts(ratio: number): number[];
}

/** Of the angle from a to b, anticlockwise. */
export const cosBetween = (a: UnitVector, b: UnitVector): number => a.cos * b.cos + a.sin * b.sin;
export const sinBetween = (a: UnitVector, b: UnitVector): number => a.cos * b.sin - a.sin * b.cos;
