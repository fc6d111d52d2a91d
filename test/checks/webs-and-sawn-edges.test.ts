import { describe, expect, it } from 'vitest';
import { check } from '../../src-core/study/study';
import { atNode, beam, BRACED, checkOf, down, PIN, ROLLER } from '../build-model';
import { near } from '../near';

// Expected values are worked from the clauses in N and mm, on simple spans. The load is medium-term, in service class 1.

const utilisation = (model, id) => checkOf(check(model), 'AB', id).utilisation;
const push = (force) => atNode('B', { fx: -force });

// C24 has f_m 24, f_c,0 21, f_v 4, E_mean 11000 and E_0,05 7400; k_mod is 0.8 and k_def 0.6.
const C24 = 0.8 / 1.3;
// For OSB/3, k_mod is 0.7 and k_def 1.5.
const PANEL = 0.7 / 1.2;
const materials = [
  { id: 'Flange', base: 'C24', G005: 460 },
  {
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
  },
];
const I_SECTION = { shape: 'I', b: 90, h: 400, flange: 45, web: 12, webMaterial: 'Web' };
const BOX = { ...I_SECTION, shape: 'box', b: 114 };
const joist = (loads, rest = {}) =>
  beam(6, { section: I_SECTION, material: 'Flange', materials, member: BRACED, loads, ...rest });

/** E_web / E_flange. The web creeps more, so it is worst off at first, and the flanges at last. */
const [AT_FIRST, AT_LAST] = [3800 / 11000, 3800 / (1 + 1.5) / (11000 / (1 + 0.6))];
/** Flanges of 90 × 45, with one web 310 mm deep between them or two of 400 mm beside them. */
const FLANGES = { A: 2 * 90 * 45, I: 2 * ((90 * 45 ** 3) / 12 + 90 * 45 * 177.5 ** 2) };
const area = (ratio, webs = 1, depth = 310) => FLANGES.A + ratio * webs * 12 * depth;
const inertia = (ratio, webs = 1, depth = 310) => FLANGES.I + (ratio * webs * 12 * depth ** 3) / 12;

describe('a thin-webbed beam, 9.1.1', () => {
  const loads = [down('AB', 2), push(10)];
  const [N, M, V] = [10e3, (2 * 6000 ** 2) / 8, (2 * 6000) / 2];
  const stressAt = (z, ...section: [number, number?, number?]) => N / area(...section) + (M * z) / inertia(...section);

  it('flange-edge holds the outer fibre to f_m,d (9.1)', () => {
    near(utilisation(joist(loads), 'flange-edge'), stressAt(200, AT_LAST) / (C24 * 24));
  });

  it('flange-compression holds the centroid to f_c,0,d where the flange is held throughout (9.3)', () => {
    near(utilisation(joist(loads), 'flange-compression'), stressAt(177.5, AT_LAST) / (C24 * 21));
  });

  it('flange-compression takes k_c from the spacing of the restraints (9.5)', () => {
    const slenderness = ((Math.sqrt(12) * 2000) / 90 / Math.PI) * Math.sqrt(21 / 7400);
    const k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness ** 2);
    const kc = 1 / (k + Math.sqrt(k ** 2 - slenderness ** 2));
    const model = joist(loads, { member: { restraints: { top: { spacing: 2 } } } });
    near(utilisation(model, 'flange-compression'), stressAt(177.5, AT_LAST) / (kc * C24 * 21));
  });

  it('web-compression holds the edge of the web to its own strength (9.6)', () => {
    near(utilisation(joist(loads), 'web-compression'), (AT_FIRST * stressAt(155, AT_FIRST)) / (PANEL * 15.4));
    near(
      utilisation(joist(loads, { section: BOX }), 'web-compression'),
      (AT_FIRST * stressAt(200, AT_FIRST, 2, 400)) / (PANEL * 15.4),
    );
  });

  // A web of the flanges' own timber also cracks, so k_cr = 0.67 of (6.13a) applies to it.
  const ofOneTimber = (section) => joist(loads, { section: { ...section, webMaterial: undefined } });
  const g = 1 + (0.5 * (45 + 45)) / 310;

  it.each([
    ['a stocky web', I_SECTION, 12 * 310 * g],
    ['a web over 35 times as high as thick', { ...I_SECTION, web: 8 }, 35 * 8 ** 2 * g],
    ['the two webs of a box', BOX, 2 * 12 * 310 * g],
  ])('web-shear follows (9.9) for %s', (_, section, shearArea) => {
    near(utilisation(ofOneTimber(section), 'web-shear'), V / (0.67 * shearArea * C24 * 4));
  });

  it('web-shear is not made for a web over 70 times as high as thick (9.8)', () => {
    expect(checkOf(check(ofOneTimber({ ...I_SECTION, web: 4 })), 'AB', 'web-shear').status).toBe('not-checked');
  });
});

describe('web-buckling-in-plane, by Śliwka (2016)', () => {
  // The section is transformed to the web's material.
  const [A, I] = [area(AT_FIRST) / AT_FIRST, inertia(AT_FIRST) / AT_FIRST];

  /** Eq. 38 and 39 with 5 % shear moduli, summed over slices of 0.01 mm from the top edge to the axis. */
  function shearDeformability() {
    const dz = 0.01;
    let [S, alpha] = [0, 0];
    for (let z = 200 - dz / 2; z > 0; z -= dz) {
      const [b, stiffness, G] = z > 155 ? [90, 1 / AT_FIRST, 460] : [12, 1, 918];
      const slice = stiffness * b * z * dz;
      alpha += (2 * ((S + slice / 2) / (I * b)) ** 2 * b * dz) / G;
      S += slice;
    }
    return alpha;
  }

  /** Eq. 32, then Eq. 26 with a/c for solid wood. */
  function instabilityFactor(alpha) {
    const kE = (Math.PI ** 2 * 3230) / 15.4 / (6000 ** 2 / (I / A) + alpha * Math.PI ** 2 * 3230 * A);
    const sum = 1 + (1 + 0.2 * (Math.sqrt(1 / kE) - 0.3)) * kE;
    return 0.5 * (sum - Math.sqrt(sum ** 2 - 4 * kE));
  }

  it.each([true, false])('holds a column to the web’s strength, with shearInBuckling %s', (shearInBuckling) => {
    const kc = instabilityFactor(shearInBuckling ? shearDeformability() : 0);
    const model = joist([push(60)], { design: { shearInBuckling } });
    near(utilisation(model, 'web-buckling-in-plane'), 60e3 / (A * kc * PANEL * 15.4));
  });

  it('adds the bending stress at the edge of the web', () => {
    const model = joist([push(60), down('AB', 1)], { design: { shearInBuckling: true } });
    const stress = 60e3 / (A * instabilityFactor(shearDeformability())) + (4.5e6 * 155) / I;
    near(utilisation(model, 'web-buckling-in-plane'), stress / (PANEL * 15.4));
  });
});

describe('tapered-edge-axial, 6.4.2 with 6.2.3 and 6.2.4', () => {
  // GL30c, from 600 mm deep so that k_h is 1.
  const [fm, ft0, ft90, fc0, fc90, fv] = [30, 19.5, 0.5, 24.5, 2.5, 3.5].map((fk) => (0.8 * fk) / 1.25);
  const tan = (1200 - 600) / 10_000;
  const tapered = (sawnEdge, force) =>
    beam(10, {
      section: { shape: 'tapered', b: 140, h: 600, hEnd: 1200 },
      material: 'GL30c',
      member: { ...BRACED, sawnEdge },
      loads: [down('AB', 15), push(force)],
    });

  /** The greatest sum of the axial term and the bending term, millimetre by millimetre. */
  function worst(axialTerm, kmAlpha) {
    const sums = Array.from({ length: 10_001 }, (_, x) => {
      const h = 600 + tan * x;
      const M = (15 * x * (10_000 - x)) / 2;
      return axialTerm(300e3 / (140 * h)) + (6 * M) / (140 * h ** 2) / (kmAlpha * fm);
    });
    return Math.max(...sums);
  }

  it('adds the square of compression at a compressed sawn edge (6.19, 6.40)', () => {
    const kmAlpha = (1 + ((fm * tan) / (1.5 * fv)) ** 2 + ((fm * tan ** 2) / fc90) ** 2) ** -0.5;
    near(
      utilisation(tapered('top', 300), 'tapered-edge-axial'),
      worst((stress) => (stress / fc0) ** 2, kmAlpha),
    );
  });

  it('adds tension at a sawn edge in tension (6.17, 6.39)', () => {
    const kmAlpha = (1 + ((fm * tan) / (0.75 * fv)) ** 2 + ((fm * tan ** 2) / ft90) ** 2) ** -0.5;
    near(
      utilisation(tapered('bottom', -300), 'tapered-edge-axial'),
      worst((stress) => stress / ft0, kmAlpha),
    );
  });

  it('does not apply where the axial force relieves the sawn edge', () => {
    expect(checkOf(check(tapered('bottom', 300)), 'AB', 'tapered-edge-axial').status).toBe('not-applicable');
  });
});

describe('web-bearing, 6.1.5', () => {
  const seat = (support) => ({ ...support, bearing: { length: 90 } });
  const supports = { A: seat(PIN), B: seat(ROLLER) };
  const glulam = (section) =>
    beam(9, {
      section: { b: 215, h: 900, flange: 135, ...section },
      material: 'GL30c',
      supports,
      member: BRACED,
      loads: [down('AB', 13)],
    });

  it.each([
    ['an I', { shape: 'I', web: 66 }],
    ['a box', { shape: 'box', web: 33 }],
  ])('fails the web of %s whose flange passes', (_, section) => {
    const [reaction, strength] = [13 * 4500, (1.75 * 0.8 * 2.5) / 1.25];
    near(utilisation(glulam(section), 'bearing'), reaction / (215 * (90 + 30)) / strength);
    near(utilisation(glulam(section), 'web-bearing'), reaction / (66 * (90 + 30 + 135)) / strength);
    expect(check(glulam(section)).members[0].governing).toBe('web-bearing');
  });

  it('is not made for a panel web', () => {
    expect(checkOf(check(joist([down('AB', 1)], { supports })), 'AB', 'web-bearing').status).toBe('not-checked');
  });
});
