import type { MemberChains } from '../../analysis/frame';
import type { DesignMember, Outcome, Rule, SectionForces, WrittenSteps } from '../../design';
import { isSolid } from '../../model';
import { shearStress } from './6.1-cross-section';
import { compressedEdge } from './6.3.3-lateral-torsional';
import { apexesOf, sawnEdge, taperSlope, type Apex } from './6.4.3-apex-zones';
import { radiusOf } from './6.4.3-curve-factors';
import { isOpening } from './6.4.3-curved';
import {
  bendingRatio,
  bendingStrength,
  bendingStress,
  compressionRatio,
  crossCompressiveStrength,
  crossTensileStrength,
  shearStrength,
  tensionRatio,
} from './stresses';

export function edgeFactor(p: SectionForces, s: WrittenSteps): number {
  const tan = s.put('tanAlpha', taperSlope(p.design.member));
  const fm = bendingStrength(p, s);
  const compressed = compressedEdge(p) === sawnEdge(p.design.member);
  const shear = (fm * tan) / ((compressed ? 1.5 : 0.75) * shearStrength(p, s));
  const across = (fm * tan * tan) / (compressed ? crossCompressiveStrength : crossTensileStrength)(p, s);
  const formula = compressed
    ? '1 / √(1 + ({fmyd} · {tanAlpha} / (1.5 · {fvd}))² + ({fmyd} · ({tanAlpha})² / {fc90d})²)'
    : '1 / √(1 + ({fmyd} · {tanAlpha} / (0.75 · {fvd}))² + ({fmyd} · ({tanAlpha})² / {ft90d})²)';
  return s.put(
    'kmAlpha',
    1 / Math.sqrt(1 + shear * shear + across * across),
    formula,
    compressed ? '(6.40)' : '(6.39)',
  );
}

const taperedEdge: Rule = {
  id: 'tapered-edge',
  title: 'Bending at the sawn edge',
  clause: 'EN 1995-1-1, 6.4.2',
  idle: () => '',
  utilisation(p, s) {
    s.put('h', p.place.section.h);
    return s.put('utilisation', bendingRatio(p, s) / edgeFactor(p, s), '{my} / {kmAlpha}', '(6.38)');
  },
};

const taperedEdgeAxial: Rule = {
  id: 'tapered-edge-axial',
  title: 'Sawn edge with axial force',
  clause: 'EN 1995-1-1, 6.4.2 with 6.2.3 and 6.2.4',
  idle: () => 'No axial force adds to the stress at the sawn edge.',
  utilisation(p, s) {
    if (p.N === 0 || p.M === 0 || p.N < 0 !== (compressedEdge(p) === sawnEdge(p.design.member))) return undefined;
    s.put('h', p.place.section.h);
    const axial = p.N < 0 ? compressionRatio(p, s) ** 2 : tensionRatio(p, s);
    return s.put(
      'utilisation',
      axial + bendingRatio(p, s) / edgeFactor(p, s),
      p.N < 0 ? '{c}² + {my} / {kmAlpha}' : '{t} + {my} / {kmAlpha}',
    );
  },
};

/** k_p. Where a taper ends on a curve, the two pull the same way. */
function apexFactor(p: SectionForces, s: WrittenSteps, tan: number): number {
  if (!isOpening(p)) return s.put('kp', 0.2 * tan, '0.2 · {tanAlpha}', '(6.56)');
  const u = s.put('h', p.place.section.h) / s.put('radius', radiusOf(p.design.member));
  return s.put('kp', 0.2 * tan + 0.25 * u, '0.2 · {tanAlpha} + 0.25 · {h} / {radius}', '(6.56)');
}

function apexTensionRatio(p: SectionForces, s: WrittenSteps, { tan, beamVolume }: Apex): number {
  const { b, h } = p.place.section;
  const stress = s.put('sigmaT90', apexFactor(p, s, tan) * bendingStress(p, s), '{kp} · {sigmaMy}', '(6.54)');
  const kdis = s.put('kdis', 1.4, undefined, '(6.52)');
  const zone = s.put('b', b) * s.put('h', h) ** 2 * (1 - tan / 4);
  const most = (2 / 3) * beamVolume;
  const volume =
    zone <= most
      ? s.put('volume', zone, '{b} · {h}² · (1 − {tanAlpha} / 4)')
      : s.given('volume', most, "two thirds of the beam's volume");
  const kvol = isSolid(p.design.material)
    ? s.given('kvol', 1, 'solid timber', '(6.51)')
    : s.put('kvol', (0.01 / volume) ** 0.2, '(0.01 m³ / {volume})^0.2', '(6.51)');
  return s.put(
    'apexTension',
    stress / (kdis * kvol * crossTensileStrength(p, s)),
    '{sigmaT90} / ({kdis} · {kvol} · {ft90d})',
    '(6.50)',
  );
}

const PITCHED = {
  reason:
    'The soffit is kinked at this apex, as in a pitched cambered beam, which is not covered. If the members are joined there, give the joint a stiffness or a hinge.',
};

function apexRules(apexes: Apex[]): Rule[] {
  const rule = (
    id: string,
    title: string,
    opening: boolean,
    utilisation: (p: SectionForces, s: WrittenSteps, apex: Apex) => number,
  ): Rule => ({
    id,
    title,
    clause: 'EN 1995-1-1, 6.4.3',
    local: true,
    idle: () => 'No moment pulls the apex apart.',
    utilisation(p, s): Outcome {
      const apex = apexes.find(({ x }) => Math.abs(x - p.place.x) < 1e-6);
      if (!apex) return undefined;
      if (apex.tan < 0) return { reason: 'The code has no rule for a beam that is shallowest at its middle.' };
      if (opening && (p.M === 0 || !apex.edges.includes(compressedEdge(p)))) return undefined;
      s.put('tanAlpha', apex.tan);
      const value = utilisation(p, s, apex);
      // A kinked soffit only makes it worse, so a failure stands.
      return apex.pitched && value <= 1 ? PITCHED : value;
    },
  });
  return [
    rule('apex-bending', 'Bending at the apex', false, (p, s, { tan }) => {
      // In a curve, m_y has a k_l of its own.
      const term = p.design.member.geometry.curvature === 0 ? 'kl' : 'k1';
      const kl = s.put(term, 1 + 1.4 * tan + 5.4 * tan * tan, '1 + 1.4 · {tanAlpha} + 5.4 · ({tanAlpha})²', '(6.44)');
      return s.put('utilisation', kl * bendingRatio(p, s), `{${term}} · {my}`, '(6.41)');
    }),
    rule('apex-tension', 'Tension across the grain at the apex', true, (p, s, apex) =>
      s.put('utilisation', apexTensionRatio(p, s, apex), '{apexTension}', '(6.50)'),
    ),
    rule('apex-shear-tension', 'Shear with tension across the grain at the apex', true, (p, s, apex) =>
      s.put(
        'utilisation',
        apexTensionRatio(p, s, apex) + shearStress(p, s) / shearStrength(p, s),
        '{tau} / {fvd} + {apexTension}',
        '(6.53)',
      ),
    ),
  ];
}

export function taperedRules(design: DesignMember, chains: MemberChains): Rule[] {
  const apexes = apexesOf(design.member, chains);
  return [
    ...(design.member.build.taper ? [taperedEdge, taperedEdgeAxial] : []),
    ...(apexes.length > 0 ? apexRules(apexes) : []),
  ];
}
