import type { Step } from '../../design';
import { formula, muted, plain, type Block, type Column, type Text } from '../document';
import { stepText } from '../wording';

const COLUMNS: Column[] = [
  { header: 'Symbol', align: 'right', share: 0.08 },
  { header: 'Working', share: 0.74 },
  { header: 'Clause', align: 'right', share: 0.18 },
];

/** About how many characters fill a line of working. */
const LINE_LENGTH = 104;
/** About how many characters of given values fill one. */
const ROW_LENGTH = 118;
const SHORT_NOTE = 30;
const GAP = ` ${'\u00a0'.repeat(3)}`;

function given(step: Step): Text {
  const { note = '', clause = '' } = step;
  const remark = [note, !note.includes(clause) && clause].filter(Boolean).join(', ');
  return [stepText(step), remark && muted(remark.startsWith('(') ? ` ${remark}` : ` [${remark}]`)];
}

const lengthOf = (row: readonly Step[]): number =>
  plain(row.map((step) => [GAP, formula(step.symbol), given(step)])).length;

/** Given values share lines, as in a calculation by hand. One that needs no long note moves up to the last such line. */
function inRows(steps: readonly Step[]): Step[][] {
  const rows: Step[][] = [];
  let open: Step[] | undefined;
  for (const step of steps) {
    const movable = (step.note ?? '').length <= SHORT_NOTE && step !== steps.at(-1);
    if (step.formula !== undefined) rows.push([step]);
    else if (open && (movable || open === rows.at(-1)) && lengthOf([...open, step]) <= ROW_LENGTH) open.push(step);
    else rows.push((open = [step]));
  }
  return rows;
}

function cells([first, ...others]: Step[]): Text[] {
  if (others.length === 0) {
    const note = first.note ? muted(GAP + first.note) : '';
    return [formula(first.symbol), [stepText(first, LINE_LENGTH), note], muted(first.clause ?? '')];
  }
  return [
    formula(first.symbol),
    [given(first), others.map((step) => [GAP, formula(step.symbol), '\u00a0', given(step)])],
    '',
  ];
}

/** `opening` are rows that come before the steps. */
export function stepsTable(steps: readonly Step[], name?: Text, opening: Text[][] = []): Block[] {
  const rows = [...opening, ...inRows(steps).map(cells)];
  return rows.length > 0 ? [{ kind: 'table', style: 'steps', columns: COLUMNS, rows, name }] : [];
}
