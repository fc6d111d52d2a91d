import { eulerLoad } from '../../analysis/buckling';
import { springAt } from '../../analysis/frame';
import {
  NO_COMPRESSION,
  WrittenSteps,
  type Equivalent,
  type Gap,
  type Obstacle,
  type Rule,
  type SectionForces,
} from '../../design';
import { sectionProperties } from '../../model';
import { maxOf } from '../../numerics';
import { COMPRESSION } from './6.1-cross-section';
import { factorOnCurve, flexuralSlenderness, remembered } from './buckling-curve';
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

function derivedLength(p: SectionForces, s: WrittenSteps): number {
  const { unit, material } = p.design;
  const { strut } = unit;
  const { struts, compression } = p.loaded.situation.buckling;
  const buckling = struts.get(strut);
  const N = maxOf(unit.members, ({ index }) => compression[index]);
  if (!buckling || buckling.factor === Infinity || N === 0) {
    return s.given('lengthY', strut.length, "the member's length: its compression is too slight for a buckling mode");
  }
  const length = Math.PI * Math.sqrt((material.E * unit.Iy) / (buckling.factor * N));
  const hinged = (end: number): boolean => springAt(strut.parts[Math.max(0, end - 1)].member, strut.nodes[end]) === 0;
  if (buckling.mode === 0 && length > strut.length && hinged(0) && hinged(strut.parts.length)) {
    return s.given('lengthY', strut.length, 'between hinges');
  }
  if (!s.active) return length;
  if (buckling.mode > 0) s.values.mode = buckling.mode;
  const source =
    buckling.mode > 0
      ? `mode ${buckling.mode} of the frame, the lowest that the member drives and is bent by`
      : 'a lower bound: the member takes none of the modes found';
  s.given('factorY', buckling.factor, source);
  s.given('Nmax', N, 'the largest first-order compression');
  s.put('Emean', material.E);
  inPlaneInertia(p, s);
  return s.put('lengthY', length, 'π · √({Emean} · {Iy} / ({factorY} · {Nmax}))');
}

/** α of Śliwka (2016) in the plane: the section transformed with mean E, and each layer's 5 % G. */
export function shearFlexibility({ design, place }: SectionForces): number {
  const { section, material, web } = design.member.build;
  const ratios = { E: web.E / material.E, G: web.G005 / material.G005 };
  return 1 / (material.G005 * (material === web ? place.section : sectionProperties(section, 0, ratios)).Av);
}

export function inPlaneSlenderness(
  p: SectionForces,
  s: WrittenSteps,
  withShear = p.design.factors.design.shearInBuckling,
): number {
  const length = inPlaneLength(p, s);
  const EI = s.put('E005', p.design.material.E005) * inPlaneInertia(p, s);
  const Ncr = s.put('NcrY', eulerLoad(EI, length), 'π² · {E005} · {Iy} / {lengthY}²');
  return flexuralSlenderness(p, s, 'Y', Ncr, withShear ? shearFlexibility(p) : undefined);
}

/** The section that stands for a gap. A given length has no gap, so it takes the member's own. */
export function sectionFor({ design, place }: SectionForces, gap: Gap | undefined): Equivalent {
  const { chain, material } = design;
  return gap
    ? chain.equivalent(gap)
    : chain.tapered
      ? chain.equivalent(chain.whole)
      : { section: place.section, material };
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
  const EI = s.put('E005', material.E005) * s.put('Iz', section.Iz);
  return s.put('NcrZ', eulerLoad(EI, length), 'π² · {E005} · {Iz} / {lengthZ}²');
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
  const { place, design } = p;
  const shear = design.factors.design.shearInBuckling
    ? 1.2 / (design.material.G005 * place.section.mainArea)
    : undefined;
  return Ncr === 0 ? 0 : factorOnCurve(p, s, 'Z', flexuralSlenderness(p, s, 'Z', Ncr, shear));
}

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
  return remembered(p, s, 'kcZ', factorByFormula);
}

const factorByFormula = (p: SectionForces, s: WrittenSteps): number => factorFromLoad(p, s, weakAxisLoad(p, s));

/** Only a member that is compressed in first order gets a bow. */
const isBowed = ({ design, loaded }: SectionForces): boolean => loaded.situation.buckling.struts.has(design.unit.strut);

/**
 * What holds the buckling effect in the plane. Second order knows nothing of a given length beyond the derived one, so
 * its first-order forces are then held to the buckling factor as well.
 */
export function inPlaneMethod(p: SectionForces): 'factor' | 'moment' | undefined {
  const { situation, state } = p.loaded;
  if (!situation.imperfect || !isBowed(p)) return 'factor';
  if (state !== situation.firstOrder) return 'moment';
  return inPlaneLength(p, WrittenSteps.none) > 1.001 * derivedLength(p, WrittenSteps.none) ? 'factor' : undefined;
}

function inPlaneFactor(p: SectionForces, s: WrittenSteps): number {
  if (!s.active && p.loaded.kcY !== undefined) return p.loaded.kcY;
  const kc = factorOnCurve(p, s, 'Y', inPlaneSlenderness(p, s));
  if (!p.design.member.build.taper) p.loaded.kcY = kc;
  return kc;
}

const IN_PLANE = ['(6.23)', '(6.23)'] as const;
const OUT_OF_PLANE = ['(6.24)', '(6.24)'] as const;
const SECOND_ORDER = ['5.4.4', '5.4.4'] as const;

export const bucklingInPlane: Rule = {
  id: 'buckling-in-plane',
  title: 'Buckling in the plane',
  clause: 'EN 1995-1-1, 6.3.2',
  aliases: { kc: 'kcY', length: 'lengthY' },
  byInPlaneLength: true,
  idle: () => NO_COMPRESSION,
  utilisation(p, s) {
    const method = p.N < 0 && inPlaneMethod(p);
    if (!method) return undefined;
    const c = compressionRatio(p, s);
    if (method === 'moment') {
      const value = withBending(p, s, 'y', c, '{c} + ', SECOND_ORDER);
      if (s.active) s.note('second order with imperfections takes the place of the buckling factor');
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
  aliases: { kc: 'kcZ', length: 'lengthZ' },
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

/** A strut that steadies the frame gains compression in second order, and must not buckle under it. */
export const addedCompression: Rule = {
  id: 'added-compression',
  title: 'Buckling under the added compression',
  clause: 'EN 1995-1-1, 6.3.2',
  idle: () => NO_COMPRESSION,
  utilisation(p, s) {
    if (-p.N <= 1.01 * p.loaded.situation.buckling.compression[p.design.member.index]) return undefined;
    const c = compressionRatio(p, s);
    const sideways = p.design.chain.bracing.beyondFormulae ? Infinity : weakAxisFactor(p, WrittenSteps.none);
    if (!isBowed(p) && inPlaneFactor(p, WrittenSteps.none) < sideways)
      return s.put('utilisation', c / inPlaneFactor(p, s), '{c} / {kcY}', '(6.23)');
    if (sideways === Infinity) return undefined;
    const kc = weakAxisFactor(p, s);
    return kc === 0 ? UNHELD : s.put('utilisation', c / kc, '{c} / {kcZ}', '(6.24)');
  },
};
