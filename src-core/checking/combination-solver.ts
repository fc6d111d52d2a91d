import { LateralBuckling } from '../analysis/buckling';
import { premisesOf } from '../codes/en1995';
import type { SolvedCombination } from '../design';
import { AnalysisError, type Combination } from '../model';
import { naming, type Solutions } from '../solutions';

/** Solves an ultimate combination in each of the ways that the checks need. */
export class CombinationSolver {
  /** Which of the analyses that are made only when needed were made. */
  readonly analysed = { secondOrder: false, shortening: false, finalStiffness: false, creepingColumns: false };

  constructor(
    private readonly solutions: Solutions,
    private readonly eigenvalue: boolean,
  ) {}

  private firstOrder(combination: Combination): SolvedCombination {
    const { solutions } = this;
    const state = solutions.firstOrder(combination);
    return {
      combination,
      duration: solutions.duration(combination),
      state,
      firstOrder: state,
      premises: [],
      buckling: solutions.buckling(combination),
      lateral: new LateralBuckling(solutions.lateralModels.frame, solutions.lateralLoads(combination)),
      imperfect: solutions.isImperfect(combination),
      creeping: solutions.creep.creepingColumns(combination),
      eigenvalue: this.eigenvalue,
    };
  }

  /** The solutions that the members' own checks hold for. */
  own(combination: Combination): SolvedCombination[] {
    const { solutions, analysed } = this;
    const common = this.firstOrder(combination);
    const crept = naming(combination, () => solutions.creep.redistributed(combination));
    const variants = solutions.variants(combination);
    analysed.finalStiffness ||= crept !== undefined;
    analysed.shortening ||= variants.some(({ shortened }) => shortened);
    analysed.creepingColumns ||= common.creeping.size > 0;
    return [...variants, ...(crept ? [crept] : [])].map((one) => ({
      ...common,
      state: one.state,
      premises: premisesOf(one),
    }));
  }

  /** Those in second order that a first-order model is also held to; undefined if the frame then buckles. */
  added(own: SolvedCombination): SolvedCombination[] | undefined {
    const { analysed } = this;
    try {
      const variants = this.solutions.secondOrderEffects(own.combination);
      analysed.secondOrder ||= variants.length > 0;
      analysed.shortening ||= variants.some(({ shortened }) => shortened);
      return variants.map((one) => ({ ...own, state: one.state, premises: premisesOf(one), addedSecondOrder: true }));
    } catch (error) {
      if (!(error instanceof AnalysisError) || error.kind === 'mechanism') throw error;
      analysed.secondOrder = true;
      return undefined;
    }
  }
}
