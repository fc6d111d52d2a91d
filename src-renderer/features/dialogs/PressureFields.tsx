import { compact } from '../../../src-core/editing';
import type { Pressure } from '../../../src-core/model';
import { byKind, ChoiceField, field, mapped, NumberField, optionsOf, type Binding } from '../../ui/fields';

const WAYS = { qp: 'Peak pressure', vb: 'Speed and terrain' };
const STARTS: Record<keyof typeof WAYS, Pressure> = { qp: { qp: 0.6 }, vb: { vb: 24, terrain: 'II' } };

const TERRAIN_LABELS: Record<NonNullable<Pressure['terrain']>, string> = {
  0: '0: open sea',
  I: 'I: lakes, bare plains',
  II: 'II: open country',
  III: 'III: suburbs, forest',
  IV: 'IV: city',
};

/** The wind's strength, as q_p or as v_b with a terrain. The bound value's other keys stay. */
export function PressureFields<T extends Pressure>({ bind }: { bind: Binding<T> }) {
  const pressure = mapped<T, Pressure>(
    bind,
    (item) => item,
    (item, { qp, vb, terrain }) => compact({ ...item, qp, vb, terrain }),
  );
  const way = byKind<Pressure, keyof typeof WAYS>(
    pressure,
    ({ vb }) => (vb === undefined ? 'qp' : 'vb'),
    (kind) => STARTS[kind],
  );
  return (
    <>
      <ChoiceField label="Wind given by" bind={way} options={optionsOf(WAYS)} />
      {way.values[0] === 'qp' ? (
        <NumberField label="Peak pressure q_p" unit="kN/m²" bind={field(pressure, 'qp')} />
      ) : (
        <>
          <NumberField label="Basic speed v_b" unit="m/s" bind={field(pressure, 'vb')} />
          <ChoiceField label="Terrain" bind={field(pressure, 'terrain')} options={optionsOf(TERRAIN_LABELS)} />
        </>
      )}
    </>
  );
}
