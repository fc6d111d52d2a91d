import type { Model } from '../model';
import { trimmed, withUnit } from '../text';
import { PRIORITY } from './labels';
import type { Sheet } from './sheet';
import { between, DOWN, LEFT, RIGHT, step, toPixel, UP, type Pixel } from './view';

/** Coordinates closer than this, in m, share an extension line. */
export const SAME_LINE = 5e-4;

const ROW = 20;
const SHORTEST = 22;

function gridLines(model: Model, axis: 'x' | 'y'): number[] {
  const all = Float64Array.from(model.nodes, (node) => node[axis]).sort();
  return Array.from(all.filter((value, i) => i === 0 || value - all[i - 1] > SAME_LINE));
}

function drawChain(sheet: Sheet, axis: 'x' | 'y', lines: number[], offset: number, overall: boolean): void {
  const [along, inward, outward] = axis === 'x' ? [RIGHT, UP, DOWN] : [UP, LEFT, RIGHT];
  const points = lines.map((value): Pixel => {
    const [x, y] = toPixel(sheet.view, { x: value, y: value });
    return axis === 'x' ? [x, offset] : [offset, y];
  });
  sheet.line('dimension', [step(points[0], along, -4), step(points[points.length - 1], along, 4)]);
  points.forEach((at, i) => {
    if (!sheet.sees(at, points[Math.max(i - 1, 0)])) return;
    sheet.line('dimension', [step(at, inward, 11), step(at, outward, 4)]);
    sheet.line('dimensionTick', [step(at, [1, -1], 3), step(at, [1, -1], -3)]);
    if (i === 0) return;
    const [from, to] = [lines[i - 1], lines[i]];
    const middle = between(points[i - 1], at, 0.5);
    sheet.label({
      text: withUnit(trimmed(to - from), 'm'),
      spots: [inward, outward].map((away) => ({ at: middle, away })),
      along,
      priority: PRIORITY.dimension,
      colour: 'muted',
      subject: { kind: 'dimension', axis, from, to, overall },
    });
  });
}

/** Chains below and to the right of all that is drawn so far. */
export function drawDimensions(sheet: Sheet, model: Model): void {
  const starts = { x: sheet.extent.bottom + 22, y: sheet.extent.right + 26 };
  for (const axis of ['x', 'y'] as const) {
    const lines = gridLines(model, axis);
    if (lines.length < 2 || !Number.isFinite(starts[axis])) continue;
    const ends = [lines[0], lines[lines.length - 1]];
    const mean = ((ends[1] - ends[0]) * sheet.view.scale) / (lines.length - 1);
    const chained = lines.length > 2 && mean > SHORTEST;
    if (chained) drawChain(sheet, axis, lines, starts[axis], false);
    drawChain(sheet, axis, ends, starts[axis] + (chained ? ROW : 0), true);
  }
}
