import type { Step } from '../../design';
import type { MaterialProperties, Member } from '../../model';
import { significant } from '../../text';

// In mm and minutes, as the code has it.

export type Board = NonNullable<NonNullable<Member['fire']>['protection']>;

/** When a protected face starts to char, when its protection falls off, and the factor on the rate in between. */
export interface Protection {
  start: number;
  failure: number;
  k2: number;
}

const ZERO_STRENGTH = 7;
const K3 = 2;
/** A char layer this thick shields the wood as it does on a face that was always bare. */
const SHIELDING = 25;

/** β_n of Table 3.1; undefined for a material that is not in it. LVL of no stated density is taken to be. */
export function charringRate({ family, rhok }: MaterialProperties): number | undefined {
  if (family === 'lvl') return rhok === 0 || rhok >= 480 ? 0.7 : undefined;
  if (rhok < 290) return undefined;
  if (family === 'hardwood') return Math.max(0.55, 0.7 - (0.15 * (rhok - 290)) / 160);
  return family === 'softwood' ? 0.8 : family === 'glulam' ? 0.7 : undefined;
}

/** 3.4.3.3 and 3.4.3.4. Only type F stays up once the wood behind it chars, and only for a time that is given. */
export function protectionBy({ board, thickness, failure }: Board): Protection {
  const start = Math.min(2.8 * thickness - 14, failure ?? Infinity);
  return { start, failure: board === 'F' ? (failure ?? start) : start, k2: 1 - 0.018 * thickness };
}

/** t_a of (3.8) and (3.9). */
function recovery({ start, failure, k2 }: Protection, rate: number): number {
  const left = Math.max(0, SHIELDING - (failure - start) * k2 * rate) / (K3 * rate);
  return failure === start ? Math.min(2 * failure, failure + left) : failure + left;
}

/** The minutes spent at each rate: slowed behind the board, doubled after it falls, and ordinary. */
function phases(minutes: number, rate: number, protection: Protection): number[] {
  const times = [protection.start, protection.failure, recovery(protection, rate), Infinity];
  return [0, 1, 2].map((i) => Math.max(0, Math.min(minutes, times[i + 1]) - times[i]));
}

/** d_char,n. */
function charDepth(minutes: number, rate: number, protection?: Protection): number {
  if (!protection) return rate * minutes;
  const [slowed, doubled, ordinary] = phases(minutes, rate, protection);
  return rate * (protection.k2 * slowed + K3 * doubled + ordinary);
}

/** The time in which the layer without strength grows to its whole depth, by 4.2.2. */
const heatingTime = (protection?: Protection): number => Math.max(20, protection?.start ?? 0);

/** d_ef of (4.1). */
export const effectiveDepth = (minutes: number, rate: number, protection?: Protection): number =>
  charDepth(minutes, rate, protection) + Math.min(1, minutes / heatingTime(protection)) * ZERO_STRENGTH;

/** Each `{}` in `numbers` takes the next figure. */
export function step(
  [symbol, value, unit]: [string, number, string],
  clause: string,
  [formula, numbers, ...figures]: [string?, string?, ...number[]] = [],
  note?: string,
): Step {
  return {
    symbol,
    value,
    unit,
    ...(formula && { formula, numbers: numbers?.replaceAll('{}', () => significant(figures.shift() ?? NaN)) }),
    ...(clause && { clause }),
    ...(note && { note }),
  };
}

function protectedSteps(minutes: number, rate: number, board: Board): Step[] {
  const protection = protectionBy(board);
  const { start, failure, k2 } = protection;
  const stays = failure > start;
  const [slowed, doubled, ordinary] = phases(minutes, rate, protection);
  const about = `${significant(board.thickness)} mm gypsum, type ${board.board}, with filled joints`;
  return [
    start === board.failure
      ? step(['t_ch', start, 'min'], '', [], `${about}, which falls off then`)
      : step(['t_ch', start, 'min'], '(3.11)', ['2.8 · h_p − 14', '2.8 · {} − 14', board.thickness], about),
    step(['t_f', failure, 'min'], stays ? '' : '(3.15)', [], stays ? 'as given' : 'it falls off as charring starts'),
    ...(stays ? [step(['k_2', k2, ''], '(3.7)', ['1 − 0.018 · h_p', '1 − 0.018 · {}', board.thickness])] : []),
    step(
      ['t_a', recovery(protection, rate), 'min'],
      stays ? '(3.9)' : '(3.8)',
      stays
        ? [
            't_f + max(0, 25 − (t_f − t_ch) · k_2 · β_n) / (2 · β_n)',
            '{} + max(0, 25 − {} · {} · {}) / (2 · {})',
            ...[failure, failure - start, k2, rate, rate],
          ]
        : ['min(2 · t_f, t_f + 25 / (2 · β_n))', 'min(2 · {}, {} + 25 / (2 · {}))', failure, failure, rate],
    ),
    step(
      ['d_char,n', charDepth(minutes, rate, protection), 'mm'],
      '3.4.3.2',
      stays
        ? ['β_n · (k_2 · t_1 + 2 · t_2 + t_3)', '{} · ({} · {} + 2 · {} + {})', rate, k2, slowed, doubled, ordinary]
        : ['β_n · (2 · t_2 + t_3)', '{} · (2 · {} + {})', rate, doubled, ordinary],
      `the minutes ${stays ? 'behind the board, ' : ''}at the doubled rate, and at the ordinary one`,
    ),
  ];
}

/** The working of d_ef. The clauses are those of EN 1995-1-2. */
export function charringSteps(minutes: number, rate: number, board?: Board): Step[] {
  const protection = board && protectionBy(board);
  const heating = heatingTime(protection);
  const k0 = Math.min(1, minutes / heating);
  const depth = charDepth(minutes, rate, protection);
  return [
    step(['t', minutes, 'min'], '', [], 'of standard fire'),
    step(['β_n', rate, 'mm/min'], 'Table 3.1'),
    ...(board
      ? protectedSteps(minutes, rate, board)
      : [step(['d_char,n', depth, 'mm'], '(3.2)', ['β_n · t', '{} · {}', rate, minutes])]),
    step(['k_0', k0, ''], '4.2.2', [`min(1, t / ${heating > 20 ? 't_ch' : 20})`, 'min(1, {} / {})', minutes, heating]),
    step(['d_ef', effectiveDepth(minutes, rate, protection), 'mm'], '(4.1)', [
      'd_char,n + k_0 · d_0',
      '{} + {} · 7',
      depth,
      k0,
    ]),
  ];
}
