import { reshaped, type SizeKey } from '../../../src-core/editing';
import { isThinWebbed, type Model, type Section } from '../../../src-core/model';
import { SteelFields } from './SteelFields';
import { byKind, field, having, mapped, narrowed, type Binding } from './binding';
import { ChoiceField, NumberField, optionsOf } from './Fields';
import { listedMaterialId, materialOptions } from './labels';
import { SizeField } from './SizeField';

const SHAPES = optionsOf<Section['shape']>({
  rectangle: 'Rectangle',
  tapered: 'Tapered',
  'double-tapered': 'Double-tapered',
  circle: 'Circle',
  I: 'I',
  box: 'Box',
  rolled: 'Steel, rolled I or H',
  rhs: 'Steel, rectangular tube',
  chs: 'Steel, round tube',
  general: 'General',
});

export function SectionFields({ model, bind }: { model: Model; bind: Binding<Section> }) {
  const sized = having(bind, 'b');
  const tube = having(bind, 't');
  const tapered = having(bind, 'hEnd');
  const ridged = having(bind, 'hApex');
  const round = having(bind, 'd');
  const general = having(bind, 'A');
  const webbed = narrowed(bind, isThinWebbed);
  const depth = tapered ? 'Depth at start' : ridged ? 'Depth at ends' : 'Depth h';
  const shape = byKind(
    bind,
    (section) => section.shape,
    (next, section) => reshaped(section, next),
  );
  const sizeField = (label: string, size: SizeKey, value: Binding<number>) => (
    <SizeField model={model} label={label} sections={bind} size={size} bind={value} />
  );
  return (
    <>
      <ChoiceField label="Shape" bind={shape} options={SHAPES} />
      {sized && !tube && sizeField('Width b', 'b', field(sized, 'b'))}
      {sized && !tube && sizeField(depth, 'h', field(sized, 'h'))}
      {tapered && sizeField('Depth at end', 'hEnd', field(tapered, 'hEnd'))}
      {ridged && sizeField('Depth at apex', 'hApex', field(ridged, 'hApex'))}
      {round && <NumberField label="Diameter d" unit="mm" bind={field(round, 'd')} />}
      <SteelFields model={model} bind={bind} />
      {webbed && (
        <>
          <NumberField label="Flange depth" unit="mm" bind={field(webbed, 'flange')} />
          <NumberField label="Web thickness" unit="mm" bind={field(webbed, 'web')} />
          <ChoiceField
            label="Web material"
            bind={mapped(
              field(webbed, 'webMaterial'),
              (id) => id && listedMaterialId(model, id),
              (_, id) => id,
            )}
            options={[[undefined, 'As the flanges'], ...materialOptions(model, 'web')]}
          />
        </>
      )}
      {general && (
        <>
          <NumberField label="Area A" unit="mm²" bind={field(general, 'A')} />
          <NumberField label="Second moment I" unit="mm⁴" bind={field(general, 'I')} />
          <NumberField label="Shear area A_v" unit="mm²" blank="Rigid in shear" bind={field(general, 'Av')} />
          <NumberField label="Modulus W" unit="mm³" blank="Not known" bind={field(general, 'W')} />
        </>
      )}
    </>
  );
}
