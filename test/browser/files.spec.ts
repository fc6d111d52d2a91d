import { copyFile, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { test as plain, type Page } from '@playwright/test';
import { startServer } from '../../src-main/server/server';
import { catchFileChoosers, command, drag, openApp, savedText, settled } from './app';
import { expect } from './app';

const BEAM = 'test/fixtures/beam.kingpost.json';

/** The browser logs each refused request as an error, so these tests fail only on one that is thrown. */
const test = plain.extend<{ served: { url: string; path: string } }>({
  served: async ({ page }, use, info) => {
    const path = info.outputPath('models/beam.kingpost.json');
    await mkdir(dirname(path), { recursive: true });
    await copyFile(BEAM, path);
    const { url, close } = await startServer({ folder: 'dist/app/renderer', model: path, port: 0 });
    page.on('dialog', (dialog) => dialog.accept());
    catchFileChoosers(page);
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await openApp(page, url);
    await use({ url, path });
    close();
    expect(errors).toEqual([]);
  },
});

const spanIn = (text: string) => JSON.parse(text).nodes[1].x;
const spanOnDisk = async (path: string) => spanIn(await readFile(path, 'utf8'));
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function shorten(page: Page) {
  await drag(page, [6, 0], [5, 0]);
  await expect(page).toHaveTitle('• beam.kingpost.json – Kingpost');
  await settled(page);
}

async function save(page: Page) {
  const answered = page.waitForResponse((response) => response.request().method() === 'PUT');
  await page.keyboard.press('ControlOrMeta+s');
  await answered;
}

async function choose(page: Page, name: string, text: string) {
  await expect(page.getByRole('dialog')).toHaveCount(0);
  const chooser = page.waitForEvent('filechooser');
  await page.keyboard.press('ControlOrMeta+o');
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
}

test('saves the served file in place, changing one line', async ({ page, served }) => {
  await shorten(page);
  await save(page);
  await expect(page).toHaveTitle('beam.kingpost.json – Kingpost');
  expect(await readFile(served.path, 'utf8')).toBe((await readFile(BEAM, 'utf8')).replace('"x": 6', '"x": 5'));
});

test('open then save changes nothing, comments included', async ({ page, served }) => {
  const text = `// Checked\r\n${await readFile(BEAM, 'utf8')}`;
  await writeFile(served.path, text);
  await openApp(page, served.url);
  await save(page);
  expect(await readFile(served.path, 'utf8')).toBe(text);
});

test('asks before overwriting a file that has changed on disk', async ({ page, served }) => {
  await shorten(page);
  await writeFile(served.path, 'theirs');
  await save(page);
  await expect(page.getByRole('dialog', { name: 'The file has changed on disk' })).toBeVisible();
  expect(await readFile(served.path, 'utf8')).toBe('theirs');
  await button(page, 'Overwrite').click();
  await expect(page).toHaveTitle('beam.kingpost.json – Kingpost');
  expect(await spanOnDisk(served.path)).toBe(5);
});

test('a failed save says why, and the model can be saved elsewhere', async ({ page, served }) => {
  await shorten(page);
  await rm(dirname(served.path), { recursive: true });
  await save(page);
  await expect(page.getByText('its folder does not exist')).toBeVisible();
  await expect(page).toHaveTitle(/^•/);
  await button(page, 'Save as…').click();
  await page.getByLabel('File name').fill('copy');
  const downloading = page.waitForEvent('download');
  await page.keyboard.press('Enter');
  const download = await downloading;
  expect([download.suggestedFilename(), await spanOnDisk(await download.path())]).toEqual(['copy.kingpost.json', 5]);
});

test('unsaved work comes back after a reload, and not once it is saved', async ({ page, served }) => {
  await shorten(page);
  await page.reload();
  await expect(page.getByText('Unsaved work on beam.kingpost.json was recovered.')).toBeVisible();
  await save(page);
  await expect(page).toHaveTitle('beam.kingpost.json – Kingpost');
  expect(await spanOnDisk(served.path)).toBe(5);
  await expect(page.getByText('Saved beam.kingpost.json.')).toBeVisible();
  await openApp(page, served.url);
  await expect(page).toHaveTitle('beam.kingpost.json – Kingpost');
});

test("a tab leaves another's work alone, but recovers it once that tab is gone", async ({ page, context, served }) => {
  await shorten(page);
  const second = await context.newPage();
  await openApp(second, served.url);
  await expect(second).toHaveTitle('beam.kingpost.json – Kingpost');
  await page.close();
  await expect.poll(() => second.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(1);
  const third = await context.newPage();
  await openApp(third, served.url);
  await expect(third).toHaveTitle(/^•/);
  await save(third);
  expect(await spanOnDisk(served.path)).toBe(5);
});

test('asks before changes are lost', async ({ page, served }) => {
  await shorten(page);
  await page.keyboard.press('Alt+n');
  await button(page, 'Cancel').click();
  await expect(page).toHaveTitle(/^• beam/);
  await page.keyboard.press('Alt+n');
  await page
    .getByRole('dialog', { name: 'Save your changes?' })
    .getByRole('button', { name: 'Save', exact: true })
    .click();
  await expect(page).toHaveTitle('Untitled – Kingpost');
  expect(await spanOnDisk(served.path)).toBe(5);
  // The new model has no file, and must not be written over the old one's.
  expect(JSON.parse(await savedText(page)).nodes).toEqual([]);
});

test('refuses a newer version, opens a faulty model to repair, and lists recent files', async ({ page, served }) => {
  const text = await readFile(served.path, 'utf8');
  await choose(page, 'newer.json', text.replace('"version": 1', '"version": 2'));
  await expect(page.getByRole('dialog', { name: 'newer.json could not be opened' })).toContainText('a newer Kingpost');
  await button(page, 'Close').click();
  await expect(page).toHaveTitle(/^beam/);

  await choose(
    page,
    'faulty.json',
    text.replace('"q": -4', '"q": -4, "to": 7').replace('"section": "Beam"', '"section": "X"'),
  );
  await expect(page.getByRole('dialog')).toContainText('Line 24: loadCases[Snö].loads[0].to: 7 m is off member');
  await button(page, 'Open to repair').click();
  await expect(page).toHaveTitle(/^faulty/);
  await expect(page.getByRole('region', { name: 'Guidance' })).toContainText('no section');

  await choose(page, 'short.json', text.replace('"x": 6', '"x": 4'));
  await expect(page).toHaveTitle(/^short/);
  await openApp(page, served.url);
  await command(page, 'short.json');
  await expect(page).toHaveTitle(/^short/);
  expect(spanIn(await savedText(page))).toBe(4);
});
