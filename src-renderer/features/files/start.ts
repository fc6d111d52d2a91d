import { isImportable } from '../../../src-core/exchange';
import type { HostEvent } from '../../../src-core/host';
import { confirmDiscard, documentName, dropDraft, keepDrafts, openFile, refreshRecent, restore } from '../../document';
import { host, readPicked } from '../../host';
import { runCommand } from '../../state/commands';
import { getState, isUnsaved, messageOf, notify, openDialog, useStore } from '../../state/store';
import { showNativeMenus } from './native-menus';

function showError(error: unknown): null {
  notify(messageOf(error), 'error');
  return null;
}

async function respond(event: HostEvent): Promise<void> {
  // A field commits its text when it loses the focus.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  if (event.type === 'command') await runCommand(event.id);
  else if (event.type === 'open') await openFile(await host.reopen(event.key));
  else if (await confirmDiscard()) {
    await dropDraft();
    host.close();
  }
}

function keepTitle(): void {
  let shown = { name: '', unsaved: false };
  useStore.subscribe((state) => {
    const now = { name: documentName(), unsaved: isUnsaved(state) };
    if (now.name !== shown.name || now.unsaved !== shown.unsaved) host.showDocument(now);
    shown = now;
  });
}

async function openDropped(file: File): Promise<void> {
  const picked = await readPicked(file);
  if (isImportable(picked.name)) openDialog('import', picked);
  else await openFile({ ...picked, file: await host.locateDropped(file, picked.bytes) });
}

function acceptDrops(): void {
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    if (!getState().dialog) openDropped(file).catch(showError);
  });
}

/** Unsaved work comes before the file that was asked for, which is then one click away. */
async function openFirst(): Promise<void> {
  const [draft, launch] = await Promise.all([host.readDraft().catch(() => null), host.launchFile().catch(showError)]);
  if (!draft || !(await restore(draft))) return openFile(launch);
  const same = draft.file?.key === launch?.file?.key;
  const action = launch && {
    label: same ? 'Open the saved file' : `Open ${launch.name}`,
    run: () => void host.launchFile().then(openFile).catch(showError),
  };
  notify(`Unsaved work on ${documentName()} was recovered.`, 'info', action ?? undefined);
  await refreshRecent();
}

export async function start(): Promise<void> {
  if (host.kind === 'desktop') showNativeMenus();
  host.subscribe((event) => void respond(event).catch(showError));
  keepTitle();
  keepDrafts();
  acceptDrops();
  await openFirst();
}
