import type { Place, SectionForces, Term, WrittenSteps } from '../../design';
import { criticalStressWithShear, shearInfluence } from '../research';
import { bucklingFactor, curveParameter, relativeSlenderness } from './formulae';
import { straightness } from './material-factors';

/** The suffix of a buckling mode's terms. */
export type ModeName = 'Y' | 'Z' | 'FT' | 'T' | 'F' | 'W' | 'Op';

/** k_c from a relative slenderness that is on the sheet. */
export function factorOnCurve({ design }: SectionForces, s: WrittenSteps, mode: ModeName, slenderness: number): number {
  const betaC = straightness(design.material);
  const kc = bucklingFactor(slenderness, betaC);
  if (!s.active) return kc;
  if (slenderness <= 0.3) return s.given(`kc${mode}`, kc, 'the relative slenderness is at most 0.3', '6.3.2(2)');
  const [lambda, k] = [`{lambdaRel${mode}}`, `{k${mode}}`];
  s.put('betaC', betaC, undefined, '(6.29)');
  s.put(
    `k${mode}`,
    curveParameter(slenderness, betaC),
    `0.5 · (1 + {betaC} · (${lambda} − 0.3) + ${lambda}²)`,
    '(6.27)',
  );
  return s.put(`kc${mode}`, kc, `1 / (${k} + √(${k}² − ${lambda}²))`, '(6.25)');
}

/** The relative slenderness for a critical load that is on the sheet as `load`. */
export function slendernessOf(p: SectionForces, s: WrittenSteps, mode: ModeName, load: Term, Ncr: number): number {
  const { material, factors } = p.design;
  const { creeps } = p.loaded;
  const kdef = creeps
    ? s.given('kdef', factors.kdef(material), 'over 70 % of the compression is lasting', 'NA.5.9')
    : 0;
  const value = relativeSlenderness(s.put('fc0k', material.fc0k), Ncr / (1 + kdef) / s.put('A', p.place.section.A));
  if (!s.active) return value;
  return s.put(`lambdaRel${mode}`, value, `√({A} · {fc0k}${creeps ? ' · (1 + {kdef})' : ''} / {${load}})`, '(6.21)');
}

/** A reduction factor that the loads do not change, worked out once for a place. */
export function remembered(
  p: SectionForces,
  s: WrittenSteps,
  name: keyof Place['known'],
  factor: (p: SectionForces, s: WrittenSteps) => number,
): number {
  return s.active || p.loaded.creeps ? factor(p, s) : (p.place.known[name] ??= factor(p, s));
}

/** The relative slenderness in flexural buckling; with the shear flexibility, that of Śliwka (2016). */
export function flexuralSlenderness(
  p: SectionForces,
  s: WrittenSteps,
  axis: 'Y' | 'Z',
  Ncr: number,
  flexibility: number | undefined,
): number {
  if (flexibility === undefined) return slendernessOf(p, s, axis, axis === 'Y' ? 'NcrY' : 'NcrZ', Ncr);
  const { A } = p.place.section;
  const reduced = A * criticalStressWithShear(Ncr / A, A, flexibility);
  if (s.active) {
    s.given(`shear${axis}`, flexibility, 'shear flexibility with 5 % moduli', 'Śliwka (2016), Eq. 38');
    s.put(`NcrShear${axis}`, reduced, `{Ncr${axis}} / (1 + {Ncr${axis}} · {shear${axis}})`, 'Śliwka (2016), Eq. 28');
    const kc = (load: number): number =>
      bucklingFactor(relativeSlenderness(p.design.material.fc0k, load / A), straightness(p.design.material));
    const { Fk, Fn } = shearInfluence(kc(Ncr), kc(reduced));
    s.given('Fk', Fk, 'per cent by which shear lowers the buckling factor', 'Śliwka (2016), Eq. 64');
    s.given('Fn', Fn, 'per cent by which it raises the axial term', 'Śliwka (2016), Eq. 65');
  }
  return slendernessOf(p, s, axis, `NcrShear${axis}`, reduced);
}
