import { BrowserWindow, dialog, ipcMain, Menu } from 'electron';
import { join } from 'node:path';
import type { HostEvent } from '../../src-core/host';
import { EVENT_CHANNEL, REQUEST_CHANNEL } from './bridge';
import type { Documents } from './documents';
import { menuTemplate } from './menu';
import { answerRequests } from './requests';

export const SCHEME = 'kingpost';
const APP_URL = `${SCHEME}://app/`;

/** A second crash this soon, in ms, is taken to come from the model that was recovered. */
const CRASH_LOOP = 30_000;

function recoverFromCrashes(window: BrowserWindow, documents: Documents): void {
  let lastCrash = -Infinity;
  window.webContents.on('render-process-gone', async (_, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    const again = Date.now() - lastCrash < CRASH_LOOP;
    lastCrash = Date.now();
    if (!again) return window.webContents.reload();
    const kept = await documents.setDraftAside().catch(() => undefined);
    dialog.showErrorBox(
      `Kingpost has stopped (${reason})`,
      kept ? `Your unsaved work is in ${kept}.` : 'Start it again.',
    );
    window.destroy();
  });
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
}

/** Opens the one window, and returns the way to send it events. */
export function openWindow(appFolder: string, documents: Documents): (event: HostEvent) => void {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 640,
    minHeight: 600,
    title: 'Kingpost',
    icon: join(appFolder, 'icon.png'),
    webPreferences: {
      preload: join(appFolder, 'preload/preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      // The spelling checker would download dictionaries.
      spellcheck: false,
    },
  });
  const { webContents } = window;
  const send = (event: HostEvent): void => {
    // The page may answer any event with a question, which must be seen.
    bringForward(window);
    webContents.send(EVENT_CHANNEL, event);
  };
  const mac = process.platform === 'darwin';
  let unsaved = false;
  let responsive = true;

  const answer = answerRequests(documents, {
    showDocument(state) {
      unsaved = state.unsaved;
      window.setTitle(`${unsaved ? '• ' : ''}${state.name} – Kingpost`);
      if (mac) window.setDocumentEdited(unsaved);
    },
    setMenus(menus) {
      const template = menuTemplate(menus, mac, (id) => send({ type: 'command', id }));
      Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    },
    close() {
      unsaved = false;
      window.close();
    },
  });
  ipcMain.handle(REQUEST_CHANNEL, ({ senderFrame }, name: unknown, argument: unknown) =>
    senderFrame === webContents.mainFrame && senderFrame.url.startsWith(APP_URL)
      ? answer(name, argument)
      : { error: 'Only the app may ask this.' },
  );

  webContents.on('will-navigate', (event) => event.url !== APP_URL && event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('unresponsive', () => (responsive = false));
  window.on('responsive', () => (responsive = true));
  window.on('close', (event) => {
    // A page that hangs cannot ask; its draft comes back at the next start.
    if (!unsaved || !responsive) return;
    event.preventDefault();
    send({ type: 'close-requested' });
  });
  recoverFromCrashes(window, documents);
  void window.loadURL(APP_URL);
  return send;
}
