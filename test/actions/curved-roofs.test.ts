import { describe, expect, test } from 'vitest';
import { climateCases } from '../../src-core/actions/climate-figures';
import { centreLine } from '../../src-core/model/centre-line';
import { byId, loadComponents } from '../../src-core/model/geometry';

const SNOW = { frameSpacing: 1, snow: { sk: 1 } };
const WIND = { frameSpacing: 1, wind: { qp: 1, length: 60, gableDistance: 30, internal: [0] } };

function drawn(points, members) {
  const nodes = Object.entries(points).map(([id, [x, y]]) => ({ id, x, y }));
  return {
    nodes,
    supports: nodes.filter(({ y }) => y === 0).map(({ id }) => ({ node: id, x: 'fixed', y: 'fixed' })),
    members: Object.entries(members).map(([id, rise]) => ({ id, from: id[0], to: id[1], rise })),
  };
}

/** F_x, F_y and the moment about the origin, summed in short steps. */
function resultant(model, { loads }) {
  const [nodes, members] = [byId(model.nodes), byId(model.members)];
  const sum = [0, 0, 0];
  for (const { member, direction, q, qEnd = q, ...range } of loads) {
    const { from: start, to: end, rise } = members.get(member);
    const line = centreLine(nodes.get(start), nodes.get(end), rise);
    const { from = 0, to = line.length } = range;
    for (let t = 0.0025; t < 1; t += 0.005) {
      const [{ x, y }, tangent] = [line.pointAt(from + t * (to - from)), line.tangentAt(from + t * (to - from))];
      const [along, across] = loadComponents(direction, tangent, true).map(
        (part) => part * (q + t * (qEnd - q)) * 0.005 * (to - from),
      );
      const [fx, fy] = [along * tangent.cos - across * tangent.sin, along * tangent.sin + across * tangent.cos];
      [fx, fy, x * fy - y * fx].forEach((part, i) => (sum[i] += part));
    }
  }
  return sum;
}

const resultants = (model, climate) => climateCases(model, climate).cases.map((one) => [one.id, resultant(model, one)]);
const near = (expected) =>
  expected.map(([id, sums]) => [id, sums.map((sum, i) => expect.closeTo(sum, i < 2 ? 1.3 : 0.3))]);

describe('a vault', () => {
  const vault = drawn({ A: [0, 0], B: [24, 0] }, { AB: 3 });

  test('has even snow, and two triangles of μ_3 = 1.45 and half of it', () => {
    // 0.8 × 24; and 8.7 kN at one quarter point with 4.35 at the other.
    const expected = [
      ['Snow', [0, -19.2, -230.4]],
      ['Snow right', [0, -13.05, -182.7]],
      ['Snow left', [0, -13.05, -130.5]],
    ];
    expect(resultants(vault, SNOW)).toEqual(near(expected));
  });

  test('has no snow where it is steeper than 60°', () => {
    const [[, [, weight]]] = resultants(drawn({ A: [0, 0], B: [10, 0] }, { AB: 5 }), SNOW);
    expect(weight).toBeCloseTo(-0.8 * 10 * Math.sin(Math.PI / 3), 2);
  });

  test('has the zones of Figure 7.11 on the quarters of its arc, with a warning', () => {
    const { cases, cautions } = climateCases(drawn({ A: [0, 0], B: [10, 0] }, { AB: 5 }), WIND);
    expect(cases[0].loads.map(({ q, to }) => [q, to])).toEqual([
      [-0.8, 3.927],
      [1.2, 11.781],
      [0.4, undefined],
    ]);
    expect(cautions.join()).toMatch(/vault are not confirmed/);
  });

  test('on high walls, with a rise of a quarter, is tried with both signs on A', () => {
    const { cases } = climateCases(
      drawn({ A: [0, 0], B: [0, 5], C: [8, 5], D: [8, 0] }, { AB: 0, BC: 2, DC: 0 }),
      WIND,
    );
    expect(cases.slice(0, 2).map(({ loads }) => loads[1].q)).toEqual([0.75, -0.133]);
  });

  test('drawn in two arcs, either way round, has the same loads', () => {
    const rise = 25.5 - Math.sqrt(25.5 ** 2 - 153 / 4);
    const halves = drawn({ A: [0, 0], C: [12, 3], B: [24, 0] }, { AC: rise, BC: -rise });
    for (const climate of [SNOW, WIND]) expect(resultants(halves, climate)).toEqual(near(resultants(vault, climate)));
  });
});

test('a frame with curved haunches carries the loads of the sharp-cornered building round it', () => {
  const [t, rise] = [3 * Math.tan(Math.PI / 6), 3 * (1 - Math.cos(Math.PI / 6))];
  const [x, y, ridge] = [t * Math.cos(Math.PI / 6), 5 + t / 2, 5 + 9 * Math.tan(Math.PI / 6)];
  const curved = drawn(
    { A: [0, 0], B: [0, 5 - t], C: [x, y], D: [9, ridge], E: [18 - x, y], F: [18, 5 - t], G: [18, 0] },
    { AB: 0, BC: rise, CD: 0, DE: 0, FE: -rise, GF: 0 },
  );
  const sharp = drawn({ A: [0, 0], B: [0, 5], C: [9, ridge], D: [18, 5], E: [18, 0] }, { AB: 0, BC: 0, CD: 0, ED: 0 });
  for (const climate of [SNOW, WIND]) expect(resultants(curved, climate)).toEqual(near(resultants(sharp, climate)));
});

test('a curved knee brace or bottom chord takes no load', () => {
  const points = { A: [0, 0], P: [0, 3], B: [0, 5], Q: [2, 5], C: [12, 5], D: [12, 0] };
  const { cases } = climateCases(drawn(points, { AP: 0, PB: 0, BQ: 0, QC: 0, DC: 0, PQ: 0.5, BC: -1 }), {
    ...SNOW,
    ...WIND,
  });
  expect(new Set(cases.flatMap(({ loads }) => loads.map(({ member }) => member)))).toEqual(
    new Set(['AP', 'PB', 'BQ', 'QC', 'DC']),
  );
});

test.for([
  ['a pointed arch', drawn({ A: [0, 0], C: [6, 8], B: [12, 0] }, { AC: 1, CB: 1 }), /AC is curved/],
  ['a tilted vault', drawn({ A: [0, 0], B: [12, 1] }, { AB: 3 }), /two levels/],
  ['a horseshoe', drawn({ A: [0, 0], B: [10, 0] }, { AB: 6 }), /more than a semicircle/],
  [
    'a bowed rafter',
    drawn({ A: [0, 0], B: [6, 3], C: [12, 0] }, { AB: 0.3, BC: 0, AC: 0 }),
    /not one line|curved|do not meet/,
  ],
])('%s is refused', ([, model, reason]) => {
  expect(() => climateCases(model, SNOW)).toThrow(reason);
});
