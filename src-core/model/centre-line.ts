import { axisBetween, type Axis } from './geometry';

interface Point {
  x: number;
  y: number;
}

/** A member's axis: straight, or a circular arc. Positions run along it from the start. */
export interface CentreLine {
  length: number;
  chord: Axis;
  /** 1/r, in 1/m. Positive where it bulges towards its top edge, so that the bottom edge is the inner one. */
  curvature: number;
  pointAt(x: number): Point;
  tangentAt(x: number): Pick<Axis, 'cos' | 'sin'>;
}

/** A rise below this share of the chord is none. */
const FLAT = 1e-6;

export function centreLine(from: Point, to: Point, rise = 0): CentreLine {
  const chord = axisBetween(from, to);
  const halfAngle =
    Math.abs(rise) > FLAT * chord.length && chord.length > 0 ? 2 * Math.atan((2 * rise) / chord.length) : 0;
  const length = halfAngle === 0 ? chord.length : (chord.length * halfAngle) / Math.sin(halfAngle);
  const curvature = halfAngle === 0 ? 0 : (2 * halfAngle) / length;
  const turned = (angle: number): Pick<Axis, 'cos' | 'sin'> => ({
    cos: chord.cos * Math.cos(angle) - chord.sin * Math.sin(angle),
    sin: chord.sin * Math.cos(angle) + chord.cos * Math.sin(angle),
  });
  return {
    length,
    chord,
    curvature,
    pointAt(x) {
      // The chord to a point has the direction of the tangent halfway there.
      const reach = curvature === 0 ? x : (2 * Math.sin((curvature * x) / 2)) / curvature;
      const { cos, sin } = turned(halfAngle - (curvature * x) / 2);
      return { x: from.x + reach * cos, y: from.y + reach * sin };
    },
    tangentAt: (x) => turned(halfAngle - curvature * x),
  };
}
