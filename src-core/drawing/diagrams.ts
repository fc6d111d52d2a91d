import type { Envelope, Extremes, Quantity, StateResult } from '../analysis/results';
import { byId, type Model } from '../model';
import { fixed, withUnit } from '../text';
import { alongAt, axisOf, fractionsOf, outwards, pointOn, take, type Bar, type Frame } from './frame';
import { PRIORITY, spotsAround, type Label } from './labels';
import { negligibleMoments, negligibleShear, sizeOf } from './negligible';
import type { Sheet } from './sheet';
import { clamp, dot, scaled, UP, type Pixel } from './view';

export const UNITS: Record<Quantity, string> = { N: 'kN', V: 'kN', M: 'kNm', w: 'mm' };

/** Of the usual height, towards the top edge. N and V are blocks, which would bury each other at full height. */
const HEIGHTS: Record<Quantity, number> = { N: 0.55, V: 0.75, M: -1, w: 0.7 };

/** A thinner area, in px, is hidden by its member. */
const THINNEST = 0.5;

/** Up to this many, a short member has room for its shear too. */
const FEW_MEMBERS = 7;

/** Below this, in kN, kNm or mm, a result is the solver's rounding. */
export const NEGLIGIBLE = 5e-4;

/** One decimal, or more where `largest`, the greatest of the values beside it, is small. */
export function resultText(value: number, unit: string, largest = Math.abs(value)): string {
  const decimals = largest >= 10 || largest < NEGLIGIBLE ? 1 : largest >= 0.1 ? 2 : 3;
  return withUnit(fixed(value, decimals), unit);
}

/** [fraction of the length, value]. */
type Ordinate = [number, number];

/** One member's diagram: a single curve, or an envelope's two. */
interface Plot {
  bar: Bar;
  length: number;
  extremes: Extremes;
  curves: Ordinate[][];
  slack?: boolean;
}

interface Style {
  quantity: Quantity;
  /** px towards the top edge for a value of 1. */
  scale: number;
  largest: number;
  /** The shortest member that is labelled, in px. */
  roomFor: number;
  /** The shortest that is labelled with its greatest value. */
  roomForOne: number;
  joints: Frame['joints'];
  /** Below this, a member's value is not labelled. */
  least: (plot: Plot) => number;
}

function* statePlots(frame: Frame, state: StateResult, quantity: Quantity): Generator<Plot> {
  for (const result of state.members) {
    const bar = frame.bars.get(result.id);
    const length = result.stations?.at(-1)?.x;
    if (!bar || !result.stations || !length) continue;
    const curve = result.stations.map((station): Ordinate => [station.x / length, station[quantity]]);
    yield { bar, length, extremes: result[quantity], curves: [curve], slack: result.slack };
  }
}

function* envelopePlots(frame: Frame, envelope: Envelope, quantity: Quantity): Generator<Plot> {
  for (const { id, stations, [quantity]: extremes } of envelope.members) {
    const bar = frame.bars.get(id);
    const length = stations?.at(-1)?.x;
    if (!bar || !stations || !length) continue;
    const curves = (['max', 'min'] as const).map((bound) =>
      stations.map((station): Ordinate => [station.x / length, station[quantity][bound]]),
    );
    yield { bar, length, extremes, curves };
  }
}

/** The stretches of a curve that keep one sign, each closed on the axis. */
function lobes(curve: Ordinate[]): Ordinate[][] {
  const all: Ordinate[][] = [[[0, 0]]];
  for (let i = 0; i < curve.length; i++) {
    const [previous, next] = [curve[Math.max(i - 1, 0)], curve[i]];
    if (previous[1] < 0 !== next[1] < 0) {
      const root: Ordinate = [previous[0] + ((next[0] - previous[0]) * previous[1]) / (previous[1] - next[1]), 0];
      all[all.length - 1].push(root);
      all.push([root]);
    }
    all[all.length - 1].push(next);
  }
  all[all.length - 1].push([1, 0]);
  return all;
}

const colourOf = (quantity: Quantity, value: number) =>
  quantity !== 'N' ? quantity : value < 0 ? 'compression' : 'tension';

function trace(bar: Bar, curve: Ordinate[], scale: number): Pixel[] {
  if (bar.turn === 0) return curve.map((ordinate) => pointOn(bar, ordinate[0], ordinate[1] * scale));
  return curve.flatMap(([to, value], i) => {
    const [from, before] = curve[Math.max(i - 1, 0)];
    const fractions = fractionsOf(bar, from, to).slice(1);
    return fractions.map((t, k) => pointOn(bar, t, (before + ((value - before) * (k + 1)) / fractions.length) * scale));
  });
}

function drawAreas(sheet: Sheet, { bar, curves, extremes }: Plot, { quantity, scale }: Style): void {
  if (Math.max(extremes.max, -extremes.min) * Math.abs(scale) < THINNEST) return;
  for (const curve of curves) {
    for (const lobe of lobes(curve)) {
      let peak = 0;
      for (const ordinate of lobe) if (Math.abs(ordinate[1]) > Math.abs(peak)) peak = ordinate[1];
      if (Math.abs(peak * scale) < THINNEST) continue;
      const back = bar.turn ? axisOf(bar, lobe[lobe.length - 1][0], lobe[0][0]) : [];
      sheet.polygon(colourOf(quantity, peak), [...trace(bar, lobe, scale), ...back]);
      take(bar, peak * scale > 0 ? 'top' : 'bottom', Math.abs(peak * scale));
    }
  }
}

/** The extremes, and the value at each end that is not one of them. */
function notableOrdinates({ extremes, length, curves }: Plot, largest: number): Ordinate[] {
  const { min, max, xMin, xMax } = extremes;
  if (max - min < largest * 1e-4) return [[0.5, max]];
  // Nor has the envelope of a tie a place of its own, and its ends are crowded.
  const even = (curve: Ordinate[]): boolean =>
    curve.every(([, value]) => Math.abs(value - curve[0][1]) < largest * 1e-4);
  if (curves.length === 2 && curves.every(even))
    return [
      [0.35, max],
      [0.65, min],
    ];
  const ends = curves.flatMap((curve, i) =>
    [curve[0], curve[curve.length - 1]].filter(([, value]) => curves.length === 1 || value > 0 === (i === 0)),
  );
  const all: Ordinate[] = [[xMax / length, max], [xMin / length, min], ...ends];
  return all.filter(([t, value], i) =>
    all.slice(0, i).every(([u, other]) => Math.abs(u - t) > 0.25 || Math.abs(other - value) > largest * 0.01),
  );
}

/**
 * Where a value is written. It reads along its member, clear of the joints, wherever it could be taken for a
 * neighbour's or would stand far out from a column.
 */
export function placeOf(bar: Bar, t: number, offset: number, axial = false): Pick<Label, 'spots' | 'along'> {
  const away = (u: number): Pixel => outwards(bar, offset > 0 ? 'top' : 'bottom', u);
  const atEnd = Math.min(t, 1 - t) * bar.pixels < 12;
  const lengthwise = axial || (atEnd ? Math.abs(offset) < 10 : Math.abs(alongAt(bar, t)[0]) < 0.5);
  if (!lengthwise) return { spots: spotsAround(pointOn(bar, t, offset), away(t)) };
  const shifts = atEnd ? [36, 56, 80].map((by) => (t < 0.5 ? by : -by)) : [0, -25, 25];
  const fractions = shifts.map((by) => clamp(t + clamp(by / bar.pixels, -0.35, 0.35), 0, 1));
  const spots = [
    ...fractions.map((u, i) => ({ at: pointOn(bar, u, offset), away: away(u), along: alongAt(bar, u), cost: 5 * i })),
    ...fractions.map((u, i) => ({
      at: pointOn(bar, u, Math.abs(offset) > 18 ? offset : 0),
      away: scaled(away(u), -1),
      along: alongAt(bar, u),
      cost: 16 + 5 * i,
    })),
  ];
  return { spots, along: bar.along };
}

const nodeNear = ({ member }: Bar, t: number): string | undefined =>
  t < 0.1 ? member.from : t > 0.9 ? member.to : undefined;

/** Where a level label would stand across the other member. */
function isAtCorner(joints: Frame['joints'], bar: Bar, t: number): boolean {
  const node = nodeNear(bar, t);
  const bars = (node !== undefined && joints.get(node)?.bars) || [];
  return bars.some(({ along }) => Math.abs(dot(along, bar.normal)) > 0.7);
}

/** Where two members meet, a moment passes from one to the other. Both their labels get the same name. */
function sharedMoment(joints: Frame['joints'], bar: Bar, [t, value]: Ordinate): string | undefined {
  const node = nodeNear(bar, t);
  const bars = node === undefined ? undefined : joints.get(node)?.bars;
  if (bars?.length !== 2) return undefined;
  const turning = Math.sign(value) * (t < 0.5 ? 1 : -1) * (bars[0] === bar ? 1 : -1);
  return `${turning} ${node}`;
}

function labelPlot(sheet: Sheet, plot: Plot, style: Style, suffix = ''): void {
  const { quantity, scale, largest, roomFor, joints } = style;
  const least = Math.max(largest * 0.002, style.least(plot));
  const { bar, extremes } = plot;
  const isPeak = (value: number): boolean => Math.abs(value) >= largest * (1 - 1e-9);
  const roomy = bar.pixels >= roomFor;
  const fits = (value: number): boolean =>
    roomy || isPeak(value) || (bar.pixels >= style.roomForOne && Math.abs(value) > 0.999 * sizeOf(extremes));
  if (!fits(extremes.min) && !fits(extremes.max)) return;
  for (const [t, value] of notableOrdinates(plot, largest)) {
    if (Math.abs(value) < least || !fits(value)) continue;
    const edge = value * scale > 0 ? 'top' : 'bottom';
    const place = placeOf(bar, t, value * scale, quantity === 'N' || (quantity === 'V' && isAtCorner(joints, bar, t)));
    const priority = (isPeak(value) ? PRIORITY.peak : PRIORITY.result) + Math.abs(value) / largest - (suffix ? 2 : 0);
    const colour = suffix ? 'ink' : colourOf(quantity, value);
    // The sign of M and w only follows the member's direction. The side that they are drawn on says which way they act.
    const figure = quantity === 'M' || quantity === 'w' ? Math.abs(value) : value;
    const text = resultText(figure, UNITS[quantity], largest) + suffix;
    const once = (quantity === 'M' && sharedMoment(joints, bar, [t, value])) || true;
    sheet.label({ text, ...place, priority, colour, bold: isPeak(value) && !suffix, layer: 'results', once });
    if (roomy && (place.along || Math.abs(bar.along[0]) > 0.5)) take(bar, edge, Math.abs(value * scale) + 15);
  }
}

const largestOf = (members: Record<Quantity, Extremes>[], quantity: Quantity): number =>
  members.reduce((most, member) => Math.max(most, sizeOf(member[quantity])), 0);

interface Results {
  model: Model;
  state?: StateResult;
  envelope?: Envelope;
  firstOrder?: StateResult;
}

/** Says why a diagram is empty, which could otherwise pass for one that is missing. */
function noteNegligible(sheet: Sheet, { box }: Frame, quantity: Quantity, largest: number): void {
  const text = `${quantity} is negligible: at most ${resultText(largest, UNITS[quantity])}`;
  const spots = spotsAround([(box.left + box.right) / 2, box.top - 12], UP);
  sheet.label({ text, spots, priority: PRIORITY.peak, colour: quantity === 'V' ? 'V' : 'M', layer: 'results' });
}

/** Positive values stand on the top edge, but for M, which is drawn on the side in tension. */
export function drawDiagram(sheet: Sheet, frame: Frame, results: Results, quantity: Quantity, height: number): void {
  const { model, state, envelope, firstOrder } = results;
  const members = (state ?? envelope)?.members ?? [];
  const largest = largestOf(members, quantity);
  if (largest < NEGLIGIBLE) return;
  const moments = quantity === 'M' || quantity === 'V' ? negligibleMoments(model, members) : undefined;
  const leastIn = (id: string, length: number): number => {
    const moment = moments?.get(id) ?? 0;
    return quantity === 'V' ? negligibleShear(moment, length) : moment;
  };
  const incidental = members.every(
    (one) => sizeOf(one[quantity]) < leastIn(one.id, one.stations?.at(-1)?.x ?? 1) + NEGLIGIBLE,
  );
  if (incidental) noteNegligible(sheet, frame, quantity, largest);
  const style: Style = {
    quantity,
    largest,
    roomFor: frame.labelled * 1.5,
    roomForOne: frame.labelled * (members.length <= FEW_MEMBERS && quantity === 'V' ? 0.75 : 1.5),
    scale: incidental ? 0 : (HEIGHTS[quantity] * height) / largest,
    joints: frame.joints,
    // Of a deflection, only the large bounds are of interest.
    least: ({ bar, length, extremes }) => (quantity === 'w' ? 0.4 * sizeOf(extremes) : leastIn(bar.member.id, length)),
  };
  const plots = state ? statePlots(frame, state, quantity) : envelope ? envelopePlots(frame, envelope, quantity) : [];
  for (const plot of plots) {
    drawAreas(sheet, plot, style);
    labelPlot(sheet, plot, style);
    if (!plot.slack) continue;
    const spots = spotsAround(pointOn(plot.bar, 0.3), outwards(plot.bar, 'top', 0.3));
    sheet.label({ text: 'slack', spots, priority: PRIORITY.result, colour: 'muted', layer: 'results' });
  }
  if (!state || !firstOrder) return;
  const second = byId(state.members);
  for (const plot of statePlots(frame, firstOrder, quantity)) {
    sheet.line('overlay', trace(plot.bar, plot.curves[0], style.scale));
    const other = second.get(plot.bar.member.id)?.[quantity] ?? plot.extremes;
    const gap = Math.max(Math.abs(other.max - plot.extremes.max), Math.abs(other.min - plot.extremes.min));
    if (gap > largest * 0.002) labelPlot(sheet, plot, style, ' (1st)');
  }
}
