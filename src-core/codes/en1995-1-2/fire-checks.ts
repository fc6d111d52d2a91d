import {
  notMade,
  verdictOf,
  type CheckResult,
  type Heading,
  type MemberCheck,
  type Step,
  type Verdict,
} from '../../design';
import { highest } from '../../numerics';
import type { Residual } from './residual-section';

const PREFIX = 'fire-';

/** What is said of a member that has no other check in fire, or fails with the whole frame. */
export const FIRE_RESISTANCE: Heading = {
  id: 'fire-resistance',
  title: 'Resistance in fire',
  clause: 'EN 1995-1-2, 4.2.2',
};

export const isFireCheck = ({ id }: Pick<CheckResult, 'id'>): boolean => id.startsWith(PREFIX);

export const failsInFire = (reason: string): CheckResult => ({
  ...notMade(FIRE_RESISTANCE, 'not-checked', reason),
  status: 'fail',
});

/** Its utilisation is the charred share of the size that is used up first. */
export function burntThrough({ consumed }: Residual, steps: Step[], length: number): CheckResult {
  const utilisation = Math.max(consumed, 1.01);
  return { ...failsInFire('Nothing is left of the section.'), utilisation, x: length / 2, steps };
}

const renamed = (text: string): string => text.replace(/k_mod(?!,)/g, 'k_fi').replace(/γ_M(?![,\d])/g, 'γ_M,fi');

function stepInFire({ note, ...step }: Step): Step {
  if (step.symbol === 'k_mod') return { ...step, symbol: 'k_fi', clause: 'EN 1995-1-2, Table 2.1' };
  if (step.symbol === 'γ_M') return { ...step, symbol: 'γ_M,fi', clause: 'EN 1995-1-2, 2.3' };
  return {
    ...step,
    ...(step.formula && { formula: renamed(step.formula) }),
    ...(step.clause === '(2.14)' && { clause: 'EN 1995-1-2, (2.1)' }),
    ...(note && { note: note.replace('design stiffness', 'fire stiffness') }),
  };
}

/** A check of the charred frame, in the words of EN 1995-1-2. `sizes` are the steps that give the residual section. */
export function asFireCheck(check: CheckResult, sizes: readonly Step[], doubts: readonly string[]): CheckResult {
  const { kmod, gammaM, ...values } = check.values;
  const unconfirmed = [...(check.utilisation === null ? [] : doubts), ...(check.unconfirmed ?? [])];
  return {
    ...check,
    id: PREFIX + check.id,
    title: `In fire: ${check.title[0].toLowerCase()}${check.title.slice(1)}`,
    clause: check.clause.startsWith('EN 1995-1-1') ? `EN 1995-1-2 with ${check.clause}` : check.clause,
    values: { ...values, ...('kmod' in check.values && { kfi: kmod, gammaMfi: gammaM }) },
    steps: check.steps.length > 0 ? [...sizes, ...check.steps.map(stepInFire)] : [],
    ...(unconfirmed.length > 0 && { unconfirmed }),
  };
}

/** A member's highest check in fire, or else what kept it from being checked. */
export function governingInFire({ checks }: MemberCheck): CheckResult | undefined {
  const rank = ({ status, utilisation }: CheckResult): number =>
    utilisation ?? (status === 'fail' ? Infinity : status === 'not-checked' ? 0 : -1);
  return highest(
    checks.filter((check) => isFireCheck(check) && !check.advisory),
    rank,
  );
}

export const verdictInFire = ({ checks }: MemberCheck): Verdict =>
  verdictOf(checks.filter(isFireCheck).map(({ status }) => status));
