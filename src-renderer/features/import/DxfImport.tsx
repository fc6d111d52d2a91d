import { useMemo, useState } from 'react';
import { DEFAULT_TOLERANCE, importDxf, readDxf, type DxfDrawing, type DxfOptions } from '../../../src-core/exchange';
import type { PickedFile } from '../../../src-core/host';
import { counted } from '../../../src-core/text';
import { ChoiceField, field, NumberField, withDefault, type Binding, type Option } from '../../ui/fields';
import { bindState, DraftDialog } from '../../ui/forms';
import { openImported, outcomeOf } from './outcome';
import { DefaultFields, ImportPreview, SkipQuestion, Ticks, toggled, UNIT_OPTIONS } from './parts';

const PLANES: Option<DxfOptions['plane']>[] = [
  [undefined, 'As the lines lie'],
  ['xy', 'XY: y points up'],
  ['xz', 'XZ: z points up'],
  ['yz', 'YZ: z points up'],
];

function DxfFields({ drawing, bind }: { drawing: DxfDrawing; bind: Binding<DxfOptions> }) {
  const stated: Option<undefined> = [undefined, drawing.units ? `As the drawing: ${drawing.units}` : 'Choose…'];
  const layers = withDefault(
    field(bind, 'layers'),
    drawing.layers.filter(({ hidden }) => !hidden).map(({ name }) => name),
  );
  const taken = new Set(layers.values[0]);
  return (
    <>
      <ChoiceField label="Units" options={[stated, ...UNIT_OPTIONS]} bind={field(bind, 'units')} />
      <ChoiceField label="Plane" options={PLANES} bind={field(bind, 'plane')} />
      <NumberField label="Join ends within" unit="mm" blank={DEFAULT_TOLERANCE} bind={field(bind, 'tolerance')} />
      <DefaultFields bind={bind} />
      <Ticks
        title="Layers"
        items={drawing.layers
          .filter(({ lines }) => lines.length > 0)
          .map(({ name, lines }) => ({ name, detail: counted(lines.length, 'line'), ticked: taken.has(name) }))}
        toggle={(name) => layers.update((names) => toggled(names, name))}
      />
    </>
  );
}

export function DxfImport({ file }: { file: PickedFile }) {
  const [options, setOptions] = useState<DxfOptions>({});
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const { value: drawing, fault: unreadable } = useMemo(() => outcomeOf(() => readDxf(file.bytes)), [file]);
  const kept = useMemo(() => (leftOut.length > 0 ? readDxf(file.bytes, leftOut) : drawing), [file, drawing, leftOut]);
  const { value, fault, asked } = useMemo(() => {
    // A layer goes with the last block that drew on it.
    const layers = options.layers?.filter((name) => kept?.layers.some((layer) => layer.name === name));
    return outcomeOf(() => kept && importDxf(kept, { ...options, layers }));
  }, [kept, options]);
  const blocks = [...new Set(drawing?.layers.flatMap((layer) => [...layer.blocks.keys()]))];
  const bind = bindState(options, setOptions);
  return (
    <DraftDialog
      title={`Import ${file.name}`}
      description="Each centre line or arc becomes a member of a new model."
      action="Import"
      apply={value && (() => openImported(value, file.name))}
      fault={unreadable ?? fault}
      preview={value && <ImportPreview imported={value} />}
    >
      <SkipQuestion asked={asked} bind={field(bind, 'skip')} />
      {drawing && <DxfFields drawing={drawing} bind={bind} />}
      <Ticks
        title="Blocks"
        items={blocks.map((name) => ({ name, ticked: !leftOut.includes(name) }))}
        toggle={(name) => setLeftOut(toggled(leftOut, name))}
      />
    </DraftDialog>
  );
}
