import { command, drawing, openApp, settled, test } from './app';
import { clippedControls } from './clipped';
import { dialog, pick } from './panels';
import { expect } from './app';

test.use({ viewport: { width: 683, height: 768 } });

test('no control is cut off in half a laptop screen', async ({ page }) => {
  await openApp(page);
  await pick(page, 'Members', 'R1');
  for (const key of ['7', 'l', 'r']) {
    await drawing(page).press(key);
    await settled(page);
    expect(await clippedControls(page), key).toEqual([]);
  }
  await page.getByRole('button', { name: 'More tables' }).click();
  await page.getByRole('menuitem', { name: 'Holds' }).click();
  await expect(page.getByRole('tab', { name: 'Holds' })).toBeInViewport();
  for (const name of ['Sections…', 'Design settings…', 'Portal frame…']) {
    await command(page, name);
    await expect(dialog(page).getByRole('button', { name: /Done|Create/ })).toBeVisible();
    expect(await clippedControls(page), name).toEqual([]);
    await page.keyboard.press('Escape');
  }
});

test('a notice covers no button of a dialog', async ({ page }) => {
  await openApp(page);
  await page.getByRole('grid').focus();
  await page.getByRole('grid').evaluate((grid) => grid.dispatchEvent(new ClipboardEvent('paste', { bubbles: true })));
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('cannot be changed');
  await command(page, 'Portal frame…');
  await expect(dialog(page).getByRole('button', { name: 'Create' })).toBeVisible();
  expect(await clippedControls(page)).toEqual([]);
});
