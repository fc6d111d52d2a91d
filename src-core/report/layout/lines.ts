import { spansOf, type Span, type Text } from '../document';
import { INK } from '../style';
import type { Measure, TextMark } from './marks';

export interface Line {
  spans: Span[];
  width: number;
}

const SUBSCRIPT = { size: 0.76, drop: 0.2 };
const LEADING = 1.36;

/** Breaks text into lines and sets them, in one size. */
export class Typesetter {
  readonly lineHeight: number;
  /** Below the top of a line. */
  readonly baseline: number;

  constructor(
    private readonly measure: Measure,
    private readonly size: number,
  ) {
    this.lineHeight = size * LEADING;
    this.baseline = size * 1.03;
  }

  lines(text: Text, width = Infinity): Line[] {
    const lines: Line[] = [];
    let spans: Span[] = [];
    let used = 0;
    const endLine = (): void => {
      const joined = join(spans);
      lines.push({ spans: joined, width: this.widthOf(joined) });
      [spans, used] = [[], 0];
    };
    for (const word of wordsOf(text).flatMap((whole) => this.fitting(whole, width))) {
      if (word[0].text === '\n') {
        endLine();
        continue;
      }
      const blank = word[0].text === ' ';
      const needed = this.widthOf(word);
      if (!blank && spans.length > 0 && used + needed > width + 0.01) endLine();
      if (blank && spans.length === 0) continue;
      spans.push(...word);
      used += needed;
    }
    if (spans.length > 0 || lines.length === 0) endLine();
    return lines;
  }

  /** The width of the longest word, below which words must be broken. */
  narrowest(text: Text): number {
    return wordsOf(text).reduce((widest, word) => Math.max(widest, this.widthOf(word)), 0);
  }

  /** With the line's top at y. */
  set({ spans }: Line, left: number, y: number): TextMark[] {
    let x = left;
    return spans.map((span) => {
      const mark: TextMark = {
        kind: 'text',
        x,
        y: y + this.baseline + (span.subscript ? this.size * SUBSCRIPT.drop : 0),
        text: span.text,
        size: this.sizeOf(span),
        strong: span.strong ?? false,
        colour: INK[span.tone ?? 'text'],
      };
      x += this.widthOf([span]);
      return mark;
    });
  }

  /** One line, ended by an ellipsis where the text is too long. */
  clipped(text: Text, width: number): Line {
    const [first, ...rest] = this.lines(text, width - this.size);
    if (rest.length === 0) return first;
    const spans = [...first.spans, { ...first.spans.at(-1), text: '…' }];
    return { spans, width: this.widthOf(spans) };
  }

  private sizeOf(span: Span): number {
    return span.subscript ? this.size * SUBSCRIPT.size : this.size;
  }

  private widthOf(spans: readonly Span[]): number {
    return spans.reduce((sum, span) => sum + this.measure(span.text, span.strong ?? false) * this.sizeOf(span), 0);
  }

  /** A word wider than the line may break after any letter. */
  private fitting(word: Span[], width: number): Span[][] {
    if (this.widthOf(word) <= width + 0.01) return [word];
    return word.flatMap((span) => [...span.text].map((text) => [{ ...span, text }]));
  }
}

/** Words, single spaces and line ends. A word runs on through changes of style, as a symbol does into its subscript. */
function wordsOf(text: Text): Span[][] {
  const words: Span[][] = [];
  let open = false;
  for (const span of spansOf(text)) {
    for (const piece of span.text
      .replace(/\r\n?/g, '\n')
      .replace(/(?!\n)\p{Cc}/gu, ' ')
      .split(/([ \n])/)) {
      if (piece === '') continue;
      const gap = piece === ' ' || piece === '\n';
      if (open && !gap) words[words.length - 1].push({ ...span, text: piece });
      else words.push([{ ...span, text: piece }]);
      open = !gap;
    }
  }
  return words;
}

/** Joins neighbours of one style, and drops the spaces at the end. */
function join(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans.slice(0, spans.findLastIndex(({ text }) => text !== ' ') + 1)) {
    const last = joined.at(-1);
    const alike =
      last && !last.subscript === !span.subscript && !last.strong === !span.strong && last.tone === span.tone;
    if (alike) last.text += span.text;
    else joined.push({ ...span });
  }
  return joined;
}
