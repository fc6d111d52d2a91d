import { useState } from 'react';
import { compact } from '../../../src-core/editing';
import {
  LOAD_FIELDS,
  partOf,
  sensesFor,
  sensesOf,
  storedValue,
  withSense,
  withSize,
  type Load,
  type LoadField,
  type Sense,
} from '../../../src-core/model';
import { capitalised } from '../../../src-core/text';
import { ChoiceField, mapped, NumberField, type Binding, type Option } from '../../ui/fields';

/** The label of each size, and of its direction. */
const LABELS: Record<LoadField, [size: string, direction: string]> = {
  q: ['Load q', 'Direction'],
  qEnd: ['q at its end', 'Direction at its end'],
  p: ['Load p', 'Direction'],
  pEnd: ['p at its end', 'Direction at its end'],
  force: ['Force', 'Direction'],
  fx: ['Force F_x', 'Direction of F_x'],
  fy: ['Force F_y', 'Direction of F_y'],
  m: ['Moment M', 'Direction of M'],
  ux: ['Along x', 'Direction along x'],
  uy: ['Along y', 'Direction along y'],
  rotation: ['Rotation', 'Direction of rotation'],
  strain: ['Strain', 'Direction'],
  Mz: ['Moment M_z', 'Direction of M_z'],
  T: ['Torque T', 'Direction of T'],
};

const optionsOf = (senses: Sense[]): Option<Sense>[] => senses.map((sense) => [sense, capitalised(sense)]);

/** The senses that every one of the lists has. */
const common = ([first, ...rest]: Sense[][]): Sense[] =>
  first.filter((sense) => rest.every((senses) => senses.includes(sense)));

/** One value of loads of one type, as a size and a direction. */
function PartFields({ bind, field }: { bind: Binding<Load>; field: LoadField }) {
  // A zero has no sign, so a direction that is chosen for it waits here for a size.
  const [chosen, setChosen] = useState<Sense>();
  const waiting = (load: Load): Sense | undefined =>
    chosen && partOf(withSense(load, field, chosen), field).sense !== chosen ? chosen : undefined;
  const size = mapped(
    bind,
    (load) => (storedValue(load, field) === undefined ? undefined : partOf(load, field).size),
    (load, value) => {
      if (value === undefined) return compact({ ...load, [field]: undefined });
      const sense = waiting(load);
      return withSize(sense ? withSense(load, field, sense) : load, field, value, sense);
    },
  );
  const sense: Binding<Sense> = {
    values: bind.values.map((load) => waiting(load) ?? partOf(load, field).sense),
    update(change) {
      const next = change(sense.values[0]);
      setChosen(bind.values.some((load) => partOf(load, field).size === 0) ? next : undefined);
      return bind.update((load) => withSense(load, field, next));
    },
  };
  const [first] = bind.values;
  const atEnd = field === 'qEnd' || field === 'pEnd';
  const whole = 'direction' in first && !atEnd;
  const senses = whole ? sensesFor(first.type) : common(bind.values.map((load) => sensesOf(load, field)));
  const blank = atEnd ? 'The same' : whole || LOAD_FIELDS[first.type].length === 1 ? undefined : 0;
  const directed = senses.length > 0 && !(atEnd && size.values.includes(undefined));
  const [sizeLabel, senseLabel] = LABELS[field];
  return (
    <>
      <NumberField label={sizeLabel} unit={partOf(first, field).unit} blank={blank} bind={size} />
      {directed && <ChoiceField label={senseLabel} bind={sense} options={optionsOf(senses)} />}
    </>
  );
}

/** Loads of several types have sizes in different units, but those on members can be turned together. */
export function LoadValueFields({ bind }: { bind: Binding<Load> }) {
  const { type } = bind.values[0];
  if (bind.values.every((load) => load.type === type))
    return LOAD_FIELDS[type].map((field) => <PartFields key={field} bind={bind} field={field} />);
  if (!bind.values.every((load) => 'direction' in load))
    return <p className="field-hint">Select loads of one type to change their values.</p>;
  const sense = mapped(
    bind,
    (load) => partOf(load, LOAD_FIELDS[load.type][0]).sense,
    (load, next) => withSense(load, LOAD_FIELDS[load.type][0], next),
  );
  const senses = common(bind.values.map((load) => sensesFor(load.type)));
  return <ChoiceField label="Direction" bind={sense} options={optionsOf(senses)} />;
}
