import { use, useEffect, useEffectEvent, useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Formula, HistoryContext, historyKey } from '../controls';
import type { Fault } from './binding';
import { useTyping } from './use-typing';
import './fields.css';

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

/** Text that is taken on Enter or on leaving. What is refused gives way to the value, and is quoted with the reason. */
export function Input({ text, placeholder, unit, numeric, lines, take, ...row }: InputProps) {
  const id = useId();
  const history = use(HistoryContext);
  const box = useRef<HTMLDivElement>(null);
  const field = useTyping(text, take);
  const { refusal, isTyping } = field;

  const early = useEffectEvent((event: Event) => {
    const inside = event.target instanceof Node && box.current?.contains(event.target);
    if (event instanceof PointerEvent) return inside ? undefined : void field.finish();
    if (!inside || !('key' in event) || event.key !== 'Escape') return;
    event.preventDefault();
    field.abandon();
  });
  const busy = isTyping || refusal !== null;
  useEffect(() => {
    if (!busy) return;
    const listening = new AbortController();
    // These must come before the click that changes the selection, and the Esc that closes a dialog.
    for (const type of ['pointerdown', 'keydown'])
      addEventListener(type, (event) => early(event), { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [busy]);

  // The browser's own history holds texts that the model no longer has. It serves only within a text of several lines.
  const ownHistory = Boolean(lines) && isTyping;
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement | HTMLTextAreaElement>) => {
    const step = ownHistory ? undefined : historyKey(event);
    if (step) {
      event.preventDefault();
      if (!field.travel(step)) history[step]();
    } else if (event.key === 'Enter' && !lines) {
      if (!isTyping) return field.abandon();
      if (flushSync(field.finish)) return;
      event.preventDefault();
      event.currentTarget.select();
    }
  };
  const common = {
    id,
    value: field.shown,
    placeholder,
    spellCheck: false,
    autoComplete: 'off',
    'aria-invalid': refusal !== null,
    'aria-describedby': [unit && `${id}-unit`, refusal && `${id}-fault`].filter(Boolean).join(' ') || undefined,
    onKeyDown,
    onBlur() {
      field.leave();
      field.finish();
    },
    onChange({ target, nativeEvent }: { target: { value: string }; nativeEvent: Event }) {
      const fromHistory = nativeEvent instanceof InputEvent && nativeEvent.inputType.startsWith('history');
      if (ownHistory || !fromHistory) field.type(target.value);
    },
  };
  const quoted = refusal?.typed.trim() ? `“${refusal.typed.trim()}” was not taken. ` : '';
  return (
    <Row {...row} id={id} fault={refusal ? quoted + refusal.fault : undefined}>
      <div ref={box} className={numeric ? 'field-box field-number' : 'field-box'} onFocus={field.enter}>
        {lines ? (
          <textarea {...common} rows={lines} />
        ) : (
          <input {...common} onFocus={(event) => event.target.select()} />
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
