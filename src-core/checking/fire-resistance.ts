import type { FrameMember } from '../analysis/frame';
import { residualOf } from '../codes/en1995-1-2';
import { verdictOf, type FireResistance, type Verdict } from '../design';
import { highest, lastAtMost, maxOf } from '../numerics';
import type { Fire } from '../solutions';
import { FireChecker } from './fire-checker';

/** No longer fire is tried. */
const LONGEST = 240;
const TRIALS = { fewest: 3, most: 40 };
/** So many members times combinations take no time to speak of. */
const SMALL = 150;

interface Sample {
  minutes: number;
  verdict: Verdict;
  /** 1/√utilisation, which falls about evenly with time, to 0 as the section burns through. */
  reserve: number | undefined;
}

/** What is known of one member: it passes after `passed` minutes, and not after those of `stop`. */
class Bracket {
  private readonly samples: Sample[] = [];
  readonly burnsThrough: number;

  constructor(readonly member: FrameMember) {
    const isGone = (minutes: number): number => Number(residualOf(member, minutes)?.section === null);
    this.burnsThrough = lastAtMost(4 * LONGEST, isGone, 0) + 1;
  }

  add(minutes: number, checker: FireChecker): void {
    const checks = checker.result(this.member, 'none').checks.filter(({ advisory }) => !advisory);
    const utilisation = maxOf(checks, (check) => check.utilisation ?? 0, 0);
    const verdict = verdictOf(checks.map(({ status }) => status));
    const tells = checker.charred && utilisation > 0 && (verdict === 'pass' || utilisation > 1);
    this.samples.push({ minutes, verdict, reserve: tells ? utilisation ** -0.5 : undefined });
    this.samples.sort((a, b) => a.minutes - b.minutes);
  }

  get stop(): Sample | undefined {
    return this.samples.find(({ verdict }) => verdict !== 'pass');
  }

  /** −1 until it has passed at any time. */
  get passed(): number {
    const end = this.stop?.minutes ?? Infinity;
    return this.samples.findLast(({ minutes }) => minutes < end)?.minutes ?? -1;
  }

  /** The next whole minute to try, before `end`; undefined once there is none between. */
  next(end: number): number | undefined {
    const [first, last] = [Math.floor(this.passed) + 1, Math.ceil(Math.min(end, this.stop?.minutes ?? end)) - 1];
    if (first > last) return undefined;
    const known = this.samples.flatMap(({ minutes, reserve }) => (reserve === undefined ? [] : { minutes, reserve }));
    const [a, b = { minutes: this.burnsThrough, reserve: 0 }] = known.sort(
      (p, q) => Math.abs(p.reserve - 1) - Math.abs(q.reserve - 1),
    );
    const guess = a ? a.minutes + ((1 - a.reserve) * (b.minutes - a.minutes)) / (b.reserve - a.reserve) : NaN;
    if (!(guess >= first - 2 && (guess <= last + 2 || !this.stop))) return Math.floor((first + last) / 2);
    return Math.min(Math.max(Math.floor(guess), first), last);
  }

  get resistance(): FireResistance | null {
    const { passed, stop } = this;
    const fails = Math.min(this.burnsThrough, this.samples.find(({ verdict }) => verdict === 'fail')?.minutes ?? 1e9);
    if (passed < 0 && stop?.verdict !== 'fail') return null;
    const minutes = Math.max(0, passed);
    return { minutes, atLeast: fails > minutes + 1 };
  }
}

/**
 * For how long each member passes. Every figure is a time after which the whole charred frame was solved and checked
 * in all fire combinations, so a search that is cut short errs on the safe side. All members share the trials, which
 * together take about as long as the other checks. The weakest member comes first.
 */
export function fireResistances(rated: FireChecker, fire: Fire): (FireResistance | null)[] {
  const { cold, combinations } = fire;
  const all = cold.frame.members.map((member) => fire.residuals[member.index] && new Bracket(member));
  const brackets = all.filter((bracket) => bracket !== undefined);
  if (combinations.length === 0) return all.map(() => null);
  for (const bracket of brackets) bracket.add(fire.minutes, rated);

  const end = -maxOf(brackets, ({ burnsThrough }) => -burnsThrough, -LONGEST - 1);
  const affordable = Math.max(cold.ultimate.length / combinations.length + 1, SMALL / all.length / combinations.length);
  for (let trial = 0; trial < Math.min(Math.max(affordable, TRIALS.fewest), TRIALS.most); trial++) {
    const open = brackets.flatMap((bracket) => {
      const minutes = bracket.next(end);
      return minutes === undefined ? [] : { bracket, minutes };
    });
    const least = -maxOf(brackets, ({ passed }) => -passed);
    const weakest = open.filter(({ bracket }) => bracket.passed === least);
    const chosen =
      highest(weakest, ({ minutes }) => -minutes) ?? highest(open, ({ bracket, minutes }) => minutes - bracket.passed);
    if (!chosen) break;
    const checker = new FireChecker(cold, chosen.minutes, { members: open.map(({ bracket }) => bracket.member) });
    for (const { bracket } of open) bracket.add(chosen.minutes, checker);
  }
  return all.map((bracket) => bracket?.resistance ?? null);
}
