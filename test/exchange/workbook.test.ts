import { strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { importTables } from '../../src-core/exchange/table-import';
import { isWorkbook, readWorkbook } from '../../src-core/exchange/workbook';

const file = readFileSync('test/fixtures/import/workbook.xlsx');
const SHEET = 'xl/worksheets/sheet1.xml';
const withSheet = (content) => Buffer.from(zipSync({ ...unzipSync(file), [SHEET]: content }, { level: 1 }));
const withRows = (rows) => withSheet(strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`));
const written = (sheets) => writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
const imported = async (bytes, options?) => importTables([{ name: '', content: await readWorkbook(bytes) }], options);

/** The central directory comes last, and has an entry's size 22 bytes before its name. */
function stating(size, bytes) {
  bytes.writeUInt32LE(size, bytes.lastIndexOf(SHEET) - 22);
  return bytes;
}

const NODES = [
  ['Node', 'x (mm)', 'y (mm)'],
  ['A', 0, '0,5'],
  ['B', 6.244, 0],
];

it('reads several tables on one sheet', async () => {
  expect([isWorkbook(file), isWorkbook(strToU8('PK,x,y'))]).toEqual([true, false]);
  expect((await imported(file)).model).toMatchObject({
    nodes: [{ id: 'A' }, { x: 6 }],
    members: [{ from: 'A', to: 'B' }],
  });
});

it('reads every sheet, and a number as it is stored whatever the decimal mark', async () => {
  const bytes = await written({
    Cover: [
      ['Project', 'Hall'],
      ['Job', 1234],
    ],
    Members: [
      ['Member', 'From', 'To', 'Tension only'],
      [7, 'A', 'B', true],
    ],
    Nodes: [...NODES.slice(0, 2), ['B', { value: 1500.125, type: Number, format: '0.0 "mm"' }, 6.244]],
  });
  const { model } = await imported(bytes, { decimal: ',' });
  expect(model.nodes).toEqual([
    { id: 'A', x: 0, y: 0.0005 },
    { id: 'B', x: 1.500125, y: 0.006244 },
  ]);
  expect(model.members).toMatchObject([{ id: '7', tensionOnly: true }]);
});

it('names the sheet and row of a fault, and asks about a sheet that it cannot read', async () => {
  const date = { value: new Date('2024-05-01'), type: Date, format: 'dd.mm.yyyy' };
  await expect(imported(await written({ Nodes: [...NODES, ['C', date, 0]] }))).rejects.toThrow(
    'sheet "Nodes", row 4, column "x (mm)": "2024-05-01" is not a number',
  );
  const bytes = await written({
    Nodes: NODES,
    Laster: [
      ['Stång', 'Last', 'Läge'],
      ['M', 'snö', 'mitt'],
    ],
  });
  await expect(imported(bytes)).rejects.toMatchObject({ questions: [{ name: 'Laster' }] });
  expect((await imported(bytes, { skip: ['Laster'] })).notes).toContain('Left out sheet "Laster".');
});

it('gives a cell that is merged downwards to each of its rows', async () => {
  const over = (value) => ({ value, rowSpan: 2 });
  const bytes = await written({
    Nodes: [
      [over('Node'), 'x', 'y'],
      [null, 'mm', 'mm'],
      ['A', 500, 0],
    ],
    Cases: [
      ['Case', 'Group', 'Action'],
      ['W1', over('Wind'), 'wind'],
      ['W2', null, 'wind'],
    ],
  });
  expect((await imported(bytes)).model).toMatchObject({
    nodes: [{ x: 0.5 }],
    loadCases: [{ group: 'Wind' }, { group: 'Wind' }],
  });
});

it("takes a formula's stored value, and passes over empty cells however far out", async () => {
  const rows = `<row><c><f>2*3</f><v>6</v></c><c t="str"><f>""</f><v></v></c><c><v>1</v></c></row>
    <row r="1048576"><c r="XFD1048576" s="0"/></row>`;
  expect(await readWorkbook(withRows(rows))).toEqual([{ name: 'Frame', rows: [[6, null, 1]] }]);
});

const compound = (name) => Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(name, 'utf16le')]);
const huge = () => withSheet(new Uint8Array(51e6));

it.each([
  [
    'sheet "Frame", cell B2: it holds the error "#REF!"',
    () => withRows('<row r="2"><c r="B2" t="e"><v>#REF!</v></c></row>'),
  ],
  ['cell A1: its formula has no stored value', () => withRows('<row><c><f>1+1</f><v/></c></row>')],
  [
    'cell XFD1048576: with this cell the workbook is over the limit',
    () => withRows('<row><c r="XFD1048576"><v>1</v></c></row>'),
  ],
  [
    'cell XFD9000: with this cell the workbook is over the limit',
    () => withRows('<row><c r="XFD9000"><v>1</v></c></row>'),
  ],
  ['over the limit of 50 MB', huge],
  ['does not unpack to its stated size', () => stating(100, withSheet(new Uint8Array(5e6)))],
  ['its stated size and checksum', () => stating(1e6, withRows(''))],
  ['cut short', () => file.subarray(0, 3000)],
  ['.xls workbook', () => compound('Workbook')],
  ['encrypted', () => compound('EncryptedPackage')],
  ['.ods', () => zipSync({ mimetype: strToU8(''), 'content.xml': strToU8('') })],
  ['no .xlsx workbook in it', () => zipSync({ 'word/document.xml': strToU8('') })],
])('refuses: %s', (cause, bytes) => expect(readWorkbook(bytes())).rejects.toThrow(cause));
