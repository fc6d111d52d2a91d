import axe from 'axe-core';
import { command, openApp, test } from './app';
import { choose, details, dialog, enter, input, pick, press, savedModel } from './panels';
import { expect } from './app';

test.beforeEach(async ({ page }) => {
  await openApp(page);
});

test('a section shows its properties, and one in use is not deleted', async ({ page }) => {
  await command(page, 'Sections…');
  // 140 × 810³ / 12
  await expect(dialog(page)).toContainText('6.2·10⁹');
  await press(page, 'Delete section');
  await expect(dialog(page).getByRole('alert')).toContainText('used by R1 and R2');
  await enter(dialog(page), 'Depth h', 'deep');
  await page.keyboard.press('Escape');
  await expect(input(dialog(page), 'Depth h')).toHaveValue('810');
  await press(page, 'Copy section');
  await choose(dialog(page), 'Shape', 'Box');
  await enter(dialog(page), 'Web thickness', '70');
  await expect(dialog(page).getByRole('alert').first()).toContainText('leave no flange');
});

test('LVL is declared and given to a member', async ({ page }) => {
  await command(page, 'Materials…');
  await press(page, 'Add');
  await page.getByRole('menuitem', { name: 'LVL' }).click();
  await enter(dialog(page), 'Bending fm,k', '48');
  await press(page, 'Done');
  await pick(page, 'Members', 'R1');
  await choose(details(page), 'Material', 'LVL');
  const model = await savedModel(page);
  expect([model.materials[2].fmk, model.members[1].material]).toEqual([48, 'LVL']);
});

test('national values are changed, and generated combinations copied and edited', async ({ page }) => {
  await command(page, 'Design settings…');
  await dialog(page).getByRole('tab', { name: 'National values' }).click();
  await choose(dialog(page), 'National annex', 'Germany');
  await expect(input(dialog(page), 'γM glulam')).toHaveAttribute('placeholder', '1.3');
  await enter(dialog(page), 'γQ variable', '1,6');
  await press(page, 'Done');

  await command(page, 'Combinations…');
  await press(page, 'Generate to EN 1990 instead');
  await expect(dialog(page).getByRole('gridcell', { name: '1.35 G + 1.6 S', exact: true })).toBeVisible();
  await press(page, 'Copy these to edit');
  await enter(dialog(page), 'G', '1,1');
  await press(page, 'Done');
  const model = await savedModel(page);
  expect([model.design, model.combinations[0].factors.G]).toEqual([{ annex: 'DE', national: { gammaQ: 1.6 } }, 1.1]);
});

test("the hall's inputs are changed later, and its sections stay", async ({ page }) => {
  await pick(page, 'Members', 'R1');
  await enter(details(page), 'Width b', '165');
  await command(page, 'Template inputs…');
  await input(dialog(page), 'Frame spacing').fill('5');
  await input(dialog(page), 'Span').fill('20');
  await expect(dialog(page).getByRole('img')).toHaveAccessibleName('Preview of Timber hall, 20 × 30 m');
  await press(page, 'Apply');
  const model = await savedModel(page);
  expect([model.sections[0].b, model.nodes[3].x, model.loadCases[1].loads[0].q]).toEqual([165, 20, -10]);
});

test('a roof outside the range covered is told so', async ({ page }) => {
  await command(page, 'Portal frame…');
  await enter(dialog(page), 'Bays', '2');
  await enter(dialog(page), 'Pitch', '50');
  await expect(dialog(page).getByRole('alert')).toContainText('a valley and a slope over 45°');
  await expect(dialog(page).getByRole('button', { name: 'Create' })).toBeDisabled();
});

test('a template asks before it replaces unsaved work, and keeps its inputs', async ({ page }) => {
  await enter(details(page), 'Title', 'Barn');
  await command(page, 'Continuous beam…');
  await enter(dialog(page), 'Spans', '4; 5,5');
  await press(page, 'Create');
  await page.getByRole('dialog', { name: 'Save your changes?' }).getByRole('button', { name: 'Cancel' }).click();
  await expect(input(dialog(page), 'Spans')).toHaveValue('4; 5.5');
  await press(page, 'Create');
  await page.getByRole('button', { name: "Don't save" }).click();
  expect((await savedModel(page)).nodes.map(({ x }) => x)).toEqual([0, 4, 9.5]);
});

test('an editor is worked with the keys alone', async ({ page }) => {
  await command(page, 'Sections…');
  await expect(dialog(page).getByRole('listbox')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  // Past Add, Copy, Delete, Name and Shape.
  for (let i = 0; i < 6; i++) await page.keyboard.press('Tab');
  await page.keyboard.type('165');
  await page.keyboard.press('Tab');
  await page.keyboard.type('8*45\n');
  await page.keyboard.press('Escape');
  expect((await savedModel(page)).sections[1]).toMatchObject({ id: 'Column', b: 165, h: 360 });
});

async function audit(page, selector) {
  await page.evaluate(`window.axe ?? (() => {${axe.source}\n})(), null`);
  const { violations } = await page.evaluate(
    (within) => window.axe.run(within, { resultTypes: ['violations'] }),
    selector,
  );
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect.soft(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    test('axe finds nothing serious in the panels and dialogs', async ({ page }) => {
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await audit(page, '.pane');
      for (const [kind, id] of [
        ['Members', 'R1'],
        ['Nodes', 'A'],
      ] as const) {
        await pick(page, kind, id);
        await audit(page, '.pane');
      }
      for (const name of [
        'Sections…',
        'Materials…',
        'Load cases…',
        'Combinations…',
        'Design settings…',
        'Snow and wind…',
        'Portal frame…',
      ]) {
        await command(page, name);
        await expect(dialog(page).getByRole('button', { name: /Done|Cancel/ })).toBeVisible();
        await audit(page, '[role=dialog]');
        await page.keyboard.press('Escape');
      }
    });
  });
}
