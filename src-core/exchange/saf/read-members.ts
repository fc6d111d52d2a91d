import { compact, tidy, unlessEmpty } from '../../editing';
import { END_TOLERANCE, LIMITS, refusal, riseOfPiece, type Member, type ModelNode } from '../../model';
import { fixityOf } from './fixity';
import { distanceOf, localAxes, pathOf, positionOf, segmentAt, type Path } from './member-path';
import { doubleTaper, ECCENTRIC, isOffCentre, sectionOver, spansOf } from './member-spans';
import { inPlane, type Triad } from './planes';
import { Sections } from './read-sections';
import type { Reading } from './reading';
import { nameSource } from './remarks';
import type { Row } from './sheets';
import { STUB_LAYER } from './words';

export interface Piece {
  member: Member;
  from: number;
  to: number;
  material: Row;
  /** Straight, and of one section. */
  even: boolean;
}

/** A member of the file, and the members that it has become. */
export interface Beam {
  path: Path;
  axes: Triad;
  pieces: Piece[];
  /** The lengths of its first and last span between the file's own nodes. */
  endSpans: [number, number];
}

const DEPTH_IN_PLANE: Triad = { along: [1, 0, 0], across: [0, 0, 1], out: [0, -1, 0] };
const ECCENTRICITIES = ['Y', 'Z']
  .flatMap((axis) => ['Beg', 'End'].map((end) => `Analysis ${axis} Eccentricity of ${end} Node`))
  .concat('Eccentricity ey', 'Eccentricity ez');

export const isOnBeam = (support: Row): boolean =>
  support.choice('Boundary condition', ['In node', 'On beam'], 'In node') === 'On beam';

export const supportPosition = (row: Row, { length }: Path): number =>
  positionOf(row, distanceOf(row, 'Position x', length), length);

/** The members in the plane, divided at their nodes, supports and changes of section. */
export class Frame {
  readonly nodes = new Map<string, ModelNode>();
  readonly members: Member[] = [];
  readonly beams = new Map<string, Beam>();
  readonly sections: Sections;
  /** Every member of the file. */
  readonly rows: Map<string, Row>;
  private readonly varying: Map<string, Row>;
  private readonly nodeName: (wanted: string) => string;
  private readonly memberName: (wanted: string) => string;

  constructor(private readonly reading: Reading) {
    const { book, plane, points, losses } = reading;
    this.sections = new Sections(reading);
    this.rows = book.named('StructuralCurveMember');
    this.varying = book.named('StructuralCurveMemberVarying');
    this.nodeName = nameSource(points.keys());
    this.memberName = nameSource(this.rows.keys());
    const supports = book.rows('StructuralPointSupport');
    const [onBeams, hinges] = [supports.filter(isOnBeam), book.rows('RelConnectsStructuralMember')].map((rows) => {
      const lists = new Map<string, Row[]>([...this.rows.keys()].map((name) => [name, []]));
      for (const row of rows) row.find('Member', lists).push(row);
      return lists;
    });
    const uses = new Map<string, number>();
    for (const node of [
      ...plane.members.flatMap((row) => [...row.list('Nodes'), ...row.list('Internal nodes')]),
      ...supports.map((row) => row.text('Node')),
      ...['Action', 'Moment'].flatMap((kind) =>
        book.rows(`StructuralPoint${kind}`).map((row) => row.text('Reference node')),
      ),
    ])
      uses.set(node, (uses.get(node) ?? 0) + 1);

    for (const row of plane.members) {
      const path = pathOf(row, reading, (node) => (uses.get(node) ?? 0) > 1);
      if (!path) {
        losses.add('Parabolas, Bézier curves and splines are left out, with their loads', row.name);
        continue;
      }
      const axes = localAxes(row, path, reading);
      if (!axes) losses.add('Members with no usable local axes are taken with local z in the plane', row.name);
      const { nodes, length } = path;
      const beam: Beam = {
        path,
        axes: axes ?? DEPTH_IN_PLANE,
        pieces: [],
        endSpans: [nodes[1].at, length - nodes[nodes.length - 2].at],
      };
      this.beams.set(row.name, beam);
      if (row.text('Layer') === STUB_LAYER && uses.get(nodes[1].node) === 1) continue;
      for (const support of onBeams.get(row.name) ?? []) this.nodeAt(row.name, path, supportPosition(support, path));
      this.divide(row, beam);
      this.release(row, beam, hinges.get(row.name) ?? []);
      if (isOffCentre(row, 'System line') || ECCENTRICITIES.some((column) => row.optional(column)))
        losses.add(ECCENTRIC, row.name);
    }
  }

  /** The member that a row names, if it is in the frame. */
  beamOf(row: Row, column: string): Beam | undefined {
    return this.beams.get(row.find(column, this.rows).name);
  }

  /** The node that a row names, if it is in the frame. */
  nodeOf(row: Row, column: string): string | undefined {
    row.find(column, this.reading.points);
    return this.nodes.get(row.text(column))?.id;
  }

  /** The node at a place on a member, which is made if there is none. */
  nodeAt(name: string, path: Path, at: number): string {
    const found = path.nodes.find((node) => Math.abs(node.at - at) <= END_TOLERANCE);
    if (found) return found.node;
    const { line, start } = segmentAt(path, at);
    const { x, y } = line.pointAt(at - start);
    const id = this.nodeName(`${name} at ${Number(at.toFixed(3))}`);
    this.nodes.set(id, { id, x: tidy(x), y: tidy(y) });
    path.nodes.splice(path.nodes.findLastIndex((node) => node.at < at) + 1, 0, { at, node: id });
    return id;
  }

  private divide(row: Row, { path, axes, pieces }: Beam): void {
    const { sections, reading } = this;
    const { nodes, length } = path;
    const spans = spansOf(row, axes, this.varying, sections, reading);
    const whole = nodes.length === 2 ? doubleTaper(spans) : undefined;
    if (!whole) for (const { to } of spans) this.nodeAt(row.name, path, to * length);
    if (this.members.length + nodes.length - 1 > LIMITS.members)
      throw refusal(`the frame is over the limit of ${LIMITS.members.toLocaleString('en-GB')} members`);
    for (const { node: id } of nodes) {
      const point = reading.points.get(id);
      if (point) this.nodes.set(id, { id, ...inPlane(reading.plane, point) });
    }
    if (nodes.length > 2)
      reading.notes.add('Members are divided at their nodes, supports and changes of section', row.name);
    nodes.slice(1).forEach(({ at: to, node }, i) => {
      const from = nodes[i].at;
      const middle = (from + to) / 2;
      const span = spans.find((each) => middle <= each.to * length) ?? spans[0];
      const section = whole ?? sectionOver(span, from / length, to / length);
      const rise = tidy(riseOfPiece(segmentAt(path, middle).line, to - from)) || undefined;
      const member = compact({
        id: nodes.length > 2 ? this.memberName(`${row.name}.${i + 1}`) : row.name,
        from: nodes[i].node,
        to: node,
        section: sections.use(section),
        material: sections.materialOf(span.row),
        rise,
      });
      this.members.push(member);
      const even = !rise && span.first.id === span.last.id;
      pieces.push({ member, from, to, material: sections.materials.rowOf(span.row), even });
    });
  }

  private release(row: Row, { axes, pieces }: Beam, hinges: Row[]): void {
    const { losses } = this.reading;
    const ends: NonNullable<Member['ends']> = {};
    for (const hinge of hinges) {
      const position = hinge.choice('Position', ['Begin', 'End', 'Both']);
      if ([axes.along, axes.across].some((direction) => fixityOf(hinge, 'u', direction, losses) !== 'fixed'))
        losses.add('Hinges that slide along or across their member are taken as not sliding', hinge.name);
      const fixity = fixityOf(hinge, 'fi', axes.out, losses);
      if (fixity === 'fixed') continue;
      if (position !== 'End') ends.start = fixity === 'free' ? 'hinge' : fixity;
      if (position !== 'Begin') ends.end = fixity === 'free' ? 'hinge' : fixity;
    }
    const kinds = ['Standard', 'Axial force only', 'Compression only', 'Tension only'] as const;
    const kind = row.choice(
      row.text('Behavior in analysis') ? 'Behavior in analysis' : 'Behaviour in analysis',
      kinds,
      'Standard',
    );
    if (kind === 'Compression only') losses.add('Compression-only members are taken as carrying tension too', row.name);
    if (kind !== 'Standard' && kind !== 'Tension only') ends.start = ends.end = 'hinge';
    pieces.forEach(({ member }, i) => {
      const own = unlessEmpty({
        start: i === 0 ? ends.start : undefined,
        end: i === pieces.length - 1 ? ends.end : undefined,
      });
      Object.assign(member, compact({ ends: own, tensionOnly: kind === 'Tension only' || undefined }));
    });
  }
}
