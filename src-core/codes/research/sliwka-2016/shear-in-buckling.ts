import { eulerLoad } from '../../../analysis/buckling';
import type { DesignMember, Outcome, Rule, SectionForces, ShearCorrection, WrittenSteps } from '../../../design';
import { sectionProperties, type ThinWebbed } from '../../../model';
import {
  bucklingFactor,
  factorOnCurve,
  inPlaneInertia,
  inPlaneLength,
  inPlaneMethod,
  relativeSlenderness,
  straightness,
  WebbedSection,
} from '../../en1995';
import { criticalStressWithShear, shearInfluence } from './formulae';

// Śliwka (2016): a column's shear deformation lowers its critical load.

/** α in the plane: the section transformed with mean E, and each layer's 5 % G. */
export function shearFlexibility({ design, place }: SectionForces): number {
  const { section, material, web } = design.member.build;
  const ratios = { E: web.E / material.E, G: web.G005 / material.G005 };
  return 1 / (material.G005 * (material === web ? place.section : sectionProperties(section, 0, ratios)).Av);
}

export const shearCorrection: ShearCorrection = (p, s, axis, Ncr) => {
  const { material } = p.design;
  const { A, mainArea } = p.place.section;
  const flexibility = axis === 'Y' ? shearFlexibility(p) : 1.2 / (material.G005 * mainArea);
  s.given(`shear${axis}`, flexibility, 'shear flexibility with 5 % moduli', 'Śliwka (2016), Eq. 38');
  const term = `NcrShear${axis}` as const;
  const load = s.put(
    term,
    A * criticalStressWithShear(Ncr / A, A, flexibility),
    `{Ncr${axis}} / (1 + {Ncr${axis}} · {shear${axis}})`,
    'Śliwka (2016), Eq. 28',
  );
  const kc = (critical: number): number =>
    bucklingFactor(relativeSlenderness(material.fc0k, critical / A), straightness(material));
  const { Fk, Fn } = shearInfluence(kc(Ncr), kc(load));
  s.given('Fk', Fk, 'per cent by which shear lowers the buckling factor', 'Śliwka (2016), Eq. 64');
  s.given('Fn', Fn, 'per cent by which it raises the axial term', 'Śliwka (2016), Eq. 65');
  return { term, load };
};

/** Eq. 32: the column's buckling, judged by the web's own stiffness and strength. */
function webColumn(p: SectionForces, s: WrittenSteps, webbed: WebbedSection): Outcome {
  if (p.N >= 0 || inPlaneMethod(p) !== 'factor') return undefined;
  const { web } = p.design.member.build;
  const { section, ratio } = webbed.ages[0];
  const limit = webbed.webStrength(p, s, 'fc0k');
  if (typeof limit !== 'number') return limit;
  const length = inPlaneLength(p, s);
  const area = s.put('A', section.A) / s.put('ratio', ratio);
  const euler = eulerLoad((s.put('E005Web', web.E005) * inPlaneInertia(p, s)) / ratio, length);
  const alpha = s.put('shearY', p.design.situation.shearCorrection ? shearFlexibility(p) : 0);
  const Ncr = s.put(
    'NcrW',
    area * criticalStressWithShear(euler / area, area, alpha),
    '1 / ({ratio} · {lengthY}² / (π² · {E005Web} · {Iy}) + {shearY})',
    'Śliwka (2016), Eq. 32',
  );
  const kc = factorOnCurve(
    p,
    s,
    'W',
    s.put('lambdaRelW', relativeSlenderness(web.fc0k, Ncr / area), '√({A} · {fwk} / ({ratio} · {NcrW}))'),
  );
  const depth = s.put('hw', webbed.webs === 2 ? section.h : webbed.clear);
  const stress = ratio * (s.put('N', -p.N) / (kc * section.A) + (s.put('M', Math.abs(p.M)) * depth) / (2 * section.Iy));
  return s.put('utilisation', stress / limit, '{ratio} · ({N} / ({kcW} · {A}) + {M} · {hw} / (2 · {Iy})) / {fwd}');
}

/** For a thin web of another material than the flanges. */
export function webColumnRules(design: DesignMember, shape: ThinWebbed): Rule[] {
  const { material, web } = design.member.build;
  if (material === web) return [];
  const webbed = new WebbedSection(design, shape);
  return [
    {
      id: 'web-buckling-in-plane',
      title: "Buckling in the plane, by the web's strength",
      clause: 'Śliwka (2016), Eq. 32',
      beyondCode: true,
      byInPlaneLength: true,
      aliases: { kc: 'kcW', length: 'lengthY' },
      idle: () => 'The member is never in compression, or second-order moments already hold the buckling effect.',
      utilisation: (p, s) => webColumn(p, s, webbed),
    },
  ];
}
