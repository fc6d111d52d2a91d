import {
  NO_BENDING,
  type DesignMember,
  type Equivalent,
  type Gap,
  type Obstacle,
  type Rule,
  type SectionForces,
  type Term,
  type WrittenSteps,
} from '../../design';
import type { Edge } from '../../model';
import { sectionFor, UNHELD, weakAxisFactor, writeMeanDepth } from './6.3.2-flexural-buckling';
import { lateralLength } from './6.3.3-effective-length';
import { lateralBucklingFactor, relativeSlenderness } from './formulae';
import { bendingRatio, compressionRatio } from './stresses';

export const compressedEdge = ({ M }: SectionForces): Edge => (M > 0 ? 'top' : 'bottom');

function effectiveLength(p: SectionForces, s: WrittenSteps, gap: Gap): number {
  const { design, loaded } = p;
  const edge = compressedEdge(p);
  const { ratio, reason, loadedEdge } = lateralLength(loaded.chain, gap);
  const between = s.given(
    'gap',
    gap.to - gap.from,
    edge === 'top'
      ? 'between restraints on the compressed top edge'
      : 'between restraints on the compressed bottom edge',
  );
  const length = s.given('momentShape', ratio, reason, 'Table 6.1') * between;
  if (!loadedEdge) return s.put('lengthM', length, '{momentShape} · {gap}');
  const raised = s.put(
    'lengthM',
    length + 2 * s.put('h', design.chain.equivalent(gap).section.h),
    '{momentShape} · {gap} + 2 · {h}',
  );
  s.note('load bears on the compressed edge');
  return raised;
}

export function criticalStress(
  p: SectionForces,
  s: WrittenSteps,
  { section, material }: Equivalent,
  length: number,
): number {
  const { design, place } = p;
  writeMeanDepth(p, s, section);
  const E = s.put('E005', material.E005);
  if (material.family === 'softwood' && design.isRectangular && section.Wy === place.section.Wy) {
    const value = (0.78 * s.put('b', section.b) ** 2 * E) / (s.put('h', section.h) * length);
    return s.put('sigmaCrit', value, '0.78 · {b}² · {E005} / ({h} · {lengthM})', '(6.32)');
  }
  const gain = material.family === 'glulam' ? design.situation.national.glulamStiffnessProduct : 1;
  if (gain !== 1) s.given('stiffnessProduct', gain, 'national factor for glulam');
  const product = gain * E * s.put('Iz', section.Iz) * s.put('G005', material.G005) * s.put('Itor', section.Itor);
  const formula =
    gain === 1
      ? 'π · √({E005} · {Iz} · {G005} · {Itor}) / ({lengthM} · {Wy})'
      : 'π · √({stiffnessProduct} · {E005} · {Iz} · {G005} · {Itor}) / ({lengthM} · {Wy})';
  return s.put(
    'sigmaCrit',
    (Math.PI * Math.sqrt(product)) / (length * s.put('Wy', place.section.Wy)),
    formula,
    '(6.31)',
  );
}

/** σ_m,crit; Infinity where the compressed edge is held, and 0 where nothing holds the member. */
export function formulaStress(p: SectionForces, s: WrittenSteps): number {
  const given = p.design.member.source.bucklingLength?.lateralTorsional;
  if (given !== undefined) return criticalStress(p, s, sectionFor(p, undefined), s.given('lengthM', given, 'given'));
  const gap = p.place.gaps[compressedEdge(p)];
  if (!gap) return Infinity;
  return gap.freeStart && gap.freeEnd ? 0 : criticalStress(p, s, sectionFor(p, gap), effectiveLength(p, s, gap));
}

function eigenvalueStress({ loaded: { chain } }: SectionForces, s: WrittenSteps): number {
  if (!chain.design.isHeld) return 0;
  const factor = s.given(
    'factorM',
    chain.criticalFactor('bending'),
    'lowest eigenvalue under the moments and transverse loads',
  );
  return s.put('sigmaCrit', factor * s.put('sigmaMax', chain.largestBendingStress), '{factorM} · {sigmaMax}');
}

export function factorFromStress({ design }: SectionForces, s: WrittenSteps, stress: number): number {
  const slenderness = s.put(
    'lambdaRelM',
    relativeSlenderness(s.put('fmk', design.material.fmk), stress),
    '√({fmk} / {sigmaCrit})',
    '(6.30)',
  );
  return lateralFactorAt(s, slenderness, 'lambdaRelM');
}

const branches = (term: Term): string[] => [`1.56 − 0.75 · {${term}}`, `1 / {${term}}²`];
const KCRIT = { lambdaRelM: branches('lambdaRelM'), lambdaRelOp: branches('lambdaRelOp') };

/** k_crit from a relative slenderness that has been written as `term`. */
export function lateralFactorAt(s: WrittenSteps, slenderness: number, term: keyof typeof KCRIT): number {
  const formula = slenderness <= 0.75 ? undefined : KCRIT[term][slenderness <= 1.4 ? 0 : 1];
  return s.put('kcrit', lateralBucklingFactor(slenderness), formula, '(6.34)');
}

const isRound = ({ member }: DesignMember): boolean => member.build.section.shape === 'circle';

function lateralFactor(p: SectionForces, s: WrittenSteps): number | undefined | Obstacle {
  if (p.M === 0 || isRound(p.design)) return undefined;
  const byEigenvalue =
    p.loaded.chain.byEigenvalue && p.design.member.source.bucklingLength?.lateralTorsional === undefined;
  const stress = byEigenvalue ? eigenvalueStress(p, s) : formulaStress(p, s);
  return stress === Infinity ? undefined : stress === 0 ? UNHELD : factorFromStress(p, s, stress);
}

function idle(design: DesignMember, otherwise: string): string {
  if (isRound(design)) return 'A round section has no weak axis.';
  const held = design.places.some(({ gaps }) => !gaps.top || !gaps.bottom);
  return held ? 'Wherever an edge is in compression from bending, it is held throughout.' : otherwise;
}

export const lateralTorsional: Rule = {
  id: 'lateral-torsional',
  title: 'Lateral-torsional buckling',
  clause: 'EN 1995-1-1, 6.3.3',
  sideways: 'formula',
  growsWithForces: true,
  byEdge: true,
  aliases: { length: 'lengthM' },
  idle: (design) => idle(design, NO_BENDING),
  utilisation(p, s) {
    const my = bendingRatio(p, s);
    const kcrit = lateralFactor(p, s);
    return typeof kcrit === 'number' ? s.put('utilisation', my / kcrit, '{my} / {kcrit}', '(6.33)') : kcrit;
  },
};

export const lateralTorsionalCompression: Rule = {
  id: 'lateral-torsional-compression',
  title: 'Lateral-torsional buckling with compression',
  clause: 'EN 1995-1-1, 6.3.3',
  sideways: 'formula',
  growsWithForces: true,
  byEdge: true,
  aliases: { kc: 'kcZ', length: 'lengthM' },
  idle: (design) => idle(design, 'The member is never in bending and compression at once.'),
  utilisation(p, s) {
    if (p.N >= 0) return undefined;
    const c = compressionRatio(p, s);
    const my = bendingRatio(p, s);
    const kcrit = lateralFactor(p, s);
    if (typeof kcrit !== 'number') return kcrit;
    const kc = weakAxisFactor(p, s);
    return kc === 0
      ? UNHELD
      : s.put('utilisation', (my / kcrit) ** 2 + c / kc, '({my} / {kcrit})² + {c} / {kcZ}', '(6.35)');
  },
};
