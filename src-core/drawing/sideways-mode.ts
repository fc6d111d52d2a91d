import { byId, centreLine, depthAt, extentOf, facetsOf, fromUnit, pointBeside, type Model } from '../model';
import { maxOf } from '../numerics';
import type { OutOfPlaneShape } from '../stability';
import { drawHold, holdSymbols } from './holds';
import { PRIORITY, spotsAround } from './labels';
import { LIGHT } from './palette';
import { Sheet } from './sheet';
import { arrow } from './symbols';
import type { Drawing } from './types';
import { boxAround, distance, dot, minus, RIGHT, step, towards, turned, UP, type Pixel, type Size } from './view';

/** The frame is seen from above, and from well along its length, so that a sideways movement shows. In rad. */
const [AZIMUTH, ELEVATION] = [0.8, 0.42];
const MARGIN = 26;
/** Between the lines across a member, in px. */
const RIB_PITCH = 9;
/** A member that moves less than this, in px, is drawn at rest only. */
const STILL = 0.5;
const MOST_NAMED = 24;

/** How many metres to draw for a movement of 1: plain to see, but with no slope or twist that looks like a fold. */
export function modeAmplitude(model: Model, { members }: OutOfPlaneShape): number {
  const { left, top, right, bottom } = boxAround(extentOf(model).map(({ x, y }) => [x, y]));
  const twist = maxOf(members, ({ points }) => maxOf(points, (point) => Math.abs(point.twist)));
  const slope = maxOf(members, ({ points }) =>
    maxOf(
      points.slice(1).map(({ x, v }, i) => Math.abs(v - points[i].v) / (x - points[i].x || Infinity)),
      (value) => value,
    ),
  );
  return Math.min(Math.hypot(right - left, bottom - top) / 14, 1.1 / twist, 0.45 / slope);
}

/** From m, with z towards the viewer, to m on the paper, with y down. */
const project = (azimuth: number, x: number, y: number, z: number): Pixel => [
  x * Math.cos(azimuth) + z * Math.sin(azimuth),
  (z * Math.cos(azimuth) - x * Math.sin(azimuth)) * Math.sin(ELEVATION) - y * Math.cos(ELEVATION),
];

/** A member's top edge, axis and bottom edge at one cross-section. */
type Rib = [top: Pixel, axis: Pixel, bottom: Pixel];

function ribsOf(model: Model, shape: OutOfPlaneShape, amplitude: number, azimuth: number): Rib[][] {
  const [nodes, sections, moving] = [byId(model.nodes), byId(model.sections), byId(shape.members)];
  return model.members.flatMap((member) => {
    const [from, to, section] = [nodes.get(member.from), nodes.get(member.to), sections.get(member.section)];
    if (!from || !to || !section) return [];
    const line = centreLine(from, to, member.rise);
    const points = moving.get(member.id)?.points ?? facetsOf(line).map((x) => ({ x, v: 0, twist: 0 }));
    const ribs = points.map(({ x, v, twist }): Rib => {
      const half = fromUnit(depthAt(section, x / line.length), 'mm') / 2;
      const at = (above: number): Pixel => {
        const point = pointBeside(line, x, above);
        return project(azimuth, point.x, point.y, amplitude * (v + twist * above));
      };
      return [at(half), at(0), at(-half)];
    });
    return [ribs];
  });
}

const outlineOf = (ribs: Rib[]): Pixel[] => [...ribs.map(([top]) => top), ...ribs.map((rib) => rib[2]).reverse()];

/** How much of the movement shows: what runs along a member on the paper does not. In m². */
function visibleMovement(rest: Rib[][], buckled: Rib[][]): number {
  let sum = 0;
  rest.forEach((ribs, member) => {
    const across = turned(minus(ribs[ribs.length - 1][1], ribs[0][1]));
    ribs.forEach((rib, i) => {
      sum += maxOf([0, 2], (edge) => Math.abs(dot(minus(buckled[member][i][edge], rib[edge]), across))) / ribs.length;
    });
  });
  return sum;
}

/** From the left end or the right, whichever shows more. */
function bestView(model: Model, shape: OutOfPlaneShape): { azimuth: number; rest: Rib[][]; buckled: Rib[][] } {
  const [left, right] = [AZIMUTH, -AZIMUTH].map((azimuth) => {
    const [rest, buckled] = [0, modeAmplitude(model, shape)].map((by) => ribsOf(model, shape, by, azimuth));
    return { azimuth, rest, buckled, shown: visibleMovement(rest, buckled) };
  });
  return right.shown > 1.1 * left.shown ? right : left;
}

function drawMember(sheet: Sheet, rest: Rib[], buckled: Rib[]): void {
  sheet.polygon('atRest', outlineOf(rest));
  if (rest.every((rib, i) => rib.every((point, edge) => distance(point, buckled[i][edge]) < STILL))) return;
  sheet.polygon('w', outlineOf(buckled));
  let last: Pixel | undefined;
  for (const [i, [top, axis, bottom]] of buckled.entries()) {
    if (last && distance(last, rest[i][1]) < RIB_PITCH) continue;
    last = rest[i][1];
    sheet.line('rib', [top, bottom]);
    sheet.line('travel', [last, axis]);
  }
}

function drawSidewaysArrow(sheet: Sheet, azimuth: number): void {
  const [tail, tip] = [-18, 18].map((by) => step([26, 18], towards([0, 0], project(azimuth, 0, 0, 1)), by));
  arrow(sheet, { shaft: 'load', head: 'loadHead', size: 7 }, tail, tip);
  sheet.label({ text: 'sideways', spots: spotsAround([46, 18], RIGHT), priority: PRIORITY.caption, colour: 'muted' });
}

/** An oblique view of the frame, at rest and buckled out of its plane, no larger than `most`. */
export function drawSidewaysMode(model: Model, shape: OutOfPlaneShape, assumed: 'forks' | 'free', most: Size): Drawing {
  const { azimuth, rest, buckled } = bestView(model, shape);
  const { left, top, right, bottom } = boxAround([...rest, ...buckled].flat(2));
  const scale = Math.min((most.width - 4 * MARGIN) / (right - left), (most.height - 2 * MARGIN) / (bottom - top));
  const [width, height] = [most.width, Math.ceil((bottom - top) * scale + 2 * MARGIN)];
  const origin: Pixel = [(width - scale * (left + right)) / 2, MARGIN - scale * top];
  const place = (point: Pixel): Pixel => step(origin, point, scale);
  const placed = (ribs: Rib[]): Rib[] => ribs.map(([a, b, c]) => [place(a), place(b), place(c)]);
  const sheet = new Sheet({ width, height, scale, origin }, MOST_NAMED + 1);
  rest.forEach((ribs, i) => drawMember(sheet, placed(ribs), placed(buckled[i])));
  drawSidewaysArrow(sheet, azimuth);

  const symbols = holdSymbols(model);
  for (const { id, x, y } of model.nodes.length <= MOST_NAMED ? model.nodes : []) {
    const [at, symbol] = [place(project(azimuth, x, y, 0)), symbols.get(id)];
    sheet.circle('node', at, 2);
    if (symbol) drawHold(sheet, symbol === 'assumed' && assumed === 'free' ? 'free' : symbol, at, 6);
    sheet.label({ text: id, spots: spotsAround(step(at, UP, 10), UP), priority: PRIORITY.name, colour: 'muted' });
  }
  return sheet.finish(LIGHT);
}
