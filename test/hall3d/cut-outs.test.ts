import { expect, it } from 'vitest';
import { placeBars } from '../../src-renderer/features/hall3d/bars';
import { frameMesh } from '../../src-renderer/features/hall3d/frame-mesh';
import { beam } from '../build-model';

it('builds a closed solid without its notches and holes', () => {
  const member = {
    notches: { start: { remaining: 400, x: 150 }, end: { remaining: 500, x: 100, slope: 4, edge: 'top' } },
    holes: [
      { at: 2, height: 100, length: 300, offset: 50 },
      { at: 4, height: 200 },
    ],
  };
  const { positions } = frameMesh(placeBars(beam(6, { section: { b: 100, h: 600 }, member }))).triangles;
  let volume = 0;
  for (let i = 0; i < positions.length; i += 9) {
    const [ax, ay, az, bx, by, bz, cx, cy, cz] = positions.slice(i, i + 9);
    volume += (ax * (by * cz - bz * cy) - ay * (bx * cz - bz * cx) + az * (bx * cy - by * cx)) / 6;
  }
  // The round hole has 24 sides.
  const cut = 0.2 * 0.15 + 0.1 * (0.1 + 0.2) + 0.1 * 0.3 + 12 * 0.01 * Math.sin(Math.PI / 12);
  expect(volume).toBeCloseTo(0.1 * (3.6 - cut), 6);
});
