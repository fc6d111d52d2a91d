export { DraftDialog } from './DraftDialog';
export { Done, ListEditor } from './ListEditor';
export { attempt, bindDraft, bindState } from './draft';
