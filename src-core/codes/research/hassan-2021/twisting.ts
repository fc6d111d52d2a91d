import {
  NO_COMPRESSION,
  oncePerZone,
  type DesignMember,
  type Figure,
  type Rule,
  type SectionForces,
  type WrittenSteps,
} from '../../../design';
import { fromUnit, isThinWebbed, type SectionProperties } from '../../../model';
import {
  bendingRatio,
  compressionRatio,
  eigenvalueLoad,
  factorOnCurve,
  slendernessOf,
  UNHELD,
  writeMeanDepth,
} from '../../en1995';
import { flexuralTorsionalLoad, flexuralTorsionalStress, torsionalLoad, type TwistingMember } from './formulae';
import { asTwistingMember, givenLength, weakestBay, writeBay, type TwistingBay } from './twisting-bay';

// Hassan (2021): the two modes of a compressed member that EN 1995-1-1 leaves out.

const canTwist = (design: DesignMember): boolean =>
  givenLength(design) !== undefined || design.chain.longestGap !== undefined;
const isRestrained = (design: DesignMember): boolean => design.chain.bracing.isRestrained && canTwist(design);
const HELD = 'Both edges are held along the whole member.';

/** The offsets of the restrained edge from the axis. */
function offsetsOf({ member }: DesignMember, { b, h }: SectionProperties): [by: number, bz: number] {
  const { y, z } = member.source.restraints?.offsets ?? {};
  return [y === undefined ? b / 2 : fromUnit(y, 'mm'), z === undefined ? h / 2 : fromUnit(z, 'mm')];
}

const warpingOf = ({ member }: DesignMember, { Iw }: SectionProperties): number =>
  isThinWebbed(member.build.section) ? Iw : 0;

const aboutEdge = weakestBay((member, section, design) => flexuralTorsionalLoad(member, ...offsetsOf(design, section)));
const aboutAxis = weakestBay((member, section, design) => torsionalLoad(member, warpingOf(design, section)));

function twistingMember(p: SectionForces, s: WrittenSteps, bay: TwistingBay): TwistingMember {
  const { section, material } = bay;
  writeBay(s, bay);
  writeMeanDepth(p, s, section);
  s.put('E005', material.E005);
  s.put('G005', material.G005);
  const [Iy, Iz] = [s.put('Iy', section.Iy), s.put('Iz', section.Iz)];
  s.put('Itor', section.Itor);
  s.put(
    'ip2',
    (Iy + Iz) / section.A,
    section.A === p.place.section.A ? '({Iy} + {Iz}) / {A}' : undefined,
    'Hassan (2021), Eq. 17',
  );
  return asTwistingMember(bay);
}

export function formulaLoad(p: SectionForces, s: WrittenSteps): number {
  const bay = aboutEdge(p);
  const member = twistingMember(p, s, bay);
  const given = p.design.member.source.restraints?.offsets;
  const [by, bz] = offsetsOf(p.design, bay.section);
  s.given('by', by, given?.y === undefined ? 'half the width' : 'given');
  s.given('bz', bz, given?.z === undefined ? 'half the depth' : 'given');
  const formula =
    '({E005} · ({Iy} · {by}² + {Iz} · {bz}²) · (π / {lengthT})² + {G005} · {Itor}) / ({by}² + {bz}² + {ip2})';
  return s.put('NcrFT', flexuralTorsionalLoad(member, by, bz), formula, 'Hassan (2021), Eq. 16');
}

const reduction = (p: SectionForces, s: WrittenSteps, Ncr: number): number =>
  factorOnCurve(p, s, 'FT', slendernessOf(p, s, 'FT', 'NcrFT', Ncr));

function interaction(p: SectionForces, s: WrittenSteps, factor: Figure): number {
  const c = compressionRatio(p, s);
  const my = bendingRatio(p, s);
  return s.put('utilisation', c / factor(p, s) + my, '{c} / {kcFT} + {my}', 'Hassan (2021), Eq. 24');
}

const byFormula = oncePerZone((p, s) => reduction(p, s, formulaLoad(p, s)));

const byEigenvalue = (p: SectionForces, s: WrittenSteps): number => reduction(p, s, eigenvalueLoad(p, s, 'NcrFT'));

const flexuralTorsionalBase = {
  beyondCode: true,
  sideways: 'formula',
  growsWithForces: true,
  aliases: { kc: 'kcFT', length: 'lengthT' },
  idle: (design: DesignMember) =>
    !canTwist(design)
      ? HELD
      : isRestrained(design)
        ? NO_COMPRESSION
        : 'No restraint holds an edge, so bending and twisting are separate modes.',
} as const;

export const flexuralTorsional: Rule = {
  ...flexuralTorsionalBase,
  id: 'flexural-torsional',
  title: 'Flexural-torsional buckling',
  clause: 'Hassan (2021), Eq. 24',
  utilisation(p, s) {
    if (p.N >= 0 || !isRestrained(p.design)) return undefined;
    if (givenLength(p.design) !== undefined) return interaction(p, s, byFormula);
    if (p.loaded.chain.byEigenvalue) return p.design.chain.isHeld ? interaction(p, s, byEigenvalue) : UNHELD;
    const gap = p.design.chain.longestGap?.gap;
    return gap?.freeStart && gap.freeEnd ? UNHELD : interaction(p, s, byFormula);
  },
};

function approximation(equation: 20 | 21): Rule {
  const factor = oncePerZone((p, s) => {
    const bay = aboutEdge(p);
    const { section, material, length } = bay;
    writeBay(s, bay);
    const [b, h, E] = [s.put('b', section.b), s.put('h', section.h), s.put('E005', material.E005)];
    const G = equation === 20 ? s.put('G005', material.G005) : undefined;
    const formula =
      equation === 20
        ? '{b}² · (π² · {h}² · {E005} + 8 · {lengthT}² · {G005}) / (8 · {lengthT}² · ({b}² + {h}²))'
        : '{b}² · {E005} · (2 · π² · {h}² + {lengthT}²) / (16 · {lengthT}² · ({b}² + {h}²))';
    const stress = s.put(
      'sigmaFT',
      flexuralTorsionalStress({ E, G, b, h, length }),
      formula,
      `Hassan (2021), Eq. ${equation}`,
    );
    if (equation === 21) s.note('with 16 in the denominator, where the paper prints 8');
    return reduction(
      p,
      s,
      s.put('NcrFT', stress * section.A, section.A === p.place.section.A ? '{sigmaFT} · {A}' : undefined),
    );
  });
  return {
    ...flexuralTorsionalBase,
    id: `flexural-torsional-eq${equation}`,
    title:
      equation === 20 ? 'Flexural-torsional buckling, thin rectangle' : 'Flexural-torsional buckling, with G = E/16',
    clause: `Hassan (2021), Eq. ${equation}`,
    idle: (design) =>
      design.isRectangular ? flexuralTorsionalBase.idle(design) : 'The approximation is for rectangles.',
    utilisation: (p, s) =>
      p.N < 0 && p.design.isRectangular && isRestrained(p.design) ? interaction(p, s, factor) : undefined,
  };
}

export const approximations = [approximation(20), approximation(21)];

export function pureTorsionLoad(p: SectionForces, s: WrittenSteps): number {
  const bay = aboutAxis(p);
  const member = twistingMember(p, s, bay);
  // As in the paper's tables, a solid section's warping stiffness is left out.
  if (!isThinWebbed(p.design.member.build.section))
    return s.put('NcrT', torsionalLoad(member), '{G005} · {Itor} / {ip2}', 'Hassan (2021), Eq. 25');
  const load = torsionalLoad(member, s.put('Iw', bay.section.Iw));
  return s.put('NcrT', load, '({G005} · {Itor} + π² · {E005} · {Iw} / {lengthT}²) / {ip2}', 'Hassan (2021), Eq. 25');
}

const torsionalFactor = oncePerZone((p, s) =>
  factorOnCurve(p, s, 'T', slendernessOf(p, s, 'T', 'NcrT', pureTorsionLoad(p, s))),
);

export const torsional: Rule = {
  id: 'torsional',
  title: 'Torsional buckling',
  clause: 'Hassan (2021), Eq. 29',
  beyondCode: true,
  sideways: 'formula',
  growsWithForces: true,
  aliases: { kc: 'kcT', length: 'lengthT' },
  idle: (design) => (canTwist(design) ? NO_COMPRESSION : HELD),
  utilisation(p, s) {
    if (p.N >= 0 || !canTwist(p.design)) return undefined;
    const c = compressionRatio(p, s);
    const my = bendingRatio(p, s);
    return s.put('utilisation', c / torsionalFactor(p, s) + my, '{c} / {kcT} + {my}', 'Hassan (2021), Eq. 29');
  },
};
