import { idsOf } from '../editing';
import { swedishSnowPsi, type Load, type LoadCase, type Model } from '../model';
import { trimmed } from '../text';
import { rounded, type Outline } from './outline';

export type SnowInputs = NonNullable<NonNullable<Model['climate']>['snow']>;

export const SNOW_SOURCE = 'EN 1991-1-3';

/** μ_1 of Table 5.2. */
export function snowShapeCoefficient(pitch: number, retained = false): number {
  return retained ? 0.8 : 0.8 * Math.min(Math.max((60 - Math.abs(pitch)) / 30, 0), 1);
}

/** A load on plan, in kN/m downwards, on each member. */
export const onPlan = (members: readonly string[], q: number): Load[] =>
  rounded(q) === 0 ? [] : members.map((id) => ({ type: 'line', member: id, direction: 'y-projected', q: rounded(-q) }));

interface Arrangement {
  id: string;
  description: string;
  /** μ on each slope. */
  shapes: number[];
}

function arrangements({ slopes }: Outline, { retained, leeward }: SnowInputs): Arrangement[] {
  const shapes = slopes.map(({ pitch }) => snowShapeCoefficient(pitch, retained));
  if (shapes.length === 1) return [{ id: 'Snow', description: 'Figure 5.2', shapes }];
  const [left, right] = shapes;
  const even = { id: 'Snow', description: 'Figure 5.3 (i), even', shapes };
  if (leeward === undefined) {
    return [
      even,
      { id: 'Snow right', description: 'Figure 5.3 (ii), halved on the left', shapes: [left / 2, right] },
      { id: 'Snow left', description: 'Figure 5.3 (iii), halved on the right', shapes: [left, right / 2] },
    ];
  }
  return [
    even,
    { id: 'Snow right', description: 'drifted to the right, with the given μ', shapes: [left, leeward] },
    { id: 'Snow left', description: 'drifted to the left, with the given μ', shapes: [leeward, right] },
  ];
}

export const SWEDISH_DRIFT =
  'Sweden asks for more snow on the lee slope than Figure 5.3 gives: enter the national μ for it.';

export const lacksSwedishDrift = ({ slopes }: Outline, { leeward }: SnowInputs, swedish: boolean): boolean =>
  swedish && slopes.length === 2 && leeward === undefined;

/** The even and uneven snow of 5.3.2 and 5.3.3, on a strip of the roof `width` m wide. */
export function snowCases(outline: Outline, inputs: SnowInputs, width: number, swedish: boolean): LoadCase[] {
  const { sk, exposure = 1, thermal = 1 } = inputs;
  const { slopes } = outline;
  const sides = slopes.length === 1 ? [''] : [' on the left', ' on the right'];
  return arrangements(outline, inputs).map(({ id, description, shapes }) => {
    const perSlope = slopes.map(({ pitch }, i) => `${trimmed(shapes[i])}${sides[i]} (${trimmed(Math.abs(pitch), 1)}°)`);
    return {
      id,
      action: 'snow',
      note:
        `${SNOW_SOURCE}, ${description}. μ = ${perSlope.join(', ')}. s_k = ${trimmed(sk)} kN/m², ` +
        `C_e = ${trimmed(exposure)}, C_t = ${trimmed(thermal)}, on a width of ${trimmed(width)} m.` +
        (lacksSwedishDrift(outline, inputs, swedish) ? ` ${SWEDISH_DRIFT}` : ''),
      ...(swedish && { psi: swedishSnowPsi(sk) }),
      group: 'Snow',
      loads: slopes.flatMap(({ members }, i) => onPlan(idsOf(members), shapes[i] * exposure * thermal * sk * width)),
    };
  });
}
