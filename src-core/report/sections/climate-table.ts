import { signed, type Outline, type SnowCase, type WindCase, type WindStretch } from '../../actions';
import { idsOf } from '../../editing';
import { capitalised, fixed, listed, trimmed } from '../../text';
import { formula, muted, strong, type Block, type Column, type Text } from '../document';

/** A group of more cases continues below. */
const MOST_CASES = 8;
const MOST_MEMBERS_NAMED = 6;
const NEAR = 0.005;

/** Rows that share their cases: the four leading cells, then one for each case. */
interface Group {
  rows: Text[][];
  cases: number;
}

const chunks = <T>(items: readonly T[]): T[][] =>
  Array.from({ length: Math.ceil(items.length / MOST_CASES) }, (_, i) =>
    items.slice(i * MOST_CASES, (i + 1) * MOST_CASES),
  );

/** The members under a stretch, and where it lies. */
function place({ walls }: Outline, { face, left, right }: Pick<WindStretch, 'face' | 'left' | 'right'>): Text[] {
  if (typeof face === 'string') return [listed(idsOf(walls[face].members), MOST_MEMBERS_NAMED), `${face} wall`];
  const under = face.members.filter(
    ({ from, to }) => Math.max(from.x, to.x) > left + NEAR && Math.min(from.x, to.x) < right - NEAR,
  );
  return [listed(idsOf(under), MOST_MEMBERS_NAMED), `${trimmed(left, 2)} to ${trimmed(right, 2)}`];
}

const ranging = (ends: string[]): string => [...new Set(ends)].join(' to ');

export function snowGroup(outline: Outline, cases: readonly SnowCase[]): Group[] {
  if (cases.length === 0) return [];
  const title = [
    strong('Snow'),
    '',
    '',
    muted(formula('μ by case')),
    ...cases.map(({ loadCase }) => strong(loadCase.id)),
  ];
  const rows = cases[0].stretches.map(({ slope, left, right }, i) => [
    ...place(outline, { face: slope, left, right }),
    '',
    cases.map(({ stretches }) => ranging(stretches[i].shape.map((shape) => trimmed(shape, 2)))).join(' / '),
    ...cases.map(({ stretches }) => ranging(stretches[i].q.map((q) => fixed(q, 2)))),
  ]);
  return [{ rows: [title, ...rows], cases: cases.length }];
}

/** The zones of a stretch, a line each, and their values in the sets that these cases take. */
function zoneCells(same: readonly WindStretch[]): Text[] {
  const lines = (pick: (stretch: WindStretch) => WindStretch['zones'] | undefined, where: string): string[][] =>
    (pick(same[0]) ?? []).map(({ name, share }, i) => [
      `${name}${where}${share < 0.9995 ? ` ${trimmed(100 * share, 1)}\u00a0%` : ''}`,
      [...new Set(same.map((stretch) => signed(pick(stretch)?.[i].cpe ?? 0)))].join('\u00a0/\u00a0'),
    ]);
  const all = [...lines(({ zones }) => zones, ''), ...lines(({ beneath }) => beneath, '\u00a0below')];
  return [0, 1].map((cell) => all.map((line) => line[cell]).join('\n'));
}

function windGroup(outline: Outline, cases: readonly WindCase[]): Group {
  const [{ pattern, stretches }] = cases;
  const name = `Wind ${pattern.side} `;
  const heads = cases.map(({ loadCase: { id }, pattern: { signs }, cpi }): Text => {
    const sets = signs.map((sign) => (sign.includes('suction') ? 's' : 'p')).join('/');
    return [strong(id.startsWith(name) ? id.slice(name.length) : id), muted(`${sets && ` ${sets}`}\n${signed(cpi)}`)];
  });
  const title = [
    strong(name.trim()),
    muted(
      `${pattern.side === 'gable' ? `${capitalised(pattern.direction.split(' ')[2])} gable\n` : ''}e\u00a0=\u00a0${trimmed(pattern.e, 2)}\u00a0m`,
    ),
    '',
    muted(formula('case, sets\nc_pi')),
    ...heads,
  ];
  const rows = stretches.map((stretch, i) => {
    const same = cases.map((one) => one.stretches[i]);
    return [...place(outline, stretch), ...zoneCells(same), ...same.map(({ q }) => fixed(q[0], 2))];
  });
  return { rows: [title, ...rows], cases: cases.length };
}

export function windGroups(outline: Outline, cases: readonly WindCase[]): Group[] {
  const directions = [...new Set(cases.map(({ pattern }) => pattern.direction))];
  return directions
    .flatMap((direction) => chunks(cases.filter(({ pattern }) => pattern.direction === direction)))
    .map((group) => windGroup(outline, group));
}

/** Each case's line load on each stretch of the frame. */
export function loadTable(groups: readonly Group[]): Block[] {
  if (groups.length === 0) return [];
  const count = Math.max(...groups.map(({ cases }) => cases));
  const columns: Column[] = [
    { header: 'On' },
    { header: ['x', muted('\nm')] },
    { header: 'Zone' },
    { header: formula('μ or c_pe,10'), align: 'right' },
    ...Array.from({ length: count }, (): Column => ({ header: ['q', muted('\nkN/m')], align: 'right' })),
  ];
  const rows = groups.flatMap((group) => group.rows).map((row) => columns.map((_, i) => row[i] ?? ''));
  return [{ kind: 'table', style: 'ruled', columns, rows }];
}
