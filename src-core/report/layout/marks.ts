import type { Drawing } from '../../drawing';
import type { Heading } from '../document';

/** Something put on a page, in points from its top left corner. Text stands on its baseline. */
export type Mark = { x: number; y: number } & (
  | { kind: 'text'; text: string; size: number; strong: boolean; colour: string }
  | { kind: 'box'; width: number; height: number; colour: string }
  | { kind: 'figure'; drawing: Drawing; caption: string; scale: number }
  | { kind: 'image'; width: number; height: number; url: string }
  /** Leads to the heading of that number. */
  | { kind: 'link'; width: number; height: number; target: string }
);

export type TextMark = Extract<Mark, { kind: 'text' }>;

export interface Page {
  marks: Mark[];
  headings: { heading: Heading; y: number }[];
}

/** A strip of the text's width that no page break may cut. */
export interface Slice {
  height: number;
  marks: Mark[];
  /** Dropped at the top of a page. */
  spaceAbove?: number;
  keepWithNext?: boolean;
  /** Where it does not fit, it waits for the top of the next page. */
  floats?: boolean;
  startsPage?: 'always' | 'unless-room';
  /** Set in place of this slice where it is the first of a page: with its table's name and header. */
  atTop?: () => Slice[];
  heading?: Heading;
}

/** The width of a text at a size of one point. */
export type Measure = (text: string, strong: boolean) => number;

export const moved = (marks: readonly Mark[], dx: number, dy: number): Mark[] =>
  marks.map((mark) => ({ ...mark, x: mark.x + dx, y: mark.y + dy }));

export function box(x: number, y: number, width: number, height: number, colour: string): Mark {
  return { kind: 'box', x, y, width, height, colour };
}

/** Leaves no lone line at either side of a page break, and a run of up to `whole` slices unbroken. */
export function heldTogether(slices: Slice[], spaceAbove: number, whole = 3): Slice[] {
  return slices.map((slice, index) => ({
    ...slice,
    ...(index === 0 && { spaceAbove }),
    keepWithNext:
      slice.keepWithNext ||
      (index < slices.length - 1 && (slices.length <= whole || index === 0 || index === slices.length - 2)),
  }));
}
