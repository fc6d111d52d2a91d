import { readFile } from 'node:fs/promises';
import { clickAt, openApp, openModel, test } from './app';
import { cell, row, savedModel, table } from './panels';
import { expect } from './app';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test.beforeEach(async ({ page }) => {
  await openApp(page);
});

const firstColumn = (grid) => grid.locator('[role=gridcell]:first-child');

test('members are listed by utilisation, sort by a heading, and follow the drawing', async ({ page }) => {
  const grid = await table(page, 'Utilisation');
  await expect(cell(grid, 'R1', 2)).toHaveText('Fail');
  await expect(firstColumn(grid).first()).toHaveText(/R\d/);
  await grid.getByRole('columnheader', { name: 'Member' }).click();
  await expect(firstColumn(grid)).toHaveText(['C1', 'C2', 'R1', 'R2', 'Tie']);
  await clickAt(page, 18, 2);
  await expect(row(grid, 'C2')).toHaveAttribute('aria-selected', 'true');
});

test('cells are edited with the keys alone, and a bad one is explained', async ({ page }) => {
  const grid = await table(page, 'Nodes');
  await grid.focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await page.keyboard.type('high\n');
  await expect(page.getByRole('alert').filter({ hasText: '"high" is not a number.' })).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.type('4+2,5\n');
  await expect(grid).toBeFocused();
  expect((await savedModel(page)).nodes[2]).toEqual({ id: 'C', x: 9, y: 6.5, lateral: 'fork' });
});

test('rows go to and from a spreadsheet, all or nothing', async ({ page }) => {
  const grid = await table(page, 'Nodes');
  await cell(grid, 'B', 0).click();
  await cell(grid, 'C', 2).click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^B\t0\t4\r?\nC\t9\t6.244\r?\n$/);

  const paste = async (text) => {
    await page.evaluate((value) => navigator.clipboard.writeText(value), text);
    await page.keyboard.press('ControlOrMeta+v');
  };
  await paste('B\t0\t5\nC\tnine\t7\n');
  await expect(page.getByText('Nothing was pasted. Row 2, x (m)')).toBeVisible();
  await expect(cell(grid, 'B', 2)).toHaveText('4');
  await paste('B\t0\t4,5\nD\t18\t4,5\n');
  expect((await savedModel(page)).nodes.map(({ y }) => y)).toEqual([0, 4.5, 6.244, 4.5, 0]);
});

test('reactions by load case are exported as CSV', async ({ page }) => {
  const grid = await table(page, 'Reactions');
  await page.getByLabel('Results to list').selectOption('cases');
  await expect(grid).toHaveAttribute('aria-rowcount', '7');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export the table as CSV' }).click();
  const lines = (await readFile(await (await download).path(), 'utf8')).split('\r\n');
  expect(lines[0]).toBe('\ufeffNode,Under,Fx (kN),Fy (kN),M (kNm)');
  // Half of 12 kN/m over 18 m.
  expect(lines.find((line) => line.startsWith('A,S')).split(',')[3]).toBe('108');
});

test('an envelope names the combination and the forces that go with each extreme', async ({ page }) => {
  const spread = (id, action, q) => ({ id, action, loads: [{ type: 'line', member: 'B1', direction: 'y', q }] });
  const beam = {
    format: 'kingpost',
    version: 1,
    sections: [{ id: 'S', shape: 'rectangle', b: 140, h: 270 }],
    nodes: [
      { id: 'A', x: 0, y: 0 },
      { id: 'B', x: 4, y: 0 },
    ],
    supports: [
      { node: 'A', x: 'fixed', y: 'fixed' },
      { node: 'B', y: 'fixed' },
    ],
    members: [{ id: 'B1', from: 'A', to: 'B', section: 'S', material: 'GL30c' }],
    loadCases: [spread('G', 'permanent', -2), spread('Q', 'imposed', -3)],
  };
  await openModel(page, beam);
  const grid = await table(page, 'Forces');
  await page.getByLabel('Results to list').selectOption('ultimate');
  // (1.35 · 2 + 1.5 · 3) · 4² / 8
  await expect(grid.getByRole('row', { name: 'max M' }).getByRole('gridcell')).toHaveText([
    'B1',
    'max M',
    '2.00',
    '0.00',
    '0.00',
    '14.40',
    '–',
    'lower side',
    /./,
    /^1.35 G \+ 1.5 Q/,
  ]);
});

test('a long table draws only the rows in view', async ({ page }) => {
  const nodes = Array.from({ length: 2000 }, (_, i) => ({ id: `N${i}`, x: i % 50, y: Math.floor(i / 50) }));
  await openModel(page, {
    format: 'kingpost',
    version: 1,
    sections: [],
    nodes,
    supports: [],
    members: [],
    loadCases: [],
  });
  const grid = await table(page, 'Nodes');
  await grid.press('ControlOrMeta+End');
  await expect(row(grid, 'N1999')).toBeInViewport();
  expect(await grid.getByRole('row').count()).toBeLessThan(30);
});
