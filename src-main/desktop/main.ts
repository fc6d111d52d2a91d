import { app, BrowserWindow, dialog, Menu, protocol, session } from 'electron';
import { join, resolve } from 'node:path';
import type { HostEvent } from '../../src-core/host';
import { appFiles } from '../app-files';
import { reasonFor } from '../files/read';
import { Documents } from './documents';
import { bringForward, openWindow, SCHEME } from './window';

const APP_FOLDER = join(import.meta.dirname, '..');

/** What the page may do besides drawing itself. */
const PERMISSIONS = new Set(['clipboard-read', 'clipboard-sanitized-write']);

const theWindow = (): BrowserWindow => BrowserWindow.getAllWindows()[0];

/** Run as `electron APP FILE`, the application's folder comes before the file. */
function launchPath(): string | undefined {
  const path = process.argv.filter((argument) => !argument.startsWith('-')).at(process.defaultApp ? 2 : 1);
  return path && resolve(path);
}

const documents = new Documents(app.getPath('userData'), {
  open: async (options) =>
    (await dialog.showOpenDialog(theWindow(), { ...options, properties: ['openFile'] })).filePaths[0],
  async save(options) {
    const properties = ['createDirectory' as const, 'showOverwriteConfirmation' as const];
    const { canceled, filePath } = await dialog.showSaveDialog(theWindow(), { ...options, properties });
    return canceled ? undefined : filePath;
  },
});

let send: ((event: HostEvent) => void) | undefined;

function offer(path: unknown): void {
  if (typeof path !== 'string') return;
  documents.offer(path);
  send?.({ type: 'open', key: path });
}

async function start(): Promise<void> {
  const findFile = await appFiles(join(APP_FOLDER, 'renderer'));
  await app.whenReady();
  protocol.handle(SCHEME, async ({ url }) => {
    const { host, pathname } = new URL(url);
    const file = host === 'app' ? await findFile(pathname) : null;
    return file ? new Response(file.body, { headers: file.headers }) : new Response('Not found.', { status: 404 });
  });
  session.defaultSession.setPermissionRequestHandler((_, permission, reply) => reply(PERMISSIONS.has(permission)));
  session.defaultSession.setPermissionCheckHandler((_, permission) => PERMISSIONS.has(permission));
  send = openWindow(APP_FOLDER, documents);
}

// A second start hands its file to the first. The path goes as data, since Chromium may reorder the arguments.
if (app.requestSingleInstanceLock({ path: launchPath() })) {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  Menu.setApplicationMenu(null);
  offer(launchPath());
  app.on('open-file', (event, path) => {
    event.preventDefault();
    offer(path);
  });
  app.on('second-instance', (_event, _arguments, _folder, data) => {
    offer((data as { path?: unknown } | null)?.path);
    for (const window of BrowserWindow.getAllWindows()) bringForward(window);
  });
  app.on('window-all-closed', () => app.quit());
  start().catch((error: unknown) => {
    dialog.showErrorBox('Kingpost could not start', reasonFor(error));
    app.exit(1);
  });
} else {
  app.quit();
}
