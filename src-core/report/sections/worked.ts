import type { State } from '../../analysis/solve';
import { excessAllowed } from '../../codes/en1995';
import { symbolOf, type Step } from '../../design';
import { AnalysisError, depthAt, describeCombination, isTapered, toUnit, type Combination } from '../../model';
import { fixed, formatUtilisation, significant, trimmed, withUnit } from '../../text';
import { formula, heading, muted, plain, strong, type Block, type Text } from '../document';
import { againstLimit, checkTitle, positionText, statusText } from '../wording';
import type { ChosenCheck } from './chosen-checks';
import { stepsTable } from './steps';
import type { Subject } from './subject';

export const FORCE_UNITS = { N: 'kN', V: 'kN', M: 'kNm' } as const;
export const FORCES = ['N', 'V', 'M'] as const;

/** A longer sum is more than a reader would add up. */
const MOST_TERMS = 6;

function caseStates({ study }: Subject, combination: Combination): [string, number, State][] {
  const { factors, loaded, loadedParts } = combination;
  const solutions = study.fire.solutionsOf(combination);
  const acting = Object.entries(factors).filter(([, factor]) => factor !== 0);
  const stateOf = (id: string): State =>
    loaded && Object.hasOwn(loaded, id)
      ? solutions.firstOrder({ id, limitState: 'characteristic', factors: { [id]: 1 }, loaded, loadedParts })
      : solutions.loadCase(id);
  try {
    return acting.length > MOST_TERMS ? [] : acting.map(([id, factor]) => [id, factor, stateOf(id)]);
  } catch (error) {
    if (!(error instanceof AnalysisError)) throw error;
    return [];
  }
}

interface Share {
  id: string;
  factor: number;
  value: number;
}

const totalOf = (shares: readonly Share[]): number =>
  shares.reduce((sum, { factor, value }) => sum + factor * value, 0);

function sumRow(symbol: string, shares: readonly Share[], unit: string, remark: Text = ''): Text[] {
  const terms = shares.map(({ id, factor, value }, i): Text => {
    const figure = Math.abs(value) < 1e-6 ? '0' : significant(value);
    return [i > 0 ? ' + ' : '', `${significant(factor)}\u00a0·\u00a0(${figure})`, { text: id, subscript: true }];
  });
  return [
    formula(symbol),
    ['=\u00a0', terms, ' =\u00a0', strong(withUnit(significant(totalOf(shares)), unit)), remark],
    '',
  ];
}

/** Each force of a check as the sum of its load cases. Where the check has other forces, as in second order, it says so. */
function forceSums(
  subject: Subject,
  { member, check: { values, x } }: ChosenCheck,
  combination: Combination,
): Text[][] {
  const used = FORCES.filter((name) => values[name] > 0);
  if (x === null || used.length === 0) return [];
  const { index } = subject.frameMember(member);
  const states = caseStates(subject, combination);
  if (states.length === 0) return [];
  const firstOrder = subject.study.fire.solutionsOf(combination).firstOrder(combination).diagram(index);
  return used.flatMap((name) => {
    const sums = ([1, -1] as const).map((side) => {
      const terms = states.map(([id, factor, state]) => ({
        id,
        factor,
        value: state.diagram(index).at(name, x, side),
      }));
      return { side, terms, total: totalOf(terms) };
    });
    const miss = ({ total }: (typeof sums)[number]): number => Math.abs(Math.abs(total) / values[name] - 1);
    const [sum] = sums.sort((a, b) => miss(a) - miss(b));
    // With slack rods the cases do not add up to the combination.
    if (Math.abs(sum.total - firstOrder.at(name, x, sum.side)) > 1e-6 * values[name]) return [];
    const ratio = significant(values[name] / Math.abs(sum.total), 3);
    const other = ` \u00a0\u00a0\u00a0in first order with mean stiffness${Math.abs(sum.total) > 0.1 * values[name] ? `; the check has ${ratio} times that` : ''}`;
    return [sumRow(name, sum.terms, FORCE_UNITS[name], miss(sum) > 1e-6 ? muted(other) : '')];
  });
}

/** An instantaneous deflection as the sum of its load cases, where they add up to it. */
function deflectionSum(
  subject: Subject,
  { member, check: { id, values } }: ChosenCheck,
  combination: Combination,
): Text[][] {
  const term = (['wInst', 'sway'] as const).find((one) => one in values);
  if (!term) return [];
  const terms = caseStates(subject, combination).map(([name, factor, state]) => {
    const share = subject.study.deflectionShare(subject.frameMember(member), id, state);
    return { id: name, factor, value: toUnit(share ?? NaN, 'mm') };
  });
  return Math.abs(totalOf(terms) - values[term]) < 1e-6 * values[term] ? [sumRow(symbolOf(term), terms, 'mm')] : [];
}

function placeText(subject: Subject, { member, check: { x } }: ChosenCheck, withSection: boolean): string {
  if (x === null) return '';
  const { build, length, source } = subject.frameMember(member);
  const { section } = build;
  const size =
    withSection && 'b' in section && isTapered(section)
      ? `, section ${trimmed(section.b)}\u00a0×\u00a0${trimmed(depthAt(section, x / length), 1)}\u00a0mm`
      : '';
  const node = fixed(x, 2) === fixed(length, 2) ? source.to : fixed(x, 2) === fixed(0, 2) ? source.from : '';
  return ` ${member} at ${positionText(x)}${node ? ` (node ${node})` : ''}${size}.`;
}

/** Leaves out what an earlier check at the same place has worked out, but for the results that are used again. */
function withoutRepeats(steps: readonly Step[], earlier: readonly Step[]): Step[] {
  const isRepeat = (step: Step): boolean =>
    step !== steps.at(-1) &&
    earlier.some(
      ({ symbol, value, formula }) => symbol === step.symbol && value === step.value && formula === step.formula,
    );
  const used = new Set(steps.flatMap((step) => (isRepeat(step) ? [] : (step.formula?.split(/[\s()²³√]+/) ?? []))));
  const isUsed = ({ symbol }: Step): boolean => used.has(symbol) || /[\s²]/.test(symbol);
  return steps.flatMap((step) => {
    if (!isRepeat(step)) return step;
    const { symbol, value, unit, formula } = step;
    return isUsed(step) ? { symbol, value, unit, ...(formula && { note: 'above' }) } : [];
  });
}

interface Setting {
  /** It is another method, which never governs. */
  comparison?: boolean;
  /** The checks written just before it, whose working need not be repeated. */
  after?: readonly ChosenCheck[];
}

/** A check written out: its combination, its place, the forces there, and its steps. */
export function worked(subject: Subject, chosen: ChosenCheck, { comparison, after = [] }: Setting = {}): Block[] {
  const { member, check, role } = chosen;
  const { utilisation, clause, beyondCode, reason } = check;
  if (utilisation === null) return [];
  const source = `${clause}${beyondCode ? ', not a rule of EN 1995-1-1' : ''}${check.advisory ? ', advisory' : ''}.`;
  const combination = subject.combinations.get(subject.cite(check.combination));
  const under = combination ? ` ${combination.id} = ${describeCombination(combination)}.` : '';
  const place = placeText(subject, chosen, combination?.limitState === 'ultimate');
  const samePlace = after.filter(
    (one) => one.member === member && one.check.combination === check.combination && one.check.x === check.x,
  );
  const earlier = samePlace.flatMap((one) => one.check.steps);
  const sums = combination
    ? [...forceSums(subject, chosen, combination), ...deflectionSum(subject, chosen, combination)]
    : [];
  const fresh = sums.filter(
    ([name]) =>
      !samePlace.some(
        ({ check: { values, steps } }) =>
          (plain(name) in values && values[plain(name)] === check.values[plain(name)]) ||
          steps.some(({ symbol }) => plain(formula(symbol)) === plain(name)),
      ),
  );
  const excess = excessAllowed(check);
  const allowance = excess ? ` (${formatUtilisation(excess)} with a tenth allowed)` : '';
  const outcome = comparison ? muted('for comparison') : statusText(check.status);
  return [
    heading(
      3,
      [role ? `${role}: ` : '', checkTitle(check)],
      [strong(againstLimit(utilisation)), allowance, ' \u00a0', outcome],
    ),
    { kind: 'paragraph', text: `${source}${under}${place}${reason ? ` ${reason}` : ''}`, leads: true, small: true },
    ...stepsTable(withoutRepeats(check.steps, earlier), [`${member}: `, checkTitle(check)], fresh),
  ];
}
