import type { CheckResult, MemberCheck } from '../../../src-core/design';

const URGENCY = { fail: 0, incomplete: 1, pass: 2 };

/** Failing members first, then those that could not be checked in full, each by utilisation. */
export const byUrgency = (a: MemberCheck, b: MemberCheck): number =>
  URGENCY[a.verdict] - URGENCY[b.verdict] || Math.round(1e6 * ((b.utilisation ?? 0) - (a.utilisation ?? 0)));

export const governingCheck = ({ checks, governing }: MemberCheck): CheckResult | undefined =>
  checks.find(({ id }) => id === governing);
