import { toUnit } from '../model';
import { significant, withUnit } from '../text';
import type { Step } from './results';
import { TERMS, type Term } from './terms';

/** A formula's text and the terms in it, which are written `{term}`. */
const parsed = new Map<string, { pieces: string[]; symbolic: string }>();

function parse(formula: string): { pieces: string[]; symbolic: string } {
  let known = parsed.get(formula);
  if (!known) {
    const pieces = formula.split(/[{}]/);
    const symbolic = pieces.map((piece, i) => (i % 2 ? TERMS[piece as Term][0] : piece)).join('');
    parsed.set(formula, (known = { pieces, symbolic }));
  }
  return known;
}

/**
 * A check's hand calculation. A rule runs thousands of times on `WrittenSteps.none`, which keeps nothing, and once more
 * on real steps where it governs. So each formula is written once.
 */
export class WrittenSteps {
  static readonly none = new WrittenSteps('nothing');
  readonly active: boolean;
  readonly values: Record<string, number> = {};
  readonly steps: Step[] = [];
  readonly doubts = new Set<string>();
  private readonly printed = new Map<string, string>();

  constructor(private readonly keeps: 'nothing' | 'values' | 'steps' = 'steps') {
    this.active = keeps !== 'nothing';
  }

  /** Notes a figure, in kN and m, and returns it. A term is written only the first time. */
  put(term: Term, value: number, formula?: string, clause?: string): number {
    if (this.active) this.write(term, value, formula, clause);
    return value;
  }

  /** The same for a figure that is not worked out here, with where it comes from. */
  given(term: Term, value: number, note: string, clause?: string): number {
    if (this.active) this.write(term, value, undefined, clause, note);
    return value;
  }

  /** A figure for programs, which is no step. */
  record(name: string, value: number): void {
    if (this.active) this.values[name] = value;
  }

  /** Gives a term that was written a second name in `values`. */
  alias(name: string, term: Term): void {
    if (term in this.values) this.values[name] = this.values[term];
  }

  /** Says, in a sentence, that a value or a rule in use is not confirmed in a source. */
  unconfirmed(sentence: string): void {
    if (this.active) this.doubts.add(sentence);
  }

  /** Adds a remark to the last step. */
  note(note: string): void {
    if (this.steps.length > 0) this.steps[this.steps.length - 1].note = note;
  }

  private write(term: Term, inside: number, formula?: string, clause?: string, note?: string): void {
    if (term in this.values || !Number.isFinite(inside)) return;
    const [symbol, unit] = TERMS[term];
    const value = (this.values[term] = toUnit(inside, unit) + 0);
    if (this.keeps !== 'steps') return;
    const step: Step = { symbol, value, unit };
    if (formula) {
      const { pieces, symbolic } = parse(formula);
      step.formula = symbolic;
      if (pieces.length > 1)
        step.numbers = pieces.map((piece, i) => (i % 2 ? this.number(piece as Term, pieces[i + 1]) : piece)).join('');
    }
    if (clause) step.clause = clause;
    if (note) step.note = note;
    this.steps.push(step);
  }

  private number(term: Term, after: string): string {
    const [symbol, unit] = TERMS[term];
    if (!(term in this.values)) return symbol;
    let text = this.printed.get(term);
    if (!text) this.printed.set(term, (text = withUnit(significant(this.values[term]), unit)));
    return this.values[term] < 0 || (unit !== '' && /^[²³]/.test(after)) ? `(${text})` : text;
  }
}
