import DxfParser from 'dxf-parser';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { exportDxf } from '../../src-core/exchange/dxf-export';
import { importDxf } from '../../src-core/exchange/dxf-import';
import { readDxf } from '../../src-core/exchange/dxf-read';
import { parseModel } from '../../src-core/model/parse';

/** Pairs are written here with spaces between them, and in the file with line breaks. */
const dxf = (entities, { units = 6, blocks = '', tables = '', header = '' } = {}) =>
  `0 SECTION 2 HEADER ${header} 9 $INSUNITS 70 ${units} 0 ENDSEC 0 SECTION 2 TABLES ${tables} 0 ENDSEC
   0 SECTION 2 BLOCKS ${blocks} 0 ENDSEC 0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF`.replace(/\s+/g, '\n');
const line = (x1, y1, x2, y2, layer = '0') => `0 LINE 8 ${layer} 10 ${x1} 20 ${y1} 11 ${x2} 21 ${y2} `;
const block = (name, entities, base = '10 0 20 0') => `0 BLOCK 2 ${name} ${base} ${entities} 0 ENDBLK `;
const imported = (text, options?) => importDxf(readDxf(text), options);

function lines({ nodes, members }) {
  const at = new Map(nodes.map(({ id, x, y }) => [id, `${x},${y}`]));
  return members.map(({ from, to }) => `${at.get(from)} ${at.get(to)}`);
}
const linesOf = (text, options?) => lines(imported(text, options).model);

const HALL = ['0,0 0,4', '0,4 9,6.244', '0,4 18,4', '9,6.244 18,4', '18,0 18,4'];
const drawing = readFileSync('test/fixtures/hall.dxf', 'utf8');

describe('shapes', () => {
  it('reads the hall from a polyline, a block and a line, and says what it skipped', () => {
    const { model, notes } = imported(drawing);
    expect(lines(model)).toEqual(HALL);
    expect(notes).toContain('Skipped 1 × TEXT and 1 × CIRCLE.');
    expect(notes).toContain('Left out layer Stomlinjer (hidden).');
  });

  it.each([
    [
      'a closed polyline with vertex ids',
      '0 LWPOLYLINE 90 3 70 1 10 0 20 0 91 1 10 4 20 0 91 2 10 4 20 3 91 3',
      ['0,0 4,0', '0,0 4,3', '4,0 4,3'],
    ],
    ['a polyline with an arc', '0 LWPOLYLINE 10 0 20 0 42 0.5 10 4 20 0 10 4 20 3', ['0,0 4,0', '4,0 4,3']],
    [
      'an old polyline that is not ended',
      `0 POLYLINE 0 VERTEX 10 0 20 0 0 VERTEX 10 2 20 1 ${line(5, 0, 6, 0)}`,
      ['0,0 2,1', '5,0 6,0'],
    ],
    ['a mirrored polyline', '0 LWPOLYLINE 10 1 20 0 10 3 20 2 230 -1', ['-3,2 -1,0']],
    ['a polyline in the front view', '0 LWPOLYLINE 38 7 10 1 20 0 10 3 20 2 210 0 220 -1 230 0', ['1,0 3,2']],
    ['a 3D polyline in XZ', '0 POLYLINE 70 8 0 VERTEX 10 0 20 5 30 0 0 VERTEX 10 2 20 5 30 3 0 SEQEND', ['0,0 2,3']],
    ['model space alone', `${line(0, 0, 1, 0)} ${line(0, 0, 9, 9)} 67 1`, ['0,0 1,0']],
    ['decimal commas', line('0,5', 0, '1,25', 0), ['0.5,0 1.25,0']],
  ])('reads %s', (_, entities, expected) => expect(linesOf(dxf(entities))).toEqual(expected));

  it.each([
    ['moved from its base point, scaled and turned', '0 INSERT 2 bar 10 10 20 0 41 2 50 90', ['10,0 10,4']],
    ['mirrored', '0 INSERT 2 Bar 10 0 20 0 41 -1', ['-2,0 0,0']],
    ['in an array that is turned', '0 INSERT 2 Bar 10 0 20 0 50 90 71 2 45 3', ['-3,0 -3,2', '0,0 0,2']],
    ['within another', '0 INSERT 2 Outer 10 5 20 0 50 90', ['2,0 4,0']],
  ])('inserts a block %s', (_, entities, expected) => {
    const blocks = block('Bar', line(1, 1, 3, 1), '10 1 20 1') + block('Outer', '0 INSERT 2 Bar 10 0 20 1 50 90');
    expect(linesOf(dxf(entities, { blocks }))).toEqual(expected);
  });
});

describe('choices', () => {
  it('takes the layers named, with what a block has on layer 0', () => {
    expect(linesOf(drawing, { layers: ['pelare'] })).toEqual(['0,0 0,4', '18,0 18,4']);
    expect(() => imported(drawing, { layers: ['Pelar'] })).toThrow('did you mean "Pelare"?');
  });

  it('reads layer names in the stated code page, and escaped', () => {
    const text = dxf(line(0, 0, 1, 0, 'S\xb3up') + line(0, 1, 1, 1, '\\U+03A9'), {
      header: '9 $DWGCODEPAGE 3 ANSI_1250',
    });
    expect(readDxf(Buffer.from(text, 'latin1')).layers.map(({ name }) => name)).toEqual(['Słup', 'Ω']);
  });

  it('asks for units where the drawing has none', () => {
    const text = dxf(line(0, 0, 120, 0), { units: 0 });
    expect(() => imported(text)).toThrow('does not state its units, and is 120 of them across');
    expect(linesOf(text, { units: 'in' })).toEqual(['0,0 3.048,0']);
    expect(imported(text, { units: 'mm' }).notes).toContain('The frame is 0.12 m across: check the units.');
  });

  it('asks for the plane of a 3D drawing, and skips what leaves it', () => {
    const text = dxf(`${line(0, 0, 4, 0)} 31 3 ${line(0, 0, 0, 6)}`);
    expect(() => imported(text)).toThrow('choose the plane');
    expect(linesOf(text, { plane: 'xz' })).toEqual(['0,0 4,3']);
    expect(imported(text, { plane: 'xz' }).notes).toContain('Skipped 1 line out of the XZ plane.');
  });

  it('brings a frame in map coordinates to the origin', () => {
    expect(linesOf(dxf(line(674032.5, 6580822, 674038.5, 6580822)))).toEqual(['0,0 6,0']);
  });
});

describe('joining', () => {
  it('merges ends within the tolerance, and no others', () => {
    const text = dxf(line(0, 0, 4, 0) + line(4.003, 0.002, 4, 3));
    expect(linesOf(text)).toEqual(['0,0 4,0', '4,0 4,3']);
    expect(imported(text, { tolerance: 1 }).model.nodes).toHaveLength(4);
  });

  it('splits a line where another ends, and keeps it straight', () => {
    expect(linesOf(dxf(line(6, 0, 0, 0) + line(2, 0.004, 2, 3) + line(4, 3, 4, -0.002)))).toEqual([
      '0,0 2,0',
      '2,0 2,3',
      '2,0 4,0',
      '4,0 4,3',
      '4,0 6,0',
    ]);
  });

  it('leaves crossing lines apart', () => expect(linesOf(dxf(line(0, 0, 4, 3) + line(0, 3, 4, 0)))).toHaveLength(2));

  it('makes one member of lines that overlap', () => {
    const text = dxf(line(0, 0, 4, 0) + line(4, 0, 0, 0) + line(2, 0, 6, 0) + line(9, 9, 9, 9));
    expect(linesOf(text)).toEqual(['0,0 2,0', '2,0 4,0', '4,0 6,0']);
    expect(imported(text).notes).toContain('Skipped 2 lines lying on another.');
  });
});

describe('refusals', () => {
  const doubling = Array.from({ length: 30 }, (_, i) => block(`B${i}`, `0 INSERT 2 B${i + 1} `.repeat(2))).join('');
  it.each([
    ['AutoCAD Binary DXF\r\n\x1a\0', 'binary DXF'],
    ['AC1032\0\0\0', 'DWG'],
    ['id,x,y', 'line 1: this is not a DXF file'],
    [drawing.slice(0, drawing.indexOf('CIRCLE')), 'cut short'],
    [dxf(line(0, 0, '1.2.3', 0)), /line \d+: "1.2.3" is not a number/],
    [dxf('0 LINE 10 0 20 0'), 'this LINE lacks a coordinate'],
    [dxf('0 ARC'), 'no straight lines to import. Skipped 1 × ARC'],
    [dxf('0 INSERT 2 A', { blocks: block('A', '0 INSERT 2 A') }), 'block "A" contains itself'],
    [dxf('0 INSERT 2 B0', { blocks: doubling }), 'over the limit'],
    [dxf('0 INSERT 2 A 70 32000 71 32000', { blocks: block('A', '') }), 'over the limit'],
    [dxf(line(0, 0, '1e300', 0)), 'span more than any structure'],
  ])('names the cause (%#)', (text, message) => expect(() => imported(text)).toThrow(message));
});

describe('export', () => {
  const hall = parseModel(readFileSync('assets/examples/hall.kingpost.json'));

  it('comes back as the same frame', () => expect(linesOf(exportDxf(hall))).toEqual(HALL));

  it('is read by another parser, whatever the names hold', () => {
    const members = [{ ...hall.members[0], id: 'Å\n0\nEOF%%' }];
    const { entities, header } = new DxfParser().parseSync(exportDxf({ ...hall, members }));
    expect(header.$INSUNITS).toBe(4);
    expect(entities[0].vertices).toEqual([
      { x: 0, y: 0, z: 0 },
      { x: 0, y: 4000, z: 0 },
    ]);
    expect(entities[1].text).toMatch(/^\\U\+00C5 0 EOF\\U\+0025\\U\+0025 140 \\U\+00D7 315/);
  });
});
