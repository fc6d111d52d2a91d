import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { reverseMembers } from '../../src-core/editing/reverse';
import { size } from '../../src-core/sizing/sizing';
import { check } from '../../src-core/study/study';
import { beam, BRACED, byId, CLAMP, down, frame, PIN } from '../build-model';

const taper = (id, [h, hEnd], extra = {}) => ({ id, shape: 'tapered', b: 140, h, hEnd, ...extra });

/** Each member has a section of its own, none alike, and the load is heavier on the left. */
function portal({ span = 12, statics = 'three-hinged', q = 8, locks = {}, sizing = {} }) {
  const foot = statics === 'fixed' ? CLAMP : PIN;
  const model = frame({
    nodes: { A: [0, 0], B: [0, 4], C: [span / 2, 5.5], D: [span, 4], E: [span, 0] },
    supports: { A: foot, E: foot },
    members: {
      AB: BRACED,
      BC: { ...BRACED, section: 'Left', ...(statics === 'three-hinged' && { ends: { end: 'hinge' } }) },
      CD: { ...BRACED, section: 'Right' },
      ED: { ...BRACED, section: 'Post' },
    },
    material: 'GL30c',
    section: taper('S', [400, 700], locks.S),
    sections: [
      taper('Left', [900, 300], locks.Left),
      taper('Right', [350, 600], locks.Right),
      taper('Post', [500, 800], locks.Post),
    ],
    design: { sizing, sizes: { glulam: { widths: [115, 140, 165], depths: [315, 450, 585, 720, 855, 990] } } },
    loads: [down('BC', q), down('CD', q / 2)],
  });
  return { ...model, nodes: model.nodes.map((node) => ({ ...node, lateral: 'fork' })) };
}

/** A member's width, and its depths at the nodes that its name gives. */
function sizesOf(model, id) {
  const member = byId(model.members, id);
  const { b, h, hEnd } = byId(model.sections, member.section);
  return member.from === id[0] ? [b, h, hEnd] : [b, hEnd, h];
}

it('a sized portal is symmetric, matched, within its limits and locks, and passes', () => {
  const inputs = fc.record({
    span: fc.integer({ min: 10, max: 15 }),
    statics: fc.constantFrom('three-hinged', 'two-hinged', 'fixed'),
    q: fc.integer({ min: 5, max: 10 }),
    locks: fc.constantFrom({}, { Right: { b: 150, locked: ['b'] } }, { Post: { hEnd: 740, locked: ['hEnd'] } }),
    sizing: fc.record({ maxDepthToWidth: fc.integer({ min: 5, max: 9 }), maxTaper: fc.integer({ min: 2, max: 8 }) }),
    turned: fc.subarray(['AB', 'BC', 'CD', 'ED']),
  });
  const holds = ({ turned, ...given }) => {
    const { model, passes } = size(reverseMembers(portal(given), turned).model);
    expect([passes, check(model).verdict]).toEqual([true, 'pass']);
    const [b, foot, knee] = sizesOf(model, 'AB');
    const ridge = sizesOf(model, 'BC')[2];
    expect(['BC', 'CD', 'ED'].map((id) => sizesOf(model, id))).toEqual([
      [b, knee, ridge],
      [b, ridge, knee],
      [b, foot, knee],
    ]);
    expect(knee).toBeLessThanOrEqual(given.sizing.maxDepthToWidth * b);
    const slope = Math.tan((given.sizing.maxTaper * Math.PI) / 180);
    expect(knee - foot).toBeLessThanOrEqual(4000 * slope);
    expect(knee - ridge).toBeLessThanOrEqual(1000 * Math.hypot(given.span / 2, 1.5) * slope);
    if (given.locks.Right) expect(b).toBe(150);
    if (given.locks.Post) expect(knee).toBe(740);
  };
  fc.assert(fc.property(inputs, holds), { seed: 11, numRuns: 8, endOnFailure: true });
});

it('a braced double-pitched beam is no more slender than h/b = 10', () => {
  const section = { shape: 'double-tapered', b: 90, h: 600, hApex: 1890 };
  const model = beam(20, { material: 'GL30c', member: BRACED, section, loads: [down('AB', 14)] });
  const { b, hApex } = size(model).model.sections[0];
  expect(hApex / b).toBeLessThanOrEqual(10);
});

describe('what stands in the way', () => {
  const causes = (model) => {
    const result = size(model);
    expect([result.passes, result.model.sections]).toEqual([false, model.sections]);
    return result.obstacles.map((obstacle) => obstacle.causes);
  };
  // M = 10 × 10²/8 = 125 kNm at 19.2 MPa takes 6.5e6 mm³: 90 × 675, or 215 × 450.
  const girder = (section, sizing = {}, q = 10) =>
    beam(10, { material: 'GL30c', member: BRACED, section, design: { sizing }, loads: [down('AB', q)] });

  it('may be two locks across a knee', () => {
    const locks = { S: { b: 115, locked: ['b'] }, Left: { locked: ['b'] } };
    expect(causes(portal({ locks }))).toEqual([['locks', 'matchJoints']]);
    expect(size(portal({ locks })).obstacles[0].message).toMatch(/width of S \(115 mm\).*match at B and D/);
  });

  it('may be a lock with the limit on h/b', () => {
    expect(causes(girder({ b: 90, locked: ['b'] }, { maxDepthToWidth: 5 }))).toEqual([['locks', 'maxDepthToWidth']]);
  });

  it('may be a lock alone', () => expect(causes(girder({ h: 300, locked: ['h'] }))).toEqual([['locks']]));

  it('may be the limit on the taper, though the locked section passes', () => {
    const section = taper('S', [800, 1300], { locked: ['h', 'hEnd'] });
    expect(causes(girder(section, { maxTaper: 2 }))).toEqual([['locks', 'maxTaper']]);
  });

  it('may be the list itself', () => expect(causes(girder({}, {}, 400))).toEqual([['sizes']]));
});
