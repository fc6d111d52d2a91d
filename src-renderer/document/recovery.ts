import type { Draft } from '../../src-core/host';
import { host } from '../host';
import { getState, isUnsaved, messageOf, notify, openModel, useStore } from '../state/store';
import { currentSource, setSource } from './source';

let writing = Promise.resolve();
let waiting = false;
let warned = false;

async function write(): Promise<void> {
  waiting = false;
  const state = getState();
  const draft = isUnsaved(state) && {
    name: state.fileName,
    text: JSON.stringify(state.model),
    file: currentSource().file,
  };
  try {
    await host.writeDraft(draft || null);
  } catch (error) {
    if (draft && !warned)
      notify(`Unsaved work cannot be kept for recovery, so save often. ${messageOf(error)}`, 'error');
    warned ||= Boolean(draft);
  }
}

/** Writes a draft after each finished edit. Edits made during a write share the next one. */
export function keepDrafts(): void {
  useStore.subscribe((now, before) => {
    const changed = now.model !== before.model || now.saved !== before.saved || now.gesture !== before.gesture;
    if (!changed || now.gesture || waiting || !(isUnsaved(now) || isUnsaved(before))) return;
    waiting = true;
    writing = writing.then(write);
  });
}

/** For closing with the changes given up. */
export async function dropDraft(): Promise<void> {
  await writing;
  await host.writeDraft(null).catch(console.warn);
}

/** Whether the draft could be opened. */
export async function restore({ name, text, file }: Draft): Promise<boolean> {
  const { parseForm } = await import('./formats');
  try {
    openModel(parseForm(text), { fileName: name, unsaved: true });
    setSource({ file });
    return true;
  } catch (error) {
    const keep = { label: 'Save a copy', run: () => void host.exportFile('Recovered.kingpost.json', text) };
    notify(`Unsaved work was found, but could not be opened: ${messageOf(error)}`, 'error', keep);
    return false;
  }
}
