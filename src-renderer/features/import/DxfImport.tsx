import { useMemo, useState } from 'react';
import { DEFAULT_TOLERANCE, importDxf, readDxf, type DxfDrawing, type DxfOptions } from '../../../src-core/exchange';
import type { PickedFile } from '../../../src-core/host';
import { counted } from '../../../src-core/text';
import { ChoiceField, field, Group, NumberField, withDefault, type Binding, type Option } from '../../ui/fields';
import { bindState, DraftDialog } from '../../ui/forms';
import { openImported, outcomeOf } from './outcome';
import { DefaultFields, ImportPreview, UNIT_OPTIONS } from './parts';

const PLANES: Option<DxfOptions['plane']>[] = [
  [undefined, 'As the lines lie'],
  ['xy', 'XY: y points up'],
  ['xz', 'XZ: z points up'],
];

function DxfFields({ drawing, bind }: { drawing: DxfDrawing; bind: Binding<DxfOptions> }) {
  const stated: Option<undefined> = [undefined, drawing.units ? `As the drawing: ${drawing.units}` : 'Choose…'];
  const layers = withDefault(
    field(bind, 'layers'),
    drawing.layers.filter(({ hidden }) => !hidden).map(({ name }) => name),
  );
  const taken = new Set(layers.values[0]);
  const toggle = (name: string) =>
    layers.update((names) => (taken.has(name) ? names.filter((other) => other !== name) : [...names, name]));
  return (
    <>
      <ChoiceField label="Units" options={[stated, ...UNIT_OPTIONS]} bind={field(bind, 'units')} />
      <ChoiceField label="Plane" options={PLANES} bind={field(bind, 'plane')} />
      <NumberField label="Join ends within" unit="mm" blank={DEFAULT_TOLERANCE} bind={field(bind, 'tolerance')} />
      <DefaultFields bind={bind} />
      <Group title="Layers">
        {drawing.layers
          .filter(({ lines }) => lines.length > 0)
          .map(({ name, lines }) => (
            <div key={name} className="field field-check">
              <label>
                <input type="checkbox" checked={taken.has(name)} onChange={() => toggle(name)} />
                <span>
                  {name} <span className="muted">({counted(lines.length, 'line')})</span>
                </span>
              </label>
            </div>
          ))}
      </Group>
    </>
  );
}

export function DxfImport({ file }: { file: PickedFile }) {
  const [options, setOptions] = useState<DxfOptions>({});
  const { value: drawing, fault: unreadable } = useMemo(() => outcomeOf(() => readDxf(file.bytes)), [file]);
  const { value, fault } = useMemo(() => outcomeOf(() => drawing && importDxf(drawing, options)), [drawing, options]);
  return (
    <DraftDialog
      title={`Import ${file.name}`}
      description="Each centre line or arc becomes a member of a new model."
      action="Import"
      apply={value && (() => openImported(value, file.name))}
      fault={unreadable ?? fault}
      preview={value && <ImportPreview imported={value} />}
    >
      {drawing && <DxfFields drawing={drawing} bind={bindState(options, setOptions)} />}
    </DraftDialog>
  );
}
