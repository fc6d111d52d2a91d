import type { Page } from '@playwright/test';
import { clickAt, openApp, openModel, settled, test } from './app';
import { seriousViolations, textFaults } from './looks';
import { everySymbol } from './models';
import { expect } from './app';

const press = (page: Page, key: string) => page.keyboard.press(key);

/** Each leads on from the one before. */
const STATES: [string, (page: Page) => Promise<unknown>][] = [
  ['hall', async () => undefined],
  ['member', (page) => clickAt(page, 3, 4.748).then(() => press(page, '2'))],
  [
    'checks',
    (page) =>
      press(page, '6').then(() =>
        page.getByRole('region', { name: 'Details' }).getByRole('tab', { name: 'Checks' }).click(),
      ),
  ],
  ['buckling', (page) => press(page, '7')],
  ['symbols', (page) => press(page, '4').then(() => openModel(page, everySymbol))],
  ['load-tool', (page) => press(page, 'l')],
  ['empty', (page) => press(page, 'Alt+n')],
  ['keys', (page) => press(page, 'F1').then(() => page.getByRole('dialog').waitFor())],
];

for (const [width, height] of [
  [1366, 768],
  [1920, 1080],
]) {
  for (const colorScheme of ['light', 'dark'] as const) {
    test(`at ${width} × ${height}, ${colorScheme}, no text is clipped or overlaps, and axe finds nothing serious`, async ({
      page,
    }, info) => {
      await page.setViewportSize({ width, height });
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await openApp(page);
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await page.getByRole('grid').first().waitFor();
      for (const [name, enter] of STATES) {
        await enter(page);
        await page.mouse.move(width / 2, 4);
        if (name !== 'keys') await settled(page);
        await page.screenshot({ path: info.outputPath(`${name}.png`) });
        expect.soft(await textFaults(page), name).toEqual([]);
        // Neither roles nor colours depend on the window's size.
        if (width === 1366) expect.soft(await seriousViolations(page), name).toEqual([]);
      }
    });
  }
}

test('the search for clipped and overlapping text finds both', async ({ page }) => {
  await page.setContent(
    `<p style="width: 30px; overflow: hidden">Unabbreviated</p><p>Under</p><p style="margin-top: -34px">Over</p>`,
  );
  expect(await textFaults(page)).toEqual(['clipped: Unabbreviated', 'overlap: Over / Under']);
});
