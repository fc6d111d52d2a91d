import { describe, expect, it } from 'vitest';
import { check, size } from '../../src-core';
import { BRACED, checkOf, down, frame, PIN, ROLLER, warningCodes } from '../build-model';
import { near } from '../near';

// GL30c, medium-term, with k_c,90 = 1.75. By hand in N and mm.
const STRENGTH = (1.75 * 0.8 * 2.5) / 1.25;
const bearingOf = (model, member = 'AB') => checkOf(check(model), member, 'bearing');

/** A beam of 140 × 495 over two spans of 5 m. */
function onPost(post, bearing, foot = [5, -2.4]) {
  const model = frame({
    material: 'GL30c',
    section: { b: 140, h: 495 },
    sections: [{ id: 'P', shape: 'rectangle', ...post }],
    nodes: { A: [0], B: [5], C: [10], D: foot },
    supports: { A: PIN, C: ROLLER, D: PIN },
    members: { AB: BRACED, BC: BRACED, DB: { section: 'P', ends: { end: 'hinge' } } },
    loads: [down('AB', 20), down('BC', 20)],
  });
  Object.assign(model.nodes[1], { bearing, lateral: 'fork' });
  return model;
}

describe('a contact on a post', () => {
  it.each([
    ['no longer than the post', { b: 140, h: 180 }, { length: 270 }, 140 * 240, true],
    ['no wider than the post', { b: 90, h: 270 }, { length: 270, width: 140 }, 90 * 330, true],
    ['as stated where that is less', { b: 140, h: 270 }, { length: 200, width: 100 }, 100 * 260, false],
    ['whole on a cap plate', { b: 90, h: 180 }, { length: 270, width: 140, capPlate: true }, 140 * 330, false],
    ['of the area of a round post', { shape: 'circle', d: 160 }, { length: 270 }, 40 * Math.PI * 220, true],
    ['of the area of an I', { shape: 'I', b: 140, h: 200, flange: 50, web: 40 }, { length: 200 }, 90 * 260, false],
  ])('is %s', (_, post, bearing, area, warned) => {
    const model = onPost(post, bearing);
    const { utilisation, values } = bearingOf(model);
    near(utilisation, (values.F * 1e3) / area / STRENGTH, 1e-9);
    expect(warningCodes(check(model)).includes('contact-beyond-post')).toBe(warned);
  });

  it('is the slanting cut of a post that leans', () => {
    const { utilisation, values } = bearingOf(onPost({ b: 140, h: 160 }, { length: 270 }, [3.2, -2.4]));
    near(utilisation, (values.F * 1e3) / (140 * (160 / 0.8 + 60)) / STRENGTH, 1e-9);
  });

  it.each([270, 90])('bears the beam after a post %i deep is sized', (depth) => {
    const { model, passes } = size(onPost({ b: 140, h: depth }, { length: 270 }));
    const [beam, post] = ['S', 'P'].map((id) => model.sections.find((one) => one.id === id));
    const area = Math.min(beam.b, post.b) * (Math.min(post.h, 270) + 60);
    expect(passes).toBe(true);
    expect((bearingOf(model).values.F * 1e3) / area).toBeLessThanOrEqual(STRENGTH);
  });
});

it.each([1, -1])('gives two beams that end on one support their own forces on half its length (load × %i)', (sign) => {
  const model = frame({
    material: 'GL30c',
    section: { b: 90, h: 450 },
    nodes: { A: [0], B: [5], C: [6.5] },
    supports: { A: PIN, B: { ...ROLLER, bearing: { length: 180 } }, C: ROLLER },
    members: { AB: { ...BRACED, ends: { end: 'hinge' } }, BC: BRACED },
    loads: [down('AB', 12 * sign), down('BC', 12 * sign)],
  });
  near(bearingOf(model).utilisation, 30e3 / (90 * 120) / STRENGTH, 1e-9);
  near(bearingOf(model, 'BC').utilisation, 9e3 / (90 * 120) / STRENGTH, 1e-9);
});

describe('a post under two beams that end on it', () => {
  const onCap = (post, material, shortSpan = 3, design = {}) => {
    const model = frame({
      material: 'GL30c',
      section: { b: 165, h: 630 },
      sections: [{ id: 'P', ...post }],
      nodes: { A: [0], B: [8], C: [8 + shortSpan], D: [8, -3] },
      supports: { A: PIN, C: ROLLER, D: PIN },
      members: {
        AB: { ...BRACED, ends: { end: 'hinge' } },
        BC: { ...BRACED, ends: { start: 'hinge' } },
        DB: { section: 'P', material },
      },
      loads: [down('AB', 20.25), down('BC', 20.25)],
      design,
    });
    Object.assign(model.nodes[1], { bearing: { length: 400, width: 165, capPlate: true }, lateral: 'fork' });
    return model;
  };
  const TUBE = { shape: 'rhs', b: 80, h: 80, t: 4 };
  const TIMBER = { shape: 'rectangle', b: 140, h: 140 };
  const postOf = (model, id = 'eccentric-post') => checkOf(check(model), 'DB', id);

  // 81 and 30.4 kN act 100 mm from the axis. (6.61) with C_my = 0.6: 0.618 + 0.897 · 5.06/7.98.
  it('takes the moment of their difference', () => {
    const { utilisation, values } = postOf(onCap(TUBE, 'S235'));
    near(values.seatMoment, 5.0625, 1e-6);
    near(utilisation, 1.186, 2e-3);
  });

  it('adds its bending term to (6.23) in timber', () => {
    const model = onCap(TIMBER, 'GL30c', 3, { sizeFactor: false });
    const bending = 5.0625e6 / (140 ** 3 / 6) / ((0.8 * 30) / 1.25);
    near(postOf(model).utilisation, postOf(model, 'buckling-in-plane').utilisation + bending, 1e-6);
  });

  it('has none between equal spans', () => expect(postOf(onCap(TUBE, 'S235', 8)).status).toBe('not-applicable'));

  it('keeps it in fire, where bearing is not checked', () => {
    const { combinations, ...model } = onCap(TIMBER, 'GL30c', 3, { fire: { minutes: 30 } });
    const ids = check(model).members.flatMap(({ checks }) => checks.map(({ id }) => id));
    expect(ids).toContain('fire-eccentric-post');
    expect(ids).not.toContain('fire-bearing');
  });
});

const onSupports = (loads, member = {}, section = { b: 140, h: 450 }) =>
  frame({
    material: 'GL30c',
    section,
    nodes: { A: [0], B: [5] },
    supports: { A: { ...PIN, bearing: { length: 140 } }, B: ROLLER },
    members: { AB: { ...BRACED, ...member } },
    loads: [down('AB', 2), ...loads],
  });

it.each([
  ['over the bearing', { from: 0, to: 0.14 }, 1],
  ['within 2h of it', { from: 0.9, to: 1.1 }, 1],
  ['further off', { from: 1, to: 1.2 }, 1.75],
  ['that is longer than 2h', { from: 0, to: 1.2 }, 1.75],
])('a heavy line load %s leaves k_c,90 as a point load would', (_, place, factor) => {
  expect(bearingOf(onSupports([down('AB', 100, place)])).values.kc90).toBe(factor);
});

it("a notch's corner is no nearer to the reaction than the edge of the contact", () => {
  const notched = (x) => checkOf(check(onSupports([], { notches: { start: { remaining: 300, x } } })), 'AB', 'notch');
  expect([0, 100].map((x) => notched(x).values.notchReach)).toEqual([70, 100]);
});

it.each([
  [{ length: 270 }, 160],
  [undefined, 115],
])('a hole keeps h/2 clear of the edge of a contact or a post: %j', (bearing, clear) => {
  const model = onPost({ b: 140, h: 360 }, bearing);
  model.members[0].holes = [{ at: 4.675, height: 60 }];
  expect(checkOf(check(model), 'AB', 'hole').reason).toContain(`${clear} mm from a joint, and needs 247.5 mm`);
});
