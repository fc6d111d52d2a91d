import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { Page } from '@playwright/test';
import {
  clickAt,
  command,
  drag,
  drawing,
  guidance,
  labels,
  openApp,
  openModel,
  pixel,
  savedText,
  settled,
  showResults,
  test,
  verdict,
} from './app';
import { expect } from './app';

const shown = (page) => expect.poll(() => labels(page));
const savedModel = async (page) => JSON.parse(await savedText(page));
const places = ({ nodes }) => nodes.map(({ x, y }) => `${x} ${y}`);
const clickLabel = (page, text) => drawing(page).getByText(text, { exact: true }).first().click({ force: true });

async function startEmpty(page: Page) {
  await openApp(page);
  await page.keyboard.press('Alt+n');
  await expect(guidance(page)).toContainText('Draw a member');
}

async function clickEach(page: Page, ...points: [number, number][]) {
  for (const point of points) await clickAt(page, ...point);
}

test('the hall is drawn from nothing and reaches 1.11', async ({ page }) => {
  const field = (name) => page.getByRole('textbox', { name, exact: false }).first();
  const type = (name, value) =>
    field(name)
      .fill(value)
      .then(() => page.keyboard.press('Enter'));
  const choose = (name, label) => page.getByRole('combobox', { name, exact: true }).selectOption({ label });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const rafters: [number, number][] = [
    [3, 4.748],
    [15, 4.748],
  ];

  await startEmpty(page);
  await clickEach(page, [0, 0], [0, 4]);
  await page.keyboard.type('9; 6,244\n');
  await clickEach(page, [18, 4], [18, 0], [18, 0], [0, 4], [18, 4]);
  await page.keyboard.press('s');
  await page.getByRole('radio', { name: 'Fixed' }).click();
  await clickEach(page, [0, 0], [18, 0]);
  await page.keyboard.press('h');
  await clickEach(page, [0, 4], [9, 6.244], [18, 4]);
  await page.keyboard.press('r');
  await clickEach(page, [3, 5.1], [15, 5.1]);

  await page.keyboard.type('l3,68\n');
  await choose('Direction of new loads', 'Down, on plan');
  await clickEach(page, ...rafters);
  await choose('Load case', 'New snow case');
  await type('Size of line load', '12');
  await clickEach(page, ...rafters);
  await choose('Load case', 'New wind case');
  await type('Size of line load', '2.88');
  await clickAt(page, 0, 1);

  await command(page, 'Materials…');
  await press('Add');
  await page.getByRole('menuitem', { name: 'steel' }).click();
  await press('Done');
  await command(page, 'Combinations…');
  await press('Write my own');
  await choose('Duration', 'Medium-term');
  for (const [name, factor] of [
    ['G', '1.2'],
    ['S', '1.5'],
    ['W', '1.5'],
  ]) {
    await page.getByRole('textbox', { name, exact: true }).fill(factor);
  }
  await press('Done');

  await page.keyboard.press('v');
  await page.keyboard.press('ControlOrMeta+a');
  await choose('Material', 'GL32c');
  await type('Depth', '315');
  await drag(page, [13, 5.6], [5, 4.7]);
  await press('Use a separate section');
  await type('Depth', '810');
  await clickAt(page, 6, 4);
  await press('Use a separate section');
  await choose('Shape', 'Circle');
  await type('Diameter', '50');
  await choose('Material', 'Steel');

  await shown(page).toEqual(expect.arrayContaining(['M2 · 1.11 fails', 'M3 · 1.11 fails', '227.0 kNm']));
  await expect(verdict(page)).toContainText('Flexural-torsional');
});

test('a two-span beam has qL²/8 over its support', async ({ page }) => {
  await startEmpty(page);
  await clickEach(page, [0, 2], [12, 2]);
  await expect(guidance(page)).toContainText('Add supports');
  await page.keyboard.press('s');
  await clickAt(page, 0, 2);
  await page.getByRole('radio', { name: 'Roller' }).click();
  await clickEach(page, [12, 2], [6, 2]);
  await guidance(page).getByRole('button', { name: 'Line load' }).click();
  await page.keyboard.type('10\n');
  await clickEach(page, [3, 2], [9, 2]);
  await page.getByLabel('Shear deformation').uncheck();
  await showResults(page, 'Load case G');
  // 10 × 6² / 8, then 9/128 qL² in the spans, and reactions of 3/8 and 10/8 qL.
  await shown(page).toEqual(expect.arrayContaining(['45.0 kNm', '25.3 kNm', '22.5 kN', '75.0 kN']));
});

test('a portal frame is drawn and checked with the keyboard alone', async ({ page }) => {
  await startEmpty(page);
  await page.keyboard.type('0;0\n3<90\n@6;0\n6;0\n\n');
  await page.keyboard.type('sn\nnnn\n');
  await page.keyboard.type('l4,5\nbb\n');
  await expect(verdict(page)).toContainText('not fully checked');
  await page.keyboard.type('rnn\nn\n');
  await expect(verdict(page)).toContainText('All 3 members pass');
  const model = await savedModel(page);
  expect(places(model)).toEqual(['0 0', '0 3', '6 3', '6 0']);
  expect(model.members.map(({ from, to }) => from + to)).toEqual(['N1N2', 'N2N3', 'N4N3']);
  expect(model.supports.map(({ node }) => node)).toEqual(['N1', 'N4']);
  expect(model.nodes.map(({ lateral }) => lateral)).toEqual([undefined, 'fork', 'fork', undefined]);
  expect(model.loadCases[0].loads).toEqual([{ type: 'line', member: 'M2', direction: 'y', q: -4.5 }]);
});

test('a member that ends on another splits it, and the load stays where it was', async ({ page }) => {
  await startEmpty(page);
  await clickEach(page, [0, 4], [12, 4]);
  await page.keyboard.press('p');
  await clickAt(page, 10, 4);
  await page.keyboard.press('m');
  await clickEach(page, [4, 0], [4.05, 4.05]);
  const { members, loadCases } = await savedModel(page);
  expect(members).toHaveLength(3);
  expect(loadCases[0].loads).toEqual([{ type: 'point', member: members[1].id, direction: 'y', force: -10, at: 6 }]);
});

test('diagrams and checks follow a drag, which is one step to undo', async ({ page }) => {
  await openApp(page);
  await page.mouse.move(...(await pixel(page, 9, 6.244)));
  await page.mouse.down();
  await page.mouse.move(...(await pixel(page, 8, 7)), { steps: 5 });
  // 22.416 kN/m over 8 m and 10 m on plan.
  await shown(page).toEqual(
    expect.arrayContaining(['179.3 kNm', '280.2 kNm', expect.stringMatching(/^R1 · 0\.\d\d$/)]),
  );
  await page.mouse.up();
  await page.keyboard.press('ControlOrMeta+z');
  await shown(page).toContain('R1 · 1.11 fails');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('checks of many combinations follow a drag in the governing ones, which is no pass until all are checked', async ({
  page,
}) => {
  await openApp(page);
  const model = JSON.parse(readFileSync('assets/examples/portal.kingpost.json', 'utf8'));
  const sections = model.sections.map((section) => ({ ...section, b: 2 * section.b }));
  const imposed = ['A', 'B', 'C'].map((category) => ({
    id: category,
    action: 'imposed',
    category,
    loads: [{ type: 'node', node: 'C', fy: -1 }],
  }));
  await openModel(page, { ...model, sections, loadCases: [...model.loadCases, ...imposed] });
  await expect(verdict(page)).toContainText('pass');
  const ridge = model.nodes.reduce((a, b) => (b.y > a.y ? b : a));
  const [x, y] = await pixel(page, ridge.x, ridge.y);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.evaluate(() => {
    const status = document.querySelector('[aria-label=Verdict]');
    window.said = [];
    new MutationObserver(() => status.ariaBusy === 'false' && window.said.push(status.textContent)).observe(status, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
  });
  let turn = 0;
  const moveOn = async () => {
    await page.mouse.move(x, y - 12 - 12 * (turn++ % 2));
    return page.evaluate('said.join()');
  };
  await expect.poll(moveOn, { intervals: [120], timeout: 30_000 }).toContain('Governing combinations only');
  await page.mouse.up();
  await settled(page);
  await expect(verdict(page)).toContainText('pass');
  await expect(verdict(page)).not.toContainText('Governing');
});

test('a load and a dimension are changed where they stand, and a bad value changes nothing', async ({ page }) => {
  await openApp(page);
  await clickLabel(page, '18 m');
  await page.keyboard.type('wide\n');
  await expect(drawing(page).getByRole('alert')).toContainText('Give a number');
  await page.getByLabel('Dimension in m').fill('2*8');
  await page.keyboard.press('Enter');
  await settled(page);
  await clickLabel(page, 'W: 2.88 kN/m');
  await page.keyboard.type('3,5\n');
  const model = await savedModel(page);
  expect(places(model)).toEqual(['0 0', '0 4', '8 6.244', '16 4', '16 0']);
  expect(model.loadCases[2].loads[0].q).toBe(3.5);
});

test('half a frame is mirrored and pasted with its supports', async ({ page }) => {
  await startEmpty(page);
  await clickEach(page, [0, 0], [0, 3], [4, 4]);
  await page.keyboard.press('s');
  await clickAt(page, 0, 0);
  await page.keyboard.press('v');
  await drag(page, [-1, -0.7], [5, 5]);
  await page.keyboard.press('Shift+M');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  await page.mouse.move(...(await pixel(page, 8, 0)));
  await page.keyboard.press('ControlOrMeta+v');
  const model = await savedModel(page);
  expect(places(model).sort()).toEqual(['0 0', '0 3', '12 4', '16 0', '16 3', '4 4', '8 0', '8 3']);
  expect(model.supports).toHaveLength(3);
});

test('nodes that only look joined are mended in one click', async ({ page }) => {
  await startEmpty(page);
  await clickEach(page, [0, 4], [10, 4], [10, 4], [3, 0], [3, 2], [3, 2], [12, 0], [12, 2]);
  await page.keyboard.press('v');
  await drag(page, [3, 2], [3, 4]);
  await guidance(page).getByRole('button', { name: 'Join' }).click();
  await drag(page, [12, 2], [10, 4]);
  await guidance(page).getByRole('button', { name: 'Merge nodes' }).click();
  const { nodes, members } = await savedModel(page);
  expect([nodes.length, members.length]).toEqual([5, 4]);
});

test('a seeded run of edits is undone and redone to identical models', async ({ page }) => {
  await openApp(page);
  const snapshots = [await savedText(page)];
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  const edits = [
    (node, _, spot) => keys('m').then(() => clickEach(page, node, spot)),
    (node, _, spot) => drag(page, node, spot),
    (node) => keys('s').then(() => clickAt(page, ...node)),
    (node) => keys('h').then(() => clickAt(page, ...node)),
    (node) => keys('p').then(() => clickAt(page, ...node)),
    (node) => clickAt(page, ...node).then(() => keys('ArrowUp')),
    ...['l', 'r', 'x'].map((tool) => (_, member) => keys(tool).then(() => clickAt(page, ...member))),
    ...['Delete', 'Shift+R', 'Shift+M'].map((key) => (_, member) => clickAt(page, ...member).then(() => keys(key))),
    (_, member) => clickAt(page, ...member).then(() => keys('ControlOrMeta+c', 'ControlOrMeta+v')),
    () => keys('o'),
  ];
  const runs = fc.sample(
    fc.noBias(fc.tuple(fc.nat(999), fc.integer({ min: 1, max: 17 }), fc.integer({ min: 1, max: 6 }))),
    { seed: 7, numRuns: 28 },
  );
  const order = fc.sample(fc.shuffledSubarray([...edits, ...edits], { minLength: 28 }), { seed: 7, numRuns: 1 })[0];
  for (const [i, [pick, x, y]] of runs.entries()) {
    const { nodes, members } = JSON.parse(snapshots.at(-1));
    const member = members[pick % members.length];
    const [a, b] = [member.from, member.to].map((id) => nodes.find((node) => node.id === id));
    await keys('v', 'Escape', 'f');
    await settled(page);
    await page.keyboard.press('-');
    await order[i]([b.x, b.y], [0.6 * a.x + 0.4 * b.x, 0.6 * a.y + 0.4 * b.y], [x, y]);
    const text = await savedText(page);
    if (text !== snapshots.at(-1)) snapshots.push(text);
  }
  expect(snapshots.length).toBeGreaterThan(22);

  for (const expected of snapshots.toReversed().slice(1)) {
    await page.keyboard.press('ControlOrMeta+z');
    expect(await savedText(page)).toBe(expected);
  }
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  for (const expected of snapshots.slice(1)) {
    await page.keyboard.press('ControlOrMeta+Shift+z');
    expect(await savedText(page)).toBe(expected);
  }
});

test('changes are marked as unsaved, and not lost without a question', async ({ page }) => {
  await openApp(page);
  await page.keyboard.press('o');
  await expect(page.getByRole('banner')).toContainText('Unsaved');
  await command(page, 'Examples: Timber hall');
  await page.getByRole('button', { name: "Don't save" }).click();
  await expect(page.getByRole('radio', { name: '1st order analysis' })).toBeChecked();
});
