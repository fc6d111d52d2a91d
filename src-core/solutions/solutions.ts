import {
  combinationDuration,
  factorOf,
  generateCombinations,
  narrowedTo,
  quasiPermanentPart,
  tooManyCombinations,
  type CombinationDuration,
} from '../actions';
import {
  BucklingProblem,
  frameBuckling,
  LateralLoads,
  LateralModels,
  type FrameBuckling,
  type LateralLoading,
} from '../analysis/buckling';
import { buildFrame, combineLoads, MemberChains, Struts, type Frame, type Loading } from '../analysis/frame';
import { expandPatterns } from '../analysis/patterns';
import type { Warning } from '../analysis/results';
import { leaningStates, Skeleton, type State, type Structure } from '../analysis/solve';
import { steelBow } from '../codes/en1993';
import { imperfectionSets, PersistentSituation, sharedSeats, type ImperfectionSet } from '../codes/en1995';
import { shearCorrection } from '../codes/research';
import type { DesignSituation, ServiceSituation } from '../design';
import {
  AnalysisError,
  analysisSettings,
  LIMITS,
  loadedPartsOf,
  nationalValues,
  unlessBuckled,
  type Combination,
  type IdPositions,
  type LimitState,
  type Model,
} from '../model';
import { formatLoadFactor } from '../text';
import { UltimateCreep } from './creep';
import { SeatMoments } from './seat-moments';
import { Stiffnesses } from './stiffnesses';
import { withShortening, type Variant } from './variants';

/** The combinations that strength is checked for, and the situation that they belong to. */
interface DesignState {
  limitState: LimitState;
  Situation: new (...basis: ConstructorParameters<typeof PersistentSituation>) => DesignSituation;
}

/** Up to this many members times combinations, solved states are kept. */
const KEPT = 40_000;

/** Solves a model's combinations, each with the order, stiffness and imperfections that the settings call for. */
export class Solutions {
  readonly frame: Frame;
  readonly settings: ReturnType<typeof analysisSettings>;
  readonly situation: DesignSituation;
  combinations: Combination[];
  /** Those that strength is checked for. */
  ultimate: Combination[];
  readonly patternWarnings: Warning[];
  readonly stiffnesses: Stiffnesses;
  readonly creep: UltimateCreep;
  readonly seatMoments: SeatMoments;
  private readonly designState: LimitState;
  private readonly skeleton: Skeleton;
  private readonly solved = new Map<
    Combination,
    { firstOrder?: State; buckling?: FrameBuckling; variants?: Variant[] }
  >();
  private readonly lasting = new Map<string, [final: State, mean: State]>();
  private knownChains: MemberChains | undefined;
  private knownLateral: LateralModels | undefined;
  private knownStruts: Struts | undefined;

  constructor(
    readonly model: Model,
    positions?: IdPositions,
    { limitState: designState, Situation }: DesignState = { limitState: 'ultimate', Situation: PersistentSituation },
  ) {
    this.designState = designState;
    this.settings = analysisSettings(model);
    this.situation = new Situation(
      model.design ?? {},
      nationalValues(model.design),
      model.design?.shearInBuckling ? shearCorrection : undefined,
    );
    const given = model.combinations ?? generateCombinations(model);
    this.frame = buildFrame(model, positions);
    this.skeleton = new Skeleton(this.frame);
    this.stiffnesses = new Stiffnesses(this.skeleton, this.situation, this.settings.shearDeformation);
    this.creep = new UltimateCreep(this);
    this.seatMoments = new SeatMoments(model.nodes.some(({ bearing }) => bearing) ? sharedSeats(this.chains) : []);
    const linear = this.settings.order === 1 && this.skeleton.rods.length === 0;
    const mean = (): Structure => this.stiffnesses.mean;
    const seated = (loading: Loading): Loading => this.seatMoments.addTo(loading, (one) => mean().solveLinear(one));
    const { combinations, warnings } = expandPatterns(given, this.frame, mean, linear, seated);
    if (combinations.length * model.members.length > LIMITS.memberResults) {
      throw tooManyCombinations(
        `${combinations.length} combinations of ${model.members.length} members are over the limit of ${LIMITS.memberResults} member results`,
      );
    }
    this.combinations = combinations;
    this.ultimate = combinations.filter(({ limitState }) => limitState === designState);
    this.patternWarnings = warnings;
  }

  keepOnly(ids: ReadonlySet<string>): void {
    this.combinations = narrowedTo(this.combinations, ({ id }) => ids.has(id));
    this.ultimate = this.combinations.filter(({ limitState }) => limitState === this.designState);
  }

  get chains(): MemberChains {
    return (this.knownChains ??= new MemberChains(this.frame));
  }

  get struts(): Struts {
    return (this.knownStruts ??= new Struts(this.chains));
  }

  get lateralModels(): LateralModels {
    return (this.knownLateral ??= new LateralModels(this.struts, this.skeleton.layout));
  }

  /** The first-order forces that drive buckling out of the plane. */
  lateralLoads(combination: Combination, loading?: LateralLoading): LateralLoads {
    return new LateralLoads(this.chains, this.firstOrder(combination), combination, loading);
  }

  private entry(combination: Combination): NonNullable<ReturnType<typeof this.solved.get>> {
    let entry = this.solved.get(combination);
    if (entry) return entry;
    if (this.solved.size * this.frame.members.length > KEPT) this.solved.clear();
    this.solved.set(combination, (entry = {}));
    return entry;
  }

  duration(combination: Combination): CombinationDuration {
    return combinationDuration(combination, this.model.loadCases, this.situation.national);
  }

  protected loading(combination: Combination): Loading {
    return this.loadingOn(this.stiffnesses.mean, combination);
  }

  private loadingOn(structure: Structure, combination: Parameters<typeof combineLoads>[2]): Loading {
    const loading = combineLoads(this.frame, structure.layout, combination);
    return this.seatMoments.addTo(loading, (centred) => structure.firstOrder(centred));
  }

  /** With mean stiffness. */
  firstOrder(combination: Combination): State {
    const structure = this.stiffnesses.mean;
    const solve = (): State => structure.firstOrder(this.loading(combination));
    return (this.entry(combination).firstOrder ??= naming(combination, solve));
  }

  /**
   * One case, unfactored and in first order. Rods are taut or slack as they are with the permanent loads present too,
   * so that a gust does not slacken a tie that the roof keeps taut.
   */
  loadCase(id: string): State {
    const acting = (ids: string[]): Combination => ({
      id,
      limitState: 'characteristic',
      factors: Object.fromEntries(ids.map((one) => [one, 1])),
    });
    const isAlone = ({ factors, loaded }: Combination): boolean =>
      !loaded && Object.keys(factors).length === 1 && factorOf({ factors }, id) === 1;
    if (this.skeleton.rods.length === 0) return this.firstOrder(this.combinations.find(isAlone) ?? acting([id]));
    const permanent = this.model.loadCases.filter(({ action }) => action === 'permanent').map((one) => one.id);
    const { structure, conditions } = this.firstOrder(acting([...permanent, id]));
    const solve = (loading: Loading): State => structure.solveLinear(loading, conditions.slack);
    return solve(this.seatMoments.addTo(combineLoads(this.frame, structure.layout, acting([id])), solve));
  }

  /** Whether a rod goes slack somewhere, so that the load cases do not add up to the combinations. */
  hasSlackRods(): boolean {
    const slackIn = (combination: Combination): string =>
      this.skeleton.slackKey(this.firstOrder(combination).conditions.slack);
    return (
      this.skeleton.rods.length > 0 &&
      this.model.loadCases.length > 1 &&
      this.combinations.some((one) => slackIn(one) !== '')
    );
  }

  /** The modes that effective lengths and bows come from. */
  buckling(combination: Combination): FrameBuckling {
    const { stiffnesses } = this;
    // k_c^G brings shear in by itself, so the lengths must then be free of it.
    const bases = stiffnesses.basesOf(this.model.design?.shearInBuckling ? stiffnesses.unsheared : stiffnesses.mean, 0);
    const state = this.firstOrder(combination);
    return (this.entry(combination).buckling ??= naming(combination, () => frameBuckling(bases, state, this.struts)));
  }

  isImperfect({ limitState }: Combination): boolean {
    return limitState === this.designState && this.settings.order === 2 && this.settings.imperfections === 'code';
  }

  /** The combination in the model's order: one state, or one for each set of imperfections. */
  variants(combination: Combination): Variant[] {
    return (this.entry(combination).variants ??= this.solveVariants(combination));
  }

  private solveVariants(combination: Combination): Variant[] {
    const firstOrder = this.firstOrder(combination);
    if (this.settings.order === 1) return [{ state: firstOrder }];
    const structure =
      combination.limitState === this.designState && this.settings.stiffness === 'code'
        ? this.designStructure(combination)
        : this.stiffnesses.mean;
    if (this.isImperfect(combination)) return this.withImperfections(combination, structure);
    const plain = [{ state: naming(combination, () => this.secondOrder(structure, firstOrder)) }];
    return combination.limitState === this.designState ? naming(combination, () => withShortening(plain)) : plain;
  }

  designStructure(combination: Combination): Structure {
    return this.stiffnesses.design(this.creep.creepingColumns(combination));
  }

  private withImperfections(combination: Combination, structure: Structure): Variant[] {
    const firstOrder = this.firstOrder(combination);
    const plain = imperfectionSets(firstOrder, this.buckling(combination), this.struts, steelBow).map(
      (imperfections) => ({
        imperfections,
        state: naming(combination, () => this.secondOrder(structure, firstOrder, imperfections)),
      }),
    );
    return naming(combination, () => withShortening(plain));
  }

  /** For a first-order model, an ultimate combination in second order with design stiffness, if it compresses anything. */
  secondOrderEffects(combination: Combination): Variant[] {
    const compressed = this.buckling(combination).factor < Infinity;
    return compressed ? this.withImperfections(combination, this.designStructure(combination)) : [];
  }

  private secondOrder(structure: Structure, start: State, imperfections?: ImperfectionSet): State {
    const outcome = unlessBuckled(() => structure.secondOrder(start, imperfections?.crookedness));
    if (!(outcome instanceof AnalysisError)) return outcome;
    // A start with another stiffness may have too much axial force, as under a restrained strain.
    if (start.structure !== structure)
      return this.secondOrder(structure, structure.firstOrder(start.loading), imperfections);
    const bases = this.stiffnesses.basesOf(structure, 0);
    const factor = Math.min(...leaningStates(start).flatMap((one) => new BucklingProblem(bases, one).solve(1).factors));
    const hint =
      factor < 1
        ? `The critical load factor is ${formatLoadFactor(factor)} with ${this.stiffnesses.nameOf(structure)} stiffness.`
        : 'The axial forces grow as the frame deforms.';
    throw new AnalysisError('buckled', `${outcome.message} ${hint}`);
  }

  /** 2.2.3(4): the quasi-permanent part on final stiffness, and the rest on mean stiffness. */
  service(combination: Combination): ServiceSituation {
    const { national } = this.situation;
    const part = quasiPermanentPart(combination, this.model.loadCases, national);
    const key = JSON.stringify([
      part.factors,
      Object.keys(part.factors).map((id) => [part.loaded?.[id], loadedPartsOf(part, id)]),
    ]);
    let lasting = this.lasting.get(key);
    if (!lasting) {
      const solve = (structure: Structure): State => {
        const first = structure.firstOrder(this.loadingOn(structure, part));
        return this.settings.order === 1 ? first : this.secondOrder(structure, first);
      };
      if (this.lasting.size * this.frame.members.length > KEPT) this.lasting.clear();
      const { stiffnesses } = this;
      lasting = naming(combination, (): [State, State] => [solve(stiffnesses.final()), solve(stiffnesses.mean)]);
      this.lasting.set(key, lasting);
    }
    const [{ state }] = this.variants(combination);
    return { combination: combination.id, characteristic: state, lasting: lasting[1], crept: lasting[0] };
  }
}

/** Says in which combination an analysis failed. */
export function naming<T>({ id }: Combination, solve: () => T): T {
  try {
    return solve();
  } catch (error) {
    if (!(error instanceof AnalysisError)) throw error;
    throw new AnalysisError(error.kind, `In ${id}: ${error.message}`, { ...error.detail, combination: id });
  }
}
