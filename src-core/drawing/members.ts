import { EDGES, findSteelGrade, LIMITS, restraintPositions, type Edge, type Model } from '../model';
import {
  axisOf,
  DETAILED,
  edgeDistance,
  fractionsOf,
  leaving,
  membersLeave,
  outwards,
  partInView,
  pointOn,
  sideSign,
  take,
  type Bar,
  type Frame,
  type Joint,
} from './frame';
import { drawHold, drawStiffHinge, holdsOf } from './holds';
import { PRIORITY, spotsAround } from './labels';
import type { Sheet } from './sheet';
import { crossLine, spiral } from './symbols';
import type { Scene } from './types';
import { scaled, step, towards, turned, UP, type Pixel } from './view';

/** How far a restraint stands out from its edge, in px. */
export const TICK = 6;
const HINGE_RADIUS = 3.5;
const ENDS = ['start', 'end'] as const;

const edgePoint = (bar: Bar, edge: Edge, fraction: number): Pixel =>
  pointOn(bar, fraction, sideSign(edge) * edgeDistance(bar, edge, fraction));

const inwards = (bar: Bar, end: 'start' | 'end'): Pixel => leaving(bar, bar[end]);

/** `faint` is for the frame at rest, behind a displaced shape. */
export function drawMembers(sheet: Sheet, frame: Frame, faint: boolean): void {
  const pen = faint ? 'ghost' : frame.typical < DETAILED ? 'fineMember' : 'member';
  for (const bar of frame.bars.values()) {
    sheet.line(bar.member.tensionOnly && !faint ? 'rod' : pen, bar.turn ? axisOf(bar) : [bar.start, bar.end]);
    if (!bar.outlined) continue;
    const fractions = [...fractionsOf(bar, 0, 0.5), ...fractionsOf(bar, 0.5, 1).slice(1)];
    const [top, bottom] = EDGES.map((edge) => fractions.map((fraction) => edgePoint(bar, edge, fraction)));
    sheet.polygon(findSteelGrade(bar.member.material) ? 'steelOutline' : 'outline', [...top, ...bottom.reverse()]);
  }
}

function drawEnds(sheet: Sheet, { at, bars }: Joint, clamped: boolean, stiff: boolean, clearance: number): void {
  const hinge = (centre: Pixel, radius: number): void => {
    sheet.circle('hinge', centre, radius);
    if (stiff) drawStiffHinge(sheet, centre);
  };
  const ends = bars.map((bar) => {
    const end = bar.start === at ? 'start' : 'end';
    return { release: bar.member.ends?.[end], inside: inwards(bar, end) };
  });
  const hinged = ends.filter(({ release }) => release === 'hinge' || release === 0);
  if (ends.length > 0 && hinged.length === ends.length && !clamped) return hinge(at, HINGE_RADIUS + 0.5);
  sheet.circle('node', at, 2.5);
  for (const end of ends) {
    if (hinged.includes(end)) hinge(step(at, end.inside, clearance), HINGE_RADIUS);
    else if (typeof end.release === 'number') spiral(sheet, step(at, end.inside, clearance + 3), 8);
  }
}

export function drawJoints(sheet: Sheet, frame: Frame, { model, nodeNames, restraints }: Scene): void {
  // A hinge of one member stands outside the node's hold.
  const clearance = restraints && frame.typical >= 2 * DETAILED ? 15 : 8;
  const clamped = new Set(model.supports.filter(({ rotation }) => rotation && rotation !== 'free').map((s) => s.node));
  const stiff = new Set(model.nodes.filter(({ stiffHinges }) => stiffHinges).map(({ id }) => id));
  for (const [id, joint] of frame.joints) {
    if (!sheet.sees(joint.at, joint.at, 20)) continue;
    if (frame.typical < DETAILED / 2 && joint.bars.length > 0) continue;
    drawEnds(sheet, joint, clamped.has(id), stiff.has(id), clearance);
    if (!nodeNames || frame.typical < frame.labelled) continue;
    const leave = membersLeave(joint);
    const away = Math.hypot(...leave) < 0.1 ? UP : towards(leave, [0, 0]);
    const turns = [0, 1, -1, 2, -2, 3, -3, 4].map((eighth) => (eighth * Math.PI) / 4);
    const directions = turns.map((turn) => step(scaled(away, Math.cos(turn)), turned(away), Math.sin(turn)));
    const spots = [10, 17].flatMap((gap) =>
      directions.map((out, i) => ({ at: step(joint.at, out, gap), away: out, cost: gap / 8 + i / 10 })),
    );
    sheet.label({ text: id, spots, priority: PRIORITY.name, colour: 'muted' });
  }
}

function drawContinuous(sheet: Sheet, bar: Bar, edge: Edge): void {
  const [first, last] = partInView(sheet.view, bar, 100) ?? [1, 0];
  const count = Math.round(bar.pixels / 5);
  for (let i = Math.ceil(first * count); i <= last * count; i++) {
    const foot = edgePoint(bar, edge, i / count);
    sheet.line('ground', [foot, step(foot, outwards(bar, edge, i / count), TICK - 1)]);
  }
}

function drawEdge(sheet: Sheet, bar: Bar, edge: Edge): void {
  const restraint = bar.member.restraints?.[edge];
  if (restraint === undefined || restraint === 'none') return;
  take(bar, edge, bar.taken[edge] + TICK);
  if (restraint === 'continuous') return drawContinuous(sheet, bar, edge);
  if ('spacing' in restraint && bar.length / restraint.spacing > LIMITS.restraintsPerEdge) {
    return drawContinuous(sheet, bar, edge);
  }
  for (const x of restraintPositions(restraint, bar.length)) {
    const out = outwards(bar, edge, x / bar.length);
    const foot = edgePoint(bar, edge, x / bar.length);
    const head = step(foot, out, TICK);
    sheet.line('restraint', [foot, head]);
    // A rigid restraint ends in a bar, a sprung one in a ring.
    if (restraint.stiffness === undefined) crossLine(sheet, 'restraint', head, out, 2.5);
    else sheet.circle('hinge', head, 2);
  }
}

/** A member that says that its end is free, at a node that holds the others. */
function drawDetachedEnd(sheet: Sheet, bar: Bar, end: 'start' | 'end'): void {
  const at = step(bar[end], inwards(bar, end), 26);
  drawHold(sheet, 'free', at, 4.5);
  const t = end === 'start' ? 0 : 1;
  const spots = EDGES.flatMap((edge) =>
    spotsAround(step(at, outwards(bar, edge, t), 4 + edgeDistance(bar, edge, t)), outwards(bar, edge, t)),
  );
  sheet.label({ text: 'free sideways', spots, priority: PRIORITY.check, colour: 'muted' });
}

export function drawRestraints(sheet: Sheet, frame: Frame, model: Model): void {
  for (const bar of frame.bars.values()) {
    if (!bar.member.restraints || bar.pixels < DETAILED) continue;
    for (const edge of EDGES) drawEdge(sheet, bar, edge);
    for (const end of ENDS) {
      const { id, from, to, restraints } = bar.member;
      const node = end === 'start' ? from : to;
      if (restraints[end] === 'free' && holdsOf(model).get(node)?.detached?.includes(id))
        drawDetachedEnd(sheet, bar, end);
    }
  }
}
