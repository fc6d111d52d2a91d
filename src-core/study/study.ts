import { bucklingModes, LateralBuckling } from '../analysis/buckling';
import { indexOf, type FrameMember } from '../analysis/frame';
import type {
  AnalysisOptions,
  AnalysisResult,
  BucklingMode,
  CombinationResult,
  Envelope,
  StateResult,
  Warning,
} from '../analysis/results';
import { EnvelopeBuilder, reactionsOf, stateResult, type State, type StationChoice } from '../analysis/solve';
import { checkDeflections, FrameChecker } from '../checking';
import { describeImperfections, forceOnJoints, holdDemands } from '../codes/en1995';
import { verdictOf, type DesignResult, type MemberCheck, type Progress, type SpanDeflections } from '../design';
import {
  AnalysisError,
  LIMIT_STATES,
  LIMITS,
  loadPatternOf,
  ModelError,
  validateModel,
  type Combination,
  type LimitState,
  type Model,
} from '../model';
import {
  allowanceWarnings,
  assumptionsOf,
  bearingWarnings,
  combinationWarnings,
  criticalLoadWarnings,
  designWarnings,
  fireWarnings,
  floorWarnings,
  lateralWarnings,
  modelWarnings,
  slipWarnings,
} from '../notes';
import { highest } from '../numerics';
import { naming, Solutions } from '../solutions';
import { envelopeWithCreep, withCreep } from './final-displacements';
import { FireStudy } from './fire-study';

/** In a larger model `check` writes out the steps of the governing checks only. */
const MOST_IN_FULL = 500;
const MOST_MODES = 50;
const MOST_STATIONS = 2_000_000;

function wholeNumber(place: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new ModelError([{ place, cause: `${value} is not a whole number from ${least} to ${most}` }]);
}

const forDrawing = (count: number): StationChoice => ({
  count: wholeNumber('stations', count, 2, LIMITS.stations),
  features: true,
});

/** One model's results, worked out when they are asked for. */
export class Study {
  readonly solutions: Solutions;
  readonly combinations: Combination[];
  readonly fire: FireStudy;
  private design: FrameChecker | undefined;
  private checked: DesignResult | undefined;

  /** With `only`, the other combinations are left out, so that nothing is known to pass. */
  constructor(
    readonly model: Model,
    private readonly onProgress?: (progress: Progress) => void,
    only?: ReadonlySet<string>,
  ) {
    this.solutions = new Solutions(model, validateModel(model));
    if (only) this.solutions.keepOnly(only);
    this.combinations = this.solutions.combinations;
    this.fire = new FireStudy(this.solutions);
  }

  private find(id: string): Combination {
    const combination = this.combinations.find((one) => one.id === id);
    if (!combination) throw new ModelError([{ place: 'combinations', cause: `there is no combination "${id}"` }]);
    return combination;
  }

  private unfactored(id: string): State {
    if (!this.model.loadCases.some((one) => one.id === id))
      throw new ModelError([{ place: 'loadCases', cause: `there is no load case "${id}"` }]);
    return this.solutions.loadCase(id);
  }

  /** First order, unfactored. */
  loadCase(id: string, stations = 25): StateResult {
    return stateResult(id, this.unfactored(id), forDrawing(stations));
  }

  firstOrder(id: string, stations = 25): StateResult {
    const combination = this.find(id);
    return stateResult(id, this.fire.solutionsOf(combination).firstOrder(combination), forDrawing(stations));
  }

  /** In the model's order. */
  combination(id: string, stations = 25): CombinationResult {
    return this.combinationResult(this.find(id), (state) => stateResult(id, state, forDrawing(stations)));
  }

  private combinationResult(combination: Combination, resultOf: (state: State) => StateResult): CombinationResult {
    const solutions = this.fire.solutionsOf(combination);
    const { frame } = solutions;
    const variants = solutions
      .variants(combination)
      .map((variant) => ({ ...variant, result: resultOf(variant.state) }));
    const bending = ({ result }: (typeof variants)[number]): number =>
      result.members.reduce(
        (sum, { M }, m) => sum + (Math.max(-M.min, M.max) / frame.members[m].build.properties.Iy ** 0.75) ** 2,
        0,
      );
    const { result, imperfections } = (variants.length > 1 && highest(variants, bending)) || variants[0];
    const { limitState, factors } = combination;
    return {
      ...{
        id: result.id,
        limitState,
        factors,
        ...loadPatternOf(combination),
        duration: this.solutions.duration(combination).duration,
      },
      ...(imperfections && { imperfections: describeImperfections(frame, imperfections) }),
      ...result,
    };
  }

  envelope(limitState: LimitState, stations = 25): Envelope {
    const builder = new EnvelopeBuilder(limitState, forDrawing(stations));
    for (const combination of this.combinations.filter((one) => one.limitState === limitState)) {
      for (const { state } of this.fire.solutionsOf(combination).variants(combination))
        builder.add(combination.id, state);
    }
    return builder.finish();
  }

  /** A characteristic combination with its final displacements, creep included. */
  finalCombination(id: string, stations = 25): CombinationResult {
    const situation = this.solutions.service(this.find(id));
    const nodes = [situation.lasting, situation.crept].map((state) => stateResult(id, state).nodes);
    return withCreep(this.combination(id, stations), situation, nodes);
  }

  /** The characteristic envelope, with w the final deflection. */
  finalEnvelope(stations = 25): Envelope {
    const characteristic = this.combinations.filter(({ limitState }) => limitState === 'characteristic');
    const situations = characteristic.map((combination) => this.solutions.service(combination));
    return envelopeWithCreep(this.envelope('characteristic', stations), situations);
  }

  /** With mean stiffness and the first-order axial forces. */
  modes(id: string, count = 3): BucklingMode[] {
    return this.modesOf(this.find(id), count);
  }

  private modesOf(combination: Combination, count: number): BucklingMode[] {
    const solutions = this.fire.solutionsOf(combination);
    const state = solutions.firstOrder(combination);
    const wanted = wholeNumber('modes', count, 1, MOST_MODES);
    return naming(combination, () =>
      bucklingModes(state, wanted, (level) => solutions.stiffnesses.basesOf(state.structure, level)),
    );
  }

  private lateralLoadFactor(combination: Combination): number | null {
    const solutions = this.fire.solutionsOf(combination);
    // A general section has no weak axis to buckle about.
    if (solutions.frame.members.some(({ build, source }) => build.section.shape === 'general' && !source.tensionOnly))
      return null;
    const factor = new LateralBuckling(solutions.lateralModels.frame, solutions.lateralLoads(combination)).lowest();
    return factor < Infinity ? factor : null;
  }

  private caseReactions(warnings: Warning[]): AnalysisResult['loadCases'] {
    return this.model.loadCases.flatMap(({ id }) => {
      try {
        return [{ id, reactions: reactionsOf(this.unfactored(id)) }];
      } catch (error) {
        if (!(error instanceof AnalysisError)) throw error;
        warnings.push({
          code: 'load-case-alone',
          message: `The frame cannot carry load case ${id} alone, so it has no reactions of its own.`,
        });
        return [];
      }
    });
  }

  analyse({ buckling, modes = 3, stations }: AnalysisOptions = {}): AnalysisResult {
    const most = Math.min(
      LIMITS.stations,
      Math.floor(MOST_STATIONS / (this.combinations.length * this.model.members.length)),
    );
    const choice =
      stations === undefined ? undefined : { count: wholeNumber('stations', stations, 2, most), features: false };
    const builders = new Map<LimitState, EnvelopeBuilder>();
    let critical: DesignResult['criticalLoadFactor'] = null;
    const inFire: Warning[] = [];
    const combinations = this.fire.carried(this.combinations, inFire).map((combination, done, all) => {
      const { id, limitState } = combination;
      this.onProgress?.({ done: done / all.length, message: `Analysing ${id}` });
      const builder = builders.get(limitState) ?? new EnvelopeBuilder(limitState, choice);
      builders.set(limitState, builder);
      const result = this.combinationResult(combination, (state) => builder.add(id, state, choice));
      if (!buckling) return result;
      const found = this.modesOf(combination, modes);
      const factor = found.length > 0 ? found[0].factor : null;
      if (factor !== null && (limitState === 'ultimate' || factor < 1) && factor < (critical?.factor ?? Infinity))
        critical = { factor, combination: id };
      return {
        ...result,
        criticalLoadFactor: factor,
        modes: found,
        lateralLoadFactor: this.lateralLoadFactor(combination),
      };
    });
    const warnings = [...criticalLoadWarnings(this.solutions, critical), ...inFire, ...modelWarnings(this.solutions)];
    const envelopes = LIMIT_STATES.flatMap((limitState) => builders.get(limitState)?.finish() ?? []);
    return { combinations, envelopes, loadCases: this.caseReactions(warnings), warnings };
  }

  private get checker(): FrameChecker {
    return (this.design ??= new FrameChecker(this.solutions, { onProgress: this.onProgress }));
  }

  check(): DesignResult {
    if (this.checked) return this.checked;
    const { solutions, checker: design } = this;
    const small = this.model.members.length <= MOST_IN_FULL;
    const detail = small ? 'all' : 'governing';
    const cold = design.results(detail);
    const members = cold.map((result, i) => this.fire.addTo(result, solutions.frame.members[i], detail));
    const { checker: inFire, result: fire } = this.fire;
    const { criticalLoadFactor, lateralLoadFactor } = design;
    return (this.checked = {
      verdict: verdictOf([
        ...design.frameVerdicts,
        ...(inFire?.frameVerdicts ?? []),
        ...members.map(({ verdict }) => verdict),
      ]),
      warnings: [
        ...slipWarnings(this.model),
        ...criticalLoadWarnings(solutions, criticalLoadFactor, design.collapse),
        ...lateralWarnings(solutions, design, cold),
        ...(inFire ? fireWarnings(inFire) : []),
        ...allowanceWarnings(cold),
        ...design.warnings,
        ...combinationWarnings(this.model),
        ...designWarnings(solutions, design.checkers),
        ...bearingWarnings(solutions.chains),
        ...floorWarnings(solutions.frame),
        ...modelWarnings(solutions),
      ],
      assumptions: [...assumptionsOf(solutions, design), ...(fire?.assumptions ?? [])],
      criticalLoadFactor,
      lateralLoadFactor,
      members,
      holds: holdDemands(
        solutions.chains,
        design.checkers.map((checker) => checker.worstPointOf(forceOnJoints)),
        small,
      ),
      ...(fire && { fire }),
    });
  }

  /** The deflection checks by span, the worst first; none without a characteristic combination. */
  deflectionsBySpan(): SpanDeflections[] {
    return (this.design?.deflections ?? checkDeflections(this.solutions))?.bySpan(this.model) ?? [];
  }

  /** What one loading adds to the instantaneous deflection in a member's check, in m. */
  deflectionShare(member: FrameMember, check: string, state: State): number | undefined {
    return this.checker.deflections?.shareOf(member, check, state);
  }

  /** One member's checks with all their steps, however large the model. */
  memberCheck(id: string): MemberCheck {
    const checker = this.checker.checkers[indexOf(this.solutions.frame.memberIndex, id)];
    return this.fire.addTo(this.checker.result(checker, 'all'), checker.design.member, 'all');
  }
}

export const analyse = (model: Model, options?: AnalysisOptions): AnalysisResult => new Study(model).analyse(options);
export const check = (model: Model): DesignResult => new Study(model).check();
