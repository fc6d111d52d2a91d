import * as z from 'zod';
import type { Menu } from '../../src-core/host';
import { reasonFor } from '../files/read';
import type { Reply, Requests } from './bridge';
import { draftSchema, stampedFileSchema, type Documents } from './documents';

const bytes = z.instanceof(Uint8Array);

const menuCommand = z.object({
  id: z.string(),
  label: z.string(),
  shortcut: z.string().optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});

const menu: z.ZodType<Menu> = z.object({
  label: z.string(),
  entries: z.array(z.union([z.literal('separator'), menuCommand, z.lazy(() => menu)])),
});

const saveRequest = z.object({
  file: stampedFileSchema.nullable(),
  suggestedName: z.string(),
  bytes,
  overwrite: z.boolean(),
});

const taking =
  <T>(schema: z.ZodType<T>, run: (argument: T) => unknown) =>
  (argument: unknown): unknown => {
    const parsed = schema.safeParse(argument);
    if (!parsed.success) throw new Error('The request is not well formed.');
    return run(parsed.data);
  };

export type WindowRequests = Pick<Requests, 'showDocument' | 'setMenus' | 'close'>;

/** Answers the page's requests, and trusts neither their names nor their arguments. */
export function answerRequests(
  documents: Documents,
  window: WindowRequests,
): (name: unknown, argument: unknown) => Promise<Reply> {
  const handlers: Record<keyof Requests, (argument: unknown) => unknown> = {
    launchFile: () => documents.launchFile(),
    open: () => documents.open(),
    recentFiles: () => documents.recentFiles(),
    reopen: taking(z.string(), (key) => documents.reopen(key)),
    locateDropped: taking(z.object({ path: z.string(), bytes }), (file) =>
      documents.locateDropped(file.path, file.bytes),
    ),
    save: taking(saveRequest, (request) => documents.save(request)),
    pickFile: taking(z.array(z.string().regex(/^\w+$/)), (extensions) => documents.pickFile(extensions)),
    exportFile: taking(z.object({ name: z.string(), content: z.union([z.string(), bytes]) }), ({ name, content }) =>
      documents.exportFile(name, content),
    ),
    readDraft: () => documents.readDraft(),
    writeDraft: taking(draftSchema.nullable(), (draft) => documents.writeDraft(draft)),
    showDocument: taking(z.object({ name: z.string(), unsaved: z.boolean() }), window.showDocument),
    setMenus: taking(z.array(menu), window.setMenus),
    close: () => window.close(),
  };
  return async (name, argument) => {
    try {
      if (typeof name !== 'string' || !Object.hasOwn(handlers, name)) throw new Error('There is no such request.');
      return { value: await handlers[name as keyof Requests](argument) };
    } catch (error) {
      return { error: reasonFor(error) };
    }
  };
}
