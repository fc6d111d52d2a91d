import { describe, expect, it } from 'vitest';
import { analyse, check, size } from '../../src-core';
import { composeReport } from '../../src-core/report/compose';
import { plain } from '../../src-core/report/document';
import { Study } from '../../src-core/study/study';
import { atNode, BRACED, byId, checkOf, CLAMP, down, frame, HINGES, PIN, ROLLER, warningCodes } from '../build-model';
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
  const postOf = (model, id = 'buckling-in-plane') => checkOf(check(model), 'DB', id);
  const withMember = (model, id, change) => ({
    ...model,
    members: model.members.map((one) => (one.id === id ? { ...one, ...change } : one)),
  });

  // 81 and 30.4 kN act 100 mm from the axis. (6.61) with C_my = 0.6: 0.618 + 0.897 · 5.06/7.98.
  it('takes the moment of their difference', () => {
    near(byId(check(onCap(TUBE, 'S235')).members, 'DB').utilisation, 1.186, 2e-3);
  });

  // The left beam turns the head anticlockwise, so the foot is held to the left.
  it('bends towards the heavier beam, whichever way it is drawn', () => {
    const model = onCap(TIMBER, 'GL30c');
    for (const one of [model, withMember(model, 'DB', { from: 'B', to: 'D' })])
      near(byId(analyse(one).combinations[0].reactions, 'D').fx, -5.0625 / 3, 1e-9);
  });

  it('has none between equal spans', () => {
    expect(postOf(onCap(TIMBER, 'GL30c', 8), 'bending').utilisation).toBe(0);
  });

  it('takes it where the beams are joined by weak springs, and gives each half the contact', () => {
    const sprung = withMember(onCap(TIMBER, 'GL30c'), 'AB', { ends: { end: 1e-3 } });
    const model = withMember(withMember(sprung, 'BC', { ends: { start: 1e-3 } }), 'DB', { ends: { end: 'hinge' } });
    near(postOf(model, 'bending').values.M, 5.0625, 1e-4);
    expect(bearingOf(model).values.contact).toBe(200);
  });

  // A cantilever with a moment at its tip: M = M_0 sec(kL).
  it('has it amplified in second order', () => {
    const model = onCap({ ...TIMBER, h: 180 }, 'GL30c');
    model.supports = [{ node: 'A', y: 'fixed' }, model.supports[1], { node: 'D', ...CLAMP }];
    model.analysis = { order: 2, stiffness: 'mean', imperfections: 'none', shearDeformation: false };
    const kL = 3 * Math.sqrt(111.375 / ((13e6 * 0.14 * 0.18 ** 3) / 12));
    near(Math.abs(byId(analyse(model).combinations[0].reactions, 'D').m), 5.0625 / Math.cos(kL), 2e-3);
  });

  // 1.5 · 10 kN/m on one span of 6 m alone: 45 kN, 75 mm from the axis.
  it('meets the pattern that loads one side, in a long row of spans', () => {
    const bays = [0, 1, 2, 3, 4];
    const posts = bays.slice(1);
    const model = frame({
      material: 'GL30c',
      nodes: Object.fromEntries([
        ...[...bays, 5].map((i) => [`T${i}`, [6 * i]]),
        ...posts.map((i) => [`F${i}`, [6 * i, -3]]),
      ]),
      supports: { T0: PIN, T5: ROLLER, ...Object.fromEntries(posts.map((i) => [`F${i}`, PIN])) },
      members: Object.fromEntries([
        ...bays.map((i) => [`B${i}`, { from: `T${i}`, to: `T${i + 1}`, ...HINGES }]),
        ...posts.map((i) => [`P${i}`, { from: `F${i}`, to: `T${i}` }]),
      ]),
      loadCases: [{ id: 'Q', action: 'imposed', pattern: true, loads: bays.map((i) => down(`B${i}`, 10)) }],
    });
    for (const i of posts) model.nodes[i].bearing = { length: 300, capPlate: true };
    const design = check(model);
    for (const i of posts) near(checkOf(design, `P${i}`, 'bending').values.M, 3.375, 1e-9);
  });

  // ψ_2 = 0.3.
  it('keeps it in fire, where bearing is not checked', () => {
    const { combinations, ...model } = onCap(TIMBER, 'GL30c', 3, { fire: { minutes: 30 } });
    const design = check(model);
    near(checkOf(design, 'DB', 'fire-bending').values.M, 0.3 * 5.0625);
    expect(design.members.flatMap(({ checks }) => checks.map(({ id }) => id))).not.toContain('fire-bearing');
  });

  it('is in the report’s assumptions and its equilibrium', () => {
    const { blocks } = composeReport(new Study(onCap(TIMBER, 'GL30c')), {
      depth: 'governing',
      version: '1',
      today: '',
    });
    expect(JSON.stringify(blocks)).toContain('Two beams end on DB at B');
    const start = blocks.findIndex(({ kind, text }) => kind === 'heading' && plain(text) === 'Equilibrium');
    const { rows } = blocks.slice(start).find(({ kind }) => kind === 'table');
    for (const row of rows) expect(row.slice(-3)).toEqual(['0.00', '0.00', '0.00']);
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

it.each([
  ['a short load on a longer one', [down('AB', 80, { from: 0.1, to: 0.3 }), down('AB', 14, { from: 0, to: 1.2 })], 1],
  [
    'a drift in two pieces',
    [down('AB', 20, { to: 0.6, qEnd: -16 }), down('AB', 16, { from: 0.6, to: 3, qEnd: 0 })],
    1.75,
  ],
  ['a slight peak', [down('AB', 2.5, { from: 0.2, to: 0.25 })], 1.75],
])('k_c,90 follows the sum of the line loads: %s', (_, loads, factor) => {
  expect(bearingOf(onSupports(loads)).values.kc90).toBe(factor);
});

it('a lintel with a short load beside each support has no raised k_c,90', () => {
  const model = onSupports([down('AB', 100, { from: 0.1, to: 0.4 }), down('AB', 100, { from: 0.8, to: 1.1 })]);
  model.nodes[1].x = 1.2;
  expect(bearingOf(model).values.kc90).toBe(1);
});

it.each([
  [[], 1.75],
  [[atNode('C', { fy: -5 })], 1],
])('a short overhang has the raised k_c,90 unless its tip is loaded', (loads, factor) => {
  const model = frame({
    material: 'GL30c',
    section: { b: 140, h: 450 },
    nodes: { A: [0], B: [5], C: [5.8] },
    supports: { A: PIN, B: { ...ROLLER, bearing: { length: 100 } } },
    members: { AB: BRACED, BC: BRACED },
    loads: [down('AB', 10), down('BC', 10), ...loads],
  });
  expect(bearingOf(model, 'BC').values.kc90).toBe(factor);
});

describe('a beam that runs on over a bearing', () => {
  const worst = (beyond, loads, tip = {}) => {
    const model = frame({
      material: 'GL30c',
      section: { b: 140, h: 450 },
      nodes: { A: [0], B: [5], C: [5 + beyond] },
      supports: { A: PIN, B: { ...ROLLER, bearing: { length: 100 } }, ...tip },
      members: { AB: BRACED, BC: BRACED },
      loads,
    });
    return ['AB', 'BC'].map((id) => bearingOf(model, id)).sort((a, b) => b.utilisation - a.utilisation)[0];
  };

  it.each([
    ['a wall on the whole of a short overhang', 0.3, [down('AB', 2), down('BC', 72)], {}, 1],
    ['a long load that stops short of the tip', 0.5, [down('AB', 10), down('BC', 10, { to: 0.45 })], {}, 1.75],
    ['a long load that ends just past it', 5, [down('AB', 7), down('BC', 7, { to: 0.6 })], { C: ROLLER }, 1.75],
    ['a short load astride it', 5, [down('AB', 70, { from: 4.7 }), down('BC', 70, { to: 0.3 })], { C: ROLLER }, 1],
  ])('has its k_c,90 from both sides: %s', (_, beyond, loads, tip, factor) => {
    expect(worst(beyond, loads, tip).values.kc90).toBe(factor);
  });

  it.each([
    [0.1, 160],
    [0.07, 150],
  ])('spreads the contact into an overhang of %f m as far as it goes', (beyond, effective) => {
    const reaction = (12.5e3 * (5 + beyond) ** 2) / 10;
    const { utilisation } = worst(beyond, [down('AB', 12.5), down('BC', 12.5)]);
    near(utilisation, reaction / (140 * effective) / STRENGTH, 1e-9);
  });
});

describe('the member on the far side of a post', () => {
  const beside = (far, loads) => {
    const model = frame({
      material: 'GL30c',
      section: { b: 140, h: 450 },
      sections: [{ id: 'P', shape: 'rectangle', b: 140, h: 140 }],
      nodes: { A: [0], B: [6], C: far, D: [6, -3] },
      supports: { A: ROLLER, C: PIN, D: PIN },
      members: { AB: { ...BRACED, ends: { end: 'hinge' } }, BC: HINGES, DB: { section: 'P' } },
      loads: [down('AB', 10), ...loads],
    });
    Object.assign(model.nodes[1], { bearing: { length: 140, level: true }, lateral: 'fork' });
    return model;
  };
  const sloping = (degrees) => [8, -2 * Math.tan((degrees * Math.PI) / 180)];

  it.each([30, 44, 50, 65])('shares the seat as a loaded rafter at %i°', (degrees) => {
    const model = beside(sloping(degrees), [down('BC', 5)]);
    expect(['AB', 'BC'].map((id) => bearingOf(model, id).values.contact)).toEqual([70, 70]);
  });

  // 56 kN at 1.5 m of 4 m: 35 kN on 140 × (70 + 30).
  it('shares the seat as a falling beam that is loaded through a stub post', () => {
    const model = frame({
      material: 'GL30c',
      section: { b: 140, h: 450 },
      sections: [{ id: 'P', shape: 'rectangle', b: 140, h: 140 }],
      nodes: { A: [0], B: [4], M: [5.5, -0.075], C: [8, -0.2], D: [4, -3], S: [5.5, 0.5] },
      supports: { A: PIN, C: ROLLER, D: PIN },
      members: {
        AB: { ends: { end: 'hinge' } },
        BM: { ends: { start: 'hinge' } },
        MC: {},
        MS: { section: 'P' },
        DB: { section: 'P' },
      },
      loads: [atNode('S', { fy: -56 })],
    });
    model.nodes[1].bearing = { length: 140, level: true };
    const { values } = bearingOf(model, 'BM');
    expect(values.contact).toBe(70);
    near(values.Falpha, 35, 1e-9);
  });

  it('shares the seat as a cranked cantilever with a load at its tip', () => {
    const model = beside(sloping(10), [atNode('C', { fy: -40 })]);
    model.supports = [
      { node: 'A', ...PIN },
      { node: 'D', ...PIN },
    ];
    model.members = model.members.map(({ ends, ...member }) =>
      member.id === 'DB' ? { ...member, ends: { end: 'hinge' } } : member,
    );
    near(bearingOf(model, 'BC').values.Falpha, 40, 1e-9);
  });

  it('stands on the beam where it rises steeply', () => {
    const { values } = bearingOf(beside(sloping(-55), [down('BC', 5)]));
    expect([values.contact, values.kc90]).toEqual([140, 1]);
  });

  it.each([30, 45, 50])('leaves the whole seat to the beam as a brace at %i°', (degrees) => {
    near(bearingOf(beside(sloping(degrees), [])).utilisation, 30e3 / (140 * 170) / STRENGTH, 1e-9);
  });
});

// R60 takes 0.7 · 60 + 7 = 49 mm.
it("in fire a notch's corner recedes from the edge of the contact", () => {
  const { combinations, ...model } = onSupports([], { notches: { start: { remaining: 300, x: 20 } } });
  const design = check({ ...model, design: { fire: { minutes: 60 } } });
  near(checkOf(design, 'AB', 'fire-notch').values.notchReach, 70 + 49);
});

describe("a hole keeps h clear of the beam's end", () => {
  const holeIn = (change) => {
    const model = frame({
      material: 'GL30c',
      section: { b: 140, h: 450 },
      sections: [{ id: 'P', shape: 'rectangle', b: 140, h: 270 }],
      nodes: { A: [0], B: [6], C: [12], D: [6, change.up ? 3 : -3] },
      loads: [down('AB', 5)],
      ...change.frame,
    });
    model.members[0].holes = [{ at: change.at, height: 60 }];
    if (change.bearing) model.nodes[1].bearing = change.bearing;
    model.nodes = model.nodes.filter(({ id }) => model.members.some(({ from, to }) => id === from || id === to));
    return checkOf(check(model), 'AB', 'hole');
  };
  const seat = { ...ROLLER, bearing: { length: 200 } };

  it('which is at the node where two beams butt on a support', () => {
    const members = { AB: { ends: { end: 'hinge' } }, BC: {} };
    const { reason } = holeIn({ at: 5.62, frame: { supports: { A: PIN, B: seat, C: ROLLER }, members } });
    expect(reason).toContain("350 mm from the beam's end");
  });

  it('which lies beyond the post that it ends on', () => {
    const frame = { supports: { A: PIN, D: PIN }, members: { AB: {}, DB: { section: 'P', ends: { end: 'hinge' } } } };
    expect(holeIn({ at: 5.6, bearing: { length: 500, overhang: 100 }, frame }).status).toBe('pass');
  });

  it('which is on the face of a column that runs through', () => {
    const column = { section: 'P' };
    const frame = {
      nodes: { A: [0], B: [6], C: [6, 3], D: [6, -3] },
      supports: { A: PIN, C: { x: 'fixed' }, D: PIN },
      members: { AB: { ends: { end: 'hinge' } }, DB: column, BC: column },
    };
    expect(holeIn({ at: 5.5, frame }).reason).toContain("335 mm from the beam's end");
  });

  it("which for a post is the beam's underside", () => {
    const model = onPost({ b: 140, h: 405 }, { length: 200 });
    model.members[2].holes = [{ at: 1.87, height: 60 }];
    expect(checkOf(check(model), 'DB', 'hole').reason).toContain("252.5 mm from the beam's end");
  });

  it('and h/2 clear of a post that stands over a support', () => {
    const supports = { A: PIN, B: seat, C: ROLLER, D: { x: 'fixed' } };
    const frame = { supports, members: { AB: {}, BC: {}, BD: { section: 'P' } } };
    expect(holeIn({ at: 5.63, up: true, frame }).reason).toContain('205 mm from a joint');
  });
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
