import { expect, test } from 'vitest';
import { draw, fitView, LIGHT, toPixel, toWorld, type Scene } from '../../src-core/drawing';
import { pens } from '../../src-core/drawing/palette';
import { Study } from '../../src-core/study/study';
import { beam } from '../edits/frames';

const VIEW = { width: 900, height: 700, scale: 100, origin: [150, 500] as const };

/** Over its chord of 6 m, a rise of 1 m has a radius of 5 m about (3, −4). */
const arch = (loads = []) => beam({ rise: 1 }, loads);
const radius = ({ x, y }) => Math.hypot(x - 3, y + 4);
const load = (direction: string) => ({ type: 'line', member: 'AB', direction, q: -4 });

/** The corners of all that one pen draws, in m. */
function drawn(scene: Scene, name: string) {
  const pen = Object.entries(pens(LIGHT)[name]);
  const shape = draw(scene, VIEW).shapes.find((one) => pen.every(([key, value]) => String(one[key]) === String(value)));
  const corners = shape.kind === 'path' ? [...shape.d.matchAll(/[ML](\S+) ([-\d.]+)/g)] : [];
  expect(corners.length).toBeGreaterThan(10);
  return corners.map(([, x, y]) => toWorld(VIEW, [Number(x), Number(y)]));
}

const levels = (values: number[]) => [...new Set(values.map((value) => Math.round(value * 50)))];

test('the axis and the outline follow the circle', () => {
  const scene = { model: arch(), outlines: true };
  const { h } = scene.model.sections[0] as { h: number };
  for (const point of drawn(scene, 'member')) expect(radius(point)).toBeCloseTo(5, 2);
  for (const point of drawn(scene, 'outline')) expect(Math.abs(radius(point) - 5)).toBeCloseTo(h / 2000, 2);
});

test('a normal load follows the curve, and a projected one lies level above the crown', () => {
  const band = (direction: string) => drawn({ model: arch([load(direction)]), loadCases: ['G'] }, 'loadArea');
  const radii = band('normal').map(radius);
  const [inner, outer] = [Math.min(...radii), Math.max(...radii)];
  expect(radii.every((r) => Math.min(r - inner, outer - r) < 0.005)).toBe(true);
  const projected = band('y-projected');
  expect(levels(projected.map(({ y }) => y))).toHaveLength(2);
  expect(Math.min(...projected.map(({ y }) => y))).toBeGreaterThan(1);
  expect([Math.min, Math.max].map((most) => most(...projected.map(({ x }) => x)))).toEqual([0, 6]);
});

test('a moment is drawn from the arc, on the side in tension', () => {
  const model = arch([load('y-projected')]);
  const points = drawn({ model, diagram: 'M', state: new Study(model).loadCase('G') }, 'M');
  const depth = 5 - Math.min(...points.map(radius));
  for (const point of points.filter((one) => radius(one) < 4.995)) {
    // On a pin and a roller, M is the parabola of a straight beam.
    const x = 3 + (5 * (point.x - 3)) / radius(point);
    expect((5 - radius(point)) / depth).toBeCloseTo((x * (6 - x)) / 9, 1);
  }
  expect(Math.max(...points.map(radius))).toBeCloseTo(5, 2);
});

test('the fitted view holds a horseshoe, which reaches past its nodes', () => {
  const view = fitView({ model: beam({ rise: 9 }) }, { width: 400, height: 400 });
  for (const point of [
    { x: 3, y: 9 },
    { x: -2, y: 4 },
    { x: 8, y: 4 },
  ]) {
    for (const coordinate of toPixel(view, point)) expect(Math.abs(coordinate - 200)).toBeLessThan(200);
  }
});

test('the rise and the radius are written', () => {
  const texts = draw({ model: arch(), dimensions: true }, VIEW).shapes.flatMap((shape) =>
    shape.kind === 'text' ? shape.text : [],
  );
  expect(texts).toEqual(expect.arrayContaining(['rise 1\u00a0m', 'R 5\u00a0m']));
});
