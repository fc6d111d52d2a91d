import { command, openApp, test } from './app';
import { cell, details, dialog, enter, input, pick, savedModel, table } from './panels';
import { expect } from './app';

const [UNDO, REDO] = ['ControlOrMeta+z', 'ControlOrMeta+Shift+z'];

test.beforeEach(({ page }) => openApp(page));

test('a field shows what the model has after undo, redo and a refusal', async ({ page }) => {
  await pick(page, 'Members', 'R1');
  const width = input(details(page), 'Width b');
  const agrees = async (b: number) => {
    await expect(width).toHaveValue(String(b));
    await expect(page.getByRole('grid')).toContainText('R1');
    expect((await savedModel(page)).sections.find(({ h }) => h === 810).b).toBe(b);
  };
  await width.click();
  await page.keyboard.type('90\n');
  await width.press(UNDO);
  await agrees(140);
  await width.press(REDO);
  await agrees(90);
  await width.pressSequentially('5');
  await width.press(UNDO);
  await agrees(90);
  await enter(details(page), 'Width b', '-5');
  await expect(details(page).getByRole('alert')).toContainText('“-5” was not taken.');
  await agrees(90);
});

test('so does a cell, and a dialog undoes only its own steps', async ({ page }) => {
  const grid = await table(page, 'Nodes');
  await cell(grid, 'B', 2).dblclick();
  const editor = grid.getByRole('textbox');
  const height = await editor.inputValue();
  await editor.fill('high');
  await editor.press('Enter');
  await expect(editor).toHaveValue(height);
  await page.keyboard.type('7');
  await page.keyboard.press(UNDO);
  await expect(cell(grid, 'B', 2)).toHaveText(height);
  await page.keyboard.type('4.25\n');

  await command(page, 'Sections…');
  await enter(dialog(page), 'Width b', '90');
  for (let i = 0; i < 3; i++) await page.keyboard.press(UNDO);
  await expect(input(dialog(page), 'Width b')).toHaveValue('140');
  await page.keyboard.press('Escape');
  await expect(cell(grid, 'B', 2)).toHaveText('4.25');
});

test('Enter makes a template with the value just typed, unless that is refused', async ({ page }) => {
  await command(page, 'Portal frame…');
  const span = input(dialog(page), 'Span');
  const usual = await span.inputValue();
  await span.click();
  await page.keyboard.type('12x\n');
  await expect(dialog(page).getByRole('alert')).toContainText('“12x” was not taken.');
  await expect(span).toHaveValue(usual);
  await page.keyboard.type('17\n');
  await expect(dialog(page)).toHaveCount(0);
  expect(Math.max(...(await savedModel(page)).nodes.map(({ x }) => x))).toBe(17);
});
