import type { State } from '../analysis/solve';
import { evaluate } from '../numerics';
import type { DesignMember, Place } from './design-member';
import type { LoadedChain } from './loaded-chain';
import type { SolvedCombination } from './solved-combination';
import type { WrittenSteps } from './written-steps';

/** A member in one solved combination. */
export class LoadedMember {
  readonly solved: SolvedCombination;
  readonly Mz: number;
  readonly T: number;
  /** Whether creep lowers the critical loads. */
  readonly creeps: boolean;
  /** See `reuse.ts`. */
  readonly known: number[] = [];

  constructor(
    readonly design: DesignMember,
    readonly chain: LoadedChain,
    /** The combination's own state, or its first-order one. */
    readonly state: State,
  ) {
    this.solved = chain.solved;
    this.creeps = chain.solved.creeping.has(design.member.index);
    this.Mz = Math.abs(state.memberLoad(design.member.index, 'Mz'));
    this.T = Math.abs(state.memberLoad(design.member.index, 'torque'));
  }

  writePremises(s: WrittenSteps): void {
    const { premises, firstOrder } = this.solved;
    for (const { term, value, note, clause, secondOrderOnly } of premises)
      if (!secondOrderOnly || this.state !== firstOrder) s.given(term, value, note, clause);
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
