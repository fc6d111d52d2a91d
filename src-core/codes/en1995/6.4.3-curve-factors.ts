import type { FrameMember } from '../../analysis/frame';
import type { WrittenSteps } from '../../design';
import { fromUnit } from '../../model';

// The factors of 6.4.3 for a curve of constant depth, where tan α_ap = 0.

/** In mm, where a member gives none. EN 14080 allows no thicker lamella, so k_r is on the safe side. */
export const THICKEST_LAMELLA = 45;

export const isLaminated = ({ build: { material } }: FrameMember): boolean =>
  material.family === 'glulam' || material.family === 'lvl';

export const radiusOf = ({ geometry }: FrameMember): number => 1 / Math.abs(geometry.curvature);

/** h/r. */
function depthToRadius(member: FrameMember, h: number, s: WrittenSteps): number {
  return s.put('h', h) / s.given('radius', radiusOf(member), 'of the centre line', '(6.48)');
}

/** k_l: the stress at the inner edge over M/W. */
function innerEdgeFactor(member: FrameMember, h: number, s: WrittenSteps): number {
  const u = depthToRadius(member, h, s);
  return s.put('kl', 1 + 0.35 * u + 0.6 * u * u, '1 + 0.35 · {h} / {radius} + 0.6 · ({h} / {radius})²', '(6.43)');
}

/** k_p: the stress across the grain over M/W. */
export function radialFactor(member: FrameMember, h: number, s: WrittenSteps): number {
  return s.put('kp', 0.25 * depthToRadius(member, h, s), '0.25 · {h} / {radius}', '(6.56)');
}

/** r_in/t, where the member is deepest. */
export function bendRatio(member: FrameMember, s: WrittenSteps): number {
  const { source, build } = member;
  const deepest = build.properties.h * Math.max(...(build.taper ?? [1]));
  const inner = s.given('innerRadius', radiusOf(member) - deepest / 2, 'of the inner edge');
  const note = source.lamella === undefined ? 'not given, so the thickest that glulam may have' : 'given';
  return inner / s.given('lamella', fromUnit(source.lamella ?? THICKEST_LAMELLA, 'mm'), note);
}

/** k_r: what is left of the strength of lamellae that were bent in the press. */
export function lamellaFactor(member: FrameMember, s: WrittenSteps): number {
  if (!isLaminated(member)) return s.given('kr', 1, 'not laminated');
  const ratio = bendRatio(member, s);
  return ratio >= 240
    ? s.given('kr', 1, 'the inner radius is at least 240 lamellae', '(6.49)')
    : s.put('kr', 0.76 + 0.001 * ratio, '0.76 + 0.001 · {innerRadius} / {lamella}', '(6.49)');
}

/** k_l/k_r; 1 for a straight member. */
export const curveFactor = (member: FrameMember, h: number, s: WrittenSteps): number =>
  member.geometry.curvature === 0 ? 1 : innerEdgeFactor(member, h, s) / lamellaFactor(member, s);
