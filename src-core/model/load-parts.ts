import { isSpread } from './area-loads';
import { senseOf, SENSES, sensesAlong, sensesFor, type LoadAxis, type Sense } from './describe-senses';
import type { Direction, Load } from './types';

interface Measure {
  unit: string;
  axis?: LoadAxis;
}

/** Each signed value that a load may have. One without an axis acts in the load's `direction`. */
const FIELDS = {
  q: { unit: 'kN/m' },
  qEnd: { unit: 'kN/m' },
  p: { unit: 'kN/m²' },
  pEnd: { unit: 'kN/m²' },
  force: { unit: 'kN' },
  fx: { unit: 'kN', axis: 'x' },
  fy: { unit: 'kN', axis: 'y' },
  m: { unit: 'kNm', axis: 'turn' },
  ux: { unit: 'mm', axis: 'x' },
  uy: { unit: 'mm', axis: 'y' },
  rotation: { unit: 'rad', axis: 'turn' },
  strain: { unit: '‰', axis: 'strain' },
  Mz: { unit: 'kNm', axis: 'Mz' },
  T: { unit: 'kNm', axis: 'T' },
} satisfies Record<string, Measure>;

export type LoadField = keyof typeof FIELDS;

/** A spread load has its value at its start and at its end; the others have their components. */
export const LOAD_FIELDS: Record<Load['type'], readonly LoadField[]> = {
  line: ['q', 'qEnd'],
  area: ['p', 'pEnd'],
  point: ['force'],
  moment: ['m'],
  node: ['fx', 'fy', 'm'],
  displacement: ['ux', 'uy', 'rotation'],
  strain: ['strain'],
  'out-of-plane': ['Mz', 'T'],
};

/** One value of a load as the user sees it: never negative, and with its direction in words. */
export interface LoadPart {
  field: LoadField;
  size: number;
  unit: string;
  sense: Sense;
}

export const storedValue = (load: Load, field: LoadField): number | undefined =>
  (load as Partial<Record<LoadField, number>>)[field];

const ownAxis = (field: LoadField): LoadAxis | undefined => (FIELDS[field] as Measure).axis;

function axisOf(load: Load, field: LoadField): LoadAxis {
  if (!('direction' in load)) return ownAxis(field) ?? 'y';
  return isSpread(load) ? load.direction : (load.direction.replace('-projected', '') as Direction);
}

const scaled = (value: number, factor: number): number => Number((value * factor).toPrecision(14));

export function partOf(load: Load, field: LoadField): LoadPart {
  const [start, end] = isSpread(load) ? LOAD_FIELDS[load.type].map((each) => storedValue(load, each)) : [];
  const value = storedValue(load, field) ?? start ?? 0;
  const size = Math.abs(field === 'strain' ? scaled(value, 1000) : value);
  // The zero end of a triangle goes with its other end.
  return { field, size, unit: FIELDS[field].unit, sense: senseOf(axisOf(load, field), value || start || end || 0) };
}

/** The components that are not zero, or else one that is. A spread load has one: its start. */
export function partsOf(load: Load): LoadPart[] {
  const parts = LOAD_FIELDS[load.type].slice(0, isSpread(load) ? 1 : undefined).map((field) => partOf(load, field));
  const given = parts.filter(({ size }) => size > 0);
  return given.length > 0 ? given : [partOf(load, fieldFor(load.type, sensesFor(load.type)[0]))];
}

/** The value in which a load of that type keeps what acts that way. */
export const fieldFor = (type: Load['type'], sense: Sense): LoadField =>
  LOAD_FIELDS[type].find((field) => ownAxis(field) === SENSES[sense].axis) ?? LOAD_FIELDS[type][0];

export const unitOfLoad = (type: Load['type'], sense: Sense): string => FIELDS[fieldFor(type, sense)].unit;

/** The two ways in which that value can act without the rest of the load. */
export const sensesOf = (load: Load, field: LoadField): Sense[] => sensesAlong(axisOf(load, field));

/** The load with one value of another size. It acts as it did unless told otherwise; a minus sign turns it round. */
export function withSize<T extends Load>(load: T, field: LoadField, size: number, sense?: Sense): T {
  const old = partOf(load, field);
  // A zero has no direction to turn from, so a minus sign means what it does in the file.
  const sign = size < 0 && old.size === 0 && !sense ? 1 : SENSES[sense ?? old.sense].sign;
  return { ...load, [field]: (field === 'strain' ? scaled(size, 1e-3) : size) * sign + 0 };
}

/** The load turned so that one value acts that way. A spread load turns as a whole with its start. */
export function withSense<T extends Load>(load: T, field: LoadField, sense: Sense): T {
  const { axis, sign } = SENSES[sense];
  const fields = LOAD_FIELDS[load.type];
  const turning = isSpread(load) && field === fields[0] ? fields : [field];
  const factor = sign * SENSES[partOf(load, field).sense].sign;
  const values = turning.flatMap((each) => {
    const value = storedValue(load, each);
    return value === undefined ? [] : [[each, factor * value + 0]];
  });
  return { ...load, ...('direction' in load && { direction: axis }), ...Object.fromEntries(values) };
}

/** The load with that size acting that way. Of a spread load, this is its start. */
export function withPart<T extends Load>(load: T, size: number, sense: Sense): T {
  const field = fieldFor(load.type, sense);
  return withSize(withSense(load, field, sense), field, size, sense);
}
