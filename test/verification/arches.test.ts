import { it } from 'vitest';
import { near } from '../near';
import { closedForms, parabola, PARABOLAS } from './arches';

it.each(closedForms())('%s', (_, exact, ours) => near(ours, exact, 1e-6));

it.each(PARABOLAS)('a parabolic arch with f/l = %d buckles as the table says', (ratio, twoHinges, threeHinges) => {
  near(parabola(ratio, false), twoHinges, 3e-3);
  near(parabola(ratio, true), threeHinges, 3e-3);
});
