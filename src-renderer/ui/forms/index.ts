export { DraftDialog } from './DraftDialog';
export { DoneButton, ListEditor } from './ListEditor';
export { attempt, bindDraft, bindState } from './draft';
