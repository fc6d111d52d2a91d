import { expect, it } from 'vitest';
import { describeLoad } from '../../src-core/model/describe-loads';
import { partOf, withSense, withSize } from '../../src-core/model/load-parts';
import type { Load } from '../../src-core/model/types';
import { beam } from '../edits/frames';

const model = beam({}, [], { frameSpacing: 6, supports: [{ node: 'B', y: 'fixed', angle: 30 }] });
const member = 'AB';
const line = { type: 'line', member, direction: 'y', q: -3 } as const;

it.each<[Load, string]>([
  [line, '3 kN/m down'],
  [{ ...line, direction: 'y-projected', q: 0, qEnd: -2, from: 1 }, '0 to 2 kN/m down, on plan, 1 m to the end'],
  [{ ...line, qEnd: 3, to: 4 }, '3 to 3 kN/m down, then up, 0 to 4 m'],
  [{ type: 'area', member, direction: 'normal', p: -0.8 }, '0.8 kN/m² × 6 m = 4.8 kN/m onto the top edge'],
  [{ type: 'area', member, direction: 'x', p: 1, pEnd: 2, width: 3 }, '1 to 2 kN/m² × 3 m = 3 to 6 kN/m to the right'],
  [{ type: 'point', member, direction: 'x-projected', force: -4, at: 2 }, '4 kN to the left, at 2 m'],
  [{ type: 'moment', member, m: -5, at: 0 }, '5 kNm clockwise, at 0 m'],
  [{ type: 'node', node: 'B', fx: 2, fy: -7, m: 1 }, '2 kN to the right; 7 kN down; 1 kNm anticlockwise'],
  [{ type: 'node', node: 'B' }, '0 kN down'],
  [{ type: 'displacement', node: 'B', uy: -5 }, "5 mm down, in the support's axes, turned 30°"],
  [{ type: 'strain', member, strain: -0.0002 }, '0.2 ‰ shortening'],
  [{ type: 'out-of-plane', member, Mz: 1, T: -2 }, '1 kNm about the weak axis; 2 kNm twisting, reversed'],
])('describes a load without a sign (%#)', (load, summary) => {
  expect(describeLoad(load, model).summary.replaceAll('\u00a0', ' ')).toBe(summary);
});

it('gives the kind, size, direction and position apart', () => {
  expect(describeLoad(line, model)).toMatchObject({
    kind: 'Line load',
    size: '3\u00a0kN/m',
    direction: 'down',
    position: 'whole length',
  });
});

it('keeps the direction when a size is typed, and turns it for a minus sign', () => {
  expect([4, -4].map((size) => withSize(line, 'q', size).q)).toEqual([-4, 4]);
  expect(withSize({ ...line, q: 0, qEnd: 2 }, 'q', 1).q).toBe(1);
  expect(withSize(line, 'qEnd', 1)).toEqual({ ...line, qEnd: -1 });
  expect(withSize({ type: 'node', node: 'B' }, 'fy', -5)).toMatchObject({ fy: -5 });
  expect(withSize({ type: 'strain', member, strain: -0.0002 }, 'strain', 0.3).strain).toBe(-0.0003);
});

it('turns a trapezoid as a whole, or its end alone', () => {
  const trapezoid = { ...line, qEnd: 1 };
  expect(withSense(trapezoid, 'q', 'to the right')).toEqual({ ...line, direction: 'x', q: 3, qEnd: -1 });
  expect(withSense(trapezoid, 'qEnd', 'down')).toEqual({ ...line, qEnd: -1 });
  expect(partOf(trapezoid, 'qEnd')).toMatchObject({ size: 1, sense: 'up' });
});
