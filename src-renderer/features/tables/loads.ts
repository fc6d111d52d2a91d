import { compact, deleteLoads, edited, idsOf, startingLoad, type Edit, type LoadRef } from '../../../src-core/editing';
import { DIRECTIONS, type Load, type Model } from '../../../src-core/model';
import { CellError, type Change, type Column, type Table } from '../../ui/grid';
import { readOptional, readWord } from './cells';

interface LoadRow extends LoadRef {
  load: Load;
}

/** The keys of each type that the three value columns hold, and their units. */
const VALUES: Record<Load['type'], { keys: string[]; units: string }> = {
  line: { keys: ['q', 'qEnd'], units: 'q, q at end (kN/m)' },
  area: { keys: ['p', 'pEnd'], units: 'p, p at end (kN/m²)' },
  point: { keys: ['force'], units: 'F (kN)' },
  moment: { keys: ['m'], units: 'M (kNm)' },
  node: { keys: ['fx', 'fy', 'm'], units: 'Fx, Fy (kN), M (kNm)' },
  displacement: { keys: ['ux', 'uy', 'rotation'], units: 'ux, uy (mm), rotation (rad)' },
  strain: { keys: ['strain'], units: 'strain' },
  'out-of-plane': { keys: ['Mz', 'T'], units: 'Mz, T (kNm)' },
};
const TYPES = Object.keys(VALUES) as Load['type'][];

const targetOf = (load: Load): string => ('member' in load ? load.member : load.node);

/** A number that each type of load keeps under its own key, or does not have. */
function numberColumn(label: string, keyOf: (load: Load) => string | undefined, unit?: string): Column<LoadRow> {
  return {
    ...{ label, unit, width: 78, numeric: true },
    value({ load }) {
      const value: unknown = Reflect.get(load, keyOf(load) ?? '');
      return typeof value === 'number' ? value : null;
    },
    set(row, text) {
      const key = keyOf(row.load);
      if (key === undefined && text !== '')
        throw new CellError(`A load of the type ${row.load.type} has no such value.`);
      return key === undefined ? row : { ...row, load: compact({ ...row.load, [key]: readOptional(text) }) };
    },
  };
}

const columns = (cases: string[]): Column<LoadRow>[] => [
  {
    ...{ label: 'Load case', width: 112, choices: cases },
    value: ({ loadCase }) => loadCase,
    set(row, text) {
      if (!cases.includes(text)) throw new CellError(`There is no load case "${text}".`);
      return { ...row, loadCase: text };
    },
  },
  {
    ...{ label: 'Type', width: 96, choices: TYPES },
    value: ({ load }) => load.type,
    set(row, text) {
      const type = readWord(text, TYPES);
      return type === row.load.type ? row : { ...row, load: bare(type, targetOf(row.load)) };
    },
  },
  {
    ...{ label: 'On', width: 72 },
    value: ({ load }) => targetOf(load),
    set: (row, text) => ({
      ...row,
      load: 'member' in row.load ? { ...row.load, member: text } : { ...row.load, node: text },
    }),
  },
  {
    ...{ label: 'Direction', width: 92, choices: DIRECTIONS },
    value: ({ load }) => ('direction' in load ? load.direction : null),
    set(row, text) {
      if ('direction' in row.load) return { ...row, load: { ...row.load, direction: readWord(text, DIRECTIONS) } };
      if (text !== '') throw new CellError(`A load of the type ${row.load.type} has no direction.`);
      return row;
    },
  },
  ...[0, 1, 2].map((i) => numberColumn(`Value ${i + 1}`, ({ type }) => VALUES[type].keys.at(i))),
  numberColumn('From', (load) => (load.type === 'line' ? 'from' : 'at' in load ? 'at' : undefined), 'm'),
  numberColumn('To', ({ type }) => (type === 'line' ? 'to' : undefined), 'm'),
  { label: 'The values are', width: 180, value: ({ load }) => VALUES[load.type].units },
];

/** A load of no size, so that a cell left empty adds nothing of its own. */
function bare(type: Load['type'], on: string): Load {
  const load = startingLoad(type, on, 0);
  return { ...load, ...Object.fromEntries(VALUES[type].keys.filter((key) => key in load).map((key) => [key, 0])) };
}

function save(model: Model, changes: Change<LoadRow>[]): Edit {
  const loadCases = model.loadCases.map((loadCase) => {
    const own = new Map(
      changes.flatMap(([before, after]) => (before?.loadCase === loadCase.id ? [[before.index, after]] : [])),
    );
    const staying = loadCase.loads.flatMap((load, i) => {
      const after = own.get(i);
      return !after ? load : after.loadCase === loadCase.id ? after.load : [];
    });
    const arriving = changes.filter(
      ([before, after]) => after.loadCase === loadCase.id && before?.loadCase !== loadCase.id,
    );
    return { ...loadCase, loads: [...staying, ...arriving.map(([, { load }]) => load)] };
  });
  return edited({ ...model, loadCases });
}

export function loadsTable(model: Model): Table<LoadRow> {
  const fresh = ({ loadCases, members }: Model) => {
    if (loadCases.length === 0) throw new CellError('Add a load case first.');
    return () => ({ loadCase: loadCases[0].id, index: -1, load: bare('line', members.at(0)?.id ?? '') });
  };
  return {
    name: 'Loads',
    columns: columns(idsOf(model.loadCases)),
    rows: model.loadCases.flatMap(({ id, loads }) => loads.map((load, index) => ({ loadCase: id, index, load }))),
    empty: 'Put a load on the drawing, or click here and paste rows from a spreadsheet.',
    link: ({ loadCase, index }) => ({ loads: [{ loadCase, index }] }),
    input: {
      named: false,
      fresh,
      save,
      remove: deleteLoads,
      add(now) {
        const last = now.loadCases.at(-1);
        if (!last || now.members.length === 0) return edited(now, 'A load needs a member and a load case.');
        const row = { ...fresh(now)(), loadCase: last.id };
        return {
          ...save(now, [[undefined, row]]),
          select: { loads: [{ loadCase: last.id, index: last.loads.length }] },
        };
      },
    },
  };
}
