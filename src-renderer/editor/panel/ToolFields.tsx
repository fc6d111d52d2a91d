import { useState, type KeyboardEvent } from 'react';
import { trimmed } from '../../../src-core/text';
import { parseQuantity } from '../../ui/fields';
import { useOptions } from '../tools';
import { focusDrawing } from '../view';

interface AmountProps {
  label: string;
  option: 'q' | 'p' | 'force' | 'spacing';
  unit: string;
  least?: number;
  onLeave?: () => void;
}

/** Takes each valid value as it is typed, so the next click needs no Enter first. */
export function Amount({ label, option, unit, least = -1e9, onLeave }: AmountProps) {
  const value = useOptions((options) => options[option]);
  const [text, setText] = useState<string | null>(null);
  const read = (typed: string): number | undefined => {
    const number = parseQuantity(typed);
    return number !== undefined && number >= least && number <= 1e9 ? number : undefined;
  };
  const type = (typed: string) => {
    setText(typed);
    useOptions.setState({ [option]: read(typed) ?? value });
  };
  const invalid = text !== null && text !== '' && read(text) === undefined;
  return (
    <label>
      <input
        className="amount"
        aria-label={label}
        aria-invalid={invalid}
        value={text ?? trimmed(value, 6)}
        onFocus={(event) => event.target.select()}
        onChange={(event) => type(event.target.value)}
        onKeyDown={leaveOnEnter}
        onBlur={() => {
          setText(null);
          onLeave?.();
        }}
      />
      {unit}
      {invalid && <span className="fault">{least > 0 ? `A number from ${least}` : 'Not a number'}</span>}
    </label>
  );
}

export function leaveOnEnter({ key }: KeyboardEvent): void {
  if (key === 'Enter' || key === 'Escape') focusDrawing();
}

interface ChoiceProps<T extends string> {
  label: string;
  value: T | undefined;
  options: [T, string][];
  onChange: (value: T) => void;
}

export function Choice<T extends string>({ label, value, options, onChange }: ChoiceProps<T>) {
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.target.value as T)}
      onKeyDown={leaveOnEnter}
    >
      {options.map(([id, text]) => (
        <option key={id} value={id}>
          {text}
        </option>
      ))}
    </select>
  );
}
