import type { CombinationDuration } from '../actions';
import type { FrameBuckling, LateralBuckling } from '../analysis/buckling';
import type { State } from '../analysis/solve';
import type { Combination } from '../model';
import type { Term } from './terms';

/** A figure that the forces rest on. It heads the steps of every check that uses them. */
export interface Premise {
  term: Term;
  value: number;
  note: string;
  clause: string;
  /** The first-order forces do not rest on it. */
  secondOrderOnly?: true;
}

/** An ultimate combination, solved with one stiffness, and one set of imperfections or none. */
export interface SolvedCombination {
  combination: Combination;
  duration: CombinationDuration;
  state: State;
  firstOrder: State;
  /** Empty for first order on mean stiffness. */
  premises: readonly Premise[];
  /** Whether second order with imperfections takes the place of the in-plane buckling factor. */
  imperfect: boolean;
  /** Set on the second-order solution that a first-order model is also held to. */
  addedSecondOrder?: true;
  /** The members that buckle with their stiffness divided by 1 + k_def. */
  creeping: ReadonlySet<number>;
  buckling: FrameBuckling;
  /** The whole frame out of its plane, under the first-order forces. */
  lateral: LateralBuckling;
  /** Whether out-of-plane critical loads come from eigenvalues rather than formulae. */
  eigenvalue: boolean;
}
