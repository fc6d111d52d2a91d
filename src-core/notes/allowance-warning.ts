import { LOW_FACTOR } from '../analysis/buckling';
import type { Warning } from '../analysis/results';
import { excessAllowed } from '../codes/en1995';
import type { MemberCheck } from '../design';
import { formatUtilisation, listed } from '../text';

export const FIRST_ORDER_ALLOWANCE = 'first-order-allowance';

/** A pass that a second-order analysis would not give. */
export function allowanceWarnings(members: readonly MemberCheck[]): Warning[] {
  const over = members.flatMap(({ id, checks }) =>
    checks.flatMap((check) => (excessAllowed(check) ? `${id} (${formatUtilisation(excessAllowed(check) ?? 0)})` : [])),
  );
  if (over.length === 0) return [];
  const message =
    `With second-order forces and imperfections, ${listed(over, 8)} would exceed 1. The critical load factor is ${LOW_FACTOR} or more there, ` +
    'where first order is commonly accepted (EN 1993-1-1, 5.2.1(3)); EN 1995-1-1 sets no such limit. Analyse in second order to hold them to 1.';
  return [{ code: FIRST_ORDER_ALLOWANCE, message }];
}
