import { describe, expect, it } from 'vitest';
import { toPixel } from '../../src-core/drawing/view';
import { addMember } from '../../src-core/editing/add';
import { bendMembers } from '../../src-core/editing/bend';
import { emptyModel } from '../../src-core/editing/empty';
import { addLoad } from '../../src-core/editing/loads';
import { bendByStep } from '../../src-renderer/editor/tools/bend';
import { inBox } from '../../src-renderer/editor/tools/select';
import { snap } from '../../src-renderer/editor/tools/snap';
import { typedPoint } from '../../src-renderer/editor/tools/typed-point';
import { editableValue } from '../../src-renderer/editor/tools/values';

const chain = (...points) =>
  points
    .slice(1)
    .reduce((model, [x, y], i) => addMember(model, { x: points[i][0], y: points[i][1] }, { x, y }).model, emptyModel());

const frame = chain([0, 0], [0, 4], [9, 6.244], [18, 4]);
const view = { width: 1000, height: 500, scale: 40, origin: [100, 400] as const };
const px = (x, y) => toPixel(view, { x, y });

describe('snapping', () => {
  it.each([
    ['a node', [9.1, 6.3], 'node', [9, 6.244]],
    ['a midpoint', [4.6, 5.1], 'midpoint', [4.5, 5.122]],
    ['a member where a grid line crosses it', [0.1, 3.1], 'member', [0, 3]],
    ['the height of another node', [14.1, 6.3], 'aligned', [14, 6.244]],
    ['the grid', [5.4, 1.9], 'grid', [5.5, 2]],
  ])('finds %s', (_, [x, y], kind, expected) => {
    const found = snap(frame, view, px(x, y));
    expect(found.kind).toBe(kind);
    expect(found.point.x).toBeCloseTo(expected[0], 9);
    expect(found.point.y).toBeCloseTo(expected[1], 9);
  });

  it('reaches as far in pixels at any zoom', () => {
    const near = { ...view, scale: 400 };
    expect(snap(frame, near, toPixel(near, { x: 0.1, y: -0.1 })).kind).toBe('grid');
  });

  it('is not caught by what is being dragged', () => {
    expect(snap(frame, view, px(9.1, 6.3), { moving: new Set(['N3']) }).point).toEqual({ x: 9, y: 6.5 });
  });
});

describe('a typed point', () => {
  const [anchor, pointer] = [
    { x: 1, y: 1 },
    { x: 4, y: 5 },
  ];

  it.each([
    ['10', 7, 9],
    ['2,5', 2.5, 3],
    ['2*5', 7, 9],
    ['2<90', 1, 3],
    ['2 < -30°', 1 + Math.sqrt(3), 0],
    ['<180', -4, 1],
    ['9;6,244', 9, 6.244],
    ['9, 4', 9, 4],
    ['9 -4', 9, -4],
    ['1.5,2.5', 1.5, 2.5],
    ['@3,0', 4, 1],
    ['@-1; 0,5', 0, 1.5],
  ])('reads %s', (text, x, y) => {
    const point = typedPoint(text, anchor, pointer);
    expect(point.x).toBeCloseTo(x, 12);
    expect(point.y).toBeCloseTo(y, 12);
  });

  it('reads a bare comma as a pair where there is no point to measure from', () => {
    expect(typedPoint('3,4', null, null)).toEqual({ x: 3, y: 4 });
  });

  it.each(['', 'six', '1;2;3', '1<2<3', '1/0', '1e30', '4<'])('refuses "%s"', (text) => {
    expect(typedPoint(text, anchor, pointer)).toBeUndefined();
  });
});

describe('a box', () => {
  it('takes what is within it, and drawn leftwards also what it touches', () => {
    expect(inBox(frame, view, px(-1, -1), px(3, 6)).members).toEqual(['M1']);
    expect(inBox(frame, view, px(3, 6), px(-1, -1)).members).toEqual(['M1', 'M2']);
  });
});

describe('a value typed on the drawing', () => {
  const xs = ({ model }) => model.nodes.map(({ x }) => x);

  it('moves all that lies beyond a dimension', () => {
    const { change } = editableValue(frame, { kind: 'dimension', axis: 'x', from: 0, to: 9, overall: false });
    expect(xs(change(10))).toEqual([0, 0, 10, 19]);
    expect(change(0)).toMatch(/Give a length/);
  });

  it('stretches all within an overall dimension', () => {
    const { change } = editableValue(frame, { kind: 'dimension', axis: 'x', from: 0, to: 18, overall: true });
    expect(xs(change(24))).toEqual([0, 0, 12, 24]);
  });

  it('measures a load along its arrow', () => {
    const { model } = addLoad(frame, 'G', { type: 'line', member: 'M2', direction: 'y', q: -3 });
    const { value, change } = editableValue(model, { kind: 'load', loadCase: 'G', index: 0, field: 'q' });
    expect(value).toBe(3);
    expect([5, -2].map((q) => change(q).model.loadCases[0].loads[0].q)).toEqual([-5, 2]);
  });
});

describe('a curved member', () => {
  // A radius of 5 m about (4, −3).
  const arch = bendMembers(chain([0, 0], [8, 0]), new Map([['M1', 2]])).model;

  it('catches the pointer where a grid line crosses its arc, and not on its chord', () => {
    const { kind, point } = snap(arch, view, px(0.95, 1.05));
    expect([kind, point.x, point.y]).toEqual(['member', expect.closeTo(1, 9), expect.closeTo(1, 9)]);
    expect(snap(arch, view, px(3, 0)).on).toBeUndefined();
  });

  it('is boxed by its arc', () => {
    const boxed = (from, to) => inBox(arch, view, from, to).members;
    expect([boxed(px(-1, -1), px(9, 1)), boxed(px(-1, -1), px(9, 3))]).toEqual([[], ['M1']]);
    expect([boxed(px(5, -1), px(3, 1)), boxed(px(5, 1), px(3, 3))]).toEqual([[], ['M1']]);
  });

  it('stops at the tangent of a neighbour when it is curved in steps', () => {
    let model = chain([-4, -3], [0, 0], [5, 0]);
    const rises = [1, 2, 3].map(() => (model = bendByStep(model, ['M2'], view, 1).model).members[1].rise);
    expect(rises).toEqual([0.5, expect.closeTo(5 / 6, 8), 1]);
  });
});
