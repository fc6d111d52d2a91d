import { createContext, use, useEffect, useEffectEvent, useId, useRef, useState, type ReactNode } from 'react';
import { Formula } from '../controls';
import type { Fault } from './binding';
import './fields.css';

/** Within it, fields take each keystroke that makes sense, for a preview to follow. */
export const CommitWhileTyping = createContext(false);

export interface RowProps {
  /** `_` starts a subscript. */
  label: string;
  /** The label is a user's name, with no subscripts. */
  plain?: boolean;
  hint?: ReactNode;
  /** Buttons after the control. */
  after?: ReactNode;
}

export function Row(props: RowProps & { id: string; fault: Fault; children: ReactNode }) {
  const { id, label, plain, hint, after, fault, children } = props;
  return (
    <div className="field">
      <label htmlFor={id}>{plain ? label : <Formula text={label} />}</label>
      <div className="field-control">
        {children}
        {after}
      </div>
      {fault && (
        <p id={`${id}-fault`} className="field-fault" role="alert">
          {fault}
        </p>
      )}
      {hint && <p className="field-hint">{hint}</p>}
    </div>
  );
}

interface InputProps extends RowProps {
  text: string;
  placeholder?: string;
  unit?: string;
  numeric?: boolean;
  lines?: number;
  take: (text: string) => Fault;
}

/** Text that is taken on Enter or on leaving. What is refused stays, with the reason, until mended or Esc. */
export function Input({ text, placeholder, unit, numeric, lines, take, ...row }: InputProps) {
  const id = useId();
  const commitWhileTyping = use(CommitWhileTyping);
  const box = useRef<HTMLDivElement>(null);
  const [draft, setDraft] = useState<{ typed: string; fault?: Fault; over?: string } | null>(null);
  // A refused text gives way when the value changes by other means, such as undo.
  if (draft?.fault && draft.over !== text) setDraft(null);

  const finish = () => {
    if (!draft || draft.fault) return;
    const fault = take(draft.typed);
    setDraft(fault ? { typed: draft.typed, fault, over: text } : null);
  };
  // These must come before the click that changes the selection, and the Esc that closes a dialog.
  const early = useEffectEvent((event: KeyboardEvent | PointerEvent) => {
    const inside = event.target instanceof Node && box.current?.contains(event.target);
    if (event instanceof PointerEvent) return inside ? undefined : finish();
    if (!inside || !draft || event.key !== 'Escape') return;
    event.preventDefault();
    setDraft(null);
  });
  const editing = draft !== null;
  useEffect(() => {
    if (!editing) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('pointerdown', (event) => early(event), options);
    addEventListener('keydown', (event) => early(event), options);
    return () => listening.abort();
  }, [editing]);

  const common = {
    id,
    value: draft?.typed ?? text,
    placeholder,
    spellCheck: false,
    autoComplete: 'off',
    'aria-invalid': Boolean(draft?.fault),
    'aria-describedby': [unit && `${id}-unit`, draft?.fault && `${id}-fault`].filter(Boolean).join(' ') || undefined,
    onBlur: finish,
    onChange({ target }: { target: { value: string } }) {
      setDraft({ typed: target.value });
      if (commitWhileTyping) take(target.value);
    },
  };
  return (
    <Row {...row} id={id} fault={draft?.fault}>
      <div ref={box} className={numeric ? 'field-box field-number' : 'field-box'}>
        {lines ? (
          <textarea {...common} rows={lines} />
        ) : (
          <input
            {...common}
            onFocus={(event) => event.target.select()}
            onKeyDown={(event) => event.key === 'Enter' && finish()}
          />
        )}
        {unit !== undefined && (
          <span id={`${id}-unit`} className="field-unit">
            {unit}
          </span>
        )}
      </div>
    </Row>
  );
}
