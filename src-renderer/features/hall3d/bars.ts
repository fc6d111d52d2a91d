import {
  byId,
  centreLine,
  depthAt,
  fromUnit,
  pointBeside,
  SHORTEST_MEMBER,
  steelGradeOf,
  type Axis,
  type CentreLine,
  type Edge,
  type Member,
  type Model,
  type Section,
} from '../../../src-core/model';

/** A member placed in the frame's plane, in m. The direction of a curved one is that of its chord. */
export interface Bar extends Axis {
  member: Member;
  section: Section;
  line: CentreLine;
  timber: boolean;
  /** How far along the axis each edge's end lies from the node, where a joint is mitred. */
  cuts: Record<'start' | 'end', Record<Edge, number>>;
}

/** How far an edge lies above the axis at x. A tapered member has one edge straight and one sawn. */
export function edgeOffset({ section, member, length }: Bar, edge: Edge, x: number): number {
  const side = edge === 'top' ? 1 : -1;
  const depth = fromUnit(depthAt(section, x / length), 'mm');
  if (section.shape !== 'double-tapered') return (side * depth) / 2;
  const straight = fromUnit(section.h, 'mm') / 2;
  return side * (edge === (member.sawnEdge ?? 'top') ? depth - straight : straight);
}

/** The point x along the axis and `above` it. */
export function pointOn({ line }: Bar, x: number, above: number): [number, number] {
  const point = pointBeside(line, x, above);
  return [point.x, point.y];
}

type BarEnd = { bar: Bar; end: 'start' | 'end' };

/** Cuts two members where their inner edges cross and where their outer edges do. */
function mitre(first: BarEnd, second: BarEnd): void {
  const [a, b] = [first, second].map(({ bar, end }) => {
    const away = end === 'start' ? 1 : -1;
    const x = end === 'start' ? 0 : bar.length;
    const { cos, sin } = bar.line.tangentAt(x);
    return { bar, end, away, half: edgeOffset(bar, 'top', x), dx: away * cos, dy: away * sin };
  });
  const sin = a.dx * b.dy - a.dy * b.dx;
  const cos = a.dx * b.dx + a.dy * b.dy;
  const reaches = [(b.half + a.half * cos) / sin, -(a.half + b.half * cos) / sin];
  const limit = Math.min(3 * Math.max(a.half, b.half), 0.4 * a.bar.length, 0.4 * b.bar.length);
  if (!reaches.every((reach) => Math.abs(reach) < limit)) return;
  [a, b].forEach(({ bar, end }, index) => (bar.cuts[end] = { top: reaches[index], bottom: -reaches[index] }));
}

/** The members that can be drawn; an unfinished one is left out. */
export function placeBars(model: Model): Bar[] {
  const nodes = byId(model.nodes);
  const sections = byId(model.sections);
  const materials = byId(model.materials);
  const joints = new Map<string, BarEnd[]>();
  const bars: Bar[] = [];
  for (const member of model.members) {
    const [from, to, section] = [nodes.get(member.from), nodes.get(member.to), sections.get(member.section)];
    if (!from || !to || !section) continue;
    const line = centreLine(from, to, member.rise);
    if (line.chord.length < SHORTEST_MEMBER) continue;
    const timber = materials.get(member.material)?.kind !== 'elastic' && !steelGradeOf(model, member.material);
    const square = { top: 0, bottom: 0 };
    const bar = {
      ...line.chord,
      length: line.length,
      member,
      section,
      line,
      timber,
      cuts: { start: square, end: square },
    };
    bars.push(bar);
    if (section.shape === 'circle') continue;
    joints.set(member.from, [...(joints.get(member.from) ?? []), { bar, end: 'start' }]);
    joints.set(member.to, [...(joints.get(member.to) ?? []), { bar, end: 'end' }]);
  }
  for (const ends of joints.values()) if (ends.length === 2) mitre(ends[0], ends[1]);
  return bars;
}
