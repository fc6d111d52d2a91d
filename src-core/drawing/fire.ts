import { exposedFaces, residualOf } from '../codes/en1995-1-2';
import { describeResidual, type MemberFire } from '../design';
import {
  depthAt,
  EDGES,
  ModelError,
  resolveMaterial,
  describeSection,
  type Member,
  type Model,
  type Section,
} from '../model';
import { DETAILED, edgeDistance, fractionsOf, pointOn, sideSign, take, type Bar, type Frame } from './frame';
import { PRIORITY } from './labels';
import { LIGHT, type Palette, type PenName } from './palette';
import { Sheet } from './sheet';
import type { Drawing } from './types';
import { DOWN, type Pixel, type Size } from './view';

/** How far a board is drawn from its face, in px. */
const BOARD_GAP = 2.5;

function lostBy(
  { member: source, section, length }: Bar,
  model: Model,
  minutes: number,
): MemberFire['lost'] | undefined {
  try {
    const material = resolveMaterial(model, source.material);
    return section && residualOf({ source, length, build: { section, material } }, minutes)?.lost;
  } catch (error) {
    // An unfinished model is still drawn.
    if (error instanceof ModelError) return undefined;
    throw error;
  }
}

/** On the frame: the char line inside each exposed edge of an outlined member, and the board outside a protected one. */
export function drawFire(sheet: Sheet, frame: Frame, model: Model): void {
  const minutes = model.design?.fire?.minutes;
  if (minutes === undefined) return;
  for (const bar of frame.bars.values()) {
    const lost = bar.pixels >= DETAILED && lostBy(bar, model, minutes);
    for (const edge of EDGES) {
      if (!lost || lost[edge] === 0) continue;
      const fractions = [...fractionsOf(bar, 0, 0.5), ...fractionsOf(bar, 0.5, 1).slice(1)];
      const beside = (out: number): Pixel[] =>
        fractions.map((t) => pointOn(bar, t, sideSign(edge) * Math.max(edgeDistance(bar, edge, t) + out, 0)));
      if (bar.outlined) sheet.line('charLine', beside((-lost[edge] * sheet.view.scale) / 1000));
      if (!bar.member.fire?.protection) continue;
      sheet.line('board', beside(BOARD_GAP));
      take(bar, edge, bar.taken[edge] + BOARD_GAP);
    }
  }
}

const MARGIN = { top: 10, bottom: 38, side: 12 };

/** A member's cross-section at its start, to scale: the char, what is left, and the boards. */
export function drawResidualSection(
  member: Member,
  section: Section,
  { lost, residual }: Pick<MemberFire, 'lost' | 'residual'>,
  { width, height }: Size,
  palette: Palette = LIGHT,
): Drawing {
  const h = depthAt(section, 0);
  const b = 'b' in section ? section.b : h;
  const board = member.fire?.protection?.thickness ?? 0;
  const room = height - MARGIN.top - MARGIN.bottom;
  const scale = Math.min((width - 2 * MARGIN.side) / (b + 2 * board), room / (h + 2 * board));
  const centre: Pixel = [width / 2, MARGIN.top + room / 2];
  const sheet = new Sheet({ width, height, scale, origin: centre }, 10);
  const shape = (pen: PenName, sides: number, top: number, bottom: number): void => {
    if (section.shape === 'circle') return sheet.circle(pen, centre, (b / 2 + sides) * scale);
    const [x, up, down] = [b / 2 + sides, -h / 2 - top, h / 2 + bottom];
    const corners = [
      [-x, up],
      [x, up],
      [x, down],
      [-x, down],
    ];
    sheet.polygon(
      pen,
      corners.map(([dx, dy]) => [centre[0] + dx * scale, centre[1] + dy * scale]),
    );
  };
  const [sides, top, bottom] = (['sides', 'top', 'bottom'] as const).map((face) =>
    exposedFaces(member).includes(face) ? board : 0,
  );
  if (board > 0) shape('gypsum', sides, top, bottom);
  shape('char', 0, 0, 0);
  if (residual) shape('residual', -lost.sides, -lost.top, -lost.bottom);
  const lines = [describeResidual(residual), `of ${describeSection(section)} mm`];
  lines.forEach((text, i) => {
    const spots = [{ at: [width / 2, height - MARGIN.bottom + 4 + 16 * i] as const, away: DOWN }];
    sheet.label({ text, spots, priority: PRIORITY.caption, colour: i === 0 ? 'ink' : 'muted', bold: i === 0 });
  });
  return sheet.finish(palette);
}
