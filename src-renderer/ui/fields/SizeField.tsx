import { ChevronDown, Lock, LockOpen } from 'lucide-react';
import { isSizable, locksOf, withLocks, type Sizable, type SizeKey } from '../../../src-core/editing';
import type { Model, Section } from '../../../src-core/model';
import { listFor, STANDARD_SIZES } from '../../../src-core/sizing';
import { notify } from '../../state/store';
import { IconButton } from '../controls';
import { mapped, narrowed, shared, type Binding } from './binding';
import { NumberField, optionsOf } from './Fields';
import './size-field.css';

const PRODUCTS = optionsOf({ glulam: 'Glulam', sawn: 'Sawn timber', lvl: 'LVL' });

function sizeName({ shape }: Section, key: SizeKey): string {
  if (key !== 'h') return { b: 'width', hEnd: 'end depth', hApex: 'apex depth' }[key];
  return shape === 'tapered' ? 'start depth' : shape === 'double-tapered' ? 'end depth' : 'depth';
}

interface LockProps {
  bind: Binding<Sizable>;
  size: SizeKey;
  /** Names the section, where several are shown. */
  of?: string;
  tabIndex?: number;
}

/** Keeps sizing and remedies from changing one size. */
export function SizeLock({ bind, size, of, tabIndex }: LockProps) {
  const lock = mapped(
    bind,
    (section) => locksOf(section).includes(size),
    (section, on) => withLocks(section, [...locksOf(section).filter((key) => key !== size), ...(on ? [size] : [])]),
  );
  const locked = shared(lock) === true;
  return (
    <IconButton
      icon={locked ? Lock : LockOpen}
      className="size-lock"
      label={`Lock the ${sizeName(bind.values[0], size)}${of === undefined ? '' : ` of ${of}`}`}
      tabIndex={tabIndex}
      aria-pressed={locked}
      onClick={() => lock.update(() => !locked)}
    />
  );
}

/** The list of the product that the sections are made of, or every list where that is not known. */
function listsFor(model: Model, sections: readonly Section[], key: 'widths' | 'depths'): [string, number[]][] {
  const members = model.members.filter(({ section }) => sections.some(({ id }) => id === section));
  const own = listFor(
    model,
    members.map(({ material }) => material),
  );
  if (typeof own !== 'string') return [[`Standard ${key}`, own[key]]];
  return PRODUCTS.map(([product, name]) => [name, (model.design?.sizes?.[product] ?? STANDARD_SIZES[product])[key]]);
}

interface Props {
  model: Model;
  label: string;
  sections: Binding<Section>;
  size: SizeKey;
  bind: Binding<number>;
}

/** A width or a depth: typed, or picked from the standard list, and with its lock. */
export function SizeField({ model, label, sections, size, bind }: Props) {
  const sizable = narrowed(sections, isSizable);
  const lists = listsFor(model, sections.values, size === 'b' ? 'widths' : 'depths');
  const value = shared(bind);
  const isListed = typeof value === 'number' && lists.some(([, sizes]) => sizes.includes(value));
  const name = `Pick a standard ${sizeName(sections.values[0], size)}`;
  const pick = (picked: number) => {
    const fault = bind.update(() => picked);
    if (fault) notify(fault, 'error');
  };
  // Tab goes from size to size. By the keys, a size is typed, and locked in the sizing dialog.
  const after = (
    <>
      <span className="size-picker" title={name}>
        <ChevronDown size={16} strokeWidth={1.75} aria-hidden />
        <select
          tabIndex={-1}
          aria-label={name}
          value={isListed ? value : ''}
          onChange={({ target }) => pick(Number(target.value))}
        >
          <option value="" hidden />
          {lists.map(([product, sizes]) => (
            <optgroup key={product} label={product}>
              {sizes.map((one, i) => (
                <option key={i}>{one}</option>
              ))}
            </optgroup>
          ))}
        </select>
      </span>
      {sizable && <SizeLock bind={sizable} size={size} tabIndex={-1} />}
    </>
  );
  return (
    <div className="size-field">
      <NumberField label={label} unit="mm" bind={bind} after={after} />
    </div>
  );
}
