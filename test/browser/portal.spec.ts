import { readFile } from 'node:fs/promises';
import { command, drawing, guidance, labels, openApp, savedText, settled, showResults, test, verdict } from './app';
import { choose, details, dialog, enter, input, pick, press } from './panels';
import { expect } from './app';

async function typeOver(page, label, text) {
  const box = await drawing(page).locator('.shapes text', { hasText: label }).first().boundingBox();
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  await page.keyboard.type(`${text}\n`);
}

test('a tapered portal is made, changed, sized to a symmetric pass and saved as a PDF', async ({ page }) => {
  test.slow();
  await openApp(page);
  await command(page, 'New from template: Portal frame');
  await choose(dialog(page), 'Frame', 'Three-hinged');
  await dialog(page).getByLabel('Tapered members').check();
  await input(dialog(page), 'Span').fill('20');
  await input(dialog(page), 'Ground snow sk').fill('2');
  await input(dialog(page), 'Peak pressure qp').fill('0,7');
  await page.keyboard.press('Enter');
  await expect(dialog(page)).toHaveCount(0);
  await settled(page);

  await typeOver(page, /^20\sm$/, '22');
  await command(page, 'Template inputs');
  await expect(input(dialog(page), 'Span')).toHaveValue('22');
  await input(dialog(page), 'Frame spacing').fill('8');
  await press(page, 'Apply');
  await settled(page);
  // 0.8 × 2 kN/m² of snow and 0.5 of dead load, both on 8 m.
  await showResults(page, 'Load case Snow');
  await expect.poll(() => labels(page)).toContain('12.8 kN/m');
  await showResults(page, 'Load case G');
  await expect.poll(() => labels(page)).toContain('0.5 kN/m² (4 kN/m)');

  await command(page, 'Size members');
  await expect(dialog(page)).toContainText('With these sections every member passes.', { timeout: 120_000 });
  await press(page, 'Apply');
  await settled(page);
  await expect(verdict(page)).toContainText('All 4 members pass');
  const { title, sections, members } = JSON.parse(await savedText(page));
  const [C1, R1, R2, C2] = members.map(({ section }) => sections.find(({ id }) => id === section));
  expect(title).toBe('Three-hinged portal frame, 22 m');
  expect([R2.b, R2.hEnd, R2.h, C2]).toEqual([R1.b, R1.h, R1.hEnd, C1]);
  expect([C1.b, C1.hEnd]).toEqual([R1.b, R1.h]);

  await command(page, 'Calculation report');
  await dialog(page).getByText('pages of A4').waitFor({ timeout: 60_000 });
  const download = page.waitForEvent('download');
  await press(page, 'Save as PDF');
  const pdf = await readFile(await (await download).path(), 'latin1');
  expect(pdf.match(/\/Type \/Page\b/g).length).toBeLessThanOrEqual(16);
});

test('a new spacing offers to take line loads along, and a longer member doubts its given length', async ({ page }) => {
  await openApp(page);
  await command(page, 'Rigid portal frame');
  await settled(page);
  await enter(details(page), 'Frame spacing', '6');
  await enter(details(page), 'Frame spacing', '8');
  await page.getByRole('button', { name: 'Make them follow' }).click();
  const { loadCases } = JSON.parse(await savedText(page));
  expect(loadCases.flatMap(({ loads }) => loads).every(({ type }) => type === 'area')).toBe(true);

  await pick(page, 'Members', 'C1');
  await enter(details(page), 'In plane', '9');
  await enter(details(page), 'Length', '6');
  await expect(guidance(page)).toContainText('when its buckling lengths were given, and is now 6 m');
  await guidance(page).getByRole('button', { name: 'They still hold' }).click();
  await expect(guidance(page)).not.toContainText('buckling lengths');
});
