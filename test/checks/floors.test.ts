import { describe, expect, it } from 'vitest';
import { check, fromTemplate, remedies, size, updateTemplate } from '../../src-core';
import { reverseMembers, splitMember } from '../../src-core/editing';
import { wantsRemedy } from '../../src-core/report';
import { atNode, byId, checkOf, CLAMP, down, EA, EI, frame, GA, PIN, pointDown, ROLLER } from '../build-model';
import { near } from '../near';

const floor = { width: 4, deckStiffness: 2.5 };
const JOIST = { floor, restraints: { top: 'continuous', bottom: 'continuous' } };
const q = 0.6;
const MASS = q / 9.81;
const IDS = ['floor-frequency', 'floor-stiffness', 'floor-velocity'];

/** Joists of the default section, each under q unless `loads` says otherwise. */
const floorOf = ({ joists, others = {}, loads = joists.map((id) => down(id, q)), selfWeight = false, ...rest }) =>
  frame({
    members: { ...Object.fromEntries(joists.map((id) => [id, JOIST])), ...others },
    loadCases: [{ id: 'G', action: 'permanent', selfWeight, loads }],
    frameSpacing: 0.6,
    ...rest,
  });
const simple = (l, rest = {}) =>
  floorOf({ nodes: { A: [0], B: [l] }, supports: { A: PIN, B: ROLLER }, joists: ['AB'], ...rest });
const twoSpans = (a, b, rest = {}) =>
  floorOf({
    nodes: { A: [0], B: [a], C: [a + b] },
    supports: { A: PIN, B: ROLLER, C: ROLLER },
    joists: ['AB', 'BC'],
    ...rest,
  });

const f1 = (model, id = 'AB') => checkOf(check(model), id, 'floor-frequency').values.f1;
const w = (model, id = 'AB') => checkOf(check(model), id, 'floor-stiffness').values.w;
/** For the wave number k, with k⁴ = m ω²/EI. */
const hertz = (k) => (k ** 2 * Math.sqrt(EI / MASS)) / (2 * Math.PI);
const [cot, coth] = [(x) => 1 / Math.tan(x), (x) => 1 / Math.tanh(x)];

function root(f, low, high) {
  expect(f(low) * f(high)).toBeLessThan(0);
  for (let i = 0; i < 60; i++) {
    const middle = (low + high) / 2;
    if (f(middle) * f(low) > 0) low = middle;
    else high = middle;
  }
  return low;
}

describe('the frequency', () => {
  it.each([
    ['a simple span', { A: PIN, B: ROLLER }, Math.PI],
    ['a propped cantilever', { A: CLAMP, B: ROLLER }, 3.926602],
    ['a clamped span', { A: CLAMP, B: CLAMP }, 4.730041],
    ['a cantilever', { A: CLAMP }, 1.875104],
  ])('of %s', (_, supports, kl) => near(f1(simple(4, { supports })), hertz(kl / 4), 1e-4));

  it.each([
    [5, 4.99],
    [5, 3],
    [2, 6],
  ])('of spans of %d and %d m solves their frequency equation', (a, b) => {
    const equation = (k) => cot(k * a) - coth(k * a) + cot(k * b) - coth(k * b);
    const k = root(
      equation,
      Math.PI / Math.max(a, b) + 1e-9,
      Math.min(3.92 / Math.max(a, b), Math.PI / Math.min(a, b) - 1e-9),
    );
    for (const id of ['AB', 'BC']) near(f1(twoSpans(a, b), id), hertz(k), 1e-4);
  });

  it('of a span with an overhang solves its frequency equation', () => {
    const [a, c] = [4, 2];
    const { sin, cos, sinh, cosh } = Math;
    const equation = (k) =>
      (coth(k * a) - cot(k * a)) * (cosh(k * c) * sin(k * c) - sinh(k * c) * cos(k * c)) -
      2 * (1 + cos(k * c) * cosh(k * c));
    near(f1(twoSpans(a, c, { supports: { A: PIN, B: ROLLER } })), hertz(root(equation, 0.1, 0.78)), 1e-4);
  });

  it('on springs, and on posts as stiff, solves its frequency equation', () => {
    const [l, spring] = [4, 500];
    const k = root((k) => EI * k ** 3 * (Math.tan((k * l) / 2) + Math.tanh((k * l) / 2)) - 2 * spring, 0.1, 0.785);
    near(f1(simple(l, { supports: { A: { x: 'fixed', y: spring }, B: { y: spring } } })), hertz(k), 1e-4);
    const post = { section: 'Post', ends: { start: 'hinge', end: 'hinge' } };
    const onPosts = simple(l, {
      nodes: { A: [0], B: [l], C: [0, -1], D: [l, -1] },
      supports: { A: { x: 'fixed' }, C: PIN, D: PIN },
      others: { CA: post, BD: post },
      sections: [{ id: 'Post', shape: 'rectangle', b: 100, h: (300 * spring) / EA }],
    });
    near(f1(onPosts), hertz(k), 1e-4);
  });

  it('takes a point load as a mass, on the member or on a node', () => {
    const [l, P, a] = [4, 3, 1.3];
    const expected = Math.sqrt((3 * EI * l) / (a ** 2 * (l - a) ** 2) / (P / 9.81)) / (2 * Math.PI);
    near(f1(simple(l, { loads: [pointDown('AB', P, a)] })), expected, 1e-6);
    near(f1(twoSpans(a, l - a, { supports: { A: PIN, C: ROLLER }, loads: [atNode('B', { fy: -P })] })), expected, 1e-6);
  });

  it('takes the mass and the yielding of a beam that carries the joist', () => {
    // A weightless cantilever with a heavy tip carries the end of a light joist.
    const model = twoSpans(4, 2, {
      supports: { A: PIN, C: CLAMP },
      joists: ['AB'],
      others: { BC: { ends: { start: 'hinge' } } },
      loads: [down('AB', 1e-4), atNode('B', { fy: -20 })],
    });
    near(f1(model), Math.sqrt((3 * EI) / 2 ** 3 / (20 / 9.81)) / (2 * Math.PI), 1e-4);
  });

  it('is not that of the roof above', () => {
    const pinned = { ends: { start: 'hinge', end: 'hinge' } };
    const model = simple(4, {
      nodes: { A: [0], B: [4], C: [0, 3], D: [4, 3] },
      supports: { A: PIN, B: ROLLER, C: { x: 'fixed' } },
      others: { AC: pinned, BD: pinned, CD: pinned },
      loads: [down('AB', q), down('CD', 30)],
    });
    near(f1(model), hertz(Math.PI / 4), 1e-4);
  });

  it('counts self-weight, shear deformation, and the heavier of two permanent cases that exclude each other', () => {
    const weighed = simple(4, { material: 'C24', selfWeight: true });
    near(f1(weighed), (Math.PI / 32) * Math.sqrt((1.1 * EI) / (MASS + 0.42 * 0.03)), 1e-4);
    const sheared = simple(4, { analysis: { shearDeformation: true } });
    near(f1(sheared), hertz(Math.PI / 4) / Math.sqrt(1 + (EI / GA) * (Math.PI / 4) ** 2), 3e-4);
    const loadCases = [q / 2, q].map((load, i) => ({
      id: `G${i}`,
      action: 'permanent',
      group: 'g',
      loads: [down('AB', load)],
    }));
    near(f1(simple(4, { loadCases })), hertz(Math.PI / 4), 1e-4);
  });
});

describe('the deflection under 1 kN', () => {
  it('is found at the softest place', () => {
    near(w(simple(4)), (1e3 * 4 ** 3) / (48 * EI), 1e-6);
    // A propped cantilever is softest at (√2 − 1) l from the prop.
    const a = Math.SQRT2 - 1;
    const propped = checkOf(check(simple(4, { supports: { A: PIN, B: CLAMP } })), 'AB', 'floor-stiffness');
    near(propped.values.w, (1e3 * 4 ** 3 * a ** 2 * (1 - a) ** 3 * (3 + a)) / (12 * EI), 2e-4);
    near(propped.x, 4 * a, 5e-3);
    near(w(twoSpans(4, 1.5, { supports: { A: PIN, B: ROLLER } }), 'BC'), (1e3 * 1.5 ** 2 * 5.5) / (3 * EI), 1e-6);
    near(
      w(simple(4, { supports: { A: { x: 'fixed', y: 2000 }, B: { y: 2000 } } })),
      1e3 * (4 ** 3 / (48 * EI) + 1 / 4000),
      1e-6,
    );
  });
});

const C24 = { material: 'C24', section: { b: 45, h: 220 }, loads: [down('AB', 0.3)] };

describe('a floor of 45 × 220 over 3.8 m, worked by hand', () => {
  it.each([
    ['SE', {}, 1.5, 100, 0.01],
    ['DE', {}, 1, 120, 0.01],
    ['EN', { floorLimitA: 3, floorLimitB: 60, floorDamping: 0.02 }, 3, 60, 0.02],
  ])('has the limits of %s', (annex, national, a, b, damping) => {
    const result = check(simple(3.8, { ...C24, design: { annex, national } }));
    const [frequency, stiffness, velocity] = IDS.map((id) => checkOf(result, 'AB', id));
    near(frequency.utilisation, 8 / 13.037, 1e-4);
    near(stiffness.utilisation, 2.6027 / a, 1e-4);
    near(velocity.values.n40, 7.4162, 1e-4);
    near(velocity.utilisation, 0.019902 / b ** (13.037 * damping - 1), 2e-4);
    expect(stiffness.unconfirmed !== undefined).toBe(annex === 'DE');
  });

  it('lets the deck spread the load, if asked to', () => {
    const model = simple(3.8, C24);
    model.members[0].floor = { ...floor, deckShares: true };
    near(w(model), 0.77212 * 2.6027, 1e-4);
  });

  it('is the same when divided by nodes and drawn backwards', () => {
    const whole = twoSpans(3.8, 3);
    const { model, members } = splitMember(whole, 'AB', 0.9);
    const [before, after] = [whole, reverseMembers(model, [members[1]]).model].map(check);
    for (const id of IDS)
      for (const piece of members)
        near(checkOf(after, piece, id).utilisation, checkOf(before, 'AB', id).utilisation, 3e-4);
  });
});

it.each([
  ['7.52 Hz', simple(5.004, C24)],
  ['no mass', simple(4, { loads: [atNode('A', { fy: -5 })] })],
  ['no spacing', simple(4, { frameSpacing: undefined })],
  ['straight joists', simple(4, { nodes: { A: [0], B: [4, 2] } })],
])('is not checked, for the reason "%s"', (reason, model) => {
  const result = check(model);
  for (const id of IDS)
    expect(checkOf(result, 'AB', id)).toMatchObject({ status: 'not-checked', reason: expect.stringContaining(reason) });
});

it('sizes up a floor under 8 Hz, and offers that as a remedy', () => {
  const heavy = { ...C24, material: 'GL30c', section: { b: 90, h: 315 }, loads: [down('AB', 1.3)] };
  const model = simple(6, { ...heavy, design: { national: { limitFinal: 100, limitNetFinal: 100 } } });
  const before = byId(check(model).members, 'AB');
  expect([before.verdict, wantsRemedy(before)]).toEqual(['incomplete', true]);
  const deeper = remedies(model, 'AB').find(({ change }) => change.startsWith('Deepen'));
  expect(deeper.model.sections[0].h).toBe(360);
  for (const mended of [deeper.model, size(model).model]) {
    expect(check(mended).verdict).toBe('pass');
    expect(f1(mended)).toBeGreaterThan(8);
  }
});

it('has no vibration in fire', () => {
  const result = check(simple(4, { material: 'GL30c', design: { fire: { minutes: 15 } } }));
  expect(result.members[0].checks.map(({ id }) => id).filter((id) => id.includes('floor'))).toEqual(IDS);
});

it("follows the beam template's inputs, and keeps what the engineer changed", () => {
  const plain = splitMember(fromTemplate('beam', { frameSpacing: 0.6 }), 'B1', 2).model;
  const { model } = updateTemplate(plain, { floorWidth: 5 });
  expect(model.members.map((member) => member.floor)).toEqual(Array(3).fill({ width: 5, deckStiffness: 2.5 }));
  expect(updateTemplate(model, { floorWidth: null }).model.members).toEqual(plain.members);
});

describe('a joist on springs', () => {
  function sprung(left, right) {
    const model = simple(3.6, {
      ...C24,
      frameSpacing: 0.4,
      analysis: { shearDeformation: true },
      supports: { A: { x: 'fixed', y: left }, B: { y: right } },
    });
    model.members[0].floor = { width: 5, deckStiffness: 8, deckShares: true };
    return model;
  }

  it('has its own bending lessened by the deck, and not their give', () => {
    near(w(sprung(600, 600)), 0.459 * 2.371 + 0.833, 1e-3);
    // Over a lone spring nothing bends, and nothing is shared.
    expect(w(sprung(600, 'fixed'))).toBeGreaterThanOrEqual(1000 / 600);
  });

  it('is told which spring is meant', () => {
    const warning = (model) => check(model).warnings.find(({ code }) => code === 'floor-on-springs');
    expect(warning(sprung('fixed', 600))).toMatchObject({
      nodes: ['B'],
      message: expect.stringContaining('π⁴EI·s/L⁴'),
    });
    expect(warning(sprung('fixed', 'fixed'))).toBeUndefined();
  });
});
