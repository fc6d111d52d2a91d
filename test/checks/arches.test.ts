import { describe, expect, it } from 'vitest';
import { analyse, check } from '../../src-core';
import { splitMember } from '../../src-core/editing';
import { beam, byId, checkOf, CLAMP, down, EI, frame, PIN, pointDown, ROLLER, SECOND_ORDER } from '../build-model';
import { near, within } from '../near';

const onPlan = (member, q, extra = {}) => down(member, q, { direction: 'y-projected', ...extra });
const timber = (loads) => ({
  material: 'GL30c',
  section: { b: 165, h: 540 },
  loadCases: [{ id: 'G', action: 'permanent', loads }],
});
/** kNm² and kN of that section. */
const GLULAM = { EI: (13e6 * 0.165 * 0.54 ** 3) / 12, EA: 13e6 * 0.165 * 0.54 };
const sagOf = (result, member) => checkOf(result, member, 'deflection-instantaneous').values;
const first = (model, options = {}) => analyse(model, options).combinations[0];
const arch = (rise, rest) => beam(24, { member: { rise }, supports: { A: PIN, B: PIN }, ...rest });

/** Legs, quarter-circle haunches of radius 2 and a level beam, 16 m wide. */
function haunched(leg, { beam = {}, haunch = 2 * (1 - Math.SQRT1_2) } = {}) {
  return frame({
    nodes: { A: [0, 0], B: [0, leg], C: [2, leg + 2], D: [14, leg + 2], E: [16, leg], F: [16, 0] },
    supports: { A: PIN, F: PIN },
    members: { AB: {}, BC: { rise: haunch }, CD: beam, ED: { rise: -haunch }, FE: {} },
    ...timber([onPlan('CD', 5), { type: 'node', node: 'C', fx: 4 }]),
  });
}

describe('the deflection of a curve', () => {
  it('is measured square to the chord, also where it comes down plumb on a roller', () => {
    const r = 4;
    const model = beam(2 * r, { member: { rise: r }, ...timber([pointDown('AB', 10, (Math.PI * r) / 2)]) });
    const { length, w } = sagOf(check(model), 'AB');
    expect(length).toBe(2 * r);
    // Castigliano, with M = P r (1 − cos φ)/2 and N = −P cos φ/2.
    near(w, 1e4 * ((r ** 3 * ((3 * Math.PI) / 8 - 1)) / GLULAM.EI + (Math.PI * r) / 8 / GLULAM.EA), 1e-5);
  });

  it('creeps by 1 + k_def', () => {
    const result = check(arch(4.8, timber([onPlan('AB', 8, { to: 13 })])));
    near(checkOf(result, 'AB', 'deflection-final').values.w, 1.6 * sagOf(result, 'AB').w, 1e-6);
    expect(checkOf(result, 'AB', 'sway')).toBeUndefined();
  });

  it('spans from wall to wall over haunches', () => {
    const model = haunched(3);
    const result = check(model);
    const { nodes, members } = analyse(model, { stations: 201 }).combinations.find(({ id }) => id === 'CHR1');
    const [left, right] = ['B', 'E'].map((id) => byId(nodes, id).uy);
    const sags = byId(members, 'CD').stations.map(({ x, w }) => left + ((right - left) * (x + 2)) / 16 - w);
    for (const id of ['BC', 'CD', 'ED']) {
      expect(sagOf(result, id).length).toBe(16);
      near(sagOf(result, id).w, Math.max(...sags), 1e-4);
    }
    // The leg bends with its haunch, from the foot to the beam.
    near(sagOf(result, 'FE').length, Math.hypot(2, 5));
  });

  it.for([
    [1, 0],
    [1.99, 0],
    [2.01, 0],
    [3, 0],
    [1, 0.2],
    [3, 0.2],
    [3, -0.2],
  ])('sways up to the top of a haunch on a leg of %f m, under a beam that rises %f m', ([leg, rise]) => {
    const model = haunched(leg, { beam: { rise } });
    const result = check(model);
    const moved = analyse(model).combinations.find(({ id }) => id === 'CHR1').nodes;
    for (const [id, eaves] of Object.entries({ AB: 'C', BC: 'C', ED: 'D', FE: 'D' }))
      near(checkOf(result, id, 'sway').utilisation, Math.abs(byId(moved, eaves).ux) / ((1000 * (leg + 2)) / 150));
    expect(checkOf(result, 'CD', 'sway')).toBeUndefined();
    expect(result.assumptions.join()).not.toContain('no eaves');
  });

  it('takes a wall for a storey where the curve meets it at a kink', () => {
    const result = check(haunched(3, { haunch: 0.4 }));
    expect(checkOf(result, 'FE', 'sway').values.length).toBe(3);
    expect(checkOf(result, 'ED', 'sway')).toBeUndefined();
  });

  it('measures a haunch from the floor that its leg passes', () => {
    const model = splitMember(splitMember(haunched(6), 'AB', 3).model, 'FE', 3).model;
    const [from, to] = model.nodes.slice(-2).map(({ id }) => id);
    const result = check({ ...model, members: [...model.members, { ...model.members[0], id: 'Floor', from, to }] });
    expect(['AB', 'BC'].map((id) => checkOf(result, id, 'sway').values.length)).toEqual([3, 5]);
  });

  it('says that the sideways movement of an arch has no limit', () =>
    expect(check(arch(12, timber([onPlan('AB', 2)]))).assumptions.join()).toContain(
      'sideways movement of AB in the plane has no limit',
    ));

  it('tells a vault from the columns that it is tangent to', () => {
    const result = check(
      frame({
        nodes: { A: [0, 0], B: [0, 3], C: [10, 3], D: [10, 0] },
        supports: { A: CLAMP, D: CLAMP },
        members: { AB: {}, BC: { rise: 5 }, CD: {} },
        ...timber([onPlan('BC', 5)]),
      }),
    );
    expect(sagOf(result, 'BC').length).toBe(10);
    expect(checkOf(result, 'BC', 'sway')).toBeUndefined();
    expect(checkOf(result, 'AB', 'sway').values.length).toBe(3);
  });
});

describe('an arch in the plane', () => {
  // A circle through both feet and the crown, with f/l = 0.1.
  const radius = (12 ** 2 + 2.4 ** 2) / 4.8;
  const half = radius * Math.asin(12 / radius);
  const halves = (ends, rest) => {
    const rise = radius * (1 - Math.cos(half / radius / 2));
    return frame({
      nodes: { A: [0], C: [12, 2.4], B: [24] },
      supports: { A: PIN, B: PIN },
      members: { AC: { rise, ends }, BC: { rise: -rise } },
      ...rest,
    });
  };
  const lengthOf = (model, member) => checkOf(check(model), member, 'buckling-in-plane').values.lengthY;

  it('has the buckling length of the parabola, whole or in halves', () => {
    const whole = lengthOf(arch(2.4, timber([onPlan('AB', 8)])), 'AB');
    const loads = timber([onPlan('AC', 8), onPlan('BC', 8)]);
    near(whole, 1.01 * half, 0.01);
    near(lengthOf(halves({}, loads), 'BC'), whole, 1e-3);
    near(lengthOf(halves({ end: 'hinge' }, loads), 'BC'), 1.14 * half, 0.01);
  });

  it('is bent by the bow of 5.4.4 in two half waves, amplified as its mode is', () => {
    // A radial load bends it nowhere, and its first mode is all but two half sine waves.
    const loads = [{ type: 'line', member: 'AB', direction: 'normal', q: -2 }];
    const section = { shape: 'general', A: 3e9, I: 2.25e8 };
    const { criticalLoadFactor } = first(arch(2.4, { loads, section }), { buckling: true });
    near(criticalLoadFactor, (EI * (Math.PI / half) ** 2) / (2 * radius), 0.01);
    const { members, imperfections } = first(arch(2.4, { loads, section, analysis: { order: 2, stiffness: 'mean' } }));
    near(members[0].M.max, (2 * radius * 0.0025 * half) / (1 - 1 / criticalLoadFactor), 0.05);
    expect(imperfections.mode ?? imperfections.bows[0].wave).toBeDefined();
  });

  it('is refused above its critical load, though its nodes cannot move', () => {
    const loaded = (q, analysis) => arch(4.8, { supports: { A: CLAMP, B: CLAMP }, loads: [onPlan('AB', q)], analysis });
    const critical = first(loaded(1, {}), { buckling: true }).criticalLoadFactor;
    expect(first(loaded(0.8 * critical, SECOND_ORDER)).reactions[0].fy).toBeCloseTo(0.8 * critical * 12, 6);
    for (const times of [1.05, 2, 3.5, 9, 1000])
      expect(() => analyse(loaded(times * critical, SECOND_ORDER))).toThrow('member AB buckles between its ends');
  });

  it('tends to the straight member', () => {
    const [straight, curved] = [0, 1e-5].map((rise) => {
      const loads = [down('AB', 3), { type: 'node', node: 'B', fx: -300 }];
      const supports = { A: CLAMP, B: ROLLER };
      return first(beam(6, { member: { rise }, supports, loads, analysis: { order: 2 } }), { buckling: true });
    });
    near(curved.criticalLoadFactor, straight.criticalLoadFactor, 1e-4);
    for (const key of ['N', 'V', 'M', 'w']) near(curved.members[0][key].min, straight.members[0][key].min, 1e-3, key);
  });

  it('hangs as a string when it is slender and in tension', () => {
    const loads = [{ type: 'line', member: 'AB', direction: 'normal', q: -5 }, pointDown('AB', 0.1, half)];
    const { members } = first(
      arch(-2.4, { loads, section: { shape: 'general', A: 2e7, I: 2e5 }, analysis: SECOND_ORDER }),
      { stations: 3 },
    );
    const { N, M } = members[0].stations.find(({ x }) => x > 1);
    near(N, 5 * radius, 2e-3);
    // Under a point load a taut beam has M = P/(2k), where k² = N/EI.
    within(M, 0.1 / 2 / Math.sqrt(N / 2), 2e-4);
  });

  it('cannot be tension-only', () => {
    expect(() => analyse(beam(6, { member: { rise: 1, tensionOnly: true } }))).toThrow(/rise.*cannot be curved/s);
  });
});
