import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import writeXlsxFile from 'write-excel-file/node';
import { command, openApp, savedText, test, verdict } from './app';
import { expect } from './app';

const notes = (page: Page) => page.getByRole('region', { name: 'What will be imported' });
const importButton = (page: Page) => page.getByRole('button', { name: 'Import', exact: true });

async function pick(page: Page, name: string, text: string | Buffer) {
  await openApp(page);
  const chooser = page.waitForEvent('filechooser');
  await command(page, 'Import DXF or CSV');
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

test('a drawing without units is asked for them, previewed by layer, imported and exported', async ({ page }) => {
  await pick(page, 'hall.dxf', (await readFile('test/fixtures/hall.dxf', 'utf8')).replace('$INSUNITS', '$OTHER'));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('does not state its units');
  await expect(importButton(page)).toBeDisabled();
  await page.getByLabel('Units').selectOption('mm');
  await expect(notes(page)).toContainText('5 nodes, 5 members');
  await expect(notes(page)).toContainText('Skipped 1 × TEXT');
  await page.getByLabel('Dragstål').uncheck();
  await expect(notes(page)).toContainText('5 nodes, 4 members');
  await importButton(page).click();
  await expect(page).toHaveTitle('• hall – Kingpost');
  expect(JSON.parse(await savedText(page)).nodes[2]).toEqual({ id: 'N3', x: 9, y: 6.244 });

  const download = page.waitForEvent('download');
  await command(page, 'Export DXF');
  expect((await readFile(await (await download).path(), 'utf8')).match(/^LINE\r$/gm)).toHaveLength(4);
});

test('tables in a file give a checked frame', async ({ page }) => {
  await pick(page, 'portal.csv', await readFile('test/fixtures/portal.csv', 'utf8'));
  await expect(notes(page)).toContainText('5 nodes, 4 members, 2 supports, 3 loads');
  await importButton(page).click();
  await expect(page).toHaveTitle('• portal – Kingpost');
  await page.getByRole('button', { name: /^State .* forks?$/ }).click();
  await expect(verdict(page)).toContainText(/\d\.\d\d/);
});

test('a workbook is read, and a column that is not must be given up by a tick', async ({ page }) => {
  const rows = [
    ['x1', 'z1', 'x2', 'z2', 'Offset'],
    [0, 0, 6.244, 0, 40],
  ];
  await pick(page, 'beam.xlsx', await writeXlsxFile(rows, { sheet: 'Beam' }).toBuffer());
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Sheet "Beam", row 1, column "Offset"');
  await expect(importButton(page)).toBeDisabled();
  await page.getByLabel('Offset').check();
  await importButton(page).click();
  expect(JSON.parse(await savedText(page)).nodes[1]).toEqual({ id: 'N2', x: 6.244, y: 0 });
});

test('pasted loads are added to the open model in one step', async ({ page }) => {
  await openApp(page);
  await command(page, 'Import pasted tables');
  await page.getByRole('textbox', { name: 'Tables' }).fill('Case\tMember\tq [kN/m]\nS\tR1\t−1,5');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Line 2');
  await page.getByLabel('Import into').selectOption('The open model');
  await importButton(page).click();
  const snow = async () => JSON.parse(await savedText(page)).loadCases.find(({ id }) => id === 'S').loads;
  const added = await snow();
  expect(added.at(-1)).toEqual({ type: 'line', member: 'R1', direction: 'y', q: -1.5 });
  await page.keyboard.press('ControlOrMeta+z');
  expect(await snow()).toEqual(added.slice(0, -1));
});
