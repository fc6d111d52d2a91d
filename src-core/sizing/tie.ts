import type { FrameMember } from '../analysis/frame';

export type TieKind = 'mirror' | 'knee' | 'ridge' | 'continuous';

/** Two members that are to have one width, and one depth at some places. */
export interface Tie {
  kind: TieKind;
  members: [FrameMember, FrameMember];
  /** The joint, where they meet at one. */
  node?: string;
  /** Pairs of places, as fractions of the two lengths. */
  places: [number, number][];
}
