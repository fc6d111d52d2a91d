import {
  axisBetween,
  byId,
  depthAt,
  EDGES,
  fromUnit,
  SHORTEST_MEMBER,
  type Edge,
  type Member,
  type Model,
  type Section,
} from '../model';
import type { Sheet } from './sheet';
import { boxAround, clamp, scaled, step, toPixel, turned, type Box, type Pixel } from './view';

/** Members shorter than this, in px, are drawn without their details. */
export const DETAILED = 36;

const CROWD = 60;

/** A member as it lies on the drawing. */
export interface Bar {
  member: Member;
  section: Section | undefined;
  start: Pixel;
  end: Pixel;
  along: Pixel;
  /** Towards the top edge. */
  normal: Pixel;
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
  /** Around all nodes. */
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
    const { length, cos, sin } = axisBetween(from, to);
    if (length < SHORTEST_MEMBER) continue;
    const pixels = length * sheet.view.scale;
    lengths.push(pixels);
    if (!sheet.sees(first.at, last.at)) continue;
    const section = sections.get(member.section);
    const tapered = section?.shape === 'tapered' || section?.shape === 'double-tapered';
    const outlined =
      tapered ||
      (outlines && pixels >= DETAILED * (crowded ? 2 : 1) && section !== undefined && section.shape !== 'general');
    const along: Pixel = [cos, -sin];
    const [start, end, normal, taken] = [first.at, last.at, turned(along), { top: 1, bottom: 1 }];
    const bar: Bar = { member, section, start, end, along, normal, length, pixels, outlined, taken };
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
    box: boxAround([...joints.values()].map(({ at }) => at)),
    typical,
    crowded,
    labelled: DETAILED * (crowded ? 2.5 : 1),
  };
}

/** At a fraction of the length, and some px towards the top edge. */
export const pointOn = ({ start, end, normal }: Bar, fraction: number, offset = 0): Pixel => [
  start[0] + (end[0] - start[0]) * fraction + normal[0] * offset,
  start[1] + (end[1] - start[1]) * fraction + normal[1] * offset,
];

export const sideSign = (edge: Edge): number => (edge === 'top' ? 1 : -1);
export const outwards = (bar: Bar, edge: Edge): Pixel => scaled(bar.normal, sideSign(edge));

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
  return bars.reduce<Pixel>((sum, bar) => step(sum, bar.along, bar.start === at ? 1 : -1), [0, 0]);
}

/** Left or right, whichever leads out of the frame from a point. */
export const outerSide = ({ box }: Frame, [x]: Pixel): Pixel => [x > (box.left + box.right) / 2 + 1 ? 1 : -1, 0];

/** The height of a diagram's largest ordinate, in px. */
export function diagramHeight({ box, typical }: Frame): number {
  return clamp(Math.min(0.075 * Math.max(box.right - box.left, box.bottom - box.top), 0.3 * typical), 2, 90);
}
