import { nodeHolds, type LateralHold, type Model, type NodeHold } from '../model';
import { DETAILED, membersLeave, type Frame } from './frame';
import { PRIORITY, spotsAround, textWidth } from './labels';
import type { PenName } from './palette';
import type { Sheet } from './sheet';
import type { Scene } from './types';
import { rectangleAt, RIGHT, step, towards, UP, type Pixel } from './view';

/** From a node to the edge of its symbol, in px. It clears a hinge's ring. */
const HALF = 7.5;

/** An assumed fork is `decisive` where the verdict depends on it. */
export type HoldSymbol = LateralHold | 'assumed' | 'decisive';

const KEY: Record<HoldSymbol | 'stiff', string> = {
  fork: 'Fork',
  clamped: 'Clamped',
  point: 'Point',
  free: 'Free',
  assumed: 'Assumed fork',
  decisive: 'Assumed fork that the verdict depends on',
  stiff: 'Hinge, stiff sideways',
};

// The drawing is made again at every step of a pan or a zoom.
const known = new WeakMap<Model, Map<string, NodeHold>>();

export function holdsOf(model: Model): Map<string, NodeHold> {
  const holds = known.get(model) ?? nodeHolds(model);
  known.set(model, holds);
  return holds;
}

/** The symbol of each node that has one. */
export function holdSymbols(model: Model, decisiveForks: readonly string[] = []): Map<string, HoldSymbol> {
  const decisive = new Set(decisiveForks);
  const symbols = new Map<string, HoldSymbol>();
  for (const [id, { hold, basis }] of holdsOf(model)) {
    if (basis === 'assumed') symbols.set(id, decisive.has(id) ? 'decisive' : 'assumed');
    else if (basis !== 'unheld') symbols.set(id, hold);
  }
  return symbols;
}

/** The two cheeks of a fork. */
function cheeks(sheet: Sheet, pen: PenName, [x, y]: Pixel, half: number): void {
  for (const side of [-half, half]) {
    sheet.line(pen, [
      [x + side * 0.5, y - half],
      [x + side, y - half],
      [x + side, y + half],
      [x + side * 0.5, y + half],
    ]);
  }
}

const DIAGONAL: Pixel = [Math.SQRT1_2, Math.SQRT1_2];

/** Each symbol stands around its node, where a click changes it. */
export function drawHold(sheet: Sheet, symbol: HoldSymbol, at: Pixel, half = HALF): void {
  switch (symbol) {
    case 'fork':
      return cheeks(sheet, 'hold', at, half);
    case 'assumed':
      return cheeks(sheet, 'assumedHold', at, half);
    case 'decisive':
      sheet.polygon('decisiveGround', rectangleAt(at, RIGHT, 3 * half, 3 * half));
      return cheeks(sheet, 'decisiveHold', at, half);
    case 'clamped':
      return sheet.polygon('clamp', rectangleAt(at, RIGHT, 2 * half, 2 * half));
    case 'point':
      for (const corner of rectangleAt(at, RIGHT, 1.8 * half, 1.8 * half)) sheet.line('hold', [at, corner]);
      return;
    case 'free':
      return sheet.polygon('freeHold', rectangleAt(at, DIAGONAL, 1.7 * half, 1.7 * half));
  }
}

export function drawStiffHinge(sheet: Sheet, at: Pixel): void {
  sheet.circle('hingeCore', at, 1.7);
}

/** Where the nodes stand close, only the holds that the verdict depends on are marked, by their amber alone. */
export function drawHolds(sheet: Sheet, frame: Frame, { model, restraints, decisiveForks = [] }: Scene): void {
  const roomy = restraints && frame.typical >= frame.labelled;
  if (!roomy && decisiveForks.length === 0) return;
  const half = Math.min(HALF, Math.max(frame.typical / 6, 2));
  const symbols = holdSymbols(model, decisiveForks);
  // On a truss the words would only repeat the symbol.
  const manyFree = [...symbols.values()].filter((symbol) => symbol === 'free').length > 2;
  for (const [id, symbol] of symbols) {
    const joint = frame.joints.get(id);
    if (!joint || !sheet.sees(joint.at, joint.at, 20)) continue;
    if (!roomy) {
      if (symbol === 'decisive') sheet.polygon('decisiveGround', rectangleAt(joint.at, RIGHT, 1.6 * half, 1.6 * half));
      continue;
    }
    drawHold(sheet, symbol, joint.at, half);
    if (symbol === 'decisive') sheet.keepClear(joint.at, 2.7 * half);
    if (symbol !== 'free' || manyFree || frame.typical < 4 * DETAILED) continue;
    const leave = membersLeave(joint);
    const away = Math.hypot(...leave) < 0.1 ? UP : towards(leave, [0, 0]);
    const spots = spotsAround(step(joint.at, away, 2 * HALF), away);
    sheet.label({ text: 'free sideways', spots, priority: PRIORITY.name - 1, colour: 'muted' });
  }
}

/** A line that names the symbols in use, from a point rightwards. */
export function drawHoldKey(sheet: Sheet, { model, decisiveForks }: Scene, [left, y]: Pixel): void {
  const used = new Set<keyof typeof KEY>(holdSymbols(model, decisiveForks).values());
  if (model.nodes.some(({ stiffHinges }) => stiffHinges)) used.add('stiff');
  let x = left + 1.5 * HALF;
  for (const symbol of (Object.keys(KEY) as (keyof typeof KEY)[]).filter((one) => used.has(one))) {
    if (symbol === 'stiff') {
      sheet.circle('hinge', [x, y], 4);
      drawStiffHinge(sheet, [x, y]);
    } else {
      drawHold(sheet, symbol, [x, y], 6);
      sheet.circle('node', [x, y], 2);
    }
    const spots = [{ at: [x + (symbol === 'decisive' ? 10 : 7), y] as const, away: RIGHT }];
    sheet.label({ text: KEY[symbol], spots, priority: PRIORITY.caption, colour: 'muted' });
    x += textWidth(KEY[symbol]) + 34;
  }
}
