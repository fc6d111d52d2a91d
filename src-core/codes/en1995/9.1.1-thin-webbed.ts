import { eulerLoad } from '../../analysis/buckling';
import type { DesignMember, Outcome, Rule, SectionForces, WrittenSteps } from '../../design';
import { isTimber, layerWidths, type ThinWebbed } from '../../model';
import { shear } from './6.1-cross-section';
import { UNHELD } from './6.3.2-flexural-buckling';
import { factorOnCurve } from './buckling-curve';
import { relativeSlenderness } from './formulae';
import { crackFactor } from './material-factors';
import { bendingStrength, compressiveStrength, tensileStrength, weakBendingRatio } from './stresses';
import { WebbedSection, type AgedSection } from './webbed-section';

// EN 1995-1-1, 9.1.1. The other checks already treat the flanges, on the transformed section.

/** The stress at the flanges' centroids. `sign` is −1 for the compressed one; the result is positive if it has that sign. */
function flangeStress(
  p: SectionForces,
  s: WrittenSteps,
  { section }: AgedSection,
  flange: number,
  sign: number,
): number {
  const axial = s.put('N', sign * p.N) / s.put('A', section.A);
  const bending =
    (s.put('M', Math.abs(p.M)) * (s.put('h', section.h) - s.put('hf', flange))) / (2 * s.put('Iy', section.Iy));
  return s.put('sigmaF', axial + bending, '{N} / {A} + {M} · ({h} − {hf}) / (2 · {Iy})');
}

/** The flange as a column between its restraints, with λ_z = √12 l_c/b (9.5). */
function flangeFactor(p: SectionForces, s: WrittenSteps): number {
  const { member, material, chain } = p.design;
  const gap = p.place.gaps[p.M > 0 ? 'top' : p.M < 0 ? 'bottom' : 'either'];
  const given = member.source.bucklingLength?.lateralTorsional;
  if (given === undefined && !gap) return s.given('kcF', 1, 'the flange is held throughout');
  // Past an end that is no fork, the flange buckles with the frame, which has its own check.
  const between = gap && (chain.bracing.beyondFormulae ? gap.to - gap.from : chain.bracing.swayLength(gap));
  const length = s.given(
    'gap',
    given ?? between ?? 0,
    given === undefined ? "between the flange's restraints" : 'given',
  );
  if (length === Infinity) return 0;
  const stress = eulerLoad((s.put('E005', material.E005) * s.put('b', p.place.section.b) ** 2) / 12, length);
  const slenderness = relativeSlenderness(s.put('fc0k', material.fc0k), stress);
  return factorOnCurve(
    p,
    s,
    'F',
    s.put('lambdaRelF', slenderness, '√12 · {gap} / (π · {b}) · √({fc0k} / {E005})', '(9.5)'),
  );
}

function webStress(
  p: SectionForces,
  s: WrittenSteps,
  webbed: WebbedSection,
  { section, ratio }: AgedSection,
  sign: number,
): Outcome {
  const depth = webbed.webs === 2 ? s.put('hw', section.h) : s.put('hw', webbed.clear);
  const inFlange =
    s.put('N', sign * p.N) / s.put('A', section.A) +
    (s.put('M', Math.abs(p.M)) * depth) / (2 * s.put('Iy', section.Iy));
  if (inFlange <= 0) return undefined;
  const stress = s.put('sigmaW', ratio * inFlange, '{ratio} · ({N} / {A} + {M} · {hw} / (2 · {Iy}))');
  const limit = webbed.webStrength(p, s, sign < 0 ? 'fc0k' : 'ft0k');
  return typeof limit === 'number'
    ? s.put('utilisation', stress / limit, '{sigmaW} / {fwd}', sign < 0 ? '(9.6)' : '(9.7)')
    : limit;
}

function webShear(p: SectionForces, s: WrittenSteps, webbed: WebbedSection): Outcome {
  const V = s.put('V', Math.abs(p.V));
  const [n, bw, hw, hf] = [
    s.put('webs', webbed.webs),
    s.put('bw', webbed.thickness),
    s.put('hw', webbed.clear),
    s.put('hf', webbed.flange),
  ];
  if (hw > 70 * bw)
    return { reason: 'The web is more than 70 times as high as it is thick, so (9.8) calls for a buckling analysis.' };
  if (V === 0) return s.put('utilisation', 0);
  const limit = webbed.webStrength(p, s, 'fvk');
  if (typeof limit !== 'number') return limit;
  const cracked = isTimber(webbed.design.member.build.web)
    ? crackFactor(webbed.design.situation, webbed.design.member.build.web)
    : 1;
  const formula =
    hw <= 35 * bw
      ? '{kcr} · {bw} · {hw} · (1 + {hf} / {hw}) · {fwd}'
      : '{kcr} · 35 · {bw}² · (1 + {hf} / {hw}) · {fwd}';
  const capacity = s.put(
    'Vweb',
    s.put('kcr', cracked) * bw * Math.min(hw, 35 * bw) * (1 + hf / hw) * limit,
    formula,
    '(9.9)',
  );
  return s.put('utilisation', V / (n * capacity), '{V} / ({webs} · {Vweb})', '(9.9)');
}

function glueLine(p: SectionForces, s: WrittenSteps, webbed: WebbedSection, { section }: AgedSection): Outcome {
  if (p.V === 0) return undefined;
  const hf = s.put('hf', webbed.flange);
  const S = s.given('S', (layerWidths(webbed.shape).flange * hf * (section.h - hf)) / 2, 'of one flange');
  const stress = s.put(
    'tau',
    (s.put('V', Math.abs(p.V)) * S) / (s.put('Iy', section.Iy) * 2 * hf),
    '{V} · {S} / ({Iy} · 2 · {hf})',
  );
  s.note('two glue lines, each as deep as the flange');
  const limit = webbed.webStrength(p, s, 'fv90k');
  if (typeof limit !== 'number') return limit;
  const width = (s.put('bw', webbed.thickness) * webbed.webs) / 2;
  const formula = webbed.webs === 2 ? 'min(1, (4 · {bw} / {hf})^0.8)' : 'min(1, (2 · {bw} / {hf})^0.8)';
  const factor = s.put('glueFactor', Math.min(1, ((4 * width) / hf) ** 0.8), formula, '(9.10)');
  return s.put('utilisation', stress / (factor * limit), '{tau} / ({glueFactor} · {fwd})', '(9.10)');
}

/** The shear check first, in place of the solid section's; then those that only such sections have. */
export function thinWebbedRules(design: DesignMember, shape: ThinWebbed): Rule[] {
  const webbed = new WebbedSection(design, shape);
  const { material, web } = design.member.build;
  const rule = (id: string, title: string, utilisation: Rule['utilisation']): Rule => ({
    id,
    title,
    clause: 'EN 1995-1-1, 9.1.1',
    idle: () => 'No combination causes this stress.',
    utilisation,
  });
  const aged = (
    id: string,
    title: string,
    check: (p: SectionForces, s: WrittenSteps, age: AgedSection) => Outcome,
  ): Rule => rule(id, title, (p, s) => webbed.worse(s, (age, steps) => check(p, steps, age)));

  const flanges = [
    aged('flange-edge', "Flange's outer fibre", (p, s, { section }) => {
      const stress = s.put(
        'sigmaF',
        s.put('N', Math.abs(p.N)) / s.put('A', section.A) + s.put('M', Math.abs(p.M)) / s.put('Wy', section.Wy),
        '{N} / {A} + {M} / {Wy}',
      );
      const mz = weakBendingRatio(p, s);
      return s.put(
        'utilisation',
        stress / bendingStrength(p, s) + mz,
        mz > 0 ? '{sigmaF} / {fmyd} + {mz}' : '{sigmaF} / {fmyd}',
        '(9.1), (9.2)',
      );
    }),
    aged('flange-compression', 'Flange in compression', (p, s, age) => {
      const stress = flangeStress(p, s, age, webbed.flange, -1);
      if (stress <= 0) return undefined;
      const kc = flangeFactor(p, s);
      return kc === 0
        ? UNHELD
        : s.put('utilisation', stress / (kc * compressiveStrength(p, s)), '{sigmaF} / ({kcF} · {fc0d})', '(9.3)');
    }),
    aged('flange-tension', 'Flange in tension', (p, s, age) => {
      const stress = flangeStress(p, s, age, webbed.flange, 1);
      return stress > 0
        ? s.put('utilisation', stress / tensileStrength(p, s), '{sigmaF} / {ft0d}', '(9.4)')
        : undefined;
    }),
    aged('web-compression', 'Web in compression', (p, s, age) => webStress(p, s, webbed, age, -1)),
    aged('web-tension', 'Web in tension', (p, s, age) => webStress(p, s, webbed, age, 1)),
  ];
  const inWeb = (id: string): Rule => rule(id, 'Shear in the web', (p, s) => webShear(p, s, webbed));
  if (material === web) return [shear, inWeb('web-shear'), ...flanges];
  return [
    inWeb('shear'),
    ...flanges,
    ...(isTimber(web) ? [] : [aged('glue-line', 'Glue line', (p, s, age) => glueLine(p, s, webbed, age))]),
  ];
}
