import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { createBridge } from '../../src-main/desktop/bridge';
import { Documents } from '../../src-main/desktop/documents';
import { answerRequests } from '../../src-main/desktop/requests';
import { scratch } from '../scratch';

/** The page's host, joined to the main process's logic as IPC would join them. */
function desktop(folder = scratch()) {
  const dialogs = { open: vi.fn(), save: vi.fn() };
  const answer = answerRequests(new Documents(join(folder, 'data'), dialogs), {});
  const invoke = async (name, argument) => structuredClone(await answer(name, structuredClone(argument)));
  const path = join(folder, 'a.kingpost.json');
  // Like Electron, this knows the path of no file but those that the system handed over.
  const paths = new Map();
  const dropped = (from) => [...paths.set({}, from).keys()].at(-1);
  const host = createBridge({ invoke, listen: () => () => undefined, pathOf: (file) => paths.get(file) ?? '' });
  const open = () => {
    writeFileSync(path, 'first');
    dialogs.open.mockResolvedValueOnce(path);
    return host.open();
  };
  return { folder, dialogs, answer, path, host, open, dropped };
}

const saving = (file, text, overwrite = false) => ({
  file,
  suggestedName: 'b.kingpost.json',
  bytes: new TextEncoder().encode(text),
  overwrite,
});

it('opens a file, sends nothing but its bytes, and saves it again', async () => {
  const { host, open, path } = desktop();
  const { bytes, file } = await open();
  expect(Buffer.from(bytes.buffer).toString()).toBe('first');
  const saved = await host.save(saving(file, 'second'));
  expect(await host.save(saving(saved.file, 'third'))).toMatchObject({ status: 'saved', name: 'a.kingpost.json' });
  expect(readFileSync(path, 'utf8')).toBe('third');
});

it('asks where to save, starting beside the last file', async () => {
  const { host, open, dialogs, folder } = desktop();
  await open();
  expect(await host.save(saving(null, 'x'))).toEqual({ status: 'cancelled' });
  dialogs.save.mockImplementation(async ({ defaultPath }) => defaultPath);
  await host.save(saving(null, 'model'));
  await host.exportFile('../table.csv', 'table');
  expect(['b.kingpost.json', 'table.csv'].map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual([
    'model',
    'table',
  ]);
});

it('does not overwrite a change on disk unasked', async () => {
  const { host, open, path } = desktop();
  const { file } = await open();
  writeFileSync(path, 'theirs');
  expect(await host.save(saving(file, 'mine'))).toEqual({ status: 'changed-on-disk' });
  expect(readFileSync(path, 'utf8')).toBe('theirs');
  await host.save(saving(file, 'mine', true));
  expect(readFileSync(path, 'utf8')).toBe('mine');
});

it('reaches no file that the user has not chosen', async () => {
  const { host, path } = desktop();
  writeFileSync(path, 'private');
  const file = { key: path, name: 'a', stamp: '' };
  await expect(host.reopen(path)).rejects.toThrow('has not been opened');
  await expect(host.save(saving(file, 'x', true))).rejects.toThrow('has not been opened');
  await expect(host.writeDraft({ name: 'a', text: '', file })).rejects.toThrow('has not been opened');
});

it('saves a dropped model in place, and lists it as recent', async () => {
  const { host, path, dropped, dialogs } = desktop();
  writeFileSync(path, 'first');
  const file = await host.locateDropped(dropped(path), readFileSync(path));
  expect(await host.recentFiles()).toEqual([{ key: path, name: 'a.kingpost.json' }]);
  await host.save(saving(file, 'second'));
  expect([readFileSync(path, 'utf8'), dialogs.save.mock.calls]).toEqual(['second', []]);
});

it('takes no path on the word of the page', async () => {
  const { host, path, folder, dropped } = desktop();
  const notes = join(folder, 'notes.md');
  for (const each of [path, notes]) writeFileSync(each, 'private');
  const bytes = readFileSync(path);
  for (const claim of [path, { path }]) expect(await host.locateDropped(claim, bytes)).toBeNull();
  expect(await host.locateDropped(dropped(path), Buffer.from('a guess'))).toBeNull();
  expect(await host.locateDropped(dropped(notes), bytes)).toBeNull();
  for (const key of [path, notes]) await expect(host.reopen(key)).rejects.toThrow('has not been opened');
});

it('refuses unknown and malformed requests', async () => {
  const { answer } = desktop();
  expect(await answer('constructor', undefined)).toEqual({ error: 'There is no such request.' });
  expect(await answer('save', { file: null, bytes: 'text' })).toEqual({ error: 'The request is not well formed.' });
});

it('has the recent files and the draft at the next start', async () => {
  const first = desktop();
  const { file } = await first.open();
  await first.host.writeDraft({ name: file.name, text: 'unsaved', file });
  const { host } = desktop(first.folder);
  expect(await host.recentFiles()).toEqual([{ key: first.path, name: 'a.kingpost.json' }]);
  const draft = await host.readDraft();
  expect(draft.text).toBe('unsaved');
  expect((await host.save(saving(draft.file, draft.text))).status).toBe('saved');
  await host.writeDraft(null);
  expect(await host.readDraft()).toBeNull();
});

it('starts though its own files are damaged', async () => {
  const { host, open, folder } = desktop();
  await open();
  for (const name of ['recent.json', 'draft.json']) writeFileSync(join(folder, 'data', name), '{"');
  expect([await host.recentFiles(), await host.readDraft()]).toEqual([[], null]);
});
