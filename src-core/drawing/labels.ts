import type { Palette } from './palette';
import type { Layer, Subject } from './types';
import {
  boxAround,
  distance,
  dot,
  rectangleAt,
  RIGHT,
  scaled,
  step,
  turned,
  visiblePart,
  type Pixel,
  type Size,
} from './view';

/** A label stands beside `at`, clear of it in the direction `away`; with [0, 0] it is centred there. */
export interface Spot {
  at: Pixel;
  away: Pixel;
  /** How many cells of line it is worth covering to avoid this spot; its place in the list if left out. */
  cost?: number;
  /** The direction of the baseline here, beside a curved member. */
  along?: Pixel;
}

export interface Label {
  text: string;
  /** The best first. */
  spots: Spot[];
  /** Where there is no room for all, the lowest are left out. */
  priority: number;
  colour: keyof Palette;
  /** The direction of the baseline; level if left out. */
  along?: Pixel;
  bold?: boolean;
  /** The colour of a plate behind the text. */
  plate?: keyof Palette;
  layer?: Layer;
  subject?: Subject;
  /** Left out where the same text already stands close by, or anywhere under the same name. */
  once?: boolean | string;
}

export interface PlacedLabel extends Label {
  centre: Pixel;
  along: Pixel;
  outline: Pixel[];
  /** It lies over lines, which must be masked. */
  covers: boolean;
}

export const PRIORITY = {
  caption: 100,
  failure: 90,
  peak: 80,
  load: 70,
  dimension: 60,
  result: 50,
  check: 40,
  name: 20,
};
export const FONT_SIZE = 11;

const CELL = 3;
const GAP = 3;
/** So many cells of line touch a label's edge without hiding a letter. */
const GRAZE = 2;
const SAME_PLACE = 36;
const [LINE, TEXT] = [1, 2];

/** An upper estimate for Inter and like faces, as the core cannot measure text. */
export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) {
    if (" \u00a0.,:;·il!|()/'I".includes(character)) ems += 0.31;
    else if ('ftrj-'.includes(character)) ems += 0.42;
    else if ('mwMW…‰%@—'.includes(character) || character >= '\u2e80') ems += 1;
    else ems += character === character.toLowerCase() ? 0.63 : 0.73;
  }
  return ems * size;
}

const upright = (along: Pixel): Pixel =>
  along[0] < -1e-6 || (along[0] < 1e-6 && along[1] > 0) ? scaled(along, -1) : along;

/** The rectangle that a label takes up. */
interface Plate {
  along: Pixel;
  length: number;
  depth: number;
}

const plateOf = ({ text, along = RIGHT, bold, plate }: Label): Plate => ({
  along: upright(along),
  length: textWidth(text) * (bold ? 1.04 : 1) + (plate ? 6 : 2),
  depth: FONT_SIZE + (plate ? 4 : 2),
});

const plateAt = ({ along }: Spot, plate: Plate): Plate => (along ? { ...plate, along: upright(along) } : plate);

const centreAt = ({ at, away }: Spot, { along, length, depth }: Plate): Pixel =>
  step(at, away, (Math.abs(dot(away, along)) * length + Math.abs(dot(away, turned(along))) * depth) / 2 + GAP);

const cornersOf = (centre: Pixel, { along, length, depth }: Plate): Pixel[] =>
  rectangleAt(centre, along, length, depth);

/** Where a label stands if nothing is in its way. */
export function firstChoice(label: Label): Pixel[] {
  const plate = plateAt(label.spots[0], plateOf(label));
  return cornersOf(centreAt(label.spots[0], plate), plate);
}

/** Keeps track of where lines and text lie, so that labels never overlap and avoid lines where they can. */
export class Space {
  private readonly columns: number;
  private readonly cells: Uint8Array;
  private readonly reserved: number[] = [];

  constructor(private readonly size: Size) {
    this.columns = Math.ceil(size.width / CELL) + 1;
    this.cells = new Uint8Array(this.columns * (Math.ceil(size.height / CELL) + 1));
  }

  markLine(a: Pixel, b: Pixel): void {
    const part = visiblePart(this.size, a, b);
    if (!part) return;
    const stride = CELL / (distance(a, b) || CELL);
    for (let t = part[0]; t <= part[1]; t += stride) {
      const column = Math.floor((a[0] + (b[0] - a[0]) * t) / CELL);
      this.cells[Math.floor((a[1] + (b[1] - a[1]) * t) / CELL) * this.columns + column] = LINE;
    }
  }

  /** Keeps every label off a square. */
  reserve(centre: Pixel, side: number): void {
    for (const cell of this.cellsUnder(centre, { along: RIGHT, length: side, depth: side }) ?? [])
      this.reserved.push(cell);
  }

  place(labels: Label[], most: number): PlacedLabel[] {
    const placed: PlacedLabel[] = [];
    for (const cell of this.reserved) this.cells[cell] = TEXT;
    for (const label of labels.toSorted((a, b) => b.priority - a.priority).slice(0, most)) {
      const repeats = ({ text, spots, once }: Label): boolean =>
        text === label.text &&
        ((typeof once === 'string' && once === label.once) || distance(spots[0].at, label.spots[0].at) < SAME_PLACE);
      const best = label.once && placed.some(repeats) ? undefined : this.bestPlace(label);
      if (best) placed.push(best);
    }
    return placed;
  }

  private bestPlace(label: Label): PlacedLabel | undefined {
    const usual = plateOf(label);
    let best: { plate: Plate; centre: Pixel; cells: number[]; lines: number; cost: number } | undefined;
    for (const [rank, spot] of label.spots.entries()) {
      if (best && best.cost <= (spot.cost ?? rank)) continue;
      const plate = plateAt(spot, usual);
      const centre = centreAt(spot, plate);
      const cells = this.cellsUnder(centre, plate);
      if (!cells || cells.some((cell) => this.cells[cell] === TEXT)) continue;
      const lines = cells.reduce((sum, cell) => sum + this.cells[cell], 0);
      const cost = lines + (spot.cost ?? rank);
      if (!best || cost < best.cost) best = { plate, centre, cells, lines, cost };
    }
    if (!best) return undefined;
    for (const cell of best.cells) this.cells[cell] = TEXT;
    const { plate, centre, lines } = best;
    return { ...label, centre, along: plate.along, outline: cornersOf(centre, plate), covers: lines > GRAZE };
  }

  /** Every cell that a rectangle touches; null if it leaves the view. */
  private cellsUnder(centre: Pixel, plate: Plate): number[] | null {
    const { along, length, depth } = plate;
    const { left, top, right, bottom } = boxAround(cornersOf(centre, plate));
    if (!(left >= 0 && top >= 0 && right <= this.size.width && bottom <= this.size.height)) return null;
    const slack = (CELL / 2) * (Math.abs(along[0]) + Math.abs(along[1]));
    const cells: number[] = [];
    for (let row = Math.floor(top / CELL); row * CELL < bottom; row++) {
      for (let column = Math.floor(left / CELL); column * CELL < right; column++) {
        const dx = (column + 0.5) * CELL - centre[0];
        const dy = (row + 0.5) * CELL - centre[1];
        if (Math.abs(dx * along[0] + dy * along[1]) > length / 2 + slack) continue;
        if (Math.abs(dx * along[1] - dy * along[0]) <= depth / 2 + slack) cells.push(row * this.columns + column);
      }
    }
    return cells;
  }
}

/** Straight out from a point, then to either side, then further out. */
export function spotsAround(at: Pixel, away: Pixel): Spot[] {
  const side = turned(away);
  const slant = (sign: number): Pixel => scaled(step(away, side, sign), Math.SQRT1_2);
  return [
    { at, away },
    { at, away: slant(1), cost: 6 },
    { at, away: slant(-1), cost: 6 },
    { at, away: side, cost: 9 },
    { at, away: scaled(side, -1), cost: 9 },
    { at: step(at, away, 15), away, cost: 22 },
    { at, away: scaled(away, -1), cost: 36 },
    { at: step(at, away, 30), away, cost: 44 },
  ];
}
