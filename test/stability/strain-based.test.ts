import { expect, it } from 'vitest';
import { southwellReading, strainReading } from '../../src-core/codes/research/sliwka-2016/formulae';
import { DEFAULT_LAW, stressLaw } from '../../src-core/codes/research/theiler-2013/strain-based';
import { strainBasedColumn } from '../../src-core/stability/column';
import { beam } from '../build-model';
import { near } from '../near';

const column = (length, section, eccentricity, member = {}, rest = {}) =>
  strainBasedColumn(
    beam(length, { material: 'GL32c', section, member: { bucklingLength: { inPlane: length }, ...member }, ...rest }),
    'AB',
    eccentricity,
  );
const SQUARE = { b: 200, h: 200 };

it('the compression law starts at E, peaks at (ε0, f) and falls to f_u', () => {
  const stress = stressLaw({ E: 11200, fc: 24.5, law: DEFAULT_LAW });
  const peak = (1.25 * 24.5) / 11200;
  near(stress(1e-9), 11200e-9, 1e-5);
  near(stress(peak), 24.5);
  expect(Math.max(stress(0.99 * peak), stress(1.01 * peak))).toBeLessThan(24.5);
  near(stress(50 * peak), 0.85 * 24.5, 1e-4);
});

it.each([
  [SQUARE, 0.04, 0.2 ** 4 / 12],
  [{ shape: 'circle', d: 200 }, Math.PI * 0.01, (Math.PI * 0.2 ** 4) / 64],
  [{ shape: 'I', b: 200, h: 200, flange: 40, web: 20 }, 0.0184, (0.2 ** 4 - 0.18 * 0.12 ** 3) / 12],
])("a straight column reaches the squash load if short, and Euler's if long: %o", (section, A, I) => {
  near(column(0.2, section, 0, { bow: 0 }).capacity, 24500 * A, 5e-3);
  near(column(20, section, 0, { bow: 0 }).capacity, (Math.PI ** 2 * 11.2e6 * I) / 400, 0.02);
});

it('a large eccentricity breaks the tension edge, at the load of the secant formula while the timber is linear', () => {
  const materials = [{ id: 'Weak', base: 'GL32c', fmk: 2 }];
  const { capacity, limitedBy, stresses } = column(3, SQUARE, 1000, { bow: 0, material: 'Weak' }, { materials });
  const moment = capacity / Math.cos(1.5 * Math.sqrt(capacity / (11.2e6 * (0.2 ** 4 / 12))));
  expect(limitedBy).toBe('tension edge');
  near(moment / (0.2 ** 3 / 6) - capacity / 0.04, 2000, 0.01);
  near(stresses[0].stress, 2, 1e-4);
});

it('the stresses at the capacity carry the load', () => {
  const { capacity, stresses, curve } = column(3.5, SQUARE, 40);
  const force = stresses
    .slice(1)
    .reduce((sum, { stress }, i) => sum + (5 * 200 * (stress + stresses[i].stress)) / 2000, 0);
  near(-force, capacity, 1e-3);
  expect(Math.max(...curve.map(({ load }) => load))).toBe(capacity);
});

it('says where it does not apply', () => {
  expect(() => column(3, { shape: 'tapered', b: 100, h: 200, hEnd: 300 }, 0)).toThrow(
    /members\[AB\]: .*constant section/,
  );
});

it("evaluates a test reading by Śliwka's Eqs. 67 and 69", () => {
  // σ_crit = f_c,0,k, so λ_rel = 1, k = 1.07 and k_c = 1/(1.07 + √0.1449).
  const { criticalLoad, kc } = southwellReading({ load: 70e3, deflection: 3, bow: 6, A: 1e4, fc0k: 21, betaC: 0.2 });
  near(criticalLoad, 210e3);
  near(kc, 0.68934, 1e-5);
  near(strainReading({ load: 70e3, strain: 0.001, E: 10e3, A: 1e4 }), 0.7);
  expect(() => strainReading({ load: 1, strain: 0, E: 1, A: 1 })).toThrow(/strain must be a positive number/);
});
