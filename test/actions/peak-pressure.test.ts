import { expect, test } from 'vitest';
import { climateCases } from '../../src-core/actions/climate-figures';
import { peakPressure } from '../../src-core/actions/peak-pressure';
import { parseModel } from '../../src-core/model/parse';
import { portalFrame } from '../plain-frames';

test.each([
  // Steel Buildings in Europe, part 3, appendix B, has 0.659 with k_r rounded to 0.215.
  ['EN', 26, 'III', 8, 0.662],
  ['SE', 26, 'III', 8, 0.597],
  // Calcpad's duopitch example, below z_min.
  ['EN', 26, 'IV', 9, 0.497],
  // By hand: c_r = 0.19 ln 200 and I_v = 1 / ln 200.
  ['EN', 25, 'II', 10, 0.919],
  // The German profiles, with q_b = 0.3906 or 0.5625 kN/m².
  ['DE', 25, 'III', 6, 1.5 * 0.3906],
  ['DE', 25, 'IV', 20, 1.7 * 0.3906 * 1.2924],
  ['DE', 25, 'II', 10, 2.3 * 0.3906],
  ['DE', 30, '0', 10, 1.507],
])('%s, %d m/s, terrain %s, %d m', (annex, vb, terrain, height, qp) => {
  const peak = peakPressure({ vb, terrain }, height, annex);
  expect(Math.abs(peak.qp - qp)).toBeLessThan(0.001);
  expect(peak.caution !== undefined).toBe(annex === 'DE');
});

test('the cases take q_p at the ridge', () => {
  const wind = { vb: 26, terrain: 'III', length: 40, height: 8, internal: [0] };
  const [{ loads }] = climateCases(portalFrame({ span: 32 }), { frameSpacing: 6, wind }).cases;
  expect(loads[0].q).toBeCloseTo(-0.7 * 0.662 * 6, 2);
});

test.each([
  [{}, /climate\.wind.*give qp in kN\/m², or vb/],
  [{ qp: 0.6, vb: 24, terrain: 'II' }, /not both/],
  [{ qp: 0.6, terrain: 'II' }, /not both/],
  [{ vb: 24 }, /needs a terrain/],
  [{ vb: 24, terrain: 'V' }, /terrain.*"IV"/],
])('the wind is given in exactly one way: %j', (pressure, message) => {
  const model = { ...portalFrame(), climate: { wind: { ...pressure, length: 30 } } };
  expect(() => parseModel(JSON.stringify(model))).toThrow(message);
});
