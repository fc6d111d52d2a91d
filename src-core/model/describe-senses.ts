import type { Direction, Load } from './types';

export type LoadAxis = Direction | 'turn' | 'strain' | 'Mz' | 'T';

/** The ways in which a load can act, in words, with the axis and sign that the file has. A zero takes the first. */
export const SENSES = {
  down: { axis: 'y', sign: -1 },
  'down, on plan': { axis: 'y-projected', sign: -1 },
  up: { axis: 'y', sign: 1 },
  'up, on plan': { axis: 'y-projected', sign: 1 },
  'to the right': { axis: 'x', sign: 1 },
  'to the right, on elevation': { axis: 'x-projected', sign: 1 },
  'to the left': { axis: 'x', sign: -1 },
  'to the left, on elevation': { axis: 'x-projected', sign: -1 },
  'onto the top edge': { axis: 'normal', sign: -1 },
  'away from the top edge': { axis: 'normal', sign: 1 },
  'along, towards the end': { axis: 'axial', sign: 1 },
  'along, towards the start': { axis: 'axial', sign: -1 },
  anticlockwise: { axis: 'turn', sign: 1 },
  clockwise: { axis: 'turn', sign: -1 },
  lengthening: { axis: 'strain', sign: 1 },
  shortening: { axis: 'strain', sign: -1 },
  'about the weak axis': { axis: 'Mz', sign: 1 },
  'about the weak axis, reversed': { axis: 'Mz', sign: -1 },
  twisting: { axis: 'T', sign: 1 },
  'twisting, reversed': { axis: 'T', sign: -1 },
} as const satisfies Record<string, { axis: LoadAxis; sign: 1 | -1 }>;

export type Sense = keyof typeof SENSES;

export const sensesAlong = (...axes: LoadAxis[]): Sense[] =>
  (Object.keys(SENSES) as Sense[]).filter((sense) => axes.includes(SENSES[sense].axis));

export function senseOf(axis: LoadAxis, value: number): Sense {
  const both = sensesAlong(axis);
  return both.find((sense) => SENSES[sense].sign === Math.sign(value)) ?? both[0];
}

export const oppositeOf = (sense: Sense): Sense => senseOf(SENSES[sense].axis, -SENSES[sense].sign);

const SPREAD: LoadAxis[] = ['y', 'y-projected', 'x', 'x-projected', 'normal', 'axial'];

const AXES: Record<Load['type'], LoadAxis[]> = {
  line: SPREAD,
  area: SPREAD,
  point: ['y', 'x', 'normal', 'axial'],
  moment: ['turn'],
  node: ['y', 'x', 'turn'],
  displacement: ['y', 'x', 'turn'],
  strain: ['strain'],
  'out-of-plane': ['Mz', 'T'],
};

/** The ways in which a load of that type can act. */
export const sensesFor = (type: Load['type']): Sense[] => sensesAlong(...AXES[type]);

const letters = (text: string): string => text.toLowerCase().replace(/to the |[\s,]/g, '');

/** The sense that somebody typed, in any letter case; `left` will do for `to the left`. */
export const senseNamed = (text: string): Sense | undefined =>
  (Object.keys(SENSES) as Sense[]).find((sense) => letters(sense) === letters(text));
