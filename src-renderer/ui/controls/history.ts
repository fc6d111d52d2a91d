import { createContext, type KeyboardEvent } from 'react';
import { getState, redo, undo } from '../../state/store';

type History = Record<'undo' | 'redo', () => void>;

/** Undo and redo, as far as they reach from where the focus is. */
export const HistoryContext = createContext<History>({ undo, redo });

/** Reaches only the steps made from now on, so that a dialog never changes what it hides. */
export function historyFromNow(): History {
  const { past, future } = getState();
  return {
    undo: () => void (getState().past.at(-1) !== past.at(-1) && undo()),
    redo: () => void (getState().future.at(-1) !== future.at(-1) && redo()),
  };
}

export function historyKey({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): keyof History | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  if (key.toLowerCase() === 'z') return shiftKey ? 'redo' : 'undo';
  return key.toLowerCase() === 'y' ? 'redo' : undefined;
}
