import { oncePerLoading, WrittenSteps, type Obstacle, type SectionForces } from '../../design';
import { fromUnit, rolledSize, toUnit } from '../../model';
import { maxOf } from '../../numerics';
import { trimmed } from '../../text';
import { steelBar, type SteelBar } from './steel-bar';

export const CLASS_4: Obstacle = {
  reason:
    'The section is in class 4 under these forces, and local buckling is not checked. Use a thicker web or wall, or a lower grade.',
};

/** A flat part or a round wall: its slenderness, and the limits of classes 1 to 3. */
interface Part {
  name: string;
  ratio: number;
  limits: number[];
}

/** Below this share of the squash load, a member is not taken as a column, however small its moment. */
const IDLE = 0.02;

export const epsilonOf = ({ fy }: SteelBar): number => Math.sqrt(235 / toUnit(fy, 'MPa'));

/** Table 5.2, over ε, for an internal part of which the share α yields in compression, with the stress ratio ψ. */
function internalLimits(alpha: number, psi: number): number[] {
  const plastic = alpha > 0.5 ? [396, 456].map((k) => k / (13 * alpha - 1)) : [72, 83];
  return [...plastic, psi > -1 ? 42 / (0.67 + 0.33 * psi) : 124];
}

function partsOf({ place, loaded }: SectionForces, bar: SteelBar, N: number, M: number): Part[] {
  const { shape, fy } = bar;
  const { A, Iy } = place.section;
  const epsilon = epsilonOf(bar);
  const part = (name: string, ratio: number, limits: number[]): Part => ({
    name,
    ratio,
    limits: limits.map((limit) => limit * epsilon),
  });
  const web = (c: number, t: number, count: number): Part => {
    if (count > 1 && loaded.Mz > 0) return part('web, c/t', c / t, internalLimits(1, 1));
    const alpha = Math.min(1, 0.5 + N / (2 * fromUnit(c * t * count, 'mm²') * fy));
    const bending = (M * fromUnit(c, 'mm')) / (2 * Iy);
    const psi = N > 0 ? (N / A - bending) / (N / A + bending) : -1;
    const limits = internalLimits(alpha, psi);
    // α holds only once the moment has grown to yield the section. A web that would buckle first, under the stresses
    // that it has, is in class 4, so a slight moment does not lift a column out of it.
    const most = N > IDLE * A * fy ? limits[2] : Infinity;
    return part(
      'web, c/t',
      c / t,
      limits.map((limit) => Math.min(limit, most)),
    );
  };
  if (shape.shape === 'chs') return [part('wall, d/t', shape.d / shape.t, [50 * epsilon, 70 * epsilon, 90 * epsilon])];
  if (shape.shape === 'rhs')
    return [part('flange, c/t', shape.b / shape.t - 3, internalLimits(1, 1)), web(shape.h - 3 * shape.t, shape.t, 2)];
  if (shape.shape !== 'rolled') return [];
  const { b, h, tw, tf, r } = rolledSize(shape);
  return [part('flange, c/t', (b - tw - 2 * r) / (2 * tf), [9, 10, 14]), web(h - 2 * (tf + r), tw, 1)];
}

const classOf = ({ ratio, limits }: Part): number => limits.findIndex((limit) => ratio <= limit) + 1 || 4;

/** The member's class in a combination, under its largest compression and its largest moment together. */
export const sectionClass = oncePerLoading((p, s) => {
  const { design, loaded } = p;
  const bar = steelBar(design.member);
  if (typeof bar === 'string') return 4;
  const { members } = design.unit;
  const largestMoment = (state: typeof loaded.state): number => {
    const M = maxOf(members, ({ index }) => {
      const { min, max } = state.diagram(index).extremes('M');
      return Math.max(-min, max);
    });
    return M > state.noise ? M : 0;
  };
  const N = maxOf(members, ({ index }) => loaded.state.compression(index));
  const M = largestMoment(loaded.state);
  if (N === 0 && M === 0 && loaded.Mz === 0) return 1;
  // The moment from an imperfection does not make a column a beam.
  const parts = partsOf(p, bar, N, Math.min(M, largestMoment(loaded.solved.firstOrder)));
  const worst = maxOf(parts, classOf, 1);
  if (!s.active) return worst;
  const notes = parts.map(
    (one) => `${one.name} = ${trimmed(one.ratio, 1)} ≤ ${trimmed(one.limits[Math.min(worst, 3) - 1], 1)}`,
  );
  if (bar.shape.shape === 'rhs' && worst > 1) s.unconfirmed("A tube's flat width is taken as its side less 3 t.");
  return s.given('sectionClass', worst, notes.join('; ') || 'a solid bar', 'Table 5.2');
});

export const isPlastic = (p: SectionForces): boolean => sectionClass(p, WrittenSteps.none) < 3;

/** The modulus that resists in the member's class, and its term for a formula. */
export function modulus(p: SectionForces, s: WrittenSteps, bar: SteelBar, axis: 'y' | 'z'): [W: number, term: string] {
  const term = isPlastic(p) ? (`Wpl${axis}` as const) : (`W${axis}` as const);
  return [s.put(term, isPlastic(p) ? bar[`Wpl${axis}`] : p.place.section[`W${axis}`]), `{${term}}`];
}
