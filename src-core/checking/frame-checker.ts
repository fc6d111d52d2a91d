import { isSensitive, LateralBuckling, type LateralBody } from '../analysis/buckling';
import type { FrameMember, MemberChain } from '../analysis/frame';
import type { Warning } from '../analysis/results';
import {
  bearingsByNode,
  DEFLECTION_CHECKS,
  premisesOf,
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
  type SolvedCombination,
  type Verdict,
} from '../design';
import { AnalysisError, isSteel, type Combination } from '../model';
import { highest } from '../numerics';
import { collapseIn, naming, type Solutions, type Variant } from '../solutions';
import { AssumedForks, ON_ASSUMED_FORKS } from './assumed-forks';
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
}

/** The members of one chain, with what their checks share. */
interface ChainCheckers {
  design: DesignChain;
  checkers: MemberChecker[];
}

const addedTo = (own: SolvedCombination, secondOrder: readonly Variant[] = []): SolvedCombination[] =>
  secondOrder.map((one) => ({ ...own, state: one.state, premises: premisesOf(one), addedSecondOrder: true }));

/** Without its assumed forks, steel must pass the general method on the second-order moments too. */
const needsForksIn = ({ addedSecondOrder, buckling }: SolvedCombination, { design }: MemberChecker): boolean =>
  !addedSecondOrder || (isSteel(design.material) && isSensitive(buckling));

/** Takes members through every combination. */
export class FrameChecker {
  readonly checkers: MemberChecker[];
  readonly criticalLoadFactor: DesignResult['criticalLoadFactor'] = null;
  lateralLoadFactor: DesignResult['lateralLoadFactor'] = null;
  /** Undefined where every joint states its hold. */
  readonly assumedForks: AssumedForks | undefined;
  /** Of a first-order model, where its second-order analysis buckles. */
  readonly collapse: Collapse | undefined;
  /** Which of the analyses that are made only when needed were made. */
  readonly analysed = { secondOrder: false, shortening: false, finalStiffness: false, creepingColumns: false };
  private readonly byChain = new Map<MemberChain, ChainCheckers>();
  readonly deflections: DeflectionChecker | undefined;
  private readonly floors: FloorChecker | undefined;
  private readonly checksSecondOrder: boolean;
  private readonly eigenvalue: boolean;
  private readonly lateralBodies: LateralBody[];
  private dependent: Set<MemberChecker> | undefined;

  constructor(
    private readonly solutions: Solutions,
    {
      members = solutions.frame.members,
      outOfPlane = solutions.model.design?.outOfPlane,
      checksOnly,
      ownChecksOnly,
      trustForks = ownChecksOnly,
    }: DesignOptions = {},
  ) {
    const { frame, settings, lateralModels } = solutions;
    const bearings = bearingsByNode(frame);
    this.checkers = members.map((member) => this.checkerOf(member, bearings, checksOnly));
    this.checksSecondOrder = settings.order === 1 && !ownChecksOnly;
    this.eigenvalue = outOfPlane === 'eigenvalue';
    this.lateralBodies = lateralModels.frame.among(members);
    if (lateralModels.assumed.length > 0 && !trustForks) this.assumedForks = new AssumedForks(solutions);

    const buckled: { combination: Combination; factor: number }[] = [];
    for (const combination of solutions.ultimate) {
      const stands = this.consider(combination);
      const { factor } = solutions.buckling(combination);
      if (!stands) buckled.push({ combination, factor });
      if (factor < (this.criticalLoadFactor?.factor ?? Infinity))
        this.criticalLoadFactor = { factor, combination: combination.id };
    }
    const weakest = highest(buckled, ({ factor }) => -factor);
    this.collapse = weakest && collapseIn(solutions, weakest.combination);

    if (ownChecksOnly) return;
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

  /** What a combination's solutions have in common. */
  private common(combination: Combination): Omit<SolvedCombination, 'state' | 'premises'> {
    const { solutions } = this;
    return {
      combination,
      duration: solutions.duration(combination),
      firstOrder: solutions.firstOrder(combination),
      buckling: solutions.buckling(combination),
      lateral: new LateralBuckling(solutions.lateralModels.frame, solutions.lateralLoads(combination)),
      imperfect: solutions.isImperfect(combination),
      creeping: solutions.creep.creepingColumns(combination),
      eigenvalue: this.eigenvalue,
    };
  }

  /** The solutions that the members' own checks hold for. */
  private solvedAs(combination: Combination): SolvedCombination[] {
    const { solutions } = this;
    const common = this.common(combination);
    const crept = naming(combination, () => solutions.creep.redistributed(combination));
    if (crept) this.analysed.finalStiffness = true;
    return [...solutions.variants(combination), ...(crept ? [crept] : [])].map((one) => ({
      ...common,
      ...one,
      premises: premisesOf(one),
    }));
  }

  /** Returns false if the combination's second-order effects buckle the frame. */
  private consider(combination: Combination): boolean {
    const { analysed, solutions } = this;
    const own = this.solvedAs(combination);
    const secondOrder = this.checksSecondOrder ? this.secondOrderEffects(combination) : [];
    const added = addedTo(own[0], secondOrder);
    analysed.secondOrder ||= secondOrder?.length !== 0;
    analysed.shortening ||= [...solutions.variants(combination), ...(secondOrder ?? [])].some((one) => one.shortened);
    analysed.creepingColumns ||= own[0].creeping.size > 0;

    const members: LoadedMember[] = [];
    const siblings: LoadedChain[] = [];
    const groups = [...this.byChain.values()];
    for (const solved of [...own, ...added]) {
      const isOwn = own.includes(solved);
      groups.forEach(({ design, checkers }, i) => {
        const loaded = (siblings[i] = new LoadedChain(design, solved, siblings[i]));
        for (const checker of checkers) {
          const member = isOwn ? checker.consider(loaded) : checker.considerSecondOrder(loaded);
          if (needsForksIn(solved, checker)) members.push(member);
        }
      });
      // The findings keep their states, and a large frame has no room for all the diagrams of each.
      if (solved.state !== solved.firstOrder && groups.length > 1000) solved.state.forgetDiagrams();
    }

    const { lateral } = own[0];
    const known = this.lateralLoadFactor?.factor ?? Infinity;
    const factor = lateral.lowest(this.lateralBodies, known);
    if (factor < known) this.lateralLoadFactor = { factor, combination: combination.id };
    this.assumedForks?.consider(combination, lateral, members);
    return secondOrder !== undefined;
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
    const own = this.solvedAs(combination);
    const hasSteel = this.checksSecondOrder && checkers.some(({ design }) => isSteel(design.material));
    const added = hasSteel ? addedTo(own[0], this.secondOrderEffects(combination)) : [];
    return [...own, ...added].flatMap((solved) =>
      checkers
        .filter((checker) => needsForksIn(solved, checker))
        .map(({ design }) => new LoadedMember(design, new LoadedChain(design.chain, solved), solved.state)),
    );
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
