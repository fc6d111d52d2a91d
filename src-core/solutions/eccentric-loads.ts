import type { FrameMember } from '../analysis/frame';
import type { Load } from '../model';

/** In kNm. Less is rounding. */
const NOTHING = 1e-9;

/**
 * Loads in balance that add the moment e · N all along a member whose centroid lies e towards its top edge from the
 * axis that it is loaded on. A step in N takes a moment. Between the cuts, forces across the chord stand for the spread
 * moment, which the elements do not have: the bending is right, and the shear is off by e · dN/dx.
 */
export function eccentricLoads(
  { source, geometry }: FrameMember,
  cuts: readonly number[],
  eccentricity: number,
  axialForce: (x: number, side: 1 | -1) => number,
): Load[] {
  const member = source.id;
  const moment = (x: number, side: 1 | -1): number => eccentricity * axialForce(x, side);
  return cuts.slice(1).flatMap((to, i): Load[] => {
    const from = cuts[i];
    const [start, end] = [moment(from, 1), moment(to, -1)];
    const [rise, bulge] = [end - start, moment((from + to) / 2, 1) - (start + end) / 2];
    const [a, b] = [geometry.pointAt(from), geometry.pointAt(to)];
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const square = dx ** 2 + dy ** 2;
    /** The force that has this moment about the other cut. */
    const across = (at: number, m: number): Load[] => [
      { type: 'point', member, direction: 'x', force: (-m * dy) / square, at },
      { type: 'point', member, direction: 'y', force: (m * dx) / square, at },
    ];
    const bowing: Load[] = [
      { type: 'line', member, direction: 'normal', q: (-8 * bulge) / square, from, to },
      ...across(from, 4 * bulge),
      ...across(to, 4 * bulge),
    ];
    return [
      { type: 'moment', member, at: from, m: -start },
      { type: 'moment', member, at: to, m: end },
      ...(Math.abs(rise) > NOTHING ? [...across(from, rise), ...across(to, -rise)] : []),
      ...(Math.abs(bulge) > NOTHING ? bowing : []),
    ];
  });
}
