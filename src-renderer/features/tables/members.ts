import {
  compact,
  DEFAULT_MATERIAL,
  DEFAULT_SECTION,
  deleteItems,
  edited,
  idsOf,
  idSource,
  memberLengths,
  moveNodes,
  unlessEmpty,
  type Edit,
} from '../../../src-core/editing';
import {
  byId,
  STEEL_GRADES,
  STRENGTH_CLASSES,
  type Edge,
  type EdgeRestraint,
  type Member,
  type Model,
} from '../../../src-core/model';
import { parseQuantities, parseQuantity, quantityText } from '../../ui/fields';
import { CellError, type Change, type Column, type Table } from '../../ui/grid';
import { readOptional, readWord, readWordOrNumber, result, textColumn } from './cells';
import { curveColumns } from './curves';
import { floorColumns } from './floors';
import { renamed } from './nodes';

const JOINTS = ['rigid', 'hinge'] as const;

const end = (key: 'start' | 'end', label: string): Column<Member> => ({
  ...{ label, width: 58, choices: JOINTS },
  value: ({ ends }) => ends?.[key] ?? 'rigid',
  set: (row, text) => compact({ ...row, ends: unlessEmpty({ ...row.ends, [key]: readWordOrNumber(text, JOINTS) }) }),
});

function restraintText(restraint: EdgeRestraint = 'none'): string {
  if (typeof restraint === 'string') return restraint;
  return 'at' in restraint
    ? `at ${restraint.at.map(quantityText).join('; ')}`
    : `every ${quantityText(restraint.spacing)}${restraint.fromEnd ? ' from the end' : ''}`;
}

function readRestraint(text: string, old: EdgeRestraint | undefined): EdgeRestraint | undefined {
  const words = text.toLowerCase().replace(/\s*m$/, '');
  if (words === '' || words === 'none') return undefined;
  if (words === 'continuous') return words;
  const stiffness = typeof old === 'object' ? old.stiffness : undefined;
  const spacing = parseQuantity(words.replace(/^every|(\s*m)? from the end$/g, ''));
  if (spacing !== undefined) return compact({ spacing, fromEnd: words.endsWith('end') || undefined, stiffness });
  const at = words.startsWith('at') ? parseQuantities(words.slice(2)) : undefined;
  if (!at) throw new CellError('Type none, continuous, every 1.2, or at 2; 4.5.');
  return compact({ at, stiffness });
}

const edge = (key: Edge, label: string): Column<Member> => ({
  ...{ label, unit: 'm', width: 124, choices: ['none', 'continuous', 'every 1.2'] },
  value: ({ restraints }) => restraintText(restraints?.[key]),
  set: (row, text) =>
    compact({
      ...row,
      restraints: unlessEmpty({ ...row.restraints, [key]: readRestraint(text, row.restraints?.[key]) }),
    }),
});

const TENSION_ONLY: Column<Member> = {
  ...{ label: 'Tension only', width: 94, choices: ['no', 'yes'] },
  value: ({ tensionOnly }) => (tensionOnly ? 'yes' : 'no'),
  set: (row, text) => compact({ ...row, tensionOnly: readWord(text || 'no', ['no', 'yes']) === 'yes' || undefined }),
};

const IN_PLANE: Column<Member> = {
  ...{ label: 'L_cr,y', unit: 'm', width: 66, numeric: true },
  value: ({ bucklingLength }) => bucklingLength?.inPlane ?? null,
  set: (row, text) =>
    compact({ ...row, bucklingLength: unlessEmpty({ ...row.bucklingLength, inPlane: readOptional(text) }) }),
};

function save(model: Model, changes: Change<Member>[]): Edit {
  const named = renamed(model, 'member', changes);
  const changed = byId(changes.flatMap(([before, after]) => (before ? after : [])));
  const added = changes.flatMap(([before, after]) => (before ? [] : after));
  const rises = new Map(changes.flatMap(([was, is]) => (was && was.rise !== is.rise ? [[is.id, is.rise ?? 0]] : [])));
  // Loads follow a new curve. So do restraints, unless they were typed with it.
  const bent = rises.size > 0 ? moveNodes(named, new Map(), rises).model : named;
  const refitted = new Set(
    changes.flatMap(([was, is]) => (rises.has(is.id) && was?.restraints === is.restraints ? is.id : [])),
  );
  const kept = bent.members.map((member) => {
    const typed = changed.get(member.id) ?? member;
    return refitted.has(member.id) ? compact({ ...typed, rise: member.rise, restraints: member.restraints }) : typed;
  });
  const sections = named.sections.length > 0 ? named.sections : [DEFAULT_SECTION];
  return edited({ ...bent, sections, members: [...kept, ...added] });
}

export function membersTable(model: Model): Table<Member> {
  const lengths = memberLengths(model);
  const materials = [...idsOf(model.materials), ...[...STRENGTH_CLASSES, ...STEEL_GRADES].map(({ name }) => name)];
  return {
    name: 'Members',
    columns: [
      textColumn('id', { label: 'Member', width: 76 }),
      textColumn('from', { label: 'From', width: 52 }),
      textColumn('to', { label: 'To', width: 52 }),
      textColumn('section', { label: 'Section', width: 96, choices: idsOf(model.sections).slice(0, 100) }),
      textColumn('material', { label: 'Material', width: 76, choices: materials }),
      end('start', 'Start'),
      end('end', 'End'),
      edge('top', 'Top edge'),
      edge('bottom', 'Bottom edge'),
      TENSION_ONLY,
      IN_PLANE,
      { ...result('Length', 'm', 3, ({ id }: Member) => lengths.get(id) ?? null), width: 80 },
      ...curveColumns(model),
      ...floorColumns(model),
    ],
    rows: model.members,
    empty: 'Draw a member, or click here and paste rows of name, from and to.',
    link: ({ id }) => ({ members: [id] }),
    input: {
      named: true,
      fresh({ members, sections }) {
        const nextId = idSource('M', idsOf(members));
        const { section = (sections.at(0) ?? DEFAULT_SECTION).id, material = DEFAULT_MATERIAL } = members.at(-1) ?? {};
        return () => ({ id: nextId(), from: '', to: '', section, material });
      },
      save,
      remove: (now, rows) => deleteItems(now, { nodes: [], members: idsOf(rows) }),
    },
  };
}
