import type { FrameMember } from '../analysis/frame';
import type { Warning } from '../analysis/results';
import { DEFLECTION_CHECKS, DeflectionChecker } from '../checks/deflections';
import { DesignMember } from '../checks/design-member';
import { DesignRun } from '../checks/design-run';
import { MemberChecker, type Detail } from '../checks/member-checker';
import { notMade } from '../checks/outcome';
import type { CheckResult, DesignResult, MemberCheck } from '../checks/results';
import { onlyChecks, rulebook } from '../checks/rulebook';
import { bearingsByNode } from '../checks/rules/bearing';
import type { Collapse } from '../checks/second-order-effects';
import { LoadedRun, type Situation } from '../checks/situation';
import { findSpans } from '../checks/spans';
import { AnalysisError } from '../model/errors';
import type { Combination } from '../model/types';
import { highest } from '../numerics/search';
import type { Run } from '../stability/runs';
import { collapseIn } from './collapse';
import { naming, type Solutions, type Variant } from './solutions';

export interface DesignOptions {
  /** Left out, all members. */
  members?: readonly FrameMember[];
  /** Left out, as the model says. */
  outOfPlane?: 'formula' | 'eigenvalue';
  /** Leaves out what does not count in the verdict. */
  checksOnly?: boolean;
  /** Leaves out the deflections and the second-order effects, which belong to the whole frame. */
  ownChecksOnly?: boolean;
}

/** The members of one run, with what their checks share. */
interface RunCheckers {
  design: DesignRun;
  checkers: MemberChecker[];
}

/** Takes members through every combination. */
export class MemberDesign {
  readonly checkers: MemberChecker[];
  readonly criticalLoadFactor: DesignResult['criticalLoadFactor'] = null;
  /** Of a first-order model, where its second-order analysis buckles. */
  readonly collapse: Collapse | undefined;
  /** Which of the analyses that are made only when needed were made. */
  readonly solved = { secondOrder: false, finalStiffness: false, creepingColumns: false };
  private readonly byRun = new Map<Run, RunCheckers>();
  private readonly deflections: DeflectionChecker | undefined;
  private readonly checksSecondOrder: boolean;

  constructor(
    private readonly solutions: Solutions,
    {
      members = solutions.frame.members,
      outOfPlane = solutions.model.design?.outOfPlane,
      checksOnly,
      ownChecksOnly,
    }: DesignOptions = {},
  ) {
    const { factors, combinations, frame, settings, struts } = solutions;
    const bearings = bearingsByNode(frame);
    this.checkers = members.map((member) => this.checkerOf(member, bearings, checksOnly));
    this.checksSecondOrder = settings.order === 1 && !ownChecksOnly;

    const buckled: { combination: Combination; factor: number }[] = [];
    for (const combination of combinations.filter(({ limitState }) => limitState === 'ultimate')) {
      const stands = this.consider(combination, outOfPlane === 'eigenvalue');
      const { factor } = solutions.buckling(combination);
      if (!stands) buckled.push({ combination, factor });
      if (factor < (this.criticalLoadFactor?.factor ?? Infinity))
        this.criticalLoadFactor = { factor, combination: combination.id };
    }
    const weakest = highest(buckled, ({ factor }) => -factor);
    this.collapse = weakest && collapseIn(solutions, weakest.combination);

    const characteristic = combinations.filter(({ limitState }) => limitState === 'characteristic');
    if (characteristic.length === 0 || ownChecksOnly) return;
    const wanted = new Set(members);
    this.deflections = new DeflectionChecker(
      findSpans(struts).filter((span) => span.members.some((member) => wanted.has(member))),
      factors,
    );
    for (const combination of characteristic) this.deflections.consider(solutions.service(combination));
  }

  private checkerOf(
    member: FrameMember,
    bearings: ReturnType<typeof bearingsByNode>,
    checksOnly = false,
  ): MemberChecker {
    const { runs, struts, factors, stiffnesses } = this.solutions;
    const { run, part } = runs.of(member.index);
    const group = this.byRun.get(run) ?? { design: new DesignRun(run, runs), checkers: [] };
    const cuts = stiffnesses.mean.layout.cuts[member.index];
    const design = new DesignMember(member, part, group.design, struts.kinOf(member), factors, cuts);
    const rules = rulebook(design, runs, bearings);
    const checker = new MemberChecker(design, checksOnly ? onlyChecks(rules) : rules);
    group.checkers.push(checker);
    this.byRun.set(run, group);
    return checker;
  }

  /** Returns false if the combination's second-order effects buckle the frame. */
  private consider(combination: Combination, eigenvalue: boolean): boolean {
    const { solutions, solved } = this;
    const common = {
      combination,
      duration: solutions.duration(combination),
      firstOrder: solutions.firstOrder(combination),
      buckling: solutions.buckling(combination),
      imperfect: solutions.isImperfect(combination),
      creeping: solutions.creep.creepingColumns(combination),
      eigenvalue,
    };
    const crept = naming(combination, () => solutions.creep.redistributed(combination));
    const secondOrder = this.checksSecondOrder ? this.secondOrderEffects(combination) : [];
    solved.secondOrder ||= secondOrder?.length !== 0;
    solved.finalStiffness ||= crept !== undefined;
    solved.creepingColumns ||= common.creeping.size > 0;

    const own = [...solutions.variants(combination), ...(crept ? [crept] : [])].map((one) => ({ ...common, ...one }));
    const added = (secondOrder ?? []).map((one): Situation => ({ ...common, ...one }));
    for (const { design, checkers } of this.byRun.values()) {
      let loaded: LoadedRun | undefined;
      for (const situation of own) {
        loaded = new LoadedRun(design, situation, loaded);
        for (const checker of checkers) checker.consider(loaded);
      }
      for (const situation of added) {
        loaded = new LoadedRun(design, situation, loaded);
        for (const checker of checkers) checker.considerSecondOrder(loaded);
      }
    }
    return secondOrder !== undefined;
  }

  private secondOrderEffects(combination: Combination): Variant[] | undefined {
    try {
      return this.solutions.secondOrderEffects(combination);
    } catch (error) {
      if (error instanceof AnalysisError && error.kind !== 'mechanism') return undefined;
      throw error;
    }
  }

  private serviceability(member: FrameMember, detail: Detail): CheckResult[] {
    if (this.deflections) return this.deflections.results(member, detail !== 'none');
    const limits = Object.keys(member.source.deflectionLimits ?? {}) as (keyof typeof DEFLECTION_CHECKS)[];
    return limits.map((limit) =>
      notMade(DEFLECTION_CHECKS[limit], 'not-checked', 'The model has no characteristic combination.'),
    );
  }

  result(checker: MemberChecker, detail: Detail): MemberCheck {
    const secondOrder = this.checksSecondOrder ? { collapse: this.collapse } : undefined;
    return checker.result(this.serviceability(checker.design.member, detail), detail, secondOrder);
  }

  results(detail: Detail): MemberCheck[] {
    return this.checkers.map((checker) => this.result(checker, detail));
  }

  get warnings(): Warning[] {
    return this.checkers.flatMap(({ warnings }) => warnings);
  }
}
