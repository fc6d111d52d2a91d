import { hasCurve, indexOf } from '../../analysis/frame';
import { symbolOf, type CheckResult, type MemberCheck, type Term } from '../../design';
import { highest } from '../../numerics';
import { fixed, formatLoadFactor, listed, NO_VALUE, significant, withUnit } from '../../text';
import { formula, heading, lead, muted, numeric, plain, strong, table, type Block, type Text } from '../document';
import type { Subject } from './subject';

interface Mode {
  name: string;
  /** The check that says why there is no length. */
  check: string;
  length: Term;
  /** The critical load factor that takes the length's place in the eigenvalue method. */
  eigenvalue?: Term;
  slenderness: Term;
  factor: Term;
}

const MODES: Mode[] = [
  { name: 'In plane', check: 'buckling-in-plane', length: 'lengthY', slenderness: 'lambdaRelY', factor: 'kcY' },
  {
    name: 'Out of plane',
    check: 'buckling-out-of-plane',
    length: 'lengthZ',
    eigenvalue: 'factorN',
    slenderness: 'lambdaRelZ',
    factor: 'kcZ',
  },
  {
    name: 'Lateral-torsional',
    check: 'lateral-torsional',
    length: 'lengthM',
    eigenvalue: 'factorM',
    slenderness: 'lambdaRelM',
    factor: 'kcrit',
  },
  {
    name: 'Flexural-torsional',
    check: 'flexural-torsional',
    length: 'lengthT',
    eigenvalue: 'factorN',
    slenderness: 'lambdaRelFT',
    factor: 'kcFT',
  },
  {
    name: 'Torsional',
    check: 'torsional',
    length: 'lengthT',
    eigenvalue: 'NcrT',
    slenderness: 'lambdaRelT',
    factor: 'kcT',
  },
  {
    name: 'With the frame',
    check: 'frame-out-of-plane',
    length: 'factorOp',
    slenderness: 'lambdaRelOp',
    factor: 'kcOp',
  },
];

const SIDEWAYS = 'steel-buckling-out-of-plane';
const STEEL_MODES: Mode[] = [
  { name: 'In plane', check: 'steel-buckling-in-plane', length: 'lengthY', slenderness: 'lambdaY', factor: 'chiY' },
  { ...MODES[1], check: SIDEWAYS, slenderness: 'lambdaZ', factor: 'chiZ' },
  { ...MODES[2], check: SIDEWAYS, slenderness: 'lambdaLT', factor: 'chiLT' },
];

const stepOf = ({ steps }: CheckResult, term: Term) => steps.find(({ symbol }) => symbol === symbolOf(term));

function originOf(subject: Subject, check: CheckResult, { length, eigenvalue }: Mode): Text {
  const { values, steps } = check;
  const factor = (term: Term): Text => [
    formula(`${symbolOf(term)}\u00a0=\u00a0${formatLoadFactor(values[term])}`),
    ` in ${subject.cite(check.combination)}`,
  ];
  const own = stepOf(check, length);
  if (length === 'factorOp') return [factor(length), `: ${own?.note ?? ''}`];
  const load = eigenvalue === 'NcrT' && stepOf(check, eigenvalue);
  if (load) return formula(`N_cr,T = ${load.formula ?? ''} = ${withUnit(significant(load.value), load.unit)}`);
  if (!own)
    return eigenvalue && eigenvalue in values ? ['eigenvalue, ', factor(eigenvalue)] : (steps.at(-1)?.note ?? '');
  if (own.formula === undefined) return own.note ?? '';
  if (length === 'lengthY') {
    const alone = stepOf(check, 'factorY')?.note?.includes('own mode') && 'its own mode between its hinges';
    const mode = values.mode
      ? `the frame’s buckling mode ${values.mode}`
      : alone || 'a bound from the frame’s buckling modes';
    return [`${mode}, `, factor('factorY')];
  }
  const gap = `${significant(values.gap)}\u00a0m ${stepOf(check, 'gap')?.note ?? ''}`;
  const shape = values.momentShape === 1 ? '' : `, × ${significant(values.momentShape)} (Table 6.1)`;
  return `${gap}${shape}${own.note ? `, + 2h as ${own.note}` : ''}`;
}

function figuresOf(subject: Subject, check: CheckResult, mode: Mode): Text[] {
  const figure = (term: Term): string =>
    term in check.values && term !== 'factorOp' ? fixed(check.values[term], 2) : NO_VALUE;
  return [mode.name, ...[mode.length, mode.slenderness, mode.factor].map(figure), originOf(subject, check, mode)];
}

function modeRow(subject: Subject, { checks }: MemberCheck, mode: Mode): Text[][] {
  const named = checks.find(({ id }) => id === mode.check);
  const usingIt = checks.filter(({ values }) => mode.length in values && mode.factor in values);
  const check = named?.utilisation === null || !named ? highest(usingIt, (one) => one.utilisation ?? 0) : named;
  if (!check) {
    const expected = named && !named.beyondCode;
    return expected ? [[mode.name, NO_VALUE, NO_VALUE, NO_VALUE, muted(named.reason ?? '')]] : [];
  }
  return [figuresOf(subject, check, mode)];
}

/** Out of the plane a curve has no length, only the frame's critical factor. */
function frameRow(subject: Subject, { checks }: MemberCheck): Text[][] {
  const check = checks.find(({ id }) => id === 'frame-out-of-plane');
  if (!check) return [];
  const { values, reason = '', combination } = check;
  const name = 'With the frame';
  if (!('factorOp' in values)) return [[name, NO_VALUE, NO_VALUE, NO_VALUE, muted(reason)]];
  const factors = [values.kcOp ?? [], values.kcrit].flat().map((value) => fixed(value, 2));
  const factor = formula(`${symbolOf('factorOp')}\u00a0=\u00a0${formatLoadFactor(values.factorOp)}`);
  const origin = ['its buckling out of the plane, ', factor, ` in ${subject.cite(combination)}`];
  return [[name, NO_VALUE, fixed(values.lambdaRelOp, 2), factors.join(', '), origin]];
}

/** The modes that a steel member's checks worked out. Torsional buckling takes the weak axis's place where it is lower. */
function steelRows(subject: Subject, { checks }: MemberCheck): Text[][] {
  return STEEL_MODES.flatMap((usual) => {
    const check = checks.find(({ id, values }) => id === usual.check && usual.slenderness in values);
    if (!check) return [];
    const { NcrT, NcrZ = Infinity, factorOp } = check.values;
    const twists = usual.factor === 'chiZ' && NcrT < NcrZ;
    const byFrame = usual.check === SIDEWAYS && factorOp !== undefined;
    const mode: Mode = {
      ...usual,
      ...(twists && { name: 'Torsional', length: 'lengthT' }),
      ...(byFrame && { eigenvalue: 'factorOp' }),
    };
    return [figuresOf(subject, check, mode)];
  });
}

function rowsOf(subject: Subject, id: string): Text[][] {
  const member = subject.checksOf(id);
  if (member.checks.some((check) => check.id === SIDEWAYS)) return steelRows(subject, member);
  const { chains, frame } = subject.study.solutions;
  const [inPlane, ...sideways] = MODES.map((mode) => modeRow(subject, member, mode));
  if (!hasCurve(chains.of(indexOf(frame.memberIndex, id)).chain.parts)) return [...inPlane, ...sideways.flat()];
  return [...inPlane, ...frameRow(subject, member), ...sideways.flat().filter(([, length]) => length !== NO_VALUE)];
}

export function bucklingLengths(subject: Subject): Block[] {
  const alike = new Map<string, { members: string[]; rows: Text[][] }>();
  for (const { id } of subject.detailed(subject.design.members)) {
    const rows = rowsOf(subject, id);
    const key = plain(rows);
    alike.set(key, { members: [...(alike.get(key)?.members ?? []), id], rows });
  }
  const rows = [...alike.values()].flatMap(({ members, rows: own }) =>
    own.map((row, index) => [index === 0 ? strong(listed(members)) : '', ...row]),
  );
  if (rows.length === 0) return [];
  const hasSteel = subject.design.members.some(({ checks }) =>
    checks.some(({ values }) => 'chiY' in values || 'chiLT' in values),
  );
  return [
    heading(2, 'Buckling lengths'),
    lead('Each is the length at the place, and in the combination, where the member’s check of that mode is highest.'),
    ...table(
      [
        'Member',
        'Mode',
        numeric('l_ef,\u00a0m'),
        numeric('λ_rel'),
        numeric(`k_c,\u00a0k_crit${hasSteel ? ',\u00a0χ' : ''}`),
        'Comes from',
      ],
      rows,
      {
        name: 'Buckling lengths',
        groupColumns: 1,
      },
    ),
  ];
}
