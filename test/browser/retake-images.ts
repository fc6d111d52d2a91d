// Retakes the pictures of the README and the docs from the built app.
import { readFileSync } from 'node:fs';
import { clickAt, drawing, openApp, openModel, pixel, settled } from './app';
import { withApp } from './launch';

await withApp(async (browser, url) => {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: 'reduce' });
  const take = async (name: string, whole = false) => {
    await settled(page);
    await page.evaluate('document.fonts.ready');
    await (whole ? page : page.locator('.drawing-view')).screenshot({ path: `docs/images/${name}.png` });
  };
  const rest = () => page.mouse.move(683, 4);

  await openApp(page, url);
  await page.getByRole('button', { name: /^R1:/ }).click();
  await page.getByRole('button', { name: 'Apply' }).first().waitFor();
  await rest();
  await take('hall', true);

  await page.getByRole('tab', { name: '3D', exact: true }).click();
  await page.getByRole('application', { name: '3D view' }).getByText(/^R1 /).waitFor();
  await rest();
  await page.locator('.hall').screenshot({ path: 'docs/images/hall-3d.png' });
  await page.getByRole('tab', { name: 'Drawing', exact: true }).click();

  await page.keyboard.press('Alt+n');
  await page.getByRole('tab', { name: 'Properties' }).click();
  await clickAt(page, 4, 0);
  await clickAt(page, 4, 4);
  await clickAt(page, 9, 5);
  await page.mouse.move(...(await pixel(page, 14, 4)));
  await take('walkthrough-draw');

  await clickAt(page, 14, 4);
  await clickAt(page, 14, 0);
  await page.keyboard.press('s');
  await clickAt(page, 4, 0);
  await clickAt(page, 14, 0);
  await page.keyboard.press('r');
  await clickAt(page, 4, 4);
  await clickAt(page, 9, 5);
  await clickAt(page, 14, 4);
  await page.keyboard.type('l3\n');
  await page.getByLabel('Direction of new loads').selectOption({ label: 'Down, on plan' });
  await clickAt(page, 6, 4.4);
  await clickAt(page, 12, 4.4);
  await page.keyboard.press('f');
  await page.getByLabel('Load case', { exact: true }).selectOption({ label: 'New snow case' });
  await page.getByLabel('Size of line load').fill('8');
  await clickAt(page, 6, 4.4);
  await clickAt(page, 12, 4.4);
  await settled(page);
  await page.keyboard.press('f');
  await rest();
  await take('walkthrough-load');

  await drawing(page).press('v');
  await page.keyboard.press('6');
  await page.keyboard.press('f');
  await page.getByRole('status', { name: 'Verdict' }).getByRole('button').click();
  await page.getByRole('button', { name: 'Apply' }).first().waitFor();
  await rest();
  await take('walkthrough-check', true);

  const arch = JSON.parse(readFileSync('test/verification/cases/lateral/arch-unstated.json', 'utf8')).model;
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByText('Unsaved').waitFor({ state: 'hidden' });
  await openModel(page, arch);
  await page.keyboard.press('1');
  await page.keyboard.press('f');
  await take('walkthrough-holds');

  await page.getByRole('button', { name: 'Show the joints free' }).click();
  await page.getByText('Without the assumed forks').waitFor();
  await rest();
  await page.locator('.hall').screenshot({ path: 'docs/images/arch-3d.png' });
});
