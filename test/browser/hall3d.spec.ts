import type { Page } from '@playwright/test';
import { clickAt, openApp, test } from './app';
import { expect } from './app';

const scene = (page: Page) => page.getByRole('application', { name: '3D view' });
const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });
const side = (page: Page, name: string) => page.getByRole('tabpanel', { name, exact: true });

test('a rafter picked in 3D is selected everywhere, and buckles on request', async ({ page }) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await openApp(page);
  expect(scripts.filter((url) => url.includes('HallView'))).toEqual([]);
  await tab(page, 'Checks').click();
  await tab(page, '3D').click();
  await expect(scene(page)).toBeVisible();
  expect(scripts.filter((url) => url.includes('HallView'))).not.toEqual([]);

  // A tag stands at the middle of its member, and shows where to click once the tags are off again.
  await page.getByRole('radiogroup', { name: 'Colours' }).getByRole('radio', { name: 'Utilisation' }).click();
  const tag = scene(page).getByText('R1 1.11 ✗');
  await expect(tag).toBeVisible();
  const { x, y, width, height } = await tag.boundingBox();
  await page.getByRole('radio', { name: 'Timber' }).click();
  await expect(tag).toHaveCount(0);
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(side(page, 'Checks').getByRole('heading', { name: 'Member R1' })).toBeVisible();

  await page.mouse.down();
  await page.mouse.move(x + 150, y + 30, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => Math.abs((await tag.boundingBox()).x - x)).toBeGreaterThan(10);
  await expect(side(page, 'Checks').getByRole('heading', { name: 'Member R1' })).toBeVisible();

  await page.getByLabel('Buckling shape').check();
  await expect(page.getByText(/^The frame buckles sideways at \d\.\d\d times the load of U/)).toBeVisible();
  await page.getByRole('radio', { name: 'Member', exact: true }).click();
  await expect(page.getByText(/R1 buckles at 4\.4\d times U, under its axial force alone/)).toBeVisible();
  const first = await scene(page).screenshot();
  await expect.poll(async () => first.equals(await scene(page).screenshot())).toBe(false);
  await page.getByLabel('Buckling shape').uncheck();

  await tab(page, 'Drawing').click();
  await clickAt(page, 18, 1);
  await tab(page, '3D').click();
  await expect(scene(page).getByText(/^C2 /)).toBeVisible();
});

test('without WebGL the view says so and the rest works', async ({ page }) => {
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await openApp(page);
  await tab(page, '3D').click();
  await expect(page.getByText('The 3D view needs WebGL')).toBeVisible();
  await tab(page, 'Drawing').click();
  await clickAt(page, 4.5, 5.122);
  await tab(page, 'Checks').click();
  await expect(side(page, 'Checks')).toContainText('1.11');
});
