import { clickAt, command, openApp, savedText, test } from './app';
import { expect } from './app';

test('a picked and locked width stands in the way of a limit, until it is unlocked', async ({ page }) => {
  await openApp(page);
  await clickAt(page, 4.5, 5.122);
  await page.getByRole('tab', { name: 'Properties' }).click();
  await page.getByLabel('Pick a standard width').selectOption('115');
  await page.getByRole('button', { name: 'Lock the width' }).click();

  await command(page, 'Size members');
  const dialog = page.getByRole('dialog', { name: 'Size members' });
  await dialog.getByLabel('Greatest h/b').fill('5');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('the locked width of Rafter (115 mm), or the limit of 5 on h/b');
  await dialog.getByRole('button', { name: 'Lock the width of Rafter' }).click();
  await expect(dialog).toContainText('Mirror images: R1 and R2');
  await dialog.getByRole('button', { name: 'Apply' }).click();

  const { design, sections } = JSON.parse(await savedText(page));
  expect(design.sizing).toEqual({ maxDepthToWidth: 5 });
  expect(sections[0].h / sections[0].b).toBeLessThanOrEqual(5);
});
