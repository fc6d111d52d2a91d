import { AXES, beside, NEAR, pointsOf, type Vector } from './planes';
import type { Frame } from './read-members';
import type { Reading } from './reading';
import type { Row } from './sheets';

const SURFACES = [
  [
    'StructuralSurfaceMember',
    '2D Member',
    'Slabs and walls that meet the plane are left out, with all that they carry',
  ],
  ['StructuralSurfaceActionDistribution', '2D Member Distribution', 'Load panels that meet the plane are left out'],
  ['StructuralCurveMemberRib', '', 'Ribs that meet the plane are left out'],
];

/** Says what holds or loads the frame but cannot be a part of it. */
export function readSurroundings(frame: Frame, { book, plane, points, notes, losses }: Reading): void {
  const meets = (places: Vector[]): boolean =>
    places.some((point) => beside(plane, point) <= NEAR) && places.some((point) => beside(plane, point) >= -NEAR);
  const names = (row: Row, known: Map<string, unknown>, ...columns: string[]): boolean =>
    columns.some((column) => row.list(column).some((name) => known.has(name)));

  const own = new Set(plane.members.map(({ name }) => name));
  for (const row of frame.rows.values()) {
    if (own.has(row.name)) continue;
    if (meets(pointsOf(row, points)))
      losses.add(
        'Members that meet the plane from outside are left out, with the load and support that they bring',
        row.name,
      );
    else notes.add('Members away from the plane are left out', row.name);
  }

  const surfaceLoads = book.rows('StructuralSurfaceAction');
  for (const [sheet, column, sentence] of SURFACES) {
    const rows = book.rows(sheet);
    const near = new Map(
      rows
        .filter((row) => meets(pointsOf(row, points)) || names(row, frame.beams, 'Load applied to'))
        .map((row) => [row.name, row]),
    );
    for (const row of rows) {
      if (near.has(row.name)) losses.add(sentence, row.name);
      else notes.add('Surfaces and ribs away from the plane are left out, with their loads', row.name);
    }
    for (const row of column ? surfaceLoads : [])
      if (names(row, near, column)) losses.add('Surface loads are left out', row.name);
  }
  const surfaces = new Map(SURFACES.flatMap(([sheet]) => book.rows(sheet).map((row) => [row.name, row])));
  for (const row of surfaceLoads)
    if (!names(row, surfaces, '2D Member', '2D Member Distribution'))
      losses.add('Surface loads are left out', row.name);

  for (const row of ['Point', 'Curve', 'Surface'].flatMap((kind) => book.rows(`Structural${kind}ActionFree`))) {
    const [xs, ys, zs] = AXES.map((axis) => row.numbers(`Coordinate ${axis}`, 'length'));
    // A free surface load also acts on what lies over and under it, so no place clears it.
    const clear = !row.text('q') && xs.length > 0 && !meets(xs.map((x, i) => [x, ys[i] ?? 0, zs[i] ?? 0]));
    if (clear) notes.add('Free loads away from the plane are left out', row.name);
    else losses.add('Free loads, which belong to no member, are left out', row.name);
  }

  for (const row of ['Link', 'Member', 'Cross'].flatMap((kind) => book.rows(`RelConnectsRigid${kind}`)))
    if (names(row, frame.nodes, 'Nodes', 'Node') || names(row, frame.beams, '1D Members'))
      losses.add('Rigid links and joints between crossing members are left out', row.name);
  for (const row of book.rows('StructuralCurveConnection'))
    if (names(row, frame.beams, 'Member')) losses.add('Supports along a member are left out', row.name);
}
