import { IN_LINE, type Support } from '../../model';
import { AXES, type Vector } from './planes';
import type { Remarks } from './remarks';
import { neat } from './remarks';
import type { Row } from './sheets';

export type Fixity = NonNullable<Support['x']>;

const ONE_WAY = ['Compression only', 'Tension only'];
const KINDS = [
  'Free',
  'Rigid',
  'Flexible',
  'Non linear',
  ...ONE_WAY,
  'Flexible compression only',
  'Flexible tension only',
];

/** How a support or a hinge holds along (`u`) or about (`fi`) a direction, which is given in its own axes. */
export function fixityOf(row: Row, motion: 'u' | 'fi', direction: Vector, losses: Remarks): Fixity {
  const about = (axis: string): Fixity => {
    const kind = row.choice(motion + axis.toLowerCase(), KINDS);
    if (kind === 'Free' || kind === 'Rigid') return kind === 'Free' ? 'free' : 'fixed';
    if (kind !== 'Flexible') losses.add('One-way and non-linear supports and hinges are taken as linear', row.name);
    if (ONE_WAY.includes(kind)) return 'fixed';
    return neat(
      motion === 'u'
        ? row.number(`Stiffness ${axis}`, 'spring')
        : row.number(`Stiffness Fi${axis.toLowerCase()}`, 'turnSpring'),
    );
  };
  const [nearest, ...others] = [0, 1, 2]
    .filter((i) => Math.abs(direction[i]) > IN_LINE)
    .sort((i, j) => Math.abs(direction[j]) - Math.abs(direction[i]))
    .map((i) => about(AXES[i]));
  if (others.some((other) => other !== nearest))
    losses.add('Supports and hinges whose axes lie askew to the plane are taken by their nearest axis', row.name);
  return nearest;
}
