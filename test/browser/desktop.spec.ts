import { copyFile, readFile } from 'node:fs/promises';
import { _electron as electron } from '@playwright/test';
import { hasDisplay, installedElectron } from '../../src-main/cli/electron';
import { Documents } from '../../src-main/desktop/documents';
import { menuTemplate } from '../../src-main/desktop/menu';
import { answerRequests } from '../../src-main/desktop/requests';
import { drag, openApp, settled, test } from './app';
import { expect } from './app';

const BEAM = 'test/fixtures/beam.kingpost.json';
const spanOnDisk = async (path: string) => JSON.parse(await readFile(path, 'utf8')).nodes[1].x;

/** Runs the built preload script in the page, with Electron's IPC replaced by Playwright's. */
const withPreload = (preload: string) => `((require) => { ${preload} })(() => ({
  contextBridge: { exposeInMainWorld: (name, value) => (window[name] = value) },
  webUtils: { getPathForFile: (file) => window.folderOfDrops + file.name },
  ipcRenderer: {
    invoke: (_channel, name, argument) => window.askMain(name, argument),
    on: (_channel, listener) => (window.tellPage = (event) => listener({}, event)),
  },
}))`;

test("the page works with the desktop's preload, files and menus", async ({ page }, info) => {
  const path = info.outputPath('beam.kingpost.json');
  await copyFile(BEAM, path);
  const documents = new Documents(info.outputPath('data'), {
    open: async () => undefined,
    save: async () => undefined,
  });
  documents.offer(path);
  const tell = (event) => page.evaluate((sent) => window.tellPage(sent), event);
  const shell = { document: null, menus: [], closed: false };
  const answer = answerRequests(documents, {
    showDocument: (state) => (shell.document = state),
    setMenus: (menus) => void (shell.menus = menuTemplate(menus, false, (id) => tell({ type: 'command', id }))),
    close: () => (shell.closed = true),
  });
  const item = (label: string) => shell.menus.flatMap(({ submenu }) => submenu).find((each) => each.label === label);
  await page.exposeFunction('askMain', answer);
  await page.addInitScript(withPreload(await readFile('dist/app/preload/preload.cjs', 'utf8')));

  await openApp(page);
  await expect(page.getByRole('menubar')).toBeHidden();
  await expect.poll(() => item('Open recent')?.submenu[0].label).toBe('beam.kingpost.json');
  expect(item('Undo').enabled).toBe(false);
  await drag(page, [6, 0], [5, 0]);
  await expect.poll(() => [shell.document.unsaved, item('Undo').enabled]).toEqual([true, true]);
  await item('Save').click();
  await expect.poll(() => shell.document).toEqual({ name: 'beam.kingpost.json', unsaved: false });
  expect(await spanOnDisk(path)).toBe(5);

  const other = info.outputPath('dropped.kingpost.json');
  await copyFile(BEAM, other);
  await page.evaluate(
    ([folder, text]) => {
      window.folderOfDrops = folder;
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'dropped.kingpost.json'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    [`${info.outputPath()}/`, await readFile(BEAM, 'utf8')],
  );
  await expect.poll(() => shell.document.name).toBe('dropped.kingpost.json');
  await settled(page);
  await drag(page, [6, 0], [5, 0]);
  await expect.poll(() => shell.document.unsaved).toBe(true);
  await item('Save').click();
  await expect.poll(() => shell.document.unsaved).toBe(false);
  expect(await spanOnDisk(other)).toBe(5);

  await item('Undo').click();
  await expect.poll(() => documents.readDraft()).not.toBeNull();
  await tell({ type: 'close-requested' });
  await page.getByRole('button', { name: "Don't save" }).click();
  await expect.poll(() => shell.closed).toBe(true);
  expect([await documents.readDraft(), await spanOnDisk(other)]).toEqual([null, 5]);
});

test.describe('in Electron', () => {
  const executablePath = installedElectron();
  test.skip(!executablePath || !hasDisplay(), "Needs a display and Electron's binary: run npx install-electron.");

  // eslint-disable-next-line no-empty-pattern -- Playwright wants its fixtures destructured, even when there are none.
  test('opens, edits and saves a model', async ({}, info) => {
    const path = info.outputPath('beam.kingpost.json');
    await copyFile(BEAM, path);
    const args = ['dist/app', `--user-data-dir=${info.outputPath('data')}`, path];
    const app = await electron.launch({ args });
    try {
      const page = await app.firstWindow();
      await settled(page);
      expect(await page.evaluate(() => [window.kingpostHost.kind, typeof require])).toEqual(['desktop', 'undefined']);
      const menus = () =>
        app.evaluate(({ Menu }) =>
          Menu.getApplicationMenu()
            ?.items.map(({ label }) => label)
            .join(),
        );
      await expect.poll(menus).toContain('Results');
      await drag(page, [6, 0], [5, 0]);
      await page.keyboard.press('ControlOrMeta+s');
      await expect.poll(() => spanOnDisk(path)).toBe(5);
    } finally {
      await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].destroy()).catch(() => undefined);
      await app.close();
    }
  });
});
