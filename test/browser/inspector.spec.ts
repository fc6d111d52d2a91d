import { clickAt, openApp, test } from './app';
import { choose, details, enter, input, pick, savedModel } from './panels';
import { expect } from './app';

test.beforeEach(async ({ page }) => {
  await openApp(page);
});

test('a sum widens the rafters, and a bad value is explained and changes nothing', async ({ page }) => {
  const panel = details(page);
  await pick(page, 'Members', 'R1');
  await expect(panel.getByTitle('Show the checks')).toContainText('1.11');
  for (const [text, fault] of [
    ['wide', 'Type a number'],
    ['-5', 'Must be at least 0.01'],
    ['', 'A value is needed'],
  ]) {
    await enter(panel, 'Width b', text);
    await expect(panel.getByRole('alert')).toContainText(fault);
  }
  await page.keyboard.press('Escape');
  await expect(input(panel, 'Width b')).toHaveValue('140');
  await enter(panel, 'Width b', '139,5 + 25.5');
  await expect(panel.getByTitle('Show the checks')).toContainText('0.88');
});

test('text typed for one member does not go to the next one clicked', async ({ page }) => {
  await pick(page, 'Members', 'R1');
  await input(details(page), 'Depth h').fill('900');
  await clickAt(page, 18, 2);
  await expect(input(details(page), 'Depth h')).toHaveValue('315');
  expect((await savedModel(page)).sections.map(({ h }) => h)).toEqual([900, 315, undefined]);
});

test('several members are changed in one step, keeping what differs', async ({ page }) => {
  const panel = details(page);
  const before = await savedModel(page);
  await pick(page, 'Members', 'C1', 'R2');
  await expect(input(panel, 'In plane')).toHaveAttribute('placeholder', 'Mixed');
  await choose(panel, 'Bottom edge', 'Held at positions');
  await enter(panel, 'Bottom positions', '1; 5');
  await expect(panel.getByRole('alert')).toContainText('5 m is off member "C1"');
  await enter(panel, 'Bottom positions', '1; 2,5');
  expect((await savedModel(page)).members.map(({ restraints }) => restraints)).toEqual([
    { bottom: { at: [1, 2.5] } },
    { top: { spacing: 1.2 }, bottom: { at: [1, 2.5] } },
    { top: { spacing: 1.2 }, bottom: { at: [1, 2.5] } },
    undefined,
    undefined,
  ]);
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  expect(await savedModel(page)).toEqual(before);
});

test('a node is renamed, sprung and loaded', async ({ page }) => {
  const panel = details(page);
  await pick(page, 'Nodes', 'A');
  await enter(panel, 'Name', 'B');
  await expect(panel.getByRole('alert')).toHaveText('“B” was not taken. There is already a node B.');
  await enter(panel, 'Name', 'Foot');
  await choose(panel, 'Rotation', 'Spring');
  await enter(panel, 'Rotation stiffness', '5000');
  await panel.getByRole('button', { name: 'Add load' }).click();
  await page.getByRole('menuitem', { name: 'Displacement' }).click();
  await enter(panel, 'Rotation', '0,01');
  await expect(panel.getByRole('alert')).toContainText('not fixed in rotation');
  await enter(panel, 'Along y', '-5');
  await choose(panel, 'Load case', 'W (Wind)');
  const model = await savedModel(page);
  expect(model.supports[0]).toEqual({ node: 'Foot', x: 'fixed', y: 'fixed', rotation: 5000 });
  expect(model.loadCases[2].loads[1]).toEqual({ type: 'displacement', node: 'Foot', uy: -5 });
});
