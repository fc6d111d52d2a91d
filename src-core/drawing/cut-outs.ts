import {
  hasCutOuts,
  notchedEdge,
  placeHoles,
  placeNotches,
  rodPositions,
  type Edge,
  type PlacedHole,
  type PlacedNotch,
} from '../model';
import { alongAt, DETAILED, edgeDistance, pointOn, sideSign, type Bar, type Frame } from './frame';
import type { Sheet } from './sheet';
import { crossLine } from './symbols';
import { towards, type Pixel } from './view';

const scaleOf = ({ pixels, length }: Bar): number => pixels / length;

/** x m along the member, and so many m in from an edge. */
function inside(bar: Bar, edge: Edge, x: number, depth = 0): Pixel {
  const fraction = x / bar.length;
  return pointOn(bar, fraction, sideSign(edge) * (edgeDistance(bar, edge, fraction) - depth * scaleOf(bar)));
}

/** A screw or a rod through the depth, with a bar at each end. */
function drawRod(sheet: Sheet, bar: Bar, x: number): void {
  const [head, tip] = [inside(bar, 'top', x), inside(bar, 'bottom', x)];
  sheet.line('reinforcement', [head, tip]);
  for (const end of [head, tip]) crossLine(sheet, 'reinforcement', end, towards(head, tip), 2);
}

function drawNotch(sheet: Sheet, bar: Bar, notch: PlacedNotch): void {
  const { source, support, corner, runOut, depth, remaining } = notch;
  const [cos, down] = alongAt(bar, support / bar.length);
  const edge = notchedEdge(source, { cos, sin: -down });
  const cut = [
    inside(bar, edge, support, depth - remaining),
    inside(bar, edge, corner, depth - remaining),
    inside(bar, edge, runOut),
  ];
  sheet.polygon('cutAway', [...cut, inside(bar, edge, support)]);
  sheet.line('cutEdge', cut);
}

function drawHole(sheet: Sheet, bar: Bar, { source, from, to, height, offset, round }: PlacedHole): void {
  const scale = scaleOf(bar);
  const at = (x: number, above: number): Pixel => {
    const fraction = x / bar.length;
    const middle = (edgeDistance(bar, 'top', fraction) - edgeDistance(bar, 'bottom', fraction)) / 2;
    return pointOn(bar, fraction, middle + (offset + above) * scale);
  };
  const half = height / 2;
  if (round) sheet.circle('hole', at(source.at, 0), Math.max(1, Math.round(10 * half * scale) / 10));
  else sheet.polygon('hole', [at(from, half), at(to, half), at(to, -half), at(from, -half)]);
}

/** Notches and holes to scale, and reinforcement as a symbol. */
export function drawCutOuts(sheet: Sheet, frame: Frame): void {
  for (const bar of frame.bars.values()) {
    const { member, section, length } = bar;
    if (!section || !bar.outlined || bar.pixels < DETAILED) continue;
    if (!member.reinforced && !hasCutOuts(member)) continue;
    for (const x of rodPositions(member, section, length, Math.max(0.05, 3 / scaleOf(bar)))) drawRod(sheet, bar, x);
    for (const notch of placeNotches(member, section, length)) drawNotch(sheet, bar, notch);
    for (const hole of placeHoles(member)) drawHole(sheet, bar, hole);
  }
}
