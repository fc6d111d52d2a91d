import { describe, expect, it } from 'vitest';
import { analyse, check } from '../../src-core/study/study';
import { atNode, beam, byId, checkOf, CLAMP, down, frame, HINGES, PIN, ROLLER } from '../build-model';
import { near } from '../near';
import { caseModel } from '../verification/cases';

/** kNm² and kN of 100 × 300 in C24. */
const [EI, EA] = [11e6 * 2.25e-4, 330e3];
const timber = (loads) => ({ material: 'C24', loadCases: [{ id: 'G', action: 'permanent', loads }] });
const sagOf = (model, member) => checkOf(check(model), member, 'deflection-instantaneous').values;
const swayOf = (model, member) => checkOf(check(model), member, 'sway')?.values;
const pinned = (ids) => Object.fromEntries(ids.map((id) => [id, HINGES]));
const moved = (model, node) => byId(analyse(model).combinations.find(({ id }) => id === 'CHR1').nodes, node);

describe('a span', () => {
  it('runs between columns, however many joints load it', () => {
    const at = [...Array(25).keys()];
    const beams = at.slice(1).map((i) => `N${i - 1}-N${i}`);
    const model = frame({
      nodes: {
        ...Object.fromEntries(at.map((i) => [`N${i}`, [i / 2]])),
        ...Object.fromEntries(at.map((i) => [`T${i}`, [i / 2, 1]])),
        F: [6, -0.01],
      },
      supports: { N0: PIN, N24: ROLLER, F: PIN },
      members: {
        ...Object.fromEntries([...beams, ...at.map((i) => `N${i}-T${i}`)].map((id) => [id, {}])),
        'F-N12': HINGES,
      },
      ...timber(beams.map((id) => down(id, 2))),
    });
    const { length, w } = sagOf(model, 'N2-N3');
    expect(length).toBe(6);
    near(w, (1000 * 2 * 6 ** 4) / (184.6 * EI), 1e-3);
  });

  it('runs from foot to foot of a steep arch, whose pieces are no storeys', () => {
    const at = [...Array(25).keys()];
    const members = at.slice(1).map((i) => `N${i - 1}-N${i}`);
    const result = check(
      frame({
        nodes: Object.fromEntries(
          at.map((i) => [`N${i}`, [-8 * Math.cos((Math.PI * i) / 24), 8 * Math.sin((Math.PI * i) / 24)]]),
        ),
        supports: { N0: PIN, N24: PIN },
        members,
        ...timber(members.map((id) => down(id, 0.2, { direction: 'y-projected' }))),
      }),
    );
    near(checkOf(result, 'N11-N12', 'deflection-instantaneous').values.length, 16, 0.01);
    expect(checkOf(result, 'N0-N1', 'sway')).toBeUndefined();
  });

  it('holds every joint of a truss on columns to the chord between their heads', () => {
    const { nodes, supports, members, ...rest } = caseModel('raised-tie-truss');
    const columns = ['A', 'B'].map((id) => ({
      ...members[0],
      id: `F${id}`,
      from: `F${id}`,
      to: id,
      ends: { end: 'hinge' },
    }));
    const model = {
      ...rest,
      nodes: [...nodes, { id: 'FA', x: 0, y: -3 }, { id: 'FB', x: 12, y: -3 }],
      supports: [
        { node: 'FA', ...CLAMP },
        { node: 'FB', ...PIN },
        { node: supports[0].node, x: 'fixed' },
      ],
      members: [...members, ...columns],
    };
    const { length, w } = sagOf(model, 'MN');
    expect(length).toBe(12);
    // The reference solver's sag of the joints; the rafters bend a little more between them.
    expect(w).toBeGreaterThan(44.1);
    expect(w).toBeLessThan(1.15 * 44.1);
  });
});

describe('a cantilever', () => {
  const overhang = (loads) =>
    frame({
      nodes: { A: [0], B: [4], C: [5] },
      supports: { A: PIN, B: ROLLER },
      members: ['AB', 'BC'],
      ...timber(loads),
    });

  it('has no limit on the lift that the span behind gives it', () => {
    expect(sagOf(overhang([down('AB', 5)]), 'BC').w).toBeCloseTo(0, 9);
  });

  it('has one on the lift from its own load, with the turning that this causes', () => {
    near(sagOf(overhang([down('AB', 5), atNode('C', { fy: 2 })]), 'BC').w, (1000 * 2 * 5) / (3 * EI));
  });

  it('has one on any drop', () => near(sagOf(overhang([down('AB', -5)]), 'BC').w, (1000 * 5 * 64) / (24 * EI)));

  it('may be a truss', () => {
    const model = frame({
      nodes: { A: [0, 0], B: [0, 3], C: [4, 0] },
      supports: { A: PIN, B: PIN },
      members: pinned(['AC', 'BC']),
      ...timber([atNode('C', { fy: -30 })]),
    });
    const { w, limit } = sagOf(model, 'AC');
    near(w, (1000 * (40 * (4 / 3) * 4 + 50 * (5 / 3) * 5)) / EA);
    near(limit, 4000 / 150);
  });
});

describe('sway', () => {
  it("is not that of a truss's posts", () => {
    const result = check(caseModel('truss-post-sway'));
    expect(result.members.flatMap(({ checks }) => checks).filter(({ id }) => id === 'sway')).toEqual([]);
  });

  it('is taken at the eaves, not at a knee brace', () => {
    const model = frame({
      nodes: { A: [0, 0], P: [0, 2], B: [0, 4], Q: [1, 4], R: [7, 4], C: [8, 4], T: [8, 2], D: [8, 0] },
      supports: { A: PIN, D: PIN },
      members: {
        AP: {},
        PB: { ends: { end: 'hinge' } },
        DT: {},
        TC: { ends: { end: 'hinge' } },
        BQ: {},
        QR: {},
        RC: {},
        ...pinned(['PQ', 'TR']),
      },
      ...timber(['BQ', 'QR', 'RC'].map((id) => down(id, 2))),
    });
    expect(swayOf(model, 'AP').length).toBe(4);
  });

  it('is that of a column with a strut from its foot to the beam', () => {
    const model = frame({
      nodes: { A: [0, 0], B: [0, 3], P: [2, 3], C: [10, 3], D: [10, 0] },
      supports: { A: PIN, D: PIN },
      members: { BP: {}, PC: {}, ...pinned(['AB', 'AP', 'DC']) },
      ...timber([atNode('B', { fx: 2 }), down('PC', 1)]),
    });
    near(swayOf(model, 'AB').w, moved(model, 'B').ux);
  });

  it('is that of a storey, though a post joins its two floors', () => {
    const model = frame({
      nodes: { A: [0, 0], B: [0, 3], C: [0, 6], D: [8, 0], E: [8, 3], F: [8, 6], M: [4, 3], N: [4, 6] },
      supports: { A: CLAMP, D: CLAMP },
      members: ['AB', 'BC', 'DE', 'EF', 'BM', 'ME', 'CN', 'NF', 'MN'],
      ...timber([atNode('C', { fx: 5 })]),
    });
    near(swayOf(model, 'BC').w, moved(model, 'C').ux - moved(model, 'B').ux);
  });
});

it("Germany's net final deflection is that of the quasi-permanent load: 3.4 mm in a handbook's example", () => {
  const model = (annex) =>
    beam(15, {
      material: 'GL28c',
      section: { b: 160, h: 900 },
      member: { camber: 40 },
      design: { annex },
      loadCases: [
        { id: 'G', action: 'permanent', loads: [down('AB', 5)] },
        { id: 'S', action: 'snow', loads: [down('AB', 3.75)] },
      ],
    });
  expect(checkOf(check(model('DE')), 'AB', 'deflection-net-final').values.w).toBeCloseTo(3.4, 1);
  expect(checkOf(check(model('EN')), 'AB', 'deflection-net-final').values.w).toBeCloseTo(23.75, 1);
});
