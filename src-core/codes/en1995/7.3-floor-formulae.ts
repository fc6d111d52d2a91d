// EN 1995-1-1, 7.3.3, in its own units: m, kg/m² and Hz. The two stiffnesses per metre share any unit.

export interface FloorPlate {
  f1: number;
  span: number;
  width: number;
  mass: number;
  along: number;
  across: number;
}

/** n_40 of (7.7). Above 40 Hz there are none. */
export const modesBelow40 = ({ f1, span, width, along, across }: FloorPlate): number =>
  (Math.max(0, (40 / f1) ** 2 - 1) * (width / span) ** 4 * (along / across)) ** 0.25;

/** v of (7.6), in m/(Ns²). */
export const impulseVelocity = (floor: FloorPlate): number =>
  (4 * (0.4 + 0.6 * modesBelow40(floor))) / (floor.mass * floor.width * floor.span + 200);

/** The right side of (7.4). */
export const velocityLimit = (b: number, f1: number, damping: number): number => b ** (f1 * damping - 1);

/** Swedish Wood's κ: the share of a point load that stays on the joist under it. */
export const joistShare = (beta: number): number =>
  beta < 0.3 ? 0.4 + 2.9 * beta - 4.7 * beta ** 2 : Math.min(1, 0.8 + 0.2 * beta);
