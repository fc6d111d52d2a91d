import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { placeBars } from '../../src-renderer/features/hall3d/bars';
import { frameMesh } from '../../src-renderer/features/hall3d/frame-mesh';
import { framePositions, runners } from '../../src-renderer/features/hall3d/secondary';

const hall = JSON.parse(readFileSync('assets/examples/hall.kingpost.json', 'utf8'));

const beam = (section, member = {}) => ({
  ...hall,
  hall: undefined,
  sections: [{ id: 'S', ...section }],
  nodes: [
    { id: 'A', x: 1, y: 2 },
    { id: 'B', x: 9, y: 8 },
  ],
  members: [{ id: 'AB', from: 'A', to: 'B', section: 'S', material: 'C24', ...member }],
});

const triples = (list) => Array.from({ length: list.length / 3 }, (_, i) => list.slice(3 * i, 3 * i + 3));

/** Right only if the surface is closed and every face looks outwards. */
function volume({ triangles }) {
  const corners = triples(triangles.positions);
  return triples(corners).reduce(
    (sum, [a, b, c]) =>
      sum +
      (a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0])) /
        6,
    0,
  );
}

describe('a member 10 m long has the volume of its section', () => {
  test.each([
    [{ shape: 'rectangle', b: 100, h: 400 }, 0.4],
    [{ shape: 'tapered', b: 100, h: 400, hEnd: 800 }, 0.6],
    [{ shape: 'double-tapered', b: 100, h: 400, hApex: 1000 }, 0.7],
    [{ shape: 'I', b: 100, h: 400, flange: 50, web: 10 }, 0.13],
    [{ shape: 'box', b: 100, h: 400, flange: 50, web: 10 }, 0.16],
    [{ shape: 'general', A: 30000, I: 2e8 }, 0.3],
    [{ shape: 'circle', d: 200 }, 10 * 8 * 0.1 ** 2 * Math.sin(Math.PI / 8)],
  ])('%o', (section, expected) => expect(volume(frameMesh(placeBars(beam(section))))).toBeCloseTo(expected, 9));
});

test('the rafters meet in an upright cut at the ridge', () => {
  const rafter = placeBars(hall).filter(({ member }) => member.id === 'R1');
  const atRidge = triples(frameMesh(rafter).triangles.positions).filter(([x]) => x > 5);
  expect(atRidge.length).toBeGreaterThan(0);
  for (const [x] of atRidge) expect(x).toBeCloseTo(9, 9);
});

test('a twist about the top edge moves the bottom edge alone', () => {
  const bars = placeBars(beam({ shape: 'rectangle', b: 100, h: 400 }));
  const points = [0, 5, 10].map((x) => ({ x, v: x === 5 ? 0.5 : 0, twist: x === 5 ? -2.5 : 0 }));
  const { positions, movements } = frameMesh(bars, { members: [{ id: 'AB', points }] }).triangles;
  const moved = triples(positions).filter((_, i) => Math.abs(movements[3 * i + 2]) > 1e-9);
  expect(Math.max(...movements)).toBeCloseTo(1, 9);
  expect(new Set(moved.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`))).toEqual(new Set(['5.12 4.84']));
});

test('frames stand at their spacing, and a model that is no hall has one', () => {
  expect(framePositions({ hall: { length: 30, frameSpacing: 6 } })).toEqual([0, -6, -12, -18, -24, -30]);
  expect(framePositions({ hall: { length: 14, frameSpacing: 6 } })).toEqual([0, -6, -12, -14]);
  expect(framePositions({})).toEqual([0]);
});

test('each restraint is drawn outside its own edge', () => {
  const restraints = { top: { at: [5] }, bottom: { at: [5] } };
  const [top, bottom] = runners(placeBars(beam({ shape: 'rectangle', b: 100, h: 600 }, { restraints })));
  expect([top.x, top.y]).toEqual([expect.closeTo(4.76), expect.closeTo(5.32)]);
  expect([bottom.x, bottom.y]).toEqual([expect.closeTo(5.24), expect.closeTo(4.68)]);
});

test('an unfinished member is left out', () => {
  expect(placeBars(beam({ shape: 'circle', d: 20 }, { to: 'nowhere' }))).toEqual([]);
  expect(placeBars(beam({ shape: 'circle', d: 20 }, { to: 'A' }))).toEqual([]);
});
