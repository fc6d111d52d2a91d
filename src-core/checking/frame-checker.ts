import { isSensitive, type LateralBody } from '../analysis/buckling';
import type { FrameMember, MemberChain } from '../analysis/frame';
import type { Warning } from '../analysis/results';
import {
  bearingsByNode,
  DEFLECTION_CHECKS,
  SECOND_ORDER_EFFECTS,
  type Collapse,
  type DeflectionChecker,
} from '../codes/en1995';
import {
  DesignChain,
  DesignMember,
  LoadedChain,
  LoadedMember,
  notMade,
  type CheckResult,
  type DesignResult,
  type Heading,
  type MemberCheck,
  type Progress,
  type SolvedCombination,
  type Verdict,
} from '../design';
import { isSteel, type Combination } from '../model';
import { highest } from '../numerics';
import { collapseIn, type Solutions } from '../solutions';
import { AssumedForks, ON_ASSUMED_FORKS } from './assumed-forks';
import { CombinationSolver } from './combination-solver';
import { withCutOuts } from './cut-out-rules';
import { checkDeflections } from './deflections';
import { FloorChecker } from './floor-checker';
import { MemberChecker, type Detail } from './member-checker';
import { onlyChecks, rulebook } from './rulebook';

export interface DesignOptions {
  /** Left out, all members. */
  members?: readonly FrameMember[];
  /** Left out, as the model says. */
  outOfPlane?: 'formula' | 'eigenvalue';
  /** Leaves out what does not count in the verdict. */
  checksOnly?: boolean;
  /** Leaves out the deflections and the second-order effects, which belong to the whole frame. */
  ownChecksOnly?: boolean;
  /** Takes the assumed forks as they stand. */
  trustForks?: boolean;
  /** For a search, which asks only who passes. The utilisations are then too low. */
  trial?: {
    /** Of the combinations with a high critical factor, the only ones to solve in second order. */
    guarded: ReadonlySet<string>;
    /** The work ends as soon as one of these members fails. */
    untilFailing?: ReadonlySet<string>;
  };
  onProgress?: (progress: Progress) => void;
}

/** The members of one chain, with what their checks share. */
interface ChainCheckers {
  design: DesignChain;
  checkers: MemberChecker[];
}

/** Without its assumed forks, steel must pass the general method on the second-order moments too. */
const needsForksIn = ({ addedSecondOrder, buckling }: SolvedCombination, { design }: MemberChecker): boolean =>
  !addedSecondOrder || (isSteel(design.material) && isSensitive(buckling));

/** Takes members through every combination. */
export class FrameChecker {
  readonly checkers: MemberChecker[];
  criticalLoadFactor: DesignResult['criticalLoadFactor'] = null;
  lateralLoadFactor: DesignResult['lateralLoadFactor'] = null;
  /** Undefined where every joint states its hold. */
  readonly assumedForks: AssumedForks | undefined;
  /** Of a first-order model, where its second-order analysis buckles. */
  readonly collapse: Collapse | undefined;
  /** Whether a member of `untilFailing` failed, so that the results are unfinished. */
  cutShort = false;
  readonly analysed: CombinationSolver['analysed'];
  private readonly byChain = new Map<MemberChain, ChainCheckers>();
  readonly deflections: DeflectionChecker | undefined;
  private readonly floors: FloorChecker | undefined;
  private readonly checksSecondOrder: boolean;
  private readonly isTrial: boolean;
  private readonly solver: CombinationSolver;
  private readonly lateralBodies: LateralBody[];
  private dependent: Set<MemberChecker> | undefined;

  constructor(
    private readonly solutions: Solutions,
    options: DesignOptions = {},
  ) {
    const { members = solutions.frame.members, checksOnly, ownChecksOnly, trustForks = ownChecksOnly } = options;
    const { frame, settings, lateralModels } = solutions;
    const bearings = bearingsByNode(frame);
    this.checkers = members.map((member) => this.checkerOf(member, bearings, checksOnly));
    this.isTrial = options.trial !== undefined;
    if (this.isTrial) for (const checker of this.checkers) checker.spareModes();
    this.checksSecondOrder = settings.order === 1 && !ownChecksOnly;
    this.solver = new CombinationSolver(
      solutions,
      (options.outOfPlane ?? solutions.model.design?.outOfPlane) === 'eigenvalue',
    );
    this.analysed = this.solver.analysed;
    this.lateralBodies = lateralModels.frame.among(members);
    if (lateralModels.assumed.length > 0 && !trustForks)
      this.assumedForks = new AssumedForks(solutions, options.trial?.untilFailing);

    const weakest = highest(this.considerAll(options), (combination) => -solutions.buckling(combination).factor);
    this.collapse = weakest && collapseIn(solutions, weakest);

    if (ownChecksOnly || this.cutShort) return;
    options.onProgress?.({ done: 0.95, message: 'Checking deflections' });
    this.deflections = checkDeflections(solutions, members);
    this.floors = new FloorChecker(solutions);
  }

  private checkerOf(
    member: FrameMember,
    bearings: ReturnType<typeof bearingsByNode>,
    checksOnly = false,
  ): MemberChecker {
    const { chains, struts, situation, stiffnesses, lateralModels } = this.solutions;
    const { chain, part } = chains.of(member.index);
    const group = this.byChain.get(chain) ?? {
      design: new DesignChain(chain, struts, lateralModels, situation),
      checkers: [],
    };
    const cuts = stiffnesses.mean.layout.cuts[member.index];
    const design = new DesignMember(member, part, group.design, struts.unitOf(member), cuts);
    const rules = withCutOuts(rulebook(design, chains, bearings), design, chains);
    const checker = new MemberChecker(design, checksOnly ? onlyChecks(rules) : rules);
    group.checkers.push(checker);
    this.byChain.set(chain, group);
    return checker;
  }

  /** Returns false if the combination's second-order effects buckle the frame. */
  private consider(combination: Combination, guarded?: ReadonlySet<string>): boolean {
    const own = this.solver.own(combination);
    const isSpared = guarded && !guarded.has(combination.id) && !isSensitive(own[0].buckling);
    const added = this.checksSecondOrder && !isSpared ? this.solver.added(own[0]) : [];

    const members: LoadedMember[] = [];
    const siblings: LoadedChain[] = [];
    const groups = [...this.byChain.values()];
    for (const solved of [...own, ...(added ?? [])]) {
      groups.forEach(({ design, checkers }, i) => {
        const loaded = (siblings[i] = new LoadedChain(design, solved, siblings[i]));
        for (const checker of checkers) {
          const member = solved.addedSecondOrder ? checker.considerSecondOrder(loaded) : checker.consider(loaded);
          if (needsForksIn(solved, checker)) members.push(member);
        }
      });
      // The findings keep their states, and a large frame has no room for all the diagrams of each.
      if (solved.state !== solved.firstOrder && groups.length > 1000) solved.state.forgetDiagrams();
    }

    const { lateral, buckling } = own[0];
    if (buckling.factor < (this.criticalLoadFactor?.factor ?? Infinity))
      this.criticalLoadFactor = { factor: buckling.factor, combination: combination.id };
    const known = this.lateralLoadFactor?.factor ?? (this.isTrial ? 1 : Infinity);
    const factor = lateral.lowest(this.lateralBodies, known);
    if (factor < known) this.lateralLoadFactor = { factor, combination: combination.id };
    this.assumedForks?.consider(combination, lateral, members);
    return added !== undefined;
  }

  /** Returns the combinations whose second-order effects buckle the frame. */
  private considerAll({ trial, onProgress }: DesignOptions): Combination[] {
    const { ultimate } = this.solutions;
    const watched = this.checkers.filter(({ design }) => trial?.untilFailing?.has(design.member.source.id));
    const buckled: Combination[] = [];
    for (const [done, combination] of ultimate.entries()) {
      onProgress?.({ done: (0.95 * done) / ultimate.length, message: `Checking ${combination.id}` });
      if (!this.consider(combination, trial?.guarded)) buckled.push(combination);
      this.cutShort = watched.some(({ fails, design }) => fails || this.assumedForks?.unheld.has(design.member));
      if (this.cutShort) return [];
    }
    return buckled;
  }

  /** What the frame as a whole adds to its members' verdicts. A mechanism out of the plane has no load to fail at. */
  get frameVerdicts(): Verdict[] {
    const [inPlane, sideways] = [this.criticalLoadFactor, this.lateralLoadFactor].map(
      (lowest) => lowest?.factor ?? Infinity,
    );
    if (this.collapse || inPlane < 1 || (sideways > 0 && sideways < 1)) return ['fail'];
    return sideways === 0 ? ['incomplete'] : [];
  }

  /** The members that pass out of the plane only because of forks that the model does not state. */
  get onAssumedForks(): Set<MemberChecker> {
    return (this.dependent ??= new Set(
      this.checkers.filter(
        (checker) =>
          this.assumedForks?.unheld.has(checker.design.member) &&
          checker.standsSideways(this.lateralLoadFactor?.factor ?? Infinity),
      ),
    ));
  }

  /** The joints that those members need. */
  neededForks(): number[] {
    const checkers = [...this.onAssumedForks];
    const members = checkers.map(({ design }) => design.member);
    return (members.length > 0 && this.assumedForks?.needed(members, (one) => this.loadedIn(checkers, one))) || [];
  }

  loadedIn(checkers: readonly MemberChecker[], combination: Combination): LoadedMember[] {
    const own = this.solver.own(combination);
    const hasSteel = this.checksSecondOrder && checkers.some(({ design }) => isSteel(design.material));
    const added = hasSteel && isSensitive(own[0].buckling) ? (this.solver.added(own[0]) ?? []) : [];
    return [...own, ...added].flatMap((solved) =>
      checkers
        .filter((checker) => needsForksIn(solved, checker))
        .map(({ design }) => new LoadedMember(design, new LoadedChain(design.chain, solved), solved.state)),
    );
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
    const assumed = this.onAssumedForks.has(checker) ? [ON_ASSUMED_FORKS] : [];
    const { member } = checker.design;
    const floor = this.floors?.results(member, detail !== 'none') ?? [];
    return checker.result([...assumed, ...this.serviceability(member, detail), ...floor], detail, secondOrder);
  }

  /** How a check goes out of the plane, if it does, so that holding the member better sideways could change it. */
  sideways(checker: MemberChecker, check: CheckResult): Heading['sideways'] {
    if (check === ON_ASSUMED_FORKS) return 'frame';
    return this.collapse && check.id === SECOND_ORDER_EFFECTS.id ? undefined : checker.ruleOf(check)?.sideways;
  }

  results(detail: Detail): MemberCheck[] {
    return this.checkers.map((checker) => this.result(checker, detail));
  }

  get warnings(): Warning[] {
    return this.checkers.flatMap(({ warnings }) => warnings);
  }
}
