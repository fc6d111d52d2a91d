import { LateralBuckling, LateralLoads, type LateralLoading } from '../analysis/buckling';
import { acrossChain, alongChain } from '../analysis/frame';
import { evenly, maxOf } from '../numerics';
import type { DesignChain } from './design-chain';
import type { SolvedCombination } from './solved-combination';
import { transverseLoads, type TransverseLoads } from './transverse-loads';

/** A chain in one solved combination. Each figure is worked out when first needed. */
export class LoadedChain {
  private loads: TransverseLoads | undefined;
  /** See `reuse.ts`. */
  readonly known: unknown[];
  private readonly factors: Partial<Record<LateralLoading, number>> = {};
  private compression: number | undefined;
  private stress: number | undefined;
  private deflection: number | undefined;

  /** `sibling` is the chain in the same combination with other imperfections; what is of first order is shared. */
  constructor(
    readonly design: DesignChain,
    readonly solved: SolvedCombination,
    sibling?: LoadedChain,
  ) {
    this.loads = sibling?.loads;
    this.known = sibling?.known ?? [];
  }

  get byEigenvalue(): boolean {
    return this.solved.eigenvalue && !this.design.bracing.beyondFormulae;
  }

  get transverse(): TransverseLoads {
    return (this.loads ??= transverseLoads(this.solved.state, this.design.chain));
  }

  get largestCompression(): number {
    return (this.compression ??= maxOf(this.design.chain.parts, ({ member }) =>
      this.solved.state.compression(member.index),
    ));
  }

  get largestBendingStress(): number {
    const { situation } = this.design;
    return (this.stress ??= maxOf(this.design.chain.parts, ({ member }) => {
      const diagram = this.solved.state.diagram(member.index);
      const { min, xMin, max, xMax } = diagram.extremes('M');
      const peaks = Math.max(-min / situation.sectionAt(member, xMin).Wy, max / situation.sectionAt(member, xMax).Wy);
      const along = member.build.taper ? evenly(member.length, 33) : [];
      return maxOf(along, (x) => Math.abs(diagram.at('M', x)) / situation.sectionAt(member, x).Wy, peaks);
    }));
  }

  /** The largest first-order deflection from the chord, with mean stiffness. */
  get chordDeflection(): number {
    if (this.deflection !== undefined) return this.deflection;
    const { chain } = this.design;
    const state = this.solved.firstOrder;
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
    const { design, solved } = this;
    const solve = (loads: LateralLoads): number => new LateralBuckling(design.outOfPlane, loads).lowest();
    return (this.factors[loading] ??= solve(
      new LateralLoads(design.struts.chains, solved.state, solved.combination, loading),
    ));
  }
}
