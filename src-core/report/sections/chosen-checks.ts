import { excessAllowed } from '../../codes/en1995';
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

const KINDS = [
  'Strength',
  'Taper',
  'Stability in the plane',
  'Stability sideways',
  'Deflection',
  'Deflection with creep',
  'Vibration',
  'Fire',
  'Whole frame',
] as const;

/** Where there are few unlike members, there is room for the other kinds of check too, from this utilisation. */
export const FEW_GROUPS = 2;
const WORTH_WRITING = 0.7;
/** In a member that passes they are always written out from this one. */
const CLOSE = 0.95;

/** A check from outside the code never hides the code's own, nor an advisory one a check that governs. */
const outranks = (check: CheckResult, other: CheckResult): boolean =>
  byUtilisation(check, other) <= 0 ||
  (other.beyondCode && !check.beyondCode) ||
  (other.advisory === true && !check.advisory);

const familyOf = (role = ''): string => role.split(' ')[0];

function kindOf({ id, title }: CheckResult): (typeof KINDS)[number] {
  if (WHOLE_FRAME.some((one) => one === id)) return 'Whole frame';
  if (id.startsWith('fire-')) return 'Fire';
  if (id.startsWith('floor-')) return 'Vibration';
  if (/^deflection.*final/.test(id)) return 'Deflection with creep';
  if (/^(deflection|sway)/.test(id)) return 'Deflection';
  if (/sawn edge/i.test(title)) return 'Taper';
  if (!/buckling/i.test(id + title)) return 'Strength';
  return id.endsWith('in-plane') ? 'Stability in the plane' : 'Stability sideways';
}

const needsWorking = (members: readonly MemberCheck[], check: CheckResult): boolean =>
  excessAllowed(check) !== undefined || members.some((member) => governingCheck(member) === check);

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
 * A check of the whole frame comes only where it governs or passes by an allowance, and does not already stand with the frame's stability.
 */
export function chosenChecks(
  subject: Subject,
  members: readonly MemberCheck[],
  groups: readonly MemberCheck[][],
): ChosenCheck[] {
  const made = madeChecks(members);
  const chosen = KINDS.flatMap((kind) => {
    const own = made.filter(({ check }) => kindOf(check) === kind && (!check.advisory || check.status === 'warning'));
    const picks =
      kind === 'Whole frame'
        ? [worstOf(own.filter(({ check }) => needsWorking(members, check)))]
        : [
            worstOf(own.filter(({ check }) => !check.beyondCode)),
            worstOf(own.filter(({ check }) => !check.advisory)),
            worstOf(own),
          ];
    return [...new Set(picks)].flatMap((pick) => (pick ? { ...pick, role: kind === 'Fire' ? undefined : kind } : []));
  });
  const elsewhere = chosen.some(({ role }) => role === 'Whole frame')
    ? WHOLE_FRAME.map((id) => wholeFrameCheck(subject, id)?.check)
    : [];
  const leads = ({ check, role = '' }: ChosenCheck): boolean =>
    role !== 'Taper' &&
    chosen.every((other) => familyOf(other.role) !== familyOf(role) || outranks(check, other.check));
  const isClose = ({ check: { utilisation } }: ChosenCheck): boolean =>
    (utilisation ?? 0) >= CLOSE && members.every(({ verdict }) => verdict === 'pass');
  const matters = (one: ChosenCheck): boolean =>
    leads(one) || (groups.length <= FEW_GROUPS ? (one.check.utilisation ?? 0) >= WORTH_WRITING : isClose(one));
  return chosen.filter((one) => matters(one) && !elsewhere.includes(one.check));
}

/** The ultimate combinations of the checks that are written out, the highest utilisation first. */
export function governingCombinations(subject: Subject, groups: readonly MemberCheck[][]): string[] {
  const checks = [
    ...groups.flatMap((group) => chosenChecks(subject, group, groups)),
    ...WHOLE_FRAME.flatMap((id) => wholeFrameCheck(subject, id) ?? []),
  ].map(({ check }) => check);
  const ids = checks.sort(byUtilisation).flatMap(({ combination }) => combination ?? []);
  return [...new Set(ids)].filter((id) => subject.combinations.get(id)?.limitState === 'ultimate');
}
