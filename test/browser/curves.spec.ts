import { beam } from '../edits/frames';
import { clickAt, drag, drawing, expect, openApp, openModel, pixel, savedText, settled, test } from './app';

test('a member is curved by its middle, by a key and by its label, and moved by the rest of it', async ({ page }) => {
  const saved = async () => JSON.parse(await savedText(page));
  await openApp(page);
  await openModel(page, beam());
  await clickAt(page, 2, 0);
  await page.mouse.move(...(await pixel(page, 3, 0)));
  await page.mouse.down();
  await page.mouse.move(...(await pixel(page, 3.2, 0.5)), { steps: 3 });
  await expect(page.getByRole('tooltip')).toHaveText(/Rise 0\.5.m, radius 9\.25.m/);
  await page.mouse.up();
  await settled(page);
  expect(await saved()).toMatchObject({ members: [{ rise: 0.5 }], nodes: beam().nodes });

  await drawing(page)
    .getByText(/^R 9\.25/)
    .click({ force: true });
  await page.getByLabel('Radius in m').fill('5');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Rise', { exact: true })).toHaveValue('1');
  await page.keyboard.press('Shift+A');
  expect((await saved()).members[0].rise).toBeLessThan(1);
  await page.keyboard.press('ControlOrMeta+z');

  await drag(page, [1, Math.sqrt(21) - 4], [1, Math.sqrt(21) - 4.5]);
  expect(await saved()).toMatchObject({ members: [{ rise: 1 }], nodes: [{ y: -0.5 }, { y: -0.5 }] });
});
