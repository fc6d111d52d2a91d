import { readFileSync } from 'node:fs';
import { expect, labels, openApp, openModel, test } from './app';
import { cell, details, enter, pick, savedModel, table } from './panels';

test('a floor and a contact are stated in the inspector and the table', async ({ page }) => {
  await openApp(page);
  await openModel(page, JSON.parse(readFileSync('test/fixtures/members/floor.kingpost.json', 'utf8')));
  await pick(page, 'Nodes', 'B');
  await enter(details(page), 'Contact length', '100');
  await pick(page, 'Members', 'AB');
  await enter(details(page), 'Floor width', '5');
  await expect(details(page).getByTitle('Show the checks')).toContainText('Floor stiffness');
  const grid = await table(page, 'Members');
  const headers = await grid.getByRole('columnheader').allTextContents();
  await cell(
    grid,
    'BC',
    headers.findIndex((header) => header.startsWith('Floor width')),
  ).click();
  await page.keyboard.type('6\n');
  const joints = await table(page, 'Nodes');
  await cell(joints, 'B', (await joints.getByRole('columnheader').count()) - 1).click();
  await expect(joints).toContainText('100');
  await page.keyboard.type('110\n');
  expect(await labels(page)).toContain('floor joist');
  const { nodes, members } = await savedModel(page);
  expect([nodes[1].bearing, members[0].floor.width, members[1].floor.width]).toEqual([
    { length: 110, overhang: 0, width: 60, level: true, capPlate: true },
    5,
    6,
  ]);
});
