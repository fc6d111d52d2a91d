import { expect, test } from 'vitest';
import { emptyModel } from '../../src-core/editing/empty';
import { parseTable, writeTabs } from '../../src-core/exchange/table-text';
import { validateModel } from '../../src-core/model/validate';
import { timberHall } from '../../src-core/templates/hall';
import { loadsTable } from '../../src-renderer/features/tables/loads';
import { membersTable } from '../../src-renderer/features/tables/members';
import { nodesTable } from '../../src-renderer/features/tables/nodes';
import { pasted } from '../../src-renderer/ui/grid/paste';
import { sorted, withHeadings } from '../../src-renderer/ui/grid/table';

function paste(model, build, text, row = 0, column = 0) {
  const table = build(model);
  return table.input.save(model, pasted(table, table.rows, { row, column }, parseTable(text), model)).model;
}

const copied = (model, build) => writeTabs(withHeadings(build(model).columns, build(model).rows));

function everyLoad() {
  const hall = timberHall();
  hall.loadCases[2].loads.push(
    { type: 'line', member: 'R1', direction: 'normal', q: 1, qEnd: 2, from: 1, to: 3 },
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
  expect(() => paste(timberHall(), nodesTable, 'no\t2', 0, 8)).toThrow('past the last column');
});

test('sorting counts in names, and leaves empty cells last', () => {
  const table = { rows: ['N10', null, 'N2'], columns: [{ value: (row) => row }] };
  expect(sorted(table, { column: 0, descending: false })).toEqual(['N2', 'N10', null]);
  expect(sorted(table, { column: 0, descending: true })).toEqual(['N10', 'N2', null]);
});
