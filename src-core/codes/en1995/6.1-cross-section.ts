import {
  NO_COMPRESSION,
  NO_TORQUE,
  oncePerZone,
  type DesignMember,
  type Rule,
  type SectionForces,
  type WrittenSteps,
} from '../../design';
import { fromUnit, isThinWebbed, layerWidths, type Model } from '../../model';
import { crackFactor } from './material-factors';
import { compressionRatio, shearStrength, tensionRatio, withBending } from './stresses';

const BENDING = ['(6.11)', '(6.12)'] as const;
const TENSION = ['(6.17)', '(6.18)'] as const;
export const COMPRESSION = ['(6.19)', '(6.20)'] as const;

export const bending: Rule = {
  id: 'bending',
  title: 'Bending',
  clause: 'EN 1995-1-1, 6.1.6',
  growsWithForces: true,
  idle: () => '',
  utilisation: (p, s) => withBending(p, s, 'worse', 0, '', BENDING),
};

export const tensionBending: Rule = {
  id: 'tension-bending',
  title: 'Tension and bending',
  clause: 'EN 1995-1-1, 6.2.3',
  growsWithForces: true,
  idle: () => 'The member is never in tension.',
  utilisation: (p, s) => (p.N > 0 ? withBending(p, s, 'worse', tensionRatio(p, s), '{t} + ', TENSION) : undefined),
};

export const compressionBending: Rule = {
  id: 'compression-bending',
  title: 'Compression and bending',
  clause: 'EN 1995-1-1, 6.2.4',
  growsWithForces: true,
  idle: () => NO_COMPRESSION,
  utilisation: (p, s) =>
    p.N < 0 ? withBending(p, s, 'worse', compressionRatio(p, s) ** 2, '{c}² + ', COMPRESSION) : undefined,
};

const kcr = oncePerZone(({ design }, s) =>
  s.put('kcr', crackFactor(design.situation, design.material), undefined, '6.1.7(2)'),
);

/** `reduced` stands for the shear force, and is already written as V_red. */
export function shearStress(p: SectionForces, s: WrittenSteps, reduced?: number): number {
  const { V, design, place } = p;
  const { section } = design.member.build;
  const { A, Iy, b, h } = place.section;
  const cracked = (reduced ?? s.put('V', Math.abs(V))) / kcr(p, s);
  const named = (formula: string): string => (reduced === undefined ? formula : formula.replace('{V}', '{Vred}'));
  if (section.shape === 'circle')
    return s.put('tau', (4 * cracked) / (3 * s.put('A', A)), named('4 · {V} / (3 · {kcr} · {A})'));
  if (!isThinWebbed(section))
    return s.put('tau', (1.5 * cracked) / s.put('A', A), named('1.5 · {V} / ({kcr} · {A})'), '(6.13a)');
  const { web } = layerWidths(section);
  const flange = fromUnit(section.flange, 'mm');
  const S = s.put('S', (b * flange * (h - flange)) / 2 + (web * (h - 2 * flange) ** 2) / 8);
  return s.put('tau', (cracked * S) / (s.put('Iy', Iy) * s.put('bw', web)), '{V} · {S} / ({Iy} · {kcr} · {bw})');
}

export const shear: Rule = {
  id: 'shear',
  title: 'Shear',
  clause: 'EN 1995-1-1, 6.1.7',
  growsWithForces: true,
  idle: () => '',
  utilisation: (p, s) => s.put('utilisation', shearStress(p, s) / shearStrength(p, s), '{tau} / {fvd}', '(6.13)'),
};

function shapeFactor({ design, place }: SectionForces, s: WrittenSteps): number {
  const { b, h } = place.section;
  const { section } = design.member.build;
  if (section.shape === 'circle') return s.given('kshape', 1.2, 'circular section', '(6.15)');
  if (isThinWebbed(section)) return s.given('kshape', 1, 'the code gives no increase for this shape');
  const slenderness = Math.max(s.put('h', h) / s.put('b', b), b / h);
  return s.put(
    'kshape',
    Math.min(1 + 0.05 * slenderness, 1.3),
    h >= b ? 'min(1 + 0.05 · {h} / {b}, 1.3)' : 'min(1 + 0.05 · {b} / {h}, 1.3)',
    '(6.15)',
  );
}

const TWO_MATERIALS = { reason: 'Torsion of a section of two materials is not covered.' };
const hasTwoMaterials = ({ design: { member } }: SectionForces): boolean => member.build.material !== member.build.web;

function torsionRatio(p: SectionForces, s: WrittenSteps): number {
  const stress = s.put('tauTor', s.put('T', p.loaded.T) / s.put('Wtor', p.place.section.Wtor), '{T} / {Wtor}');
  return stress / (shapeFactor(p, s) * shearStrength(p, s));
}

export const torsion: Rule = {
  id: 'torsion',
  title: 'Torsion',
  clause: 'EN 1995-1-1, 6.1.8',
  growsWithForces: true,
  idle: () => NO_TORQUE,
  utilisation(p, s) {
    if (p.loaded.T === 0) return undefined;
    if (hasTwoMaterials(p)) return TWO_MATERIALS;
    return s.put('utilisation', torsionRatio(p, s), '{tauTor} / ({kshape} · {fvd})', '(6.14)');
  },
};

const shearWithTorsion: Rule = {
  id: 'shear-torsion',
  title: 'Shear and torsion',
  clause: 'DIN EN 1995-1-1/NA, NA.6.1.9',
  growsWithForces: true,
  idle: () => 'Shear and torque never act together.',
  utilisation(p, s) {
    if (p.loaded.T === 0 || p.V === 0) return undefined;
    if (hasTwoMaterials(p)) return TWO_MATERIALS;
    const value = torsionRatio(p, s) + (shearStress(p, s) / shearStrength(p, s)) ** 2;
    return s.put('utilisation', value, '{tauTor} / ({kshape} · {fvd}) + ({tau} / {fvd})²', '(NA.55)');
  },
};

const twisted = new WeakMap<Model, Set<string>>();

/** For a member that carries a torque. EN 1995-1-1 has no rule for the two together, so Germany's holds everywhere. */
export function shearTorsionRules({ member, situation }: DesignMember, model: Model): Rule[] {
  let ids = twisted.get(model);
  if (!ids) {
    const loads = model.loadCases.flatMap((loadCase) => loadCase.loads);
    twisted.set(
      model,
      (ids = new Set(loads.flatMap((load) => (load.type === 'out-of-plane' && load.T ? load.member : [])))),
    );
  }
  return ids.has(member.source.id) ? [{ ...shearWithTorsion, beyondCode: situation.settings.annex !== 'DE' }] : [];
}
