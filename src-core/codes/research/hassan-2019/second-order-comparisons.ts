import { eulerLoad } from '../../../analysis/buckling';
import { NO_COMPRESSION, type Obstacle, type Rule, type SectionForces, type WrittenSteps } from '../../../design';
import { fromUnit, isSolid } from '../../../model';
import {
  bendingRatio,
  bendingStrength,
  compressionRatio,
  inPlaneInertia,
  inPlaneLength,
  redistribution,
  UNHELD,
  weakAxisLength,
  weakAxisSection,
  weakBendingRatio,
  weakBendingStrength,
} from '../../en1995';
import { amplification, bowedMoment, inPlaneInteraction, outOfPlaneInteraction } from './formulae';

// Hassan (2019): first-order forces, amplified with the design stiffness. They are shown, and never govern.

const BUCKLED: Obstacle = {
  reason: 'The axial force reaches the critical load with design stiffness, so the method has no answer.',
};

function designModulus({ design }: SectionForces, s: WrittenSteps): number {
  return s.put(
    'Ed',
    s.put('Emean', design.material.E) / design.situation.gammaM(design.material),
    '{Emean} / {gammaM}',
    '(2.15)',
  );
}

export function inPlaneLoad(p: SectionForces, s: WrittenSteps): number {
  const length = inPlaneLength(p, s);
  return s.put(
    'NcrDY',
    eulerLoad(designModulus(p, s) * inPlaneInertia(p, s), length),
    'π² · {Ed} · {Iy} / {lengthY}²',
    'Hassan (2019), Eq. 20a',
  );
}

function weakAxisLoad(p: SectionForces, s: WrittenSteps, length: number): number {
  const EI = designModulus(p, s) * s.put('Iz', weakAxisSection(p).section.Iz);
  return s.put('NcrDZ', eulerLoad(EI, length), 'π² · {Ed} · {Iz} / {lengthZ}²', 'Hassan (2019), Eq. 20b');
}

/** The bow that the paper assumes, as a share of the length. */
export const bowShare = (material: SectionForces['design']['material']): number =>
  isSolid(material) ? 1 / 300 : 1 / 500;

export function initialBow({ design: { member, material, chain } }: SectionForces, s: WrittenSteps): number {
  if (member.source.bow !== undefined) return s.given('bowY', fromUnit(member.source.bow, 'mm'), 'given');
  return s.put(
    'bowY',
    s.put('span', chain.length) * bowShare(material),
    isSolid(material) ? '{span} / 300' : '{span} / 500',
  );
}

function secondOrderRatio(p: SectionForces, s: WrittenSteps): number {
  const Ncr = inPlaneLoad(p, s);
  const bow = initialBow(p, s);
  const deflection = s.given(
    'deflectionY',
    p.loaded.chain.chordDeflection * p.design.situation.gammaM(p.design.material),
    'largest first-order deflection from the chord, with design stiffness',
  );
  const M = bowedMoment({ M: s.put('M', Math.abs(p.M)), N: -p.N, Ncr, bow, deflection });
  s.put('MII', M, '{M} + {N} · ({bowY} + {deflectionY}) / (1 − {N} / {NcrDY})', 'Hassan (2019), Eq. 15');
  return s.put('myII', M / (s.put('Wy', p.place.section.Wy) * bendingStrength(p, s)), '{MII} / ({Wy} · {fmyd})');
}

function weakSecondOrderRatio(p: SectionForces, s: WrittenSteps, length: number): number {
  const { material } = p.design;
  const Ncr = weakAxisLoad(p, s, length);
  const bow = s.put('bowZ', length * bowShare(material), isSolid(material) ? '{lengthZ} / 300' : '{lengthZ} / 500');
  const Mz = s.put('Mz', p.loaded.Mz);
  const deflection = s.put('deflectionZ', (Mz * Math.PI ** 2) / (8 * Ncr), '{Mz} · {lengthZ}² / (8 · {Ed} · {Iz})');
  const M = s.put(
    'MzII',
    bowedMoment({ M: Mz, N: -p.N, Ncr, bow, deflection }),
    '{Mz} + {N} · ({bowZ} + {deflectionZ}) / (1 − {N} / {NcrDZ})',
    'Hassan (2019), Eq. 15',
  );
  return s.put('mzII', M / (s.put('Wz', p.place.section.Wz) * weakBendingStrength(p, s)), '{MzII} / ({Wz} · {fmzd})');
}

const sidewaysMoment = (p: SectionForces, s: WrittenSteps): number => s.put('mz', weakBendingRatio(p, s));
const km = ({ design }: SectionForces, s: WrittenSteps): number =>
  s.put('km', redistribution(design), undefined, '6.1.6(2)');

function comparison(
  id: string,
  title: string,
  equation: number,
  formula: string,
  value: (p: SectionForces, s: WrittenSteps, c: number, length: number) => number,
): Rule {
  const clause = `Hassan (2019), Eq. ${equation}`;
  const sideways = id.endsWith('out-of-plane');
  return {
    id,
    title,
    clause,
    beyondCode: true,
    ...(sideways && { sideways: 'formula' }),
    growsWithForces: true,
    aliases: { length: sideways ? 'lengthZ' : 'lengthY' },
    idle: ({ places }) =>
      sideways && !places.some(({ gaps }) => gaps.either) ? 'An edge is held along the whole member.' : NO_COMPRESSION,
    utilisation(p, s) {
      if (p.N >= 0) return undefined;
      const c = compressionRatio(p, s);
      const length = sideways ? weakAxisLength(p, s) : 1;
      if (length === 0 || length === Infinity) return length === 0 ? undefined : UNHELD;
      const utilisation = value(p, s, c, length);
      return utilisation < Infinity ? s.put('utilisation', utilisation, formula, clause) : BUCKLED;
    },
  };
}

export const secondOrderComparisons: Rule[] = [
  comparison(
    'amplified-in-plane',
    'Amplified moment, in the plane',
    17,
    '{c} + {amplification} · ({my} + {km} · {mz})',
    (p, s, c) => {
      const ratios = { c, my: bendingRatio(p, s), mz: sidewaysMoment(p, s), km: km(p, s) };
      return inPlaneInteraction(
        ratios,
        1,
        s.put('amplification', amplification(-p.N, inPlaneLoad(p, s)), '1 / (1 − {N} / {NcrDY})'),
      );
    },
  ),
  comparison(
    'amplified-out-of-plane',
    'Amplified moment, out of the plane',
    18,
    '{c} + {amplification} · ({km} · {my} + {mz})',
    (p, s, c, length) => {
      const ratios = { c, my: bendingRatio(p, s), mz: sidewaysMoment(p, s), km: km(p, s) };
      return outOfPlaneInteraction(
        ratios,
        1,
        s.put('amplification', amplification(-p.N, weakAxisLoad(p, s, length)), '1 / (1 − {N} / {NcrDZ})'),
      );
    },
  ),
  comparison('bowed-in-plane', 'Bowed member, in the plane', 22, '{c} + {myII} + {km} · {mz}', (p, s, c) =>
    inPlaneInteraction({ c, my: secondOrderRatio(p, s), mz: sidewaysMoment(p, s), km: km(p, s) }),
  ),
  comparison(
    'bowed-out-of-plane',
    'Bowed member, out of the plane',
    23,
    '{c} + {km} · {myII} + {mzII}',
    (p, s, c, length) =>
      outOfPlaneInteraction({ c, my: secondOrderRatio(p, s), mz: weakSecondOrderRatio(p, s, length), km: km(p, s) }),
  ),
];
