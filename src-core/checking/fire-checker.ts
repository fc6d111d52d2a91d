import type { FrameMember } from '../analysis/frame';
import {
  asFireCheck,
  burntThrough,
  failsInFire,
  FIRE_RESISTANCE,
  fireFactor,
  notCoveredInFire,
  residualSteps,
  uncheckedCutOuts,
  unconfirmedCharring,
} from '../codes/en1995-1-2';
import { notMade, summaryOf, type CheckResult, type MemberCheck, type Step, type Verdict } from '../design';
import { AnalysisError, isTimber } from '../model';
import { lastAtMost, maxOf } from '../numerics';
import { Fire, type Solutions } from '../solutions';
import { listed } from '../text';
import { ON_ASSUMED_FORKS } from './assumed-forks';
import { FrameChecker, type DesignOptions } from './frame-checker';
import type { Detail, MemberChecker } from './member-checker';

type Options = Pick<DesignOptions, 'members' | 'trustForks'>;

const open = (reason: string): CheckResult => notMade(FIRE_RESISTANCE, 'not-checked', reason);

const NO_RATING = open(
  'The model has a fire combination, but no fire rating. Give the minutes in the design settings.',
);
const NO_COMBINATION = open('The model has a fire rating, but no fire combination.');
const SWINGS = failsInFire('Without the restraints that burn, nothing holds the frame out of its plane.');
const SE_FACTOR = 'Sweden takes ψ1 on the leading action in fire, and no γd, as in EKS. BFS 2024:6 was not seen.';

type Profile = MemberCheck['profile'];

function valueAt(profile: Profile, x: number): number {
  const before = lastAtMost(profile.length, (i) => profile[i].x, x);
  const [a, b] = [profile[Math.max(before, 0)], profile.at(before + 1)];
  return b && b.x > a.x ? a.utilisation + ((b.utilisation - a.utilisation) * (x - a.x)) / (b.x - a.x) : a.utilisation;
}

function higherOf(cold: Profile, hot: Profile): Profile {
  if (cold.length === 0 || hot.length === 0) return [...cold, ...hot];
  const above = (own: Profile, other: Profile): Profile =>
    own.filter(({ x, utilisation }) => utilisation >= valueAt(other, x));
  return [...above(cold, hot), ...above(hot, cold)].sort((a, b) => a.x - b.x);
}

/** Takes the charred frame through the checks of the cold one. A frame that falls is a failed check, not an error. */
export class FireChecker {
  /** Undefined without a rating. */
  readonly fire: Fire | undefined;
  /** Undefined where the charred frame could not be solved. */
  readonly charred: { solutions: Solutions; design: FrameChecker } | undefined;
  /** What holds for every member then. */
  private obstacle: CheckResult = NO_RATING;
  private readonly checkers = new Map<number, MemberChecker>();

  constructor(
    private readonly cold: Solutions,
    minutes: number | undefined,
    private readonly options: Options = {},
  ) {
    if (minutes === undefined) return;
    const fire = (this.fire = new Fire(cold, minutes));
    const burnt = fire.burnt.map(({ source }) => source.id);
    if (burnt.length > 0)
      this.obstacle = open(`Nothing is left of ${listed(burnt, 6)}, so the frame has no forces in fire.`);
    else if (fire.combinations.length === 0) this.obstacle = NO_COMBINATION;
    else this.charred = this.solve(fire.solutions) ?? this.collapsed(fire);
    for (const checker of this.charred?.design.checkers ?? []) this.checkers.set(checker.design.member.index, checker);
  }

  /** Undefined for a model that says nothing of fire. */
  static of(cold: Solutions, options?: Options): FireChecker | undefined {
    const minutes = cold.model.design?.fire?.minutes;
    const asked = minutes !== undefined || cold.combinations.some(({ limitState }) => limitState === 'fire');
    return asked ? new FireChecker(cold, minutes, options) : undefined;
  }

  private solve(solutions: Solutions): FireChecker['charred'] {
    const all = solutions.frame.members;
    const members = this.options.members?.map(({ index }) => all[index]);
    try {
      const design = new FrameChecker(solutions, { ...this.options, members, checksOnly: true });
      // The eigenvalues have the 5 % moduli, which k_fi raises.
      const timber = all.map(({ build }) => build.material).filter(isTimber);
      if (design.lateralLoadFactor && timber.length > 0)
        design.lateralLoadFactor.factor *= -maxOf(timber, (material) => -fireFactor(material));
      return { solutions, design };
    } catch (error) {
      if (!(error instanceof AnalysisError)) throw error;
      this.obstacle = {
        ...failsInFire(`The charred frame does not stand. ${error.message}`),
        combination: error.detail.combination ?? null,
      };
      return undefined;
    }
  }

  /** Where second order finds no equilibrium, first order tells by how much, and which members give way. */
  private collapsed(fire: Fire): FireChecker['charred'] {
    if (this.cold.settings.order === 1) return undefined;
    const found = this.solve(fire.solutionsWith({ ...this.cold.model.analysis, order: 1 }));
    return found?.design.collapse ? found : undefined;
  }

  /** The working of a member's residual section. */
  steps(member: FrameMember): Step[] {
    const residual = this.fire?.residuals[member.index];
    return this.fire && residual ? residualSteps(member, this.fire.minutes, residual) : [];
  }

  private swings(member: FrameMember): boolean {
    const isMechanism = ({ lateralModels, frame }: Solutions): boolean =>
      lateralModels.frame.of(frame.members[member.index])?.mechanism !== undefined;
    return this.charred !== undefined && isMechanism(this.charred.solutions) && !isMechanism(this.cold);
  }

  /** Of a member of the cold frame. */
  result(member: FrameMember, detail: Detail): Pick<MemberCheck, 'checks' | 'profile'> {
    const only = (check: CheckResult) => ({ checks: [check], profile: [] });
    if (!this.fire) return only(this.obstacle);
    const uncovered = notCoveredInFire(member);
    if (uncovered) return only(open(uncovered));
    const steps = detail === 'none' ? [] : this.steps(member);
    const residual = this.fire.residuals[member.index];
    if (residual?.section === null) return only(burntThrough(residual, steps, member.length));
    const checker = this.checkers.get(member.index);
    if (!this.charred || !checker) return only(this.obstacle);

    const { model } = this.cold;
    const sizes = steps
      .slice(steps.findIndex(({ symbol }) => symbol === 'd_ef'))
      .map(({ symbol, value, unit }) => ({ symbol, value, unit }));
    const doubts = [
      ...unconfirmedCharring(member),
      ...(model.design?.annex === 'SE' && !model.combinations ? [SE_FACTOR] : []),
    ];
    const { checks, profile } = this.charred.design.result(checker, detail);
    const inFire = [...checks, ...uncheckedCutOuts(member.source)].map((check) => asFireCheck(check, sizes, doubts));
    return { checks: this.swings(member) ? [SWINGS, ...inFire] : inFire, profile };
  }

  /** A member's cold result, with its checks in fire. */
  addTo(result: MemberCheck, member: FrameMember, detail: Detail): MemberCheck {
    const { checks, profile } = this.result(member, detail);
    return { ...result, ...summaryOf([...result.checks, ...checks]), profile: higherOf(result.profile, profile) };
  }

  /** Whether the method leaves a check of a member unmade, whatever its size. */
  isUncovered(member: FrameMember, { id }: CheckResult): boolean {
    if (!this.fire) return false;
    return notCoveredInFire(member) ? id === FIRE_RESISTANCE.id : id === 'fire-hole';
  }

  /** Whether holding a member better sideways could change one of its checks in fire. */
  isSideways(member: FrameMember, check: CheckResult): boolean {
    const checker = this.checkers.get(member.index);
    const id = check.id.replace('fire-', '');
    if (check === SWINGS || id === ON_ASSUMED_FORKS.id) return true;
    return Boolean(checker && this.charred?.design.sideways(checker, { ...check, id }));
  }

  /** What the charred frame as a whole adds to its members' verdicts. */
  get frameVerdicts(): Verdict[] {
    if (this.charred) return this.charred.design.frameVerdicts;
    return this.obstacle.status === 'fail' || this.fire?.burnt.length ? ['fail'] : [];
  }
}
