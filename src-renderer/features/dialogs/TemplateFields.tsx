import { compact } from '../../../src-core/editing';
import type { BeamInputs, HallInputs, PortalInputs, TiedRoofInputs } from '../../../src-core/templates';
import {
  CheckField,
  ChoiceField,
  field,
  Group,
  mapped,
  NumberField,
  NumbersField,
  optionsOf,
  type Binding,
} from '../../ui/fields';

export function BeamFields({ bind }: { bind: Binding<BeamInputs> }) {
  return (
    <>
      <Group title="Geometry">
        <NumbersField label="Spans" unit="m" hint="From left to right, such as 6; 7.5; 6" bind={field(bind, 'spans')} />
        <NumberField label="Left overhang" unit="m" blank="None" bind={noneIfZero(field(bind, 'leftOverhang'))} />
        <NumberField label="Right overhang" unit="m" blank="None" bind={noneIfZero(field(bind, 'rightOverhang'))} />
        <NumberField label="Top edge held every" unit="m" blank="Not held" bind={field(bind, 'joistSpacing')} />
      </Group>
      <Group title="Loads, downwards">
        <NumberField label="Dead load" unit="kN/m" hint="Self-weight is added." bind={field(bind, 'deadLoad')} />
        <NumberField
          label="Imposed load"
          unit="kN/m"
          hint="Category A, on any of the spans."
          bind={field(bind, 'imposedLoad')}
        />
      </Group>
    </>
  );
}

const noneIfZero = (bind: Binding<number | undefined>) =>
  mapped(
    bind,
    (value) => value,
    (_, value) => value || undefined,
  );

/** The inputs that every roofed template has. */
const roofed = <T extends TiedRoofInputs>(bind: Binding<T>): Binding<TiedRoofInputs> =>
  mapped<T, TiedRoofInputs>(
    bind,
    (inputs) => inputs,
    (inputs, next) => compact({ ...inputs, railSpacing: undefined, ...next }),
  );

function ShapeFields({ bind }: { bind: Binding<TiedRoofInputs> }) {
  return (
    <>
      <NumberField label="Span" unit="m" bind={field(bind, 'span')} />
      <NumberField label="Eaves height" unit="m" bind={field(bind, 'eavesHeight')} />
      <NumberField label="Pitch" unit="°" bind={field(bind, 'pitch')} />
    </>
  );
}

function SpacingFields({ bind }: { bind: Binding<TiedRoofInputs> }) {
  return (
    <>
      <NumberField label="Frame spacing" unit="m" bind={field(bind, 'frameSpacing')} />
      <NumberField label="Purlin spacing" unit="m" bind={field(bind, 'purlinSpacing')} />
      <NumberField label="Wall rail spacing" unit="m" blank="No rails" bind={field(bind, 'railSpacing')} />
    </>
  );
}

function AreaLoadFields({ bind, hint }: { bind: Binding<TiedRoofInputs>; hint: string }) {
  return (
    <Group title="Area loads">
      <NumberField label="Dead load" unit="kN/m²" bind={field(bind, 'deadLoad')} />
      <NumberField label="Snow on the roof" unit="kN/m²" bind={field(bind, 'snowLoad')} />
      <NumberField label="Wind on a wall" unit="kN/m²" hint={hint} bind={field(bind, 'windLoad')} />
    </Group>
  );
}

const SELF_WEIGHT = 'Self-weight is added. For uneven snow and wind on the roof, go on to Model › Snow and wind.';

export function PortalFields({ bind }: { bind: Binding<PortalInputs> }) {
  return (
    <>
      <Group title="Geometry">
        <ChoiceField
          label="Frame"
          bind={field(bind, 'statics')}
          options={optionsOf({ 'two-hinged': 'Two-hinged', 'three-hinged': 'Three-hinged', fixed: 'Fixed' })}
        />
        <ChoiceField
          label="Roof"
          bind={field(bind, 'roof')}
          options={optionsOf({ duopitch: 'Duopitch', monopitch: 'Monopitch' })}
        />
        <NumberField label="Bays" bind={field(bind, 'bays')} />
        <ShapeFields bind={roofed(bind)} />
        <CheckField label="Tapered members, sawn on the inside" bind={field(bind, 'tapered')} />
      </Group>
      <Group title="Spacings">
        <SpacingFields bind={roofed(bind)} />
        <NumberField label="Inner edge stays" unit="m" blank="No stays" bind={field(bind, 'staySpacing')} />
      </Group>
      <AreaLoadFields bind={roofed(bind)} hint={SELF_WEIGHT} />
    </>
  );
}

export function TiedRoofFields({ bind }: { bind: Binding<TiedRoofInputs> }) {
  return (
    <>
      <Group title="Geometry">
        <ShapeFields bind={bind} />
      </Group>
      <Group title="Spacings">
        <SpacingFields bind={bind} />
      </Group>
      <AreaLoadFields bind={bind} hint={SELF_WEIGHT} />
    </>
  );
}

export function HallFields({ bind }: { bind: Binding<HallInputs> }) {
  return (
    <>
      <Group title="Geometry">
        <ShapeFields bind={roofed(bind)} />
        <NumberField label="Length" unit="m" bind={field(bind, 'length')} />
      </Group>
      <Group title="Spacings">
        <SpacingFields bind={roofed(bind)} />
      </Group>
      <AreaLoadFields bind={roofed(bind)} hint="The dead load includes the timber. The wind acts on the left wall." />
    </>
  );
}
