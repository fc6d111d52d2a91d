import type { CheckResult, MemberCheck } from '../../design';
import { byUtilisation, governingCheck } from '../wording';
import type { Subject } from './subject';

// Which checks the report writes out.

export interface ChosenCheck {
  member: string;
  check: CheckResult;
  /** Why it is written out. */
  role?: string;
}

const WHOLE_FRAME = ['second-order-effects', 'frame-out-of-plane'] as const;
export type WholeFrameCheck = (typeof WHOLE_FRAME)[number];

const KINDS = ['Strength', 'Stability', 'Deflection', 'Vibration', 'Fire', 'Whole frame'] as const;

function kindOf({ id, title }: CheckResult): (typeof KINDS)[number] {
  if (WHOLE_FRAME.some((one) => one === id)) return 'Whole frame';
  if (id.startsWith('fire-')) return 'Fire';
  if (id.startsWith('floor-')) return 'Vibration';
  if (/^(deflection|sway)/.test(id)) return 'Deflection';
  return /buckling/i.test(id + title) ? 'Stability' : 'Strength';
}

const madeChecks = (members: readonly MemberCheck[]): ChosenCheck[] =>
  members.flatMap(({ id, checks }) =>
    checks.filter(({ utilisation }) => utilisation !== null).map((check) => ({ member: id, check })),
  );

export const worstOf = (checks: readonly ChosenCheck[]): ChosenCheck | undefined =>
  checks
    .filter(({ check }) => check.utilisation !== null)
    .sort((a, b) => byUtilisation(a.check, b.check))
    .at(0);

/** For the member in which it is highest. */
export function wholeFrameCheck(subject: Subject, id: WholeFrameCheck): ChosenCheck | undefined {
  const worst = worstOf(madeChecks(subject.design.members).filter(({ check }) => check.id === id));
  return worst && madeChecks([subject.checksOf(worst.member)]).find(({ check }) => check.id === id);
}

/**
 * Among like members, the highest check of each kind. Where that is no rule of the code, the code's highest comes too.
 * A check of the whole frame comes only where it governs, and does not already stand with the frame's stability.
 */
export function chosenChecks(subject: Subject, members: readonly MemberCheck[]): ChosenCheck[] {
  const made = madeChecks(members);
  const chosen = KINDS.flatMap((kind) => {
    const own = made.filter(({ check }) => kindOf(check) === kind && (!check.advisory || check.status === 'warning'));
    const picks =
      kind === 'Whole frame'
        ? [worstOf(own.filter(({ check }) => members.some((member) => governingCheck(member) === check)))]
        : [
            worstOf(own.filter(({ check }) => !check.beyondCode)),
            worstOf(own.filter(({ check }) => !check.advisory)),
            worstOf(own),
          ];
    return [...new Set(picks)].flatMap((pick) => (pick ? { ...pick, role: kind } : []));
  });
  const elsewhere = chosen.some(({ role }) => role === 'Whole frame')
    ? WHOLE_FRAME.map((id) => wholeFrameCheck(subject, id)?.check)
    : [];
  return chosen.filter(({ check }) => !elsewhere.includes(check));
}

/** The ultimate combinations of the checks that are written out, the highest utilisation first. */
export function governingCombinations(subject: Subject, groups: readonly MemberCheck[][]): string[] {
  const checks = [
    ...groups.flatMap((group) => chosenChecks(subject, group)),
    ...WHOLE_FRAME.flatMap((id) => wholeFrameCheck(subject, id) ?? []),
  ].map(({ check }) => check);
  const ids = checks.sort(byUtilisation).flatMap(({ combination }) => combination ?? []);
  return [...new Set(ids)].filter((id) => subject.combinations.get(id)?.limitState === 'ultimate');
}
