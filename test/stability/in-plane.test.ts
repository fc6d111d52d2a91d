import { describe, expect, it } from 'vitest';
import { analyse, check } from '../../src-core/study/study';
import { atNode, beam, BRACED, checkOf, CLAMP, down, frame, HINGES, PIN, ROLLER, warningCodes } from '../build-model';
import { near } from '../near';

const inPlane = (model, member) =>
  checkOf(
    check({ ...model, members: model.members.map((one) => ({ ...one, ...BRACED })) }),
    member,
    'buckling-in-plane',
  );
const lengthOf = (model, member) => inPlane(model, member).values.length;
const timber = { material: 'GL24h', section: { b: 200, h: 200 } };
const column = (supports, loads, rest = {}) =>
  frame({ nodes: { A: [0, 0], B: [0, 4] }, supports, members: ['AB'], loads, ...timber, ...rest });
const top = [atNode('B', { fy: -50 })];
const PORTAL = { A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0] };
const knees = ['B', 'C'].map((node) => atNode(node, { fy: -50 }));

describe('effective lengths from the modes', () => {
  it.each([
    [1, { A: PIN, B: { x: 'fixed' } }],
    [2, { A: CLAMP }],
    [0.69916, { A: CLAMP, B: { x: 'fixed' } }],
    [0.5, { A: CLAMP, B: { x: 'fixed', rotation: 'fixed' } }],
  ])("are Euler's: %d", (ratio, supports) => near(lengthOf(column(supports, top), 'AB'), 4 * ratio, 1e-3));

  it('solve u tan u = 6 for a square pinned portal', () => {
    const model = frame({
      nodes: PORTAL,
      supports: { A: PIN, D: PIN },
      members: ['AB', 'BC', 'DC'],
      loads: knees,
      ...timber,
    });
    near(lengthOf(model, 'AB'), (4 * Math.PI) / 1.34955, 3e-3);
    expect(warningCodes(check(model))).toContain('second-order-advised');
  });

  it('give a cantilever the load of the column that leans on it (tan u = 2u), and that column its own length', () => {
    const model = frame({
      nodes: PORTAL,
      supports: { A: CLAMP, D: PIN },
      members: { AB: {}, BC: HINGES, DC: HINGES },
      loads: knees,
      ...timber,
    });
    near(lengthOf(model, 'AB'), (4 * Math.PI) / 1.16556, 1e-3);
    near(lengthOf(model, 'DC'), 4, 1e-3);
    expect(['AB', 'DC'].map((id) => inPlane(model, id).values.mode)).toEqual([1, 2]);
  });

  it('give a strut that tips over on a soft spring the length of that mode', () => {
    near(
      lengthOf(column({ A: PIN, B: { x: 40 } }, top), 'AB'),
      Math.PI * Math.sqrt((11.5e6 * 0.2 ** 4) / 12 / 160),
      1e-6,
    );
  });

  it('are each their own for many separate posts, equal ones included', () => {
    const heights = Array.from({ length: 24 }, (_, i) => 2 + (i % 6));
    const model = frame({
      nodes: Object.fromEntries(
        heights.flatMap((height, i) => [
          [`A${i}`, [i, 0]],
          [`B${i}`, [i, height]],
        ]),
      ),
      supports: Object.fromEntries(
        heights.flatMap((_, i) => [
          [`A${i}`, PIN],
          [`B${i}`, { x: 'fixed' }],
        ]),
      ),
      members: heights.map((_, i) => `A${i}-B${i}`),
      loads: heights.map((_, i) => atNode(`B${i}`, { fy: -20 })),
      ...timber,
    });
    const result = check(model);
    heights.forEach((height, i) =>
      near(checkOf(result, `A${i}-B${i}`, 'buckling-in-plane').values.length, height, 0.011),
    );
  });

  it('are the whole length for a column drawn in pieces', () => {
    const model = column({ A: PIN, B: { x: 'fixed' } }, top, {
      nodes: { A: [0, 0], M: [0, 0.3], N: [0, 2.5], B: [0, 4] },
      members: ['AM', 'NM', 'NB'],
    });
    for (const id of ['AM', 'NM', 'NB']) {
      near(lengthOf(model, id), 4, 1e-3);
      near(checkOf(check(model), id, 'buckling-out-of-plane').values.length, 4);
    }
  });

  it('do not count shear twice with k_c^G', () => {
    near(
      lengthOf(
        column({ A: PIN, B: { x: 'fixed' } }, top, {
          analysis: { shearDeformation: true },
          design: { shearInBuckling: true },
        }),
        'AB',
      ),
      4,
      1e-3,
    );
  });
});

describe('second-order design', () => {
  const analysis = { order: 2 };
  const EI = (11.5e6 * 0.2 ** 4) / 12 / 1.25;
  const ratio = (N, M) => N / 0.04 / 15360 + M / (0.2 ** 3 / 6) / (15360 * 1.1);

  it.each([3, -3])('bows a beam-column towards a load of %d kN/m', (q) => {
    const k = Math.sqrt(300 / EI);
    const M = (3 / k ** 2) * (1 / Math.cos(2 * k) - 1) + (300 * 0.01) / (1 - (300 * 16) / (Math.PI ** 2 * EI));
    near(
      inPlane(beam(4, { ...timber, analysis, loads: [down('AB', q), atNode('B', { fx: -300 })] }), 'AB').utilisation,
      ratio(300, M),
      1e-5,
    );
  });

  it('bows the spans of a continuous strut in turn, as it buckles', () => {
    const model = frame({
      nodes: { A: [0], B: [4], C: [8] },
      supports: { A: PIN, B: ROLLER, C: ROLLER },
      members: ['AB', 'CB'],
      loads: [atNode('C', { fx: -400 })],
      ...timber,
      analysis,
    });
    near(inPlane(model, 'CB').utilisation, ratio(400, 4 / (1 - (400 * 16) / (Math.PI ** 2 * EI))), 1e-5);
  });

  it('leans a tall frame by (5.1), to both sides', () => {
    const model = frame({
      nodes: { A: [0, 0], B: [0, 20] },
      supports: { A: PIN, B: { x: 'fixed' } },
      members: ['AB'],
      loads: [atNode('B', { fy: -10 })],
      ...timber,
      analysis,
    });
    const { envelopes, combinations } = analyse(model);
    near(envelopes[0].reactions[1].fx.max, 10 * 0.0025);
    near(envelopes[0].reactions[1].fx.min, -10 * 0.0025);
    near(Math.abs(combinations[0].imperfections.bows[0].bow), 50);
  });

  it('keeps the buckling factor when imperfections are off', () => {
    const { values } = inPlane(
      column({ A: PIN, B: { x: 'fixed' } }, top, { analysis: { order: 2, imperfections: 'none' } }),
      'AB',
    );
    near(values.kc, 0.6815, 1e-3);
  });
});

it('a comparison past its critical load says so, and never passes', () => {
  const model = column({ A: PIN, B: { x: 'fixed' } }, [atNode('B', { fy: -800 })]);
  expect(checkOf(check(model), 'AB', 'amplified-in-plane')).toMatchObject({
    status: 'not-checked',
    reason: expect.stringMatching(/critical load/),
  });
});

describe('many pin-ended posts that lean on one cantilever', () => {
  const posts = [1, 2, 3, 4, 5, 6];
  const row = (depthOfLast) =>
    frame({
      nodes: Object.fromEntries(
        [0, ...posts].flatMap((i) => [
          [`F${i}`, [i, 0]],
          [`H${i}`, [i, 4]],
        ]),
      ),
      supports: { F0: CLAMP, ...Object.fromEntries(posts.map((i) => [`F${i}`, PIN])) },
      members: {
        'F0-H0': {},
        ...Object.fromEntries(
          posts.flatMap((i) => [
            [`F${i}-H${i}`, { ...HINGES, ...(i === 6 && { section: 'Last' }) }],
            [`H${i - 1}-H${i}`, HINGES],
          ]),
        ),
      },
      sections: [{ id: 'Last', shape: 'rectangle', b: 200, h: depthOfLast }],
      loads: [0, ...posts].map((i) => atNode(`H${i}`, { fy: -5 })),
      ...timber,
    });

  it('keep their own length, and give the cantilever their load: tan u = 7u/6', () => {
    near(lengthOf(row(200), 'F0-H0'), (4 * Math.PI) / 0.64539, 2e-3);
    near(lengthOf(row(200), 'F3-H3'), 4, 1e-3);
  });

  it("give the frame's critical factor where one of them is the weakest", () => {
    const euler = (Math.PI ** 2 * 11.5e6 * ((0.2 * 0.045 ** 3) / 12)) / 4 ** 2;
    near(check(row(45)).criticalLoadFactor.factor, euler / 5, 1e-3);
  });
});

// The brace takes 190 kN · π/400 / 0.8, and carries k_c A f_c,0,d = 0.02279 · 4275 · 12.92 N.
it.each([4, 5])('a stiff row of %i pinned posts still leans on its brace as in its lowest mode', (count) => {
  const posts = Array.from({ length: count }, (_, i) => i);
  const model = frame({
    nodes: Object.fromEntries(
      posts.flatMap((i) => [
        [`F${i}`, [4 * i, 0]],
        [`H${i}`, [4 * i, 3]],
      ]),
    ),
    supports: Object.fromEntries(posts.map((i) => [`F${i}`, PIN])),
    members: {
      'F0-H1': { ...HINGES, section: 'Brace', material: 'C24' },
      ...Object.fromEntries(posts.map((i) => [`F${i}-H${i}`, HINGES])),
      ...Object.fromEntries(posts.slice(1).map((i) => [`H${i - 1}-H${i}`, HINGES])),
    },
    sections: [{ id: 'Brace', shape: 'rectangle', b: 45, h: 95 }],
    loads: posts.map((i) => atNode(`H${i}`, { fy: -190 / count })),
    analysis: { order: 2 },
    material: 'GL30c',
    section: { b: 240, h: 240 },
  });
  for (const node of model.nodes) node.lateral = 'fork';
  near(checkOf(check(model), 'F0-H1', 'buckling-out-of-plane').utilisation, 1.865 / 1.259, 0.03);
});
