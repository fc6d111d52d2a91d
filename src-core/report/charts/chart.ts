import {
  FONT_SIZE,
  LIGHT,
  pathData,
  textWidth,
  type Box,
  type Drawing,
  type Palette,
  type Pen,
  type Pixel,
  type Shape,
  type Size,
  type TextShape,
} from '../../drawing';
import { significant } from '../../text';
import { ticks } from './ticks';

export type Point = readonly [number, number];

/** A curve, or with `marker` separate points. It is in the legend if it has a label. */
export interface Series {
  label?: string;
  points: readonly Point[];
  colour: keyof Palette;
  dash?: number[];
  /** Shades the area between the curve and that axis. */
  fillTo?: 'x' | 'y';
  marker?: 'dot' | 'ring' | 'diamond' | 'square';
}

interface Axis {
  /** Formula text, as are the labels of the series. */
  label: string;
  /** Ends at the data, not at the next round value. */
  tight?: boolean;
}

export interface Chart {
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
}

interface Scale {
  ticks: number[];
  toPixel: (value: number) => number;
}

const LINE = 15;
const SWATCH = 24;

function scale(values: number[], { tight }: Axis, from: number, to: number, spacing: number): Scale {
  const round = ticks(values, Math.max(2, Math.abs(to - from) / spacing));
  const ends = tight && Math.max(...values) > Math.min(0, ...values) ? [0, ...values] : round;
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  return {
    ticks: round.filter((tick) => tick >= low - 1e-9 && tick <= high + 1e-9),
    toPixel: (value) => from + ((value - low) / (high - low)) * (to - from),
  };
}

function text(content: string, x: number, y: number, colour: string, more: Partial<TextShape> = {}): Shape {
  const [left, baseline] = [x, y].map((value) => Math.round(value * 10) / 10);
  return {
    kind: 'text',
    text: content,
    x: left,
    y: baseline,
    angle: 0,
    size: FONT_SIZE,
    colour,
    bold: false,
    formula: true,
    ...more,
  };
}

const path = (points: readonly Pixel[], pen: Pen, closed = false): Shape => ({
  kind: 'path',
  d: pathData(points, closed),
  ...pen,
});

function marker({ marker: kind, colour }: Series, [x, y]: Pixel, palette: Palette): Shape {
  const [corners, radius] = kind === 'diamond' || kind === 'square' ? [4, 5] : [16, 4];
  const outline = Array.from({ length: corners }, (_, i): Pixel => {
    const angle = (2 * Math.PI * (i + (kind === 'square' ? 0.5 : 0))) / corners;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return path(
    outline,
    { stroke: palette[colour], width: 1.3, fill: kind === 'dot' ? palette[colour] : palette.paper },
    true,
  );
}

const penOf = ({ colour, dash }: Series, palette: Palette): Pen => ({ stroke: palette[colour], width: 1.5, dash });

function plot(series: Series, x: Scale, y: Scale, palette: Palette): Shape[] {
  const place = ([a, b]: Point): Pixel => [x.toPixel(a), y.toPixel(b)];
  const pixels = series.points.map(place);
  if (series.marker) return pixels.map((pixel) => marker(series, pixel, palette));
  const curve = path(pixels, penOf(series, palette));
  if (!series.fillTo || pixels.length === 0) return [curve];
  const feet = [series.points[pixels.length - 1], series.points[0]].map(([a, b]) =>
    place(series.fillTo === 'x' ? [a, 0] : [0, b]),
  );
  return [path([...pixels, ...feet], { fill: palette[series.colour], fillOpacity: 0.14 }, true), curve];
}

/** Level or upright. Drawn as a pale strip, since viewers darken a hairline; the axis at zero is a true line. */
function gridLine(tick: number, [x1, y1]: Pixel, [x2, y2]: Pixel, palette: Palette): Shape {
  if (tick === 0)
    return path(
      [
        [x1, y1],
        [x2, y2],
      ],
      { stroke: palette.muted, width: 0.9 },
    );
  const [left, right, top, bottom] = [x1 - 0.4, x2 + 0.4, y1 - 0.4, y2 + 0.4];
  return path(
    [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ],
    { fill: palette.faint, fillOpacity: 0.3 },
    true,
  );
}

function axes(chart: Chart, { left, top, right, bottom }: Box, x: Scale, y: Scale, palette: Palette): Shape[] {
  return [
    ...x.ticks.flatMap((tick) => [
      gridLine(tick, [x.toPixel(tick), top], [x.toPixel(tick), bottom], palette),
      text(significant(tick), x.toPixel(tick), bottom + 14, palette.muted),
    ]),
    ...y.ticks.flatMap((tick) => [
      gridLine(tick, [left, y.toPixel(tick)], [right, y.toPixel(tick)], palette),
      text(significant(tick), left - 5, y.toPixel(tick) + 4, palette.muted, { anchor: 'end' }),
    ]),
    text(chart.x.label, (left + right) / 2, bottom + 14 + LINE, palette.ink),
    text(chart.y.label, 11, (top + bottom) / 2, palette.ink, { angle: -90 }),
  ];
}

/** The legend from `top` down, in as many rows as it needs. */
function legend(
  all: readonly Series[],
  width: number,
  top: number,
  palette: Palette,
): { shapes: Shape[]; height: number } {
  const shapes: Shape[] = [];
  let [x, y] = [width, top - LINE / 2];
  for (const series of all) {
    if (series.label === undefined) continue;
    const room = SWATCH + textWidth(series.label.replaceAll('_', ''));
    if (x + room > width) [x, y] = [2, y + LINE];
    shapes.push(
      series.marker
        ? marker(series, [x + 9, y], palette)
        : path(
            [
              [x, y],
              [x + 18, y],
            ],
            penOf(series, palette),
          ),
      text(series.label, x + SWATCH, y + 4, palette.ink, { anchor: 'start' }),
    );
    x += room + 10;
  }
  return { shapes, height: y + LINE / 2 - top };
}

/** `size` is that of the plot with its axes; the legend is added below. */
export function drawChart(chart: Chart, { width, height }: Size, palette: Palette = LIGHT): Drawing {
  const series = chart.series.map((one) => ({
    ...one,
    points: one.points.filter((point) => point.every(Number.isFinite)),
  }));
  const along = (axis: 0 | 1): number[] => series.flatMap(({ points }) => points.map((point) => point[axis]));
  const [top, bottom] = [8, height - 20 - LINE];
  const y = scale(along(1), chart.y, bottom, top, 32);
  const left = 24 + Math.max(...y.ticks.map((tick) => textWidth(significant(tick))));
  const area = { left, top, right: width - 14, bottom };
  const x = scale(along(0), chart.x, area.left, area.right, 56);
  const key = legend(series, width, height, palette);
  return {
    width,
    height: Math.ceil(height + key.height + 2),
    background: palette.paper,
    shapes: [...axes(chart, area, x, y, palette), ...series.flatMap((one) => plot(one, x, y, palette)), ...key.shapes],
    regions: [],
  };
}
