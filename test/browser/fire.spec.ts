import { beam, BRACED, down } from '../build-model';
import { clickAt, expect, openApp, openModel, showResults, test, verdict } from './app';

test('a beam that fails in fire passes behind gypsum', async ({ page }) => {
  const loadCases = [{ id: 'G', action: 'permanent', loads: [down('AB', 1)] }];
  await openApp(page);
  await openModel(page, beam(4, { material: 'C24', section: { b: 60, h: 240 }, member: BRACED, loadCases }));
  await page.getByLabel('Fire rating').selectOption('R30');
  await expect(verdict(page)).toContainText('fails');
  await clickAt(page, 1, 0);
  const residual = page.getByRole('img', { name: 'Residual section' });
  await expect(residual).toContainText('nothing left');

  await page.getByLabel('Top edge exposed').uncheck();
  await page.getByLabel('Protection').selectOption('Gypsum, type F');
  await page.getByLabel('Restraints hold in fire').check();
  // Charring starts after 28 minutes, at twice 0.8 mm/min, and 7 mm more have no strength.
  await expect(residual).toContainText('40 × 230');
  await expect(verdict(page)).toContainText(/pass/i);
  await showResults(page, 'FIRE1');
  await expect(page.getByLabel('Results of')).toHaveText('FIRE1 = 1 G');
});
