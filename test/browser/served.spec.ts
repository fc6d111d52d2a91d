import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { test as plain } from '@playwright/test';
import { startServer } from '../../src-main/server/server';
import { command, drag, expect, openApp, settled, test } from './app';

// The browser logs the refused request as an error.
plain('an address with a secret opens, reloads and saves, and tells it to the model alone', async ({ page }, info) => {
  const [model, leader] = [info.outputPath('beam.kingpost.json'), info.outputPath('open.html')];
  await copyFile('test/fixtures/beam.kingpost.json', model);
  const { url, close } = await startServer({ folder: 'dist/app/renderer', model, port: 0, token: 'sesame' });
  try {
    await openApp(page, new URL(url).origin);
    await expect(page.getByText('Use the whole address')).toBeVisible();
    await page.evaluate((whole) => (location.href = whole), url);
    await expect(page).toHaveTitle('beam.kingpost.json – Kingpost');

    await writeFile(leader, `<meta http-equiv="refresh" content="0;url=${url}">`);
    await page.goto(pathToFileURL(leader).href, { waitUntil: 'commit' });
    await page.waitForURL(url);
    await settled(page);
    const requests = [];
    page.on('request', (request) => requests.push(request));
    await page.reload();
    await settled(page);
    await drag(page, [6, 0], [5, 0]);
    await page.keyboard.press('ControlOrMeta+s');
    await expect.poll(() => readFile(model, 'utf8')).toContain('"x": 5');

    const headers = requests.flatMap((request) => Object.entries(request.headers()));
    const telling = headers.filter(([, value]) => value.includes('sesame')).map(([name]) => name);
    expect([telling, await page.context().cookies()]).toEqual([['authorization', 'authorization'], []]);
  } finally {
    close();
  }
});

test('Help shows the licences', async ({ page }) => {
  await openApp(page);
  await command(page, 'Licences');
  await expect(page.getByRole('group', { name: 'Licence notices' })).toContainText(/SIL Open Font License[^]*zustand/);
});
