import type { DesignMember } from './design-member';
import type { LoadedMember, SectionForces } from './loaded-member';
import type { Term } from './terms';
import type { WrittenSteps } from './written-steps';

/** Why a check that is needed cannot be made. */
export interface Obstacle {
  reason: string;
}

/** A utilisation, or undefined where the check does not apply at that point. */
export type Outcome = number | undefined | Obstacle;

export interface Heading {
  id: string;
  title: string;
  clause: string;
  beyondCode?: boolean;
  /** It warns, but fails nothing. */
  advisory?: true;
  /** For a check out of the plane: by a formula for the member, or from the whole frame. */
  sideways?: 'formula' | 'frame';
}

/** One check: a pure function of the forces at a point. */
export interface Rule extends Heading {
  /** Why it applies nowhere on a member. */
  idle(design: DesignMember): string;
  /** The terms that `values` also holds as `kc` and `length`. */
  aliases?: { kc?: Term; length?: Term };
  /**
   * It never falls as |N| of either sign, |V| or |M| grows, and within a zone it depends on nothing else. The search
   * then skips a combination in which even the largest forces together stay below what is known.
   */
  growsWithForces?: true;
  /** It is tried at the member's fixed places alone, not at peaks between them. */
  local?: boolean;
  /** It depends on the sign of M, on each edge's own gaps, and on the loads in them. */
  byEdge?: boolean;
  /** It depends on the in-plane buckling length. */
  byInPlaneLength?: boolean;
  /** For a costly rule, a quicker proof that it stays at or below a value all along a member. */
  staysBelow?(loaded: LoadedMember, value: number): boolean;
  utilisation(point: SectionForces, s: WrittenSteps): Outcome;
}

export const NO_COMPRESSION = 'The member is never in compression.';
export const NO_BENDING = 'The member is never in bending.';
export const NO_TORQUE = 'The member carries no torque.';
