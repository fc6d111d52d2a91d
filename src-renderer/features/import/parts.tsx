import { useMemo } from 'react';
import { DEFAULT_MATERIAL, DEFAULT_SECTION } from '../../../src-core/editing';
import { LENGTH_UNITS, summary, type Imported, type LengthUnit, type MemberDefaults } from '../../../src-core/exchange';
import { describeSection } from '../../../src-core/model';
import { DrawingPreview } from '../../editor/view';
import { ChoiceField, CLASS_OPTIONS, field, TextField, withDefault, type Binding, type Option } from '../../ui/fields';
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
