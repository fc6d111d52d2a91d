import type { FrameMember } from '../analysis/frame';
import type { Warning } from '../analysis/results';
import { FireChecker, fireResistances, type Detail } from '../checking';
import type { FireResistance, FireResult, MemberCheck } from '../design';
import { AnalysisError, type Combination } from '../model';
import { highest } from '../numerics';
import { fireAssumptions, nothingLeft } from '../notes';
import { Fire, type Solutions } from '../solutions';

/** A model's results in fire, worked out when they are asked for. */
export class FireStudy {
  private frame: Fire | undefined;
  private checked: FireChecker | undefined;
  private found: (FireResistance | null)[] | undefined;

  constructor(private readonly cold: Solutions) {}

  /** Undefined for a model that says nothing of fire. */
  get checker(): FireChecker | undefined {
    return (this.checked ??= FireChecker.of(this.cold));
  }

  /** Those of the charred frame for a fire combination. Without a rating, nothing has charred. */
  solutionsOf({ id, limitState }: Combination): Solutions {
    const minutes = this.cold.model.design?.fire?.minutes;
    if (limitState !== 'fire' || minutes === undefined) return this.cold;
    const fire = (this.frame ??= this.checked?.fire ?? new Fire(this.cold, minutes));
    if (fire.burnt.length > 0) throw new AnalysisError('mechanism', nothingLeft(fire), { combination: id });
    return fire.solutions;
  }

  /** Leaves out, with a warning, the fire combinations that the charred frame cannot carry. */
  carried(combinations: readonly Combination[], warnings: Warning[] = []): Combination[] {
    const warn = (code: string, message: string): void => {
      if (!warnings.some((one) => one.message === message)) warnings.push({ code, message });
    };
    return combinations.filter((combination) => {
      if (combination.limitState !== 'fire') return true;
      if (!this.cold.model.design?.fire)
        warn('no-fire-rating', 'The model has no fire rating, so its fire combinations act on the cold frame.');
      try {
        return this.solutionsOf(combination).variants(combination).length > 0;
      } catch (error) {
        if (!(error instanceof AnalysisError)) throw error;
        warn('fire-collapse', error.message);
        return false;
      }
    });
  }

  private resistances(checker: FireChecker, fire: Fire): (FireResistance | null)[] {
    return (this.found ??= fireResistances(checker, fire));
  }

  /** A member's cold result, with its checks, residual section and resistance in fire. */
  addTo(result: MemberCheck, member: FrameMember, detail: Detail): MemberCheck {
    const { checker } = this;
    if (!checker) return result;
    const whole = checker.addTo(result, member, detail);
    const { fire } = checker;
    const residual = fire?.residuals[member.index];
    if (!fire || !residual) return whole;
    const resistance = this.resistances(checker, fire)[member.index];
    const steps = detail === 'all' ? checker.steps(member) : [];
    return { ...whole, fire: { resistance, residual: residual.section, lost: residual.lost, steps } };
  }

  /** Undefined without a rating. */
  get result(): FireResult | undefined {
    const { checker } = this;
    const fire = checker?.fire;
    if (!checker || !fire) return undefined;
    const all = this.resistances(checker, fire);
    const known = all.filter((one) => one !== null);
    const weakest = highest(known, ({ minutes, atLeast }) => -minutes - (atLeast ? 0.001 : 0));
    const { criticalLoadFactor = null, lateralLoadFactor = null } = checker.charred?.design ?? {};
    return {
      minutes: fire.minutes,
      resistance: known.length === all.length && weakest ? weakest : null,
      criticalLoadFactor,
      lateralLoadFactor,
      assumptions: fireAssumptions(fire),
    };
  }
}
