import { expect, test } from 'vitest';
import { copyItems, pasteItems } from '../../src-core/editing/clipboard';
import { emptyModel } from '../../src-core/editing/empty';
import { setHold, updateNodes } from '../../src-core/editing/holds';
import { mergeNodes } from '../../src-core/editing/merge';
import { mirrorItems } from '../../src-core/editing/mirror';
import { translate } from '../../src-core/editing/move';
import { rename } from '../../src-core/editing/rename';
import { reverseMembers } from '../../src-core/editing/reverse';
import { splitMember } from '../../src-core/editing/split';
import { importTables } from '../../src-core/exchange/table-import';
import { parseTable, writeTabs } from '../../src-core/exchange/table-text';
import { parseModel } from '../../src-core/model/parse';
import { serialiseModel } from '../../src-core/model/serialise';
import { updateTemplate } from '../../src-core/templates/update';
import { nodesTable } from '../../src-renderer/features/tables/nodes';
import { pasted } from '../../src-renderer/ui/grid/paste';
import { withHeadings } from '../../src-renderer/ui/grid/table';
import { timberHall } from '../plain-frames';

const hall = updateNodes(timberHall(), ['B'], (node) => ({ ...node, lateral: 'point', stiffHinges: true })).model;
const all = { nodes: [], members: hall.members.map(({ id }) => id) };
const statements = ({ nodes }) => nodes.map(({ id, x, y, ...stated }) => stated);
const STATED = [{}, { lateral: 'point', stiffHinges: true }, { lateral: 'fork' }, { lateral: 'fork' }, {}];
const nodesText = writeTabs(withHeadings(nodesTable(hall).columns, nodesTable(hall).rows));

function pasteInTable(model, text, row = 0, column = 0) {
  const table = nodesTable(model);
  return table.input.save(model, pasted(table, table.rows, { row, column }, parseTable(text), model)).model;
}

test.each([
  ['moving', () => translate(hall, all, 1, 2).model],
  ['mirroring', () => mirrorItems(hall, all, { x: 20, copy: false }).model],
  ['reversing', () => reverseMembers(hall, all.members).model],
  ['renaming', () => rename(hall, 'node', 'B', 'Eaves').model],
  ['copying', () => pasteItems(emptyModel(), copyItems(hall, all), { x: 3, y: 0 }).model],
  ['new inputs to the hall', () => updateTemplate(hall, { span: 20, purlinSpacing: 2 }).model],
  ['saving', () => parseModel(serialiseModel(hall))],
  ['a paste of the table into an empty model', () => pasteInTable(emptyModel(), nodesText)],
  ['a paste of coordinates', () => pasteInTable(hall, 'B\t0\t4.5')],
  ['an import of coordinates', () => importTables([{ name: 'a', content: 'id,x,y\nB,0,5' }], { into: hall }).model],
  ['an import of the table', () => importTables([{ name: 'a', content: nodesText }], { into: timberHall() }).model],
])('%s keeps how the nodes are held', (_, change) => {
  expect(statements(change())).toEqual(STATED);
});

test('a mirrored copy has the holds of its original, and a split adds none', () => {
  const { model } = mirrorItems(hall, { nodes: [], members: ['C1', 'R1'] }, { x: -5, copy: true });
  expect(statements(model)).toEqual([...STATED, ...STATED.slice(0, 3)]);
  expect(statements(splitMember(hall, 'R1', 3).model)).toEqual([...STATED, {}]);
});

test('a node that another is pasted on keeps its own hold and says so, or takes the copied one', () => {
  const bay = copyItems(hall, all);
  const { model, notices } = pasteItems(hall, bay, { x: 18, y: 0 });
  expect(statements(model)[3]).toEqual({ lateral: 'fork', stiffHinges: true });
  expect(notices).toContain('D keeps its own sideways hold, "fork", in place of "point".');
  const unstated = setHold(hall, ['D'], undefined).model;
  expect(statements(pasteItems(unstated, bay, { x: 18, y: 0 }).model)[3]).toEqual(STATED[1]);
});

test('merged nodes keep the first hold that is stated', () => {
  expect(statements(mergeNodes(hall, ['A', 'B']).model)[0]).toEqual(STATED[1]);
  const { model, notices } = mergeNodes(hall, ['C', 'B']);
  expect(statements(model)[1]).toEqual({ lateral: 'fork', stiffHinges: true });
  expect(notices).toContain('C keeps its own sideways hold, "fork", in place of "point".');
});

test('the table sets a hold, clears it, and refuses a word that is none', () => {
  const column = nodesTable(hall).columns.findIndex(({ label }) => label === 'Hold');
  expect(statements(pasteInTable(hall, 'Clamped\tyes', 0, column))[0]).toEqual({
    lateral: 'clamped',
    stiffHinges: true,
  });
  expect(statements(pasteInTable(hall, '\tno', 1, column))[1]).toStrictEqual({});
  expect(() => pasteInTable(hall, 'held', 0, column)).toThrow('Type one of fork, clamped, point or free.');
});
