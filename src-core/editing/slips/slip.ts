import type { Point } from '../edit';

/** These are also the codes of the warnings. */
export const SLIP_KINDS = ['sizes-in-metres', 'upward-load', 'overlapping-members', 'unjoined'] as const;

/** What `fixSlip` will do. It is plain data, since it crosses between threads. */
type Fix =
  | { action: 'remove-overlap'; members: string[] }
  | { action: 'merge'; nodes: string[] }
  | { action: 'join'; node: string; member: string; at: Point }
  | { action: 'turn-down'; loadCase: string }
  | { action: 'convert'; section: string; sizes: Record<string, number> };

/** Something that can be calculated, but is unlikely to be what the engineer meant. */
export interface Slip {
  kind: (typeof SLIP_KINDS)[number];
  message: string;
  /** For a button. */
  fixLabel: string;
  fix: Fix;
  /** Where the drawing marks it, if it has one place. */
  at?: Point;
}
