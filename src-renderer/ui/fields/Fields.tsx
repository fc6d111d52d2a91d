import { useId, useState, type ReactNode } from 'react';
import { Formula } from '../controls';
import { MIXED, shared, type Binding, type Fault } from './binding';
import { Input, Row, type RowProps } from './Input';
import { parseQuantities, parseQuantity, quantityText } from './parse-quantity';

interface TypedProps<T> extends RowProps {
  bind: Binding<T> | Binding<T | undefined>;
  unit?: string;
  /** What holds when the field is empty. Without it, a value is needed. */
  blank?: string | number;
}

interface Notation<T> {
  write: (value: T) => string;
  read: (text: string) => T | undefined;
  expected: string;
}

function Typed<T>(props: TypedProps<T> & { notation: Notation<T>; numeric?: boolean; lines?: number }) {
  const { bind, blank, notation, ...rest } = props;
  const binding = bind as Binding<T | undefined>;
  const value = shared(binding);
  const take = (text: string): Fault => {
    if (text.trim() === '') return blank === undefined ? 'A value is needed.' : binding.update(() => undefined);
    const read = notation.read(text);
    return read === undefined ? notation.expected : binding.update(() => read);
  };
  const placeholder = value === MIXED ? 'Mixed' : typeof blank === 'number' ? quantityText(blank) : blank;
  const text = value === MIXED || value === undefined ? '' : notation.write(value);
  return <Input {...rest} text={text} placeholder={placeholder} take={take} />;
}

const NUMBER = { write: quantityText, read: parseQuantity, expected: 'Type a number or a sum, such as 1,2 or 6*0.45.' };
const NUMBERS = {
  write: (values: number[]) => values.map(quantityText).join('; '),
  read: parseQuantities,
  expected: 'Type numbers with semicolons between them, such as 2; 4,5.',
};
const TEXT = { write: (text: string) => text, read: (text: string) => text.trim(), expected: '' };

export const NumberField = (props: TypedProps<number>) => <Typed numeric unit="" {...props} notation={NUMBER} />;

export const NumbersField = (props: TypedProps<number[]> & { lines?: number }) => (
  <Typed unit="" {...props} notation={NUMBERS} />
);

export const TextField = (props: TypedProps<string> & { lines?: number }) => <Typed {...props} notation={TEXT} />;

type Psi = [number, number, number];
const PSI: Notation<Psi> = {
  write: NUMBERS.write,
  read(text) {
    const values = parseQuantities(text);
    return values?.length === 3 ? [values[0], values[1], values[2]] : undefined;
  },
  expected: 'Type three numbers, such as 0.7; 0.5; 0.3.',
};

export const PsiField = ({ usual, ...props }: TypedProps<Psi> & { usual: Psi }) => (
  <Typed<Psi> numeric unit="" {...props} blank={PSI.write(usual)} notation={PSI} />
);

export type Option<T> = readonly [value: T, label: string, group?: string];

export const optionsOf = <K extends string>(labels: Record<K, string>): Option<K>[] =>
  Object.entries<string>(labels).map(([value, label]) => [value as K, label]);

interface ChoiceProps<T> extends RowProps {
  bind: Binding<T>;
  options: readonly Option<NoInfer<T>>[];
}

export function ChoiceField<T>({ bind, options, ...row }: ChoiceProps<T>) {
  const id = useId();
  const [fault, setFault] = useState<Fault>();
  const value = shared(bind);
  const chosen = options.findIndex(([option]) => option === value);
  const inGroup = (name?: string) =>
    options.map(
      ([, label, group], i) =>
        group === name && (
          <option key={i} value={i}>
            {label}
          </option>
        ),
    );
  const groups = [...new Set(options.flatMap(([, , group]) => group ?? []))];
  return (
    <Row {...row} id={id} fault={fault}>
      <select
        id={id}
        value={chosen}
        aria-describedby={fault && `${id}-fault`}
        onChange={({ target }) => setFault(bind.update(() => options[Number(target.value)][0]))}
        onBlur={() => setFault(undefined)}
      >
        {chosen < 0 && (
          <option value={-1} disabled>
            {value === MIXED ? 'Mixed' : String(value)}
          </option>
        )}
        {inGroup()}
        {groups.map((name) => (
          <optgroup key={name} label={name}>
            {inGroup(name)}
          </optgroup>
        ))}
      </select>
    </Row>
  );
}

export function CheckField({ label, hint, bind }: Pick<RowProps, 'label' | 'hint'> & { bind: Binding<boolean> }) {
  const [fault, setFault] = useState<Fault>();
  const value = shared(bind);
  return (
    <div className="field field-check">
      <label>
        <input
          type="checkbox"
          checked={value === true}
          ref={(input) => void (input && (input.indeterminate = value === MIXED))}
          onChange={({ target }) => setFault(bind.update(() => target.checked))}
          onBlur={() => setFault(undefined)}
        />
        <span>
          <Formula text={label} />
        </span>
      </label>
      {fault && (
        <p className="field-fault" role="alert">
          {fault}
        </p>
      )}
      {hint && <p className="field-hint">{hint}</p>}
    </div>
  );
}

/** Which groups the user has opened or closed, kept from one selection to the next. */
const unfolded = new Map<string, boolean>();

interface GroupProps {
  title: string;
  /** Lets the group fold, and says whether it starts open. */
  open?: boolean;
  children: ReactNode;
}

export function Group({ title, open, children }: GroupProps) {
  if (open === undefined) {
    return (
      <div className="group" role="group" aria-label={title}>
        <h3>{title}</h3>
        {children}
      </div>
    );
  }
  return (
    <details className="group" aria-label={title} open={unfolded.get(title) ?? open}>
      <summary onClick={({ currentTarget }) => unfolded.set(title, !currentTarget.parentElement?.hasAttribute('open'))}>
        {title}
      </summary>
      {children}
    </details>
  );
}

/** Figures to read, not to change. */
export function Figures({ rows }: { rows: (readonly [symbol: string, value: string, unit?: string])[] }) {
  return (
    <dl className="figures">
      {rows.map(([symbol, value, unit]) => (
        <div key={symbol}>
          <dt>
            <Formula text={symbol} />
          </dt>
          <dd>
            {value} <span className="field-unit">{unit}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}
