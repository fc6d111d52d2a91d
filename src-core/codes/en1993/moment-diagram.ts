import { acrossChain, alongChain, partsBetween, type MemberChain } from '../../analysis/frame';
import type { State } from '../../analysis/solve';
import { evenly, maxOf } from '../../numerics';

/** A length of a chain. */
export interface Reach {
  from: number;
  to: number;
}

/** The moments between two points of a chain, with the chain's own sign. */
export interface MomentDiagram {
  /** At the ends and the quarter points, in order. */
  quarters: number[];
  /** Where it turns between the ends. */
  turns: number[];
  largest: number;
}

/** How far from an end or a jump a moment is read, in m. */
export const INSIDE = 1e-6;

export const momentAt = (state: State, chain: MemberChain, x: number): number =>
  acrossChain(chain, x, (member, at) => state.diagram(member).at('M', at));

/** With a sign, the moments of the other sign count as none. */
export function momentDiagram(state: State, chain: MemberChain, { from, to }: Reach, sign = 0): MomentDiagram {
  const at = (x: number): number => {
    const M = momentAt(state, chain, x);
    return M * sign < 0 ? 0 : M;
  };
  const even = [from + INSIDE, ...[0.25, 0.5, 0.75].map((t) => from + t * (to - from)), to - INSIDE];
  const kinks = partsBetween(chain, from, to).flatMap((part) => {
    const { index } = part.member;
    const own = [...state.structure.layout.cuts[index], ...state.diagram(index).peaks()];
    return own.flatMap((x) => [alongChain(part, x) - INSIDE, alongChain(part, x) + INSIDE]);
  });
  const places = [...even, ...kinks.filter((x) => x > even[0] && x < even[4])].sort((a, b) => a - b);
  const all = places.map(at);
  const largest = maxOf(all, Math.abs);
  const steps = all.filter((M, i) => i === 0 || Math.abs(M - all[i - 1]) > 1e-4 * largest);
  return {
    quarters: even.map(at),
    turns: steps.slice(1, -1).filter((M, i) => (M - steps[i]) * (steps[i + 2] - M) < 0),
    largest: largest > state.noise ? largest : 0,
  };
}

export const largestCompression = (state: State, chain: MemberChain, { from, to }: Reach): number =>
  maxOf(partsBetween(chain, from, to), ({ member }) => state.compression(member.index));

/** A diagram may miss a plain one by this share of its largest moment. */
const PLAIN = 0.01;

/**
 * Whether C_1 and C_2 are true of it: end moments alone, or a uniform load with equal end moments that hold back no
 * more than two fifths of its own.
 */
export function isPlainDiagram(state: State, chain: MemberChain, reach: Reach): boolean {
  const { quarters, largest } = momentDiagram(state, chain, reach);
  const [start, , middle, , end] = quarters;
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= PLAIN * largest;
  const at = (t: number): number => momentAt(state, chain, reach.from + t * (reach.to - reach.from));
  const shares = evenly(1, 17).slice(1, -1);
  const fits = (shape: (t: number) => number): boolean =>
    isNear(
      largest,
      maxOf([0, 0.5, 1], (t) => Math.abs(shape(t))),
    ) && shares.every((t) => isNear(at(t), shape(t)));
  if (largest === 0 || fits((t) => start + t * (end - start))) return true;
  const free = middle - start;
  return start / free <= PLAIN && start / free >= -0.4 && fits((t) => start + 4 * free * t * (1 - t));
}

/** C_1 by the quarter points, after Serna et al. (2006). */
export function momentGradientFactor({ quarters: [, a, b, c], largest }: MomentDiagram): number {
  if (largest === 0) return 1;
  return Math.min(2.5, Math.sqrt((35 * largest ** 2) / (largest ** 2 + 9 * a * a + 16 * b * b + 9 * c * c)));
}

/** C_m of Table B.3, from its column for uniform loads, which is the higher. */
export function uniformMomentFactor({ quarters: [start, , middle, , end], turns, largest }: MomentDiagram): number {
  if (largest === 0) return 1;
  const [Mh, other] = Math.abs(start) > Math.abs(end) ? [start, end] : [end, start];
  const psi = Mh === 0 ? 0 : other / Mh;
  const factor = (Ms: number): number => {
    if (Math.abs(Ms) >= Math.abs(Mh)) {
      const alpha = Mh && Mh / Ms;
      return 0.95 + 0.05 * alpha * (alpha < 0 && psi < 0 ? 1 + 2 * psi : 1);
    }
    const alpha = Ms / Mh;
    return alpha >= 0 ? 0.2 + 0.8 * alpha : 0.1 * (1 - Math.min(psi, 0)) - 0.8 * alpha;
  };
  return maxOf([middle, ...turns], factor, 0.4);
}
