import type { Edge } from '../model';
import { alongAt, axisOf, DETAILED, outwards, pointOn, type Bar } from './frame';
import type { Spot } from './labels';
import type { Sheet } from './sheet';
import { arrow, type ArrowStyle } from './symbols';
import type { Subject } from './types';
import { clamp, distance, dot, scaled, step, turned, type Pixel } from './view';

/** The far side of a load's band: its length in view, in px, and the place at each share of that. */
export interface Rim {
  length: number;
  spotAt: (share: number) => Spot;
}

interface CurvedLoad {
  subject: Subject;
  style: ArrowStyle;
  /** Fractions of the length, and the load there in px, with its sign. */
  span: number[];
  heights: number[];
  projected: boolean;
  /** The way that a positive load points. */
  direction: (fraction: number) => Pixel;
}

/** The band at one place. `side` is 1 where a positive load pulls, −1 where it pushes and 0 where it acts along the member. */
interface Slice {
  side: number;
  foot: Pixel;
  head: Pixel;
  out: Pixel;
  along: Pixel;
  pointing: Pixel;
  height: number;
}

const PITCH = 24;
const LENGTHWISE = 8;

/** A projected load stands on a level or upright base, unless the stretch turns back under it. */
function levelBase(bar: Bar, edge: Edge, { projected, span, direction }: CurvedLoad) {
  const slants = [span[0], (span[0] + span[1]) / 2, span[1]].map((t) => dot(direction(t), outwards(bar, edge, t)));
  const side = Math.sign(slants[1]);
  if (!projected || Math.abs(slants[1]) < 0.2 || slants.some((slant) => slant * side < -0.2)) return undefined;
  const out = scaled(direction(0.5), side);
  return { side, out, furthest: Math.max(...axisOf(bar).map((at) => dot(at, out))) };
}

function slicesOf(bar: Bar, edge: Edge, load: CurvedLoad): Slice[] {
  const { span, heights } = load;
  const clear = bar.taken[edge] + 4;
  const level = levelBase(bar, edge, load);
  const count = clamp(Math.ceil((bar.pixels * (span[1] - span[0])) / 3), 2, 1500);
  return Array.from({ length: count + 1 }, (_, i): Slice => {
    const t = span[0] + ((span[1] - span[0]) * i) / count;
    const value = heights[0] + ((heights[1] - heights[0]) * i) / count;
    const [at, normal, direction] = [pointOn(bar, t), outwards(bar, edge, t), load.direction(t)];
    const slant = dot(direction, normal);
    const side = level?.side ?? (Math.abs(slant) < 0.2 ? 0 : Math.sign(slant));
    const out = side === 0 ? normal : scaled(direction, side);
    const foot = level ? step(at, out, clear + level.furthest - dot(at, out)) : step(at, normal, clear);
    const height = side === 0 ? LENGTHWISE : Math.abs(value);
    const [along, pointing] = [level ? turned(out) : alongAt(bar, t), scaled(direction, Math.sign(value))];
    return { side, foot, head: step(foot, out, height), out, along, pointing, height };
  });
}

/** The distance from the first slice to each, along the base. */
function waysOf(slices: Slice[]): number[] {
  let way = 0;
  return slices.map(({ foot }, i) => (way += distance(foot, slices[Math.max(i - 1, 0)].foot)));
}

function sliceAt(slices: Slice[], ways: number[], share: number): Slice {
  const way = share * ways[ways.length - 1];
  return slices[ways.findIndex((here, i) => (here + (ways[i + 1] ?? Infinity)) / 2 >= way)];
}

function drawRun(sheet: Sheet, run: Slice[], { subject, style }: CurvedLoad, arrows: boolean): void {
  const outline = [...run.map(({ foot }) => foot), ...run.map(({ head }) => head).reverse()];
  const lengthwise = run[0].side === 0;
  if (!lengthwise) sheet.polygon('loadArea', outline);
  sheet.region(subject, outline);
  const ways = waysOf(run);
  const count = clamp(Math.round(ways[ways.length - 1] / PITCH), 1, run.length);
  for (let i = lengthwise ? 0.5 : 0; arrows && i <= count; i++) {
    const { foot, head, out, pointing, height } = sliceAt(run, ways, i / count);
    if (!sheet.sees(foot, foot, 40) || height <= 3 || dot(pointing, pointing) === 0) continue;
    const middle = step(foot, out, height / 2);
    if (lengthwise) arrow(sheet, style, step(middle, pointing, -8), step(middle, pointing, 8));
    else if (dot(pointing, out) > 0) arrow(sheet, style, foot, head);
    else arrow(sheet, style, head, foot);
  }
}

/** A line load on a curved member. It follows the curve, in a run for each side that it acts from. */
export function drawCurvedBand(sheet: Sheet, bar: Bar, edge: Edge, load: CurvedLoad): Rim {
  const slices = slicesOf(bar, edge, load);
  const runs: Slice[][] = [];
  slices.forEach((slice, i) =>
    slices[i - 1]?.side === slice.side ? runs[runs.length - 1].push(slice) : runs.push([slice]),
  );
  for (const run of runs) if (run.length > 1) drawRun(sheet, run, load, bar.pixels >= DETAILED);
  const seen = slices.filter(({ head }) => sheet.sees(head, head, 0));
  const shown = seen.length > 0 ? seen : slices;
  const ways = waysOf(shown);
  return {
    length: ways[ways.length - 1],
    spotAt(share) {
      const { head, out, along } = sliceAt(shown, ways, share);
      return { at: head, away: scaled(turned(along), Math.sign(dot(turned(along), out))), along };
    },
  };
}
