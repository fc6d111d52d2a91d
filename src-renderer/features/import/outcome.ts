import { Unanswered, type Imported } from '../../../src-core/exchange';
import { describeProblem, ModelError } from '../../../src-core/model';
import { capitalised } from '../../../src-core/text';
import { confirmDiscard } from '../../document';
import { closeDialog, openModel } from '../../state/store';

export interface Outcome<T> {
  value?: T;
  fault?: string;
  /** What the import could go on without, if the user agrees. */
  asked?: string[];
}

/** Unlike an editor's, a fault here needs its line and place. */
export function failure(error: unknown): Outcome<never> {
  if (!(error instanceof ModelError)) throw error;
  const lines = error.problems.slice(0, 6).map((problem) => capitalised(describeProblem(problem)));
  const asked = error instanceof Unanswered ? error.questions.map(({ name }) => name) : undefined;
  return { fault: lines.join('\n'), asked };
}

export function outcomeOf<T>(make: () => T): Outcome<T> {
  try {
    return { value: make() };
  } catch (error) {
    return failure(error);
  }
}

export async function openImported({ model }: Imported, fileName?: string): Promise<void> {
  if (!(await confirmDiscard())) return;
  closeDialog();
  openModel(fileName ? { ...model, title: fileName.replace(/\.\w+$/, '') } : model, { unsaved: true });
}
