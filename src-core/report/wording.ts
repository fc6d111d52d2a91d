import {
  STATUS_LABELS,
  type CheckResult,
  type CheckStatus,
  type DesignResult,
  type HoldDemand,
  type MemberCheck,
  type OutOfPlaneFactors,
  type RestraintDemand,
  type Step,
  type Verdict,
} from '../design';
import { fixed, formatUtilisation, significant, withUnit } from '../text';
import { formula, strong, toned, type Text, type Tone } from './document';

// What the report and the app's views both say of a check.

export const STATUS_TONES: Record<CheckStatus | Verdict, Tone> = {
  pass: 'pass',
  fail: 'fail',
  warning: 'warn',
  incomplete: 'warn',
  'not-checked': 'warn',
  'not-applicable': 'muted',
};

const STATUS_SIGNS = { pass: '✓\u00a0', fail: '✗\u00a0', warn: '⚠\u00a0', muted: '' };

export function statusText(status: CheckStatus | Verdict): Text {
  const tone = STATUS_TONES[status];
  const label = toned(tone, STATUS_SIGNS[tone] + STATUS_LABELS[status]);
  return tone === 'fail' || tone === 'warn' ? strong(label) : label;
}

export function utilisationText(utilisation: number | null, status?: CheckStatus): Text {
  const figure = formatUtilisation(utilisation);
  const tone = status === 'warning' ? 'warn' : 'fail';
  return utilisation !== null && utilisation > 1 ? strong(toned(tone, figure)) : figure;
}

export const BEYOND_CODE = '†';
export const BEYOND_CODE_NOTE = `${BEYOND_CODE} Not a rule of EN 1995-1-1: the check follows the source named.`;

export const checkTitle = ({ title, beyondCode }: CheckResult): Text => [
  formula(title),
  beyondCode ? `\u00a0${BEYOND_CODE}` : '',
];

/**
 * All of a step after its symbol: `= N / A = 417.8 kN / 113400 mm² = 3.684 MPa`.
 * Where that takes more characters than `lineLength`, the numbers start a line of their own.
 */
export function stepText({ formula: rule, numbers, value, unit }: Step, lineLength = Infinity): Text {
  // A ratio just above 1 must not read as 1.
  const figure = significant(unit === '' && value > 1 ? Math.max(value, 1.001) : value);
  const result = withUnit(figure, unit);
  const parts = [rule, numbers].flatMap((part) => (part === undefined || part === result ? [] : `=\u00a0${part} `));
  const working = parts.join([...parts, result].join('').length > lineLength ? '\n' : '');
  return [formula(working), '=\u00a0', rule === undefined ? result : strong(result)];
}

export const positionText = (x: number): string => `x\u00a0=\u00a0${withUnit(fixed(x, 2), 'm')}`;

/** `1.11 > 1`, `0.97 ≤ 1`, or just `> 99`. */
export function againstLimit(utilisation: number): string {
  const figure = formatUtilisation(utilisation);
  return figure.startsWith('>') ? figure : `${figure} ${utilisation > 1 ? '>' : '≤'} 1`;
}

export const governingCheck = ({ checks, governing }: MemberCheck): CheckResult | undefined =>
  checks.find(({ id, utilisation }) => id === governing && utilisation !== null);

const RANKS: Record<CheckStatus, number> = { fail: 0, 'not-checked': 1, warning: 2, pass: 3, 'not-applicable': 4 };

/** What needs attention first. */
export const byConcern = (a: CheckResult, b: CheckResult): number =>
  RANKS[a.status] - RANKS[b.status] || (b.utilisation ?? 0) - (a.utilisation ?? 0);

/** Mirror images, which differ only by rounding, keep their order. */
export const byUtilisation = (a: { utilisation: number | null }, b: { utilisation: number | null }): number =>
  Math.round(1e9 * (b.utilisation ?? 0)) - Math.round(1e9 * (a.utilisation ?? 0));

export interface Omission {
  title: string;
  reason: string;
  members: string[];
}

/** The checks that could not be made, those with one cause together. */
export function omissions(members: readonly MemberCheck[]): Omission[] {
  const found = new Map<string, Omission>();
  for (const { id, checks } of members) {
    for (const { status, title, reason = '' } of checks) {
      if (status !== 'not-checked') continue;
      const key = `${title}\n${reason}`;
      const omission = found.get(key) ?? { title, reason, members: [] };
      omission.members.push(id);
      found.set(key, omission);
    }
  }
  return [...found.values()];
}

export const OUT_OF_SCOPE =
  'Connections are not checked, nor are the foundations, earthquakes, the vibration of members that are no floor joists, ' +
  'the purlins and the bracing that holds the frame out of its plane.';

export const fireScope = ({ fire }: DesignResult): string =>
  fire
    ? 'In fire only the members are checked. Connections, and whatever holds the frame, must be shown to last as long.'
    : 'Fire is not checked: the model has no fire rating.';

const withUnits = (demands: [label: string, value: number | null, unit: string][]): [string, string][] =>
  demands.flatMap(([label, value, unit]) => (value === null ? [] : [[label, withUnit(significant(value, 3), unit)]]));

export function restraintDemands({ force, stiffness, bracingLoad }: RestraintDemand): [string, string][] {
  return withUnits([
    ['Force on each restraint', force, 'kN'],
    ['Least stiffness of each', stiffness, 'kN/m'],
    ['Load on the bracing from this member', bracingLoad, 'kN/m'],
  ]);
}

export function holdDemands({ force, stiffness, moment }: HoldDemand): [string, string][] {
  return withUnits([
    ['Force on the hold', force, 'kN'],
    ['Its least stiffness', stiffness, 'kN/m'],
    ['Moment against twist', moment, 'kNm'],
  ]);
}

/** The combinations that give the lowest factor of each kind. */
export function lowestFactors(factors: readonly OutOfPlaneFactors[] = []): OutOfPlaneFactors[] {
  const lowest = (['axial', 'bending', 'combined'] as const).map((kind) =>
    factors
      .filter((one) => one[kind] !== null)
      .sort((a, b) => (a[kind] ?? 0) - (b[kind] ?? 0))
      .at(0),
  );
  return factors.filter((one) => lowest.includes(one));
}

/** Whether a change of size, restraint or hold could make the member pass. */
export const wantsRemedy = ({ verdict, checks }: MemberCheck): boolean =>
  verdict === 'fail' ||
  checks.some(({ id, status, values }) => status === 'not-checked' && (id === 'assumed-forks' || 'f1' in values));
