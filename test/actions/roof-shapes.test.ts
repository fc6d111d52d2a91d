import { describe, expect, test } from 'vitest';
import { caseName } from '../../src-core/actions/case-names';
import { climateCases } from '../../src-core/actions/climate-figures';
import { frameOutline } from '../../src-core/actions/outline';
import { applyClimate, climateIsOutOfDate } from '../../src-core/actions/snow-and-wind';
import { idsOf } from '../../src-core/editing/ids';
import { reverseMembers } from '../../src-core/editing/reverse';
import { splitMember } from '../../src-core/editing/split';
import { byId } from '../../src-core/model/geometry';
import { validateModel } from '../../src-core/model/validate';
import { portalFrame } from '../plain-frames';
import { drawn, stepped, TRUSSES } from './roofs';

// With these, a line load reads as a coefficient. The wind has e = 10 m, and the frame lies in G or I.
const SNOW = { frameSpacing: 1, snow: { sk: 1 } };
const WIND = { frameSpacing: 5, wind: { qp: 0.2, length: 40, gableDistance: 20, height: 5, internal: [0] } };

const casesOf = (model, climate) => byId(climateCases(model, climate).cases);
const near = (values) => values.map((value) => expect.closeTo(value, 2));
/** Each load's sizes, member by member. */
const sizes = ({ loads }, members) =>
  members
    .split(' ')
    .map((id) =>
      loads.filter(({ member }) => member === id).flatMap(({ q, qEnd }) => (qEnd === undefined ? q : [q, qEnd])),
    );
const expectSizes = (loadCase, members, expected) => expect(sizes(loadCase, members)).toEqual(expected.map(near));

const bays = (count, pitch = 15, more = {}) => portalFrame({ bays: count, span: 12, eavesHeight: 3, pitch, ...more });

describe('snow in valleys', () => {
  test('two bays at 15° drift to μ_2 = 1.2, and each ridge has its uneven cases', () => {
    const cases = casesOf(bays(2), SNOW);
    expect([...cases.values()].map(caseName)).toEqual([
      'Snow, even',
      'Snow, halved on the left',
      'Snow, halved on the right',
      'Snow, drifted in the valleys',
    ]);
    expectSizes(cases.get('Snow drifted'), 'R1 R2 R3 R4', [[-0.8], [-0.8, -1.2], [-1.2, -0.8], [-0.8]]);
    expectSizes(cases.get('Snow right'), 'R1 R2 R3 R4', [[-0.4], [-0.8], [-0.4], [-0.8]]);
  });

  test('μ_2 stops at 1.6, and the ridges keep their μ_1', () => {
    expectSizes(casesOf(bays(3, 45), SNOW).get('Snow drifted'), 'R1 R2 R3 R4', [
      [-0.4],
      [-0.4, -1.6],
      [-1.6, -0.4],
      [-0.4, -1.6],
    ]);
  });

  test('a sawtooth of 10° and 40° takes the mean pitch, and the higher μ_1 at a ridge', () => {
    const [rise, run] = [1.763, 2.101];
    const points = { A: [0, 0], B: [10, rise], C: [10 + run, 0], D: [20 + run, rise], E: [20 + 2 * run, 0] };
    const drifted = casesOf(drawn(points, 'ABCDE', 'ACE'), SNOW).get('Snow drifted');
    expectSizes(drifted, 'AB BC CD DE', [[-0.8], [-0.8, -1.467], [-1.467, -0.8], [-0.533]]);
  });

  test('the trapezoid runs on over pieces drawn in either direction', () => {
    const third = 2 / Math.cos(Math.PI / 12);
    const model = reverseMembers(splitMember(bays(2), 'R2', third).model, ['M1', 'R3']).model;
    expectSizes(casesOf(model, SNOW).get('Snow drifted'), 'R2 M1 R3', [
      [-0.8, -0.933],
      [-1.2, -0.933],
      [-0.8, -1.2],
    ]);
  });

  test('a national annex is told that the drifts are the recommended ones', () => {
    expect(climateCases({ ...bays(2), design: { annex: 'DE' } }, SNOW).cautions).toEqual([
      expect.stringContaining('recommended'),
    ]);
  });
});

describe('snow at a step', () => {
  const drift = (model, sk) => casesOf(model, { frameSpacing: 1, snow: { sk } }).get('Snow step');

  test('Steel Buildings in Europe, part 3, appendix A: μ_w reaches 4 and falls over 6 m', () => {
    const loadCase = drift(stepped(0.747), 0.65);
    expectSizes(loadCase, 'BC CD EG', [[-0.52], [-0.52], [-2.6, -0.52, -0.52]]);
    expect(loadCase.loads.slice(2)).toMatchObject([{ to: 6 }, { from: 6 }]);
    expect(caseName(loadCase)).toBe('Snow, drifted against the step');
  });

  test('the height limits μ_w, and half the snow of a slope over 15° slides down', () => {
    // μ_w = 2 · 3 / 2 and μ_s = 0.8 · 5 / 6.
    expectSizes(drift(stepped(2), 2), 'EG', [[-2 * (3 + 2 / 3), -1.6, -1.6]]);
  });

  test('a short roof cuts the drift off, and each side of a nave is also tried alone', () => {
    const points = { A: [-3, 0], B: [-3, 3], C: [0, 3], D: [0, 6], E: [6, 6], F: [6, 3], G: [9, 3], H: [9, 0] };
    const cases = casesOf(drawn(points, 'ABCDEFGH', 'AH'), SNOW);
    // μ_w = 12 / (2 · 3), and half of l_s = 6 m fits.
    expectSizes(cases.get('Snow step'), 'BC DE FG', [[-1.4, -2], [-0.8], [-2, -1.4]]);
    expectSizes(cases.get('Snow step left'), 'BC FG', [[-1.4, -2], [-0.8]]);
    expect(new Set([...cases.values()].map(caseName)).size).toBe(4);
  });
});

describe('wind on several bays', () => {
  test('the first slope is a monopitch and the rest are troughs, with all their suction and with none', () => {
    const { cases, cautions } = climateCases(bays(2), WIND);
    const members = 'C1 R1 R2 R3 R4 C3 C2';
    expectSizes(cases[0], members, [[-0.7], [0.8, 0.3], [0.9], [0.5], [0.9], [-0.3], []]);
    expectSizes(cases[3], members, [[-0.7], [-0.2], [], [], [], [-0.3], []]);
    expectSizes(cases[4], members, [[0.3], [0.9], [0.5], [0.9], [0.3, 0.8], [0.7], []]);
    expectSizes(cases[8], 'R1 R2 R3 R4', [[0.5], [0.8], [0.8], [0.5]]);
    expect([cases.length, cautions]).toEqual([9, [expect.stringContaining('not confirmed')]]);
  });

  test('a single trough has the zones of Table 7.4a at −15°', () => {
    const rise = 10 * Math.tan(Math.PI / 12);
    const trough = drawn({ A: [0, rise], B: [10, 0], C: [20, rise] }, 'ABC', 'AC');
    expectSizes(casesOf(trough, WIND).get('Wind left 1'), 'AB BC', [
      [1.3, 0.9],
      [0.7, 0.5],
    ]);
  });

  test.each([
    [0, [[1.2, 0.7, 0.2], [0.2], [0.2]]],
    [15, [[0.8, 0.3], [0.3], [0.3]]],
  ])('one plane at %d° over three bays is one roof', (pitch, expected) => {
    const model = bays(3, pitch, { roof: 'monopitch' });
    expectSizes(casesOf(model, WIND).get('Wind left 1'), 'R1 R2 R3 C2 C3', [...expected, [], []]);
    expect([...casesOf(model, SNOW).keys()]).toEqual(['Snow']);
  });
});

describe('a truss on walls that are not drawn', () => {
  test.each(Object.entries(TRUSSES))('%s: only its rafters are loaded, with no caution', (name, model) => {
    const { cases, cautions } = climateCases(model, { ...WIND, snow: { sk: 1 } });
    const loaded = new Set(cases.flatMap(({ loads }) => loads.map(({ member }) => member)));
    expect([[...loaded], cautions]).toEqual([['LA', 'AB', 'BC', 'CD', 'DE', 'ER'], []]);
    const { left, right } = frameOutline(model).walls;
    expect([left.x, right.x]).toEqual(name === 'cantilevered' ? [3, 9] : [0, 12]);
  });

  test('one with raised heels and no height is asked whether it stands on the ground', () => {
    const model = drawn({ A: [0, 0], B: [0, 0.4], C: [6, 3], D: [12, 0.4], E: [12, 0] }, 'ABCDEA', 'AE');
    expect(climateCases(model, { frameSpacing: 1, wind: { qp: 1, length: 20 } }).cautions[0]).toContain(
      'on the ground',
    );
  });
});

test.each([
  [drawn({ A: [0, 0], B: [1, 2], C: [5, 3], D: [9, 2], E: [10, 0] }, 'ABCDE', 'AE'), SNOW, /bends at B.*Mansard/],
  [drawn({ A: [0, 0], B: [0, 3], P: [0, 4], C: [9, 3], D: [9, 0] }, 'ABCD BP', 'AD'), SNOW, /Node P.*Parapets/],
  [drawn({ A: [0, 0], B: [4, 0], C: [6, 0], D: [9, 0] }, 'AB CD', 'ABCD'), SNOW, /AB and CD do not meet/],
  [drawn({ A: [0, 0], B: [6, 2], C: [6, 0], D: [12, 2], E: [12, 0] }, 'ABCDE', 'ACE'), SNOW, /sawtooth/],
  [stepped(2), WIND, /roof with a step/],
])('a roof that is not covered is refused with the reason', (model, climate, message) => {
  expect(() => climateCases(model, climate)).toThrow(message);
});

describe('going out of date', () => {
  const climate = { snow: { sk: 2 }, wind: { vb: 24, terrain: 'II', length: 40 } };
  const { model } = applyClimate({ ...bays(3), frameSpacing: 6, climate }, { replace: true });
  const edited = (change) => ({
    ...model,
    loadCases: model.loadCases.map((one) => (one.id === 'Snow drifted' ? { ...one, loads: change(one.loads) } : one)),
  });

  test('not by splitting or reversing members under a drift', () => {
    validateModel(model);
    const split = splitMember(splitMember(model, 'R2', 1.7).model, 'R1', 0.93).model;
    expect(climateIsOutOfDate(reverseMembers(split, idsOf(split.members).slice(1)).model)).toBe(false);
  });

  test.each([
    ['a trapezoid', edited((loads) => loads.map((load) => (load.qEnd ? { ...load, qEnd: load.qEnd - 0.1 } : load)))],
    ['a direction', edited((loads) => loads.map((load) => ({ ...load, direction: 'y' })))],
    ['an added load', edited((loads) => [...loads, { type: 'node', node: 'C', fy: -1 }])],
    ['the spacing', { ...model, frameSpacing: 6.01 }],
    ['the annex', { ...model, design: { annex: 'DE' } }],
    ['the wind speed', { ...model, climate: { ...climate, wind: { ...climate.wind, vb: 24.1 } } }],
  ])('by a change of %s', (_, changed) => {
    expect(climateIsOutOfDate(changed)).toBe(true);
  });

  test("by leaving Sweden's ψ behind", () => {
    const swedish = applyClimate({ ...model, climate: { snow: { sk: 2 } }, design: { annex: 'SE' } }).model;
    expect([swedish, { ...swedish, design: {} }].map(climateIsOutOfDate)).toEqual([false, true]);
  });

  test('each case has a name of its own, whatever its id', () => {
    const names = model.loadCases.map((loadCase, i) => caseName({ ...loadCase, id: `LC${i}` }));
    expect(new Set(names).size).toBe(names.length);
    expect(names).toEqual(
      expect.arrayContaining(['LC0', 'Wind from left, suction/pressure, c_pi +0.2', 'Wind on gable, c_pi −0.3']),
    );
  });
});
