import {
  clickAt,
  command,
  drawing,
  guidance,
  labels,
  openApp,
  openModel,
  pixel,
  settled,
  showResults,
  test,
  verdict,
} from './app';
import { gridFrame } from './models';
import { expect } from './app';

const choose = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const shown = (page) => expect.poll(() => labels(page));

test.beforeEach(({ page }) => openApp(page));

test('the hall opens with its rafters failing at 1.11, and a width of 165 mm mends them', async ({ page }) => {
  // Hassan (2021) has M = 227 kNm and N = 417.8 kN at mid-rafter.
  await shown(page).toEqual(expect.arrayContaining(['G: 3.68 kN/m', 'S: 12 kN/m', 'W: 2.88 kN/m', 'R1 · 1.11 fails']));
  await shown(page).toContainEqual(expect.stringMatching(/^227\.\d kNm$/));
  await choose(page, 'Axial force N');
  await page.mouse.move(...(await pixel(page, 4.5, 5.122)));
  await expect(page.getByRole('tooltip')).toContainText(/R1 at 4\.64\sm\s*N−41[6-9]\.\d\skN/);
  await expect(verdict(page)).toContainText('2 of 5 members fail');

  await verdict(page).getByRole('button').click();
  const checks = page.getByRole('tabpanel', { name: 'Checks' }).first();
  for (const utilisation of ['0.97', '0.75', '0.76', '1.11']) await expect(checks).toContainText(utilisation);

  await page.getByRole('tab', { name: 'Properties' }).click();
  await page.getByRole('textbox', { name: 'Width' }).fill('165');
  await page.keyboard.press('Enter');
  await shown(page).toEqual(expect.arrayContaining(['R1 · 0.88', 'R2 · 0.88']));
  await expect(verdict(page)).toContainText('All 5 members pass');
});

test('a load case is shown unfactored, by itself', async ({ page }) => {
  await showResults(page, 'Load case S');
  // Each base carries 12 × 9; each rafter has 12 × 9² / 8.
  await shown(page).toEqual(expect.arrayContaining(['12 kN/m', '108.0 kN', '121.5 kNm']));
  expect(await labels(page)).not.toContain('3.68 kN/m');
});

test('the wheel zooms about the pointer, and the right button pans', async ({ page }) => {
  const ridge = await pixel(page, 9, 6.244);
  const span = async () => (await pixel(page, 18, 0))[0] - (await pixel(page, 0, 0))[0];
  const before = await span();
  await page.mouse.move(...ridge);
  await page.mouse.wheel(0, -200);
  await expect.poll(span).toBeGreaterThan(before * 1.2);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(ridge[0] + 80, ridge[1] + 30, { steps: 3 });
  await page.mouse.up({ button: 'right' });
  const [x, y] = await pixel(page, 9, 6.244);
  expect(Math.hypot(x - ridge[0] - 80, y - ridge[1] - 30)).toBeLessThan(1.5);
  await page.keyboard.press('f');
  expect(await span()).toBeCloseTo(before, 3);
});

test('a large frame is drawn again in detail after a zoom', async ({ page }) => {
  await openModel(page, gridFrame(20, 10));
  await page.mouse.move(...(await pixel(page, 63, 17.5)));
  for (let turn = 0; turn < 5; turn++) await page.mouse.wheel(0, -200);
  await shown(page).toContainEqual(expect.stringMatching(/^B11-5 · /));
  await expect(drawing(page).locator('.drawing')).toHaveCSS('transform', 'none');
});

test('second order shows its imperfections, with first order laid over it', async ({ page }) => {
  await command(page, 'Examples: Timber hall');
  await choose(page, '2nd order analysis');

  await command(page, 'Imperfections, in second order');
  // EN 1995-1-1, 5.4.4: e = 0.0025 l, where the swaying columns' l is 2 × 4 m.
  await shown(page).toContain('mode 1, e = 20.0 mm');
  await command(page, 'First order over second');
  await shown(page).toContainEqual(expect.stringMatching(/^227\.\d kNm \(1st\)$/));
});

test('buckling modes are animated, lowest first', async ({ page }) => {
  await choose(page, 'Buckling modes');
  const modes = page.getByRole('radiogroup', { name: 'Mode', exact: true }).getByRole('radio');
  await expect(modes).toHaveCount(6);
  const factors = (await modes.allTextContents()).map(Number);
  expect(factors).toEqual(factors.toSorted((a, b) => a - b));
  const swing = drawing(page).locator('animate');
  const first = await swing.getAttribute('values');
  await modes.nth(2).click();
  await expect(swing).not.toHaveAttribute('values', first);
});

test('a mechanism is shown moving, with no numbers, until it is mended', async ({ page }) => {
  await page.keyboard.press('s');
  await clickAt(page, 0, 0);
  await clickAt(page, 18, 0);
  await expect(guidance(page)).toContainText(/mechanism.*\bB\b/);
  await expect(drawing(page).locator('animate')).toHaveCount(1);
  expect((await labels(page)).filter((text) => /kNm?$|\d\.\d\d( fails)?$/.test(text))).toEqual([]);
  await expect(page.getByRole('region', { name: 'Tables' })).not.toContainText('1.11');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(verdict(page)).toContainText('fail');
});

test('a load past the critical one is refused, with no numbers', async ({ page }) => {
  await choose(page, '2nd order analysis');
  await settled(page);
  await drawing(page).getByText('S: 12 kN/m').first().click({ force: true });
  await page.keyboard.type('900\n');
  await expect(guidance(page)).toContainText('critical');
  expect((await labels(page)).filter((text) => /kNm?$|fails$/.test(text))).toEqual([]);
});

test('a solver that fails is replaced, and the model is kept', async ({ page }) => {
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      self.postMessage = () => setTimeout(() => self.reportError(new Error('broken on purpose')));
    });
  }
  await drawing(page).getByText('S: 12 kN/m').first().click({ force: true });
  await page.keyboard.type('6\n');
  await settled(page);
  expect(await labels(page)).toEqual(expect.arrayContaining(['S: 6 kN/m', expect.stringMatching(/^R1 · 0\.\d\d$/)]));
});

test('a calculation that takes long shows progress and can be cancelled', async ({ page }) => {
  for (const worker of page.workers()) await worker.evaluate(() => void (self.postMessage = () => undefined));
  await choose(page, '2nd order analysis');
  await expect(drawing(page)).toHaveAttribute('data-stale', 'true');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await guidance(page).getByRole('button', { name: 'Calculate again' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await guidance(page).getByRole('button', { name: 'Calculate again' }).click();
  await expect(verdict(page)).toContainText('fail');
});

test('a view that fails comes back with the model', async ({ context }) => {
  // A page of its own, since this one is meant to log errors.
  const page = await context.newPage();
  await openApp(page);
  await page.keyboard.press('o');
  await settled(page);
  await page.evaluate(() => {
    const { decode } = TextDecoder.prototype;
    window.mend = () => (TextDecoder.prototype.decode = decode);
    TextDecoder.prototype.decode = () => {
      throw new Error('broken on purpose');
    };
  });
  await page.keyboard.press('2');
  await expect(page.getByRole('alert')).toContainText('Drawing could not be shown');
  await page.evaluate(() => void window.mend());
  await page.getByRole('button', { name: 'Try again' }).click();
  await shown(page).toContainEqual(expect.stringMatching(/^R1 · .* fails$/));
  await expect(page.getByRole('radio', { name: '2nd order analysis' })).toBeChecked();
  await expect(page.getByRole('button', { name: 'Undo' })).toBeEnabled();
});

test('the 3D view, the report and the importers are not loaded at the start', async ({ page }) => {
  await page.getByRole('grid').waitFor();
  const loaded = () => page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect((await loaded()).filter((name) => /HallView|report|Import/i.test(name))).toEqual([]);
  await page.getByRole('tab', { name: '3D' }).click();
  await expect.poll(loaded).toContainEqual(expect.stringContaining('HallView'));
});

test('a node is freed sideways by a click, and the frame is checked so', async ({ page }) => {
  await page.keyboard.press('r');
  await page.getByRole('radio', { name: 'Free' }).click();
  await clickAt(page, 18, 4);
  await shown(page).toEqual(expect.arrayContaining(['free sideways', expect.stringMatching(/^R2 · 1\.9\d fails$/)]));
  await expect(guidance(page)).toContainText('The frame buckles sideways');
});
