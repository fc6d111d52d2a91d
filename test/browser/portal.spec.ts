import { command, labels, openApp, savedText, settled, showResults, test, verdict } from './app';
import { expect } from './app';

test('a tapered three-hinged portal goes from snow and wind input to all members passing', async ({ page }) => {
  await openApp(page);
  await command(page, 'New from template: Portal frame');
  await page.getByRole('combobox', { name: 'Frame', exact: true }).selectOption({ label: 'Three-hinged' });
  await page.getByLabel('Tapered members').check();
  await page.getByRole('button', { name: 'Create' }).click();

  await page.getByRole('button', { name: 'Snow and wind' }).click();
  await page.getByRole('textbox', { name: 'On the ground' }).fill('3,5');
  await page.getByRole('textbox', { name: 'Peak pressure' }).fill('0,7');
  await page.getByRole('button', { name: 'Generate' }).click();
  await expect(verdict(page)).toContainText(/of 4 members fail/);
  await expect(page.getByLabel('Results of')).toHaveText('Ultimate envelope');
  expect(await labels(page)).toContainEqual(expect.stringMatching(/^\S+ to \S+ kN$/));

  // μ s_k times the frame spacing: 0.8 × 3.5 × 6.
  await showResults(page, 'Load case Snow');
  await expect.poll(() => labels(page)).toContain('16.8 kN/m');

  await verdict(page).getByRole('button').click();
  await page.getByRole('button', { name: 'Apply' }).first().click();
  await settled(page);
  await expect(verdict(page)).toContainText('All 4 members pass');
  const { sections, members } = JSON.parse(await savedText(page));
  expect(members.map(({ section }) => sections.find(({ id }) => id === section).shape)).toEqual(
    Array(4).fill('tapered'),
  );
});
