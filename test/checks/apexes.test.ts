import { expect, it } from 'vitest';
import { check } from '../../src-core/study/study';
import { BRACED, checkOf, down, frame, HINGES, PIN, ROLLER } from '../build-model';
import { near } from '../near';

const TAPERED = { material: 'GL30c', section: { shape: 'tapered', b: 200, h: 600, hEnd: 1200 } };
const halves = (rise, q, { members, nodes, supports } = {}) =>
  frame({
    nodes: { A: [0], C: [8, rise], B: [16], ...nodes },
    supports: { A: PIN, B: ROLLER, ...supports },
    members: { AC: BRACED, BC: { ...BRACED, sawnEdge: 'bottom' }, ...members },
    loads: ['AC', 'BC'].map((id) => down(id, q, { direction: 'y-projected' })),
    ...TAPERED,
  });
const tension = (model, member = 'AC') => checkOf(check(model), member, 'apex-tension');
/** (6.50) under 10 kN/m. */
const wanted = (0.2 * 0.075 * (320 / 0.048)) / (1.4 * (0.01 / (0.288 * (1 - 0.075 / 4))) ** 0.2 * 320);

it.each([
  ['in line', 0, {}],
  ['on the true centre line', 0.3, {}],
  ['with a post on it', 0, { nodes: { P: [8, 1] }, members: { CP: BRACED } }],
  ['with the sawn edge of one half left as it was', 0.3, { members: { BC: BRACED } }],
])('finds the apex of two halves %s', (_, rise, more) => {
  for (const member of ['AC', 'BC']) near(tension(halves(rise, 10, more), member).utilisation, wanted, 2e-3);
});

it('never passes an apex whose soffit is kinked', () => {
  expect(tension(halves(1.5, 2)).status).toBe('not-checked');
  expect(tension(halves(1.5, 10)).status).toBe('fail');
});

it('finds none at a hinge', () => {
  const model = halves(2, 10, { members: { AC: { ...BRACED, ...HINGES } }, supports: { B: PIN } });
  expect(tension(model)).toBeUndefined();
});

it('does not pull apart a haunch that stands on its support', () => {
  const members = { AC: { ...BRACED, sawnEdge: 'bottom' }, BC: BRACED };
  expect(tension(halves(0, 10, { members, supports: { C: ROLLER } })).status).toBe('not-applicable');
});

it('takes a knee for no apex, and says that the joint is not checked', () => {
  const result = check(
    frame({
      nodes: { A: [0, 0], B: [0, 4], C: [8, 6], D: [16, 4], E: [16, 0] },
      supports: { A: PIN, E: PIN },
      members: { AB: {}, CB: { ends: { start: 'hinge' } }, CD: {}, ED: {} },
      loads: [down('CB', 5)],
      ...TAPERED,
    }),
  );
  expect(checkOf(result, 'AB', 'apex-bending')).toBeUndefined();
  expect(result.assumptions.join()).toContain(
    'The knee at B and D is no apex zone, and the joint itself is not checked',
  );
});
