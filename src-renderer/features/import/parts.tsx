import { useMemo, useState } from 'react';
import { DEFAULT_MATERIAL, DEFAULT_SECTION } from '../../../src-core/editing';
import { LENGTH_UNITS, summary, type Imported, type LengthUnit, type MemberDefaults } from '../../../src-core/exchange';
import { describeSection } from '../../../src-core/model';
import { DrawingPreview } from '../../editor/view';
import {
  ChoiceField,
  CLASS_OPTIONS,
  field,
  Group,
  TextField,
  withDefault,
  type Binding,
  type Option,
} from '../../ui/fields';
import './import.css';

export const UNIT_OPTIONS = Object.keys(LENGTH_UNITS).map((unit): Option<LengthUnit> => [unit as LengthUnit, unit]);

export function DefaultFields<T extends MemberDefaults>({ bind }: { bind: Binding<T> }) {
  const material = field(bind, 'material') as Binding<string | undefined>;
  const section = field(bind, 'section') as Binding<string | undefined>;
  return (
    <>
      <TextField label="Section" unit="mm" blank={describeSection(DEFAULT_SECTION)} bind={section} />
      <ChoiceField label="Material" options={CLASS_OPTIONS} bind={withDefault(material, DEFAULT_MATERIAL)} />
    </>
  );
}

interface Tick {
  name: string;
  detail?: string;
  ticked: boolean;
}

export function Ticks({ title, items, toggle }: { title: string; items: Tick[]; toggle: (name: string) => void }) {
  if (items.length === 0) return null;
  return (
    <Group title={title}>
      {items.map(({ name, detail, ticked }) => (
        <div key={name} className="field field-check">
          <label>
            <input type="checkbox" checked={ticked} onChange={() => toggle(name)} />
            <span>
              {name} {detail && <span className="muted">({detail})</span>}
            </span>
          </label>
        </div>
      ))}
    </Group>
  );
}

export const toggled = (names: readonly string[], name: string): string[] =>
  names.includes(name) ? names.filter((other) => other !== name) : [...names, name];

/** Each thing that cannot be read needs a tick of its own. A box keeps its place once it is ticked. */
export function SkipQuestion({ asked = [], bind }: { asked?: string[]; bind: Binding<readonly string[] | undefined> }) {
  const [order, setOrder] = useState<string[]>([]);
  const skipped = bind.values[0] ?? [];
  const names = [...new Set([...order, ...asked])].filter((name) => asked.includes(name) || skipped.includes(name));
  const toggle = (name: string) => {
    setOrder(names);
    bind.update(() => toggled(skipped, name));
  };
  const items = names.map((name) => ({ name, ticked: skipped.includes(name) }));
  return <Ticks title="Skip these, and import the rest?" items={items} toggle={toggle} />;
}

export function ImportPreview({ imported: { model, notes } }: { imported: Imported }) {
  const scene = useMemo(() => {
    const loadCases = model.loadCases.filter(({ loads }) => loads.length > 0).map(({ id }) => id);
    return { model, loadCases: loadCases.slice(0, 1), dimensions: true, names: true };
  }, [model]);
  return (
    <>
      <div className="editor-preview">
        <DrawingPreview scene={scene} label="Preview of the imported model" />
      </div>
      <section className="import-notes" aria-label="What will be imported" tabIndex={0}>
        <strong>{summary(model)}</strong>
        <ul>
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      </section>
    </>
  );
}
