import { readFileSync } from 'node:fs';
import { expect, openApp, openModel, test } from './app';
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
  const { nodes, members } = await savedModel(page);
  expect([nodes[1].bearing.length, members[0].floor.width, members[1].floor.width]).toEqual([100, 5, 6]);
});
