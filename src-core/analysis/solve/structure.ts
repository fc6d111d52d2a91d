import { AnalysisError, unlessBuckled } from '../../model';
import { BlockLdl, copyOf, dot, largestMagnitude, scatter, zeros } from '../../numerics';
import { listed } from '../../text';
import {
  Assembly,
  Deformations,
  ElementTable,
  EndForces,
  formElement,
  reloadElement,
  type AssumedState,
  type ElasticMembers,
} from '../element';
import {
  layOut,
  rigidities,
  type Frame,
  type FrameMember,
  type Layout,
  type Loading,
  type Rigidity,
  type StiffnessBasis,
} from '../frame';
import { findEquilibrium } from './equilibrium';
import { findMechanism, mechanismError } from './mechanism';
import { settleRods } from './rods';
import { State } from './state';

/** What all stiffness bases of one stable frame share. */
export class Skeleton {
  readonly layout: Layout;
  readonly assembly: Assembly;
  readonly rods: number[];
  readonly arcs: FrameMember[];
  private readonly mechanisms = new Map<string, Float64Array | undefined>();

  constructor(readonly frame: Frame) {
    const motion = findMechanism(frame);
    if (motion) throw mechanismError(frame, motion);
    this.layout = layOut(frame);
    this.assembly = new Assembly(frame);
    this.rods = frame.members.filter(({ source }) => source.tensionOnly).map(({ index }) => index);
    this.arcs = frame.members.filter(({ geometry }) => geometry.curvature);
  }

  slackKey(slack: Uint8Array | undefined): string {
    return slack ? this.rods.filter((rod) => slack[rod]).join() : '';
  }

  mechanismWithout(slack: Uint8Array): Float64Array | undefined {
    const key = this.slackKey(slack);
    if (!this.mechanisms.has(key)) this.mechanisms.set(key, findMechanism(this.frame, slack));
    return this.mechanisms.get(key);
  }
}

const SETTLED = 1e-6;
const MOST_ITERATIONS = 200;
const KEPT_FACTORISATIONS = 8;

/** As `AssumedState.axial`. N along an arc depends on the force across its chord too. */
function axialForces({ structure: { frame, skeleton }, equilibrium: { forces } }: State): Float64Array {
  const count = frame.members.length;
  const axial = zeros(skeleton.arcs.length > 0 ? 2 * count : count);
  for (let m = 0; m < count; m++) axial[m] = forces.axial(m);
  for (const { index, geometry } of skeleton.arcs) axial[count + index] = forces.across(index, geometry.chord.length);
  return axial;
}

/** A frame with one stiffness basis, solved for any loading. */
export class Structure implements ElasticMembers {
  readonly frame: Frame;
  readonly layout: Layout;
  readonly rigidities: Rigidity[];
  /** How often a matrix has been factorised. */
  factorisations = 0;
  private readonly linear = new Map<string, { elements: ElementTable; matrix: BlockLdl }>();
  private tangent: BlockLdl | undefined;

  constructor(
    readonly skeleton: Skeleton,
    basis: StiffnessBasis,
  ) {
    this.frame = skeleton.frame;
    this.layout = skeleton.layout;
    this.rigidities = rigidities(this.frame, basis);
  }

  private factorise(elements: ElementTable, matrix: BlockLdl): number {
    this.factorisations++;
    this.skeleton.assembly.assemble(elements, matrix);
    return matrix.factorise();
  }

  /** The first-order elements under a loading. Their matrix is factorised once for each set of slack rods. */
  private linearSystem(loading: Loading, slack: Uint8Array | undefined): { elements: ElementTable; matrix: BlockLdl } {
    const key = this.skeleton.slackKey(slack);
    const known = this.linear.get(key);
    const conditions = { slack };
    const elements = known ? known.elements.copy() : ElementTable.blank(this.frame.members.length);
    for (const member of this.frame.members)
      (known ? reloadElement : formElement)(elements, member, this, loading, conditions);
    if (known) return { elements, matrix: known.matrix };
    const system = { elements, matrix: new BlockLdl(this.frame.pattern) };
    this.factorise(elements, system.matrix);
    if (this.linear.size >= KEPT_FACTORISATIONS) this.linear.delete([...this.linear.keys()][1]);
    this.linear.set(key, system);
    return system;
  }

  /** The factorised first-order matrix. */
  linearMatrix(loading: Loading, slack: Uint8Array | undefined): BlockLdl {
    return (this.linear.get(this.skeleton.slackKey(slack)) ?? this.linearSystem(loading, slack)).matrix;
  }

  private state(loading: Loading, conditions: AssumedState, elements: ElementTable, matrix: BlockLdl): State {
    return new State(
      this,
      loading,
      conditions,
      findEquilibrium(this.frame, this.skeleton.assembly, matrix, elements, loading),
    );
  }

  /** First order with the given rods slack, whatever their force. */
  solveLinear(loading: Loading, slack?: Uint8Array): State {
    const { elements, matrix } = this.linearSystem(loading, slack);
    return this.state(loading, { slack }, elements, matrix);
  }

  /** Starts with some rods slack, and settles the given ones. */
  firstOrder(loading: Loading, start?: Uint8Array, rods?: readonly number[]): State {
    const solve = (slack: Uint8Array): State | undefined =>
      this.skeleton.mechanismWithout(slack) ? undefined : this.solveLinear(loading, slack);
    return settleRods(this.solveLinear(loading, start), solve, rods);
  }

  /** Iterates N, starting from an earlier state under the same loads. */
  secondOrder(start: State, crookedness?: AssumedState['crookedness']): State {
    const iterate = (axial: Float64Array, slack: Uint8Array | undefined): State => {
      for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        const state = this.solveTangent(start.loading, { axial, crookedness, slack });
        const found = axialForces(state);
        const tolerance = SETTLED * largestMagnitude(found) + 1e-9;
        if (found.every((N, m) => Math.abs(N - axial[m]) <= tolerance)) return state;
        axial = found;
      }
      throw new AnalysisError(
        'no-convergence',
        'The second-order analysis did not converge: the load is close to the critical one.',
      );
    };
    const afresh = (slack?: Uint8Array): State => iterate(axialForces(this.solveLinear(start.loading, slack)), slack);
    const solve = (slack: Uint8Array, before: State): State | undefined => {
      if (!this.skeleton.mechanismWithout(slack)) return afresh(slack);
      // Tension may hold what first order takes for a mechanism, as when a taut tie lifts off its hanger.
      try {
        return iterate(axialForces(before), slack);
      } catch (error) {
        if (error instanceof AnalysisError) return undefined;
        throw error;
      }
    };
    const first = unlessBuckled(() => iterate(axialForces(start), start.conditions.slack));
    if (first instanceof State) return settleRods(first, solve);
    // A rod that is slack in first order may still catch the frame as it leans.
    if (!start.conditions.slack?.includes(1)) throw first;
    return settleRods(afresh(), solve);
  }

  private tangentSystem(
    loading: Loading,
    conditions: AssumedState,
  ): { elements: ElementTable; matrix: BlockLdl; passed: number; buckled: string[] } {
    const elements = ElementTable.blank(this.frame.members.length);
    const matrix = (this.tangent ??= new BlockLdl(this.frame.pattern));
    const buckled: string[] = [];
    let passed = 0;
    for (const member of this.frame.members) {
      const own = formElement(elements, member, this, loading, conditions);
      if (own > 0) buckled.push(member.source.id);
      passed += own;
    }
    if (passed < Infinity) passed += this.factorise(elements, matrix);
    return { elements, matrix, passed, buckled };
  }

  private solveTangent(loading: Loading, conditions: AssumedState): State {
    const { elements, matrix, passed, buckled } = this.tangentSystem(loading, conditions);
    if (passed === 0) return this.state(loading, conditions, elements, matrix);
    const what =
      buckled.length === 0
        ? 'the frame buckles'
        : buckled.length === 1
          ? `member ${buckled[0]} buckles between its ends`
          : `members ${listed(buckled, 12)} buckle between their ends`;
    throw new AnalysisError('buckled', `The load is above the critical one: ${what}.`, { members: buckled });
  }

  /**
   * The share by which rounding in the factorisation falsifies the stiffness of the softest motion. Forces are
   * corrected for it, but buckling factors are not.
   */
  rounding({ loading, conditions, equilibrium: { elements } }: State): number {
    const { free, ground } = this.frame;
    const matrix = this.linearMatrix(loading, conditions.slack);
    const loads = scatter(zeros(free.length), 0).map((value, i) => value * free[i]);
    matrix.solve(loads);
    const motion = copyOf(loads);
    matrix.solve(motion);
    const deformations = new Deformations(elements.count);
    this.skeleton.assembly.deform(motion, deformations);
    const forces = new EndForces(elements.count);
    elements.resist(deformations, forces);
    const springs = motion.reduce((sum, u, i) => (free[i] ? sum + ground[i] * u * u : sum), 0);
    return Math.abs((dot(deformations.values, forces.values) + springs) / dot(motion, loads) - 1) || 0;
  }

  /** How many critical load factors of a state lie below the given one (the Wittrick-Williams count). */
  criticalFactorsBelow(state: State, factor: number): number {
    return this.tangentSystem(state.loading, { axial: axialForces(state), factor, slack: state.conditions.slack })
      .passed;
  }
}
