import { firstChoice, FONT_SIZE, Space, type Label, type PlacedLabel } from './labels';
import { pens, type Palette, type PenName } from './palette';
import { PathWriter } from './path-writer';
import type { Drawing, Region, Shape, Subject } from './types';
import { emptyBox, include, step, turned, visiblePart, type Pixel, type Viewport } from './view';

/** How far outside the view a thing may stand and still reach into it, in px. */
const REACH = 140;

const round = (value: number): number => Math.round(value * 10) / 10;

export const pathData = (points: readonly Pixel[], closed = false): string =>
  new PathWriter()
    .polyline(points)
    .commands(closed ? 'Z' : '')
    .toString();

function writerIn(writers: Map<PenName, PathWriter>, pen: PenName): PathWriter {
  const writer = writers.get(pen) ?? new PathWriter();
  writers.set(pen, writer);
  return writer;
}

function isClockwise(points: readonly Pixel[]): boolean {
  let area = 0;
  for (let i = 0, j = points.length - 1; i < points.length; j = i++) {
    area += (points[j][0] - points[i][0]) * (points[j][1] + points[i][1]);
  }
  return area > 0;
}

function labelShapes(label: PlacedLabel, palette: Palette): Shape[] {
  const { text, along, layer, plate } = label;
  const [x, y] = step(label.centre, turned(along), -0.36 * FONT_SIZE).map(round);
  const angle = round((Math.atan2(along[1], along[0]) * 180) / Math.PI);
  const colour = palette[label.colour];
  const words: Shape = { kind: 'text', text, x, y, angle, size: FONT_SIZE, colour, bold: label.bold ?? false, layer };
  if (!plate && !label.covers) return [words];
  const pen = plate
    ? { fill: palette[plate], stroke: palette[plate], width: 2 }
    : { fill: palette.paper, fillOpacity: 0.82 };
  return [{ kind: 'path', d: pathData(label.outline, true), ...pen, layer }, words];
}

/** Collects lines and labels. All that one pen draws becomes one path, which keeps large models light. */
export class Sheet {
  /** Around all that has been drawn. */
  readonly extent = emptyBox();
  private readonly paths = new Map<PenName, PathWriter>();
  private readonly swings = new Map<PenName, PathWriter>();
  private readonly labels: Label[] = [];
  private readonly regions: Region[] = [];
  private readonly space: Space;

  constructor(
    readonly view: Viewport,
    private readonly mostLabels: number,
  ) {
    this.space = new Space(view);
  }

  sees(a: Pixel, b = a, margin = REACH): boolean {
    return visiblePart(this.view, a, b, margin) !== null;
  }

  line(pen: PenName, points: readonly Pixel[]): void {
    this.occupy(points);
    writerIn(this.paths, pen).polyline(points);
  }

  /** All run the same way round, or they would cut holes in each other. */
  polygon(pen: PenName, points: readonly Pixel[]): void {
    // An outline is faint enough to write on.
    this.occupy(points, pen !== 'outline' && pen !== 'steelOutline');
    writerIn(this.paths, pen)
      .polyline(isClockwise(points) ? points : points.toReversed())
      .commands('Z');
  }

  circle(pen: PenName, [x, y]: Pixel, radius: number): void {
    this.occupy([
      [x - radius, y - radius],
      [x + radius, y + radius],
    ]);
    const half = (dx: number): string => `a${radius} ${radius} 0 1 0 ${dx} 0`;
    writerIn(this.paths, pen)
      .polyline([[x - radius, y]])
      .commands(`${half(2 * radius)}${half(-2 * radius)}Z`);
  }

  /** A line that swings between two positions on screen, and is printed in the first. */
  swing(pen: PenName, points: readonly Pixel[], opposite: readonly Pixel[]): void {
    this.line(pen, points);
    writerIn(this.swings, pen).polyline(opposite);
  }

  label(label: Label): void {
    if (!label.spots.some(({ at }) => this.sees(at, at, 0))) return;
    this.labels.push(label);
    if (this.labels.length < this.mostLabels) for (const corner of firstChoice(label)) include(this.extent, corner);
  }

  /** For a symbol that no label may hide. */
  keepClear(centre: Pixel, side: number): void {
    this.space.reserve(centre, side);
  }

  region(subject: Subject, outline: Pixel[]): void {
    this.regions.push({ subject, outline });
  }

  finish(palette: Palette): Drawing {
    const shapes: Shape[] = [];
    for (const [name, pen] of Object.entries(pens(palette))) {
      const d = this.paths.get(name as PenName)?.toString();
      if (d) shapes.push({ kind: 'path', d, swing: this.swings.get(name as PenName)?.toString(), ...pen });
    }
    for (const label of this.space.place(this.labels, this.mostLabels)) {
      shapes.push(...labelShapes(label, palette));
      for (const corner of label.outline) include(this.extent, corner);
      if (label.subject) this.region(label.subject, label.outline);
    }
    return {
      width: this.view.width,
      height: this.view.height,
      background: palette.paper,
      shapes,
      regions: this.regions,
    };
  }

  private occupy(points: readonly Pixel[], obstacle = true): void {
    for (let i = 0; i < points.length; i++) {
      include(this.extent, points[i]);
      if (i > 0 && obstacle) this.space.markLine(points[i - 1], points[i]);
    }
  }
}
