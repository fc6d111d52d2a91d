import { describe, expect, it } from 'vitest';
import { analyse, Study } from '../../src-core/study/study';
import {
  atNode,
  beam,
  byId,
  CLAMP,
  down,
  E,
  EA,
  EI,
  frame,
  GA,
  HINGES,
  PIN,
  pointDown,
  ROLLER,
  SECOND_ORDER,
} from '../build-model';
import { near, within } from '../near';

const solved = (model, options) => analyse(model, options).combinations[0];
const first = (model) => solved(model).members[0];

describe('first order', () => {
  it('finds the extremes under a triangular load where beam theory has them', () => {
    const { M, w } = first(beam(6, { loads: [down('AB', 0, { qEnd: -12 })] }));
    near(M.max, (12 * 36) / (9 * Math.sqrt(3)));
    near(M.xMax, 6 / Math.sqrt(3));
    near(w.xMin, 6 * Math.sqrt(1 - Math.sqrt(8 / 15)));
  });

  it('takes both sides of a jump', () => {
    const { M } = first(beam(5, { loads: [{ type: 'moment', member: 'AB', m: 10, at: 2 }] }));
    expect([M.max, M.xMax, M.min, M.xMin].map((value) => Number(value.toFixed(9)))).toEqual([4, 2, -6, 2]);
  });

  it('uses shear deformation in the fixed-end forces of a propped cantilever', () => {
    const model = beam(2, {
      supports: { A: CLAMP, B: ROLLER },
      loads: [down('AB', 10)],
      analysis: { shearDeformation: true },
    });
    near(byId(solved(model).reactions, 'B').fy, (160 / (8 * EI) + 40 / (2 * GA)) / (8 / (3 * EI) + 2 / GA));
  });

  it('shares the fixed-end moment with end springs', () => {
    const ends = { start: 1500, end: 1500 };
    const { M } = first(beam(6, { supports: { A: CLAMP, B: CLAMP }, member: { ends }, loads: [down('AB', 10)] }));
    near(M.min, -30 / (1 + (2 * EI) / (1500 * 6)));
  });

  it("puts a force at a member's end on the node, and a moment on the member's side of a hinge", () => {
    const loads = [pointDown('AB', 7, 4), { type: 'moment', member: 'AB', m: 8, at: 4 }];
    const { members, reactions, nodes } = solved(beam(4, { member: HINGES, loads }));
    near(members[0].M.max, 8);
    near(members[0].V.min, 2);
    near(reactions[1].fy, 5);
    expect(nodes.map(({ rotation }) => rotation)).toEqual([null, null]);
  });

  it('weighs a tapered member by its mean density', () => {
    const model = beam(8, {
      section: { shape: 'tapered', b: 100, h: 200, hEnd: 600 },
      material: 'GL24h',
      loadCases: [{ id: 'G', action: 'permanent', selfWeight: true, loads: [] }],
    });
    const perDepth = (420 * 9.81 * 0.1 * 8) / 1000;
    near(analyse(model).loadCases[0].reactions[1].fy, perDepth * (0.2 / 2 + 0.4 / 3));
  });

  it('deflects and stretches a tapered cantilever as the integrals say', () => {
    const section = { shape: 'tapered', b: 100, h: 900, hEnd: 300 };
    const tip = solved(beam(4, { section, supports: { A: CLAMP }, loads: [atNode('B', { fx: 50, fy: -10 })] }))
      .nodes[1];
    near(tip.uy, (-1000 * 10 * 64 * (Math.log(3) + 2 / 3 - 1 / 18 - 1.5)) / (8 * EI));
    near(tip.ux, (1000 * 50 * 4 * Math.log(3)) / (2 * EA));
  });

  it('gives the stations that were asked for', () => {
    const { stations } = solved(beam(4, { loads: [down('AB', 2), down('AB', -3, { direction: 'axial' })] }), {
      stations: 5,
    }).members[0];
    expect(stations.map(({ x, M }) => [x, Number(M.toFixed(9))])).toEqual([
      [0, 0],
      [1, 3],
      [2, 4],
      [3, 3],
      [4, 0],
    ]);
    near(stations[2].u, (1000 * 3 * (4 * 2 - 2)) / EA);
  });

  it('returns plain data, the same as its JSON', () => {
    const result = analyse(beam(4, { loads: [down('AB', 2)] }), { stations: 3 });
    expect(result).toStrictEqual(JSON.parse(JSON.stringify(result)));
  });

  it('factorises once for any number of load cases', () => {
    const loadCases = [1, 2, 3, 4].map((at) => ({ id: `Q${at}`, action: 'imposed', loads: [pointDown('AB', 1, at)] }));
    const study = new Study(beam(5, { loadCases }));
    expect(study.analyse().combinations.length).toBeGreaterThan(30);
    expect(study.solutions.stiffnesses.mean.factorisations).toBe(1);
  });
});

describe('second order', () => {
  it.each([0.1, 0.6, 0.98])('amplifies a beam-column at %d of the Euler load by the secant formula', (share) => {
    const P = (share * Math.PI ** 2 * EI) / 25;
    const k = Math.sqrt(P / EI);
    const { M, V } = first(beam(5, { analysis: SECOND_ORDER, loads: [down('AB', 4), atNode('B', { fx: -P })] }));
    near(M.max, (4 / k ** 2) * (1 / Math.cos(2.5 * k) - 1));
    near(V.max, (4 / k) * Math.tan(2.5 * k));
  });

  it('includes shear in the amplification', () => {
    const P = 500;
    const k = Math.sqrt(P / (EI * (1 - P / GA)));
    const analysis = { ...SECOND_ORDER, shearDeformation: true };
    near(
      first(beam(5, { analysis, loads: [down('AB', 4), atNode('B', { fx: -P })] })).M.max,
      ((4 * EI) / P) * (1 / Math.cos(2.5 * k) - 1),
    );
  });

  it.each([50, 20, 6, 1])('sags and clamps a %i mm rod in high tension', (d) => {
    const k = Math.sqrt(30 / ((E * 1e3 * Math.PI * (d / 1000) ** 4) / 64));
    const supports = { A: CLAMP, B: { y: 'fixed', rotation: 'fixed' } };
    const { M, w } = first(
      beam(18, {
        section: { shape: 'circle', d },
        supports,
        analysis: SECOND_ORDER,
        loads: [down('AB', 0.1), atNode('B', { fx: 30 })],
      }),
    );
    near(w.min, -1000 * ((0.1 * 18 ** 2) / (8 * 30) - ((0.1 * 9) / (30 * k)) * Math.tanh(4.5 * k)), 2e-4);
    if (d > 1) near(M.min, -(0.1 / k ** 2) * ((9 * k) / Math.tanh(9 * k) - 1));
  });

  it('lets a pin-ended column lean on a cantilever', () => {
    const model = frame({
      nodes: { A: [0, 0], B: [0, 3], C: [5, 3], D: [5, 0] },
      supports: { A: CLAMP, D: PIN },
      members: { AB: {}, BC: { ...HINGES, section: 'Link' }, DC: HINGES },
      sections: [{ id: 'Link', shape: 'general', A: 1e10, I: 1e12 }],
      analysis: SECOND_ORDER,
      loads: [atNode('B', { fx: 2 }), atNode('C', { fy: -300 })],
    });
    near(solved(model).nodes[1].ux, (1000 * 2) / ((3 * EI) / 27 - 300 / 3), 1e-5);
  });
});

describe('buckling modes', () => {
  const column = (supports, loads, extra = {}) =>
    frame({ nodes: { A: [0, 0], B: [0, 4] }, supports, members: ['AB'], loads, ...extra });
  const factors = (model, modes) => solved(model, { buckling: true, modes }).modes.map(({ factor }) => factor);
  const euler = (Math.PI ** 2 * EI) / 16;
  const top = [atNode('B', { fy: -euler })];

  it('are the squares of the whole numbers for a pinned column', () => {
    factors(column({ A: PIN, B: { x: 'fixed' } }, top), 8).forEach((factor, i) => near(factor, (i + 1) ** 2, 1e-3));
  });

  it('include those between fixed ends, and factors below 1', () => {
    const found = factors(
      column({ A: CLAMP, B: { x: 'fixed', rotation: 'fixed' } }, [atNode('B', { fy: -10 * euler })]),
      2,
    );
    near(found[0], 0.4, 1e-3);
    near(found[1], (2 * 4.493409) ** 2 / Math.PI ** 2 / 10, 1e-3);
  });

  it("give Greenhill's load for a column under its own weight", () => {
    near(factors(column({ A: CLAMP }, [down('AB', EI / 64)]), 1)[0], 7.83735, 1e-3);
  });

  it("give Timoshenko's load for a column that is loaded half-way up", () => {
    near(factors(column({ A: PIN, B: { x: 'fixed' } }, [pointDown('AB', EI / 16, 2)]), 1)[0], 18.666, 1e-3);
  });

  it('skip no copy of a repeated mode in a large frame', () => {
    const posts = Array.from({ length: 15 }, (_, i) => i);
    const model = frame({
      nodes: Object.fromEntries(
        posts.flatMap((i) => [
          [`A${i}`, [i, 0]],
          [`B${i}`, [i, 4]],
        ]),
      ),
      supports: Object.fromEntries(posts.map((i) => [`A${i}`, CLAMP])),
      members: posts.map((i) => `A${i}-B${i}`),
      loads: posts.map((i) => atNode(`B${i}`, { fy: i < 4 ? -euler : -euler / 2 })),
    });
    expect(factors(model, 6).map((factor) => Number(factor.toFixed(4)))).toEqual([0.25, 0.25, 0.25, 0.25, 0.5, 0.5]);
  });

  it('draw the sine of a pinned column', () => {
    const [{ shape, members }] = solved(column({ A: PIN, B: { x: 'fixed' } }, top), { buckling: true }).modes;
    expect(members).toEqual(['AB']);
    const sines = shape[0].points.map(({ x }) => Math.sin((Math.PI * x) / 4));
    shape[0].points.forEach(({ w }, i) => within(Math.abs(w), sines[i] / Math.max(...sines), 1e-4));
  });

  it('are none without compression', () => {
    expect(solved(beam(4, { loads: [down('AB', 1)] }), { buckling: true })).toMatchObject({
      criticalLoadFactor: null,
      modes: [],
    });
  });
});
