/** A model file that the host can find again. */
export interface FileRef {
  /** The host's own handle: a path on the desktop. */
  key: string;
  name: string;
}

export interface StampedFile extends FileRef {
  /** Identifies the content last read or written, so that a change by another program is noticed. */
  stamp: string;
}

export interface PickedFile {
  name: string;
  bytes: Uint8Array;
}

export interface OpenedFile extends PickedFile {
  /** Null where the host cannot write back to it. */
  file: StampedFile | null;
}

export interface SaveRequest {
  /** Null asks the user where to save. */
  file: StampedFile | null;
  suggestedName: string;
  bytes: Uint8Array;
  /** Write even if the file has changed on disk. */
  overwrite: boolean;
}

export type SaveOutcome =
  { status: 'saved'; name: string; file: StampedFile | null } | { status: 'cancelled' } | { status: 'changed-on-disk' };

/** Unsaved work, kept until it is saved or given up. */
export interface Draft {
  name: string | null;
  text: string;
  file: StampedFile | null;
}

export interface MenuCommand {
  id: string;
  label: string;
  /** Such as `Mod+Shift+S`. Shown only: the page handles the keys. */
  shortcut?: string;
  enabled: boolean;
  checked?: boolean;
}

export type MenuEntry = MenuCommand | Menu | 'separator';

export interface Menu {
  label: string;
  entries: MenuEntry[];
}

export type HostEvent =
  | { type: 'command'; id: string }
  /** The system asks for a file to be opened. */
  | { type: 'open'; key: string }
  /** The user wants to close a window that has unsaved changes; `close` lets it go. */
  | { type: 'close-requested' };

/** All that the app asks of the outside. A failure rejects with a message for the user; null means cancelled. */
export interface Host {
  readonly kind: 'desktop' | 'browser';
  /** The file named on the command line. */
  launchFile(): Promise<OpenedFile | null>;
  open(): Promise<OpenedFile | null>;
  recentFiles(): Promise<FileRef[]>;
  reopen(key: string): Promise<OpenedFile>;
  /** Where a dropped `File` with this content lies, so that it can be saved in place. Null if that is not known. */
  locateDropped(file: object, bytes: Uint8Array): Promise<StampedFile | null>;
  save(request: SaveRequest): Promise<SaveOutcome>;
  /** Asks for a file to import. Extensions have no dot. */
  pickFile(extensions: string[]): Promise<PickedFile | null>;
  /** Saves a report, drawing or table under a suggested name. False if cancelled. */
  exportFile(name: string, content: string | Uint8Array): Promise<boolean>;
  readDraft(): Promise<Draft | null>;
  writeDraft(draft: Draft | null): Promise<void>;
  showDocument(state: { name: string; unsaved: boolean }): void;
  /** A browser has no native menus, and ignores this. */
  setMenus(menus: Menu[]): void;
  subscribe(listener: (event: HostEvent) => void): () => void;
  close(): void;
}
