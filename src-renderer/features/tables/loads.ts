import { edited, idsOf } from '../../../src-core/editing';
import {
  LOAD_FIELDS,
  oppositeOf,
  senseNamed,
  SENSES,
  sensesFor,
  unitOfLoad,
  type Load,
  type Model,
  type Sense,
} from '../../../src-core/model';
import { CellError, type Column, type Table } from '../../ui/grid';
import { readNumber, readOptional, readWord } from './cells';
import { cellsOf, removeRows, saveRows, type LoadRow } from './load-rows';

const TYPES = Object.keys(LOAD_FIELDS) as Load['type'][];
const SPREAD: Load['type'][] = ['line', 'area'];

/** The types that have each of these numbers. */
const HOLDERS: Record<'at' | 'from' | 'to' | 'endSize' | 'width', Load['type'][]> = {
  at: ['point', 'moment'],
  from: SPREAD,
  to: SPREAD,
  endSize: SPREAD,
  width: ['area'],
};

function readSense(text: string, senses: Sense[]): Sense {
  const sense = senseNamed(text);
  if (sense && senses.includes(sense)) return sense;
  throw new CellError(`Type one of: ${senses.join('; ')}.`);
}

/** In a pasted column, a minus sign could mean "down" or "the other way". */
function unsigned<T extends number | undefined>(size: T): T {
  if (size !== undefined && size < 0) throw new CellError('A size has no sign: its direction is given in words.');
  return size;
}

/** An empty cell is all that a type without the value takes. */
function unlessHeld(row: LoadRow, types: Load['type'][], text: string): LoadRow | undefined {
  if (types.includes(row.type)) return undefined;
  if (text !== '') throw new CellError(`A load of the type ${row.type} has no such value.`);
  return row;
}

function numberColumn(label: string, key: keyof typeof HOLDERS, width: number, unit?: string): Column<LoadRow> {
  const read = (text: string): number | undefined =>
    key === 'at' ? readNumber(text) : key === 'endSize' ? unsigned(readOptional(text)) : readOptional(text);
  return {
    ...{ label, unit, width, numeric: true },
    value: (row) => row[key] ?? null,
    set: (row, text) => unlessHeld(row, HOLDERS[key], text) ?? { ...row, [key]: read(text) },
  };
}

/** The cells that the new type also has stay as they are. */
function retyped(row: LoadRow, type: Load['type']): LoadRow {
  const senses = sensesFor(type);
  const alike = senses.find((sense) => row.sense.startsWith(sense));
  return { ...row, type, sense: senses.includes(row.sense) ? row.sense : (alike ?? senses[0]) };
}

const columns = (cases: string[]): Column<LoadRow>[] => [
  {
    ...{ label: 'Load case', width: 96, choices: cases },
    value: ({ loadCase }) => loadCase,
    set(row, text) {
      if (!cases.includes(text)) throw new CellError(`There is no load case "${text}".`);
      return { ...row, loadCase: text };
    },
  },
  {
    ...{ label: 'Type', width: 88, choices: TYPES },
    value: ({ type }) => type,
    set: (row, text) => retyped(row, readWord(text, TYPES)),
  },
  { label: 'On', width: 60, value: ({ on }) => on, set: (row, on) => ({ ...row, on }) },
  {
    ...{ label: 'Direction', width: 156, choices: Object.keys(SENSES) },
    value: ({ sense }) => sense,
    set: (row, text) => ({ ...row, sense: readSense(text, sensesFor(row.type)) }),
  },
  {
    ...{ label: 'Size', width: 60, numeric: true },
    value: ({ size }) => size,
    set: (row, text) => ({ ...row, size: unsigned(readNumber(text)) }),
  },
  {
    ...{ label: 'Unit', width: 60 },
    value: ({ type, sense }) => unitOfLoad(type, sense),
    set(row, text) {
      const types = SPREAD.includes(row.type) ? SPREAD : [row.type];
      const units = types.map((type) => unitOfLoad(type, row.sense));
      return text === '' ? row : { ...row, type: types[units.indexOf(readWord(text.replace(/\^?2$/, '²'), units))] };
    },
  },
  numberColumn('At', 'at', 62, 'm'),
  numberColumn('From', 'from', 76, 'm'),
  numberColumn('To', 'to', 62, 'm'),
  numberColumn('End size', 'endSize', 74),
  {
    ...{ label: 'End direction', width: 136 },
    value: ({ sense, turns }) => (turns ? oppositeOf(sense) : null),
    set: (row, text) =>
      unlessHeld(row, SPREAD, text) ?? {
        ...row,
        turns: text !== '' && readSense(text, [row.sense, oppositeOf(row.sense)]) !== row.sense,
      },
  },
  numberColumn('Width', 'width', 78, 'm'),
];

/** Of no size, so that a cell left out of a paste adds nothing of its own. */
function fresh({ loadCases, members }: Model): () => LoadRow {
  if (loadCases.length === 0) throw new CellError('Add a load case first.');
  const on = members.at(0)?.id ?? '';
  return () => ({ loadCase: loadCases[0].id, index: -1, part: 0, type: 'line', on, sense: 'down', size: 0 });
}

export function loadsTable(model: Model): Table<LoadRow> {
  return {
    name: 'Loads',
    columns: columns(idsOf(model.loadCases)),
    rows: model.loadCases.flatMap(({ id, loads }) =>
      loads.flatMap((load, index) => cellsOf(load).map((cells, part) => ({ loadCase: id, index, part, ...cells }))),
    ),
    empty: 'Put a load on the drawing, or click here and paste rows from a spreadsheet.',
    link: ({ loadCase, index }) => ({ loads: [{ loadCase, index }] }),
    input: {
      named: false,
      fresh,
      save: saveRows,
      remove: removeRows,
      add(now) {
        const last = now.loadCases.at(-1);
        if (!last || now.members.length === 0) return edited(now, 'A load needs a member and a load case.');
        // A zero could not keep the direction that is typed next.
        const row = { ...fresh(now)(), loadCase: last.id, size: 1 };
        return {
          ...saveRows(now, [[undefined, row]]),
          select: { loads: [{ loadCase: last.id, index: last.loads.length }] },
        };
      },
    },
  };
}
