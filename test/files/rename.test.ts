import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { writeWhole } from '../../src-main/files/disk';
import { scratch } from '../scratch';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, rename: vi.fn(real.rename) };
});
vi.mock('node:timers/promises', () => ({ setTimeout: async () => undefined }));

/** Saves over a file whose rename is refused so many times, and gives the message and what the folder then holds. */
async function saveRefused(code, times) {
  const folder = scratch();
  writeFileSync(join(folder, 'a.json'), 'old');
  rename.mockReset();
  for (let i = 0; i < times; i++) rename.mockRejectedValueOnce(Object.assign(new Error(code), { code }));
  const message = await writeWhole(join(folder, 'a.json'), 'new').catch((error) => error.message);
  return [message, readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))];
}

it.each(['EPERM', 'EACCES', 'EBUSY'])('saves though a rename meets a passing %s', async (code) => {
  expect(await saveRefused(code, 3)).toEqual([undefined, ['new']]);
});

it('gives up on a file that stays held, and at once on any other failure', async () => {
  expect(await saveRefused('EPERM', 100)).toEqual([expect.stringContaining('another program has it open'), ['old']]);
  expect(await saveRefused('EROFS', 1)).toEqual([expect.stringContaining('read-only'), ['old']]);
});
