import { extname } from 'node:path';
import { serialiseModel, type Model } from '../../src-core/model';
import { writeWhole } from '../files/disk';
import { FileError } from '../files/read';
import { printToStderr } from './output';

/** The output's extension. Checked before any work, and so that a slip cannot overwrite a file of another kind. */
export function outputKind<T extends string>(path: string, kinds: readonly T[]): T {
  const kind = kinds.find((each) => extname(path).toLowerCase() === `.${each}`);
  if (!kind)
    throw new FileError(`${path}: the output's name must end in ${kinds.map((each) => `.${each}`).join(' or ')}.`);
  return kind;
}

export async function saveFile(path: string, content: string | Uint8Array): Promise<void> {
  await writeWhole(path, content);
  printToStderr(`Wrote ${path}.`);
}

export async function saveModel(path: string, model: Model): Promise<void> {
  if (/\.(dxf|csv|tsv|pdf|html)$/i.test(path)) outputKind(path, ['kingpost.json']);
  await saveFile(path, serialiseModel(model));
}
