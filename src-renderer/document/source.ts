import type { FileRef, StampedFile } from '../../src-core/host';
import type { Model } from '../../src-core/model';
import { host } from '../host';
import { getState, setState } from '../state/store';

/** Where the open model came from. */
interface Source {
  file: StampedFile | null;
  /** Saving a model that was not changed writes these bytes again, comments and all. */
  original?: { model: Model; bytes: Uint8Array };
}

let source: Source & { opened: number } = { file: null, opened: -1 };

/** An example or a template that was opened since has no file. */
export const currentSource = (): Source => (source.opened === getState().opened ? source : { file: null });

export function setSource(next: Source): void {
  source = { ...next, opened: getState().opened };
}

export function documentName(): string {
  const { fileName, model } = getState();
  return fileName ?? (model.title?.trim() || 'Untitled');
}

/** A name for a file made from the open model, without an extension. */
export const fileStem = (): string => stemOf(documentName());

export const stemOf = (name: string): string =>
  name
    .replace(/(\.kingpost)?(\.json)?$/i, '')
    .replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ')
    .slice(0, 100)
    .trim() || 'Untitled';

let recent: FileRef[] = [];

export const recentFiles = (): FileRef[] => recent;

export async function refreshRecent(): Promise<void> {
  recent = await host.recentFiles().catch(() => []);
  // The menus are drawn from the store.
  setState({});
}
