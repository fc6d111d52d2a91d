import { loadComponents, type Direction } from '../../model';
import type { MemberGeometry, UnitVector } from './geometry';

/**
 * A line load on a segment of an arc, where the tangent has the angle φ. Each of its global components is
 * a + b cos φ + c sin φ, which holds loads in every direction exactly. The three vary linearly from the start to the end.
 */
export const ARC_LOAD = { x: 0, y: 3, end: 6, size: 12 } as const;

/** The series along a segment are short while it turns by no more than this. */
const TURN_STEP = Math.PI / 6;
const QUARTER = Math.PI / 2;

/** Cuts an arc where it is level or plumb, since projected loads kink there, and then into gentle turns. */
export function arcCuts(geometry: MemberGeometry): number[] {
  const { length, curvature } = geometry;
  const { cos, sin } = geometry.tangentAt(0);
  const step = QUARTER / Math.abs(curvature);
  const margin = 1e-6 * length;
  const kinks = [0];
  const first = (((Math.atan2(sin, cos) / curvature) % step) + step) % step;
  for (let x = first; x < length - margin; x += step) if (x > margin) kinks.push(x);
  return kinks
    .flatMap((from, i) => {
      const span = (kinks[i + 1] ?? length) - from;
      const parts = Math.max(1, Math.ceil((span * Math.abs(curvature)) / TURN_STEP - 1e-6));
      return Array.from({ length: parts }, (_, part) => from + (part * span) / parts);
    })
    .slice(1);
}

/** The six factors of `ARC_LOAD` for a unit load on a segment with the given tangent at its middle. */
function unitFactors(direction: Direction, { cos, sin }: UnitVector): number[] {
  if (direction === 'axial') return [0, 1, 0, 0, 0, 1];
  if (direction === 'normal') return [0, 0, -1, 0, 1, 0];
  if (direction === 'x-projected') return [0, 0, Math.sign(sin), 0, 0, 0];
  if (direction === 'y-projected') return [0, 0, 0, 0, Math.sign(cos), 0];
  return direction === 'x' ? [1, 0, 0, 0, 0, 0] : [0, 0, 0, 1, 0, 0];
}

/** A line load over one whole segment, with its intensities at both ends. */
interface SegmentLoad {
  from: number;
  to: number;
  direction: Direction;
  start: number;
  end: number;
}

/** Adds a load to the `ARC_LOAD` that starts at `at`. */
export function addArcLoad(geometry: MemberGeometry, load: SegmentLoad, values: Float64Array, at: number): void {
  unitFactors(load.direction, geometry.tangentAt((load.from + load.to) / 2)).forEach((factor, i) => {
    values[at + i] += factor * load.start;
    values[at + ARC_LOAD.end + i] += factor * load.end;
  });
}

/** Gauss's two points lie this share of a length from its middle. */
const GAUSS = 0.5 / Math.sqrt(3);

/** The ends of the straight lines that follow a load's axial part and its normal part most closely. */
export function closestLines(geometry: MemberGeometry, { from, to, direction, start, end }: SegmentLoad): number[] {
  const [first, second] = [0.5 - GAUSS, 0.5 + GAUSS].map((t) =>
    loadComponents(direction, geometry.tangentAt(from + t * (to - from)), true).map(
      (share) => share * (start + t * (end - start)),
    ),
  );
  const line = (i: number, side: number): number =>
    (first[i] + second[i]) / 2 + (side * (second[i] - first[i])) / (4 * GAUSS);
  return [line(0, -1), line(0, 1), line(1, -1), line(1, 1)];
}
