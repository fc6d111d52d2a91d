import type { Warning } from '../analysis/results';
import type { Edge, LateralHold } from '../model';
import type { FireResult, MemberFire } from './fire-results';

/** One line of a hand calculation. In `symbol` and `formula`, `_` starts a subscript; see `splitSubscripts`. */
export interface Step {
  symbol: string;
  /** Left out for a value that is given or looked up. */
  formula?: string;
  /** The formula with its numbers put in. */
  numbers?: string;
  value: number;
  unit: string;
  clause?: string;
  /** Where the value comes from, or what was assumed. May hold users' text, so it has no subscripts. */
  note?: string;
}

/** `warning` is for an advisory check that would otherwise fail. */
export type CheckStatus = 'pass' | 'fail' | 'warning' | 'not-applicable' | 'not-checked';

export interface CheckResult {
  id: string;
  title: string;
  /** The clause, or the paper for a check that the code does not have. */
  clause: string;
  beyondCode: boolean;
  /** It counts in neither the member's utilisation nor its verdict. */
  advisory?: true;
  status: CheckStatus;
  reason?: string;
  /** Null where the check was not made, as is `x`. */
  utilisation: number | null;
  combination: string | null;
  x: number | null;
  values: Record<string, number>;
  steps: Step[];
  /** The values and rules that it rests on which no source has confirmed. */
  unconfirmed?: string[];
}

/** Critical load factors out of the plane; null where the load cannot cause buckling. */
export interface OutOfPlaneFactors {
  id: string;
  axial: number | null;
  bending: number | null;
  combined: number | null;
}

/** What the restraints must provide, by 9.2.5: kN, kN/m, and kN/m on the bracing for each member braced. */
export interface RestraintDemand {
  edges: Edge[];
  combination: string;
  force: number | null;
  stiffness: number | null;
  bracingLoad: number;
  steps: Step[];
}

/** What holds a joint or a support sideways must provide, by 9.2.5: kN, kN/m, and kNm against twist. */
export interface HoldDemand {
  node: string;
  hold: Exclude<LateralHold, 'free'>;
  /** The model does not state it. */
  assumed: boolean;
  combination: string;
  force: number;
  stiffness: number;
  /** Null for a hold that lets the joint twist. */
  moment: number | null;
  steps: Step[];
}

/** What screws or rods across the grain must carry. They themselves are left to the engineer. */
export interface ReinforcementDemand {
  kind: 'notch' | 'hole' | 'apex' | 'curve';
  /** `the notch at A`, `the hole at 1.2 m`. */
  name: string;
  /** False where the model states none, and the wood fails without it. */
  stated: boolean;
  x: number;
  combination: string;
  /** At a notch's corner, on each side of a hole, or for each metre of an apex zone or a curve. */
  force: number;
  unit: 'kN' | 'kN/m';
  /** l_ad, on each side of the crack, in mm. */
  anchorage: number;
  steps: Step[];
}

/** One deflection of a span against its limit, in mm. */
export interface SpanDeflection {
  w: number;
  /** The n of L/n that the span reaches; null where it does not move. For sway, L is the height. */
  ratio: number | null;
  limit: number;
  /** The n of the limit L/n. */
  divisor: number;
  utilisation: number;
  combination: string;
}

/** A span's deflection checks. Those that do not apply to it are left out. */
export interface SpanDeflections {
  /** `span from A to B`, `cantilever from B to C`. */
  name: string;
  from: string;
  to: string;
  members: string[];
  /** m. */
  length: number;
  /** The highest of its checks. */
  utilisation: number;
  instantaneous?: SpanDeflection;
  final?: SpanDeflection;
  netFinal?: SpanDeflection;
  sway?: SpanDeflection;
}

export type Verdict = 'pass' | 'fail' | 'incomplete';

export interface MemberCheck {
  id: string;
  verdict: Verdict;
  /** Both null where no check could be made. */
  utilisation: number | null;
  governing: string | null;
  checks: CheckResult[];
  /** Other methods, for comparison. They never govern. */
  comparisons: CheckResult[];
  outOfPlane?: OutOfPlaneFactors[];
  restraints?: RestraintDemand;
  reinforcement?: ReinforcementDemand[];
  /** Where the model has a fire rating, and the method covers the member. */
  fire?: MemberFire;
  /** The highest utilisation of the ultimate checks, and of those in fire, along the member. */
  profile: { x: number; utilisation: number }[];
}

export interface DesignResult {
  verdict: Verdict;
  warnings: Warning[];
  /** What was assumed for this model, in sentences. */
  assumptions: string[];
  /** The lowest of the ultimate combinations; null where nothing is in compression. */
  criticalLoadFactor: { factor: number; combination: string } | null;
  /** The same out of the plane, with assumed forks in place. 0 for a mechanism. */
  lateralLoadFactor: { factor: number; combination: string } | null;
  members: MemberCheck[];
  holds: HoldDemand[];
  /** Where the model has a fire rating. */
  fire?: FireResult;
}

/** For a check's status and for a verdict. */
export const STATUS_LABELS: Record<CheckStatus | Verdict, string> = {
  pass: 'Pass',
  fail: 'Fail',
  warning: 'Warning',
  incomplete: 'Incomplete',
  'not-checked': 'Not checked',
  'not-applicable': 'Not applicable',
};

const NONE: readonly string[] = [];

/** The joints that are only assumed to be forks, and without which the frame does not pass. Always the same array. */
export const decisiveForks = (design: Pick<DesignResult, 'warnings'> | null | undefined): readonly string[] =>
  design?.warnings.find(({ code }) => code === 'assumed-forks')?.nodes ?? NONE;

/** How far some long work is. */
export interface Progress {
  /** A rough fraction from 0 to 1. */
  done: number;
  message: string;
}
