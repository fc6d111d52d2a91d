import type { Step } from '../../design';
import { formula, muted, type Block, type Column, type Text } from '../document';
import { stepText } from '../wording';

const COLUMNS: Column[] = [
  { header: 'Symbol', align: 'right', share: 0.09 },
  { header: 'Working', share: 0.71 },
  { header: 'Clause', align: 'right', share: 0.2 },
];

/** About how many characters fill a line of working. */
const LINE_LENGTH = 100;
const MOST_IN_A_ROW = 4;
const SHORT_NOTE = 16;
const GAP = ` ${'\u00a0'.repeat(3)}`;

const isBare = ({ formula: rule, note = '' }: Step): boolean => rule === undefined && note.length <= SHORT_NOTE;

/** Given values that follow each other share a line, as in a calculation by hand. */
function inRows(steps: readonly Step[]): Step[][] {
  const rows: Step[][] = [];
  for (const step of steps) {
    const row = rows.at(-1);
    if (row && isBare(step) && isBare(row[0]) && row.length < MOST_IN_A_ROW) row.push(step);
    else rows.push([step]);
  }
  return rows;
}

function cells([first, ...others]: Step[]): Text[] {
  if (others.length === 0) {
    const note = first.note ? muted(GAP + first.note) : '';
    return [formula(first.symbol), [stepText(first, LINE_LENGTH), note], muted(first.clause ?? '')];
  }
  const given = (step: Step): Text => {
    const remark = [step.note, step.clause].filter(Boolean).join(', ');
    return [stepText(step), remark && muted(` [${remark}]`)];
  };
  return [
    formula(first.symbol),
    [given(first), others.map((step) => [GAP, formula(step.symbol), '\u00a0', given(step)])],
    '',
  ];
}

export function stepsTable(steps: readonly Step[]): Block[] {
  return steps.length > 0 ? [{ kind: 'table', style: 'steps', columns: COLUMNS, rows: inRows(steps).map(cells) }] : [];
}
