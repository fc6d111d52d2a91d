import { highest } from '../numerics';
import type { CheckResult, MemberCheck, Verdict } from './results';
import type { Heading } from './rule';
import type { WrittenSteps } from './written-steps';

export function notMade(
  { id, title, clause, beyondCode = false }: Heading,
  status: 'not-applicable' | 'not-checked',
  reason: string,
): CheckResult {
  return {
    id,
    title,
    clause,
    beyondCode,
    status,
    reason,
    utilisation: null,
    combination: null,
    x: null,
    values: {},
    steps: [],
  };
}

export function made(
  { id, title, clause, beyondCode = false, advisory }: Heading,
  utilisation: number,
  combination: string,
  x: number,
  steps: WrittenSteps,
): CheckResult {
  const status = utilisation <= 1 ? 'pass' : advisory ? 'warning' : 'fail';
  // A copy made in one go takes a third of the memory of a record that grew key by key.
  const values = Object.fromEntries(Object.entries(steps.values));
  return {
    id,
    title,
    clause,
    beyondCode,
    ...(advisory && { advisory }),
    status,
    utilisation,
    combination,
    x,
    values,
    steps: steps.steps,
    ...(steps.doubts.size > 0 && { unconfirmed: [...steps.doubts] }),
  };
}

/** One failure fails all; otherwise anything unchecked, or nothing at all, leaves it incomplete. */
export function verdictOf(states: readonly (CheckResult['status'] | Verdict)[]): Verdict {
  if (states.includes('fail')) return 'fail';
  return states.includes('not-checked') || states.includes('incomplete') || !states.includes('pass')
    ? 'incomplete'
    : 'pass';
}

/** What a member's checks come to. */
export function summaryOf(
  checks: CheckResult[],
): Pick<MemberCheck, 'verdict' | 'utilisation' | 'governing' | 'checks'> {
  const governing = highest(
    checks.filter(({ utilisation, advisory }) => utilisation !== null && !advisory),
    ({ utilisation }) => utilisation ?? 0,
  );
  return {
    verdict: verdictOf(checks.map(({ status }) => status)),
    utilisation: governing?.utilisation ?? null,
    governing: governing?.id ?? null,
    checks,
  };
}
