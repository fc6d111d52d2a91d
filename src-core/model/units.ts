/** Inside the core everything is in kN and m. Each factor turns such a value into the named unit. */
const FACTORS = {
  '': 1,
  m: 1,
  'm³': 1,
  kN: 1,
  kNm: 1,
  'kN/m': 1,
  'kNm²': 1,
  '1/kN': 1,
  mm: 1e3,
  'mm²': 1e6,
  'mm³': 1e9,
  'mm⁴': 1e12,
  'mm⁶': 1e18,
  MPa: 1e-3,
  Hz: 1,
  'kg/m²': 1e3,
  'mm/kN': 1e3,
  'kNm²/m': 1,
  // A floor's velocity is worked in the code's own unit.
  'm/(Ns²)': 1,
  '°': 180 / Math.PI,
} as const;

export type Unit = keyof typeof FACTORS;

export const toUnit = (value: number, unit: Unit): number => value * FACTORS[unit];
export const fromUnit = (value: number, unit: Unit): number => value / FACTORS[unit];

export const GRAVITY = 9.81;
