import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { closeDialog } from '../../state/store';
import { HistoryContext, historyFromNow, historyKey } from './history';
import { DialogNotices } from './Notices';

interface DialogProps {
  title: string;
  description?: string;
  /** Widths of 440, 680 and 980 px, or nearly the whole window. */
  size?: 'small' | 'medium' | 'large' | 'full';
  footer?: ReactNode;
  onClose?: () => void;
  children?: ReactNode;
}

export function Dialog({ title, description, size = 'medium', footer, onClose = closeDialog, children }: DialogProps) {
  const [opener] = useState(document.activeElement);
  const [history] = useState(historyFromNow);
  const onKeyDown = (event: KeyboardEvent) => {
    const step = historyKey(event);
    if (!step || event.defaultPrevented || event.target instanceof HTMLTextAreaElement) return;
    event.preventDefault();
    history[step]();
  };
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-overlay" />
        <Radix.Content
          className={`dialog dialog-${size}`}
          {...(!description && { 'aria-describedby': undefined })}
          onKeyDown={onKeyDown}
          onInteractOutside={(event) => event.preventDefault()}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <div className="dialog-header">
            <Radix.Title>{title}</Radix.Title>
            {description && <Radix.Description>{description}</Radix.Description>}
          </div>
          {children && (
            <div className="dialog-body">
              <HistoryContext value={history}>{children}</HistoryContext>
            </div>
          )}
          <DialogNotices />
          {footer && <div className="dialog-footer">{footer}</div>}
          <Radix.Close className="icon-button dialog-close" aria-label="Close dialog">
            <X size={16} aria-hidden />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
