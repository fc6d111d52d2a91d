import { SectionForces, type DesignMember, type Obstacle, type WrittenSteps } from '../../design';
import type { SectionProperties } from '../../model';
import { edgeFactor } from './6.4-tapered';
import { crackFactor, redistribution } from './material-factors';
import { bendingStrength, compressionRatio, tensionRatio, weakBendingRatio } from './stresses';

// What notches and holes share: where no rule covers them, and the stresses in the wood that is left.

export const isAt = ({ place }: SectionForces, x: number): boolean => Math.abs(place.x - x) < 1e-6;

/** Why no cut in this member can be checked, whatever its size. */
export function uncoveredMember({ member, isTimber, isRectangular }: DesignMember): string | undefined {
  if (!isTimber || !isRectangular) return 'the rule is for timber with a solid rectangular section';
  return member.geometry.curvature === 0 ? undefined : 'the rule is for straight members';
}

export const TORQUE = 'the member carries a torque';

export const outsideRule = (name: string, cause: string): Obstacle => ({
  reason: `No rule covers ${name}: ${cause}.`,
});

/** `depth` is the wood that is left, and `formula` its text. */
export function netShearStress(p: SectionForces, s: WrittenSteps, depth: number, formula: string): number {
  const kcr = s.put('kcr', crackFactor(p.design.situation, p.design.material), undefined, '6.1.7(2)');
  const { b } = p.place.section;
  const V = s.put('V', Math.abs(p.V));
  return s.put('tau', (1.5 * V) / (kcr * s.put('b', b) * depth), `1.5 · {V} / ({kcr} · {b} · ${formula})`);
}

export interface NetSection extends Pick<SectionProperties, 'A' | 'Wy'> {
  /** From the member's axis to the centroid of what is left. */
  shift: number;
  /** A bending stress that adds to that of M. */
  local?: number;
}

/** (6.17) to (6.20) on what is left. The axial force acts on the member's axis, and is taken to add to the moment. */
export function netBendingRatio(p: SectionForces, s: WrittenSteps, { A, Wy, shift, local = 0 }: NetSection): number {
  const { place, N } = p;
  const section = { ...place.section, A, Wy, Wz: (A * place.section.b) / 6 };
  const net = new SectionForces(p.loaded, place).set({ ...place, section, known: [] }, N, p.V, p.M);
  const axial = N < 0 ? compressionRatio(net, s) ** 2 : N > 0 ? tensionRatio(net, s) : 0;
  const added = N !== 0 && shift > 0 ? Math.abs(N) * s.given('eccentricity', shift, 'of the net section') : 0;
  const stress = s.put(
    'sigmaMy',
    (s.put('M', Math.abs(p.M)) + added) / Wy + local,
    `${added > 0 ? '({M} + {N} · {eccentricity})' : '{M}'} / {Wy}${local > 0 ? ' + {sigmaChord}' : ''}`,
  );
  const strength = bendingStrength(p, s);
  const my = p.design.member.build.taper
    ? s.put('my', stress / (edgeFactor(p, s) * strength), '{sigmaMy} / ({kmAlpha} · {fmyd})')
    : s.put('my', stress / strength, '{sigmaMy} / {fmyd}');
  const mz = weakBendingRatio(net, s);
  const km = mz > 0 ? s.put('km', redistribution(p.design), undefined, '6.1.6(2)') : 0;
  const bending = mz === 0 ? '{my}' : my >= mz ? '{my} + {km} · {mz}' : '{km} · {my} + {mz}';
  return s.put(
    'netBending',
    axial + Math.max(my, mz) + km * Math.min(my, mz),
    (N < 0 ? '{c}² + ' : N > 0 ? '{t} + ' : '') + bending,
    N < 0 ? '6.2.4' : N > 0 ? '6.2.3' : '6.1.6',
  );
}
