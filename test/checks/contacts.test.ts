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
