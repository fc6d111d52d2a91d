import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { closeDialog } from '../../state/store';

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
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-overlay" />
        <Radix.Content
          className={`dialog dialog-${size}`}
          {...(!description && { 'aria-describedby': undefined })}
          onInteractOutside={(event) => event.preventDefault()}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <div className="dialog-header">
            <Radix.Title>{title}</Radix.Title>
            {description && <Radix.Description>{description}</Radix.Description>}
          </div>
          {children && <div className="dialog-body">{children}</div>}
          {footer && <div className="dialog-footer">{footer}</div>}
          <Radix.Close className="icon-button dialog-close" aria-label="Close dialog">
            <X size={16} aria-hidden />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
