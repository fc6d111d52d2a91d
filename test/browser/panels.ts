import type { Locator, Page } from '@playwright/test';
import { savedText, settled } from './app';

export const details = (page: Page) => page.getByRole('region', { name: 'Details' });
export const dialog = (page: Page) => page.getByRole('dialog');
export const input = (within: Locator, label: string) => within.getByLabel(label, { exact: true });

/** In a dialog of inputs, Enter would apply them all. */
export async function enter(within: Locator, label: string, text: string) {
  await input(within, label).fill(text);
  const drafted = await input(within, label).evaluate((field) => field.closest('.draft') !== null);
  await input(within, label).press(drafted ? 'Tab' : 'Enter');
}

export const choose = (within: Locator, label: string, option: string) =>
  input(within, label).selectOption({ label: option });

export async function table(page: Page, name: string) {
  await page.getByRole('region', { name: 'Tables' }).getByRole('tab', { name, exact: true }).click();
  return page.getByRole('grid', { name });
}

/** The rows whose first cell reads that. */
export const row = (grid: Locator, name: string) =>
  grid.getByRole('row').filter({ has: grid.page().locator(`[role=gridcell]:first-child:text-is("${name}")`) });

export const cell = (grid: Locator, name: string, column: number) =>
  row(grid, name).first().getByRole('gridcell').nth(column);

/** Selects members or nodes in their table: one, or all from the first to the second. */
export async function pick(page: Page, kind: 'Members' | 'Nodes', first: string, last?: string) {
  const grid = await table(page, kind);
  await cell(grid, first, 0).click();
  if (last) await cell(grid, last, 0).click({ modifiers: ['Shift'] });
}

export async function savedModel(page: Page) {
  await settled(page);
  return JSON.parse(await savedText(page));
}

export const press = (page: Page, name: string) => dialog(page).getByRole('button', { name, exact: true }).click();
