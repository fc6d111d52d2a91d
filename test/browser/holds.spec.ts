import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { clickAt, command, guidance, openApp, openModel, pixel, settled, test, verdict } from './app';
import { seriousViolations, textFaults } from './looks';
import { cell, choose, details, dialog, input, pick, savedModel, table } from './panels';
import { expect } from './app';

const modelOf = (name: string) =>
  JSON.parse(readFileSync(`test/verification/cases/lateral/${name}.json`, 'utf8')).model;
const holds = async (page: Page) => (await savedModel(page)).nodes.map(({ lateral }) => lateral);
const button = (page: Page, name: string) => guidance(page).getByRole('button', { name });

test.beforeEach(({ page }) => openApp(page));

test('an unbraced arch does not pass, and passes once it is restrained', async ({ page }) => {
  const corners: [number, number][] = [
    [2, 0],
    [4, 2.5],
    [7, 4],
    [11, 4],
    [14, 2.5],
    [16, 0],
  ];
  const middles = corners.slice(1).map(([x, y], i) => [(x + corners[i][0]) / 2, (y + corners[i][1]) / 2] as const);
  await page.keyboard.press('Alt+n');
  for (const corner of corners) await clickAt(page, ...corner);
  await page.keyboard.press('s');
  await clickAt(page, 2, 0);
  await clickAt(page, 16, 0);
  await page.keyboard.type('l12\n');
  await page.getByLabel('Direction of new loads').selectOption({ label: 'Down, on plan' });
  for (const middle of middles) await clickAt(page, ...middle);
  await settled(page);
  await expect(verdict(page)).toContainText('not fully checked');
  await expect(guidance(page)).toContainText(/rely on (a fork|forks) assumed at N\d/);

  // Told that nothing holds the kinks, it fails outright.
  await page.keyboard.press('r');
  await page.getByRole('radio', { name: 'Free' }).click();
  for (const corner of corners.slice(1, -1)) await clickAt(page, ...corner);
  expect(await holds(page)).toEqual([undefined, 'free', 'free', 'free', 'free', undefined]);
  await expect(verdict(page)).toContainText('5 of 5 members fail');
  await expect(guidance(page)).toContainText(/The frame buckles sideways at 0\.\d+ times/);

  for (const [x, y] of middles) {
    await clickAt(page, x, y + 0.3);
    await clickAt(page, x, y - 0.3);
  }
  await settled(page);
  await expect(verdict(page)).toContainText('All 5 members pass');
  await expect(guidance(page)).toBeEmpty();
});

test('assumed forks are shown free in 3D, stated in one click, and undone in one step', async ({ page }) => {
  await openModel(page, modelOf('arch-unstated'));
  await expect(verdict(page)).toContainText('not fully checked');
  const named = (await guidance(page).locator('strong').textContent()).match(/N\d/g);
  await page.mouse.move(...(await pixel(page, 2.5993, 2.0419)));
  await expect(page.getByRole('tooltip')).toContainText('Fork, assumed: held sideways and against twist.');
  await page.mouse.move(683, 4);
  expect(await textFaults(page)).toEqual([]);
  expect(await seriousViolations(page)).toEqual([]);
  await verdict(page).getByRole('button').click();
  await expect(page.getByRole('button', { name: 'Apply' }).first()).toBeVisible();

  await button(page, 'Show the joints free').click();
  await expect(page.getByText('Without the assumed forks, the frame buckles sideways at 0.94 times')).toBeVisible();
  const scene = page.getByRole('application', { name: '3D view' });
  const first = await scene.screenshot();
  await expect.poll(async () => first.equals(await scene.screenshot())).toBe(false);
  await page.getByRole('button', { name: /cr,op/ }).click();
  await expect(page.getByText(/With the assumed forks, the frame buckles sideways at 2\.\d\d times/)).toBeVisible();

  await page.getByRole('tab', { name: 'Drawing' }).click();
  await button(page, 'State them as forks').click();
  await expect(verdict(page)).toContainText('All 8 members pass');
  const { nodes } = await savedModel(page);
  expect(nodes.filter(({ lateral }) => lateral === 'fork').map(({ id }) => id)).toEqual(named);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(verdict(page)).toContainText('not fully checked');
  expect(await holds(page)).toEqual(Array(9).fill(undefined));
});

test('the inspector holds several nodes at once, and gives what one hold must carry', async ({ page }) => {
  await cell(await table(page, 'Holds'), 'C', 0).click();
  await expect(details(page).getByRole('region', { name: 'Forces on the hold' })).toContainText(/\d\skNm/);
  await pick(page, 'Nodes', 'B', 'D');
  await choose(details(page), 'Hold', 'Point');
  await input(details(page), 'Hinges here are stiff sideways').check();
  const { nodes } = await savedModel(page);
  expect(nodes.filter(({ lateral, stiffHinges }) => lateral === 'point' && stiffHinges).map(({ id }) => id)).toEqual([
    ...'BCD',
  ]);
  await pick(page, 'Members', 'R1');
  await expect(input(details(page), 'Top edge')).toBeVisible();
  await expect(input(details(page), 'At the start')).toHaveCount(0);
});

test('the twisting checks can be made to warn only', async ({ page }) => {
  await command(page, 'Design settings');
  await choose(dialog(page), 'Twisting checks', 'Only warn');
  await page.keyboard.press('Escape');
  await expect(verdict(page)).toContainText('All 5 members pass');
  await pick(page, 'Members', 'R1');
  await details(page).getByRole('tab', { name: 'Checks' }).click();
  await expect(details(page).getByRole('button', { name: /^Warning Flexural-torsional buckling 1\.11/ })).toBeVisible();
});

test('a failure by formula alone offers the eigenvalue method', async ({ page }) => {
  const portal = JSON.parse(readFileSync('assets/examples/portal.kingpost.json', 'utf8'));
  for (const member of portal.members) member.restraints[member.id === 'C2' ? 'top' : 'bottom'] = 'none';
  for (const section of portal.sections) section.b = 115;
  await openModel(page, portal);
  await expect(guidance(page)).toContainText('by formula alone');
  await button(page, 'Use the eigenvalue method').click();
  await expect(verdict(page)).toContainText('All 4 members pass');
  expect((await savedModel(page)).design).toEqual({ outOfPlane: 'eigenvalue' });
});
