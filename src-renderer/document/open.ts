import type { OpenedFile } from '../../src-core/host';
import { describeProblem, mayPassLimit, ModelError, type Model } from '../../src-core/model';
import { capitalised } from '../../src-core/text';
import { openModel } from '../state/store';
import { ask } from './Question';
import { refreshRecent, setSource } from './source';
import { confirmDiscard } from './unsaved';

function attempt(read: () => Model): Model | ModelError {
  try {
    return read();
  } catch (error) {
    if (error instanceof ModelError) return error;
    throw error;
  }
}

/** A model can be saved while, say, a load is off its member; so such a file can be opened again to be put right. */
async function read({ name, bytes }: OpenedFile): Promise<Model | null> {
  const { parseForm, parseModel } = await import('./formats');
  const strict = attempt(() => parseModel(bytes));
  if (!(strict instanceof ModelError)) return strict;
  const form = attempt(() => parseForm(bytes));
  const faulty = form instanceof ModelError || mayPassLimit(strict) ? null : form;
  const answer = await ask({
    title: `${name} ${faulty ? 'cannot be analysed' : 'could not be opened'}`,
    description: 'The file has not been changed.',
    details: strict.problems.map((problem) => capitalised(describeProblem(problem))),
    answers: faulty ? [{ id: 'repair', label: 'Open to repair' }] : [],
  });
  return answer && faulty;
}

/** Shows a file in place of the open model, unless it is refused or the user keeps that one. */
export async function openFile(opened: OpenedFile | null): Promise<void> {
  const model = opened && (await read(opened));
  if (opened && model && (await confirmDiscard())) {
    openModel(model, { fileName: opened.name });
    setSource({ file: opened.file, original: { model, bytes: opened.bytes } });
  }
  await refreshRecent();
}
