import type { Point } from '../editing';
import { centreLine, type CentreLine, type Direction, type Load, type ModelNode } from '../model';
import { bisect } from '../numerics';
import { rounded } from './rounded';

/** A node this close to a circle or a roof plane, in m, lies in it. */
export const STRAIGHTNESS = 0.02;

export interface Arc {
  id: string;
  from: ModelNode;
  to: ModelNode;
  line: CentreLine;
}

/** Curved members that follow each other on one circle. */
export interface Curve {
  arcs: Arc[];
  centre: Point;
  radius: number;
  /** The lower one first. */
  ends: [ModelNode, ModelNode];
}

function circleOf({ from, line }: Arc): Pick<Curve, 'centre' | 'radius'> {
  const { cos, sin } = line.tangentAt(0);
  return {
    centre: { x: from.x + sin / line.curvature, y: from.y - cos / line.curvature },
    radius: 1 / Math.abs(line.curvature),
  };
}

export const offCircle = ({ centre, radius }: Pick<Curve, 'centre' | 'radius'>, { x, y }: Point): number =>
  Math.hypot(x - centre.x, y - centre.y) - radius;

export const arcOf = (id: string, from: ModelNode, to: ModelNode, rise: number): Arc => ({
  id,
  from,
  to,
  line: centreLine(from, to, rise),
});

export function curvesOf(arcs: readonly Arc[]): Curve[] {
  const left = new Set(arcs.toSorted((a, b) => b.line.length - a.line.length));
  const curves: Curve[] = [];
  for (const first of left) {
    left.delete(first);
    const [circle, ends, found] = [circleOf(first), [first.from, first.to], [first]];
    const goesOn = (arc: Arc): boolean =>
      ends.includes(arc.from) !== ends.includes(arc.to) &&
      [0, 0.5, 1].every(
        (share) => Math.abs(offCircle(circle, arc.line.pointAt(share * arc.line.length))) < STRAIGHTNESS,
      );
    for (let arc = [...left].find(goesOn); arc; arc = [...left].find(goesOn)) {
      left.delete(arc);
      found.push(arc);
      const [near, far] = ends.includes(arc.from) ? [arc.from, arc.to] : [arc.to, arc.from];
      ends[ends.indexOf(near)] = far;
    }
    const [low, high] = ends.sort((a, b) => a.y - b.y);
    curves.push({ arcs: found, ...circle, ends: [low, high] });
  }
  return curves;
}

/** A load that is linear in x or y is written in pieces that turn by no more than this, in rad. */
const LONGEST_TURN = 0.15;

/**
 * A load on the part of a curve between two values of x or of y, along which that coordinate only rises or only falls.
 * `q` is its value at each. A normal load is positive towards the centre.
 */
export function loadsOnCurve(
  { arcs }: Curve,
  axis: 'x' | 'y',
  [a, b]: readonly number[],
  q: readonly number[],
  direction: Direction,
): Load[] {
  return arcs.flatMap(({ id, line }) => {
    const at = (along: number): number => line.pointAt(along)[axis];
    const sense = Math.sign(at(line.length) - at(0));
    const reach = (value: number): number => {
      if (sense * (value - at(0)) <= 1e-6) return 0;
      if (sense * (value - at(line.length)) >= -1e-6) return line.length;
      return bisect((along) => sense * (at(along) - value) < 0, 0, line.length, 1e-7);
    };
    const [start, end] = [reach(a), reach(b)].sort((p, r) => p - r);
    if (end - start < 0.002) return [];
    const sign = direction === 'normal' ? -Math.sign(line.curvature) : 1;
    const value = (along: number): number => sign * (q[0] + ((q[1] - q[0]) * (at(along) - a)) / (b - a));
    const count = q[0] === q[1] ? 1 : Math.ceil(((end - start) * Math.abs(line.curvature)) / LONGEST_TURN);
    return Array.from({ length: count }, (_, i): Load[] => {
      const [from, to] = [i, i + 1].map((k) => (k === count ? end : start + ((end - start) * k) / count));
      // Raised by the mean of what the straight line misses, so that the resultant is kept.
      const missed = (2 / 3) * (value((from + to) / 2) - (value(from) + value(to)) / 2);
      const ends = [value(from), value(to)];
      // An end at zero stays there, so that no snow acts upwards.
      const loaded = ends.filter((end) => Math.abs(end) > Math.abs(missed) + 1e-4);
      const [first, last] = ends.map((end) => (loaded.includes(end) ? rounded(end + (2 * missed) / loaded.length) : 0));
      if (first === 0 && last === 0) return [];
      const range = { ...(from > 0 && { from: rounded(from) }), ...(to < line.length - 0.001 && { to: rounded(to) }) };
      return [{ type: 'line', member: id, direction, q: first, ...(last !== first && { qEnd: last }), ...range }];
    }).flat();
  });
}
