import {
  axisBetween,
  byId,
  centreLine,
  depthAt,
  EDGES,
  extentOf,
  fromUnit,
  hasCutOuts,
  SHORTEST_MEMBER,
  type Edge,
  type Member,
  type Model,
  type Section,
} from '../model';
import type { Sheet } from './sheet';
import { boxAround, clamp, scaled, step, toPixel, turned, visiblePart, type Box, type Pixel, type Size } from './view';

/** Members shorter than this, in px, are drawn without their details. */
export const DETAILED = 36;

const CROWD = 60;

/** A member as it lies on the drawing. */
export interface Bar {
  member: Member;
  section: Section | undefined;
  start: Pixel;
  end: Pixel;
  /** Of the chord, and so at the middle of a curved member. See `alongAt` and `normalAt`. */
  along: Pixel;
  /** Towards the top edge. */
  normal: Pixel;
  /** The angle between its end tangents, positive where it bulges towards the top edge; 0 if it is straight. */
  turn: number;
  /** m, and px. */
  length: number;
  pixels: number;
  outlined: boolean;
  /** How far out on each side something has been drawn, in px. */
  taken: Record<Edge, number>;
}

export interface Joint {
  at: Pixel;
  bars: Bar[];
}

export interface Frame {
  /** The members in or near the view. */
  bars: Map<string, Bar>;
  joints: Map<string, Joint>;
  /** Around all nodes and arcs. */
  box: Box;
  /** The median length of a member, in px. */
  typical: number;
  crowded: boolean;
  /** The shortest member that has room for text, in px; more in a crowd. */
  labelled: number;
}

export function layOut(sheet: Sheet, model: Model, outlines: boolean): Frame {
  const nodes = byId(model.nodes);
  const sections = byId(model.sections);
  const joints = new Map<string, Joint>();
  for (const node of model.nodes) joints.set(node.id, { at: toPixel(sheet.view, node), bars: [] });
  const bars = new Map<string, Bar>();
  const lengths: number[] = [];
  const crowded = model.members.length > CROWD;
  for (const member of model.members) {
    const [from, to] = [nodes.get(member.from), nodes.get(member.to)];
    const [first, last] = [joints.get(member.from), joints.get(member.to)];
    if (!from || !to || !first || !last) continue;
    const { length: chord, cos, sin } = axisBetween(from, to);
    if (chord < SHORTEST_MEMBER) continue;
    const { length, curvature } = member.rise ? centreLine(from, to, member.rise) : { length: chord, curvature: 0 };
    const pixels = length * sheet.view.scale;
    lengths.push(pixels);
    if (!(curvature ? sheet.sees(first.at, last.at, pixels + 200) : sheet.sees(first.at, last.at))) continue;
    const section = sections.get(member.section);
    const tapered = section?.shape === 'tapered' || section?.shape === 'double-tapered';
    const outlined =
      tapered ||
      ((hasCutOuts(member) || member.reinforced === true) && pixels >= DETAILED) ||
      (outlines && pixels >= DETAILED * (crowded ? 2 : 1) && section !== undefined && section.shape !== 'general');
    const along: Pixel = [cos, -sin];
    const [start, end, normal, taken] = [first.at, last.at, turned(along), { top: 1, bottom: 1 }];
    const bar: Bar = {
      member,
      section,
      start,
      end,
      along,
      normal,
      turn: curvature * length,
      length,
      pixels,
      outlined,
      taken,
    };
    if (outlined)
      for (const edge of EDGES) take(bar, edge, Math.max(...[0, 0.5, 1].map((t) => edgeDistance(bar, edge, t))));
    bars.set(member.id, bar);
    first.bars.push(bar);
    last.bars.push(bar);
  }
  const typical =
    Float64Array.from(lengths)
      .sort()
      .at(lengths.length >> 1) ?? Infinity;
  return {
    bars,
    joints,
    box: boxAround(extentOf(model).map((point) => toPixel(sheet.view, point))),
    typical,
    crowded,
    labelled: DETAILED * (crowded ? 2.5 : 1),
  };
}

/** The tangent at a fraction of the length. */
export function alongAt({ along, normal, turn }: Bar, fraction: number): Pixel {
  const angle = turn * (0.5 - fraction);
  return angle === 0 ? along : step(scaled(along, Math.cos(angle)), normal, Math.sin(angle));
}

export const normalAt = (bar: Bar, fraction: number): Pixel => turned(alongAt(bar, fraction));

/** At a fraction of the length, and some px towards the top edge. */
export function pointOn(bar: Bar, fraction: number, offset = 0): Pixel {
  const { start, end, normal, turn, pixels } = bar;
  if (turn === 0) {
    return [
      start[0] + (end[0] - start[0]) * fraction + normal[0] * offset,
      start[1] + (end[1] - start[1]) * fraction + normal[1] * offset,
    ];
  }
  const reach = (2 * pixels * Math.sin((turn * fraction) / 2)) / turn;
  return step(step(start, alongAt(bar, fraction / 2), reach), normalAt(bar, fraction), offset);
}

/** Fractions of the length from one to another, close enough for lines between them to look curved. */
export function fractionsOf({ turn, pixels }: Bar, from = 0, to = 1): number[] {
  const whole = clamp(Math.sqrt(pixels * Math.abs(turn)), 12 * Math.abs(turn), 400);
  const count = Math.max(Math.ceil(whole * Math.abs(to - from)), 1);
  return Array.from({ length: count + 1 }, (_, i) => (i === count ? to : from + ((to - from) * i) / count));
}

/** The axis, or a stretch of it. */
export const axisOf = (bar: Bar, from = 0, to = 1): Pixel[] => fractionsOf(bar, from, to).map((t) => pointOn(bar, t));

/** The first and last fraction at which a member lies within a margin of the view; null if nowhere. */
export function partInView(view: Size, bar: Bar, margin = 0): [number, number] | null {
  if (bar.turn === 0) return visiblePart(view, bar.start, bar.end, margin);
  const axis = axisOf(bar);
  const seen = axis
    .slice(1)
    .flatMap((point, i) => visiblePart(view, axis[i], point, margin)?.map((t) => (i + t) / (axis.length - 1)) ?? []);
  return seen.length > 0 ? [seen[0], seen[seen.length - 1]] : null;
}

export const sideSign = (edge: Edge): number => (edge === 'top' ? 1 : -1);
export const outwards = (bar: Bar, edge: Edge, fraction = 0.5): Pixel =>
  scaled(normalAt(bar, fraction), sideSign(edge));

/** The direction in which a member leaves one of its joints. */
export const leaving = (bar: Bar, joint: Pixel): Pixel =>
  bar.start === joint ? alongAt(bar, 0) : scaled(alongAt(bar, 1), -1);

export function take(bar: Bar, edge: Edge, reach: number): void {
  bar.taken[edge] = Math.max(bar.taken[edge], reach);
}

/** From the axis to an edge, in px. A double-tapered beam has one straight edge, with its ends centred on the nodes. */
export function edgeDistance({ section, member, outlined, pixels, length }: Bar, edge: Edge, fraction: number): number {
  if (!section || !outlined) return 1;
  const depth = depthAt(section, fraction);
  const straight = section.shape === 'double-tapered' ? section.h / 2 : depth / 2;
  return fromUnit(edge === (member.sawnEdge ?? 'top') ? depth - straight : straight, 'mm') * (pixels / length);
}

/** The sum of the directions in which members leave a joint. */
export function membersLeave({ at, bars }: Joint): Pixel {
  return bars.reduce<Pixel>((sum, bar) => step(sum, leaving(bar, at), 1), [0, 0]);
}

/** Left or right, whichever leads out of the frame from a point. */
export const outerSide = ({ box }: Frame, [x]: Pixel): Pixel => [x > (box.left + box.right) / 2 + 1 ? 1 : -1, 0];

/** The height of a diagram's largest ordinate, in px. */
export function diagramHeight({ box, typical }: Frame): number {
  return clamp(Math.min(0.075 * Math.max(box.right - box.left, box.bottom - box.top), 0.3 * typical), 2, 90);
}
