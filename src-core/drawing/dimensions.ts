import type { Model } from '../model';
import { trimmed, withUnit } from '../text';
import { edgeDistance, outwards, pointOn, sideSign, type Bar, type Frame } from './frame';
import { PRIORITY } from './labels';
import { TICK } from './members';
import type { Sheet } from './sheet';
import { between, distance, DOWN, LEFT, RIGHT, scaled, step, toPixel, turned, UP, type Pixel } from './view';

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

function drawRise(sheet: Sheet, bar: Bar): void {
  const [foot, crown] = [between(bar.start, bar.end, 0.5), pointOn(bar, 0.5)];
  // Over a sloping chord it could be taken for the rise of the whole arch.
  if (Math.abs(bar.along[1]) > 0.1 || distance(foot, crown) < SHORTEST) return;
  sheet.line('dimension', [bar.start, bar.end]);
  sheet.line('dimension', [foot, crown]);
  const slant = step(bar.along, bar.normal, 1);
  for (const at of [foot, crown]) sheet.line('dimensionTick', [step(at, slant, 3), step(at, slant, -3)]);
  const beyond = { at: foot, away: scaled(bar.normal, -Math.sign(bar.turn)) };
  const beside = [0.4, 0.15].flatMap((share) =>
    [1, -1].map((side) => ({ at: between(foot, crown, share), away: scaled(bar.along, side) })),
  );
  sheet.label({
    text: `rise ${withUnit(trimmed(Math.abs(bar.member.rise ?? 0)), 'm')}`,
    spots: [...beside, beyond],
    priority: PRIORITY.dimension,
    colour: 'muted',
    subject: { kind: 'rise', member: bar.member.id },
  });
}

/** Along the inner edge, or failing that beyond its diagram, or along the outer edge. */
function drawRadius(sheet: Sheet, bar: Bar): void {
  const [inner, outer] = bar.turn > 0 ? (['bottom', 'top'] as const) : (['top', 'bottom'] as const);
  const rows = [
    [inner, edgeDistance(bar, inner, 0.5) + 2],
    [inner, Math.min(bar.taken[inner], bar.pixels / 4)],
    [outer, edgeDistance(bar, outer, 0.5) + TICK + 2],
  ] as const;
  const spots = rows.flatMap(([edge, reach]) =>
    [0.3, 0.7, 0.5].map((t) => {
      const away = outwards(bar, edge, t);
      return { at: pointOn(bar, t, sideSign(edge) * reach), away, along: turned(away) };
    }),
  );
  sheet.label({
    text: `R ${withUnit(trimmed(bar.length / Math.abs(bar.turn)), 'm')}`,
    spots,
    priority: PRIORITY.result - 1,
    colour: 'muted',
    subject: { kind: 'radius', member: bar.member.id },
  });
}

/** The radius of each curved member, and its rise where the chord is level. */
export function drawArcDimensions(sheet: Sheet, frame: Frame): void {
  for (const bar of frame.bars.values()) {
    if (bar.turn === 0 || bar.pixels < frame.labelled) continue;
    drawRise(sheet, bar);
    drawRadius(sheet, bar);
  }
}
