import { readFile } from 'node:fs/promises';
import { test as base, expect, type Page } from '@playwright/test';

export { expect };

/** From the start, since a listener that is added just before a key press may come too late. */
export const catchFileChoosers = (page: Page) => page.on('filechooser', () => {});

/** Fails any test in which the page throws or logs an error. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    catchFileChoosers(page);
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const drawing = (page: Page) => page.getByRole('application', { name: 'Drawing' });
export const verdict = (page: Page) => page.getByRole('status', { name: 'Verdict' });
export const guidance = (page: Page) => page.getByRole('region', { name: 'Guidance' });

/** Waits until the diagrams and the checks are those of the model on screen. */
export async function settled(page: Page) {
  await page.locator('[aria-label=Verdict][aria-busy=false]').waitFor();
  await expect(page.locator('[data-stale=true]')).toHaveCount(0);
}

/** Opens the app on the hall. */
export async function openApp(page: Page, url = '/') {
  await page.goto(url);
  await settled(page);
}

/** Runs a command from the palette, by its name there. */
export async function command(page: Page, name: string) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByPlaceholder('Type what you want to do').fill(name);
  await page.getByRole('option', { name }).first().click();
}

/** Chooses whose results are drawn: the first that is found by these words. */
export async function showResults(page: Page, words: string) {
  await page.getByLabel('Results of').click();
  const list = page.getByRole('dialog', { name: 'Choose results' });
  await list.getByRole('combobox').fill(words);
  await list.getByRole('option', { name: words }).first().click();
}

/** Opens a model as a dropped file. */
export async function openModel(page: Page, model: object) {
  const name = `dropped-${++dropped}.kingpost.json`;
  await page.evaluate(
    ([text, fileName]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], fileName));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    [JSON.stringify(model), name],
  );
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  await settled(page);
}
let dropped = 0;

/** Where a point in m lies in the window. */
export async function pixel(page: Page, x: number, y: number): Promise<[number, number]> {
  return drawing(page).evaluate(
    (element, point): [number, number] => {
      const [scale, left, top] = element.dataset.view.split(' ').map(Number);
      const box = element.getBoundingClientRect();
      return [box.left + left + point.x * scale, box.top + top - point.y * scale];
    },
    { x, y },
  );
}

export async function clickAt(page: Page, x: number, y: number) {
  await page.mouse.click(...(await pixel(page, x, y)));
}

export async function drag(page: Page, from: [number, number], to: [number, number], steps = 4) {
  const [start, end] = [await pixel(page, ...from), await pixel(page, ...to)];
  await page.mouse.move(...start);
  await page.mouse.down();
  await page.mouse.move(...end, { steps });
  await page.mouse.up();
}

/** The drawing's texts, with plain spaces. */
export async function labels(page: Page): Promise<string[]> {
  const texts = await drawing(page).locator('.shapes text').allTextContents();
  return texts.map((text) => text.replaceAll('\u00a0', ' '));
}

/** The text of the file that Save writes. */
export async function savedText(page: Page): Promise<string> {
  // Chromium drops the downloads of a page that starts more than ten in a second.
  await page.waitForTimeout(Math.max(0, lastSaved + 120 - Date.now()));
  const download = page.waitForEvent('download');
  await page.keyboard.press('ControlOrMeta+s');
  const path = await (await download).path();
  lastSaved = Date.now();
  return readFile(path, 'utf8');
}
let lastSaved = 0;
