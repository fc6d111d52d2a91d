import type { BucklingMode, Imperfections, Shape, StateResult } from '../analysis/results';
import { byId, type NodeMotion } from '../model';
import { trimmed } from '../text';
import { NEGLIGIBLE, placeOf, resultText } from './diagrams';
import { alongAt, axisOf, DETAILED, fractionsOf, outwards, pointOn, take, type Bar, type Frame } from './frame';
import { PRIORITY, spotsAround } from './labels';
import type { Sheet } from './sheet';
import { between, dot, minus, RIGHT, step, turned, UP, type Pixel } from './view';

type Points = Shape[number]['points'];

const IMPERFECTION_LABEL = { priority: PRIORITY.result, colour: 'compression', layer: 'results' } as const;

function displaced(bar: Bar, points: Points, scale: number, length = points[points.length - 1].x): Pixel[] {
  const moved = points.map(({ x, u, w }) =>
    step(pointOn(bar, x / length, w * scale), alongAt(bar, x / length), u * scale),
  );
  if (bar.turn === 0) return moved;
  // Between the points, the arc is carried along by their movements.
  const shifts = moved.map((at, i) => minus(at, pointOn(bar, points[i].x / length)));
  return points.flatMap(({ x }, i) => {
    const last = Math.max(i - 1, 0);
    const fractions = fractionsOf(bar, points[last].x / length, x / length).slice(1);
    return fractions.map((t, k) =>
      step(pointOn(bar, t), between(shifts[last], shifts[i], (k + 1) / fractions.length), 1),
    );
  });
}

const shapeOf = ({ members }: StateResult): Shape => members.map(({ id, stations = [] }) => ({ id, points: stations }));

function largestMovement(shape: Shape): number {
  let most = 0;
  for (const { points } of shape) for (const { u, w } of points) most = Math.max(most, u * u + w * w);
  return Math.sqrt(most);
}

function* onBars(frame: Frame, shape: Shape): Generator<[Bar, Points]> {
  for (const { id, points } of shape) {
    const bar = frame.bars.get(id);
    if (bar && points.length > 1) yield [bar, points];
  }
}

export function drawDeflection(sheet: Sheet, frame: Frame, state: StateResult, height: number, other?: StateResult) {
  const shape = shapeOf(state);
  const largest = largestMovement(shape);
  if (largest < NEGLIGIBLE) return;
  const scale = height / largest;
  const results = byId(state.members);
  const peak = state.members.reduce((most, { w }) => Math.max(most, w.max, -w.min), 0);
  for (const [bar, points] of onBars(frame, shape)) {
    sheet.line('deflected', displaced(bar, points, scale));
    const extremes = results.get(bar.member.id)?.w;
    if (!extremes) continue;
    take(bar, 'top', extremes.max * scale);
    take(bar, 'bottom', -extremes.min * scale);
    const [x, w] = extremes.max > -extremes.min ? [extremes.xMax, extremes.max] : [extremes.xMin, extremes.min];
    const bold = Math.abs(w) === peak;
    if (Math.abs(w) < largest * 0.01 || (!bold && bar.pixels < frame.labelled * 1.5)) continue;
    const { u } = points.find((point) => point.x >= x) ?? points[points.length - 1];
    const [at] = displaced(bar, [{ x, u, w }], scale, points[points.length - 1].x);
    const edge = w > 0 ? 'top' : 'bottom';
    const length = points[points.length - 1].x;
    const steep = Math.abs(alongAt(bar, x / length)[0]) < 0.5;
    const place = steep
      ? placeOf(bar, x / length, w * scale)
      : { spots: spotsAround(at, outwards(bar, edge, x / length)) };
    take(bar, edge, Math.abs(w * scale) + 15);
    const priority = (bold ? PRIORITY.peak : PRIORITY.result) + Math.abs(w) / largest;
    const text = resultText(Math.abs(w), 'mm', largest);
    sheet.label({ text, ...place, priority, colour: 'w', bold, layer: 'results', once: true });
  }
  if (other)
    for (const [bar, points] of onBars(frame, shapeOf(other))) sheet.line('overlay', displaced(bar, points, scale));
}

export function drawMode(sheet: Sheet, frame: Frame, mode: BucklingMode, height: number): void {
  for (const [bar, points] of onBars(frame, mode.shape)) {
    sheet.swing('deflected', displaced(bar, points, height), displaced(bar, points, -height));
  }
}

export function drawMechanism(sheet: Sheet, frame: Frame, motion: NodeMotion[], height: number): void {
  const moves = byId(motion);
  for (const bar of frame.bars.values()) {
    const { member, start, end } = bar;
    const [first, last] = [moves.get(member.from), moves.get(member.to)];
    if (!first && !last) continue;
    const moved = (at: Pixel, move: NodeMotion | undefined, by: number): Pixel =>
      move ? [at[0] + move.ux * by, at[1] - move.uy * by] : at;
    const chord = minus(end, start);
    const position = (by: number): Pixel[] => {
      const [from, to] = [moved(start, first, by), moved(end, last, by)];
      return axisOf(bar).map((at) => {
        const [along, across] = [chord, turned(chord)].map((axis) => dot(minus(at, start), axis) / dot(chord, chord));
        return step(between(from, to, along), turned(minus(to, from)), across);
      });
    };
    sheet.swing('mechanism', position(height), position(-height));
  }
}

function drawModeImperfection(sheet: Sheet, frame: Frame, mode: NonNullable<Imperfections['mode']>, height: number) {
  const largest = largestMovement(mode.shape);
  const scale = (0.5 * height) / largest;
  let labelled = false;
  for (const [bar, points] of onBars(frame, mode.shape)) {
    sheet.line('imperfection', displaced(bar, points, scale));
    const peak = points.findIndex(({ u, w }) => Math.hypot(u, w) > 0.999 * largest);
    if (peak < 0 || labelled) continue;
    labelled = true;
    const text = `mode ${mode.number}, e = ${resultText(largest, 'mm', 10)}`;
    const length = points[points.length - 1].x;
    const [at] = displaced(bar, [points[peak]], scale, length);
    const spots = spotsAround(at, outwards(bar, points[peak].w > 0 ? 'top' : 'bottom', points[peak].x / length));
    sheet.label({ text, spots, ...IMPERFECTION_LABEL });
  }
}

/** Not to scale: the lean and the largest bow are each drawn large enough to see. */
export function drawImperfections(
  sheet: Sheet,
  frame: Frame,
  { sway, bows, mode, kink }: Imperfections,
  height: number,
): void {
  if (mode) return drawModeImperfection(sheet, frame, mode, height);
  const { top, bottom } = frame.box;
  const lean = bottom - top > 1 ? (Math.sign(sway) * height * 0.5) / (bottom - top) : 0;
  const leaning = ([x, y]: Pixel): Pixel => [x + lean * (bottom - y), y];
  const largest = bows.reduce((most, { bow }) => Math.max(most, Math.abs(bow)), NEGLIGIBLE);
  const bowOf = byId(bows);
  for (const bar of frame.bars.values()) {
    const { bow = 0, wave: [start, end] = [0, 1] } = bowOf.get(bar.member.id) ?? {};
    const rise = (bow / largest) * height * 0.45;
    const bowed = (t: number): Pixel =>
      leaning(pointOn(bar, t, rise * Math.sin(Math.PI * (start + t * (end - start)))));
    const count = Math.max(16, fractionsOf(bar).length);
    sheet.line(
      'imperfection',
      Array.from({ length: count + 1 }, (_, i) => bowed(i / count)),
    );
    if (bow === 0 || bar.pixels < DETAILED) continue;
    const spots = [8, 5, 11].flatMap((i) =>
      spotsAround(bowed(i / 16), outwards(bar, bow > 0 ? 'top' : 'bottom', i / 16)).slice(0, 3),
    );
    sheet.label({ text: `e = ${resultText(Math.abs(bow), 'mm', 10)}`, spots, ...IMPERFECTION_LABEL });
  }
  const highest = [...frame.joints.values()].sort((a, b) => b.at[1] - a.at[1]).at(-1);
  if ((lean === 0 && !kink) || !highest) return;
  const spots = [UP, RIGHT].flatMap((away) => spotsAround(step(leaning(highest.at), away, 6), away));
  const angle = `1/${trimmed(1 / Math.abs(kink ?? sway), 0)}`;
  sheet.label({ text: kink ? `kinks of ${angle} at the joints` : `φ = ${angle}`, spots, ...IMPERFECTION_LABEL });
}
