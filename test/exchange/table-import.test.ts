import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { importTables } from '../../src-core/exchange/table-import';
import { writeTabs } from '../../src-core/exchange/table-text';
import { parseModel } from '../../src-core/model/parse';
import { loadsTable } from '../../src-renderer/features/tables/loads';
import { membersTable } from '../../src-renderer/features/tables/members';
import { nodesTable } from '../../src-renderer/features/tables/nodes';
import { withHeadings } from '../../src-renderer/ui/grid/table';

const portal = readFileSync('test/fixtures/portal.csv', 'utf8');
const beam = parseModel(readFileSync('test/fixtures/beam.kingpost.json'));
const imported = (content, options?) => importTables([{ name: 'table.csv', content }], options);
const points = (content, options?) => imported(content, options).model.nodes.map(({ x, y }) => [x, y]);
const loads = (content) =>
  imported(content, { into: { ...beam, loadCases: [], combinations: undefined } }).model.loadCases[0].loads;

it('builds a portal frame from three tables in one file', () => {
  const { model, notes } = imported(portal);
  expect(model.nodes[2]).toEqual({ id: 'Å', x: 6.25, y: 5.5 });
  expect(model.supports).toEqual(['A', 'E'].map((node) => ({ node, x: 'fixed', y: 'fixed' })));
  expect(model.sections).toEqual([{ id: '140x630', shape: 'rectangle', b: 140, h: 630 }]);
  expect(model.members[1]).toEqual({
    id: 'R1',
    from: 'B',
    to: 'Å',
    section: '140x630',
    material: 'GL30c',
    ends: { end: 'hinge' },
  });
  expect(model.loadCases).toEqual([
    {
      id: 'G',
      action: 'permanent',
      loads: ['R1', 'R2'].map((member) => ({ type: 'line', member, direction: 'y', q: -2.5 })),
    },
    { id: 'Vind', action: 'wind', loads: [{ type: 'node', node: 'B', fx: 7.5 }] },
  ]);
  expect(notes).toEqual([]);
});

it.each([
  ['semicolons and decimal commas', portal.replaceAll(',', ';').replaceAll('.', ',')],
  ['tabs, CRLF and UTF-16', Buffer.from(`\ufeff${portal.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['Windows-1252', Buffer.from(portal, 'latin1')],
  ['quoted decimal commas', portal.replace(/-?\d+\.\d+/g, (number) => `"${number.replace('.', ',')}"`)],
  ['a Unicode minus', portal.replaceAll('-', '−')],
  [
    'titles and empty rows',
    `Hall, frame 3\n\n${portal.replace('Member,From', 'Members,,,\nMember,From').replace('D,12', ',,,\nD,12')}\nEnd\n`,
  ],
  ['other headers', portal.replace('Node,x (m),y (m)', 'NAME, X [m] ,y_m').replace('From,To', 'Start node,END NODE')],
  ['a row of totals', portal.replace('\n\nMember', '\nTotal,31.25,13.5,\n\nMember')],
  ['a row of units', portal.replace('x (m),y (m),Support', 'x,y,Support\n-,[m],[m],')],
  ['a class in other case', portal.replaceAll('GL30c', 'gl 30C')],
])('gives the same model with %s', (_, content) => expect(imported(content).model).toEqual(imported(portal).model));

it('takes tables from several files, in any order', () => {
  const files = portal
    .split('\n\n')
    .map((content, i) => ({ name: `${i}.csv`, content }))
    .reverse();
  expect(importTables(files).model).toEqual(imported(portal).model);
  expect(() => importTables(files.slice(0, 2))).toThrow('line 2: 1.csv: members[C1].from: there is no node "A"');
});

describe('numbers', () => {
  it('converts the unit of a header, a cell or the option', () => {
    expect(points('id;x (mm);y\nA;6 244;250 cm')).toEqual([[6.244, 2.5]]);
    expect(points('id,x,y\nA,10,5', { units: 'ft' })).toEqual([[3.048, 1.524]]);
    expect(loads('member;q [N/m];to (mm)\nAB;-1500;2000')).toEqual([
      { type: 'line', member: 'AB', direction: 'y', q: -1.5, to: 2 },
    ]);
  });

  it('tells thousands from decimals, or refuses', () => {
    expect(points('id;x;y\nA;6,244;0')).toEqual([[6.244, 0]]);
    expect(points('id\tx\ty\nA\t6.244\t0')).toEqual([[6.244, 0]]);
    expect(points('id;x mm;y mm\nA;6.244;0,5')).toEqual([[6.244, 0.0005]]);
    expect(() => points('id;x mm;y mm\nA;6.244;0')).toThrow('line 2: column "x mm": "6.244" could be 6.244 or 6244');
    expect(points('id;x mm;y mm\nA;6.244;0', { decimal: ',' })).toEqual([[6.244, 0]]);
    expect(() => points('id;x;y\nA;6.244;0,5')).toThrow('choose the decimal mark');
  });

  it('takes z as the height of an XZ frame', () => {
    expect(points('no,x,y,z\n1,0,2,0\n2,0,2,4')).toEqual([
      [0, 0],
      [0, 4],
    ]);
  });
});

it('makes nodes for members given by coordinates, and says what it assumed', () => {
  const { model, notes } = imported('x1,y1,x2,y2,colour\n0,0,0,3,red\n0,3,5,3,red');
  expect(model.members.map(({ from, to }) => from + to)).toEqual(['N1N2', 'N2N3']);
  expect(notes.join(' ')).toMatch(/"colour".*read in m.*GL30c.*140 × 450 mm was taken/);
});

it('reads every type of load', () => {
  const table = `member,node,direction,force,at,m,uy,strain,T
    AB,,Normal,-3,2,,,,
    AB,,,,1,4,,,
    ,B,x,5,,,,,
    ,B,,,,,-10,,
    AB,,,,,,,0.1 %,
    AB,,,,,,,,2`;
  expect(loads(table)).toEqual([
    { type: 'point', member: 'AB', direction: 'normal', force: -3, at: 2 },
    { type: 'moment', member: 'AB', m: 4, at: 1 },
    { type: 'node', node: 'B', fx: 5 },
    { type: 'displacement', node: 'B', uy: -10 },
    { type: 'strain', member: 'AB', strain: 0.001 },
    { type: 'out-of-plane', member: 'AB', T: 2 },
  ]);
});

it.each([
  'member,p (kN/m²),width\nAB,-0.8,2',
  'member,q,width\nAB,-800 N/m2,2',
  'member,type,p,width\nAB,area,-0.8,2',
  'member,size,unit,direction,load width (mm)\nAB,0.8,kPa,Down,2000',
])('reads an area load by its unit or its type (%#)', (table) => {
  expect(loads(table)).toEqual([{ type: 'area', member: 'AB', direction: 'y', p: -0.8, width: 2 }]);
});

it('adds to a model, and leaves the one it was given alone', () => {
  const before = structuredClone(beam);
  const { model } = imported('id,x,y\nB,7,0\n__proto__,9,0\n\ncase,member,q\nSnö,AB,-1', { into: beam });
  expect(model.nodes.slice(1)).toEqual([
    { id: 'B', x: 7, y: 0 },
    { id: '__proto__', x: 9, y: 0 },
  ]);
  expect(model.loadCases[0].loads.map(({ q }) => q)).toEqual([-4, -1]);
  expect(beam).toEqual(before);
});

it.each([
  ['A,0,0\nB,6,0', 'no header row was found'],
  ['id,x,y', 'a header but no rows'],
  ['id,x,y\nA,0,0\nB,6,5,0', 'line 3: this row has more cells than the header'],
  ['id,x,y\nA,0,0\nB,six,0', 'line 3: column "x": "six" is not a number'],
  ['id,x,y\nA,0,0\nB,,0', 'line 3: column "x": this row needs a value'],
  ['id,x,y\nA,0,0\nB\nC,1,0', 'line 3'],
  ['id,x,y\nA,0,0\nA,1,0', 'line 3: column "id": the id "A" is used twice'],
  ['id,x,X,y\nA,0,0,0', 'line 1: the columns "x" and "X" mean the same'],
  ['id,x (kN),y\nA,0,0', 'the unit "kn" does not fit here'],
  ['id,x,y,z\nA,0,0,0\nB,1,1,1', 'not in one plane'],
  [portal.replace('C2,E', 'C2,F'), 'line 12: members[C2].from: there is no node "F"'],
  [portal.replace('R1,,y', 'R1,,down'), 'line 15: column "Direction": with the direction "down", give a size'],
  [portal.replace('R1,,y', 'R1,,clockwise'), 'a load of type line cannot act "clockwise"'],
  [portal.replace('R1,,y', 'R1,,sideways'), 'line 15: column "Direction": "sideways" is not one of'],
  [portal.replace('R1,,y', 'R1,,-y'), '"-y" is not one of'],
  [portal.replace('B,,,7.5', 'B,,1,7.5'), 'line 17: column "q (kN/m)": a load of type node has no use for this value'],
])('refuses with the line and the cause (%#)', (content, message) => expect(() => imported(content)).toThrow(message));

it("reads back the app's own tables", () => {
  const hall = parseModel(readFileSync('assets/examples/hall.kingpost.json'));
  const content = [nodesTable, membersTable, loadsTable]
    .map((table) => table(hall))
    .map(({ columns, rows }) => writeTabs(withHeadings(columns, rows)))
    .join('');
  const loadCases = hall.loadCases.map((loadCase) => ({ ...loadCase, loads: [] }));
  const { model } = imported(content, { into: { ...hall, nodes: [], supports: [], members: [], loadCases } });
  const withoutDefaults = (each) =>
    JSON.parse(JSON.stringify(each), (_, value) => (value === 'none' ? undefined : value));
  expect(withoutDefaults(model)).toEqual(withoutDefaults(hall));
});
