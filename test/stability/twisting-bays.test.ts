import { expect, test } from 'vitest';
import { check } from '../../src-core';
import { atNode, beam, byId, checkOf, frame, PIN, ROLLER } from '../build-model';
import { near } from '../near';

const G005 = 540;

/** G I_tor / i_p² of a rectangle in kN, with Roark's torsion constant. */
function torsionalLoad(b, h) {
  const Itor = h * b ** 3 * (1 / 3 - 0.21 * (b / h) * (1 - (b / h) ** 4 / 12));
  return (G005 * Itor) / ((b * b + h * h) / 12) / 1000;
}

test('a taper twists first in its deepest gap, though a shallow one is longer', () => {
  const at = [2, 4];
  const result = check(
    beam(9, {
      material: 'GL30c',
      section: { shape: 'tapered', b: 140, h: 1300, hEnd: 400 },
      member: { restraints: { top: { at }, bottom: { at } } },
      loads: [atNode('B', { fx: -200 })],
    }),
  );
  const { values, steps } = checkOf(result, 'AB', 'torsional');
  near(values.NcrT, torsionalLoad(140, 1200), 5e-3);
  expect(steps.map(({ note }) => note)).toContain('the gap with the lowest critical load, x = 0.00 to 2.00 m');
});

test('a hold is as stiff as the most closely held member at it asks', () => {
  const every = (spacing) => ({ restraints: { top: { spacing } } });
  const result = check(
    frame({
      material: 'GL30c',
      nodes: { A: [0], B: [6], C: [12] },
      supports: { A: PIN, B: ROLLER, C: ROLLER },
      members: { AB: { ...every(3), ends: { end: 'hinge' } }, BC: every(1) },
      loads: [atNode('C', { fx: -80 }), atNode('B', { fx: -20 })],
    }),
  );
  // (9.34) with k_s = 4: 100 kN over 3 m asks for 133 kN/m, and 80 kN over 1 m for 320.
  near(byId(result.holds, 'B').stiffness, 320);
});
