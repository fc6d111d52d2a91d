import type { Drawing } from '../drawing';
import type { Logo } from '../model';
import { splitSubscripts } from '../text';

export type Tone = 'muted' | 'pass' | 'fail' | 'warn';

export interface Span {
  text: string;
  subscript?: boolean;
  strong?: boolean;
  tone?: Tone;
}

/** A string is printed as it stands, so users' text is safe anywhere. */
export type Text = string | Span | readonly Text[];

export interface Column {
  header: Text;
  align?: 'right';
  /** Of the table's width. Give it for every column or for none. */
  share?: number;
}

export interface Heading {
  kind: 'heading';
  /** The first two levels are numbered and listed in the contents. */
  level: 1 | 2 | 3;
  text: Text;
  number?: string;
  /** At the right of the line. */
  aside?: Text;
}

export interface Table {
  kind: 'table';
  /** `facts` are labels with values and `steps` a calculation; neither shows its header. */
  style: 'ruled' | 'facts' | 'steps';
  columns: Column[];
  rows: Text[][];
  /** Whose table it is. Said again where it runs on to another page. */
  name?: Text;
  /** This many columns name a group in its first row only. A new page names it again. */
  groupColumns?: number;
}

export interface Figure {
  drawing: Drawing;
  caption: string;
  /** Points to a pixel, where it is not the usual. */
  scale?: number;
  number?: number;
}

export type Block =
  | Heading
  | Table
  | { kind: 'title'; text: string; above: string; logo?: Logo }
  /** One that `leads` stays on the page of what follows. */
  | { kind: 'paragraph'; text: Text; leads?: boolean; small?: boolean }
  | { kind: 'list'; items: Text[] }
  | { kind: 'callout'; tone: Exclude<Tone, 'muted'>; title: string; items: Text[] }
  /** Side by side. One that `floats` lets what follows fill a page that it does not fit on. */
  | { kind: 'figures'; figures: Figure[]; floats?: boolean }
  | { kind: 'signatures'; roles: string[] }
  | { kind: 'contents'; entries: Heading[] }
  /** With `unlessRoom`, only where all up to the next break would not fit on the page. */
  | { kind: 'page-break'; unlessRoom?: boolean };

/** What a report says, with nothing of how it is set. */
export interface ReportDocument {
  title: string;
  author: string;
  /** At the foot of every page. */
  imprint: string;
  blocks: Block[];
}

export function spansOf(text: Text): Span[] {
  if (typeof text === 'string') return [{ text }];
  return 'text' in text ? [text] : text.flatMap(spansOf);
}

export const plain = (text: Text): string =>
  spansOf(text)
    .map((span) => span.text)
    .join('');

/** Text of our own in which `_` starts a subscript. */
export const formula = (text: string): Span[] => splitSubscripts(text);
export const strong = (text: Text): Span[] => spansOf(text).map((span) => ({ ...span, strong: true }));
export const toned = (tone: Tone, text: Text): Span[] => spansOf(text).map((span) => ({ ...span, tone }));
export const muted = (text: Text): Span[] => toned('muted', text);

export const heading = (level: Heading['level'], text: Text, aside?: Text): Heading => ({
  kind: 'heading',
  level,
  text,
  aside,
});
export const paragraph = (text: Text): Block => ({ kind: 'paragraph', text });
export const lead = (text: Text): Block => ({ kind: 'paragraph', text, leads: true });

/** A column of numbers, with its unit under its name. */
export const numeric = (name: string, unit?: string): Column => ({
  header: [formula(name), unit ? muted(`\n${unit}`) : ''],
  align: 'right',
});

/** Nothing where there are no rows. Columns without any content are left out. */
export function table(
  columns: (string | Column)[],
  rows: Text[][],
  continued: Pick<Table, 'name' | 'groupColumns'> = {},
): Block[] {
  if (rows.length === 0) return [];
  const used = columns.map((_, index) => rows.some((row) => row[index] !== ''));
  const kept = <T>(cells: T[]): T[] => cells.filter((_, index) => used[index]);
  return [
    {
      kind: 'table',
      style: 'ruled',
      columns: kept(columns).map((column) => (typeof column === 'string' ? { header: column } : column)),
      rows: rows.map(kept),
      ...continued,
    },
  ];
}

/** The name in the first row only. */
export const grouped = (name: Text, rows: Text[][]): Text[][] =>
  rows.map((row, index) => [index === 0 ? strong(name) : '', ...row]);

export function facts(rows: [label: Text, value: Text][], labelShare = 0.22): Table {
  const columns = [labelShare, 1 - labelShare].map((share) => ({ header: '', share }));
  return { kind: 'table', style: 'facts', columns, rows: rows.map(([label, value]) => [muted(label), value]) };
}

const MOST_SUBHEADINGS_LISTED = 40;

/** Numbers the headings and figures, and fills in the contents. */
export function numbered(blocks: readonly Block[]): Block[] {
  let [chapter, section, figure] = [0, 0, 0];
  const done = blocks.map((block): Block => {
    if (block.kind === 'figures') {
      return { ...block, figures: block.figures.map((one) => ({ ...one, number: ++figure })) };
    }
    if (block.kind !== 'heading' || block.level === 3) return block;
    [chapter, section] = block.level === 1 ? [chapter + 1, 0] : [chapter, section + 1];
    return { ...block, number: block.level === 1 ? `${chapter}` : `${chapter}.${section}` };
  });
  const headings = done.filter((block): block is Heading => block.kind === 'heading' && block.level < 3);
  const entries = headings.filter(
    ({ level, number = '' }) => level === 1 || Number(number.split('.')[1]) <= MOST_SUBHEADINGS_LISTED,
  );
  return done.map((block) => (block.kind === 'contents' ? { ...block, entries } : block));
}

export const captionOf = ({ number, caption }: Figure): Text => [strong(`Figure ${number}. `), caption];
