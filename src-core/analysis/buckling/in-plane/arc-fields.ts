import type { FrameMember } from '../../frame';

/** M, its gradient V and, on an arc, N at the integration points. */
export interface ForceField {
  moment: Float64Array;
  gradient: Float64Array;
  axial?: Float64Array;
}

/**
 * An arc's forces under a unit of each end moment that its releases allow, and under a unit pull along its chord. The
 * last field is the N alone that a force across the chord gives, which a mode has even between hinges.
 */
export function arcFields({ geometry, length, startSpring, endSpring }: FrameMember, x: number[]): ForceField[] {
  const { curvature, chord } = geometry;
  const field = (force: (cos: number, sin: number, along: number, rise: number) => number[]): ForceField => {
    const values = x.map((at) => {
      const angle = curvature * (length / 2 - at);
      const rise = (2 * Math.sin((curvature * at) / 2) * Math.sin((curvature * (length - at)) / 2)) / curvature;
      return force(Math.cos(angle), Math.sin(angle), 0.5 - Math.sin(angle) / (curvature * chord.length), rise);
    });
    const [moment, gradient, axial] = [0, 1, 2].map((i) => Float64Array.from(values, (forces) => forces[i]));
    return { moment, gradient, axial };
  };
  const endMoment = (atStart: number): ForceField =>
    field((cos, sin, along) => [along - atStart, cos / chord.length, -sin / chord.length]);
  return [
    ...(startSpring > 0 ? [endMoment(1)] : []),
    ...(endSpring > 0 ? [endMoment(0)] : []),
    field((cos, sin, _, rise) => [rise, sin, cos]),
    field((_, sin) => [0, 0, sin]),
  ];
}
