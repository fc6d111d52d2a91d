import { significant, trimmed, withUnit } from '../text';
import { isSpread, widthOf } from './area-loads';
import { LOAD_FIELDS, partOf, partsOf } from './load-parts';
import type { Load, Model, SpreadLoad } from './types';

export const LOAD_LABELS: Record<Load['type'], string> = {
  line: 'Line load',
  area: 'Area load',
  point: 'Point load',
  moment: 'Moment',
  strain: 'Strain',
  'out-of-plane': 'Out-of-plane load',
  node: 'Node load',
  displacement: 'Displacement',
};

/** A load in words. No size has a sign. */
export interface LoadDescription {
  /** `Line load`. */
  kind: string;
  /** `2 to 3 kN/m`, `0.8 kN/m² × 6 m = 4.8 kN/m`; of several components, `2 kN; 5 kN`. */
  size: string;
  /** `down, on plan`; of a load that changes sign, `down, then up`; of several components, `to the left; down`. */
  direction: string;
  /** `whole length`, `1 to 3 m`, `at 2 m`. Empty at a node, unless its support's axes are turned. */
  position: string;
  /** Each size with its direction, and the position unless it is the whole length: `4 kN down, at 2 m`. */
  summary: string;
}

type Wording = Record<'size' | 'direction' | 'acting', string>;

const WHOLE_LENGTH = 'whole length';
const amount = (size: number, unit: string): string => withUnit(significant(size), unit);

function spreadWording(load: SpreadLoad, model: Model): Wording {
  const [start, end] = LOAD_FIELDS[load.type].map((field) => partOf(load, field));
  const turns = start.sense !== end.sense;
  const range = (factor: number, unit: string): string =>
    (turns || start.size !== end.size ? `${significant(start.size * factor)} to ` : '') +
    amount(end.size * factor, unit);
  const given = range(1, start.unit);
  const width = load.type === 'area' ? widthOf(load, model) : undefined;
  const carried = width === undefined ? '' : ` × ${amount(width, 'm')} = ${range(width, 'kN/m')}`;
  const direction = turns ? `${start.sense}, then ${end.sense}` : start.sense;
  return { size: given + carried, direction, acting: `${given}${carried} ${direction}` };
}

function componentWording(load: Load): Wording {
  const parts = partsOf(load).map(({ size, unit, sense }) => [amount(size, unit), sense]);
  return {
    size: parts.map(([size]) => size).join('; '),
    direction: parts.map(([, sense]) => sense).join('; '),
    acting: parts.map((part) => part.join(' ')).join('; '),
  };
}

function positionOf(load: Load, { supports }: Model): string {
  if ('at' in load) return `at ${withUnit(trimmed(load.at), 'm')}`;
  if ('node' in load) {
    const angle = load.type === 'displacement' && supports.find(({ node }) => node === load.node)?.angle;
    return angle ? `in the support's axes, turned ${trimmed(angle)}°` : '';
  }
  if (!isSpread(load) || (load.from ?? load.to) === undefined) return WHOLE_LENGTH;
  const from = trimmed(load.from ?? 0);
  return load.to === undefined ? `${withUnit(from, 'm')} to the end` : `${from} to ${withUnit(trimmed(load.to), 'm')}`;
}

export function describeLoad(load: Load, model: Model): LoadDescription {
  const { size, direction, acting } = isSpread(load) ? spreadWording(load, model) : componentWording(load);
  const position = positionOf(load, model);
  const summary = position === '' || position === WHOLE_LENGTH ? acting : `${acting}, ${position}`;
  return { kind: LOAD_LABELS[load.type], size, direction, position, summary };
}
