import type { Design, Model } from '../model';
import { trimmed } from '../text';
import { eavesOf, type Side } from './outline';
import { adjoins, hasJoint, jointOf, notCovered, type Slope } from './roof';
import type { Working } from './working';

export type SnowInputs = NonNullable<NonNullable<Model['climate']>['snow']>;

export interface Arrangement {
  id: string;
  description: string;
  /** μ on a slope, by its index, at the model's x. It is linear between the cuts; `near` says on which side of one. */
  shape: (slope: number, x: number, near: number) => number;
  cuts?: number[];
  working?: Working[];
}

const FLAT_SHAPE = 0.8;
/** kN/m³, 5.3.6(1). */
const SNOW_WEIGHT = 2;

const within = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** μ_1 of Table 5.2. */
export function snowShapeCoefficient(pitch: number, retained = false): number {
  return FLAT_SHAPE * (retained ? 1 : within((60 - Math.abs(pitch)) / 30, 0, 1));
}

/** Figure 5.3 (ii) and (iii) at every ridge at once. */
function uneven(slopes: Slope[], even: number[], { leeward }: SnowInputs): Arrangement[] {
  if (!hasJoint(slopes, 'ridge')) return [];
  const where = even.filter((_, i) => adjoins(slopes, i, 'ridge')).length > 2 ? ', at each ridge' : '';
  return (['right', 'left'] as const).map((lee) => {
    const halved = lee === 'right' ? 'Figure 5.3 (ii), halved on the left' : 'Figure 5.3 (iii), halved on the right';
    return {
      id: `Snow ${lee}`,
      description: (leeward === undefined ? halved : `drifted to the ${lee}, with the given μ`) + where,
      shape(i) {
        if (!adjoins(slopes, i, 'ridge')) return even[i];
        if (slopes[i].pitch < 0 === (lee === 'right')) return leeward ?? even[i];
        return leeward === undefined ? even[i] / 2 : even[i];
      },
    };
  });
}

/** Figure 5.4 (ii): from μ_1 at the ridges to μ_2 in each valley. */
function inValleys(slopes: Slope[], even: number[]): Arrangement[] {
  if (!hasJoint(slopes, 'valley')) return [];
  const ends = even.map((shape) => [shape, shape]);
  const working = new Map<string, Working>();
  const atRidge = (i: number, beyond: number): number => Math.max(even[i], even[beyond] ?? 0);
  for (let i = 1; i < slopes.length; i++) {
    if (jointOf(slopes[i - 1], slopes[i]) !== 'valley') continue;
    const pitches = [-slopes[i - 1].pitch, slopes[i].pitch];
    if (Math.max(...pitches) > 60.02) {
      throw notCovered(
        'A valley has a side steeper than 60°. EN 1991-1-3, 5.3.4(4), leaves its snow to a special study.',
      );
    }
    const mean = (pitches[0] + pitches[1]) / 2;
    const value = Math.min(0.8 + (0.8 * mean) / 30, 1.6);
    ends[i - 1] = [atRidge(i - 1, i - 2), value];
    ends[i] = [value, atRidge(i, i + 1)];
    const note = `in a valley of mean pitch α = ${trimmed(mean, 1)}°`;
    const formula = 'min(0.8 + 0.8 α / 30°, 1.6)';
    working.set(note, { symbol: 'μ_2', formula, value, unit: '', clause: 'Table 5.2', note });
  }
  const shape = (i: number, x: number): number =>
    ends[i][0] + ((ends[i][1] - ends[i][0]) * (x - slopes[i].left)) / (slopes[i].right - slopes[i].left);
  return [
    {
      id: 'Snow drifted',
      description: 'Figure 5.4 (ii), drifted in the valleys',
      shape,
      working: [...working.values()],
    },
  ];
}

interface Drift {
  /** The side of the step on which the lower roof lies, and that roof's slopes. */
  side: Side;
  lower: number[];
  x: number;
  length: number;
  peak: number;
  working: Working[];
}

/** 5.3.6, at the step on the left of slope `i`. b_1 + b_2 is the whole roof's width. */
function driftAt(slopes: Slope[], i: number, { sk, retained }: SnowInputs, annex: Design['annex']): Drift {
  const rise = slopes[i].levels[0] - slopes[i - 1].levels[1];
  const [x, h, away] = [slopes[i].left, Math.abs(rise), rise > 0 ? -1 : 1];
  const [upper, first] = rise > 0 ? [slopes[i], i - 1] : [slopes[i - 1], i];
  if (slopes[first].pitch * away > 5) {
    throw notCovered(`The roof falls towards the step at x = ${trimmed(x)} m. Upright sawtooth roofs are not covered.`);
  }
  const lower = [first];
  for (let j = first + away; slopes[j]; j += away) {
    if (jointOf(slopes[Math.min(j, j - away)], slopes[Math.max(j, j - away)]) === 'step') break;
    lower.push(j);
  }
  const [left, right] = eavesOf(slopes);
  const length = within(2 * h, 5, 15);
  const blown = within(Math.min((right - left) / (2 * h), (SNOW_WEIGHT * h) / sk), 0.8, 4);
  // Germany lets a steep roof shed as much as a flat one holds.
  const held = snowShapeCoefficient(upper.pitch, retained === true || annex === 'DE');
  const slides = -upper.pitch * away > 15.02;
  const slid = slides ? (held * (upper.right - upper.left)) / length : 0;
  const clause = '5.3.6';
  const working: Working[] = [
    { symbol: 'h', value: h, unit: 'm', note: `the step at x = ${trimmed(x, 2)} m` },
    { symbol: 'l_s', formula: '2 h', value: length, unit: 'm', clause, note: 'held within 5 to 15 m' },
    {
      symbol: 'μ_w',
      formula: `min(${trimmed(right - left, 2)} m / (2 h), 2 kN/m³ h / s_k)`,
      value: blown,
      unit: '',
      clause,
      note: 'held within 0.8 to 4',
    },
    slides
      ? {
          symbol: 'μ_s',
          formula: `${trimmed(held)} · ${trimmed(upper.right - upper.left, 2)} m / l_s`,
          value: slid,
          unit: '',
          clause,
        }
      : { symbol: 'μ_s', value: 0, unit: '', clause, note: 'no slope over 15° falls towards the step' },
  ];
  return { side: rise > 0 ? 'left' : 'right', lower, x, length, peak: blown + slid, working };
}

/** Figure 5.7 (ii), at all steps; where they face both ways, also on each side alone. Drifts that meet add up. */
function againstSteps(slopes: Slope[], even: number[], inputs: SnowInputs, annex: Design['annex']): Arrangement[] {
  const all = slopes.flatMap((slope, i) =>
    i > 0 && jointOf(slopes[i - 1], slope) === 'step' ? driftAt(slopes, i, inputs, annex) : [],
  );
  if (all.length === 0) return [];
  const arranged = (id: string, words: string, drifts: Drift[]): Arrangement => ({
    id,
    description: `Figure 5.7 (ii), drifted ${words}`,
    cuts: drifts.map(({ x, side, length }) => (side === 'left' ? x - length : x + length)),
    shape(i, x) {
      const here = drifts.filter(({ lower }) => lower.includes(i));
      const surplus = (drift: Drift): number =>
        (drift.peak - FLAT_SHAPE) * Math.max(1 - Math.abs(x - drift.x) / drift.length, 0);
      return here.length === 0 ? even[i] : here.reduce((sum, drift) => sum + surplus(drift), FLAT_SHAPE);
    },
  });
  const sides = [...new Set(all.map(({ side }) => side))];
  const alone = (side: Side): Arrangement =>
    arranged(
      `Snow step ${side}`,
      `on the ${side}, at the step`,
      all.filter((drift) => drift.side === side),
    );
  return [
    {
      ...arranged('Snow step', `against the step${all.length > 1 ? 's' : ''}`, all),
      working: all.flatMap(({ working }) => working),
    },
    ...(sides.length > 1 ? sides.map(alone) : []),
  ];
}

/** The arrangements of 5.3.2 to 5.3.4 and 5.3.6 that this roof has. */
export function snowArrangements(slopes: Slope[], inputs: SnowInputs, annex: Design['annex']): Arrangement[] {
  const even = slopes.map(({ pitch }) => snowShapeCoefficient(pitch, inputs.retained));
  const figure = hasJoint(slopes, 'step') ? '5.7' : hasJoint(slopes, 'valley') ? '5.4' : '5.3';
  return [
    {
      id: 'Snow',
      description: slopes.length === 1 ? 'Figure 5.2' : `Figure ${figure} (i), even`,
      shape: (i) => even[i],
    },
    ...uneven(slopes, even, inputs),
    ...inValleys(slopes, even),
    ...againstSteps(slopes, even, inputs, annex),
  ];
}
