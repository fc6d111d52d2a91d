import type { CombinationDuration } from '../actions';
import { LateralBuckling, LateralLoads, type FrameBuckling, type LateralLoading } from '../analysis/buckling';
import type { Side } from '../analysis/element';
import { acrossChain, alongChain, sectionAt, type FrameMember } from '../analysis/frame';
import { IMPERFECTION_SLOPE, type State } from '../analysis/solve';
import { lateralLength, type ImperfectionSet, type LateralLength } from '../codes/en1995';
import type { Combination, Edge } from '../model';
import { evaluate, evenly, maxOf } from '../numerics';
import type { Gap } from './bracing';
import type { DesignChain } from './design-chain';
import type { DesignMember, Place } from './design-member';
import { transverseLoads, type TransverseLoads } from './transverse-loads';
import type { WrittenSteps } from './written-steps';

/** An ultimate combination, solved with one stiffness, and one set of imperfections or none. */
export interface SolvedCombination {
  combination: Combination;
  duration: CombinationDuration;
  state: State;
  firstOrder: State;
  /** Whether second order with imperfections takes the place of the in-plane buckling factor. */
  imperfect: boolean;
  imperfections?: ImperfectionSet;
  /** For forces on final stiffness, E/(1 + ψ2 k_def). */
  psi2?: number;
  /** The members that buckle with their stiffness divided by 1 + k_def. */
  creeping: ReadonlySet<number>;
  buckling: FrameBuckling;
  /** The whole frame out of its plane, under the first-order forces. */
  lateral: LateralBuckling;
  /** Whether out-of-plane critical loads come from eigenvalues rather than formulae. */
  eigenvalue: boolean;
}

/** Says where the forces come from, unless that is first order on mean stiffness. */
export function writeOrigin(
  { state, situation: { firstOrder, imperfections, psi2 } }: LoadedMember,
  s: WrittenSteps,
): void {
  if (psi2 !== undefined)
    s.given('psi2', psi2, 'forces on final stiffness, since the parts creep differently', '2.2.2(1)');
  if (!imperfections || state === firstOrder) return;
  const { mode, sway, kink } = imperfections;
  if (mode)
    s.given('modeSlope', IMPERFECTION_SLOPE, `greatest slope of the frame, crooked as mode ${mode.number}`, '5.4.4');
  else if (kink) s.given('lean', Math.abs(kink), 'kink at each joint that a compressed member runs through', '(9.35)');
  else s.given('lean', sway, 'lean of the frame to the right; compressed members bow by L/400', '5.4.4');
}

/** The highest σ_c/f_c,0,k + σ_m/f_m,k along a member. */
function characteristicRatio(state: State, member: FrameMember): number {
  const { fc0k, fmk } = member.build.material;
  const diagram = state.diagram(member.index);
  const ratio = (x: number, side: Side): number => {
    const { A, Wy } = sectionAt(member, x);
    return Math.max(0, -diagram.at('N', x, side)) / (A * fc0k) + Math.abs(diagram.at('M', x, side)) / (Wy * fmk);
  };
  const atJumps = maxOf(state.structure.layout.cuts[member.index], (x) => Math.max(ratio(x, -1), ratio(x, 1)));
  const between = [...diagram.peaks(), ...(member.build.taper ? evenly(member.length, 33) : [])];
  return fmk > 0 && member.build.properties.Wy > 0 ? maxOf(between, (x) => ratio(x, 1), atJumps) : 0;
}

/** A chain in one situation. Each figure is worked out when first needed. */
export class LoadedChain {
  private loads: TransverseLoads | undefined;
  private readonly lateral: Map<Gap, LateralLength>;
  private readonly factors: Partial<Record<LateralLoading, number>> = {};
  private ultimate: number | undefined;
  private compression: number | undefined;
  private stress: number | undefined;
  private deflection: number | undefined;

  /** `sibling` is the chain in the same combination with other imperfections; what is of first order is shared. */
  constructor(
    readonly design: DesignChain,
    readonly situation: SolvedCombination,
    sibling?: LoadedChain,
  ) {
    this.loads = sibling?.loads;
    this.ultimate = sibling?.ultimate;
    this.lateral = sibling?.lateral ?? new Map();
  }

  get byEigenvalue(): boolean {
    return this.situation.eigenvalue && !this.design.bracing.beyondFormulae;
  }

  get transverse(): TransverseLoads {
    return (this.loads ??= transverseLoads(this.situation.state, this.design.chain));
  }

  /** `edge` is the chain's. */
  lateralLength(gap: Gap, edge: Edge): LateralLength {
    let known = this.lateral.get(gap);
    if (!known)
      this.lateral.set(
        gap,
        (known = lateralLength(this.design.bracing, gap, edge, this.situation.firstOrder, this.transverse)),
      );
    return known;
  }

  get largestCompression(): number {
    return (this.compression ??= maxOf(this.design.chain.parts, ({ member }) =>
      this.situation.state.compression(member.index),
    ));
  }

  /** α_ult: by how much the first-order forces could grow before the most stressed section reaches its strength. */
  get ultimateFactor(): number {
    const { firstOrder } = this.situation;
    return (this.ultimate ??=
      1 / maxOf(this.design.chain.parts, ({ member }) => characteristicRatio(firstOrder, member), 0));
  }

  get largestBendingStress(): number {
    return (this.stress ??= maxOf(this.design.chain.parts, ({ member }) => {
      const diagram = this.situation.state.diagram(member.index);
      const { min, xMin, max, xMax } = diagram.extremes('M');
      const peaks = Math.max(-min / sectionAt(member, xMin).Wy, max / sectionAt(member, xMax).Wy);
      const along = member.build.taper ? evenly(member.length, 33) : [];
      return maxOf(along, (x) => Math.abs(diagram.at('M', x)) / sectionAt(member, x).Wy, peaks);
    }));
  }

  /** The largest first-order deflection from the chord, with mean stiffness. */
  get chordDeflection(): number {
    if (this.deflection !== undefined) return this.deflection;
    const { chain } = this.design;
    const state = this.situation.firstOrder;
    const w = (x: number): number => acrossChain(chain, x, (member, at) => state.diagram(member).at('w', at));
    const start = w(0);
    const slope = (w(chain.length) - start) / chain.length;
    return (this.deflection = maxOf(chain.parts, (part) => {
      const offset = (part.reversed ? -1 : 1) * (start + slope * alongChain(part, 0));
      const { min, max } = state.diagram(part.member.index).extremes('w', offset, slope);
      return Math.max(-min, max);
    }));
  }

  criticalFactor(loading: LateralLoading): number {
    const { design, situation } = this;
    const solve = (loads: LateralLoads): number => new LateralBuckling(design.outOfPlane, loads).lowest();
    return (this.factors[loading] ??= solve(
      new LateralLoads(design.struts.chains, situation.state, situation.combination, loading),
    ));
  }
}

/** A member in one situation. */
export class LoadedMember {
  readonly situation: SolvedCombination;
  readonly kmod: number;
  readonly Mz: number;
  readonly T: number;
  /** Whether creep lowers the critical loads. */
  readonly creeps: boolean;
  /** k_c,y, kept where it is the same all along. */
  kcY: number | undefined = undefined;

  constructor(
    readonly design: DesignMember,
    readonly chain: LoadedChain,
    /** The situation's own state, or its first-order one. */
    readonly state: State,
  ) {
    this.situation = chain.situation;
    this.kmod = design.factors.kmod(design.material, chain.situation.duration);
    this.creeps = chain.situation.creeping.has(design.member.index);
    this.Mz = Math.abs(state.memberLoad(design.member.index, 'Mz'));
    this.T = Math.abs(state.memberLoad(design.member.index, 'torque'));
  }
}

/** The forces that act together at one place. */
export class SectionForces {
  readonly design: DesignMember;
  N = 0;
  V = 0;
  M = 0;

  constructor(
    readonly loaded: LoadedMember,
    public place: Place,
  ) {
    this.design = loaded.design;
  }

  moveTo(place: Place): this {
    const { x } = place;
    const { state } = this.loaded;
    const { noise } = state;
    const stretch = state.diagram(this.design.member.index).stretchAt(x, place.side);
    const t = (x - stretch.x) / stretch.length;
    const N = evaluate(stretch.N, t);
    const V = evaluate(stretch.V, t);
    const M = evaluate(stretch.M, t);
    return this.set(place, Math.abs(N) > noise ? N : 0, Math.abs(V) > noise ? V : 0, Math.abs(M) > noise ? M : 0);
  }

  set(place: Place, N: number, V: number, M: number): this {
    this.place = place;
    this.N = N;
    this.V = V;
    this.M = M;
    return this;
  }
}
