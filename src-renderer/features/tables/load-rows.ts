import { compact, edited, startingLoad, type Edit, type LoadRef } from '../../../src-core/editing';
import {
  fieldFor,
  frameSpacingOf,
  isSpread,
  LOAD_FIELDS,
  oppositeOf,
  partOf,
  partsOf,
  storedValue,
  withPart,
  withSize,
  type Load,
  type Model,
  type Sense,
} from '../../../src-core/model';
import type { Change } from '../../ui/grid';

/** What the cells of a row say. */
interface LoadCells {
  type: Load['type'];
  on: string;
  sense: Sense;
  size: number;
  endSize?: number;
  /** The end acts against the start. */
  turns?: boolean;
  at?: number;
  from?: number;
  to?: number;
  width?: number;
}

/** A row has one size and one direction, so a load of several components has a row for each. */
export interface LoadRow extends LoadRef, LoadCells {
  part: number;
}

export function cellsOf(load: Load): LoadCells[] {
  const on = 'member' in load ? load.member : load.node;
  return partsOf(load).map(({ size, sense }) => {
    const cells = { type: load.type, on, sense, size };
    if (!isSpread(load)) return 'at' in load ? { ...cells, at: load.at } : cells;
    const end = partOf(load, LOAD_FIELDS[load.type][1]);
    const endSize = storedValue(load, end.field) === undefined ? undefined : end.size;
    const width = load.type === 'area' ? load.width : undefined;
    return { ...cells, endSize, turns: end.sense !== sense, from: load.from, to: load.to, width };
  });
}

function loadOf({ type, on, sense, size, endSize, turns, at = 0, from, to, width }: LoadCells): Load {
  const blank: Load = type === 'node' ? { type, node: on } : startingLoad(type, on, 0);
  const load = withPart(blank, size, sense);
  if (!isSpread(load)) return 'at' in load ? { ...load, at } : load;
  const placed = compact({ ...load, from, to, ...(type === 'area' && { width }) });
  if (endSize === undefined && !turns) return placed;
  return withSize(placed, LOAD_FIELDS[type][1], endSize ?? size, turns ? oppositeOf(sense) : sense);
}

/** The rows of one load are one load again, as long as they are different components at one place. */
function joined(rows: LoadCells[]): Load[] {
  const loads = rows.map(loadOf);
  const fields = new Set(rows.map(({ type, sense }) => fieldFor(type, sense)));
  const together = rows.every(({ type, on }) => type === rows[0].type && on === rows[0].on);
  return rows.length > 1 && together && fields.size === rows.length ? [Object.assign({}, ...loads) as Load] : loads;
}

/** Rows that are edited, added, or removed where there is none after. */
function withRows(model: Model, changes: [before: LoadRow | undefined, after: LoadRow | undefined][]): Model {
  const loadCases = model.loadCases.map((loadCase) => {
    const touched = new Map<number, (LoadCells | undefined)[]>();
    const arriving: Load[] = [];
    for (const [before, after] of changes) {
      const here = after?.loadCase === loadCase.id ? after : undefined;
      if (before?.loadCase === loadCase.id) {
        const rows = touched.get(before.index) ?? cellsOf(loadCase.loads[before.index]);
        touched.set(before.index, rows.with(before.part, here));
      } else if (here) arriving.push(loadOf(here));
    }
    const staying = loadCase.loads.flatMap((load, i) => {
      const rows = touched.get(i);
      return rows ? joined(rows.filter((row) => row !== undefined)) : load;
    });
    return { ...loadCase, loads: [...staying, ...arriving] };
  });
  return { ...model, loadCases };
}

export function saveRows(model: Model, changes: Change<LoadRow>[]): Edit {
  const needsSpacing = changes.some(([, { type, width }]) => type === 'area' && width === undefined);
  if (needsSpacing && frameSpacingOf(model) === undefined)
    return edited(model, 'An area load needs the frame spacing. Select nothing, and give it under Properties.');
  return edited(withRows(model, changes));
}

export const removeRows = (model: Model, rows: LoadRow[]): Edit =>
  edited(
    withRows(
      model,
      rows.map((row) => [row, undefined]),
    ),
  );
