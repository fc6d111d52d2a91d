import { describe, expect, test } from 'vitest';
import { climateCases } from '../../src-core/actions/climate-figures';
import { applyClimate, climateIsOutOfDate } from '../../src-core/actions/snow-and-wind';
import { snowShapeCoefficient } from '../../src-core/actions/snow-shapes';
import { addMember } from '../../src-core/editing/add';
import { deleteItems } from '../../src-core/editing/delete';
import { idsOf } from '../../src-core/editing/ids';
import { mirrorItems } from '../../src-core/editing/mirror';
import { translate } from '../../src-core/editing/move';
import { reverseMembers } from '../../src-core/editing/reverse';
import { splitMember } from '../../src-core/editing/split';
import { byId } from '../../src-core/model/geometry';
import { validateModel } from '../../src-core/model/validate';
import { check } from '../../src-core/study/study';
import { everything } from '../edits/frames';
import { continuousBeam, portalFrame, timberHall } from '../plain-frames';

const SNOW = { frameSpacing: 6, snow: { sk: 2 } };
/** q_p times the spacing is 1, so a line load reads as a net coefficient. */
const wind = (more = {}) => ({ frameSpacing: 5, wind: { qp: 0.2, length: 40, gableDistance: 20, ...more } });
const casesOf = (model, climate) => byId(climateCases(model, climate).cases);
const on = (loadCase, member) => loadCase.loads.filter((load) => load.member === member);
const values = (loadCase, member) => on(loadCase, member).map(({ q }) => q);

/** 20 m wide and 5 m to the ridge: h/d = 0.25 and e = 10 m. */
const frame = (pitch, roof = 'duopitch') => portalFrame({ span: 20, pitch, roof, eavesHeight: 3 });
const LOW = { height: 5 };

/** The sum of the loads, in global axes. */
function resultant(model, loadCase) {
  const [nodes, members] = [byId(model.nodes), byId(model.members)];
  const sum = [0, 0];
  for (const { member, q, from = 0, to, direction } of loadCase.loads) {
    const [a, b] = [members.get(member).from, members.get(member).to].map((id) => nodes.get(id));
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    const share = (q * ((to ?? length) - from)) / length;
    sum[0] += direction === 'normal' ? -share * (b.y - a.y) : 0;
    sum[1] += share * (direction === 'normal' ? b.x - a.x : Math.abs(b.x - a.x));
  }
  return sum;
}

describe('snow', () => {
  test.each([
    [0, 0.8],
    [30, 0.8],
    [45, 0.4],
    [60, 0],
    [70, 0],
  ])('μ at %d° is %d', (pitch, mu) => {
    expect(snowShapeCoefficient(pitch)).toBeCloseTo(mu, 12);
    expect(snowShapeCoefficient(pitch, true)).toBe(0.8);
  });

  test('a duopitch roof has an even case and two uneven ones, which exclude each other', () => {
    const { cases } = climateCases(timberHall(), SNOW);
    expect(cases.map(({ loads }) => loads.map(({ q }) => q))).toEqual([
      [-9.6, -9.6],
      [-4.8, -9.6],
      [-9.6, -4.8],
    ]);
    expect(cases.every(({ group, loads }) => group === 'Snow' && loads[0].direction === 'y-projected')).toBe(true);
    expect(cases[1].note).toContain('μ = 0.4 on the left (14°), 0.8 on the right (14°)');
  });

  test('a monopitch roof has one, with C_e and C_t', () => {
    const { cases } = climateCases(frame(10, 'monopitch'), {
      frameSpacing: 5,
      snow: { sk: 2, exposure: 1.2, thermal: 0.5 },
    });
    expect(cases.map((loadCase) => values(loadCase, 'R1'))).toEqual([[-4.8]]);
  });

  test('Sweden takes ψ from s_k, and is warned until it has its own μ in the lee', () => {
    const model = { ...timberHall(), design: { annex: 'SE' } };
    const plain = climateCases(model, SNOW);
    expect(plain.cases[0].psi).toEqual([0.7, 0.4, 0.2]);
    expect(plain.cautions[0]).toContain('Sweden');
    const { warnings } = check(applyClimate({ ...model, climate: SNOW }, { replace: true }).model);
    expect(warnings).toContainEqual({ code: 'climate', message: plain.cautions[0] });
    const drifted = climateCases(model, { ...SNOW, snow: { sk: 2, leeward: 1 } });
    expect([drifted.cautions, drifted.cases[1].loads.map(({ q }) => q)]).toEqual([[], [-9.6, -12]]);
  });
});

describe('wind', () => {
  test('a duopitch roof at 15° has the zones of Tables 7.1 and 7.4a', () => {
    const left = casesOf(frame(15), wind({ ...LOW, internal: [0] })).get('Wind left 1');
    expect(['C1', 'R1', 'R2', 'C2'].map((id) => values(left, id))).toEqual([[-0.7], [0.8, 0.3], [1, 0.4], [-0.3]]);
    const edge = 1 / Math.cos(Math.PI / 12);
    expect(on(left, 'R1')[0].to).toBeCloseTo(edge, 3);
    expect(on(left, 'R2')[0].to).toBeCloseTo(edge, 3);
    expect(left.note).toContain('D +0.7, E −0.3, G −0.8, H −0.3, I −0.4, J −1');
  });

  test('each slope is tried with both signs, from both sides, with both internal pressures', () => {
    const cases = casesOf(frame(30), wind(LOW));
    expect(cases.size).toBe(2 * 4 * 2 + 2);
    // Windward pressure, leeward zero, c_pi = −0.3.
    const last = cases.get('Wind left 8');
    expect(['C1', 'R1', 'R2', 'C2'].map((id) => values(last, id))).toEqual([[-1], [-1, -0.7], [-0.3], []]);
  });

  test('coefficients are interpolated by pitch and by h/d', () => {
    const left = casesOf(frame(22.5), wind({ height: 12.5, internal: [0] })).get('Wind left 1');
    expect(['C1', 'R1', 'C2'].map((id) => values(left, id))).toEqual([[-0.75], [0.65, 0.25], [-0.4]]);
  });

  test('a frame near the gable takes the mean of the zones over its strip', () => {
    const cases = casesOf(frame(15), wind({ ...LOW, gableDistance: 2.5, internal: [0] }));
    // 0 to 5 m: F to 2.5 m, then G. Along the ridge: F or G to 1 m, then H; A to 2 m, then B.
    expect(values(cases.get('Wind left 1'), 'R1')[0]).toBe(0.85);
    expect(values(cases.get('Wind gable 1'), 'R1')).toEqual([(1.3 + 4 * 0.6) / 5].map((q) => expect.closeTo(q, 3)));
    expect(values(cases.get('Wind gable 1'), 'C1')).toEqual([0.96]);
  });

  test('a gable frame carries half a bay', () => {
    const cases = casesOf(frame(15), { ...wind({ gableDistance: 40 }), snow: { sk: 1 } });
    expect(values(cases.get('Snow'), 'R1')).toEqual([-2]);
  });

  test('a monopitch roof differs by the side that the wind comes from', () => {
    const cases = casesOf(frame(15, 'monopitch'), wind({ ...LOW, internal: [0] }));
    expect([...cases.values()].map((loadCase) => values(loadCase, 'R1'))).toEqual([
      [0.8, 0.3],
      [-0.2],
      [0.9, 1.3],
      [0.7],
    ]);
  });

  test('under 5° the roof is flat', () => {
    const cases = casesOf(frame(3, 'monopitch'), wind({ ...LOW, internal: [0] }));
    expect(values(cases.get('Wind left 1'), 'R1')).toEqual([1.2, 0.7, 0.2]);
    expect(values(cases.get('Wind left 2'), 'R1')).toEqual([1.2, 0.7, -0.2]);
  });

  test('cases that come out the same are made once', () => {
    expect(casesOf(frame(65), wind({ internal: [0.2, 0.2] })).size).toBe(3);
  });

  test('under an overhang acts the pressure on the wall', () => {
    const rise = Math.tan(Math.PI / 12);
    const model = addMember(frame(15), { x: -0.8, y: 3 - 0.8 * rise }, { x: 0, y: 3 }).model;
    expect(values(casesOf(model, wind(LOW)).get('Wind left 1'), 'M1')).toEqual([0.8 + 0.7]);
  });
});

describe('any way of drawing the frame', () => {
  const climate = { ...wind({ gableDistance: 3 }), snow: { sk: 2 } };
  const totals = (model) => climateCases(model, climate).cases.map((loadCase) => resultant(model, loadCase));
  const near = (sums) => sums.map((sum) => sum.map((value) => expect.closeTo(value, 1)));

  test('split and reversed members, and a king post, give the same loads', () => {
    let model = timberHall();
    for (const [id, at] of [
      ['R1', 0.7],
      ['R2', 4],
      ['C1', 1.5],
      ['C2', 3],
    ])
      model = splitMember(model, id, at).model;
    model = reverseMembers(model, ['R1', 'M2', 'C1', 'M4']).model;
    model = addMember(model, { x: 9, y: 4 }, { x: 9, y: 6.244 }).model;
    expect(totals(model)).toEqual(near(totals(timberHall())));
  });

  test('wind from the right on a mirrored frame is wind from the left, mirrored', () => {
    const model = translate(frame(20), { nodes: ['C'], members: [] }, -3, 0).model;
    const mirrored = mirrorItems(model, everything(model), { x: 0, copy: false }).model;
    const [x, y] = resultant(model, casesOf(model, climate).get('Wind left 3'));
    expect([resultant(mirrored, casesOf(mirrored, climate).get('Wind right 3'))]).toEqual(near([[-x, y]]));
  });

  test.each([
    [portalFrame({ bays: 2, pitch: 50 }), /valley and a slope over 45°/],
    [portalFrame({ bays: 2, pitch: 65 }), /special study/],
    [deleteItems(timberHall(), everything(timberHall())).model, /no roof/],
    [translate(frame(14), { nodes: ['C'], members: [] }, -8, -2).model, /under 5°/],
    [continuousBeam(), /height of the ridge/],
    [portalFrame({ span: 2, eavesHeight: 12 }), /5 times as high/],
  ])('outside the range covered it says so', (model, message) => {
    expect(() => climateCases(model, climate)).toThrow(message);
  });
});

describe('in the model', () => {
  const hall = { ...timberHall(), climate: { ...wind(), snow: { sk: 2 } } };

  test('the cases replace the old ones, and the combinations are generated', () => {
    const { model, notices } = applyClimate(hall, { replace: true });
    validateModel(model);
    expect(idsOf(model.loadCases).slice(0, 3)).toEqual(['G', 'Snow', 'Snow right']);
    expect(model.combinations).toBeUndefined();
    expect(notices).toEqual([
      'The generated cases replace S and W.',
      'The given combinations give way to generated ones.',
    ]);
    expect(applyClimate(model)).toEqual({ model, notices: [] });
  });

  test('other cases stay unless they are to be replaced, with a notice', () => {
    expect(applyClimate(hall).notices[0]).toBe('S and W will act with the generated cases.');
  });

  test('they go out of date with the geometry, but not by splitting or reversing', () => {
    const { model } = applyClimate(hall, { replace: true });
    expect(climateIsOutOfDate(reverseMembers(splitMember(model, 'R1', 3).model, ['R2']).model)).toBe(false);
    expect(climateIsOutOfDate(translate(model, { nodes: ['C'], members: [] }, 0, 1).model)).toBe(true);
    expect(climateIsOutOfDate({ ...model, design: { annex: 'SE' } })).toBe(true);
  });
});
