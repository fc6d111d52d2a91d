import { describe, expect, it } from 'vitest';
import { check } from '../../src-core';
import {
  beam,
  BRACED,
  checkOf,
  CLAMP,
  down,
  frame,
  PIN,
  pointDown,
  ROLLER,
  SECOND_ORDER,
  atNode,
} from '../build-model';
import { notchExamples } from '../verification/notches';

// GL24h 140 × 600 with k_mod 0.8 and γ_M 1.25: f_v,d 2.24, f_t,90,d 0.32 and f_m,d 15.36 MPa; k_cr 0.67.
const GLULAM = { material: 'GL24h', section: { b: 140, h: 600 } };
const span = (member, rest = {}) =>
  beam(6, { ...GLULAM, member: { ...BRACED, ...member }, loads: [down('AB', 10)], ...rest });
const notchOf = (model, id = 'AB') => checkOf(check(model), id, 'notch');
const holeOf = (model, id = 'AB') => checkOf(check(model), id, 'hole');
const reinforcementOf = (model) => check(model).members[0].reinforcement;
const unchecked = (result, reason) => {
  expect(result.status).toBe('not-checked');
  expect(result.reason).toContain(reason);
};

it.for(notchExamples())('agrees with the published %s: %s', ([, , published, ours]) => {
  expect(ours.toFixed(published.split('.')[1].length)).toBe(published);
});

describe('a notch', () => {
  const NOTCH = { remaining: 450, x: 120 };
  // τ = 1.5 · 30 000 / (0.67 · 140 · 450); k_v = 6.5 / (√600 · (0.43301 + 0.16 · 0.87797)).
  const [SHUT, KV] = [1.0661 / 2.24, 0.46272];
  const notched = (notch = {}, rest = {}) => span({ notches: { start: { ...NOTCH, ...notch } } }, rest);
  const UPLIFT = { loads: [down('AB', -10)] };

  it.for([
    ["on the support's side", {}, {}, SHUT / KV],
    ['on the far side', { edge: 'top' }, {}, SHUT],
    ['under uplift', {}, UPLIFT, SHUT],
    ['on the far side under uplift', { edge: 'top' }, UPLIFT, SHUT / KV],
    ['tapered 1:4', { slope: 4 }, {}, SHUT / (KV * (1 + 8.8 / Math.sqrt(600)))],
    ['reinforced', { reinforced: true }, {}, SHUT],
    ['in second order', {}, { analysis: SECOND_ORDER }, SHUT / KV],
  ] as const)('%s', ([, notch, rest, expected]) => {
    expect(notchOf(notched(notch, rest)).utilisation).toBeCloseTo(expected, 3);
  });

  it('is on the underside of a member drawn from right to left, and the worse end is named', () => {
    const notches = { start: { ...NOTCH, remaining: 550 }, end: NOTCH };
    const members = { BA: { ...BRACED, notches } };
    const model = frame({
      ...GLULAM,
      nodes: { A: [0], B: [6] },
      supports: { A: PIN, B: ROLLER },
      members,
      loads: [down('BA', 10)],
    });
    const { utilisation, x, steps } = notchOf(model, 'BA');
    expect(utilisation).toBeCloseTo(SHUT / KV, 3);
    expect(x).toBe(6);
    expect(steps[0].note).toBe('the notch at A');
  });

  it('carries an axial force on what is left, off its centre', () => {
    // 400 kN: 6.349 / 12.288 in tension, and 30 kNm / 4.725e6 mm³ = 6.349 / 15.36 in bending.
    const model = notched({}, { loads: [atNode('B', { fx: 400 })] });
    expect(notchOf(model).utilisation).toBeCloseTo(0.5167 + 0.4134, 3);
  });

  it('gives the force on its reinforcement, which is V once the corner is far out', () => {
    const [near] = reinforcementOf(notched({ reinforced: true }));
    expect(near).toMatchObject({ kind: 'notch', stated: true, unit: 'kN', combination: 'U' });
    expect(near.force).toBeCloseTo(1.3 * 30 * (3 / 16 - 2 / 64), 6);
    expect(near.anchorage).toBeCloseTo(150, 6);
    expect(reinforcementOf(notched({ reinforced: true, x: 151 }))[0].force).toBeCloseTo(30, 6);
  });

  it('is not checked outside the rule', () => {
    unchecked(notchOf(notched({}, { supports: { A: CLAMP, B: ROLLER } })), 'carries a moment');
    unchecked(notchOf(notched({}, { section: { shape: 'I', b: 140, h: 600, flange: 90, web: 40 } })), 'rectangular');
    unchecked(notchOf(notched({}, { material: 'Elastic' })), 'timber');
    unchecked(notchOf(notched({ remaining: 290 }, { design: { annex: 'DE' } })), 'German annex');
    const members = { AC: { notches: { end: NOTCH } }, CB: {} };
    const nodes = { A: [0], C: [3], B: [6] };
    unchecked(notchOf(frame({ ...GLULAM, nodes, supports: { A: PIN, B: ROLLER }, members }), 'AC'), 'in the span');
  });
});

describe('small holes', () => {
  const joist = (holes) =>
    holeOf(
      beam(3, { material: 'C24', section: { b: 45, h: 220 }, member: { ...BRACED, holes }, loads: [down('AB', 4)] }),
    );
  const row = (centres) => Array.from({ length: 4 }, (_, i) => ({ at: 0.15 + i * centres, height: 50 }));

  it('are not checked closer than three diameters, in a row or staggered', () => {
    unchecked(joist(row(0.06)), '10 mm from another hole, and needs 100 mm');
    unchecked(joist(row(0.06).map((hole, i) => ({ ...hole, offset: i % 2 ? 40 : -40 }))), 'needs 100 mm');
    unchecked(joist([-40, 40].map((offset) => ({ at: 1, height: 20, offset }))), 'shares a cross-section');
  });

  it('have the wood between them checked for shear, where that is the weaker way', () => {
    // V = 5.5 kN at the first edge, and f_v,d = 0.8 · 4 / 1.3. Two thirds of the wood are left at mid-depth.
    const uncut = (1.5 * 5500) / (0.67 * 45 * 220) / 2.4615;
    expect(joist(row(0.15)).values.netShear).toBeCloseTo(uncut * 1.5, 3);
    expect(joist(row(0.3).slice(0, 2)).values.netShear).toBeCloseTo((uncut * 220) / 170, 3);
  });

  it('keep clear of a large hole', () => {
    const beside = (at) =>
      holeOf(
        span({
          holes: [
            { at: 2, height: 80 },
            { at, height: 40 },
          ],
        }),
      );
    unchecked(beside(2.1), '40 mm from another hole, and needs 160 mm');
    expect(beside(2.22).status).toBe('pass');
  });
});

describe('a hole', () => {
  const holed = (holes, rest = {}) => span({ holes }, rest);

  it('is checked at its worse edge, and the worst hole is named', () => {
    // At 0.955 m: V 20.45, M 24.09; F = 1.6046 + 0.008 · 24.09 / 0.2685 = 2.3224; R = 0.5 · 331.77 · 140 · 0.866 · 0.32.
    const { utilisation, x, steps, unconfirmed } = holeOf(
      holed([
        { at: 3, height: 90 },
        { at: 1, height: 90 },
      ]),
    );
    expect(utilisation).toBeCloseTo(2.3224 / 6.436, 3);
    expect(x).toBeCloseTo(0.955, 9);
    expect(steps[0].note).toBe('the hole at 1 m, its edge towards A');
    expect(unconfirmed).toHaveLength(1);
  });

  it('of up to 50 mm is a loss of section, anywhere and in sawn timber too', () => {
    // C24 100 × 200, Ø40 set 50 mm down: centroid 12.5 mm up, I = 53.633e6 mm⁴; 4.5 kNm against 14.769 MPa.
    const model = holed([{ at: 3, height: 40, offset: -50 }], {
      material: 'C24',
      section: { h: 200 },
      loads: [down('AB', 1)],
    });
    expect(holeOf(model).utilisation).toBeCloseTo((4.5 * 112.5) / 53.633 / 14.769, 3);
    expect(holeOf(holed([{ at: 0.1, height: 50 }])).status).toBe('pass');
  });

  it('gives the force on its reinforcement, and checks the peak shear', () => {
    // At 0.85 m: V 21.5, M 21.8875; κ = 1.84 · 1.5 · 0.3^0.2 = 2.1694.
    const model = holed([{ at: 1, height: 180, length: 300, reinforced: true }]);
    const [{ force, anchorage }] = reinforcementOf(model);
    expect(force).toBeCloseTo(21.5 * 0.075 * 2.91 + (0.008 * 21.8875) / 0.21, 4);
    expect(anchorage).toBeCloseTo(210, 6);
    expect(holeOf(model).utilisation).toBeCloseTo((2.1694 * 1.5 * 21500) / (140 * 420 * 2.24), 3);
  });

  it.for([
    [[{ at: 2, height: 91 }], {}, '0.15 h'],
    [[{ at: 2, height: 80, length: 241 }], {}, '0.4 h'],
    [[{ at: 2, height: 80, offset: 51 }], {}, '0.35 h'],
    [[{ at: 2, height: 181, reinforced: true }], {}, '0.3 h'],
    [[{ at: 2, height: 80, length: 201, reinforced: true }], {}, '2.5 times'],
    [[{ at: 0.63, height: 80 }], {}, "590 mm from the beam's end"],
    [
      [
        { at: 2, height: 80 },
        { at: 2.97, height: 80 },
      ],
      {},
      '890 mm from another hole',
    ],
    [[{ at: 2, height: 80 }], { loads: [pointDown('AB', 1, 2.3)] }, 'a point load'],
    [[{ at: 2, height: 80 }], { material: 'C24' }, 'glulam and LVL'],
    [[{ at: 2, height: 80 }], { design: { serviceClass: 3 } }, 'service class 3'],
    [[{ at: 2.8, height: 80 }], { section: { shape: 'double-tapered', b: 140, h: 500, hApex: 700 } }, 'apex zone'],
    [
      [
        { at: 2, height: 20, offset: 50 },
        { at: 2, height: 20 },
      ],
      {},
      'shares a cross-section',
    ],
  ] as const)('is not checked with %j and %j', ([holes, rest, reason]) =>
    unchecked(holeOf(holed(holes, rest)), reason),
  );

  it('has its distances measured along the physical beam', () => {
    const divided = (holes, supports = {}, at = 2.8) => {
      const members = { AC: { ...BRACED, holes: [{ at, height: 80 }] }, BC: { ...BRACED, holes } };
      const nodes = { A: [0], C: [3], B: [6] };
      const loads = [down('AC', 10), down('BC', 10)];
      return holeOf(frame({ ...GLULAM, nodes, supports: { A: PIN, B: ROLLER, ...supports }, members, loads }), 'AC');
    };
    expect(divided([]).utilisation).toBeCloseTo(holeOf(holed([{ at: 2.8, height: 80 }])).utilisation, 9);
    unchecked(divided([{ at: 2.5, height: 80 }]), '620 mm from another hole');
    unchecked(divided([], { C: ROLLER }), '160 mm from a support');
    expect(divided([], { C: ROLLER }, 2.6).status).toBe('pass');
  });
});

it.for([
  [{ notches: { start: { remaining: 600, x: 100 } } }, 'members[AB].notches.start.remaining'],
  [{ notches: { end: { remaining: 300, x: 100, slope: 30 } } }, 'members[AB].notches.end.slope'],
  [{ notches: { start: { remaining: 400, x: 3500 }, end: { remaining: 400, x: 3500 } } }, 'overlap'],
  [{ holes: [{ at: 5.99, height: 80 }] }, 'members[AB].holes[0].at'],
  [{ holes: [{ at: 2, height: 600 }] }, 'members[AB].holes[0].height'],
  [{ holes: [{ at: 2, height: 80, offset: -260 }] }, 'bottom edge'],
  [
    {
      holes: [
        { at: 2, height: 80 },
        { at: 2.07, height: 80 },
      ],
    },
    'overlaps the hole at 2 m',
  ],
  [{ notches: { start: { remaining: 400, x: 300 } }, holes: [{ at: 0.2, height: 40 }] }, 'notch'],
] as const)('refuses %j', ([member, message]) => expect(() => check(span(member))).toThrow(message));

describe('an apex that its moment pulls apart', () => {
  // M = 1080 kNm on 160 × 1600, tan α = 0.1333: σ_t,90 = 0.2 · 0.1333 · 15.82 = 0.4219 MPa.
  const section = { shape: 'double-tapered', b: 160, h: 800, hApex: 1600 };
  const apex = (member, q = 60) =>
    check(beam(12, { material: 'GL24h', section, member: { ...BRACED, ...member }, loads: [down('AB', q)] }));

  it('fails, and says what reinforcement would have to carry', () => {
    const result = apex({});
    expect(checkOf(result, 'AB', 'apex-tension').status).toBe('fail');
    const [demand] = result.members[0].reinforcement;
    expect(demand).toMatchObject({ kind: 'apex', stated: false, unit: 'kN/m' });
    expect(demand.force).toBeCloseTo(67.5, 6);
    expect(demand.anchorage).toBeCloseTo(755, 6);
    expect(apex({}, 10).members[0].reinforcement).toBeUndefined();
  });

  it('has the demand in place of the checks of tension once it is reinforced', () => {
    const result = apex({ reinforced: true, lamella: 40 });
    for (const id of ['apex-tension', 'apex-shear-tension'])
      expect(checkOf(result, 'AB', id).status).toBe('not-applicable');
    expect(checkOf(result, 'AB', 'apex-bending').utilisation).toBeGreaterThan(1);
    expect(result.members[0].reinforcement[0].anchorage).toBeCloseTo(760, 6);
  });
});

it('gives the force along a reinforced curve, but none where the curve is beyond the formulae', () => {
  // A chord of 12 m and a rise of 1 m make r = 18.5 m. With M = 180 kNm, q = 1.5 M / (h r).
  const curve = (member, section = {}) => {
    const loads = [down('AB', 10, { direction: 'y-projected' })];
    return check(
      beam(12, {
        ...GLULAM,
        section: { b: 140, h: 600, ...section },
        member: { ...BRACED, rise: 1, ...member },
        loads,
      }),
    );
  };
  const result = curve({ reinforced: true, lamella: 33 });
  expect(checkOf(result, 'AB', 'curved-tension').status).toBe('not-applicable');
  expect(result.members[0].reinforcement[0].force).toBeCloseTo((1.5 * 180) / (0.6 * 18.5), 2);
  expect(result.members[0].reinforcement[0].anchorage).toBeCloseTo(267, 6);
  const tapered = curve({ reinforced: true }, { shape: 'tapered', hEnd: 500 });
  expect(checkOf(tapered, 'AB', 'curved-tension').status).toBe('not-checked');
  expect(tapered.members[0].reinforcement).toBeUndefined();
  unchecked(checkOf(curve({ holes: [{ at: 3, height: 80 }] }), 'AB', 'hole'), 'straight');
});

it('checks a notch in fire, but not a hole', () => {
  const member = { notches: { start: { remaining: 560, x: 100 } }, holes: [{ at: 2, height: 80 }] };
  const loadCases = [{ id: 'G', action: 'permanent', loads: [down('AB', 2)] }];
  const result = check(span(member, { loadCases, design: { fire: { minutes: 30 } } }));
  for (const id of ['notch', 'hole', 'fire-notch']) expect(checkOf(result, 'AB', id).status).toBe('pass');
  unchecked(checkOf(result, 'AB', 'fire-hole'), 'chars');
});

it('holds a notch to the second-order forces of a first-order model', () => {
  const model = span(
    { notches: { start: { remaining: 450, x: 120 } } },
    { loads: [down('AB', 20), atNode('B', { fx: -300 })] },
  );
  const result = check(model);
  expect(checkOf(result, 'AB', 'second-order-effects').clause).toContain('6.5.2');
  expect(checkOf(result, 'AB', 'second-order-effects').values.V).toBeGreaterThan(60);
});

it('does not pass a hole in steel', () => {
  const section = { shape: 'rolled', name: 'IPE 300' };
  unchecked(holeOf(span({ holes: [{ at: 2, height: 30 }] }, { material: 'S355', section })), 'timber');
});
