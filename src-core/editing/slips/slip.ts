import type { Point } from '../edit';

/** These are also the codes of the warnings. */
export const SLIP_KINDS = [
  'sizes-in-metres',
  'upward-load',
  'overlapping-members',
  'unjoined',
  'stale-buckling-length',
] as const;

/** What `fixSlip` will do. It is plain data, since it crosses between threads. */
type Fix =
  | { action: 'remove-overlap'; members: string[] }
  | { action: 'merge'; nodes: string[] }
  | { action: 'join'; node: string; member: string; at: Point }
  | { action: 'turn-down'; loadCase: string }
  | { action: 'settle-lengths'; member: string; keep: boolean }
  | { action: 'convert'; section: string; sizes: Record<string, number> };

/** Something that can be calculated, but is unlikely to be what the engineer meant. */
export interface Slip {
  kind: (typeof SLIP_KINDS)[number];
  message: string;
  /** For a button. */
  fixLabel: string;
  fix: Fix;
  /** A second answer, where the engineer may have meant it. */
  otherwise?: Pick<Slip, 'fixLabel' | 'fix'>;
  /** Where the drawing marks it, if it has one place. */
  at?: Point;
}
