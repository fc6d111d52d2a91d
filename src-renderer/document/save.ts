import type { SaveOutcome, SaveRequest } from '../../src-core/host';
import { host } from '../host';
import { getState, markSaved, messageOf, notify } from '../state/store';
import { ask } from './Question';
import { currentSource, fileStem, refreshRecent, setSource, stemOf } from './source';

/** The desktop's own dialog asks for the name; a download has to be given one. */
async function saveElsewhere(request: SaveRequest): Promise<SaveOutcome> {
  if (host.kind === 'desktop') return host.save({ ...request, file: null });
  const answer = await ask({
    title: 'Save as',
    description: 'The browser saves the model as a download.',
    field: { label: 'File name', value: request.suggestedName },
    answers: [{ id: 'save', label: 'Save' }],
  });
  if (!answer) return { status: 'cancelled' };
  return host.save({ ...request, file: null, suggestedName: `${stemOf(answer.text)}.kingpost.json` });
}

async function saveInPlace(request: SaveRequest): Promise<SaveOutcome> {
  const outcome = await host.save(request);
  if (outcome.status !== 'changed-on-disk') return outcome;
  const answer = await ask({
    title: 'The file has changed on disk',
    description: `Another program has changed ${request.file?.name} since you opened it. Overwriting loses those changes.`,
    answers: [
      { id: 'overwrite', label: 'Overwrite', danger: true },
      { id: 'elsewhere', label: 'Save as…' },
    ],
  });
  if (!answer) return { status: 'cancelled' };
  return answer.id === 'overwrite' ? host.save({ ...request, overwrite: true }) : saveElsewhere(request);
}

async function write(send: (request: SaveRequest) => Promise<SaveOutcome>): Promise<boolean> {
  const { serialiseModel } = await import('./formats');
  const { model, opened } = getState();
  const { file, original } = currentSource();
  const bytes = original?.model === model ? original.bytes : new TextEncoder().encode(serialiseModel(model));
  const outcome = await send({ file, bytes, suggestedName: `${fileStem()}.kingpost.json`, overwrite: false });
  if (outcome.status !== 'saved') return false;
  if (getState().opened === opened) {
    setSource({ file: outcome.file, original: { model, bytes } });
    markSaved(model, outcome.name);
  }
  notify(`Saved ${outcome.name}${outcome.file ? '' : ' as a download'}.`);
  await refreshRecent();
  return true;
}

let last = Promise.resolve(false);

/** One at a time, or a second save would take the first for another program's change. */
function queued(send: (request: SaveRequest) => Promise<SaveOutcome>): Promise<boolean> {
  last = last
    .then(() => write(send))
    .catch((error: unknown) => {
      notify(`${messageOf(error)} The model is still open.`, 'error', { label: 'Save as…', run: () => void saveAs() });
      return false;
    });
  return last;
}

/** Whether the model was saved. A failure is shown, not thrown. */
export const save = (): Promise<boolean> => queued(saveInPlace);
export const saveAs = (): Promise<boolean> => queued(saveElsewhere);
