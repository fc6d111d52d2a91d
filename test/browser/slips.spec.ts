import { guidance, openApp, openModel, savedText, settled, test } from './app';
import { slippedTruss } from './models';
import { expect } from './app';

const saved = async (page) => JSON.parse(await savedText(page));

test('each slip is mended in one click, and undone in one step', async ({ page }) => {
  await openApp(page);
  await openModel(page, slippedTruss);
  await expect(guidance(page)).toContainText('1 more slip');
  const before = [];
  for (const [message, name] of [
    [/Section Post \(90 × 0\.09\) looks to be in metres/, 'Convert to mm'],
    [/Snow acts upwards on AC/, 'Turn downwards'],
    [/Members CB and BC overlap/, 'Remove the overlap'],
    [/Node D is 90\smm from member AB/, 'Join'],
  ] as const) {
    before.push(await saved(page));
    await expect(guidance(page)).toContainText(message);
    await guidance(page).getByRole('button', { name, exact: true }).click();
    await expect(guidance(page)).not.toContainText(message);
    await settled(page);
  }

  await expect(guidance(page).getByRole('paragraph')).toHaveText([/^The checks rely on (a fork|forks) assumed at/]);
  const { sections, loadCases, members, nodes } = await saved(page);
  expect([sections[1].h, loadCases[1].loads[0].q, nodes[3].y]).toEqual([90, -2, 0]);
  expect(members.map(({ from, to }) => from + to)).toEqual(['AD', 'DB', 'AC', 'CB', 'CD']);

  for (const model of before.toReversed()) {
    await page.keyboard.press('ControlOrMeta+z');
    expect(await saved(page)).toEqual(model);
  }
  await expect(guidance(page)).toContainText('looks to be in metres');
});
