import { STATUS_LABELS, type CheckResult, type DesignResult } from '../../../src-core/design';
import {
  byId,
  describeHold,
  describeSection,
  describeSidewaysBuckling,
  type Model,
  type Quantities,
} from '../../../src-core/model';
import { counted, fixed, formatLoadFactor, formatUtilisation, listed, NO_VALUE } from '../../../src-core/text';
import { bullets, table } from '../output';
import { fireTables } from './fire';
import { reinforcementTable } from './reinforcement';

export const describeQuantities = ({ volume, mass, steelMass }: Quantities): string =>
  `${fixed(volume, 2)} m³, ${fixed(mass, 0)} kg${steelMass ? `, with ${fixed(steelMass, 0)} kg of steel besides` : ''}`;

/** A failure stands out without colour. */
export const status = (value: keyof typeof STATUS_LABELS): string =>
  value === 'pass' || value === 'not-applicable' ? STATUS_LABELS[value] : STATUS_LABELS[value].toUpperCase();

export const CHECK_HEADERS = ['Check', 'Utilisation', 'Result', 'Combination', 'At m'];

export const checkCells = (check: CheckResult): string[] => [
  check.title,
  formatUtilisation(check.utilisation),
  status(check.status),
  check.combination ?? NO_VALUE,
  check.x === null ? NO_VALUE : fixed(check.x, 2),
];

/** Each member's section and material, in words. */
export function memberDescriber(model: Model): (id: string) => string {
  const [members, sections] = [byId(model.members), byId(model.sections)];
  return (id) => {
    const { section = '', material = '' } = members.get(id) ?? {};
    const shape = sections.get(section);
    return `${shape ? describeSection(shape) : section} ${material}`;
  };
}

export const frameBuckles = ({ warnings }: DesignResult): boolean =>
  warnings.some(({ code }) => /^(fire-)?buckled(-sideways)?$/.test(code));

function verdictLine(result: DesignResult): string {
  const { verdict, members } = result;
  const having = (wanted: string): string[] =>
    members.filter((member) => member.verdict === wanted).map(({ id }) => id);
  const [failing, incomplete] = [having('fail'), having('incomplete')];
  const advised = members.some(({ checks }) => checks.some((check) => check.status === 'warning'));
  const parts = [
    frameBuckles(result) && 'The frame buckles before it reaches its load.',
    failing.length > 0 && `${listed(failing, 8)} ${failing.length === 1 ? 'fails' : 'fail'}.`,
    incomplete.length > 0 && `Not every check of ${listed(incomplete, 8)} could be made.`,
    verdict === 'pass' &&
      `${counted(members.length, 'member passes', 'members pass')} every check${advised ? ' that governs' : ''}.`,
  ];
  return [`Verdict: ${status(verdict)}.`, ...parts.filter(Boolean)].join(' ');
}

export function* checkTables(model: Model, result: DesignResult, quantities: Quantities): Generator<string> {
  const describe = memberDescriber(model);
  const { members, criticalLoadFactor: critical, lateralLoadFactor: sideways } = result;
  if (model.title) yield* [model.title, ''];
  yield* table(
    ['Member', 'Section mm', ...CHECK_HEADERS],
    members.flatMap(({ id, checks, governing }) => {
      const shown = checks.filter(
        (check) => check.id === governing || ['fail', 'warning', 'not-checked'].includes(check.status),
      );
      const rows = shown.sort((a, b) => (b.utilisation ?? -1) - (a.utilisation ?? -1)).map(checkCells);
      if (rows.length === 0) rows.push(['None applies', NO_VALUE, NO_VALUE, NO_VALUE, NO_VALUE]);
      return rows.map((cells, i) => [...(i === 0 ? [id, describe(id)] : ['', '']), ...cells]);
    }),
  );
  yield* fireTables(model, result);
  if (result.holds.length > 0) yield* ['What the holds must carry, by 9.2.5', ''];
  yield* table(
    ['Node', 'Hold', 'Force kN', 'Least stiffness kN/m', 'Against twist kNm', 'Combination'],
    result.holds.map(({ node, hold, assumed, force, stiffness, moment, combination }) => [
      node,
      describeHold({ hold, basis: assumed ? 'assumed' : 'stated' }),
      fixed(force, 2),
      fixed(stiffness, 0),
      moment === null ? NO_VALUE : fixed(moment, 2),
      combination,
    ]),
  );
  yield* reinforcementTable(members);
  yield* bullets('Assumptions', result.assumptions);
  yield* bullets(
    'Not checked',
    members.flatMap(({ id, checks }) =>
      checks.filter((check) => check.status === 'not-checked').map(({ title, reason }) => `${id}, ${title}: ${reason}`),
    ),
  );
  yield* bullets(
    'Warnings',
    result.warnings.map(({ message }) => message),
  );
  if (critical) yield `Lowest critical load factor: ${formatLoadFactor(critical.factor)}, in ${critical.combination}.`;
  if (sideways) yield `The frame ${describeSidewaysBuckling(sideways)}.`;
  yield `Timber: ${describeQuantities(quantities)}. Add --member ID to see all of a member's checks, step by step.`;
  yield verdictLine(result);
}
