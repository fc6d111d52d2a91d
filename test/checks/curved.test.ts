import { describe, expect, it } from 'vitest';
import { check } from '../../src-core/study/study';
import { atNode, BRACED, byId, checkOf, frame, PIN, ROLLER, SECOND_ORDER, warningCodes } from '../build-model';
import { arch, archNodes, GL30C, HAUNCH, haunchedPortal, onPlan, PORTAL_ROOF } from '../curved-frames';
import { near } from '../near';
import { curvedBeam } from '../verification/curved';

// By hand from EN 1995-1-1, 6.4.3, in kN and m.

const CURVED = ['curved-bending', 'curved-tension', 'curved-shear-tension', 'curved-compression'];
const kl = (u) => 1 + 0.35 * u + 0.6 * u * u;
const crossStrength = (volume) => 1.4 * (0.01 / volume) ** 0.2 * GL30C.ft90d;
const statuses = (result, id = 'AB') => CURVED.map((one) => checkOf(result, id, one).status);

it('agrees with the curved beam of Porteous and Kermani', () => {
  for (const [label, wanted, found] of curvedBeam()) near(found, wanted, 5e-4, label);
});

describe('an arc under a uniform moment', () => {
  const [radius, angle, b, h] = [5, 1, 0.165, 0.63];
  const stress = 40 / ((b * h * h) / 6);
  const bent = (m, member = {}, rest = {}) =>
    check(
      arch(radius, angle, {
        member: { lamella: 25, ...BRACED, ...member },
        loads: [atNode('A', { m: -m }), atNode('B', { m })],
        ...rest,
      }),
    );
  const bending = (t) => (kl(h / radius) * stress) / ((0.76 + (0.001 * (radius - h / 2)) / t) * GL30C.fmd);
  const across = (0.25 * h * stress) / radius;
  const tension = across / crossStrength((2 / 3) * b * h * radius * angle);

  it('is pulled apart by one that opens it', () => {
    const result = bent(40);
    near(checkOf(result, 'AB', 'curved-bending').utilisation, bending(0.025));
    near(checkOf(result, 'AB', 'curved-tension').utilisation, tension);
    near(checkOf(result, 'AB', 'curved-shear-tension').utilisation, tension);
    expect(checkOf(result, 'AB', 'curved-compression').status).toBe('not-applicable');
  });

  it('is pressed together by one that closes it', () => {
    const result = bent(-40);
    near(checkOf(result, 'AB', 'curved-bending').utilisation, bending(0.025));
    near(checkOf(result, 'AB', 'curved-compression').utilisation, across / GL30C.fc90d);
    expect(statuses(result)).toEqual(['pass', 'not-applicable', 'not-applicable', 'pass']);
  });

  it('is opened by a hogging moment where it bulges downwards', () => {
    const hanging = { rise: -radius * (1 - Math.cos(angle / 2)) };
    near(checkOf(bent(-40, hanging), 'AB', 'curved-tension').utilisation, tension);
    expect(checkOf(bent(40, hanging), 'AB', 'curved-tension').status).toBe('not-applicable');
  });

  it('loses nothing to lamellae of 1/240 of the inner radius', () => {
    expect(checkOf(bent(40, { lamella: 19 }), 'AB', 'curved-bending').values.kr).toBe(1);
  });

  it('takes the thickest lamellae where none are given, and says so', () => {
    const result = bent(40, { lamella: undefined });
    near(checkOf(result, 'AB', 'curved-bending').utilisation, bending(0.045));
    expect(result.assumptions.join()).toMatch(/No lamella thickness is given for AB, so it is taken as 45 mm/);
    expect(warningCodes(result)).toContain('tight-curve');
    expect(warningCodes(bent(40))).not.toContain('tight-curve');
  });

  it.each([
    ['sawn timber', { material: 'C24' }, /glulam and LVL/],
    ['an I-section', { section: { shape: 'I', b: 165, h: 630, flange: 90, web: 60 } }, /solid rectangular/],
    ['a taper', { section: { shape: 'double-tapered', b: 165, h: 500, hApex: 630 } }, /pitched cambered/],
    ['a radius under twice the depth', { section: { b: 165, h: 2600 } }, /twice the depth/],
  ])('is not checked with %s', (_, change, reason) => {
    const result = bent(5, {}, change);
    for (const id of CURVED.slice(0, 3)) expect(checkOf(result, 'AB', id).reason).toMatch(reason);
    expect(result.verdict).toBe('incomplete');
  });

  it('says that an elastic material has the stress of a straight bar', () => {
    expect(bent(5, {}, { material: 'Elastic' }).assumptions.join()).toMatch(/AB is that of a straight bar/);
  });

  it('fails with a taper where the constant depth would', () => {
    const section = { shape: 'tapered', b: 165, h: 630, hEnd: 600 };
    expect(checkOf(bent(200, {}, { section }), 'AB', 'curved-tension').status).toBe('fail');
  });
});

describe('a curved beam under a load on plan', () => {
  const [radius, angle, b, h, q] = [12, 0.9, 0.165, 0.63, 6];
  const span = 2 * radius * Math.sin(angle / 2);
  const tensionAt = (x) =>
    (1.5 * q * x * (span - x)) / 2 / (b * h * radius) / crossStrength((2 / 3) * b * h * radius * angle);

  it('adds the shear of the same section', () => {
    const sums = Array.from({ length: 2001 }, (_, i) => {
      const turn = (angle * i) / 4000;
      const shear = q * radius * Math.sin(turn) * Math.cos(turn);
      return tensionAt(span / 2 - radius * Math.sin(turn)) + (1.5 * shear) / (0.67 * b * h * GL30C.fvd);
    });
    const result = check(arch(radius, angle, { member: BRACED, loads: onPlan(['AB'], q) }));
    near(checkOf(result, 'AB', 'curved-shear-tension').utilisation, Math.max(...sums), 1e-4);
  });

  it('has the same volume when drawn as three arcs, with a hanger at a node', () => {
    const ids = ['N0-N1', 'N1-N2', 'N2-N3'];
    const piece = { rise: radius * (1 - Math.cos(angle / 6)), ...BRACED };
    const nodes = archNodes(radius, angle, 3);
    const model = frame({
      nodes: { ...nodes, H: [nodes.N1[0], 0] },
      supports: { N0: PIN, N3: ROLLER },
      members: { ...Object.fromEntries(ids.map((id) => [id, piece])), 'N1-H': BRACED },
      material: 'GL30c',
      section: { b: 165, h: 630 },
      loads: onPlan(ids, q),
    });
    near(checkOf(check(model), 'N1-N2', 'curved-tension').utilisation, tensionAt(span / 2));
  });
});

describe('the haunch of a three-hinged frame', () => {
  const { radius, angle, leg, span } = HAUNCH;
  const [b, h, q] = [0.165, 0.72, 8];
  const [A, W] = [b * h, (b * h * h) / 6];
  const factor = kl(h / radius) / (0.76 + (0.001 * (radius - h / 2)) / 0.02);
  const portal = (rest = {}) =>
    haunchedPortal({ all: BRACED, haunch: { lamella: 20 }, loads: onPlan(PORTAL_ROOF, q), ...rest });
  const thrust = (q * span ** 2) / 8 / byId(portal().nodes, 'D').y;
  const highestOf = (value) =>
    Math.max(
      ...Array.from({ length: 2001 }, (_, i) => {
        const turn = (angle * i) / 2000;
        const [x, y] = [radius * (1 - Math.cos(turn)), leg + radius * Math.sin(turn)];
        const N = q * (span / 2 - x) * Math.cos(turn) + thrust * Math.sin(turn);
        return value(N / A, (thrust * y - (q * x * (span - x)) / 2) / W);
      }),
    );
  const my = (bending) => (factor * bending) / GL30C.fmd;

  it('has k_l and k_r in every bending term', () => {
    const result = check(portal());
    const of = (id) => checkOf(result, 'BC', id);
    const { kcY } = of('buckling-in-plane').values;
    const wanted = {
      'curved-bending': (_, bending) => my(bending),
      bending: (_, bending) => my(bending),
      'compression-bending': (axial, bending) => (axial / GL30C.fc0d) ** 2 + my(bending),
      'buckling-in-plane': (axial, bending) => axial / (kcY * GL30C.fc0d) + my(bending),
    };
    for (const [id, value] of Object.entries(wanted)) near(of(id).utilisation, highestOf(value), 1e-4, id);
    expect(kcY).toBeLessThan(1);
    expect(of('compression-bending').unconfirmed.join()).toMatch(/axial force in a curve/);
    expect(of('curved-bending').unconfirmed).toBeUndefined();
  });

  it('is closed by snow and opened by uplift, over its own volume', () => {
    const result = check(
      portal({
        combinations: [
          { id: 'down', limitState: 'ultimate', factors: { L: 1 } },
          { id: 'up', limitState: 'ultimate', factors: { L: -0.25 } },
        ],
      }),
    );
    const across = highestOf((_, bending) => (0.25 * h * bending) / radius);
    const [opened, closed] = ['curved-tension', 'curved-compression'].map((id) => checkOf(result, 'BC', id));
    near(opened.utilisation, across / 4 / crossStrength(A * radius * angle), 1e-4);
    near(closed.utilisation, across / GL30C.fc90d, 1e-4);
    expect([opened.combination, closed.combination]).toEqual(['up', 'down']);
    expect(checkOf(result, 'AB', 'curved-bending')).toBeUndefined();
  });

  it('takes the larger moments of second order', () => {
    const [first, second] = [{}, SECOND_ORDER].map((analysis) => check(portal({ analysis })));
    const { utilisation, values } = checkOf(second, 'BC', 'curved-bending');
    expect(values.M).toBeGreaterThan(1.005 * checkOf(first, 'BC', 'curved-bending').values.M);
    near(utilisation, my(values.M / W));
    const effects = checkOf(first, 'BC', 'second-order-effects').values;
    near(effects.my, my(effects.M / W));
  });

  it('adds its pull across the grain to that of a taper that ends on it', () => {
    const model = portal({
      sections: [{ id: 'Leg', shape: 'tapered', b: 165, h: 520, hEnd: 720 }],
      loads: onPlan(PORTAL_ROOF, -2),
    });
    model.members[0].section = 'Leg';
    near(checkOf(check(model), 'BC', 'apex-tension').values.kp, (0.2 * 0.1) / 2 + (0.25 * h) / radius);
  });
});

it('holds an arch to tension across the grain with its second-order forces', () => {
  const loads = [...onPlan(['AB'], 6), { type: 'point', member: 'AB', direction: 'y', force: -25, at: 4 }];
  const result = check(
    arch(8, 2, {
      section: { b: 165, h: 360 },
      member: BRACED,
      supports: { A: PIN, B: PIN },
      loads,
      material: 'Weak',
      materials: [{ id: 'Weak', kind: 'timber', base: 'GL30c', ft90k: 0.2 }],
    }),
  );
  const effects = checkOf(result, 'AB', 'second-order-effects');
  expect(effects.clause).toMatch(/6\.4\.3/);
  expect(effects.values.sigmaT90).toBeGreaterThan(1.05 * checkOf(result, 'AB', 'curved-shear-tension').values.sigmaT90);
});

it('buckles an arch in its plane over the length that its mode gives', () => {
  // Two hinges and a load that keeps its direction. Flat, this tends to half the arc (Timoshenko and Gere, 7.6).
  const [radius, angle] = [100, 0.3];
  const loads = [{ type: 'line', member: 'AB', direction: 'normal', q: -1 }];
  const section = { b: 165, h: 180 };
  const result = check(arch(radius, angle, { section, member: BRACED, supports: { A: PIN, B: PIN }, loads }));
  near(checkOf(result, 'AB', 'buckling-in-plane').values.length, (radius * angle) / 2, 0.01);
});
