import type { Design, Load, LoadCase, Model } from '../model';
import { listed, trimmed } from '../text';
import { eavesOf, type Side } from './outline';
import { peakPressure } from './peak-pressure';
import { hasJoint, notCovered, type Clad, type Slope } from './roof';
import { rounded } from './rounded';
import { inwardSign, loadsOnSlope, pieces, pressureOnHaunch, type Stretch } from './stretches';
import { INTERNAL_PRESSURES } from './wind-coefficients';
import { depthOf, isFlat, windPatterns, type Building, type Pattern, type Zone } from './wind-zones';
import type { Working } from './working';

type WindInputs = NonNullable<NonNullable<Model['climate']>['wind']>;

export const WIND_SOURCE = 'EN 1991-1-4';

/** A zone, and how much of the frame's strip it covers. */
interface ZoneShare extends Zone {
  share: number;
}

/** A wall, or a part of a slope on which the frame's strip has the same zones throughout. */
export interface WindStretch extends Stretch {
  face: Side | Slope;
  zones: ZoneShare[];
  /** Under an overhang, the zones of the wall below. They take the place of c_pi, 7.2.1(3). */
  beneath?: ZoneShare[];
}

/** A load case with the figures that it was made from. Cases of one direction have the same stretches. */
export interface WindCase {
  loadCase: LoadCase;
  pattern: Pattern;
  cpi: number;
  stretches: WindStretch[];
}

export interface Wind {
  building: Building;
  working: Working[];
  cases: WindCase[];
  cautions: string[];
}

export const signed = (value: number, decimals?: number): string => (value > 0 ? '+' : '') + trimmed(value, decimals);

const meanOf = (zones: ZoneShare[]): number => zones.reduce((sum, { cpe, share }) => sum + cpe * share, 0);
const namesOf = (zones: ZoneShare[] = []): string => zones.map(({ name }) => name).join();

/** One pattern and one internal pressure, from the left wall over the roof to the right one. */
function stretchesOf(
  { outline, strip: [near, far] }: Building,
  pattern: Pattern,
  qp: number,
  cpi: number,
): WindStretch[] {
  const { walls, slopes } = outline;
  const overStrip = (zoneAt: (y: number) => Zone): ZoneShare[] => {
    const shares = new Map<string, ZoneShare>();
    for (const [a, b] of pieces(near, far, pattern.ys)) {
      const zone = zoneAt((a + b) / 2);
      shares.set(zone.name, { ...zone, share: (shares.get(zone.name)?.share ?? 0) + (b - a) / (far - near) });
    }
    return [...shares.values()];
  };
  const loaded = (stretch: Omit<WindStretch, 'q'>): WindStretch => {
    const q = (meanOf(stretch.zones) - (stretch.beneath ? meanOf(stretch.beneath) : cpi)) * qp * (far - near);
    return { ...stretch, q: [q, q] };
  };
  const onWall = (side: Side): ZoneShare[] => overStrip((y) => pattern.wall(side, y));
  const wall = (side: Side): WindStretch[] => {
    const { x, members } = walls[side];
    return members.length > 0 ? [loaded({ face: side, left: x, right: x, zones: onWall(side) })] : [];
  };
  const roof: WindStretch[] = [];
  for (const face of slopes) {
    for (const [left, right] of pieces(face.left, face.right, [...pattern.xs, walls.left.x, walls.right.x])) {
      const x = (left + right) / 2;
      const zones = overStrip((y) => pattern.roof(x, y));
      const beneath = x < walls.left.x ? onWall('left') : x > walls.right.x ? onWall('right') : undefined;
      const last = roof.at(-1);
      const runsOn = last?.face === face && namesOf(last.zones) === namesOf(zones) && !last.beneath === !beneath;
      if (runsOn) last.right = right;
      else roof.push(loaded({ face, left, right, zones, beneath }));
    }
  }
  return [...wall('left'), ...roof, ...wall('right')];
}

function loadsOf({ outline: { walls, slopes } }: Building, stretches: WindStretch[]): Load[] {
  const on = (face: Side | Slope): WindStretch[] => stretches.filter((stretch) => stretch.face === face);
  const onColumn = (member: Clad, side: Side): Load[] => {
    if (member.haunch)
      return pressureOnHaunch(member.haunch, [member.from, member.to], on(side)[0].q, side === 'left' ? -1 : 1);
    const q = rounded(inwardSign(member, 'normal') * on(side)[0].q[0]);
    return q === 0 ? [] : [{ type: 'line', member: member.id, direction: 'normal', q }];
  };
  const wall = (side: Side): Load[] => walls[side].members.flatMap((member) => onColumn(member, side));
  const roof = slopes.flatMap((slope) => loadsOnSlope(slope, on(slope), 'normal'));
  return [...wall('left'), ...roof, ...wall('right')];
}

/** Every pattern of external pressure with each internal pressure, as cases that exclude each other. */
function windCases(building: Building, patterns: Pattern[], qp: number, internal: number[]): WindCase[] {
  const { height, strip } = building;
  const counts = { left: 0, right: 0, gable: 0 };
  const seen = new Set<string>();
  return patterns.flatMap((pattern) =>
    internal.flatMap((cpi): WindCase[] => {
      const stretches = stretchesOf(building, pattern, qp, cpi);
      const loads = loadsOf(building, stretches);
      const key = JSON.stringify(loads);
      if (seen.has(key)) return [];
      seen.add(key);
      const met = stretches.flatMap(({ zones, beneath = [] }) => [...zones, ...beneath]);
      const zones = [...new Set(met.map(({ name, cpe }) => `${name} ${signed(cpe)}`))].sort().join(', ');
      const description = [`wind ${pattern.direction}`, pattern.source, ...pattern.signs].join(', ');
      const note =
        `${WIND_SOURCE}, ${description}. c_pe,10: ${zones}. c_pi = ${signed(cpi)}. ` +
        `q_p = ${trimmed(qp)} kN/m², e = ${trimmed(pattern.e, 2)} m, h/d = ${trimmed(height / depthOf(building), 2)}, ` +
        `on the strip ${trimmed(strip[0])} to ${trimmed(strip[1])} m from the gable.`;
      const id = `Wind ${pattern.side} ${++counts[pattern.side]}`;
      return [{ loadCase: { id, action: 'wind', note, group: 'Wind', loads }, pattern, cpi, stretches }];
    }),
  );
}

/** A frame with eaves lower than this, in m, is a roof on walls that are not drawn. */
const LOWEST_WALL = 1.5;

/** What the engineer must still see to. */
function cautionsOf({ outline, height }: Building, inputs: WindInputs, annex: Design['annex']): string[] {
  const bare = (['left', 'right'] as const).filter((side) => outline.walls[side].members.length === 0);
  const { slopes, base } = outline;
  const squat = Math.min(slopes[0].levels[0], slopes[slopes.length - 1].levels[1]) - base < LOWEST_WALL;
  const spans = slopes.length > 2 && !isFlat(outline);
  return [
    annex === 'DE' && 'The wind coefficients are the recommended ones, not those of the German annex.',
    !squat && bare.length > 0 && `No column was found on the ${listed(bare)}, so no wall is loaded there.`,
    squat &&
      inputs.height === undefined &&
      'The frame is taken to stand on the ground. If it stands on walls, give the height of the ridge.',
    height < outline.top - base - 0.05 &&
      `The height given for the wind, ${trimmed(height)} m, is less than the frame's own.`,
    height >= 15 &&
      (inputs.qp === undefined
        ? 'The building is 15 m or higher, and c_s c_d is taken as 1: check that, or enter a q_p that includes it.'
        : 'The building is 15 m or higher: include c_s c_d in q_p.'),
    slopes[0].vault !== undefined &&
      'The wind coefficients of a vault are not confirmed: they are read from Figure 7.11 at second hand, and along the vault are those of a duopitch roof.',
    spans &&
      'Behind the first slope, the wind is that of a troughed roof, without the reductions of 7.2.7. ' +
        'This reading of Figure 7.10 is not confirmed.',
  ].filter((caution) => caution !== false);
}

/** The wind on the frame's strip of a closed building. */
export function windOn(building: Building, inputs: WindInputs, annex: Design['annex']): Wind {
  const { outline, height, length, strip } = building;
  if (hasJoint(outline.slopes, 'step')) {
    throw notCovered('EN 1991-1-4 has no coefficients for a roof with a step. Generate the snow alone.');
  }
  const depth = depthOf(building);
  if (height / depth > 5) throw notCovered('The building is over 5 times as high as it is wide: Table 7.1 ends there.');
  const { qp, working, caution } = peakPressure(inputs, height, annex);
  const width = strip[1] - strip[0];
  const size: Working[] = [
    { symbol: 'h', value: height, unit: 'm', note: 'ridge' },
    { symbol: 'd', value: depth, unit: 'm', note: 'wall to wall' },
    { symbol: 'h / d', value: height / depth, unit: '' },
    { symbol: 'L', value: length, unit: 'm', note: 'along the ridge' },
  ];
  const note = `on the strip ${trimmed(strip[0])} to ${trimmed(strip[1])} m from the gable, b = ${trimmed(width)} m`;
  const patterns = windPatterns(building);
  const cases = windCases(building, patterns, qp, inputs.internal ?? INTERNAL_PRESSURES);
  const eOf = (side: Pattern['side']): number => patterns.find((pattern) => pattern.side === side)?.e ?? 0;
  const [left, right] = eavesOf(outline.slopes);
  const zoning: Working[] = [
    {
      symbol: 'e',
      formula: 'min(L, 2 h)',
      value: eOf('left'),
      unit: 'm',
      clause: 'Figure 7.5',
      note: 'wind from either side',
    },
    {
      symbol: 'e',
      formula: `min(${trimmed(right - left)} m, 2 h)`,
      value: eOf('gable'),
      unit: 'm',
      note: 'wind against the gable',
    },
  ];
  return {
    building,
    working: [
      ...size,
      ...zoning,
      ...working,
      { symbol: 'q / c_net', formula: 'q_p b', value: qp * width, unit: 'kN/m', clause: '(5.1), (5.2)', note },
    ],
    cases,
    cautions: [...cautionsOf(building, inputs, annex), ...(caution ? [caution] : [])],
  };
}
