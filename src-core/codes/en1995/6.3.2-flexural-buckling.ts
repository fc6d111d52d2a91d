import { eulerLoad } from '../../analysis/buckling';
import { springAt } from '../../analysis/frame';
import {
  NO_COMPRESSION,
  oncePerLoading,
  oncePerSection,
  oncePerZone,
  WrittenSteps,
  type Equivalent,
  type Gap,
  type Obstacle,
  type Rule,
  type SectionForces,
  type Term,
} from '../../design';
import { isSteel, toUnit, type SectionProperties } from '../../model';
import { maxOf } from '../../numerics';
import { COMPRESSION } from './6.1-cross-section';
import { flexuralFactor } from './buckling-curve';
import { compressionRatio, withBending } from './stresses';

export const UNHELD: Obstacle = {
  reason:
    'Nothing stops the member from swinging out of the plane. Hold an end sideways, add restraints, or give the buckling lengths.',
};

export function inPlaneInertia({ design: { unit } }: SectionForces, s: WrittenSteps): number {
  return unit.tapered
    ? s.given('Iy', unit.Iy, 'geometric mean of the least and the greatest along the taper')
    : s.put('Iy', unit.Iy);
}

export function inPlaneLength(p: SectionForces, s: WrittenSteps): number {
  const given = p.design.member.source.bucklingLength?.inPlane;
  return given === undefined ? derivedLength(p, s) : s.given('lengthY', given, 'given');
}

/** A buckling length from the frame's modes, or why it is the member's own. */
type Derivation =
  { length: number; reason: string } | { length: number; factor: number; mode: number; N: number; alone?: true };

function derivation({ design: { unit, material }, loaded }: SectionForces): Derivation {
  const { strut } = unit;
  const { struts, compression, meanCompression } = loaded.solved.buckling;
  const buckling = struts.get(strut);
  const N = meanCompression.get(strut) ?? maxOf(unit.members, ({ index }) => compression[index]);
  if (!buckling || buckling.factor === Infinity || N === 0)
    return { length: strut.length, reason: "the member's length: its compression is too slight for a buckling mode" };
  const { factor, mode, alone } = buckling;
  const length = Math.PI * Math.sqrt((material.E * unit.Iy) / (factor * N));
  const hinged = (end: number): boolean => springAt(strut.parts[Math.max(0, end - 1)].member, strut.nodes[end]) === 0;
  if (mode === 0 && !alone && length > strut.length && hinged(0) && hinged(strut.parts.length))
    return { length: strut.length, reason: 'between hinges' };
  return { length, factor, mode, N, alone };
}

const derivedLength = oncePerLoading((p, s) => {
  const derived = derivation(p);
  if ('reason' in derived) return s.given('lengthY', derived.length, derived.reason);
  const { length, factor, mode, N, alone } = derived;
  if (mode > 0) s.record('mode', mode);
  const source =
    mode > 0
      ? `mode ${mode} of the frame, the lowest that the member drives and is bent by`
      : alone
        ? 'the member’s own mode between its hinges'
        : 'a lower bound: the member takes none of the modes found';
  s.given('factorY', factor, source);
  const curved = p.loaded.solved.buckling.meanCompression.has(p.design.unit.strut);
  if (curved) s.given('Nmean', N, 'the mean first-order compression along the curve');
  else s.given('Nmax', N, 'the largest first-order compression');
  const modulus = isSteel(p.design.material) ? 'Es' : 'Emean';
  s.put(modulus, p.design.material.E);
  inPlaneInertia(p, s);
  return s.put('lengthY', length, `π · √({${modulus}} · {Iy} / ({factorY} · {${curved ? 'Nmean' : 'Nmax'}}))`);
});

/** Whether k_c,y rests on a bound for the length, since the member takes no mode. */
export function hasBoundedLength(p: SectionForces): boolean {
  if (p.design.member.source.bucklingLength?.inPlane !== undefined || inPlaneMethod(p) !== 'factor') return false;
  const derived = derivation(p);
  return 'mode' in derived && derived.mode === 0 && !derived.alone;
}

/** k_c,y. */
export const inPlaneFactor = oncePerSection((p, s) => {
  const length = inPlaneLength(p, s);
  const EI = s.put('E005', p.design.material.E005) * inPlaneInertia(p, s);
  return flexuralFactor(p, s, 'Y', s.put('NcrY', eulerLoad(EI, length), 'π² · {E005} · {Iy} / {lengthY}²'));
});

/** The section that stands for a gap. A given length has no gap, so it takes the member's own. */
export function sectionFor({ design, place }: SectionForces, gap: Gap | undefined): Equivalent {
  const { chain, material } = design;
  return gap
    ? chain.equivalent(gap)
    : chain.tapered
      ? chain.equivalent(chain.whole)
      : { section: place.section, material };
}

/** Says which depth of a taper the stiffnesses that follow belong to. */
export function writeMeanDepth(
  p: SectionForces,
  s: WrittenSteps,
  { h }: SectionProperties,
  term: Term = 'hMean',
): void {
  if (p.design.chain.tapered) s.given(term, h, 'the mean depth over that length');
}

/** 0 where an edge is held throughout, and Infinity where nothing holds the member. */
export function weakAxisLength({ design, place }: SectionForces, s: WrittenSteps): number {
  const given = design.member.source.bucklingLength?.outOfPlane;
  if (given !== undefined) return s.given('lengthZ', given, 'given');
  const gap = place.gaps.either;
  if (!gap) return 0;
  const reason =
    gap.freeStart || gap.freeEnd
      ? 'twice the free length, plus the span behind it unless its root is fixed'
      : 'between restraints on either edge';
  return s.given('lengthZ', design.chain.bracing.swayLength(gap), reason);
}

export const weakAxisSection = (p: SectionForces): Equivalent =>
  sectionFor(p, p.design.member.source.bucklingLength?.outOfPlane === undefined ? p.place.gaps.either : undefined);

export function weakAxisLoad(p: SectionForces, s: WrittenSteps): number {
  const length = weakAxisLength(p, s);
  if (length === 0) return Infinity;
  const { section, material } = weakAxisSection(p);
  // In (6.35) the compressed edge may have another gap, whose section has been written already.
  const second = s.active && 'Iz' in s.values && s.values.Iz !== toUnit(section.Iz, 'mm⁴');
  if (second || !('Iz' in s.values)) writeMeanDepth(p, s, section, second ? 'hMeanZ' : 'hMean');
  const EI = s.put('E005', material.E005) * s.put(second ? 'IzZ' : 'Iz', section.Iz);
  const formula = second ? 'π² · {E005} · {IzZ} / {lengthZ}²' : 'π² · {E005} · {Iz} / {lengthZ}²';
  return s.put('NcrZ', eulerLoad(EI, length), formula);
}

/** The lowest critical load out of the plane, with the member's real restraints. */
export function eigenvalueLoad({ loaded: { chain } }: SectionForces, s: WrittenSteps, term: 'NcrZ' | 'NcrFT'): number {
  const factor = s.given('factorN', chain.criticalFactor('axial'), 'lowest eigenvalue under the axial force');
  return s.put(
    term,
    factor * s.given('Nmax', chain.largestCompression, 'the largest compression'),
    '{factorN} · {Nmax}',
  );
}

function factorFromLoad(p: SectionForces, s: WrittenSteps, Ncr: number): number {
  if (Ncr === Infinity) return s.given('kcZ', 1, 'an edge is held throughout');
  return Ncr === 0 ? 0 : flexuralFactor(p, s, 'Z', Ncr);
}

const factorByFormula = oncePerZone((p, s) => factorFromLoad(p, s, weakAxisLoad(p, s)));

/** k_c,z; 0 where nothing holds the member. A gap is no buckling length between springs, so those use the eigenvalue. */
export function weakAxisFactor(p: SectionForces, s: WrittenSteps): number {
  const { chain, member } = p.design;
  if (
    p.loaded.chain.byEigenvalue &&
    chain.bracing.softest < Infinity &&
    member.source.bucklingLength?.outOfPlane === undefined
  ) {
    return chain.isHeld ? factorFromLoad(p, s, eigenvalueLoad(p, s, 'NcrZ')) : 0;
  }
  return factorByFormula(p, s);
}

/** Only a member that is compressed in first order gets a bow. */
const isBowed = ({ design, loaded }: SectionForces): boolean => loaded.solved.buckling.struts.has(design.unit.strut);

/**
 * What holds the buckling effect in the plane. Second order knows nothing of a given length beyond the derived one, so
 * its first-order forces are then held to the buckling factor as well.
 */
export function inPlaneMethod(p: SectionForces): 'factor' | 'moment' | undefined {
  const { solved, state } = p.loaded;
  if (!solved.imperfect || !isBowed(p)) return 'factor';
  if (state !== solved.firstOrder) return 'moment';
  return inPlaneLength(p, WrittenSteps.none) > 1.001 * derivedLength(p, WrittenSteps.none) ? 'factor' : undefined;
}

const IN_PLANE = ['(6.23)', '(6.23)'] as const;
const OUT_OF_PLANE = ['(6.24)', '(6.24)'] as const;
const SECOND_ORDER = ['5.4.4', '5.4.4'] as const;

export const bucklingInPlane: Rule = {
  id: 'buckling-in-plane',
  title: 'Buckling in the plane',
  clause: 'EN 1995-1-1, 6.3.2',
  aliases: { kc: 'kcY', length: 'lengthY' },
  growsWithForces: true,
  byInPlaneLength: true,
  idle: () => NO_COMPRESSION,
  utilisation(p, s) {
    const method = p.N < 0 && inPlaneMethod(p);
    if (!method) return undefined;
    const c = compressionRatio(p, s);
    if (method === 'moment') {
      const value = withBending(p, s, 'y', c, '{c} + ', SECOND_ORDER);
      s.note('second order with imperfections takes the place of the buckling factor');
      return value;
    }
    const kc = inPlaneFactor(p, s);
    if (kc === 1 && !p.design.chain.bracing.beyondFormulae && weakAxisFactor(p, WrittenSteps.none) === 1)
      return withBending(p, s, 'y', c * c, '{c}² + ', COMPRESSION);
    return withBending(p, s, 'y', c / kc, '{c} / {kcY} + ', IN_PLANE);
  },
};

export const bucklingOutOfPlane: Rule = {
  id: 'buckling-out-of-plane',
  title: 'Buckling out of the plane',
  clause: 'EN 1995-1-1, 6.3.2',
  sideways: 'formula',
  aliases: { kc: 'kcZ', length: 'lengthZ' },
  growsWithForces: true,
  idle: ({ places }) =>
    places.some(({ gaps }) => gaps.either) ? NO_COMPRESSION : 'An edge is held along the whole member.',
  utilisation(p, s) {
    if (p.N >= 0 || (!p.place.gaps.either && p.design.member.source.bucklingLength?.outOfPlane === undefined))
      return undefined;
    const c = compressionRatio(p, s);
    const kc = weakAxisFactor(p, s);
    if (kc === 0) return UNHELD;
    if (kc === 1 && inPlaneFactor(p, WrittenSteps.none) === 1)
      return withBending(p, s, 'z', c * c, '{c}² + ', COMPRESSION);
    return withBending(p, s, 'z', c / kc, '{c} / {kcZ} + ', OUT_OF_PLANE);
  },
};

const gainsCompression = ({ N, loaded, design }: SectionForces): boolean =>
  -N > 1.01 * loaded.solved.buckling.compression[design.member.index];

const ADDED = {
  title: 'Buckling under the added compression',
  clause: 'EN 1995-1-1, 6.3.2',
  growsWithForces: true,
  idle: () => NO_COMPRESSION,
} as const;

/** A strut that steadies the frame gains compression in second order, and must not buckle under it either way. */
export const addedCompression: Rule[] = [
  {
    ...ADDED,
    id: 'added-compression-out-of-plane',
    sideways: 'formula',
    utilisation(p, s) {
      if (!gainsCompression(p) || p.design.chain.bracing.beyondFormulae) return undefined;
      const c = compressionRatio(p, s);
      const kc = weakAxisFactor(p, s);
      return kc === 0 ? UNHELD : s.put('utilisation', c / kc, '{c} / {kcZ}', '(6.24)');
    },
  },
  {
    ...ADDED,
    id: 'added-compression-in-plane',
    utilisation: (p, s) =>
      gainsCompression(p) && !isBowed(p)
        ? s.put('utilisation', compressionRatio(p, s) / inPlaneFactor(p, s), '{c} / {kcY}', '(6.23)')
        : undefined,
  },
];
