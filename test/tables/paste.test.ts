import { expect, test } from 'vitest';
import { emptyModel } from '../../src-core/editing/empty';
import { importTables } from '../../src-core/exchange/table-import';
import { parseTable, writeTabs } from '../../src-core/exchange/table-text';
import { validateModel } from '../../src-core/model/validate';
import { loadsTable } from '../../src-renderer/features/tables/loads';
import { membersTable } from '../../src-renderer/features/tables/members';
import { nodesTable } from '../../src-renderer/features/tables/nodes';
import { pasted } from '../../src-renderer/ui/grid/paste';
import { sorted, withHeadings } from '../../src-renderer/ui/grid/table';
import { beam, loadsOf } from '../edits/frames';
import { timberHall } from '../plain-frames';

function paste(model, build, text, row = 0, column = 0) {
  const table = build(model);
  return table.input.save(model, pasted(table, table.rows, { row, column }, parseTable(text), model)).model;
}

const copied = (model, build) => writeTabs(withHeadings(build(model).columns, build(model).rows));

function everyLoad() {
  const hall = timberHall();
  hall.loadCases[2].loads.push(
    { type: 'line', member: 'R1', direction: 'normal', q: 1, qEnd: 2, from: 1, to: 3 },
    { type: 'line', member: 'R1', direction: 'x-projected', q: -1, qEnd: 2 },
    { type: 'line', member: 'R1', direction: 'y', q: 0, qEnd: 2 },
    { type: 'area', member: 'R2', direction: 'y-projected', p: -0.8 },
    { type: 'area', member: 'R2', direction: 'axial', p: -0.8, pEnd: 0, to: 2, width: 1.2 },
    { type: 'displacement', node: 'E', uy: 0.5 },
    { type: 'node', node: 'B', m: -2 },
    { type: 'point', member: 'R1', direction: 'x', force: 4, at: 2 },
    { type: 'moment', member: 'R2', m: -3, at: 1 },
    { type: 'node', node: 'C', fx: 2 },
    { type: 'displacement', node: 'A', uy: -5 },
    { type: 'strain', member: 'Tie', strain: -0.0002 },
    { type: 'out-of-plane', member: 'R1', T: 1.5 },
  );
  return hall;
}

test('the three input tables carry a frame through a spreadsheet into an empty model', () => {
  const hall = everyLoad();
  let model = {
    ...hall,
    nodes: [],
    supports: [],
    members: [],
    loadCases: hall.loadCases.map((c) => ({ ...c, loads: [] })),
  };
  for (const build of [nodesTable, membersTable, loadsTable]) model = paste(model, build, copied(hall, build));
  expect(model).toEqual(hall);
});

test.each([nodesTable, membersTable, loadsTable])('a table pasted over itself changes nothing', (build) => {
  expect(paste(everyLoad(), build, copied(everyLoad(), build))).toEqual(everyLoad());
});

test('every type of load is imported from the table as it was', () => {
  const hall = everyLoad();
  const into = { ...hall, loadCases: hall.loadCases.map((loadCase) => ({ ...loadCase, loads: [] })) };
  const { model } = importTables([{ name: 'loads', content: copied(hall, loadsTable) }], { into });
  expect(model.loadCases).toEqual(hall.loadCases);
});

const [DIRECTION, SIZE, UNIT] = [3, 4, 5];

test('a size typed in the loads table keeps its direction, and has no sign', () => {
  const model = beam({}, [{ type: 'line', member: 'AB', direction: 'y', q: -3, qEnd: 1 }], { frameSpacing: 4 });
  const typed = (text, column) => loadsOf(paste(model, loadsTable, text, 0, column))[0];
  expect(typed('4', SIZE)).toMatchObject({ q: -4, qEnd: 1 });
  expect(typed('Right', DIRECTION)).toMatchObject({ direction: 'x', q: 3, qEnd: -1 });
  expect(typed('kN/m2', UNIT)).toEqual({ type: 'area', member: 'AB', direction: 'y', p: -3, pEnd: 1 });
  expect(() => typed('-4', SIZE)).toThrow('A size has no sign');
  expect(() => typed('kN', UNIT)).toThrow('kN/m or kN/m²');
  expect(() => typed('clockwise', DIRECTION)).toThrow('Type one of: down;');
});

test('each component of a node load has a row, and is edited or removed alone', () => {
  const load = { type: 'node', node: 'B', fx: 2, fy: -7 };
  const model = beam({}, [load]);
  const { rows, input } = loadsTable(model);
  expect(loadsOf(paste(model, loadsTable, '8', 1, SIZE))).toEqual([{ ...load, fy: -8 }]);
  expect(loadsOf(paste(model, loadsTable, 'down', 0, DIRECTION))).toEqual([
    { type: 'node', node: 'B', fy: -2 },
    { type: 'node', node: 'B', fy: -7 },
  ]);
  expect(loadsOf(input.remove(model, [rows[0]]).model)).toEqual([{ type: 'node', node: 'B', fy: -7 }]);
});

test('named rows find their own place, and new names are added', () => {
  const model = paste(timberHall(), nodesTable, 'C\t9\t7,5\r\nF\t−2\t4\r\n');
  expect([model.nodes[0].id, model.nodes[2], model.nodes[5]]).toEqual([
    'A',
    { id: 'C', x: 9, y: 7.5, lateral: 'fork' },
    { id: 'F', x: -2, y: 4 },
  ]);
});

test('a name typed over another renames it everywhere', () => {
  const model = paste(timberHall(), nodesTable, 'Foot');
  validateModel(model);
  expect([model.members[0].from, model.supports[0].node]).toEqual(['Foot', 'Foot']);
  expect(() => paste(timberHall(), nodesTable, 'B')).toThrow('There is already a node B.');
});

test('bare coordinates become new nodes', () => {
  expect(paste(emptyModel(), nodesTable, '0\t0\n4,5\t0', 0, 1).nodes).toEqual([
    { id: 'N1', x: 0, y: 0 },
    { id: 'N2', x: 4.5, y: 0 },
  ]);
});

test('a bad cell is named', () => {
  expect(() => paste(timberHall(), nodesTable, 'A\t0\t0\nB\tfour\t4')).toThrow('Row 2, x (m): "four" is not a number.');
  expect(() => paste(timberHall(), nodesTable, '100\t2', 0, 9)).toThrow('past the last column');
});

test('sorting counts in names, and leaves empty cells last', () => {
  const table = { rows: ['N10', null, 'N2'], columns: [{ value: (row) => row }] };
  expect(sorted(table, { column: 0, descending: false })).toEqual(['N2', 'N10', null]);
  expect(sorted(table, { column: 0, descending: true })).toEqual(['N10', 'N2', null]);
});

test('a curve goes through a spreadsheet, and a typed radius takes the loads along', () => {
  const curved = beam({ rise: -1.2345, lamella: 33 });
  const text = copied(curved, membersTable);
  const empty = { ...curved, members: [] };
  expect(paste(empty, membersTable, text).members).toEqual(curved.members);
  expect(importTables([{ name: 'members', content: text }], { into: empty }).model.members).toEqual(curved.members);

  const straight = beam({}, [{ type: 'moment', member: 'AB', m: 1, at: 3 }]);
  const column = membersTable(straight).columns.findIndex(({ label }) => label === 'Radius');
  const bent = paste(straight, membersTable, '3', 0, column);
  expect([bent.members[0].rise, loadsOf(bent)[0]]).toMatchObject([3, { at: expect.closeTo(1.5 * Math.PI, 8) }]);
});
