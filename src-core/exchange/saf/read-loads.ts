import { compact } from '../../editing';
import { END_TOLERANCE, LIMITS, refusal, type Direction, type Load, type LoadCase } from '../../model';
import { distanceOf, isFromEnd, positionOf } from './member-path';
import { AXES, dot, unitVector, type Triad, type Vector } from './planes';
import type { Beam, Frame, Piece } from './read-members';
import { isLocal, loadedNode, type Seat } from './read-supports';
import type { Reading } from './reading';
import { neat } from './remarks';
import { plain, type Row } from './sheets';

/** Less than this share of a load is what rounded axes leave. */
const NOISE = 1e-6;

function forceOf(row: Row, suffix: string, measure: 'force' | 'line'): Vector {
  const direction = row.choice('Direction', [...AXES, 'Vector']);
  if (direction !== 'Vector') return unitVector(AXES.indexOf(direction), row.number(`Value${suffix}`, measure));
  const vector = row.numbers(`Vector${suffix}`, measure);
  if (vector.length !== 3) throw row.fault(`Vector${suffix} must be three numbers, as (0;0;-3)`);
  return vector;
}

/** From and to along the member. A load on a span lies on the one at its origin. */
function stretchOf(row: Row, { path: { length }, endSpans }: Beam): [number, number] {
  const onSpan = row.choice('Extent', ['Full', 'Span'], 'Full') === 'Span';
  const reach = onSpan ? endSpans[Number(isFromEnd(row))] : length;
  const [a, b] = ['Start point', 'End point'].map((column) => positionOf(row, distanceOf(row, column, reach), length));
  if (a === b) throw row.fault('the load starts and ends at one point');
  return [a, b];
}

const overlaps = ({ pieces }: Beam, a: number, b: number): { piece: Piece; from: number; to: number }[] =>
  pieces
    .map((piece) => ({ piece, from: Math.max(piece.from, Math.min(a, b)), to: Math.min(piece.to, Math.max(a, b)) }))
    .filter(({ from, to }) => to - from > 1e-7);

/** Puts the file's loads into their cases. A case that is left out is null. */
export class Loads {
  private count = 0;

  constructor(
    private readonly frame: Frame,
    private readonly cases: Map<string, LoadCase | null>,
    private readonly reading: Reading,
  ) {}

  read(seats: Map<string, Seat | null>): void {
    const { book } = this.reading;
    for (const row of book.rows('StructuralPointAction')) this.point(row, false);
    for (const row of book.rows('StructuralPointMoment')) this.point(row, true);
    for (const row of book.rows('StructuralCurveAction')) this.line(row);
    for (const row of book.rows('StructuralCurveActionThermal')) this.warming(row);
    for (const row of [...book.rows('StructuralPointSupportDef'), ...book.rows('StructuralPointSupportDeformation')])
      this.displacement(row, row.find('Point support', seats));
    for (const row of book.rows('StructuralCurveMoment'))
      if (this.beamOf(row)) this.reading.losses.add('Moments spread along a member are left out', row.name);
  }

  private add(row: Row, load: Load): void {
    if (++this.count > LIMITS.loads)
      throw refusal(`the frame is over the limit of ${LIMITS.loads.toLocaleString('en-GB')} loads`);
    row.find('Load case', this.cases)?.loads.push(compact(load));
  }

  /** Loads on ribs and edges go with their surfaces. */
  private beamOf(row: Row): Beam | undefined {
    const places = ['On beam', 'On edge', 'On subregion edge', 'On opening edge', 'On rib', 'On internal edge'];
    return row.choice('Force action', places, 'On beam') === 'On beam' ? this.frame.beamOf(row, 'Member') : undefined;
  }

  /** Along, across and out. Of a moment only the last acts in the plane, and of a force the others. */
  private resolve(row: Row, vector: Vector, { along, across, out }: Triad, turns = false): number[] {
    const size = Math.hypot(...vector);
    const parts = [along, across, out]
      .map((axis) => dot(axis, vector))
      .map((part) => (Math.abs(part) > NOISE * size ? neat(part) : 0));
    if (turns ? parts[0] || parts[1] : parts[2])
      this.reading.losses.add('What loads do out of the plane is left out', row.name);
    return parts;
  }

  private point(row: Row, turns: boolean): void {
    const { plane } = this.reading;
    const moments = ['Mx', 'My', 'Mz'];
    const vector = turns
      ? unitVector(moments.indexOf(row.choice('Direction', moments)), row.number('Value', 'moment'))
      : forceOf(row, '', 'force');
    if (row.choice('Force action', ['In node', 'On beam']) === 'In node') {
      const node = loadedNode(row, 'Reference node', this.frame, this.reading);
      if (node === undefined) return;
      const [fx, fy, m] = this.resolve(row, vector, plane, turns).map((part) => part || undefined);
      if (turns ? m : (fx ?? fy)) this.add(row, { type: 'node', node, ...(turns ? { m } : { fx, fy }) });
      return;
    }
    const beam = this.frame.beamOf(row, 'Reference member');
    if (!beam) return;
    const { length } = beam.path;
    const parts = this.resolve(row, vector, isLocal(row) ? beam.axes : plane, turns);
    const directions: Direction[] = isLocal(row) ? ['axial', 'normal'] : ['x', 'y'];
    const count = Math.max(row.optional('Repeat') ?? 1, 1);
    if (count > 1000) throw row.fault('Repeat is over the limit of 1,000');
    const [first, step] = [distanceOf(row, 'Position x', length), count > 1 ? distanceOf(row, 'Delta x', length) : 0];
    for (let i = 0; i < count; i++) {
      const x = positionOf(row, first + i * step, length);
      const piece = beam.pieces.find(({ to }) => x <= to);
      if (!piece) throw row.fault('the member only gives the direction of a support, and cannot be loaded');
      const place = { member: piece.member.id, at: neat(x - piece.from) };
      if (turns && parts[2]) this.add(row, { type: 'moment', m: parts[2], ...place });
      directions.forEach((direction, k) => {
        if (!turns && parts[k]) this.add(row, { type: 'point', direction, force: parts[k], ...place });
      });
    }
  }

  private line(row: Row): void {
    const beam = this.beamOf(row);
    if (!beam) return;
    const uniform = row.choice('Distribution', ['Uniform', 'Trapez'], 'Uniform') === 'Uniform';
    const axes = isLocal(row) ? beam.axes : this.reading.plane;
    const [near, far] = [' 1', uniform ? ' 1' : ' 2'].map((n) => this.resolve(row, forceOf(row, n, 'line'), axes));
    const projected = row.choice('Location', ['Length', 'Projection'], 'Length') === 'Projection';
    const directions: Direction[] = isLocal(row)
      ? ['axial', 'normal']
      : projected
        ? ['x-projected', 'y-projected']
        : ['x', 'y'];
    if (row.optional('Eccentricity ey') || row.optional('Eccentricity ez'))
      this.reading.losses.add("Eccentric loads are moved to their member's axis", row.name);
    const [a, b] = stretchOf(row, beam);
    for (const { piece, from, to } of overlaps(beam, a, b)) {
      directions.forEach((direction, k) => {
        const [q, qEnd] = [from, to].map((x) => neat(near[k] + ((far[k] - near[k]) * (x - a)) / (b - a)));
        if (!q && !qEnd) return;
        this.add(row, {
          type: 'line',
          member: piece.member.id,
          direction,
          q,
          qEnd: qEnd === q ? undefined : qEnd,
          from: from - piece.from > 1e-7 ? neat(from - piece.from) : undefined,
          to: piece.to - to > 1e-7 ? neat(to - piece.from) : undefined,
        });
      });
    }
  }

  private warming(row: Row): void {
    const { losses } = this.reading;
    const beam = this.beamOf(row);
    if (!beam) return;
    if (plain(row.text('Variation')) === 'linear')
      return losses.add('Temperatures that vary over a section are left out', row.name);
    for (const { piece, from, to } of overlaps(beam, ...stretchOf(row, beam))) {
      const expansion = piece.material.optional('Thermal expansion', 'expansion');
      const length = piece.to - piece.from;
      if (expansion === undefined)
        losses.add('Temperatures are left out where the material has no thermal expansion', row.name);
      else if (length - (to - from) > END_TOLERANCE && !piece.even)
        losses.add('Temperatures on a part of a curved or tapered member are left out', row.name);
      else {
        const strain = neat((expansion * row.number('deltaT', 'warming') * (to - from)) / length);
        this.add(row, { type: 'strain', member: piece.member.id, strain });
      }
    }
  }

  private displacement(row: Row, seat: Seat | null): void {
    if (!seat) return;
    const directions = [...AXES, 'Rx', 'Ry', 'Rz'];
    const i = directions.indexOf(row.choice('Direction', directions));
    const turns = i > 2;
    const size = turns ? row.number('Rotation value', 'rotation') : row.number('Translation value', 'size');
    const [ux, uy, rotation] = this.resolve(row, unitVector(i % 3, size), seat.axes, turns).map(
      (part) => part || undefined,
    );
    if (turns ? rotation : (ux ?? uy))
      this.add(row, { type: 'displacement', node: seat.node, ...(turns ? { rotation } : { ux, uy }) });
  }
}
