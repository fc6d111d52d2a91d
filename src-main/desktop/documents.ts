import { mkdir, readFile, rm } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import * as z from 'zod';
import type {
  Draft,
  FileRef,
  OpenedFile,
  PickedFile,
  SaveOutcome,
  SaveRequest,
  StampedFile,
} from '../../src-core/host';
import { changedOnDisk, stampOf, writeWhole } from '../files/disk';
import { readBytes } from '../files/read';

export const stampedFileSchema = z.object({ key: z.string(), name: z.string(), stamp: z.string() });
export const draftSchema = z.object({
  name: z.string().nullable(),
  text: z.string(),
  file: stampedFileSchema.nullable(),
});

export interface DialogOptions {
  defaultPath?: string;
  filters: { name: string; extensions: string[] }[];
}

/** The system's file dialogs. Each gives a path, or nothing if cancelled. */
export interface Dialogs {
  open(options: DialogOptions): Promise<string | undefined>;
  save(options: DialogOptions): Promise<string | undefined>;
}

const MOST_RECENT = 10;
const MODELS = { name: 'Kingpost models', extensions: ['json', 'kingpost'] };
const ALL = { name: 'All files', extensions: ['*'] };

/** The desktop's files. The page can reach only those that the user has chosen. */
export class Documents {
  private readonly chosen = new Set<string>();
  private launch?: string;
  private lastFolder?: string;

  /** `folder` holds the list of recent files and the draft. */
  constructor(
    private readonly folder: string,
    private readonly dialogs: Dialogs,
  ) {}

  /** A file that the user gave to the system to open. */
  offer(path: string): void {
    this.chosen.add(path);
    this.launch = path;
  }

  async launchFile(): Promise<OpenedFile | null> {
    return this.launch === undefined ? null : this.read(this.launch);
  }

  async open(): Promise<OpenedFile | null> {
    const path = await this.dialogs.open({ defaultPath: this.lastFolder, filters: [MODELS, ALL] });
    return path ? this.read(path) : null;
  }

  async recentFiles(): Promise<FileRef[]> {
    const paths = await this.recentPaths();
    const shared = (path: string): boolean =>
      paths.some((other) => other !== path && basename(other) === basename(path));
    return paths.map((key) => ({ key, name: shared(key) ? key : basename(key) }));
  }

  async reopen(key: string): Promise<OpenedFile> {
    if (!(await this.recentPaths()).includes(key)) this.requireChosen(key);
    return this.read(key);
  }

  /** The path comes from the page's process, so it counts only for a model whose content that process already has. */
  async locateDropped(path: string, bytes: Uint8Array): Promise<StampedFile | null> {
    if (!MODELS.extensions.includes(extname(path).slice(1).toLowerCase())) return null;
    const stamp = stampOf(bytes);
    if ((await readBytes(path).then(stampOf, () => null)) !== stamp) return null;
    await this.remember(path);
    return { key: path, name: basename(path), stamp };
  }

  async save({ file, suggestedName, bytes, overwrite }: SaveRequest): Promise<SaveOutcome> {
    if (file) this.requireChosen(file.key);
    if (file && !overwrite && (await changedOnDisk(file.key, file.stamp))) return { status: 'changed-on-disk' };
    const path = file?.key ?? (await this.askWhere(suggestedName, MODELS));
    if (!path) return { status: 'cancelled' };
    await writeWhole(path, bytes);
    await this.remember(path);
    const name = basename(path);
    return { status: 'saved', name, file: { key: path, name, stamp: stampOf(bytes) } };
  }

  async pickFile(extensions: string[]): Promise<PickedFile | null> {
    const filter = { name: extensions.join(', ').toUpperCase(), extensions };
    const path = await this.dialogs.open({ defaultPath: this.lastFolder, filters: [filter, ALL] });
    return path ? { name: basename(path), bytes: new Uint8Array(await readBytes(path)) } : null;
  }

  async exportFile(name: string, content: string | Uint8Array): Promise<boolean> {
    const extension = extname(name).slice(1);
    const path = await this.askWhere(
      name,
      extension ? { name: extension.toUpperCase(), extensions: [extension] } : ALL,
    );
    if (path) await writeWhole(path, content);
    return Boolean(path);
  }

  async readDraft(): Promise<Draft | null> {
    const draft = await this.stored('draft.json', draftSchema);
    if (draft?.file) this.chosen.add(draft.file.key);
    return draft ?? null;
  }

  async writeDraft(draft: Draft | null): Promise<void> {
    if (draft?.file) this.requireChosen(draft.file.key);
    await (draft ? this.store('draft.json', draft) : rm(join(this.folder, 'draft.json'), { force: true }));
  }

  /** Keeps a draft that crashes the window as an ordinary file, so that the next start is free of it. */
  async setDraftAside(): Promise<string | undefined> {
    const draft = await this.readDraft();
    if (!draft) return undefined;
    const path = join(this.folder, `recovered-${Date.now()}.kingpost.json`);
    await writeWhole(path, draft.text);
    await this.writeDraft(null);
    return path;
  }

  private requireChosen(path: string): void {
    if (!this.chosen.has(path)) throw new Error(`${path} has not been opened in Kingpost.`);
  }

  private askWhere(name: string, filter: DialogOptions['filters'][number]): Promise<string | undefined> {
    return this.dialogs.save({ defaultPath: join(this.lastFolder ?? '', basename(name)), filters: [filter] });
  }

  private async read(path: string): Promise<OpenedFile> {
    // A copy, since a small Buffer shares its memory with other data, all of which would be sent to the page.
    const bytes = new Uint8Array(await readBytes(path));
    await this.remember(path);
    const name = basename(path);
    return { name, bytes, file: { key: path, name, stamp: stampOf(bytes) } };
  }

  private async recentPaths(): Promise<string[]> {
    return (await this.stored('recent.json', z.array(z.string()))) ?? [];
  }

  private async remember(path: string): Promise<void> {
    this.chosen.add(path);
    this.lastFolder = dirname(path);
    const paths = [...new Set([path, ...(await this.recentPaths())])].slice(0, MOST_RECENT);
    // The list is a convenience: failing to keep it must not fail an open or a save.
    await this.store('recent.json', paths).catch(console.warn);
  }

  /** Nothing, if the file is missing or damaged. */
  private async stored<T>(name: string, schema: z.ZodType<T>): Promise<T | undefined> {
    try {
      return schema.parse(JSON.parse(await readFile(join(this.folder, name), 'utf8')));
    } catch {
      return undefined;
    }
  }

  private async store(name: string, value: unknown): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    await writeWhole(join(this.folder, name), JSON.stringify(value));
  }
}
