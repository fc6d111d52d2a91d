import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { closeDialog } from '../../state/store';
import { Button, Dialog } from '../controls';
import { CommitWhileTyping } from '../fields';
import './forms.css';

interface Props {
  title: string;
  description?: string;
  action: string;
  /** Left out while the inputs give nothing to apply. */
  apply?: () => unknown;
  fault?: string;
  warnings?: string[];
  preview: ReactNode;
  children: ReactNode;
}

/** Inputs beside a preview that follows them. Nothing changes until they are applied. */
export function DraftDialog({ title, description, action, apply, fault, warnings = [], preview, children }: Props) {
  const form = useRef<HTMLDivElement>(null);
  const submit = () => {
    const refused = form.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (!refused) return void apply?.();
    refused.closest('details')?.setAttribute('open', '');
    refused.focus();
  };
  const button = useRef<HTMLButtonElement>(null);
  const submitOnEnter = (event: KeyboardEvent) => {
    const inField = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
    if (event.key !== 'Enter' || !inField || event.defaultPrevented || event.repeat || event.nativeEvent.isComposing)
      return;
    event.preventDefault();
    // Once the field's value has reached the inputs, and the button has their `apply`.
    setTimeout(() => button.current?.click());
  };
  return (
    <Dialog
      title={title}
      description={description}
      size="large"
      footer={
        <>
          <Button onClick={closeDialog}>Cancel</Button>
          <Button ref={button} variant="primary" disabled={!apply} onClick={submit}>
            {action}
          </Button>
        </>
      }
    >
      <div className="draft" onKeyDown={submitOnEnter}>
        <div className="draft-form" ref={form}>
          <CommitWhileTyping value>{children}</CommitWhileTyping>
        </div>
        <div className="draft-result">
          {fault ? (
            <div className="editor-preview">
              <p className="empty" role="alert">
                {fault}
              </p>
            </div>
          ) : (
            preview
          )}
          {warnings.length > 0 && (
            <div className="field-warning">
              {warnings.map((warning) => (
                <p key={warning}>{warning}</p>
              ))}
            </div>
          )}
        </div>
      </div>
    </Dialog>
  );
}
