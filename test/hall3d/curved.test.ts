import { expect, test } from 'vitest';
import { placeBars } from '../../src-renderer/features/hall3d/bars';
import { frameMesh } from '../../src-renderer/features/hall3d/frame-mesh';
import { runners } from '../../src-renderer/features/hall3d/secondary';
import { beam } from '../edits/frames';

// A half circle of radius 3 m about (3, 0).
const sections = [{ id: 'Section 1', shape: 'rectangle', b: 100, h: 400 }];
const bars = placeBars(beam({ rise: 3, restraints: { top: { spacing: 1 } } }, [], { sections }));

test('a curved solid lies between its two radii, also in a buckling shape of few points', () => {
  const points = [0, 1.5, 3].map((turn) => ({ x: turn * Math.PI, v: turn === 1.5 ? 1 : 0, twist: 0 }));
  for (const shape of [undefined, { members: [{ id: 'AB', points }] } as Parameters<typeof frameMesh>[1]]) {
    const { positions } = frameMesh(bars, shape).triangles;
    expect(positions.length / 9).toBeGreaterThan(400);
    for (let i = 0; i < positions.length; i += 3) {
      expect(Math.abs(Math.hypot(positions[i] - 3, positions[i + 1]) - 3)).toBeCloseTo(0.2, 9);
    }
  }
});

test('purlins stand square on the curve', () => {
  const all = runners(bars);
  expect(all).toHaveLength(10);
  all.forEach(({ x, y, angle, depth }, metres) => {
    expect(angle).toBeCloseTo(Math.PI / 2 - metres / 3, 9);
    expect(Math.hypot(x - 3, y)).toBeCloseTo(3.2 + depth / 2, 9);
  });
});
