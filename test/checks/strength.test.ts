import { describe, expect, it } from 'vitest';
import { check } from '../../src-core/study/study';
import { atNode, beam, BRACED, byId, checkOf, down, frame, PIN, pointDown, ROLLER, warningCodes } from '../build-model';
import { near } from '../near';

// Expected values are worked by hand in N and mm. The load is medium-term, so k_mod = 0.8.

const braced = (span, { member, ...rest }) =>
  check(beam(span, { material: 'C24', member: { ...BRACED, ...member }, ...rest }));
const utilisation = (result, id, member = 'AB') => checkOf(result, member, id).utilisation;
const C24 = 0.8 / 1.3;
const GLULAM = 0.8 / 1.25;

describe('a solid section', () => {
  it('takes tension with bending about both axes, and the size factors', () => {
    const loads = [down('AB', 1), atNode('B', { fx: 12 }), { type: 'out-of-plane', member: 'AB', Mz: 0.3 }];
    const result = braced(3, { section: { b: 70, h: 120 }, loads });
    const my = 1.125e6 / ((70 * 120 ** 2) / 6) / (C24 * 24 * (150 / 120) ** 0.2);
    const mz = 0.3e6 / ((120 * 70 ** 2) / 6) / (C24 * 24 * (150 / 70) ** 0.2);
    near(utilisation(result, 'bending'), my + 0.7 * mz);
    near(utilisation(result, 'tension-bending'), 12e3 / 8400 / (C24 * 14.5 * (150 / 120) ** 0.2) + my + 0.7 * mz);
  });

  it('takes torsion with the tabulated coefficient 0.246 for h/b = 2', () => {
    const result = braced(3, { section: { b: 100, h: 200 }, loads: [{ type: 'out-of-plane', member: 'AB', T: -1 }] });
    near(utilisation(result, 'torsion'), 1e6 / (0.246 * 200 * 100 ** 2) / (1.1 * C24 * 4), 3e-3);
  });

  it('takes shear and torsion in a round one', () => {
    const result = braced(2, {
      section: { shape: 'circle', d: 200 },
      loads: [down('AB', 10), { type: 'out-of-plane', member: 'AB', T: 2 }],
    });
    near(utilisation(result, 'shear'), (4 * 1e4) / (3 * 0.67 * Math.PI * 1e4) / (C24 * 4));
    near(utilisation(result, 'torsion'), (16 * 2e6) / (Math.PI * 200 ** 3) / (1.2 * C24 * 4));
  });

  it("follows Germany's partial factor and cracked shear strength", () => {
    near(
      utilisation(braced(4, { material: 'GL24h', design: { annex: 'DE' }, loads: [down('AB', 10)] }), 'shear'),
      (1.5 * 2e4) / 3e4 / (C24 * 2.5),
    );
  });

  it("lowers LVL's strength with depth, even with the size factor off", () => {
    const materials = [
      {
        id: 'LVL',
        kind: 'lvl',
        fmk: 44,
        ft0k: 35,
        ft90k: 0.8,
        fc0k: 35,
        fc90k: 6,
        fvk: 4.1,
        E0mean: 13800,
        E005: 11600,
        Gmean: 600,
        rhomean: 510,
        s: 0.12,
      },
    ];
    const result = braced(6, {
      material: 'LVL',
      materials,
      section: { b: 75, h: 500 },
      design: { sizeFactor: false },
      loads: [down('AB', 10)],
    });
    near(utilisation(result, 'bending'), 45e6 / ((75 * 500 ** 2) / 6) / (((0.8 * 44) / 1.2) * 0.6 ** 0.12));
    near(utilisation(result, 'shear'), (1.5 * 3e4) / 37500 / ((0.8 * 4.1) / 1.2));
  });

  it('is checked with the N and M that act together, at their worst point', () => {
    const result = braced(4, {
      section: { b: 100, h: 200 },
      loads: [down('AB', 3), down('AB', -20, { direction: 'axial' })],
    });
    const [t, m] = [1e3 / 2e4 / (C24 * 14.5), 1e6 / (4e6 / 6) / (C24 * 24)];
    const x = 2 - (20 * t) / (3 * m);
    near(checkOf(result, 'AB', 'tension-bending').x, x, 5e-3);
    near(utilisation(result, 'tension-bending'), 20 * (4 - x) * t + 1.5 * x * (4 - x) * m, 1e-5);
  });

  it('shows each step with its formula, numbers and clause', () => {
    const { steps } = checkOf(braced(4, { loads: [down('AB', 5)] }), 'AB', 'bending');
    expect(steps.find(({ symbol }) => symbol === 'f_m,y,d')).toMatchObject({
      formula: 'k_mod · k_h · f_m,k / γ_M',
      numbers: '0.8 · 1 · 24\u00a0MPa / 1.3',
      unit: 'MPa',
      clause: '(2.14)',
    });
  });
});

describe('bearing', () => {
  it('spreads to both sides over an inner support', () => {
    const model = frame({
      nodes: { A: [0], B: [4], C: [8] },
      supports: {
        A: { ...PIN, bearing: { length: 80, overhang: 10 } },
        B: { ...ROLLER, bearing: { length: 120 } },
        C: ROLLER,
      },
      members: { AB: BRACED, BC: BRACED },
      material: 'C24',
      loads: [down('AB', 6), down('BC', 6)],
    });
    for (const member of ['AB', 'BC'])
      near(utilisation(check(model), 'bearing', member), 3e4 / (100 * 180) / (1.5 * C24 * 2.5));
  });

  it('loses its increase when a point load stands within 2h', () => {
    const supports = { A: { ...PIN, bearing: { length: 100, overhang: 50 } }, B: ROLLER };
    near(
      utilisation(braced(4, { supports, loads: [pointDown('AB', 16, 0.5)] }), 'bearing'),
      14e3 / (100 * 160) / (C24 * 2.5),
    );
  });
});

describe('a double-tapered beam', () => {
  const tan = 0.08;
  const stress = (6 * 500e6) / (190 * 1500 ** 2);
  const expectApex = (result, member) => {
    near(utilisation(result, 'apex-bending', member), ((1 + 1.4 * tan + 5.4 * tan ** 2) * stress) / (GLULAM * 30));
    const kvol = (0.01 / (0.19 * 1.5 ** 2 * (1 - tan / 4))) ** 0.2;
    near(utilisation(result, 'apex-tension', member), (0.2 * tan * stress) / (1.4 * kvol * GLULAM * 0.5));
  };
  const whole = (q) =>
    braced(20, {
      material: 'GL30c',
      section: { shape: 'double-tapered', b: 190, h: 700, hApex: 1500 },
      loads: [down('AB', q)],
    });
  const edge = (shear, across) => {
    const x = (20 * 700) / (2 * 1500);
    return (
      ((6 * 5e6 * x * (20 - x)) / (190 * (700 + 80 * x) ** 2) / (GLULAM * 30)) *
      Math.hypot(1, (30 * tan) / shear, (30 * tan ** 2) / across)
    );
  };

  it('is checked at the apex and along the sawn edge', () => {
    expectApex(whole(10), 'AB');
    near(utilisation(whole(10), 'tapered-edge'), edge(1.5 * 3.5, 2.5), 1e-5);
  });

  it('has its sawn edge in tension under uplift, and nothing pulls its apex apart', () => {
    near(utilisation(whole(-10), 'tapered-edge'), edge(0.75 * 3.5, 0.5), 1e-5);
    expect(checkOf(whole(-10), 'AB', 'apex-tension').status).toBe('not-applicable');
  });

  it('has the same apex when drawn as two tapered members', () => {
    const model = frame({
      nodes: { A: [0], B: [10], C: [20] },
      supports: { A: PIN, C: ROLLER },
      members: { AB: BRACED, CB: { ...BRACED, sawnEdge: 'bottom' } },
      material: 'GL30c',
      section: { shape: 'tapered', b: 190, h: 700, hEnd: 1500 },
      loads: [down('AB', 10), down('CB', 10)],
    });
    for (const member of ['AB', 'CB']) expectApex(check(model), member);
  });
});

describe('an I section with a panel web', () => {
  const osb = {
    id: 'Web',
    kind: 'panel',
    family: 'OSB',
    grade: 'OSB/3',
    E0mean: 3800,
    E005: 3230,
    Gmean: 1080,
    G005: 918,
    fc0k: 15.4,
    ft0k: 9.4,
    fvk: 6.8,
    fv90k: 1,
  };
  const section = { shape: 'I', b: 90, h: 400, flange: 45, web: 12, webMaterial: 'Web' };
  const joist = (web = {}, rest = {}) =>
    braced(6, { section, materials: [{ ...osb, ...web }], loads: [down('AB', 2)], ...rest });
  const inertia = (ratio) => (90 * (400 ** 3 - 310 ** 3) + ratio * 12 * 310 ** 3) / 12;
  const [atFirst, atLast] = [3800 / 11000, 3800 / 2.5 / (11000 / 1.6)];
  const PANEL = 0.7 / 1.2;

  it('has its flanges checked after creep, and its web at loading', () => {
    near(utilisation(joist(), 'flange-tension'), (9e6 * 177.5) / inertia(atLast) / (C24 * 14.5));
    near(utilisation(joist(), 'web-tension'), (atFirst * 9e6 * 155) / inertia(atFirst) / (PANEL * 9.4));
  });

  it('has its web and glue line checked in shear', () => {
    near(utilisation(joist(), 'shear'), 6e3 / (12 * 310 * (1 + 45 / 310) * PANEL * 6.8));
    near(
      utilisation(joist(), 'glue-line'),
      (6e3 * 90 * 45 * 177.5) / (inertia(atLast) * 90) / (PANEL * (24 / 45) ** 0.8),
    );
  });

  it.each([
    ['a strength is missing', { fv90k: undefined }, {}, 'glue-line', /no fv90k/],
    ['the panel is not allowed', {}, { design: { serviceClass: 3 } }, 'shear', /OSB\/3 may not/],
    [
      'the web is too slender',
      {},
      { section: { ...section, web: 4 }, loads: [down('AB', 0.1)] },
      'shear',
      /buckling analysis/,
    ],
  ])('does not pass where %s', (_, web, rest, id, reason) => {
    const result = joist(web, rest);
    expect(checkOf(result, 'AB', id)).toMatchObject({
      status: 'not-checked',
      utilisation: null,
      reason: expect.stringMatching(reason),
    });
    expect(result.verdict).toBe('incomplete');
  });
});

describe('what cannot be checked', () => {
  const steel = {
    material: 'Steel',
    materials: [{ id: 'Steel', kind: 'elastic', E: 210000, G: 81000, fd: 355 }],
    section: { b: 20, h: 100 },
  };

  it('leaves an elastic member with its stress check', () => {
    const result = check(beam(2, { ...steel, loads: [down('AB', 4), atNode('B', { fx: 100 })] }));
    near(utilisation(result, 'elastic-stress'), (50 + 60) / 355);
    expect([result.verdict, ...warningCodes(result)]).toEqual([
      'pass',
      'combinations-depart',
      'no-deflections',
      'elastic-bending',
    ]);
  });

  it.each([
    ['a compressed elastic member', { ...steel, loads: [atNode('B', { fx: -1 })] }],
    ['an elastic material with no design stress', { loads: [down('AB', 1)] }],
    [
      'timber with a general section',
      { material: 'C24', section: { shape: 'general', A: 1e4, I: 1e8 }, loads: [down('AB', 1)] },
    ],
    ['a model with no ultimate combination', { material: 'C24', combinations: [] }],
    [
      'a deflection limit with no characteristic combination',
      { material: 'C24', member: { deflectionLimits: { final: 200 } } },
    ],
  ])('never passes: %s', (_, model) => {
    const result = check(beam(2, model));
    expect(result.verdict).toBe('incomplete');
    expect(byId(result.members, 'AB').checks.find(({ status }) => status === 'not-checked').reason).toMatch(/\w/);
  });
});
