import type { SectionForces, Term, WrittenSteps } from '../../design';
import { bucklingFactor, curveParameter, relativeSlenderness } from './formulae';
import { straightness } from './material-factors';

/** A buckling mode's terms and formulae, which differ only in their suffix. */
function bucklingMode(suffix: 'Y' | 'Z' | 'FT' | 'T' | 'F' | 'W' | 'Op') {
  const [lambda, k] = [`{lambdaRel${suffix}}`, `{k${suffix}}`];
  return {
    slenderness: `lambdaRel${suffix}`,
    k: `k${suffix}`,
    kc: `kc${suffix}`,
    kFormula: `0.5 · (1 + {betaC} · (${lambda} − 0.3) + ${lambda}²)`,
    kcFormula: `1 / (${k} + √(${k}² − ${lambda}²))`,
  } as const;
}

const MODES = {
  Y: bucklingMode('Y'),
  Z: bucklingMode('Z'),
  FT: bucklingMode('FT'),
  T: bucklingMode('T'),
  F: bucklingMode('F'),
  W: bucklingMode('W'),
  Op: bucklingMode('Op'),
};
type ModeName = keyof typeof MODES;

/** k_c from a relative slenderness that has been written. */
export function factorOnCurve({ design }: SectionForces, s: WrittenSteps, mode: ModeName, slenderness: number): number {
  const { k, kc, kFormula, kcFormula } = MODES[mode];
  if (slenderness <= 0.3) return s.given(kc, 1, 'the relative slenderness is at most 0.3', '6.3.2(2)');
  const betaC = s.put('betaC', straightness(design.material), undefined, '(6.29)');
  s.put(k, curveParameter(slenderness, betaC), kFormula, mode === 'Z' ? '(6.28)' : '(6.27)');
  return s.put(kc, bucklingFactor(slenderness, betaC), kcFormula, mode === 'Z' ? '(6.26)' : '(6.25)');
}

/** The k_def by which a column's critical load falls, or 0. */
export const columnCreep = ({ design, loaded }: SectionForces, s: WrittenSteps): number =>
  loaded.creeps
    ? s.given('kdef', design.situation.kdef(design.material), 'over 70 % of the compression is lasting', 'NA.5.9')
    : 0;

/** The relative slenderness for a critical load that has been written as `load`. */
export function slendernessOf(p: SectionForces, s: WrittenSteps, mode: ModeName, load: Term, Ncr: number): number {
  const kdef = columnCreep(p, s);
  const strength = s.put('fc0k', p.design.material.fc0k);
  const value = relativeSlenderness(strength, Ncr / (1 + kdef) / s.put('A', p.place.section.A));
  const formula = `√({A} · {fc0k}${p.loaded.creeps ? ' · (1 + {kdef})' : ''} / {${load}})`;
  return s.put(MODES[mode].slenderness, value, formula, mode === 'Z' ? '(6.22)' : '(6.21)');
}

/** k_c in flexural buckling, from Euler's load. */
export function flexuralFactor(p: SectionForces, s: WrittenSteps, axis: 'Y' | 'Z', Ncr: number): number {
  const euler = { term: axis === 'Y' ? 'NcrY' : 'NcrZ', load: Ncr } as const;
  const { term, load } = p.design.situation.shearCorrection?.(p, s, axis, Ncr) ?? euler;
  return factorOnCurve(p, s, axis, slendernessOf(p, s, axis, term, load));
}
