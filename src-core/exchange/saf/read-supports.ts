import { compact, tidy } from '../../editing';
import type { Support } from '../../model';
import { fixityOf, type Fixity } from './fixity';
import { segmentAt } from './member-path';
import { beside, NEAR, type Triad } from './planes';
import { isOnBeam, supportPosition, type Frame } from './read-members';
import type { Reading } from './reading';
import type { Row } from './sheets';

/** Where a support of the file went. */
export interface Seat {
  node: string;
  axes: Triad;
  angle?: number;
}

export const isLocal = (row: Row): boolean =>
  row.choice('Coordinate system', ['Global', 'Local'], 'Global') === 'Local';

/** The node that a support or a load acts at, if it is in the frame. */
export function loadedNode(
  row: Row,
  column: string,
  frame: Frame,
  { plane, points, losses }: Reading,
): string | undefined {
  const node = frame.nodeOf(row, column);
  if (!node && Math.abs(beside(plane, row.find(column, points))) <= NEAR)
    losses.add('Supports and loads at nodes that lie in the plane but on none of its members are left out', row.name);
  return node;
}

function seatOf(row: Row, frame: Frame, reading: Reading): Seat | undefined {
  if (!isOnBeam(row)) {
    const node = loadedNode(row, 'Node', frame, reading);
    return node === undefined ? undefined : { node, axes: reading.plane };
  }
  const beam = frame.beamOf(row, 'Member');
  if (!beam) return undefined;
  const at = supportPosition(row, beam.path);
  const node = frame.nodeAt(row.text('Member'), beam.path, at);
  if (!isLocal(row)) return { node, axes: reading.plane };
  const { line, start } = segmentAt(beam.path, at);
  const { cos, sin } = line.tangentAt(at - start);
  return { node, axes: beam.axes, angle: tidy((Math.atan2(sin, cos) * 180) / Math.PI) || undefined };
}

/** Two supports side by side. */
function together(a: Fixity = 'free', b: Fixity): Fixity | undefined {
  if (a === 'fixed' || b === 'fixed') return 'fixed';
  return (a === 'free' ? 0 : a) + (b === 'free' ? 0 : b) || undefined;
}

export function readSupports(frame: Frame, reading: Reading): { supports: Support[]; seats: Map<string, Seat | null> } {
  const { book, notes, losses } = reading;
  const supports = new Map<string, Support>();
  const seats = new Map<string, Seat | null>();
  for (const row of book.rows('StructuralPointSupport')) {
    const seat = seatOf(row, frame, reading);
    if (!seats.has(row.name)) seats.set(row.name, null);
    if (!seat) continue;
    const { node, axes, angle } = seat;
    const [x, y] = [axes.along, axes.across].map((direction) => fixityOf(row, 'u', direction, losses));
    const rotation = fixityOf(row, 'fi', axes.out, losses);
    if ([x, y, rotation].every((fixity) => fixity === 'free')) {
      notes.add('Supports that hold nothing in the plane are left out', row.name);
      if (!seats.get(row.name)) seats.set(row.name, seat);
      continue;
    }
    const old = supports.get(node);
    if (old && old.angle !== angle) {
      losses.add('A second support at a node, with other axes than the first, is left out', row.name);
      continue;
    }
    seats.set(row.name, seat);
    const held = { x: together(old?.x, x), y: together(old?.y, y), rotation: together(old?.rotation, rotation) };
    supports.set(node, compact({ node, ...held, angle }));
  }
  return { supports: [...supports.values()], seats };
}
