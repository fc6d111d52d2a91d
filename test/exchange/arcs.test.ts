import DxfParser from 'dxf-parser';
import { describe, expect, it } from 'vitest';
import { exportDxf, importDxf, importTables, readDxf } from '../../src-core/exchange';
import { beam } from '../edits/frames';

const dxf = (entities, blocks = '') =>
  `0 SECTION 2 HEADER 9 $INSUNITS 70 6 0 ENDSEC 0 SECTION 2 BLOCKS ${blocks} 0 ENDSEC
   0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF`.replace(/\s+/g, '\n');
const imported = (text) => importDxf(readDxf(text));

function shapes({ nodes, members }) {
  const at = new Map(nodes.map(({ id, x, y }) => [id, `${x},${y}`]));
  return members.map(({ from, to, rise }) => `${at.get(from)} ${at.get(to)} ${rise ?? 'straight'}`);
}

// A radius of 5 over a chord of 8 has a rise of 2, and over a chord of 6 one of 1.
const ANGLE = (Math.atan2(3, 4) * 180) / Math.PI;
const ARCH = `0 ARC 10 4 20 -3 40 5 50 ${ANGLE} 51 ${180 - ANGLE} `;
const BLOCK = `0 BLOCK 2 A 10 0 20 0 ${ARCH} 0 ENDBLK`;

describe('arcs in a drawing', () => {
  it.each([
    ['an arc', ARCH, ['0,0 8,0 2']],
    ['an arc through 0°', `0 ARC 10 0 20 0 40 5 50 ${360 - ANGLE} 51 ${ANGLE}`, ['4,-3 4,3 -1']],
    ['an arc seen from behind', `${ARCH} 230 -1`, ['-8,0 0,0 2']],
    ['an upright arc in the XZ plane', `${ARCH} 210 0 220 -1 230 0`, ['0,0 8,0 2']],
    ['an anticlockwise bulge', '0 LWPOLYLINE 10 0 20 0 42 0.5 10 8 20 0', ['0,0 8,0 -2']],
    ['a bulge drawn leftwards', '0 LWPOLYLINE 10 8 20 0 42 0.5 10 0 20 0', ['0,0 8,0 2']],
    ['a bulge seen from behind', '0 LWPOLYLINE 10 0 20 0 42 0.5 10 8 20 0 230 -1', ['-8,0 0,0 -2']],
    ['an old polyline', '0 POLYLINE 0 VERTEX 10 0 20 0 42 -1 0 VERTEX 10 8 20 0 0 SEQEND', ['0,0 8,0 4']],
    ['a block mirrored sideways', '0 INSERT 2 A 41 -1', ['-8,0 0,0 2']],
    ['a block upside down and doubled', '0 INSERT 2 A 41 2 42 -2', ['0,0 16,0 -4']],
    [
      'an arch with its tie, and once more',
      `${ARCH} 0 LWPOLYLINE 70 1 10 0 20 0 10 8 20 0 42 0.5`,
      ['0,0 8,0 2', '0,0 8,0 straight'],
    ],
    ['a whole turn', '0 ARC 10 0 20 0 40 2 50 0 51 360', ['-2,0 2,0 2', '-2,0 2,0 -2']],
    [
      'a hanger that ends just off an arc',
      `${ARCH} 0 LINE 10 4 20 0 11 4 21 2.003`,
      // 5 − √20 over a chord of √20.
      ['0,0 4,2 0.527864', '4,0 4,2 straight', '4,2 8,0 0.527864'],
    ],
  ])('reads %s', (_, entities, expected) => {
    expect(shapes(imported(dxf(entities, BLOCK)).model)).toEqual(expected);
  });

  it('says what it could not take as an arc', () => {
    const text = dxf('0 INSERT 2 A 41 2 0 ARC 10 0 20 0 40 0.1 50 0 51 90', BLOCK);
    expect(() => imported(text)).toThrow('1 × arc in a stretched block cannot be read');
    const { model, notes } = importDxf(readDxf(text), { skip: ['arc in a stretched block'] });
    expect(shapes(model)).toEqual(['0,0.1 0.1,0 straight']);
    expect(notes).toContain('Skipped 1 × arc in a stretched block.');
    expect(notes).toContain("Straightened 1 arc too tight for the section's depth.");
  });

  it.each([1, -1, 4.5, 0.01])('writes a rise of %d m as an arc that comes back', (rise) => {
    expect(shapes(imported(exportDxf(beam({ rise }))).model)).toEqual([`0,0 6,0 ${rise}`]);
  });

  it('writes an arc that another reader understands', () => {
    const [arc] = new DxfParser().parseSync(exportDxf(beam({ rise: 1 }))).entities;
    expect(arc).toMatchObject({ type: 'ARC', center: { x: 3000, y: -4000 }, radius: 5000 });
    expect(arc).toMatchObject({
      startAngle: expect.closeTo(Math.atan2(4, 3), 9),
      endAngle: expect.closeTo(Math.atan2(4, -3), 9),
    });
  });
});

describe('arcs in a table', () => {
  const members = (text) => importTables([{ name: 'members', content: text }]).model.members;

  it('reads a rise, or else a radius, and the lamellae', () => {
    const rows = 'x1;y1;x2;y2;Rise (mm);Radius (m);Lamella (mm)\n0;0;8;0;-500;99;33\n0;0;8;0;;5;\n0;0;8;0;;;';
    expect(members(rows).map(({ rise, lamella }) => [rise, lamella])).toEqual([
      [-0.5, 33],
      [2, undefined],
      [undefined, undefined],
    ]);
  });

  it('refuses what no arc can be', () => {
    expect(() => members('x1;y1;x2;y2;radius\n0;0;8;0;3')).toThrow(/line 2.*less than half/is);
    expect(() => members('x1;y1;x2;y2;rise\n0;0;8;0;500')).toThrow(/line 2.*more than twice/is);
  });
});
