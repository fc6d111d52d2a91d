import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeWorkbook } from '../../src-core/exchange/saf/write-workbook';
import { SPATIAL, workbook } from '../exchange/saf/workbook';
import { scratch } from '../scratch';
import { kingpost } from './run';

const membersIn = (path: string): string[] =>
  JSON.parse(readFileSync(path, 'utf8')).members.map(({ id }: { id: string }) => id);

it('exports a model as SAF, and imports it with no flags', () => {
  const [saf, back] = ['hall.xlsx', 'back.kingpost.json'].map((name) => join(scratch(), name));
  const hall = 'assets/examples/hall.kingpost.json';
  expect(kingpost('export', hall, '-o', saf).stdout).toContain('SAF has no place for holds out of the plane');
  expect(kingpost('import', saf, '-o', back).status).toBe(0);
  expect(membersIn(back)).toEqual(membersIn(hall));
});

it('asks for the plane of a spatial model, and for consent to its losses', async () => {
  const [saf, model] = ['spatial.xlsx', 'frame.kingpost.json'].map((name) => join(scratch(), name));
  writeFileSync(saf, await writeWorkbook(workbook(SPATIAL)));
  const run = (...flags: string[]) => kingpost('import', saf, '-o', model, ...flags);
  expect(run().stderr).toContain('name a plane with --frame: Y=5 (2 members)');
  expect(run('--frame', 'Y=5')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--accept-losses[^]*Purlin/),
  });
  expect(run('--units', 'mm').stderr).toContain('--units does not apply to a SAF file');
  expect(existsSync(model)).toBe(false);
  expect(run('--frame', 'Y=5', '--accept-losses').stdout).toContain('Purlin');
  expect(membersIn(model)).toEqual(['B2', 'B3']);
});
