import type { SectionForces, Term, WrittenSteps } from '../../design';

/** k_mod/γ_M. */
export function designFactor({ loaded, design }: SectionForces, s: WrittenSteps): number {
  if (s.active) {
    const { duration, windMean } = loaded.situation.duration;
    const lasting = windMean ? 'mean of short-term and instantaneous' : duration;
    s.given('kmod', loaded.kmod, `${lasting}, service class ${design.factors.serviceClass}`, 'Table 3.1');
    s.put('gammaM', design.gammaM, undefined, 'Table 2.3');
  }
  return loaded.kmod / design.gammaM;
}

const STRENGTHS = {
  fc0k: ['fc0d', '{kmod} · {fc0k} / {gammaM}'],
  fvk: ['fvd', '{kmod} · {fvk} / {gammaM}'],
  fc90k: ['fc90d', '{kmod} · {fc90k} / {gammaM}'],
  ft90k: ['ft90d', '{kmod} · {ft90k} / {gammaM}'],
} as const satisfies Partial<Record<Term, readonly [Term, string]>>;

/** A design strength that has no size factor. */
export function strength(p: SectionForces, s: WrittenSteps, name: keyof typeof STRENGTHS): number {
  const value = designFactor(p, s) * s.put(name, p.design.material[name]);
  return s.active ? s.put(STRENGTHS[name][0], value, STRENGTHS[name][1], '(2.14)') : value;
}

export function bendingStrength(p: SectionForces, s: WrittenSteps): number {
  const factor = designFactor(p, s) * s.put('kh', p.place.section.khY, undefined, '3.2–3.4');
  return s.put('fmyd', factor * s.put('fmk', p.design.material.fmk), '{kmod} · {kh} · {fmk} / {gammaM}', '(2.14)');
}

export function tensileStrength(p: SectionForces, s: WrittenSteps): number {
  const factor = designFactor(p, s) * s.put('khT', p.place.section.khT, undefined, '3.2–3.4');
  return s.put('ft0d', factor * s.put('ft0k', p.design.material.ft0k), '{kmod} · {khT} · {ft0k} / {gammaM}', '(2.14)');
}

export function bendingStress({ M, place }: SectionForces, s: WrittenSteps): number {
  return s.put('sigmaMy', s.put('M', Math.abs(M)) / s.put('Wy', place.section.Wy), '{M} / {Wy}');
}

export function compressionRatio(p: SectionForces, s: WrittenSteps): number {
  const stress = s.put('sigmaC', s.put('N', -p.N) / s.put('A', p.place.section.A), '{N} / {A}');
  return s.put(
    'c',
    stress / (s.active ? strength(p, s, 'fc0k') : designFactor(p, s) * p.design.material.fc0k),
    '{sigmaC} / {fc0d}',
  );
}

export function tensionRatio(p: SectionForces, s: WrittenSteps): number {
  const stress = s.put('sigmaT', s.put('N', p.N) / s.put('A', p.place.section.A), '{N} / {A}');
  return s.put('t', stress / tensileStrength(p, s), '{sigmaT} / {ft0d}');
}

export function bendingRatio(p: SectionForces, s: WrittenSteps): number {
  return s.put('my', bendingStress(p, s) / bendingStrength(p, s), '{sigmaMy} / {fmyd}');
}

export function weakBendingStrength(p: SectionForces, s: WrittenSteps): number {
  const factor = designFactor(p, s) * s.put('khZ', p.place.section.khZ, undefined, '3.2–3.4');
  return s.put('fmzd', factor * s.put('fmk', p.design.material.fmk), '{kmod} · {khZ} · {fmk} / {gammaM}', '(2.14)');
}

/** Writes nothing where there is no weak-axis moment. */
export function weakBendingRatio(p: SectionForces, s: WrittenSteps): number {
  if (p.loaded.Mz === 0) return 0;
  const stress = s.put('sigmaMz', s.put('Mz', p.loaded.Mz) / s.put('Wz', p.place.section.Wz), '{Mz} / {Wz}');
  return s.put('mz', stress / weakBendingStrength(p, s), '{sigmaMz} / {fmzd}');
}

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
  const { km } = p.design;
  const yLeads = leading === 'y' || (leading === 'worse' && my >= mz);
  const value = term + (yLeads ? my + km * mz : km * my + mz);
  if (!s.active) return value;
  if (mz > 0 || !yLeads) s.put('km', km, undefined, '6.1.6(2)');
  const bending = yLeads ? (mz > 0 ? '{my} + {km} · {mz}' : '{my}') : mz > 0 ? '{km} · {my} + {mz}' : '{km} · {my}';
  return s.put('utilisation', value, axial + bending, clauses[yLeads ? 0 : 1]);
}
