import {
  lineLoadOf,
  LOAD_FIELDS,
  loadComponents,
  partOf,
  widthOf,
  type Direction,
  type Edge,
  type LoadField,
  type LoadOf,
  type Model,
  type SpreadLoad,
} from '../model';
import { trimmed, withUnit } from '../text';
import { drawCurvedBand, type Rim } from './curved-band';
import { alongAt, axisOf, DETAILED, outerSide, outwards, pointOn, take, type Bar, type Frame } from './frame';
import { PRIORITY, textWidth, type Label } from './labels';
import type { Sheet } from './sheet';
import { arrow, type ArrowStyle } from './symbols';
import {
  between,
  boxAround,
  clamp,
  distance,
  dot,
  scaled,
  step,
  towards,
  turned,
  UP,
  visiblePart,
  type Pixel,
} from './view';

/** A load with its place in the model, and what to write before its value. */
export interface Listed<T> {
  load: T;
  loadCase: string;
  index: number;
  prefix: string;
}

/** Every band is drawn to one scale of kN/m, and labelled as it was given. */
interface LineLoad extends Listed<LoadOf<'line'>> {
  given: SpreadLoad;
  /** An area load with a width, so that its kN/m are known. */
  converted: boolean;
}

function asLineLoad(item: Listed<SpreadLoad>, model: Model): LineLoad {
  const given = item.load;
  const converted = given.type === 'area' && widthOf(given, model) !== undefined;
  return { ...item, given, converted, load: lineLoadOf(given, converted ? model : { frameSpacing: 1 }) };
}

const STYLE: ArrowStyle = { shaft: 'load', head: 'loadHead', size: 5.5 };
const LABEL_ROOM = 17;
const [LOWEST, HIGHEST] = [10, 22];

/** The way that a positive load points. */
export function loadDirection(bar: Bar, direction: Direction, fraction = 0.5): Pixel {
  const along = alongAt(bar, fraction);
  const [axial, across] = loadComponents(direction, { cos: along[0], sin: -along[1] }, false);
  return step(scaled(along, axial), turned(along), across);
}

/** Loads stand above a beam and outside a column. */
export function loadedEdge(frame: Frame, bar: Bar): Edge {
  const outside = Math.abs(bar.along[0]) > 0.2 ? UP : outerSide(frame, pointOn(bar, 0.5));
  return dot(outside, bar.normal) > 0 ? 'top' : 'bottom';
}

export function loadLabel({ loadCase, index, prefix }: Listed<unknown>, field: LoadField, text: string) {
  const subject = { kind: 'load', loadCase, index, field } as const;
  return { text: prefix + text, priority: PRIORITY.load, colour: 'load', subject } satisfies Partial<Label>;
}

const isProjected = ({ load }: LineLoad): boolean => load.direction.endsWith('projected');
const intensity = ({ load }: LineLoad): number => Math.max(Math.abs(load.q), Math.abs(load.qEnd ?? 0));
const span = (bar: Bar, { load }: LineLoad): number[] =>
  [load.from ?? 0, load.to ?? bar.length].map((x) => clamp(x / bar.length, 0, 1));

/** Loads of one case and direction that do not overlap, such as wind zones, share a row. */
function rows(bar: Bar, loads: LineLoad[]): LineLoad[][] {
  const all: LineLoad[][] = [];
  for (const item of loads.toSorted((a, b) => Number(isProjected(a)) - Number(isProjected(b)))) {
    const [from, to] = span(bar, item);
    const fits = (other: LineLoad): boolean =>
      other.loadCase === item.loadCase &&
      other.load.direction === item.load.direction &&
      Math.min(to, span(bar, other)[1]) - Math.max(from, span(bar, other)[0]) < 1e-3;
    const row = all.find((others) => others.every(fits));
    if (row) row.push(item);
    else all.push([item]);
  }
  return all;
}

interface Band {
  /** The ends of the side nearest the member. */
  base: Pixel[];
  /** From that side to the other, and its length in px at each end. */
  out: Pixel;
  heights: number[];
  /** It acts along the member, so its arrows lie in a row. */
  lengthwise: boolean;
}

const heightOf = (item: LineLoad, largest: number): number =>
  LOWEST + (HIGHEST - LOWEST) * Math.min((intensity(item) || 1) / largest, 1);

function bandOf(bar: Bar, edge: Edge, item: LineLoad, largest: number, shrink: number): Band {
  const normal = outwards(bar, edge);
  const direction = loadDirection(bar, item.load.direction);
  const lengthwise = Math.abs(dot(direction, normal)) < 0.2;
  const out = lengthwise ? normal : scaled(direction, Math.sign(dot(direction, normal)));
  const clear = (bar.taken[edge] + 4) / Math.max(dot(out, normal), 0.5);
  // A projected load stands on a level or upright base, as its value is per metre of that.
  const furthest = Math.max(dot(bar.start, out), dot(bar.end, out));
  const base = span(bar, item).map((t) => {
    const at = pointOn(bar, t);
    return step(at, out, clear + (isProjected(item) && !lengthwise ? furthest - dot(at, out) : 0));
  });
  const peak = intensity(item) || 1;
  const height = (lengthwise ? 8 : heightOf(item, largest)) * shrink;
  const { q, qEnd = q } = item.load;
  return {
    base,
    out,
    lengthwise,
    heights: [q, qEnd].map((v) => (lengthwise ? height : (height * Math.abs(v)) / peak)),
  };
}

function drawBand(sheet: Sheet, bar: Bar, item: LineLoad, { base, out, heights, lengthwise }: Band): Pixel[] {
  const { q, qEnd = q } = item.load;
  const far = base.map((at, i) => step(at, out, heights[i]));
  const root = q * qEnd < 0 && !lengthwise ? q / (q - qEnd) : null;
  const outline = [base[0], far[0], ...(root === null ? [] : [between(base[0], base[1], root)]), far[1], base[1]];
  if (!lengthwise) sheet.polygon('loadArea', outline);
  sheet.region({ kind: 'load', loadCase: item.loadCase, index: item.index }, outline);
  const direction = loadDirection(bar, item.load.direction);
  const count = Math.max(1, Math.round(distance(base[0], base[1]) / 24));
  const [first, last] = visiblePart(sheet.view, base[0], base[1], 40) ?? [1, 0];
  for (let i = Math.ceil(first * count); i <= last * count && bar.pixels >= DETAILED; i++) {
    const value = q + ((qEnd - q) * i) / count;
    const foot = between(base[0], base[1], i / count);
    const height = (Math.max(...heights) * Math.abs(value)) / intensity(item);
    if (lengthwise && i < count && value !== 0) {
      const middle = step(between(base[0], base[1], (i + 0.5) / count), out, heights[0] / 2);
      arrow(
        sheet,
        STYLE,
        step(middle, direction, -8 * Math.sign(value)),
        step(middle, direction, 8 * Math.sign(value)),
      );
    } else if (!lengthwise && height > 3) {
      const [head, pulls] = [step(foot, out, height), dot(direction, out) * value > 0];
      arrow(sheet, STYLE, pulls ? foot : head, pulls ? head : foot);
    }
  }
  return far;
}

function rimOf(sheet: Sheet, band: Band, far: Pixel[]): Rim {
  const along = towards(band.base[0], band.base[1]);
  const [first, last] = visiblePart(sheet.view, far[0], far[1]) ?? [0, 1];
  return {
    length: distance(far[0], far[1]) * (last - first),
    spotAt: (share) => ({ at: between(far[0], far[1], first + share * (last - first)), away: band.out, along }),
  };
}

function labelBand(sheet: Sheet, item: LineLoad, rim: Rim): void {
  const { q, qEnd = q } = item.load;
  const room = rim.length * (qEnd === q ? 1 : 0.4);
  const write = (field: LoadField, value: number, shares: number[]): void => {
    const spots = [0, 14].flatMap((lift) =>
      shares.map(rim.spotAt).map((spot) => ({ ...spot, at: step(spot.at, spot.away, lift) })),
    );
    const { size, unit } = partOf(item.given, field);
    const short = withUnit(trimmed(size, item.given.type === 'area' ? 3 : 2), unit);
    const long = `${short} (${withUnit(trimmed(Math.abs(value), 2), 'kN/m')})`;
    const text = item.converted && textWidth(item.prefix + long) < room ? long : short;
    sheet.label({ ...loadLabel(item, field, text), spots });
  };
  const [start, end] = LOAD_FIELDS[item.given.type];
  if (qEnd === q) return write(start, q, [0.5, 0.3, 0.7]);
  if (q !== 0) write(start, q, [0.08, 0.2]);
  if (qEnd !== 0) write(end, qEnd, [0.92, 0.8]);
}

/** The spans of a beam, and rafters that meet at a ridge, start their loads at one height. */
function level(frame: Frame, bars: Bar[]): void {
  const flat = bars.filter(({ along }) => Math.abs(along[0]) > 0.5);
  const summit = (bar: Bar): number => Math.round(boxAround(axisOf(bar)).top);
  const reach = new Map<number, number>();
  for (const bar of flat)
    reach.set(summit(bar), Math.max(reach.get(summit(bar)) ?? 0, bar.taken[loadedEdge(frame, bar)]));
  for (const bar of flat) take(bar, loadedEdge(frame, bar), reach.get(summit(bar)) ?? 0);
}

/** Returns the height of the row. */
function drawCurvedRow(
  sheet: Sheet,
  bar: Bar,
  edge: Edge,
  row: LineLoad[],
  height: (item: LineLoad) => number,
  labelled: boolean,
): number {
  for (const item of row) {
    const { q, qEnd = q, direction } = item.load;
    const rim = drawCurvedBand(sheet, bar, edge, {
      subject: { kind: 'load', loadCase: item.loadCase, index: item.index },
      style: STYLE,
      span: span(bar, item),
      heights: [q, qEnd].map((value) => (height(item) * value) / (intensity(item) || 1)),
      projected: isProjected(item),
      direction: (t) => loadDirection(bar, direction, t),
    });
    if (labelled) labelBand(sheet, item, rim);
  }
  return Math.max(...row.map(height));
}

export function drawLineLoads(sheet: Sheet, frame: Frame, spread: Listed<SpreadLoad>[], model: Model): void {
  const loads = spread.map((item) => asLineLoad(item, model));
  const largest = loads.reduce((most, item) => Math.max(most, intensity(item)), 1e-9);
  const byBar = new Map<Bar, LineLoad[]>();
  for (const item of loads) {
    const bar = frame.bars.get(item.load.member);
    if (bar && !byBar.get(bar)?.push(item)) byBar.set(bar, [item]);
  }
  if (!frame.crowded) level(frame, [...byBar.keys()]);
  const shrink = clamp(frame.typical / (3 * DETAILED), 0.3, 1);
  for (const [bar, items] of byBar) {
    const edge = loadedEdge(frame, bar);
    const labelled = bar.pixels >= frame.labelled;
    for (const row of rows(bar, items)) {
      const gap = labelled ? LABEL_ROOM : 2;
      if (bar.turn !== 0) {
        const height = drawCurvedRow(sheet, bar, edge, row, (item) => heightOf(item, largest) * shrink, labelled);
        bar.taken[edge] += height + gap;
        continue;
      }
      const bands = row.map((item) => bandOf(bar, edge, item, largest, shrink));
      row.forEach((item, i) => {
        const far = drawBand(sheet, bar, item, bands[i]);
        if (labelled) labelBand(sheet, item, rimOf(sheet, bands[i], far));
      });
      const slant = Math.max(dot(bands[0].out, outwards(bar, edge)), 0.5);
      bar.taken[edge] += (Math.max(...bands.flatMap(({ heights }) => heights)) + gap) * slant;
    }
  }
}
