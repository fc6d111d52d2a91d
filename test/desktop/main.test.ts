import { EventEmitter } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { scratch } from '../scratch';

const emitter = (methods, values = {}) =>
  Object.assign(new EventEmitter(), Object.fromEntries(methods.map((name) => [name, vi.fn()])), values);

/** Runs the main process against a stand-in for Electron that records what is asked of it. */
async function launch({ first = true } = {}) {
  const folder = scratch();
  const path = join(folder, 'a.kingpost.json');
  writeFileSync(path, 'model');
  const webContents = emitter(['send', 'reload', 'setWindowOpenHandler'], { mainFrame: { url: 'kingpost://app/' } });
  const window = emitter(
    ['loadURL', 'setTitle', 'setDocumentEdited', 'close', 'destroy', 'isDestroyed', 'isMinimized', 'restore', 'show'],
    { webContents },
  );
  const BrowserWindow = vi.fn(function () {
    return window;
  });
  const electron = {
    app: emitter(['quit', 'exit', 'whenReady'], {
      getPath: () => folder,
      requestSingleInstanceLock: vi.fn(() => first),
    }),
    BrowserWindow: Object.assign(BrowserWindow, { getAllWindows: () => [window] }),
    dialog: emitter(['showErrorBox']),
    ipcMain: emitter(['handle']),
    Menu: emitter(['setApplicationMenu', 'buildFromTemplate']),
    protocol: emitter(['handle', 'registerSchemesAsPrivileged']),
    session: { defaultSession: emitter(['setPermissionRequestHandler', 'setPermissionCheckHandler']) },
  };
  vi.resetModules();
  vi.doMock('electron', () => electron);
  vi.doMock('../../src-main/app-files', () => ({
    appFiles: async () => async (pathname) => (pathname === '/' ? { body: 'the app', headers: {} } : null),
  }));
  const { argv } = process;
  process.argv = ['kingpost', '--some-switch', path];
  onTestFinished(() => void (process.argv = argv));
  await import('../../src-main/desktop/main');
  if (first) await vi.waitUntil(() => window.loadURL.mock.calls.length > 0, 10_000);
  const ask = (name, argument?, senderFrame = webContents.mainFrame) =>
    electron.ipcMain.handle.mock.calls[0][1]({ senderFrame }, name, argument);
  return { ...electron, window, webContents, ask, path };
}

function prevented(target, name, details = {}) {
  const preventDefault = vi.fn();
  target.emit(name, { preventDefault, ...details });
  return preventDefault.mock.calls.length > 0;
}

it('keeps the page apart from the system', async () => {
  const { BrowserWindow, webContents, session, ask, protocol } = await launch();
  expect(BrowserWindow.mock.calls[0][0].webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(prevented(webContents, 'will-navigate', { url: 'https://site.example/' })).toBe(true);
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  expect(session.defaultSession.setPermissionCheckHandler.mock.calls[0][0](null, 'media')).toBe(false);
  for (const frame of [null, { url: 'kingpost://app/' }])
    expect(await ask('launchFile', undefined, frame)).toHaveProperty('error');
  const [, handle] = protocol.handle.mock.calls[0];
  const replies = await Promise.all(
    ['kingpost://app/', 'kingpost://other/', 'kingpost://app/x'].map((url) => handle({ url })),
  );
  expect(replies.map(({ status }) => status)).toEqual([200, 404, 404]);
});

it('opens the file that it was started with, and those sent later', async () => {
  const { app, ask, path, webContents } = await launch();
  expect((await ask('launchFile')).value.name).toBe('a.kingpost.json');
  app.emit('second-instance', {}, [], '', { path });
  app.emit('open-file', { preventDefault: vi.fn() }, path);
  expect(webContents.send.mock.calls.map(([, event]) => event)).toEqual(Array(2).fill({ type: 'open', key: path }));
});

it('hands its file to a Kingpost that is already running', async () => {
  const { app, BrowserWindow, path } = await launch({ first: false });
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ path });
  expect([app.quit.mock.calls.length, BrowserWindow.mock.calls.length]).toEqual([1, 0]);
});

it('marks unsaved changes, and has the page ask before closing', async () => {
  const { ask, window, webContents } = await launch();
  expect(prevented(window, 'close')).toBe(false);
  await ask('showDocument', { name: 'Hall', unsaved: true });
  expect(window.setTitle).toHaveBeenCalledWith('• Hall – Kingpost');
  expect(prevented(window, 'close')).toBe(true);
  expect(webContents.send.mock.lastCall[1]).toEqual({ type: 'close-requested' });
  await ask('close');
  expect([window.close.mock.calls.length, prevented(window, 'close')]).toEqual([1, false]);
});

it('shows a minimised window before its page asks about closing', async () => {
  const { ask, window, webContents } = await launch();
  await ask('showDocument', { name: 'Hall', unsaved: true });
  window.isMinimized.mockReturnValue(true);
  expect(prevented(window, 'close')).toBe(true);
  expect(window.restore).toHaveBeenCalledBefore(webContents.send);
  expect(window.show).toHaveBeenCalledBefore(webContents.send);
});

it('reloads a crashed page, and sets aside a draft that crashes it again', async () => {
  const { ask, webContents, dialog } = await launch();
  await ask('writeDraft', { name: null, text: 'unsaved', file: null });
  webContents.emit('render-process-gone', {}, { reason: 'oom' });
  expect(webContents.reload).toHaveBeenCalledOnce();
  webContents.emit('render-process-gone', {}, { reason: 'oom' });
  const [, message] = await vi.waitUntil(() => dialog.showErrorBox.mock.lastCall, 10_000);
  expect(readFileSync(/in (.*)\.$/.exec(message)[1], 'utf8')).toBe('unsaved');
  expect(await ask('readDraft')).toEqual({ value: null });
});
