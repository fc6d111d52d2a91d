import type { MemberChains } from '../../analysis/frame';
import {
  type DesignMember,
  type Obstacle,
  type Outcome,
  type Rule,
  type SectionForces,
  type WrittenSteps,
} from '../../design';
import { shearStress } from './6.1-cross-section';
import { isLaminated, radialFactor, radiusOf } from './6.4.3-curve-factors';
import { curvedZoneOf, type CurvedZone } from './6.4.3-curved-zones';
import { bendingRatio, bendingStress, crossCompressiveStrength, crossTensileStrength, shearStrength } from './stresses';

/** Up to this h/r, k_l and k_p are within about 1 % of the theory of elasticity. */
export const TIGHTEST_CURVE = 0.5;

/** Whether the moment stretches the inner edge, and so pulls the lamellae apart. */
export const isOpening = ({ M, design }: SectionForces): boolean => M * design.member.geometry.curvature > 0;

/** σ_t,90,d under an opening moment, and σ_c,90,d under a closing one. */
function radialStress(p: SectionForces, s: WrittenSteps): number {
  const stress = bendingStress(p, s) * radialFactor(p.design.member, p.place.section.h, s);
  return s.put(isOpening(p) ? 'sigmaT90' : 'sigmaC90', stress, '{kp} · {sigmaMy}', '(6.54)');
}

function tensionRatio(p: SectionForces, s: WrittenSteps, zone: CurvedZone): number {
  const stress = radialStress(p, s);
  const kdis = s.put('kdis', 1.4, undefined, '(6.52)');
  const most = (2 / 3) * zone.beamVolume;
  const volume =
    zone.volume <= most
      ? s.given('volume', zone.volume, 'the curved part of the beam')
      : s.given('volume', most, "two thirds of the beam's volume");
  const kvol = s.put('kvol', (0.01 / volume) ** 0.2, '(0.01 m³ / {volume})^0.2', '(6.51)');
  const strength = kdis * kvol * crossTensileStrength(p, s);
  return s.put('apexTension', stress / strength, '{sigmaT90} / ({kdis} · {kvol} · {ft90d})', '(6.50)');
}

/** Why the formulae say nothing about a member. */
function uncovered({ member, isRectangular }: DesignMember): Obstacle | undefined {
  if (!isLaminated(member)) return { reason: 'The rules for curved members are for glulam and LVL only.' };
  return isRectangular ? undefined : { reason: 'The rules for curved members are for solid rectangular sections.' };
}

/** Why they may say too little, so that only a failure stands. */
function doubt({ design: { member }, place }: SectionForces): Obstacle | undefined {
  if (member.build.taper)
    return { reason: 'A member that is both curved and tapered, such as a pitched cambered beam, is not covered.' };
  return place.section.h > TIGHTEST_CURVE * radiusOf(member)
    ? { reason: 'The radius is less than twice the depth, which is beyond the range of the formulae.' }
    : undefined;
}

const NEVER_OPENED = 'No moment opens the curve.';

/** The checks of a curved member; none for a straight one. */
export function curvedRules(design: DesignMember, chains: MemberChains): Rule[] {
  if (design.member.geometry.curvature === 0) return [];
  const zone = curvedZoneOf(design.member, chains);
  const obstacle = uncovered(design);
  const rule = (
    heading: Pick<Rule, 'id' | 'title'> & Partial<Pick<Rule, 'clause'>>,
    idle: string,
    applies: (p: SectionForces) => boolean,
    utilisation: (p: SectionForces, s: WrittenSteps) => number,
  ): Rule => ({
    clause: 'EN 1995-1-1, 6.4.3',
    ...heading,
    growsWithForces: true,
    byEdge: true,
    idle: () => idle,
    utilisation(p, s): Outcome {
      if (!applies(p)) return undefined;
      if (obstacle) return obstacle;
      const value = utilisation(p, s);
      return value > 1 ? value : (doubt(p) ?? value);
    },
  });
  return [
    rule(
      { id: 'curved-bending', title: 'Bending in the curve' },
      '',
      () => true,
      (p, s) => s.put('utilisation', bendingRatio(p, s), '{my}', '(6.41)'),
    ),
    rule({ id: 'curved-tension', title: 'Tension across the grain in the curve' }, NEVER_OPENED, isOpening, (p, s) =>
      s.put('utilisation', tensionRatio(p, s, zone), '{apexTension}', '(6.50)'),
    ),
    rule(
      { id: 'curved-shear-tension', title: 'Shear with tension across the grain in the curve' },
      NEVER_OPENED,
      isOpening,
      (p, s) => {
        const value = tensionRatio(p, s, zone) + shearStress(p, s) / shearStrength(p, s);
        return s.put('utilisation', value, '{tau} / {fvd} + {apexTension}', '(6.53)');
      },
    ),
    rule(
      {
        id: 'curved-compression',
        title: 'Compression across the grain in the curve',
        clause: 'EN 1995-1-1, 6.4.3 with 6.1.5',
      },
      'No moment closes the curve.',
      (p) => p.M !== 0 && !isOpening(p),
      (p, s) =>
        s.put('utilisation', radialStress(p, s) / crossCompressiveStrength(p, s), '{sigmaC90} / {fc90d}', '(6.3)'),
    ),
  ];
}
