import { quote } from '../model';
import { listed } from '../text';
import type { Question } from './questions';
import { isFigure, spelling, splitUnit, type Header } from './table-columns';
import type { TableKind } from './table-names';
import { placeIn } from './table-rows';
import type { Table } from './table-scan';
import { UNITS, unitSpelling } from './table-units';

// A column is taken to matter unless it is known not to.

const words = (list: string): string => list.replaceAll(' ', '|');

const REMARKS = new RegExp(
  words(
    'comment remark ^notes?$ descr ^text$ ^info colou?r guid uuid layer ^date revis ^rev$ author drawn checked supplier status drawing kommentar anmärk anm$ bemerk merknad beskriv huom price cost',
  ),
);
const LABELS = new RegExp(
  `^(${words('no nr id name label number mark tag item ref reference pos loadno loadid loadname membername nodename casename loadcasename')})$`,
);
/** These say what a thing is for, unless their cells name a way to hold or join it. */
const ROLES = /^(member|element|bar|node)?(type|kind|group|role|function|part|storey|level|zone)$/;
const BEHAVIOUR = /truss|tension|compress|cable|\btie\b|rigid|spring|pin|hinge|fix|roller|support|null|buckl|coupl/i;
/** What follows from the columns that are read. */
const DERIVED: Partial<Record<TableKind, RegExp>> = {
  nodes: /^(global[xyz]|specialjt)$/,
  members: /^((member)?lengthl?|l|centroid[xyz]|weight|mass|volume|slope|line(no)?|quantity|qty)$/,
  'member properties': /^(length|sectiontype|designsect)$/,
  sections: /^(a|area|a[xyz]|as[23]|[iw][xyzt]|[isrz](22|33)|torsconst|weight|mass|perimeter)$/,
  loads: /^disttype$/,
};
const NOTHING = /^([-+−]?0*[.,]?0*|none|free|global|cartesian|default|standard|uniform|n\.?\/?a\.?)$/i;
/** Under these, even a no says something. */
const SWITCH = /active|rigid|fix|moment|contin|includ|use|enabled|factor|mod$/;

function matters(
  { header, unit, outOfPlane }: Header['unread'][number],
  { header: { kind, columns }, rows }: Table,
  cells: string[],
): boolean {
  const word = spelling(splitUnit(header)[0]);
  if (SWITCH.test(word) && !REMARKS.test(word))
    return cells.some((cell) => !/^(1([.,]0*)?)$/.test(cell) || !/factor|mod$/.test(word));
  if (cells.every((cell) => NOTHING.test(cell) || /^(no|false)$/i.test(cell))) return false;
  if (outOfPlane || [UNITS.force, UNITS.line, UNITS.area].some((units) => units.has(unitSpelling(unit)))) return true;
  // Numbers under Name may be what the other tables refer to.
  if (
    /^(name|label)$/.test(word) &&
    columns.has('id') &&
    /^(no|nr|id|number)$/.test(spelling(columns.get('id')?.header ?? '')) &&
    cells.some(isFigure)
  )
    return true;
  if (ROLES.test(word) && kind !== 'loads') return cells.some((cell) => BEHAVIOUR.test(cell));
  if (kind === 'loads' && /^reldist[ab]?$/.test(word))
    return !rows.every((row) => row.text(columns.has('at') ? 'at' : 'to'));
  return !(REMARKS.test(word) || LABELS.test(word) || DERIVED[kind]?.test(word));
}

/** Lists the columns that are not read, and asks about those that may carry structure or load. */
export function unreadColumns(table: Table, notes: Set<string>): Question[] {
  const { header, rows } = table;
  const unread = header.unread
    .map((column) => ({
      column,
      name: column.header || `column ${column.index + 1}`,
      cells: rows.flatMap((row) => row.cell(column) ?? []),
    }))
    .filter(({ column, cells }) => column.header || cells.length > 0)
    .sort((a, b) => a.column.index - b.column.index);
  if (unread.length > 0)
    notes.add(
      `Skipped columns of ${header.kind}: ${listed(
        unread.map(({ name }) => quote(name)),
        10,
      )}.`,
    );
  return unread
    .filter(({ column, cells }) => matters(column, table, cells))
    .map(({ column, name }) => ({
      ...placeIn(rows[0].context, header.line, name),
      name,
      cause: column.outOfPlane
        ? "this acts out of the frame's plane, and cannot be imported; clear it, or skip it"
        : `this is no known column of ${header.kind}, and may carry structure or load; rename it, or skip it`,
    }));
}
