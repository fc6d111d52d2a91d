import { ModelError, pressureFault, type Design, type Pressure } from '../model';
import { trimmed } from '../text';
import { notCovered } from './roof';
import type { Working } from './working';

type Terrain = NonNullable<Pressure['terrain']>;

interface PeakPressure {
  /** kN/m². */
  qp: number;
  working: Working[];
  caution?: string;
}

/** Table 4.1, in m. */
const ROUGHNESS: Record<Terrain, [z0: number, zMin: number]> = {
  0: [0.003, 1],
  I: [0.01, 1],
  II: [0.05, 2],
  III: [0.3, 5],
  IV: [1, 10],
};
const HIGHEST = 200;

/** (4.8) on level ground. Sweden has a lower peak factor. */
function logarithmic(qb: number, terrain: Terrain, height: number, swedish: boolean): PeakPressure {
  const [z0, zMin] = ROUGHNESS[terrain];
  const log = Math.log(Math.max(height, zMin) / z0);
  const cr = 0.19 * (z0 / 0.05) ** 0.07 * log;
  const gust = swedish ? 6 : 7;
  const qp = (1 + gust / log) * cr ** 2 * qb;
  const z = height < zMin ? 'z_min' : 'z';
  const clause = swedish ? 'BFS 2024:6, 4 kap. 38 §' : '(4.8)';
  return {
    qp,
    working: [
      { symbol: 'z_0', value: z0, unit: 'm', clause: 'Table 4.1' },
      { symbol: 'z_min', value: zMin, unit: 'm' },
      {
        symbol: 'c_r',
        formula: `0.19 (z_0 / 0.05 m)^0.07 ln(${z} / z_0)`,
        value: cr,
        unit: '',
        clause: '(4.4), (4.5)',
      },
      { symbol: 'I_v', formula: `1 / ln(${z} / z_0)`, value: 1 / log, unit: '', clause: '(4.7)' },
      { symbol: 'q_p', formula: `(1 + ${gust} I_v) c_r² q_b`, value: qp, unit: 'kN/m²', clause, note: 'level ground' },
    ],
  };
}

/** Up to a height in m, q_p = factor q_b (z / 10 m)^power. */
type Profile = readonly (readonly [upTo: number, factor: number, power: number])[];

const INLAND: Profile = [
  [7, 1.5, 0],
  [50, 1.7, 0.37],
  [Infinity, 2.1, 0.24],
];
const COAST: Profile = [
  [4, 1.8, 0],
  [50, 2.3, 0.27],
  [Infinity, 2.6, 0.19],
];
/** The islands' 1.1 and 1.5 kN/m², as multiples of the q_b of their wind zone, 0.56 kN/m². */
const ISLANDS: Profile = [
  [2, 1.97, 0],
  [Infinity, 2.68, 0.19],
];

/** The German profiles each mix two categories. A terrain gets one that is nowhere rougher than itself. */
const GERMAN_PROFILES: Record<Terrain, [name: string, profile: Profile]> = {
  0: ['the North Sea islands', ISLANDS],
  I: ['the North Sea islands', ISLANDS],
  II: ['the coast', COAST],
  III: ['inland sites', INLAND],
  IV: ['inland sites', INLAND],
};

function german(qb: number, terrain: Terrain, height: number): PeakPressure {
  const [name, profile] = GERMAN_PROFILES[terrain];
  const [, factor, power] = profile.find(([upTo]) => height <= upTo) ?? profile[0];
  const qp = factor * qb * (height / 10) ** power;
  const formula = `${trimmed(factor)} q_b${power ? ` (z / 10 m)^${power}` : ''}`;
  return {
    qp,
    working: [
      { symbol: 'q_p', formula, value: qp, unit: 'kN/m²', clause: 'German annex', note: `profile for ${name}` },
    ],
    caution:
      `Terrain ${terrain} is given the German profile for ${name}, on the safe side. ` +
      'For another profile, or a site above 800 m, enter the peak pressure itself.',
  };
}

/** q_p at a height in m: as given, or from v_b and the terrain by EN 1991-1-4 section 4 and the annex. */
export function peakPressure(pressure: Pressure, height: number, annex: Design['annex']): PeakPressure {
  const cause = pressureFault(pressure);
  if (cause) throw new ModelError([{ place: 'climate.wind', cause }]);
  const { qp = 0, vb, terrain } = pressure;
  if (vb === undefined || terrain === undefined) {
    return { qp, working: [{ symbol: 'q_p', value: qp, unit: 'kN/m²', note: 'given' }] };
  }
  if (height > HIGHEST) throw notCovered(`The wind's profile ends at ${HIGHEST} m, and the building is higher.`);
  const qb = (0.625 * vb ** 2) / 1000;
  const peak = annex === 'DE' ? german(qb, terrain, height) : logarithmic(qb, terrain, height, annex === 'SE');
  const basic: Working[] = [
    { symbol: 'v_b', value: vb, unit: 'm/s', note: `terrain ${terrain}` },
    { symbol: 'z', value: height, unit: 'm', note: 'ridge' },
  ];
  const given = peak.working.filter(({ formula }) => formula === undefined);
  const derived = peak.working.filter(({ formula }) => formula !== undefined);
  const base = {
    symbol: 'q_b',
    formula: 'ρ v_b² / 2',
    value: qb,
    unit: 'kN/m²',
    clause: '(4.10)',
    note: 'ρ = 1.25 kg/m³',
  };
  return { ...peak, working: [...basic, ...given, base, ...derived] };
}
