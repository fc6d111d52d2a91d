import { signed, type Outline, type SnowCase, type WindCase, type WindStretch } from '../../actions';
import { idsOf } from '../../editing';
import { fixed, listed, trimmed } from '../../text';
import { formula, muted, type Block, type Column, type Text } from '../document';

// Each direction is a block of its own, so that its cases are named again after a page break.

/** More cases continue below. */
const MOST_CASES = 8;
const MOST_MEMBERS_NAMED = 12;
const NEAR = 0.005;
/** Of the table's width. */
const SHARES = { members: 0.09, x: 0.106, zone: 0.098, cpe: 0.154, cases: 0.552 };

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

const ranging = (ends: string[]): string => [...new Set(ends)].join('\u00a0to\u00a0');

/** Each snow case's line load and μ on each stretch of the roof. */
export function snowRows(outline: Outline, cases: readonly SnowCase[]): Block[] {
  if (cases.length === 0) return [];
  const share = (1 - SHARES.members - SHARES.x) / cases.length;
  const columns: Column[] = [
    { header: 'Snow on', share: SHARES.members },
    { header: ['x', muted('\nm')], share: SHARES.x },
    ...cases.map(({ loadCase }): Column => ({ header: [loadCase.id, muted('\nkN/m (μ)')], align: 'right', share })),
  ];
  const rows = cases[0].stretches.map(({ slope, left, right }, i) => [
    ...place(outline, { face: slope, left, right }),
    ...cases.map(({ stretches }): Text => {
      const { q, shape } = stretches[i];
      return [ranging(q.map((end) => fixed(end, 2))), muted(` (${ranging(shape.map((end) => trimmed(end, 2)))})`)];
    }),
  ]);
  return [{ kind: 'table', style: 'ruled', columns, rows }];
}

/** The zones of a stretch, a line each, and their values in the sets that these cases take. */
function zoneCells(same: readonly WindStretch[]): Text[] {
  const all = (['zones', 'beneath'] as const).flatMap((side) =>
    (same[0][side] ?? []).map(({ name, share }, i) => [
      (side === 'zones' ? name : `(${name})`) + (share < 0.9995 ? ` ${trimmed(100 * share, 1)}%` : ''),
      [...new Set(same.map((stretch) => signed(stretch[side]?.[i].cpe ?? 0)))].join(' / '),
    ]),
  );
  return [0, 1].map((cell) => all.map((line) => line[cell]).join('\n'));
}

function directionRows(outline: Outline, cases: readonly WindCase[]): Block {
  const [{ pattern, stretches }] = cases;
  const name = `Wind ${pattern.side}`;
  const share = SHARES.cases / MOST_CASES;
  const heads = cases.map(({ loadCase: { id }, pattern: { signs }, cpi }): Column => {
    const sets = signs.map((sign) => (sign.includes('suction') ? 's' : 'p')).join('/');
    const number = id.startsWith(`${name} `) ? id.slice(name.length + 1) : id;
    return { header: [number, muted(`${sets && ` ${sets}`}\n${signed(cpi)}`)], align: 'right', share };
  });
  const spare = cases.length < MOST_CASES ? [{ header: '', share: share * (MOST_CASES - cases.length) }] : [];
  const columns: Column[] = [
    { header: name.replace(' ', '\n') + (pattern.direction.includes(' far ') ? ', far' : ''), share: SHARES.members },
    { header: ['x', muted('\nm')], share: SHARES.x },
    { header: 'Zone', share: SHARES.zone },
    { header: formula('c_pe,10'), align: 'right', share: SHARES.cpe },
    ...heads,
    ...spare,
  ];
  const rows = stretches.map((stretch, i) => {
    const same = cases.map((one) => one.stretches[i]);
    const loads = same.map(({ q: [q] }) => fixed(q, Math.abs(q) < 9.995 ? 2 : 1));
    return [...place(outline, stretch), ...zoneCells(same), ...loads, ...spare.map(() => '')];
  });
  return { kind: 'table', style: 'ruled', columns, rows };
}

/** Each wind case's line load on each wall and each stretch of the roof. */
export function windRows(outline: Outline, cases: readonly WindCase[]): Block[] {
  const directions = [...new Set(cases.map(({ pattern }) => pattern.direction))];
  return directions
    .flatMap((direction) => chunks(cases.filter(({ pattern }) => pattern.direction === direction)))
    .map((group) => directionRows(outline, group));
}
