import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { importDxf } from '../../src-core/exchange/dxf-import';
import { readDxf } from '../../src-core/exchange/dxf-read';

const text = (name) => readFileSync(`test/fixtures/import/${name}.dxf`, 'utf8');

it('names an end that misses a member, until the tolerance joins it', () => {
  const drawing = readDxf(text('near-miss'));
  expect(importDxf(drawing).notes[0]).toMatch(/^Not joined: N2 at \(3, 0.012\) m is 12 mm from M\d\. .*tolerance/);
  const { model, notes } = importDxf(drawing, { tolerance: 15 });
  expect(model.members).toHaveLength(5);
  expect(notes.join()).not.toContain('Not joined');
});

it('names the blocks that give members, and leaves them out on request', () => {
  expect(importDxf(readDxf(text('symbol-blocks'))).notes[0]).toContain('6 lines of block PIN');
  const { model, notes } = importDxf(readDxf(text('symbol-blocks'), ['pin']));
  expect([model.members.length, notes[0]]).toEqual([1, 'Left out block pin.']);
  expect(() => readDxf(text('symbol-blocks'), ['PINN'])).toThrow('there is no block "PINN"');
});

it('reads a frame in the YZ plane', () => {
  const { nodes, members } = importDxf(readDxf(text('plane-yz'))).model;
  expect(nodes.map(({ x, y }) => `${x},${y}`)).toEqual(['0,0', '0,4', '8,0', '8,4']);
  expect(members).toHaveLength(3);
});

it.each(['SPLINE', 'ELLIPSE', 'MLINE', '3DSOLID'])('asks before it goes without a %s', (type) => {
  const drawing = readDxf(text('plane-yz').replace('ENTITIES\n', `ENTITIES\n0\n${type}\n8\nArch\n`));
  expect(() => importDxf(drawing)).toThrow(`layer "Arch": 1 × ${type} cannot be read`);
  expect(importDxf(drawing, { skip: [type] }).notes).toContain(`Skipped 1 × ${type}.`);
  expect(importDxf(drawing, { layers: ['0'] }).model.members).toHaveLength(3);
});
