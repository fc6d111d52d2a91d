import { useRef, useState, type KeyboardEvent } from 'react';
import { clamp, type Region, type Viewport } from '../../../src-core/drawing';
import { trimmed } from '../../../src-core/text';
import { applyEdit, useStore } from '../../state/store';
import { parseQuantity } from '../../ui/fields';
import { editableValue } from '../tools';
import { centreOf } from '../view';
import { usePointer } from './pointer';

/** A field over the label whose value is being changed. */
export function ValueEditor({ region, view }: { region: Region; view: Viewport }) {
  const model = useStore((state) => state.model);
  const editable = editableValue(model, region.subject);
  const [first] = useState(editable ? trimmed(editable.value, 6) : '');
  const [text, setText] = useState(first);
  const [fault, setFault] = useState<string>();
  const closed = useRef(false);
  if (!editable) return null;

  const close = (field: HTMLElement) => {
    closed.current = true;
    if (document.activeElement === field) field.closest<HTMLElement>('.surface')?.focus();
    usePointer.setState({ editing: null });
  };
  const commit = (field: HTMLElement): boolean => {
    const value = parseQuantity(text);
    const edit = value === undefined ? 'Give a number, or a sum such as 6 * 0,5.' : editable.change(value);
    if (typeof edit === 'string') {
      setFault(edit);
      return false;
    }
    close(field);
    if (text !== first) applyEdit(`change ${editable.name.toLowerCase()}`, edit);
    return true;
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Enter') commit(event.currentTarget);
    else close(event.currentTarget);
  };
  const [x, y] = centreOf(region);
  return (
    <div
      className="value-editor"
      style={{ left: clamp(x - 58, 2, view.width - 200), top: clamp(y - 16, 2, view.height - 70) }}
    >
      <label>
        <input
          autoFocus
          aria-label={`${editable.name} in ${editable.unit}`}
          aria-invalid={fault !== undefined}
          value={text}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={onKeyDown}
          onBlur={({ target }) => closed.current || commit(target) || close(target)}
        />
        {editable.unit}
      </label>
      {editable.direction && <div className="muted">{editable.direction(parseQuantity(text) ?? editable.value)}</div>}
      {fault && <p role="alert">{fault}</p>}
    </div>
  );
}
