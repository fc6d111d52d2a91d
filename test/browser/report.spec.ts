import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { png } from '../report/pictures';
import { command, openApp, test } from './app';
import { expect } from './app';

async function saved(page: Page, act: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

test.beforeEach(async ({ page }) => {
  await openApp(page);
});

test('the report is previewed, takes its author as text, and is saved as PDF and HTML', async ({ page }) => {
  await command(page, 'Calculation report');
  const dialog = page.getByRole('dialog', { name: 'Calculation report' });
  const first = dialog.getByRole('region', { name: 'Page 1', exact: true });
  await expect(first).toContainText('2 of 5 members fail');
  await dialog.getByLabel('Author').fill('<b>Åsa Ł. Ω</b>');
  await page.keyboard.press('Enter');
  await expect(first).toContainText('<b>Åsa Ł. Ω</b>');
  const chooseLogo = async (buffer: Buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), dialog.getByText('Choose PNG').click()]);
    await chooser.setFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
  };
  await chooseLogo(Buffer.from('no picture'));
  await expect(dialog.getByRole('alert')).toContainText('logo.png: the picture is damaged');
  await chooseLogo(png(30, 10));
  await expect(first.locator('image')).toHaveCount(1);
  const pages = parseInt(await dialog.getByText('pages of A4').textContent());

  const pdf = await saved(page, () => dialog.getByRole('button', { name: 'Save as PDF' }).click());
  expect(pdf.name).toMatch(/report\.pdf$/);
  expect(pdf.bytes.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(pages);
  expect(pdf.bytes.toString('latin1')).toContain('/Subtype /Image');

  await dialog.getByRole('radio', { name: 'Summary' }).click();
  await expect(dialog.getByText(/^[23] pages of A4/)).toBeVisible();
  const html = await saved(page, () => dialog.getByRole('button', { name: 'Save as HTML' }).click());
  expect(html.bytes.toString()).toContain('&lt;b&gt;Åsa Ł. Ω&lt;/b&gt;');
});

test('the drawing and a chart are exported as SVG and PNG', async ({ page }) => {
  const svg = await saved(page, () => command(page, 'Export drawing as SVG'));
  const text = await page.evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
    return [...parsed.querySelectorAll('text, parsererror')].map((node) => node.localName + node.textContent).join('|');
  }, svg.bytes.toString());
  expect(text).toMatch(/227\.0\skNm/);
  expect(text).not.toContain('parsererror');

  const png = await saved(page, () => command(page, 'Export drawing as PNG'));
  const darkPixels = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, image.width, image.height).data.filter((value) => value < 100).length;
  }, png.bytes.toString('base64'));
  expect(darkPixels).toBeGreaterThan(10_000);

  await page.getByRole('tab', { name: 'Checks', exact: true }).click();
  await page.getByRole('button', { name: /^Fail R1/ }).click();
  await page.getByRole('button', { name: 'Export the chart' }).click();
  const chart = await saved(page, () => page.getByRole('menuitem', { name: 'Export as SVG' }).click());
  expect(chart.name).toMatch(/R1 Utilisation along the member\.svg$/);
  expect(chart.bytes.toString()).toContain('Utilisation');
});
