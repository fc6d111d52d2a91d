import { swedishSnowPsi, type Design, type Load, type LoadCase } from '../model';
import { trimmed } from '../text';
import type { Outline } from './outline';
import { hasJoint, type Slope } from './roof';
import { rounded } from './rounded';
import { snowArrangements, snowShapeCoefficient, type SnowInputs } from './snow-shapes';
import { loadsOnSlope, pieces, type Stretch } from './stretches';
import { vaultSnow } from './vault';
import type { Working } from './working';

export const SNOW_SOURCE = 'EN 1991-1-3';

interface SnowStretch extends Stretch {
  slope: Slope;
  /** μ at its left and right. */
  shape: [number, number];
}

/** A load case with the figures that it was made from. All cases of a roof have the same stretches. */
export interface SnowCase {
  loadCase: LoadCase;
  description: string;
  stretches: SnowStretch[];
}

export interface Snow {
  working: Working[];
  cases: SnowCase[];
  cautions: string[];
}

/** A load on plan, in kN/m downwards, on each member. */
export const onPlan = (members: readonly string[], q: number): Load[] =>
  rounded(q) === 0 ? [] : members.map((id) => ({ type: 'line', member: id, direction: 'y-projected', q: rounded(-q) }));

const SWEDISH_DRIFT = 'Sweden asks for more snow on the lee slope than Figure 5.3 gives: enter the national μ for it.';
const VAULT_DRIFT = 'The shape of the drifts on a vault, Figure 5.6, is not confirmed.';
const NATIONAL_DRIFTS = 'The snow drifts are the recommended ones, not those of the national annex.';

/** `0.4 on the left (14°), 0.8 on the right (14°)`. */
function shapesText(slopes: Slope[], stretches: SnowStretch[]): string {
  const sides = slopes.length === 2 ? [' on the left', ' on the right'] : [];
  const texts = slopes.map((slope, i) => {
    const shapes = stretches
      .flatMap((stretch) => (stretch.slope === slope ? stretch.shape : []))
      .map((mu) => trimmed(mu));
    const turns = shapes.filter((shape, j) => shape !== shapes[j - 1]);
    const pitch = slope.vault ? '' : ` (${trimmed(Math.abs(slope.pitch), 1)}°)`;
    return `${turns.join(' to ')}${sides[i] ?? ''}${pitch}`;
  });
  return texts.join(', ') + (slopes.length > 2 ? ', from left to right' : '');
}

/** The snow on a strip of the roof `width` m wide. */
export function snowOn({ slopes }: Outline, inputs: SnowInputs, width: number, annex: Design['annex']): Snow {
  const { sk, exposure = 1, thermal = 1 } = inputs;
  const unit = exposure * thermal * sk * width;
  const [{ vault }] = slopes;
  const arrangements = vault ? vaultSnow(slopes[0], vault, inputs) : snowArrangements(slopes, inputs, annex);
  const cuts = arrangements.flatMap((arrangement) => arrangement.cuts ?? []);
  const lacksLeeward = annex === 'SE' && hasJoint(slopes, 'ridge') && inputs.leeward === undefined;
  const drifts = vault !== undefined || hasJoint(slopes, 'valley') || hasJoint(slopes, 'step');
  const cases = arrangements.map(({ id, description, shape }): SnowCase => {
    const bySlope = slopes.map((slope, i) =>
      pieces(slope.left, slope.right, cuts).map(([left, right]): SnowStretch => {
        const [start, end] = [left, right].map((x) => shape(i, x, (left + right) / 2));
        return { slope, left, right, shape: [start, end], q: [start * unit, end * unit] };
      }),
    );
    const stretches = bySlope.flat();
    const loadCase: LoadCase = {
      id,
      action: 'snow',
      note:
        `${SNOW_SOURCE}, ${description}. μ = ${shapesText(slopes, stretches)}. s_k = ${trimmed(sk)} kN/m², ` +
        `C_e = ${trimmed(exposure)}, C_t = ${trimmed(thermal)}, on a width of ${trimmed(width)} m.` +
        (lacksLeeward ? ` ${SWEDISH_DRIFT}` : ''),
      ...(annex === 'SE' && { psi: swedishSnowPsi(sk) }),
      group: 'Snow',
      loads: slopes.flatMap((slope, i) => loadsOnSlope(slope, bySlope[i], 'y-projected')),
    };
    return { loadCase, description, stretches };
  });
  const pitches = new Map((vault ? [] : slopes).map(({ pitch }) => [trimmed(Math.abs(pitch), 1), pitch]));
  const working: Working[] = [
    { symbol: 's_k', value: sk, unit: 'kN/m²' },
    { symbol: 'C_e', value: exposure, unit: '' },
    { symbol: 'C_t', value: thermal, unit: '' },
    { symbol: 'b', value: width, unit: 'm', note: 'width carried' },
    ...[...pitches].map(([degrees, pitch]) => ({
      symbol: 'μ_1',
      value: snowShapeCoefficient(pitch, inputs.retained),
      unit: '',
      clause: 'Table 5.2',
      note: `at a pitch of ${degrees}°, ${inputs.retained ? 'retained' : 'free to slide'}`,
    })),
    ...arrangements.flatMap((arrangement) => arrangement.working ?? []),
    { symbol: 'q / μ', formula: 'C_e C_t s_k b', value: unit, unit: 'kN/m', clause: '(5.1)', note: 'on plan' },
  ];
  const national = drifts && (annex === 'SE' || annex === 'DE');
  return {
    working,
    cases,
    cautions: [
      ...(lacksLeeward ? [SWEDISH_DRIFT] : []),
      ...(national ? [NATIONAL_DRIFTS] : []),
      ...(vault ? [VAULT_DRIFT] : []),
    ],
  };
}
