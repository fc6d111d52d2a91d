import { describe, expect, it } from 'vitest';
import { check } from '../../src-core';
import { size } from '../../src-core/sizing';
import {
  atNode,
  beam,
  BRACED,
  byId,
  checkOf,
  CLAMP,
  down,
  frame,
  HINGES,
  PIN,
  pointDown,
  ROLLER,
  warningCodes,
} from '../build-model';
import { within } from '../near';

// The figures are worked by hand, or by a separate finite element program for lateral-torsional buckling.

const rolled = (name) => ({ shape: 'rolled', name });
const IPE = rolled('IPE 300');
const close = (ours, wanted, share = 0.01) => within(ours, wanted, share * wanted);
const steel = (span, loads, member = {}, rest = {}) =>
  beam(span, { section: IPE, material: 'S355', loads, member, ...rest });
const steelFrame = (parts) => frame({ section: IPE, material: 'S355', ...parts });
const sideways = (model, member = 'AB') => checkOf(check(model), member, 'steel-buckling-out-of-plane');
const holding = (holds, model) => ({
  ...model,
  nodes: model.nodes.map((node) => ({ ...node, ...(holds[node.id] && { lateral: holds[node.id] }) })),
});
const post = (section, forces, order = 1) =>
  steelFrame({
    nodes: { A: [0, 0], B: [0, 4] },
    supports: { A: CLAMP },
    members: ['AB'],
    section,
    loads: [atNode('B', forces)],
    analysis: { order },
  });

describe('the sway moment in first order', () => {
  const bay = (parts) =>
    holding(
      { B: 'fork', C: 'fork' },
      steelFrame({ nodes: { A: [0, 0], B: [0, 5], C: [8, 5], D: [8, 0] }, section: rolled('IPE 240'), ...parts }),
    );

  it('counts in (6.62) of a column that steadies another', () => {
    // H = 7.5 + 280/200 = 8.9 kN sways it by 65.8 mm, so M = 44.5 + 280 · 0.0658 = 62.9 kNm.
    const result = check(
      bay({
        supports: { A: CLAMP, D: PIN },
        members: { AB: {}, BC: { ...HINGES, ...BRACED }, DC: { section: 'T' } },
        sections: [{ id: 'T', ...rolled('HEB 200') }],
        loads: [atNode('B', { fx: 7.5, fy: -120 }), atNode('C', { fy: -160 })],
      }),
    );
    const { values, utilisation } = checkOf(result, 'AB', 'second-order-effects');
    close(values.M, 62.9);
    close(utilisation, 1.27, 0.015);
    expect(warningCodes(result)).not.toContain('formula-alone');
  });

  it('counts in a portal', () => {
    const model = bay({
      supports: { A: PIN, D: PIN },
      members: { AB: {}, BC: { section: 'T', ...BRACED }, DC: {} },
      sections: [{ id: 'T', ...IPE }],
      loads: [atNode('B', { fx: 10, fy: -125 }), atNode('C', { fy: -125 })],
    });
    close(byId(check(model).members, 'DC').utilisation, 1.02);
  });

  it('counts in the general method', () => {
    const { values, utilisation } = checkOf(
      check(post(rolled('HEA 160'), { fx: 3, fy: -170 })),
      'AB',
      'second-order-effects',
    );
    // 3 · tan(0.88)/0.22 from the force, and 170 · 0.02/(1 − 170/542) from the mode's imperfection.
    close(values.M, 16.5 + 4.95);
    close(utilisation, 1.34, 0.015);
  });

  it('leaves the bowing of a pinned member to Annex B', () => {
    // Schneider, Bautabellen, 8-41.
    const held = { restraints: { top: { at: [4] }, bottom: { at: [4] } } };
    const rest = { section: rolled('HEA 200'), material: 'S235', design: { annex: 'DE' } };
    const result = check(steel(8, [atNode('B', { fx: -300 }), down('AB', 4)], held, rest));
    expect(result.verdict).toBe('pass');
    expect(checkOf(result, 'AB', 'second-order-effects').utilisation).toBeLessThan(0.79);
  });

  it.each([1, 2])('gives a square tube no χ_LT in order %i', (order) => {
    const result = check(post({ shape: 'rhs', b: 120, h: 120, t: 5 }, { fx: 2.8, fy: -80 }, order));
    const { values } = checkOf(result, 'AB', 'steel-buckling-out-of-plane');
    expect(values.chiLT).toBe(1);
    // N_cr = 161 kN over 8 m, λ = 2.24 and χ = 0.181 on curve a.
    close(values.nz, 80 / (0.181 * 807));
    close(result.members[0].utilisation, 0.97, 0.025);
  });
});

describe('a tension-only member', () => {
  const tie = { tensionOnly: true };
  const pull = (fx) => atNode('B', { fx });

  it('tips over like a beam where it is loaded like one', () => {
    const model = steel(8, [down('AB', 20), pull(10)], tie);
    const { values, utilisation } = sideways(model);
    close(values.Mcr, 57.8);
    close(utilisation, 2.76);
    expect(Number(size(model).groups[0].after.slice(4))).toBeGreaterThan(300);
  });

  it.each([
    ['by eigenvalue', {}, { design: { outOfPlane: 'eigenvalue' } }],
    ['with an end that is no fork', { B: 'point' }, {}],
  ])('does so in timber %s', (_, holds, rest) => {
    // M = 40 kNm, and M_cr is about 20 kNm.
    const timber = { section: { b: 56, h: 630 }, material: 'GL30c', ...rest };
    expect(check(holding(holds, steel(8, [down('AB', 5), pull(10)], tie, timber))).verdict).toBe('fail');
  });

  it.each([
    [{ shape: 'circle', d: 36 }, 30],
    [{ b: 10, h: 100 }, 100],
  ])('passes as %j under its own weight, however that is entered', (section, force) => {
    const model = steel(8, [pull(force)], tie, { section });
    expect(
      check({ ...model, loadCases: [{ ...model.loadCases[0], action: 'permanent', selfWeight: true }] }).verdict,
    ).toBe('pass');
    expect(check(steel(8, [pull(force), down('AB', 0.11)], tie, { section })).verdict).toBe('pass');
  });
});

describe('a node load', () => {
  it.each([[atNode('B', { fy: -40 })], [pointDown('AB', 40, 4)]])('bears on the flange of a cantilever: %j', (load) => {
    const { values, utilisation } = sideways(steel(4, [load], {}, { supports: { A: CLAMP } }));
    close(160 * values.factorOp, 132);
    close(utilisation, 1.37);
  });

  const divided = (load, second, rest = {}) =>
    steelFrame({
      nodes: { A: [0], C: [4], B: [8] },
      supports: { A: PIN, B: ROLLER },
      members: { AC: {}, CB: { section: 'T' } },
      sections: [{ id: 'T', ...rolled(second) }],
      loads: [load],
      ...rest,
    });

  it.each(['formula', 'eigenvalue'])('bears on the flange within a span by %s', (outOfPlane) =>
    close(sideways(divided(atNode('C', { fy: -38 }), 'IPE 300', { design: { outOfPlane } }), 'AC').values.Mcr, 65.9),
  );

  it('bears on the deeper section at a step', () => {
    const [byNode, onDeeper] = [atNode('C', { fy: -41 }), pointDown('CB', 41, 0)].map(
      (load) => sideways(divided(load, 'IPE 330'), 'CB').utilisation,
    );
    close(byNode, onDeeper, 1e-9);
    expect(byNode).toBeGreaterThan(1.09);
  });
});

describe('the critical moment', () => {
  it('is right for hogging ends under a held top flange', () => {
    const loads = [atNode('A', { m: 141 }), atNode('B', { m: -141 }), pointDown('AB', 94, 3)];
    const { values, utilisation } = sideways(steel(6, loads, { restraints: { top: { spacing: 1 } } }));
    close(values.Mcr, 145.8);
    close(utilisation, 1.13);
  });

  it.each([
    [6, { q: 0, force: 20, at: 4.5, ends: [30, -30], top: [2.25, 4.5] }, 140.8],
    [6, { q: 5, force: 20, at: 1.5, ends: [52.5, 0], bottom: [0.75] }, 229.7],
    [12, { q: 5, force: 0, at: 4.5, ends: [0, -54], top: [4.5, 9] }, 154.8],
  ])('is right for %d m with %j', (span, { q, force, at, ends, top, bottom }, Mcr) => {
    const loads = [down('AB', q), pointDown('AB', force, at), atNode('A', { m: ends[0] }), atNode('B', { m: ends[1] })];
    const restraints = { top: top ? { at: top } : 'none', bottom: bottom ? { at: bottom } : 'none' };
    close(sideways(steel(span, loads, { restraints })).values.Mcr, Mcr);
  });

  it('counts a deck over two spans', () => {
    const deck = { restraints: { top: 'continuous' } };
    const model = steelFrame({
      nodes: { A: [0], B: [9], C: [18] },
      supports: { A: PIN, B: ROLLER, C: ROLLER },
      members: { AB: deck, BC: deck },
      loads: [down('AB', 13), down('BC', 13)],
    });
    close(sideways(model).utilisation, 0.77, 0.015);
  });

  it('keeps the load height with a given length', () => {
    const given = { bucklingLength: { lateralTorsional: 4 } };
    const { values, utilisation } = sideways(steel(4, [down('AB', 64)], given));
    close(values.Mcr, 130);
    close(utilisation, 1.11);
    // The middle 4 m of 8 m: C_1 = 1.03 and C_2 = 0.104, where a uniform moment has 159.7 kNm.
    close(sideways(steel(8, [down('AB', 10)], given)).values.Mcr, 152.4);
  });
});

describe('a column', () => {
  const push = (force) => atNode('B', { fx: -force });

  it.each([
    ['formula', 'NcrT'],
    ['eigenvalue', 'NcrZ'],
  ])('twists about restraints at an offset by %s', (outOfPlane, term) => {
    const rails = { restraints: { top: { spacing: 1 }, offsets: { z: 220 } } };
    const { values, utilisation } = sideways(
      steel(6, [push(400)], rails, { section: rolled('IPE 240'), material: 'S235', design: { outOfPlane } }),
    );
    close(values[term], 347);
    close(utilisation, 1.45);
  });

  it.each([
    [{ material: 'S235' }, 500],
    [{ material: 'GL30c', section: { b: 90, h: 300 } }, 90],
  ])('is told why it buckles in spite of given lengths: %j', (rest, force) => {
    const given = { bucklingLength: { outOfPlane: 3, torsional: 3, lateralTorsional: 3 } };
    const result = check(steel(6, [push(force)], given, rest));
    expect(result.verdict).toBe('fail');
    expect(warningCodes(result)).toEqual(expect.arrayContaining(['buckled-sideways', 'unseen-restraints']));
  });

  // IPE 600 in S355 has c/t = 42.8, which is the class 3 limit at ψ = 0.39: under 1000 kN, at 100.8 kNm.
  it.each([
    [0, undefined],
    [0.01, undefined],
    [95, undefined],
    [105, 2],
  ])('stays in class 4 until a moment relieves its web: %d kNm', (m, wanted) => {
    const result = check(steel(6, [push(1000), atNode('B', { m })], {}, { section: rolled('IPE 600') }));
    const { status, values } = checkOf(result, 'AB', 'steel-section');
    expect([status, values.sectionClass]).toEqual([wanted ? 'pass' : 'not-checked', wanted]);
  });
});

// N_b,Rd = 31.5 kN. A lean of π/400 raises the brace's 20 kN to (12 + 8.9)/0.6 = 34.8 kN. The bay hardly sways,
// since the post's shortening pulls it against the wind.
it.each([
  ['in the plane', { b: 80, h: 40 }],
  ['out of it', { b: 40, h: 80 }],
])('a brace that gains compression from the lean buckles %s', (_, sizes) => {
  const bay = frame({
    material: 'GL30c',
    section: { b: 215, h: 630 },
    sections: [{ id: 'Tube', shape: 'rhs', ...sizes, t: 3, coldFormed: true }],
    nodes: { A: [0, 0], B: [0, 2.4], C: [1.8, 2.4], D: [1.8, 0] },
    supports: { A: PIN, D: PIN },
    members: { AB: {}, BC: HINGES, DC: {}, DB: { ...HINGES, section: 'Tube', material: 'S235' } },
    loads: [atNode('B', { fx: 12, fy: -567 }), atNode('C', { fy: -567 })],
  });
  const { status, values } = checkOf(check(holding({ B: 'fork', C: 'fork' }, bay)), 'DB', 'second-order-effects');
  expect(status).toBe('fail');
  close(values.utilisation, 34.8 / 31.5);
});
