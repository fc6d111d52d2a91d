import { getState, isUnsaved } from '../state/store';
import { ask } from './Question';
import { save } from './save';
import { documentName } from './source';

/** Whether the open model may be replaced: it has no changes, or the user has saved them or given them up. */
export async function confirmDiscard(): Promise<boolean> {
  if (!isUnsaved(getState())) return true;
  const answer = await ask({
    title: 'Save your changes?',
    description: `The changes to “${documentName()}” are lost unless you save them.`,
    answers: [
      { id: 'discard', label: "Don't save", danger: true },
      { id: 'save', label: 'Save' },
    ],
  });
  return answer !== null && (answer.id === 'discard' || ((await save()) && confirmDiscard()));
}
