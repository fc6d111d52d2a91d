import { trimmed } from '../text';
import { vaultRise } from './curved-outline';
import type { Curve } from './curves';
import type { Side } from './outline';
import type { Slope } from './roof';
import type { Arrangement, SnowInputs } from './snow-shapes';
import { vaultedRoof } from './wind-coefficients';
import type { Pattern } from './wind-zones';

/** EN 1991-1-3, 5.3.5: even, and in two triangles, on the part that is flatter than 60°. */
export function vaultSnow({ left, right }: Slope, vault: Curve, { retained }: SnowInputs): Arrangement[] {
  const [middle, width, rise] = [vault.centre.x, right - left, vaultRise(vault)];
  const half = Math.min(width / 2, vault.radius * Math.sin(Math.PI / 3));
  const peak = Math.min(0.2 + (10 * rise) / width, 2);
  const cuts = [-1, -0.5, 0, 0.5, 1].map((share) => middle + share * half);
  const drifted = (side: Side): Arrangement => ({
    id: `Snow ${side}`,
    description: `Figure 5.6 (ii), drifted to the ${side}`,
    shape(_, x, near) {
      const height = near < middle === (side === 'left') ? peak : peak / 2;
      return height * Math.max(1 - Math.abs((2 * Math.abs(x - middle)) / half - 1), 0);
    },
  });
  const clause = '5.3.5';
  return [
    {
      id: 'Snow',
      description: 'Figure 5.6 (i), even',
      shape: (_, __, near) => (retained || Math.abs(near - middle) < half ? 0.8 : 0),
      cuts,
      working: [
        { symbol: 'l_s', value: 2 * half, unit: 'm', clause, note: 'the width that is flatter than 60°' },
        {
          symbol: 'μ_3',
          formula: `min(0.2 + 10 · ${trimmed(rise)} m / ${trimmed(width)} m, 2)`,
          value: peak,
          unit: '',
          clause,
        },
      ],
    },
    drifted('right'),
    drifted('left'),
  ];
}

/** EN 1991-1-4, 7.2.8: A and C are the outer quarters of the arc. `height` is that of the crown above the ground. */
export function vaultWind(
  { left, right }: Slope,
  vault: Curve,
  height: number,
  side: Side,
): Pick<Pattern, 'source' | 'signs' | 'roof' | 'xs'>[] {
  const [middle, width, rise] = [vault.centre.x, right - left, vaultRise(vault)];
  const reach = vault.radius * Math.sin(Math.asin(Math.min(width / 2 / vault.radius, 1)) / 2);
  const walls = Math.max(height - rise, 0);
  const sets = vaultedRoof(rise / width, walls / width);
  return sets.map((values, i) => ({
    source: `vaulted roof (Figure 7.11, with a rise of ${trimmed(rise / width)} d on walls of ${trimmed(walls / width)} d)`,
    signs: sets.length > 1 ? [`${i === 0 ? 'suction' : 'pressure'} on A`] : [],
    xs: [middle - reach, middle + reach],
    roof(x) {
      const name = Math.abs(x - middle) < reach ? 'B' : x < middle === (side === 'left') ? 'A' : 'C';
      return { name, cpe: values[name] };
    },
  }));
}
