import {
  oncePerLoading,
  oncePerZone,
  type Figure,
  type SectionForces,
  type Term,
  type WrittenSteps,
} from '../../design';
import { curveFactor } from './6.4.3-curve-factors';
import { bendingSizeFactor, redistribution, tensionSizeFactor, weakSizeFactor } from './material-factors';

/** k_sys of 6.6, which only the user can know. Writes nothing where it is not stated. */
export function systemFactor({ design }: SectionForces, s: WrittenSteps): number {
  const { ksys } = design.member.source;
  return ksys === undefined ? 1 : s.given('ksys', ksys, 'given, for members that share their load', '6.6');
}

/** A strength's formula, with k_sys where it is stated. */
export const withSystem = ({ design }: SectionForces, formula: string): string =>
  design.member.source.ksys === undefined ? formula : `{ksys} · ${formula}`;

/** k_sys k_mod/γ_M. */
export const designFactor = oncePerLoading((p, s) => {
  const { situation, material } = p.design;
  const { duration } = p.loaded.solved;
  const lasting = duration.windMean ? 'mean of short-term and instantaneous' : duration.duration;
  const note = `${lasting}, service class ${situation.serviceClass}`;
  const kmod = s.given('kmod', situation.kmod(material, duration), note, 'Table 3.1');
  return (systemFactor(p, s) * kmod) / s.put('gammaM', situation.gammaM(material), undefined, 'Table 2.3');
});

const kh = oncePerZone((p, s) => s.put('kh', bendingSizeFactor(p.design, p.place.section), undefined, '3.2–3.4'));
const khZ = oncePerZone((p, s) => s.put('khZ', weakSizeFactor(p.design, p.place.section), undefined, '3.2–3.4'));
const khT = oncePerZone((p, s) => s.put('khT', tensionSizeFactor(p.design, p.place.section), undefined, '3.2–3.4'));

/** (2.14), for a strength that has no size factor. */
function strength(characteristic: 'fc0k' | 'fvk' | 'fc90k' | 'ft90k', term: Term): Figure {
  const formula = `{kmod} · {${characteristic}} / {gammaM}`;
  return oncePerLoading((p, s) =>
    s.put(
      term,
      designFactor(p, s) * s.put(characteristic, p.design.material[characteristic]),
      withSystem(p, formula),
      '(2.14)',
    ),
  );
}

export const compressiveStrength = strength('fc0k', 'fc0d');
export const shearStrength = strength('fvk', 'fvd');
export const crossCompressiveStrength = strength('fc90k', 'fc90d');
export const crossTensileStrength = strength('ft90k', 'ft90d');

export function bendingStrength(p: SectionForces, s: WrittenSteps): number {
  const factor = designFactor(p, s) * kh(p, s);
  return s.put(
    'fmyd',
    factor * s.put('fmk', p.design.material.fmk),
    withSystem(p, '{kmod} · {kh} · {fmk} / {gammaM}'),
    '(2.14)',
  );
}

export function tensileStrength(p: SectionForces, s: WrittenSteps): number {
  const factor = designFactor(p, s) * khT(p, s);
  return s.put(
    'ft0d',
    factor * s.put('ft0k', p.design.material.ft0k),
    withSystem(p, '{kmod} · {khT} · {ft0k} / {gammaM}'),
    '(2.14)',
  );
}

export function bendingStress({ M, place }: SectionForces, s: WrittenSteps): number {
  return s.put('sigmaMy', s.put('M', Math.abs(M)) / s.put('Wy', place.section.Wy), '{M} / {Wy}');
}

export function compressionRatio(p: SectionForces, s: WrittenSteps): number {
  const stress = s.put('sigmaC', s.put('N', -p.N) / s.put('A', p.place.section.A), '{N} / {A}');
  return s.put('c', stress / compressiveStrength(p, s), '{sigmaC} / {fc0d}');
}

export function tensionRatio(p: SectionForces, s: WrittenSteps): number {
  const stress = s.put('sigmaT', s.put('N', p.N) / s.put('A', p.place.section.A), '{N} / {A}');
  return s.put('t', stress / tensileStrength(p, s), '{sigmaT} / {ft0d}');
}

/** In a curve it has the factors of (6.41), so that every check sees the stress at the inner edge. */
export function bendingRatio(p: SectionForces, s: WrittenSteps): number {
  const { member } = p.design;
  const ratio = bendingStress(p, s) / bendingStrength(p, s);
  if (member.geometry.curvature === 0) return s.put('my', ratio, '{sigmaMy} / {fmyd}');
  return s.put('my', curveFactor(member, p.place.section.h, s) * ratio, '{kl} · {sigmaMy} / ({kr} · {fmyd})', '(6.41)');
}

export function weakBendingStrength(p: SectionForces, s: WrittenSteps): number {
  const factor = designFactor(p, s) * khZ(p, s);
  return s.put(
    'fmzd',
    factor * s.put('fmk', p.design.material.fmk),
    withSystem(p, '{kmod} · {khZ} · {fmk} / {gammaM}'),
    '(2.14)',
  );
}

/** Writes nothing where there is no weak-axis moment. */
export function weakBendingRatio(p: SectionForces, s: WrittenSteps): number {
  if (p.loaded.Mz === 0) return 0;
  const stress = s.put('sigmaMz', s.put('Mz', p.loaded.Mz) / s.put('Wz', p.place.section.Wz), '{Mz} / {Wz}');
  return s.put('mz', stress / weakBendingStrength(p, s), '{sigmaMz} / {fmzd}');
}

const AXIAL_IN_CURVE =
  'The code has no rule for axial force in a curve, so the ratio of (6.41) is taken as the bending term.';

/** Which axis has its whole bending ratio in an interaction, the other having k_m times its own. */
export type Leading = 'y' | 'z' | 'worse';

/**
 * Adds the bending terms to an axial one and writes the utilisation. `axial` is that term's formula, with its plus
 * sign; the clauses are those with y leading and with z leading.
 */
export function withBending(
  p: SectionForces,
  s: WrittenSteps,
  leading: Leading,
  term: number,
  axial: string,
  clauses: readonly [string, string],
): number {
  const my = bendingRatio(p, s);
  const mz = weakBendingRatio(p, s);
  const km = redistribution(p.design);
  const yLeads = leading === 'y' || (leading === 'worse' && my >= mz);
  const value = term + (yLeads ? my + km * mz : km * my + mz);
  if (term > 0 && p.design.member.geometry.curvature !== 0) s.unconfirmed(AXIAL_IN_CURVE);
  if (mz > 0 || !yLeads) s.put('km', km, undefined, '6.1.6(2)');
  const bending = yLeads ? (mz > 0 ? '{my} + {km} · {mz}' : '{my}') : mz > 0 ? '{km} · {my} + {mz}' : '{km} · {my}';
  return s.put('utilisation', value, axial + bending, clauses[yLeads ? 0 : 1]);
}
