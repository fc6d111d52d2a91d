import { hasWeakAxis } from '../../analysis/buckling';
import type { SectionForces, WrittenSteps } from '../../design';
import { modulus } from './5.5-classes';
import { partialFactor, type Curve, type SteelBar } from './steel-bar';

/** Table 6.1. */
const IMPERFECTION: Record<Curve, number> = { a: 0.21, b: 0.34, c: 0.49, d: 0.76 };

/** (6.49), or for a rolled I in bending (6.57), with the terms that end in `axis`. The slenderness has been written. */
function reduction(s: WrittenSteps, axis: 'Y' | 'Z' | 'LT', curve: Curve, lambda: number, rolled = false): number {
  const [plateau, beta] = rolled ? [0.4, 0.75] : [0.2, 1];
  const alpha = s.given(`alpha${axis}`, IMPERFECTION[curve], `curve ${curve}`, 'Table 6.1');
  const phi = 0.5 * (1 + alpha * (lambda - plateau) + beta * lambda ** 2);
  const chi = Math.min(1, 1 / lambda ** 2, 1 / (phi + Math.sqrt(phi ** 2 - beta * lambda ** 2)));
  if (!s.active) return chi;
  const squared = `${rolled ? '0.75 · ' : ''}{lambda${axis}}²`;
  s.put(`phi${axis}`, phi, `0.5 · (1 + {alpha${axis}} · ({lambda${axis}} − ${plateau}) + ${squared})`);
  const formula = `min(1, ${rolled ? '1 / {lambdaLT}², ' : ''}1 / ({phi${axis}} + √({phi${axis}}² − ${squared})))`;
  return s.put(`chi${axis}`, chi, formula, rolled ? '(6.57)' : axis === 'LT' ? '(6.56)' : '(6.49)');
}

/** n_y or n_z: a compression over the buckling resistance at a slenderness. */
export function compressionRatio(
  p: SectionForces,
  s: WrittenSteps,
  bar: SteelBar,
  axis: 'Y' | 'Z',
  lambda: number,
  N: number,
): number {
  if (bar.shape.shape === 'circle' || bar.shape.shape === 'rectangle') s.unconfirmed('A solid bar buckles on curve c.');
  const chi = lambda > 0 ? reduction(s, axis, bar.curves[axis], lambda) : s.given(`chi${axis}`, 1, 'held throughout');
  const resistance = (chi * s.put('A', p.place.section.A) * bar.fy) / partialFactor(p, s, 'gammaM1');
  s.put(`Nb${axis}`, resistance, `{chi${axis}} · {A} · {fy} / {gammaM1}`, '(6.47)');
  return s.put(axis === 'Y' ? 'ny' : 'nz', s.put('N', N) / resistance, `{N} / {Nb${axis}}`);
}

export const tipsOver = ({ place }: SectionForces): boolean => hasWeakAxis(place.section);

/** χ_LT, without the gain f of (6.58). Tables 6.4 and 6.5 give the curves. */
export function lateralFactor(p: SectionForces, s: WrittenSteps, bar: SteelBar, lambda: number): number {
  if (lambda <= 0.4) return s.given('chiLT', 1, 'the slenderness is at most 0.4', '6.3.2.2(4)');
  const { h, b } = p.place.section;
  if (bar.shape.shape === 'rolled') return reduction(s, 'LT', h / b <= 2 + 1e-9 ? 'b' : 'c', lambda, true);
  return reduction(s, 'LT', 'd', lambda);
}

/** m_y: the moment over the buckling resistance, with a χ_LT that has been written. */
export function bendingRatio(p: SectionForces, s: WrittenSteps, bar: SteelBar, chi: number): number {
  const [W, term] = modulus(p, s, bar, 'y');
  const resistance = (chi * W * bar.fy) / partialFactor(p, s, 'gammaM1');
  s.put('MbRd', resistance, `{chiLT} · ${term} · {fy} / {gammaM1}`, '(6.55)');
  return s.put('my', s.put('M', Math.abs(p.M)) / resistance, '{M} / {MbRd}');
}
