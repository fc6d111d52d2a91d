import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findSlips, fixSlip } from '../../src-core/editing/slips/slips';
import { modelSchema } from '../../src-core/model/schema';
import { validateModel } from '../../src-core/model/validate';
import { analyse, check } from '../../src-core/study/study';
import { TEMPLATE_KINDS } from '../../src-core/templates/catalogue';
import { fromTemplate } from '../../src-core/templates/recipe';
import { gridFrame } from '../bench/models';
import { atNode, beam, byId, down, frame, PIN, pointDown, ROLLER, warningCodes } from '../build-model';
import { continuousBeam } from '../plain-frames';

const kinds = (model) => findSlips(model).map(({ kind }) => kind);
const messages = (model) => findSlips(model).map(({ message }) => message.replaceAll('\u00a0', ' '));
const ends = ({ members }) => members.map(({ from, to }) => from + to).sort();

/** The model has this one slip, and its fix leaves a valid model with none. */
function mended(model, kind) {
  expect(kinds(model)).toEqual([kind]);
  const fixed = fixSlip(model, findSlips(model)[0]).model;
  validateModel(modelSchema.parse(fixed));
  expect(messages(fixed)).toEqual([]);
  return fixed;
}

/** A beam AB of 6 m, 300 mm deep, and whatever else is drawn. */
const withBeam = (nodes, members, rest = {}) =>
  frame({ nodes: { A: [0], B: [6], ...nodes }, supports: { A: PIN, B: ROLLER }, members: ['AB', ...members], ...rest });
const withBar = (P, Q, rest = {}) => withBeam({ P, Q }, ['PQ'], rest);
const withPost = (foot, rest = {}) => withBeam({ C: [3, 2], D: foot }, ['AC', 'CB', 'CD'], rest);

/** Straight lines, each in so many members. Points in one place are one node. */
function divided(count, ...lines) {
  const nodes = {};
  const members = lines.flatMap(([[x0, y0], [x1, y1]]) => {
    const ids = Array.from({ length: count + 1 }, (_, i) => {
      const point = [x0 + ((x1 - x0) * i) / count, y0 + ((y1 - y0) * i) / count];
      const id = point.map((value) => value.toFixed(6)).join('/');
      nodes[id] = point;
      return id;
    });
    return ids.slice(1).map((id, i) => `${ids[i]}-${id}`);
  });
  return frame({ nodes, supports: {}, members });
}

describe('members on top of each other', () => {
  test.each([
    ['twice', withBeam({}, ['A-B']), 1],
    ['reversed', withBeam({}, ['BA']), 1],
    ['on nodes of their own', withBar([0, 0], [6, 0]), 1],
    ['from one node', withBeam({ P: [2] }, ['AP']), 2],
    ['partly', withBar([4, 0], [9, 0]), 3],
    ['one within the other', withBar([5, 0], [1, 0]), 3],
  ])('%s', (_, model, members) => expect(mended(model, 'overlapping-members').members).toHaveLength(members));

  test('the fix keeps a load where it stood', () => {
    const fixed = mended(withBar([5, 0], [1, 0], { loads: [pointDown('PQ', 5, 1)] }), 'overlapping-members');
    const [load] = fixed.loadCases[0].loads;
    expect(byId(fixed.nodes, byId(fixed.members, load.member).from).x + load.at).toBe(4);
  });
});

describe('ends that are not joined', () => {
  test('nodes in one place become one', () => {
    expect(ends(mended(withBar([6.0004, 0], [9, 0]), 'unjoined'))).toEqual(['AB', 'BQ']);
  });

  test.each([
    ['on the tie', 0],
    ['12 mm short', 0.012],
    ['12 mm past', -0.012],
    ['at the tie’s face', 0.15],
  ])('a post that ends %s is joined to it', (_, y) => {
    const fixed = mended(withPost([3, y]), 'unjoined');
    expect(byId(fixed.nodes, 'D')).toEqual({ id: 'D', x: 3, y: 0 });
    expect(ends(fixed)).toEqual(['AC', 'AD', 'CB', 'CD', 'DB']);
  });

  test('the message names the node, the member and the gap', () => {
    expect(messages(withPost([3, 0.012]))).toEqual(['Node D is 12 mm from member AB but not joined to it.']);
  });

  test('a post under a rafter stays plumb', () => {
    const fixed = mended(withBeam({ B: [6, 3], P: [2, -3], Q: [2, 0.85] }, ['PQ']), 'unjoined');
    expect(byId(fixed.nodes, 'Q')).toEqual({ id: 'Q', x: 2, y: 1 });
  });

  test('a joint reaches 25 mm, and a tip at least 50 mm', () => {
    const webs = (y) => withBeam({ P: [2, 2], Q: [4, 2], D: [3, y] }, ['PD', 'QD']);
    const post = (y) => withPost([3, y], { section: { b: 45, h: 45 } });
    expect([webs(0.03), post(0.055), withPost([3, 0.17])].flatMap(kinds)).toEqual([]);
    for (const model of [webs(0.02), post(0.045)]) expect(byId(mended(model, 'unjoined').nodes, 'D').y).toBe(0);
  });

  test('an end beside a node moves to it, and the support stays', () => {
    const fixed = mended(withBar([6.015, 0.01], [9, 2]), 'unjoined');
    expect(ends(fixed)).toEqual(['AB', 'BQ']);
    expect(byId(fixed.nodes, 'B')).toEqual({ id: 'B', x: 6, y: 0 });
  });

  const rodPastAJoint = frame({
    nodes: { A: [0], B: [6, 4], P: [3, 0], Q: [3, 2], R: [3, 4], S: [6, 2] },
    supports: {},
    members: { AB: { tensionOnly: true }, PQ: {}, QR: {}, QS: {} },
  });
  // prettier-ignore
  test.each([
    ['members that cross', withBar([3, -1], [3, 1])],
    ['a rod that passes a joint', rodPastAJoint],
    ['divided scissors', divided(51, [[0, 0], [4, 2]], [[0, 2.01], [4, 0.01]])],
    ['a short offset link', withBeam({ P: [6, 0.015], Q: [9, 0.015] }, ['BP', 'PQ'])],
    ['a short bracket', withBeam({ P: [6, 0.1] }, ['BP'])],
    ['an acute heel', divided(40, [[0, 0], [6, 0]], [[0, 0], [6, 0.3]])],
    ['members of 10 mm', divided(600, [[0, 0], [6, 0]])],
    ['members of 0.5 mm', divided(2000, [[0, 0], [1, 0]])],
    ['tips in line, 100 mm apart', withBeam({ P: [7], Q: [7.1], R: [9] }, ['BP', 'QR'])],
  ])('no alarm for %s', (_, model) => expect(messages(model)).toEqual([]));
});

describe('loads that act upwards', () => {
  const line = (member, direction, q, rest = {}) => ({ type: 'line', member, direction, q, ...rest });
  // AB rises to the right, CB is drawn backwards, and DC is a post.
  const roof = (action, ...loads) =>
    frame({
      nodes: { A: [0], B: [4, 3], C: [8], D: [8, -3] },
      supports: { A: PIN, D: PIN },
      members: ['AB', 'CB', 'DC'],
      loadCases: [{ id: 'L', action, loads }],
    });

  test.each([
    [line('AB', 'y', 2), { q: -2 }],
    [line('CB', 'y-projected', 2), { q: -2 }],
    [line('AB', 'normal', 2), { q: -2 }],
    [line('CB', 'normal', -2), { q: 2 }],
    [line('DC', 'axial', 2), { q: -2 }],
    [line('AB', 'y', -3, { qEnd: 1 }), { qEnd: -1 }],
    [pointDown('AB', -5, 1), { force: -5 }],
    [atNode('B', { fx: 1, fy: 5 }), { fy: -5 }],
  ])('snow %j is turned down', (load, change) => {
    const sound = down('AB', 9);
    const fixed = mended(roof('snow', sound, load), 'upward-load');
    expect(fixed.loadCases[0].loads).toEqual([sound, { ...load, ...change }]);
  });

  test('a vertical line load counts by itself, dead or imposed', () => {
    const model = roof('permanent', down('AB', 2), down('CB', -2));
    expect(messages(model)).toEqual(['Dead load acts upwards on CB in load case L.']);
    expect(kinds(roof('imposed', down('AB', -2)))).toEqual(['upward-load']);
  });

  test('other dead load counts as a whole', () => {
    expect(kinds(roof('permanent', down('AB', 2), atNode('B', { fy: 9 })))).toEqual([]);
    const model = roof('permanent', down('AB', 2), atNode('B', { fy: 11 }));
    expect(messages(model)).toEqual(['Dead load acts upwards on node B: the loads of case L sum to 1 kN of lift.']);
    expect(mended(model, 'upward-load').loadCases[0].loads).toEqual([down('AB', 2), atNode('B', { fy: -11 })]);
  });

  test.each([
    ['wind', line('AB', 'normal', 2)],
    ['snow', line('CB', 'normal', 2)],
    ['snow', line('AB', 'x', 2)],
    ['snow', line('DC', 'normal', 2)],
    ['permanent', { type: 'displacement', node: 'A', uy: 5 }],
  ])('no alarm for %s %j', (action, load) => expect(kinds(roof(action, load))).toEqual([]));
});

describe('sizes in metres', () => {
  test.each([
    [
      { b: 0.14, h: 0.405 },
      { b: 140, h: 405 },
    ],
    [{ b: 140, h: 1.215 }, { h: 1215 }],
    [{ shape: 'circle', d: 0.2 }, { d: 200 }],
    [{ shape: 'tapered', b: 140, h: 400, hEnd: 0.9 }, { hEnd: 900 }],
    [
      { shape: 'double-tapered', b: 0.19, h: 0.7, hApex: 1.6 },
      { b: 190, h: 700, hApex: 1600 },
    ],
    [{ shape: 'I', b: 90, h: 400, flange: 45, web: 0.012 }, { web: 12 }],
    [
      { shape: 'general', A: 0.03, I: 2.25e-4, Av: 0.025, W: 1.5e-3 },
      { A: 3e4, I: 2.25e8, Av: 2.5e4, W: 1.5e6 },
    ],
    [{ shape: 'general', A: 3e4, I: 2.25e-4 }, { I: 2.25e8 }],
  ])('%j is converted', (section, sizes) => {
    const model = beam(6, { section, material: section.shape === 'general' ? 'Elastic' : 'GL30c' });
    expect(mended(model, 'sizes-in-metres').sections).toEqual([{ ...model.sections[0], ...sizes }]);
  });

  test.each([
    ['a steel strap', { section: { b: 40, h: 2 } }],
    ['a thin web', { section: { shape: 'I', b: 45, h: 200, flange: 45, web: 0.7 }, material: 'C24' }],
    ['a rod with next to no I', { section: { shape: 'general', A: 314, I: 1e-6 }, member: { tensionOnly: true } }],
    ['a section that nothing uses', { sections: [{ id: 'Spare', shape: 'rectangle', b: 0.1, h: 0.3 }] }],
  ])('no alarm for %s', (_, rest) => expect(kinds(beam(6, rest))).toEqual([]));
});

test('`check` warns of slips before all else, and `analyse` does not look', () => {
  const loadCases = [{ id: 'S', action: 'snow', loads: [down('AB', -1)] }];
  const model = withBeam({ C: [3, 2], D: [3, 0.012], Z: [9] }, ['BA', 'AC', 'CB', 'CD'], { loadCases });
  const codes = warningCodes(check(model));
  expect(codes.slice(0, 3)).toEqual(['upward-load', 'overlapping-members', 'unjoined']);
  expect(codes).toContain('unjoined-node');
  expect(warningCodes(analyse(model))).toEqual(['unjoined-node']);
});

test('an unfinished model can be searched', () => {
  const model = withBeam({ P: [6] }, ['BP', 'AX'], {
    loadCases: [{ id: 'S', action: 'snow', loads: [down('?', -1)] }],
  });
  expect(messages({ ...model, sections: [] })).toEqual(['Nodes B and P are in the same place but not joined.']);
});

test('no example or template has a slip', () => {
  const examples = readdirSync('assets/examples').map((file) =>
    JSON.parse(readFileSync(`assets/examples/${file}`, 'utf8')),
  );
  const templates = [
    ...TEMPLATE_KINDS.map((kind) => fromTemplate(kind)),
    continuousBeam({ leftOverhang: 0.1, rightOverhang: 1 }),
  ];
  expect([...examples, ...templates].flatMap(messages)).toEqual([]);
});

test('in a frame of 25,000 members, a hundred overlaps do not hide another slip', () => {
  const grid = gridFrame(110, 112);
  const twins = grid.members.slice(0, 200).map((member) => ({ ...member, id: `${member.id}'` }));
  const model = { ...grid, nodes: [...grid.nodes, { id: 'Z', x: 9, y: 7.01 }], members: [...grid.members, ...twins] };
  expect(kinds(model)).toEqual([...Array(100).fill('overlapping-members'), 'unjoined']);
});
