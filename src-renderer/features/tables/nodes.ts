import {
  andThen,
  deleteItems,
  edited,
  idsOf,
  idSource,
  moveNodes,
  nameFault,
  rename,
  replaceSupports,
  sameValues,
  unlessEmpty,
  updateNodes,
  type Edit,
  type SupportFields,
} from '../../../src-core/editing';
import { byId, LATERAL_HOLDS, type Model, type ModelNode } from '../../../src-core/model';
import { CellError, type Change, type Column, type Table } from '../../ui/grid';
import { readNumber, readOptional, readWord, readWordOrNumber, textColumn } from './cells';

interface NodeRow extends ModelNode {
  support?: SupportFields;
}

const FIXITIES = ['free', 'fixed'] as const;

const YES_OR_NO = ['no', 'yes'] as const;

const supported = (row: NodeRow, change: SupportFields): NodeRow => ({
  ...row,
  support: unlessEmpty({ ...row.support, ...change }),
});

const coordinate = (key: 'x' | 'y'): Column<NodeRow> => ({
  ...{ label: key, unit: 'm', width: 90, numeric: true },
  value: (row) => row[key],
  set: (row, text) => ({ ...row, [key]: readNumber(text) }),
});

const fixity = (key: 'x' | 'y' | 'rotation', label: string, unit: string): Column<NodeRow> => ({
  ...{ label, unit, width: 138, numeric: true, choices: FIXITIES },
  value: ({ support }) => (support ? (support[key] ?? 'free') : null),
  set: (row, text) => supported(row, { [key]: readWordOrNumber(text, FIXITIES) }),
});

const COLUMNS: Column<NodeRow>[] = [
  textColumn('id', { label: 'Node', width: 100 }),
  coordinate('x'),
  coordinate('y'),
  fixity('x', 'Support x', 'kN/m'),
  fixity('y', 'Support y', 'kN/m'),
  fixity('rotation', 'Rotation', 'kNm/rad'),
  {
    ...{ label: 'Turned by', unit: '°', width: 100, numeric: true },
    value: ({ support }) => support?.angle ?? null,
    set: (row, text) => supported(row, { angle: readOptional(text) || undefined }),
  },
  {
    ...{ label: 'Hold', width: 84, choices: LATERAL_HOLDS },
    value: ({ lateral }) => lateral ?? null,
    set: (row, text) => ({ ...row, lateral: text === '' ? undefined : readWord(text, LATERAL_HOLDS) }),
  },
  {
    ...{ label: 'Stiff hinges', width: 100, choices: YES_OR_NO },
    value: ({ stiffHinges }) => (stiffHinges ? 'yes' : null),
    set: (row, text) => ({ ...row, stiffHinges: readWord(text || 'no', YES_OR_NO) === 'yes' || undefined }),
  },
  {
    ...{ label: 'Contact', unit: 'mm', width: 104, numeric: true },
    value: ({ bearing }) => bearing?.length ?? null,
    set(row, text) {
      const length = readOptional(text);
      return { ...row, bearing: length === undefined ? undefined : { ...row.bearing, length } };
    },
  },
];

/** Renames what has another name after the change. Throws a CellError for a name that is taken. */
export function renamed<Row extends { id: string }>(
  model: Model,
  kind: 'node' | 'member',
  changes: Change<Row>[],
): Model {
  return changes.reduce((current, [before, { id }]) => {
    const fault = before && nameFault(current, kind, before.id, id);
    if (fault) throw new CellError(fault);
    return before && before.id !== id ? rename(current, kind, before.id, id).model : current;
  }, model);
}

function save(model: Model, changes: Change<NodeRow>[]): Edit {
  const named = renamed(model, 'node', changes);
  const added = changes.flatMap(([before, { id, x, y }]) => (before ? [] : { id, x, y }));
  const moved = changes.filter(([before, { x, y }]) => before && (before.x !== x || before.y !== y));
  const held = changes.filter(([before, after]) => !sameValues(before?.support, after.support));
  const placed = moveNodes({ ...named, nodes: [...named.nodes, ...added] }, byId(moved.map(([, after]) => after)));
  const rows = byId(changes.map(([, after]) => after));
  const stated = andThen(placed, (now) =>
    updateNodes(now, [...rows.keys()], (node) => {
      const { lateral, stiffHinges, bearing } = rows.get(node.id) ?? node;
      return { ...node, lateral, stiffHinges, bearing };
    }),
  );
  return andThen(stated, (now) => replaceSupports(now, new Map(held.map(([, { id, support }]) => [id, support]))));
}

export function nodesTable(model: Model): Table<NodeRow> {
  const supports = new Map(model.supports.map(({ node, ...fields }) => [node, fields]));
  return {
    name: 'Nodes',
    columns: COLUMNS,
    rows: model.nodes.map((node) => ({ ...node, support: supports.get(node.id) })),
    empty: 'Draw a member, or click here and paste rows of name, x and y.',
    link: ({ id }) => ({ nodes: [id] }),
    input: {
      named: true,
      fresh({ nodes }) {
        const nextId = idSource('N', idsOf(nodes));
        return () => ({ id: nextId(), x: 0, y: 0 });
      },
      save,
      remove: (now, rows) => deleteItems(now, { nodes: idsOf(rows), members: [] }),
      add(now) {
        const x = now.nodes.reduce((most, node) => Math.max(most, node.x), -1) + 1;
        const node = { id: idSource('N', idsOf(now.nodes))(), x, y: 0 };
        return { ...edited({ ...now, nodes: [...now.nodes, node] }), select: { nodes: [node.id] } };
      },
    },
  };
}
