import { emptyModel } from '../../src-core/editing/empty';
import { beam, loadsOf } from '../edits/frames';
import { clickAt, drawing, labels, openApp, openModel, settled, test, verdict } from './app';
import { choose, details, enter, input, pick, savedModel } from './panels';
import { expect } from './app';

test.beforeEach(async ({ page }) => {
  await openApp(page);
});

test('a size keeps its direction, and becomes an area load once the frame spacing is given', async ({ page }) => {
  const panel = details(page);
  await openModel(page, beam({}, [{ type: 'line', member: 'AB', direction: 'y', q: -3 }]));
  await pick(page, 'Members', 'AB');
  await panel.getByRole('button', { name: '3 kN/m down' }).click();
  await expect(input(panel, 'Load q')).toHaveValue('3');
  await enter(panel, 'Load q', '4');
  await choose(panel, 'Given as', 'Area load, kN/m²');
  await enter(panel, 'Frame spacing', '5');
  await expect.poll(() => labels(page)).toContain('0.8 kN/m² (4 kN/m)');
  const model = await savedModel(page);
  expect([model.frameSpacing, ...loadsOf(model)]).toEqual([5, { type: 'area', member: 'AB', direction: 'y', p: -0.8 }]);
});

test('a truss is drawn pin-ended, loaded per square metre, and checked', async ({ page }) => {
  await openModel(page, emptyModel());
  await drawing(page).press('t');
  for (const point of ['0;0', '3;2', '6;0', '0;0']) await enter(page.locator('body'), 'Next point', point);
  await page.keyboard.press('Escape');
  await page.keyboard.press('f');
  await page.keyboard.press('t');
  await expect(page.getByRole('radio', { name: 'Rigid ends' })).toBeChecked();
  await page.keyboard.press('s');
  for (const x of [0, 6]) await clickAt(page, x, 0);
  await page.keyboard.press('r');
  await clickAt(page, 3, 2);
  await page.keyboard.press('l');
  await page.getByRole('radio', { name: 'kN/m²' }).click();
  await page.keyboard.type('1,2');
  await clickAt(page, 1.5, 1);
  await settled(page);
  await expect(verdict(page)).toContainText(/pass/i);
  const model = await savedModel(page);
  expect(model.members.map(({ ends }) => ends)).toEqual(Array(3).fill({ start: 'hinge', end: 'hinge' }));
  expect([model.frameSpacing, ...loadsOf(model)]).toEqual([1.2, { type: 'area', member: 'M1', direction: 'y', p: -1 }]);
});
