// c_pe,10 of EN 1991-1-4:2005, recommended values. docs/loads.md says where each table was confirmed.

type Table<Zone extends string> = Record<Zone, readonly number[]>;

function interpolated<Zone extends string>(at: readonly number[], table: Table<Zone>, x: number): Record<Zone, number> {
  const clamped = Math.min(Math.max(x, at[0]), at[at.length - 1]);
  const i = Math.max(
    at.findIndex((value) => value >= clamped),
    1,
  );
  const share = (clamped - at[i - 1]) / (at[i] - at[i - 1]);
  const zones = Object.entries<readonly number[]>(table);
  const values = zones.map(([zone, row]) => [zone, row[i - 1] + share * (row[i] - row[i - 1])]);
  return Object.fromEntries(values) as Record<Zone, number>;
}

const byPitch =
  <Zone extends string>(table: Table<Zone>) =>
  (pitch: number): Record<Zone, number> =>
    interpolated([5, 15, 30, 45, 60, 75], table, Math.abs(pitch));

/** Table 7.1, walls across the wind, by h/d. */
export const facingWalls = (ratio: number): Record<'D' | 'E', number> =>
  interpolated([0.25, 1, 5], { D: [0.7, 0.8, 0.8], E: [-0.3, -0.5, -0.7] }, ratio);

/** Table 7.1, walls along the wind. */
export const SIDE_WALLS = { A: -1.2, B: -0.8, C: -0.5 };

/** Table 7.2, sharp eaves. */
export const FLAT_ROOF = {
  suction: { F: -1.8, G: -1.2, H: -0.7, I: -0.2 },
  pressure: { F: -1.8, G: -1.2, H: -0.7, I: 0.2 },
};

/** Tables 7.3a and 7.4a, θ = 0°: the slope that faces the wind. */
export const WINDWARD_SLOPE = {
  suction: byPitch({
    F: [-1.7, -0.9, -0.5, 0, 0.7, 0.8],
    G: [-1.2, -0.8, -0.5, 0, 0.7, 0.8],
    H: [-0.6, -0.3, -0.2, 0, 0.7, 0.8],
  }),
  pressure: byPitch({
    F: [0, 0.2, 0.7, 0.7, 0.7, 0.8],
    G: [0, 0.2, 0.7, 0.7, 0.7, 0.8],
    H: [0, 0.2, 0.4, 0.6, 0.7, 0.8],
  }),
};

/** Table 7.4a: the slope in the lee. At 5° the table has no positive I; 0 keeps one sign on the face. */
export const LEEWARD_SLOPE = {
  suction: byPitch({ I: [-0.6, -0.4, -0.4, -0.2, -0.2, -0.2], J: [-0.6, -1, -0.5, -0.3, -0.3, -0.3] }),
  pressure: byPitch({ I: [0, 0, 0, 0, -0.2, -0.2], J: [0.2, 0, 0, 0, -0.3, -0.3] }),
};

export const STEEPEST_TROUGH = 45;

const byTroughPitch =
  <Zone extends string>(table: Table<Zone>) =>
  (pitch: number): Record<Zone, number> =>
    interpolated([5, 15, 30, STEEPEST_TROUGH], table, Math.abs(pitch));

/** Table 7.4a at negative pitches: the side of a trough that falls with the wind. */
export const troughFalling = byTroughPitch({
  F: [-2.3, -2.5, -1.1, -0.6],
  G: [-1.2, -1.3, -0.8, -0.6],
  H: [-0.8, -0.9, -0.8, -0.8],
});

/** The side that rises. The table has a positive value at −5° only; 0 keeps one sign on the face. */
export const TROUGH_RISING = {
  suction: byTroughPitch({ I: [-0.6, -0.5, -0.6, -0.7], J: [-0.6, -0.7, -0.8, -1] }),
  pressure: byTroughPitch({ I: [0.2, 0, 0, 0], J: [0.2, 0, 0, 0] }),
};

/** Table 7.4b at negative pitches. */
export const troughAlong = byTroughPitch({
  F: [-1.8, -1.9, -1.5, -1.4],
  G: [-1.2, -1.2, -1.2, -1.2],
  H: [-0.7, -0.8, -1, -1],
  I: [-0.6, -0.8, -0.9, -0.9],
});

/** Table 7.3a, θ = 180°: wind against the high eaves. */
export const monopitchFromBehind = byPitch({
  F: [-2.3, -2.5, -1.1, -0.6, -0.5, -0.5],
  G: [-1.3, -1.3, -0.8, -0.5, -0.5, -0.5],
  H: [-0.8, -0.9, -0.8, -0.7, -0.5, -0.5],
});

/** Table 7.3b, θ = 90°. */
export const monopitchAlong = byPitch({
  Fup: [-2.1, -2.4, -2.1, -1.5, -1.2, -1.2],
  Flow: [-2.1, -1.6, -1.3, -1.3, -1.2, -1.2],
  G: [-1.8, -1.9, -1.5, -1.4, -1.2, -1.2],
  H: [-0.6, -0.8, -1, -1, -1, -1],
  I: [-0.5, -0.7, -0.8, -0.9, -0.7, -0.5],
});

/** Table 7.4b, θ = 90°. */
export const duopitchAlong = byPitch({
  F: [-1.6, -1.3, -1.1, -1.1, -1.1, -1.1],
  G: [-1.3, -1.3, -1.4, -1.4, -1.2, -1.2],
  H: [-0.7, -0.6, -0.8, -0.9, -0.8, -0.8],
  I: [-0.6, -0.5, -0.5, -0.5, -0.5, -0.5],
});

/** Figure 7.11, by the rise and the walls' height over the span. From a rise of 0.2 to 0.3, A on walls has two values. */
export function vaultedRoof(rise: number, walls: number): Record<'A' | 'B' | 'C', number>[] {
  const { A: onGround, B } = interpolated([0.05, 0.5], { A: [0.08, 0.8], B: [-0.75, -1.2] }, rise);
  const { A: suction, C } = interpolated(
    [0.05, 0.1, 0.2, 0.3],
    { A: [-0.95, -1.2, -1.2, -0.3], C: [-0.55, -0.4, -0.4, -0.4] },
    rise,
  );
  const { A: pressure } = interpolated([0.2, 0.5], { A: [0, 0.8] }, rise);
  const share = Math.min(walls / 0.5, 1);
  const onWalls = [rise < 0.301 ? suction : [], rise > 0.199 ? pressure : []].flat();
  const values = new Set(onWalls.map((A) => Number((onGround + share * (A - onGround)).toFixed(3))));
  return [...values].map((A) => ({ A, B, C }));
}

/** 7.2.9(6), Note 2: where the openings are not known. */
export const INTERNAL_PRESSURES = [0.2, -0.3];
