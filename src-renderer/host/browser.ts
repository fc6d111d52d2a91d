import type { FileRef, Host, OpenedFile, PickedFile } from '../../src-core/host';
import { LIMITS, TOO_LARGE } from '../../src-core/model';
import { readDraft, writeDraft } from './browser-drafts';
import { followAddress, isServed, readServed, saveServed } from './browser-served';
import { browserStore } from './browser-store';

const MOST_RECENT = 8;

function pickFile(extensions: string[]): Promise<PickedFile | null> {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = extensions.map((extension) => `.${extension}`).join(',');
  return new Promise<File | undefined>((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  }).then((file) => (file ? readPicked(file) : null));
}

export async function readPicked(file: File): Promise<PickedFile> {
  if (file.size > LIMITS.fileBytes) throw new Error(`${file.name} could not be read: ${TOO_LARGE}.`);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

function download(name: string, content: string | Uint8Array): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(
    new Blob([typeof content === 'string' ? content : content.slice()], { type: 'application/octet-stream' }),
  );
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// A page cannot find a picked file again, so the recent files are copies, as they were when opened or saved.
const recentFiles = async (): Promise<FileRef[]> => (await browserStore.get<FileRef[]>('recent')) ?? [];

async function remember({ name, bytes }: PickedFile): Promise<void> {
  const key = `copy:${name}`;
  const files = [
    { key, name: `${name} (copy in this browser)` },
    ...(await recentFiles()).filter((f) => f.key !== key),
  ];
  await browserStore.set(key, { name, bytes });
  await browserStore.set('recent', files.slice(0, MOST_RECENT));
  for (const old of files.slice(MOST_RECENT)) await browserStore.set(old.key, null);
}

/** The list is a convenience: a browser that refuses storage must still open and save. */
const tryToRemember = (file: PickedFile): Promise<void> => remember(file).catch(console.warn);

const warnBeforeLeaving = (event: BeforeUnloadEvent): void => event.preventDefault();

/** Saves in place the file that the server was given; any other is saved as a download. */
export const browserHost: Host = {
  kind: 'browser',
  launchFile: readServed,
  pickFile,
  recentFiles,
  readDraft,
  writeDraft,

  async open(): Promise<OpenedFile | null> {
    const picked = await pickFile(['json', 'kingpost']);
    if (picked) await tryToRemember(picked);
    return picked && { ...picked, file: null };
  },

  async reopen(key) {
    const found = isServed(key) ? await readServed() : await browserStore.get<PickedFile>(key);
    if (!found) throw new Error('That file is no longer at hand. Use Open to find it.');
    return { file: null, ...found };
  },

  async save({ file, suggestedName: name, bytes, overwrite }) {
    if (file) return saveServed(file, bytes, overwrite);
    download(name, bytes);
    await tryToRemember({ name, bytes });
    return { status: 'saved', name, file: null };
  },

  async exportFile(name, content) {
    download(name, content);
    return true;
  },

  showDocument({ name, unsaved }) {
    document.title = `${unsaved ? '• ' : ''}${name} – Kingpost`;
    if (unsaved) addEventListener('beforeunload', warnBeforeLeaving);
    else removeEventListener('beforeunload', warnBeforeLeaving);
  },

  locateDropped: async () => null,
  setMenus: () => undefined,
  subscribe: followAddress,
  close: () => window.close(),
};
