import type { Warning } from '../analysis/results';
import { frameOutOfPlane } from '../codes/en1993';
import {
  reinforcementDemands,
  restraintDemand,
  restraintForces,
  SECOND_ORDER_EFFECTS,
  SecondOrderEffects,
  type Collapse,
} from '../codes/en1995';
import {
  Finding,
  LoadedMember,
  notMade,
  searchAlong,
  SectionForces,
  summaryOf,
  WrittenSteps,
  type CheckResult,
  type DesignMember,
  type LoadedChain,
  type MemberCheck,
  type Rule,
} from '../design';
import { highest, maxOf, zeros } from '../numerics';
import { EigenvalueRecord } from './eigenvalue-record';
import type { Rulebook } from './rulebook';

/** For which checks the steps are written out. */
export type Detail = 'all' | 'governing' | 'none';

/** The peak between two places lies less than this leaves above them. */
const SURELY_PASSES = 0.97;

const findingsFor = (rules: Rule[], governs: boolean): Finding[] =>
  rules.map((rule) => new Finding(rule, governs && !rule.advisory));

/** Follows one member through the ultimate combinations, and keeps the worst case of each rule. */
export class MemberChecker {
  readonly checks: Finding[];
  private readonly comparisons: Finding[];
  private readonly firstOrderComparisons: Finding[];
  private readonly withDesignForces: Finding[];
  private readonly withFirstOrderForces: Finding[];
  private readonly secondOrder: SecondOrderEffects;
  private readonly all: Finding[];
  private readonly profile: Float64Array;
  private eigenvalues: EigenvalueRecord | undefined;
  private lastCombination: unknown;

  constructor(
    readonly design: DesignMember,
    rules: Rulebook,
  ) {
    this.checks = findingsFor(rules.checks, true);
    this.comparisons = findingsFor(rules.comparisons, false);
    this.firstOrderComparisons = findingsFor(rules.firstOrderComparisons, false);
    this.withDesignForces = [...this.checks, ...this.comparisons, ...findingsFor(rules.demands, false)];
    const hasLength = design.member.source.bucklingLength?.inPlane !== undefined;
    const byLength = this.checks.filter(({ rule }) => hasLength && rule.byInPlaneLength);
    this.withFirstOrderForces = [...this.firstOrderComparisons, ...byLength];
    this.secondOrder = new SecondOrderEffects(design, rules.secondOrder);
    this.all = [...this.withDesignForces, ...this.firstOrderComparisons];
    this.profile = zeros(design.places.length);
  }

  consider(chain: LoadedChain): LoadedMember {
    const { state, firstOrder, combination } = chain.solved;
    const loaded = new LoadedMember(this.design, chain, state);
    searchAlong(loaded, state === firstOrder ? this.all : this.withDesignForces, this.profile);
    const findings = chain.solved.imperfect ? this.withFirstOrderForces : this.firstOrderComparisons;
    if (state !== firstOrder && combination !== this.lastCombination && findings.length > 0) {
      searchAlong(new LoadedMember(this.design, chain, firstOrder), findings, this.profile);
    }
    this.lastCombination = combination;
    if (chain.byEigenvalue && this.design.isTimber && chain.design.isHeld)
      (this.eigenvalues ??= new EigenvalueRecord()).add(loaded);
    return loaded;
  }

  /** Leaves a costly rule unworked wherever it is shown to pass with room to spare. */
  spareModes(): void {
    for (const finding of this.checks) if (finding.rule.staysBelow) finding.value = SURELY_PASSES;
  }

  /** In the combinations so far. */
  get fails(): boolean {
    return this.secondOrder.utilisation > 1 || this.checks.some(({ governs, value }) => governs && value > 1);
  }

  /** Whether it passes the frame's check out of the plane. One that has no such check does if the frame stands. */
  standsSideways(frameFactor: number): boolean {
    const finding = this.checks.find(({ rule }) => rule === frameOutOfPlane);
    return finding ? finding.value <= 1 && !finding.obstacle : frameFactor >= 1;
  }

  /** For a first-order model, a combination that was solved in second order too. */
  considerSecondOrder(chain: LoadedChain): LoadedMember {
    const loaded = new LoadedMember(this.design, chain, chain.solved.state);
    this.secondOrder.consider(loaded, this.profile);
    return loaded;
  }

  get warnings(): Warning[] {
    return this.eigenvalues?.warnings(this.design) ?? [];
  }

  /** Where one of its checks or demands is highest. */
  worstPointOf(rule: Rule): SectionForces | undefined {
    return this.all.find((finding) => finding.rule === rule)?.worstPoint();
  }

  /** The worst case behind one of its ultimate checks. */
  findingOf({ id }: CheckResult): Finding | undefined {
    return id === SECOND_ORDER_EFFECTS.id ? this.secondOrder.deciding : this.checks.find(({ rule }) => rule.id === id);
  }

  ruleOf(check: CheckResult): Rule | undefined {
    return this.findingOf(check)?.rule;
  }

  result(others: CheckResult[], detail: Detail, secondOrder?: { collapse?: Collapse }): MemberCheck {
    const { design } = this;
    const worst = highest(this.checks, ({ value, governs }) => (governs ? value : -1));
    const stepsFor = (governs: boolean): WrittenSteps =>
      new WrittenSteps(detail === 'all' || (detail === 'governing' && governs) ? 'steps' : 'values');
    const written = (finding: Finding): CheckResult => {
      if (this.lastCombination === undefined)
        return notMade(finding.rule, 'not-checked', 'The model has no ultimate combination.');
      return finding.result(design, stepsFor(finding === worst));
    };
    const ultimate = this.checks.map(written);
    if (secondOrder && this.lastCombination !== undefined) {
      const { collapse } = secondOrder;
      const steps = stepsFor(collapse !== undefined || this.secondOrder.utilisation > (worst?.value ?? 0));
      ultimate.push(this.secondOrder.result(collapse, steps));
    }
    const result: MemberCheck = {
      id: design.member.source.id,
      ...summaryOf([...ultimate, ...others]),
      comparisons: [...this.firstOrderComparisons, ...this.comparisons].map(written),
      profile: this.profileWith(
        highest(ultimate, ({ utilisation, advisory }) => (advisory ? -1 : (utilisation ?? -1))),
      ),
    };
    const braced = this.worstPointOf(restraintForces);
    const restraints = braced && restraintDemand(braced);
    if (restraints) result.restraints = restraints;
    const reinforcement = reinforcementDemands(this.all, ultimate);
    if (reinforcement.length > 0) result.reinforcement = reinforcement;
    if (this.eigenvalues) result.outOfPlane = this.eigenvalues.factors;
    return result;
  }

  private profileWith(worst: CheckResult | undefined): MemberCheck['profile'] {
    if (!worst || worst.x === null || worst.utilisation === null) return [];
    const screened = this.checks.flatMap(({ rule, loaded }) => (rule.staysBelow && loaded ? [{ rule, loaded }] : []));
    const profile = this.design.places.map((place, i) => {
      const valueOf = ({ rule, loaded }: (typeof screened)[number]): number =>
        Number(rule.utilisation(new SectionForces(loaded, place).moveTo(place), WrittenSteps.none)) || 0;
      return { x: place.x, utilisation: maxOf(screened, valueOf, this.profile[i]) };
    });
    if (profile.every(({ x }) => x !== worst.x)) profile.push({ x: worst.x, utilisation: worst.utilisation });
    return profile.sort((a, b) => a.x - b.x);
  }
}
