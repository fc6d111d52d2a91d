import type { Point } from '../editing';
import type { ModelNode } from '../model';
import { offCircle, STRAIGHTNESS, type Curve } from './curves';
import { isSteep, levelAt, notCovered, type Bar, type Slope } from './roof';

const pointsOn = ({ arcs }: Curve): Point[] =>
  arcs.flatMap(({ line }) => [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => line.pointAt(share * line.length)));

/** A curve that is the whole roof, as one slope from springing to springing. */
export function vaultOver(curves: readonly Curve[], nodes: readonly ModelNode[]): Slope | undefined {
  for (const curve of curves) {
    const [left, right] = curve.ends.toSorted((a, b) => a.x - b.x);
    const springing = Math.max(left.y, right.y);
    const covers = (point: Point): boolean =>
      point.y < springing + STRAIGHTNESS || offCircle(curve, point) < STRAIGHTNESS;
    const spans =
      curve.centre.x > left.x &&
      curve.centre.x < right.x &&
      pointsOn(curve).every(({ y }) => y > curve.centre.y - curve.radius / 2 && y > Math.min(left.y, right.y));
    if (!spans || ![...nodes, ...curves.flatMap(pointsOn)].every(covers)) continue;
    if (Math.abs(left.y - right.y) > STRAIGHTNESS)
      throw notCovered(`The vault springs from two levels, at ${left.id} and ${right.id}. That is not covered.`);
    if (curve.centre.y > springing + STRAIGHTNESS)
      throw notCovered('The vault is more than a semicircle. That is not covered.');
    const members = curve.arcs.map(({ id, from, to, line }) => ({
      id,
      from,
      to,
      length: line.length,
      outer: line.curvature > 0 ? ('top' as const) : ('bottom' as const),
    }));
    return { left: left.x, right: right.x, levels: [left.y, right.y], pitch: 0, members, vault: curve };
  }
  return undefined;
}

export const vaultRise = ({ centre, radius, ends }: Curve): number => centre.y + radius - ends[0].y;

/**
 * The wall and the roof run straight on past a curved haunch, and meet at a sharp eaves. These are the two lengths of
 * cladding that the haunch carries; none if the curve is no haunch.
 */
export function claddingOver(curve: Curve, bars: readonly Bar[]): Bar[] {
  const {
    centre,
    ends: [low, high],
  } = curve;
  const tangentAt = (node: ModelNode): Point => ({ x: centre.y - node.y, y: node.x - centre.x });
  const beyond = (node: ModelNode): Point | undefined => {
    const tangent = tangentAt(node);
    const headings = bars.flatMap(({ from, to, length }) =>
      from === node || to === node ? { x: (to.x - from.x) / length, y: (to.y - from.y) / length } : [],
    );
    const isInLine = ({ x, y }: Point): boolean => Math.abs(x * tangent.y - y * tangent.x) < 0.26 * curve.radius;
    return headings.find(isInLine);
  };
  const [wall, roof] = [beyond(low) ?? tangentAt(low), beyond(high)];
  if (!roof) return [];
  const reach = ((high.x - low.x) * roof.y - (high.y - low.y) * roof.x) / (wall.x * roof.y - wall.y * roof.x);
  const eaves = { id: `the eaves over ${curve.arcs[0].id}`, x: low.x + reach * wall.x, y: low.y + reach * wall.y };
  const inwards = Math.sign(high.x - low.x);
  const isBetween = eaves.y > low.y && eaves.y < high.y + STRAIGHTNESS && inwards * (eaves.x - low.x) > -STRAIGHTNESS;
  if (!isBetween || !isSteep({ from: low, to: eaves }) || isSteep({ from: eaves, to: high })) return [];
  // A knee brace hangs inside a corner that other members make.
  if (
    bars.some(({ from, to }) => [from, to].some(({ x, y }) => Math.hypot(x - eaves.x, y - eaves.y) < 10 * STRAIGHTNESS))
  )
    return [];
  const bar = (from: ModelNode, to: ModelNode): Bar => ({
    id: curve.arcs[0].id,
    from,
    to,
    length: Math.hypot(to.x - from.x, to.y - from.y),
    haunch: curve,
  });
  return [bar(low, eaves), bar(eaves, high)];
}

/** Throws if a curve that is neither a vault nor a haunch shows outside the straight members. */
export function refuseOutside(curves: readonly Curve[], slopes: readonly Slope[]): void {
  const isUnder = ({ x, y }: Point): boolean =>
    slopes.some(
      (slope) =>
        x > slope.left - STRAIGHTNESS && x < slope.right + STRAIGHTNESS && y < levelAt(slope, x) + STRAIGHTNESS,
    );
  const proud = curves.find((curve) => !pointsOn(curve).every(isUnder));
  if (proud) throw otherCurve(proud);
}

export const otherCurve = ({ arcs }: Curve): Error =>
  notCovered(
    `${arcs[0].id} is curved, and is neither a circular vault over the whole frame nor a haunch between a wall and a roof.`,
  );
