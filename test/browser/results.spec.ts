import type { Page } from '@playwright/test';
import { clickAt, command, openApp, settled, test, verdict } from './app';
import { expect } from './app';

async function rafterPanel(page: Page, name: string) {
  await openApp(page);
  await clickAt(page, 4.5, 5.122);
  await page.getByRole('tab', { name, exact: true }).click();
  return page.getByRole('tabpanel', { name, exact: true });
}

test('a failing rafter shows its working, and a remedy mends it in one click', async ({ page }) => {
  const panel = await rafterPanel(page, 'Checks');
  await panel.getByRole('button', { name: /^Fail Flexural-torsional buckling 1\.11.*beyond the code/ }).click();
  await expect(panel).toContainText('U = 1.2 G + 1.5 S + 1.5 W, at x =');
  // Hassan (2021), Eq. 16.
  await expect(panel).toContainText(/Ncr,FT[^]*1929\skN/);
  await expect(panel.getByRole('region', { name: 'Not applicable' })).toContainText('never in tension');
  await expect(panel.getByRole('region', { name: 'Forces on the restraints' })).toContainText('kN/m');

  await panel.getByRole('button', { name: /^Apply: Widen to 165/ }).click();
  await expect(panel.locator('header').first()).toContainText(/165 × 810.*0\.88\sPass/);
  await expect(panel.getByRole('region', { name: 'Remedies' })).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(panel.locator('header').first()).toContainText(/140 × 810.*1\.11\sFail/);
});

test('the stability view sets the methods side by side, and an eccentricity weakens the column', async ({ page }) => {
  const panel = await rafterPanel(page, 'Stability');
  await expect(panel.getByRole('button', { name: /Effective length, \(6\.23\) 0\.97/ })).toBeVisible();
  await expect(panel.getByRole('img', { name: 'Buckling curves' })).toContainText('Slenderness');
  await expect(panel.getByRole('img', { name: /^N-M interaction/ })).toContainText('M = 227 kNm');

  const capacity = async () => Number(/capacity([\d.]+) kN/.exec(await panel.textContent())?.[1]);
  await expect.poll(capacity).toBeGreaterThan(0);
  const centric = await capacity();
  const eccentricity = panel.getByLabel('End eccentricity');
  await eccentricity.fill('wide');
  await eccentricity.press('Enter');
  await expect(panel.getByRole('alert')).toContainText('Type a number');
  await eccentricity.fill('135,0');
  await eccentricity.press('Enter');
  await expect.poll(capacity).toBeLessThan(0.8 * centric);
});

test('sizing changes nothing until it is applied, and is undone in one step', async ({ page }) => {
  await openApp(page);
  const dialog = page.getByRole('dialog', { name: 'Size members' });
  await command(page, 'Size members');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(verdict(page)).toContainText('2 of 5');

  await command(page, 'Size members');
  await expect(dialog).toContainText('every member passes');
  // 2 × (0.14 × 0.81 × 9.276 + 0.14 × 0.315 × 4)
  await expect(dialog.getByRole('row', { name: /Timber volume/ })).toContainText('2.46 m³');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await settled(page);
  await expect(verdict(page)).toContainText(/pass/i);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(verdict(page)).toContainText('2 of 5');
});

test('the notes give the warnings and the assumptions', async ({ page }) => {
  const panel = await rafterPanel(page, 'Notes');
  await expect(panel.getByRole('list', { name: 'Warnings' })).toContainText('deflections were not checked');
  await expect(panel).toContainText('is taken as a fork, held sideways and against twist');
});
