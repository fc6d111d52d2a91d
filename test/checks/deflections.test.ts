import { describe, expect, it } from 'vitest';
import { check, Study } from '../../src-core/study/study';
import { atNode, beam, checkOf, CLAMP, down, frame, HINGES, PIN, ROLLER } from '../build-model';
import { near } from '../near';

/** kNm² of 100 × 300 in C24. */
const EI = 11e6 * 2.25e-4;
const permanent = (loads) => ({ id: 'G', action: 'permanent', loads });
const timber = (loads, ...more) => ({ material: 'C24', loadCases: [permanent(loads), ...more] });
const values = (model, member, id) => checkOf(check(model), member, id).values;
const sag = (q, span) => (1000 * 5 * q * span ** 4) / (384 * EI);

describe('a span', () => {
  const floor = { id: 'Q', action: 'imposed', category: 'A', loads: [down('AB', 3)] };
  const snow = { id: 'S', action: 'snow', psi: [0.7, 0.5, 0.2], loads: [down('AB', 1)] };

  it('creeps as (2.2) to (2.5) say, and its camber counts in the net value alone', () => {
    const model = beam(5, {
      ...timber([down('AB', 2)], floor, snow),
      design: { serviceClass: 2 },
      member: { camber: 6 },
    });
    const final = sag(2 * 1.8 + 3 * (1 + 0.3 * 0.8) + (0.7 + 0.2 * 0.8), 5);
    near(values(model, 'AB', 'deflection-instantaneous').w, sag(5.7, 5));
    near(values(model, 'AB', 'deflection-final').w, final);
    near(values(model, 'AB', 'deflection-net-final').utilisation, (final - 6) / (5000 / 250));
  });

  it('counts as one when drawn as several members, or with a post standing on it', () => {
    const model = frame({
      nodes: { A: [0], B: [1], C: [3.5], D: [6], E: [3.5, 1] },
      supports: { A: PIN, D: ROLLER },
      members: ['AB', 'CB', 'CD', 'CE'],
      ...timber(['AB', 'CB', 'CD'].map((id) => down(id, 2))),
    });
    for (const member of ['AB', 'CB', 'CD'])
      near(values(model, member, 'deflection-instantaneous').utilisation, sag(2, 6) / 20);
  });

  it('ends at a column that carries it', () => {
    const model = frame({
      nodes: { A: [0], B: [4], C: [8], D: [4, -0.5] },
      supports: { A: PIN, C: ROLLER, D: PIN },
      members: { AB: {}, BC: {}, DB: HINGES },
      ...timber([down('AB', 2), down('BC', 2)]),
    });
    const { length, w } = values(model, 'AB', 'deflection-instantaneous');
    expect(length).toBe(4);
    near(w, (1000 * 2 * 4 ** 4) / (184.6 * EI), 0.01);
  });

  it('runs over a ridge, and creeps only in its timber', () => {
    const model = frame({
      nodes: { A: [0, 0], B: [4, 3], C: [8, 0] },
      supports: { A: PIN, C: ROLLER },
      members: { AB: HINGES, BC: HINGES, AC: { ...HINGES, material: 'Elastic' } },
      ...timber([atNode('B', { fy: -60 })]),
    });
    const [rafters, tie] = [(1000 * 2 * 50 * (5 / 6) * 5) / 330e3, (1000 * 40 * (2 / 3) * 8) / 300e3];
    near(values(model, 'AB', 'deflection-instantaneous').w, rafters + tie);
    near(values(model, 'AB', 'deflection-final').w, 1.6 * rafters + tie);
  });
});

it('an overhang is measured from its root, against half the divisor', () => {
  const model = frame({
    nodes: { A: [0], B: [4], C: [5.5] },
    supports: { A: PIN, B: ROLLER },
    members: ['AB', 'BC'],
    ...timber([atNode('C', { fy: -5 })]),
  });
  near(values(model, 'BC', 'deflection-instantaneous').utilisation, (1000 * 5 * 1.5 ** 2 * 5.5) / (3 * EI) / 10);
});

it('a column sways by its drift, against its own limit where it has one', () => {
  const model = frame({
    nodes: { A: [0, 0], B: [0, 3] },
    supports: { A: CLAMP },
    members: { AB: { deflectionLimits: { sway: 300 } } },
    ...timber([], { id: 'W', action: 'wind', loads: [atNode('B', { fx: -2 })] }),
  });
  near(values(model, 'AB', 'sway').utilisation, (1000 * 2 * 27) / (3 * EI) / 10);
});

it('second order amplifies the creep', () => {
  const P = 150;
  const model = beam(6, { ...timber([down('AB', 1), atNode('B', { fx: -P })]), analysis: { order: 2 } });
  const u = 3 * Math.sqrt(P / (EI / 1.6));
  near(
    values(model, 'AB', 'deflection-final').w,
    (1.6 * sag(1, 6) * 12 * (2 / Math.cos(u) - 2 - u * u)) / (5 * u ** 4),
  );
});

describe('the deflections by span', () => {
  it('are those of the hand calculation, each with its limit and its combination', () => {
    const floor = { id: 'Q', action: 'imposed', category: 'A', loads: [down('AB', 3)] };
    const member = { camber: 6, deflectionLimits: { instantaneous: 400, final: 200, netFinal: 250 } };
    const study = new Study(beam(5, { ...timber([down('AB', 2)], floor), design: { serviceClass: 2 }, member }));
    const [span, ...others] = study.deflectionsBySpan();
    expect(others).toEqual([]);
    expect(span).toMatchObject({ from: 'A', to: 'B', members: ['AB'], length: 5 });
    const final = sag(2 * 1.8 + 3 * (1 + 0.3 * 0.8), 5);
    for (const [found, w, divisor] of [
      [span.instantaneous, sag(5, 5), 400],
      [span.final, final, 200],
      [span.netFinal, final - 6, 250],
    ] as const) {
      near(found.w, w);
      near(found.ratio, 5000 / w);
      near(found.limit, 5000 / divisor);
      expect(study.combinations.find(({ id }) => id === found.combination).factors).toEqual({ G: 1, Q: 1 });
    }
    near(span.utilisation, sag(5, 5) / 12.5);
  });

  it('hold the figure of every deflection check of every member, the worst span first', () => {
    const model = frame({
      nodes: { A: [0, 0], B: [0, 4], C: [5, 5], D: [10, 4], E: [10, 0], F: [12, 3.6] },
      supports: { A: PIN, E: PIN },
      members: ['AB', 'BC', 'CD', 'ED', 'DF'],
      ...timber([down('BC', 1), down('CD', 1), down('DF', 1), atNode('B', { fx: 2 })]),
    });
    const spans = new Study(model).deflectionsBySpan();
    const keys = {
      'deflection-instantaneous': 'instantaneous',
      'deflection-final': 'final',
      'deflection-net-final': 'netFinal',
      sway: 'sway',
    };
    const checks = check(model).members.flatMap(({ id, checks }) =>
      checks.filter((one) => one.id in keys).map((one) => ({ ...one, member: id })),
    );
    expect(new Set(checks.map(({ id }) => id)).size).toBe(4);
    for (const { member, id, utilisation } of checks) {
      const own = spans.filter(({ members }) => members.includes(member));
      near(Math.max(...own.map((span) => span[keys[id]]?.utilisation ?? 0)), utilisation);
    }
    near(spans[0].utilisation, Math.max(...checks.map(({ utilisation }) => utilisation)));
  });
});
