import type { Plane, Vector } from './planes';
import type { Remarks } from './remarks';
import type { Book } from './sheets';

/** What every part of an import works with. */
export interface Reading {
  book: Book;
  plane: Plane;
  points: Map<string, Vector>;
  notes: Remarks;
  /** What changes the frame's forces, and so needs the user's consent. */
  losses: Remarks;
}
