import type { CheckResult, MemberCheck } from '../../design';
import { describeCombination, describeRestraint, describeSection } from '../../model';
import { stabilityView } from '../../stability';
import { fixed, formatLoadFactor, formatUtilisation, listed, NO_VALUE } from '../../text';
import { drawChart } from '../charts/chart';
import { bucklingChart, interactionChart, profileChart } from '../charts/member-charts';
import {
  heading,
  lead,
  muted,
  numeric,
  paragraph,
  strong,
  table,
  type Block,
  type Figure,
  type Text,
} from '../document';
import { figureWidth } from '../style';
import {
  againstLimit,
  BEYOND_CODE_NOTE,
  byConcern,
  checkTitle,
  governingCheck,
  lowestFactors,
  positionText,
  restraintDemands,
  statusText,
  utilisationText,
} from '../wording';
import { stepsTable } from './steps';
import { MOST_MEMBERS, type Subject } from './subject';

function underCombination(subject: Subject, id: string): string {
  const combination = subject.combinations.get(subject.cite(id));
  return combination ? `${id} = ${describeCombination(combination)}` : id;
}

function worked(subject: Subject, check: CheckResult, comparison = false): Block[] {
  const { utilisation, combination, x, clause, beyondCode, reason } = check;
  if (utilisation === null) return [];
  const source = `${clause}${beyondCode ? ', not a rule of EN 1995-1-1' : ''}${check.advisory ? ', advisory' : ''}.`;
  const where = [
    combination === null ? '' : `Combination ${underCombination(subject, combination)}`,
    x === null ? '' : positionText(x),
  ];
  const outcome = comparison ? muted('for comparison') : statusText(check.status);
  return [
    heading(3, checkTitle(check), [strong(againstLimit(utilisation)), ' \u00a0', outcome]),
    lead(muted(`${source} ${where.filter(Boolean).join(', at ')}.${reason ? ` ${reason}` : ''}`)),
    ...stepsTable(check.steps),
  ];
}

function checkTable(subject: Subject, checks: readonly CheckResult[], comparison = false): Block[] {
  const rows = checks.map((check) => [
    [checkTitle(check), check.utilisation === null && check.reason ? muted(`\n${check.reason}`) : ''],
    check.clause,
    subject.cite(check.combination),
    check.x === null ? NO_VALUE : fixed(check.x, 2),
    comparison ? formatUtilisation(check.utilisation) : utilisationText(check.utilisation, check.status),
    comparison && check.utilisation !== null ? '' : statusText(check.status),
  ]);
  return table(
    [
      comparison ? 'For comparison only' : 'Check',
      'Clause',
      'Comb.',
      numeric('x, m'),
      numeric('Utilisation'),
      'Result',
    ],
    rows,
  );
}

function notApplicable(checks: readonly CheckResult[]): Block[] {
  const items = checks.map((check): Text => [checkTitle(check), `: ${check.reason ?? ''} `]);
  return items.length > 0 ? [paragraph(muted([strong('Not applicable. '), items]))] : [];
}

function restraints(subject: Subject, { restraints: demand }: MemberCheck): Block[] {
  if (!demand) return [];
  const needs = restraintDemands(demand).map(([label, value]) => `${label.toLowerCase()} ${value}`);
  const source = `9.2.5, ${listed(demand.edges)} edge, ${subject.cite(demand.combination)}`;
  const sentence: Text = [strong('The restraints must provide'), ` (${source}): ${needs.join('; ')}.`];
  return subject.depth === 'full'
    ? [heading(3, 'Forces on the restraints'), lead(sentence), ...stepsTable(demand.steps)]
    : [paragraph(sentence)];
}

function stability(subject: Subject, result: MemberCheck): Block[] {
  const view = subject.model.members.length <= MOST_MEMBERS ? stabilityView(subject.study, result.id) : undefined;
  const factors = table(
    ['Critical load factor out of the plane', numeric('N alone'), numeric('M alone'), numeric('Both')],
    lowestFactors(result.outOfPlane ?? view?.outOfPlane).map(({ id, axial, bending, combined }) => [
      subject.cite(id),
      ...[axial, bending, combined].map(formatLoadFactor),
    ]),
  );

  const charts = view ? [bucklingChart(view), interactionChart(view)].filter((chart) => chart !== null) : [];
  const figures = charts.map((chart): Figure => ({
    caption: `${result.id}: ${chart.title}`,
    drawing: drawChart(chart, { width: figureWidth(2), height: 230 }),
  }));
  const blocks: Block[] = [
    ...checkTable(subject, result.comparisons, true),
    ...factors,
    ...(figures.length > 0 ? [{ kind: 'figures', figures } as const] : []),
    ...(view?.interaction ? [paragraph(muted(view.interaction.note))] : []),
  ];
  const comparisons = result.comparisons.flatMap((check) => worked(subject, check, true));
  return blocks.length > 0 ? [heading(3, 'Other methods, which never govern'), ...blocks, ...comparisons] : [];
}

function memberSection(subject: Subject, result: MemberCheck): Block[] {
  const { member, section } = subject.member(result.id);
  const full = subject.depth === 'full';
  const { top, bottom } = member.restraints ?? {};
  const about = `${describeSection(section)} mm, ${member.material}, from ${member.from} to ${member.to}. Restraints: top edge ${describeRestraint(top)}, bottom edge ${describeRestraint(bottom)}.`;
  const relevant = result.checks.filter(({ status }) => status !== 'not-applicable');
  const governing = governingCheck(result);
  const shown = full
    ? relevant
    : relevant.filter((check) => check === governing || ['fail', 'warning'].includes(check.status)).sort(byConcern);
  const profile = profileChart(result);
  const figures = profile
    ? [
        {
          caption: `${result.id}: ${profile.title}`,
          drawing: drawChart(profile, { width: figureWidth(1), height: 110 }),
        },
      ]
    : [];
  return [
    heading(2, `Member ${result.id}`, [
      strong(utilisationText(result.utilisation)),
      ' \u00a0',
      statusText(result.verdict),
    ]),
    lead(about),
    ...checkTable(subject, relevant),
    ...notApplicable(result.checks.filter(({ status }) => status === 'not-applicable')),
    ...(full ? [] : restraints(subject, result)),
    ...figures.map((figure): Block => ({ kind: 'figures', figures: [figure] })),
    ...shown.flatMap((check) => worked(subject, check)),
    ...(full ? [...restraints(subject, result), ...stability(subject, result)] : []),
  ];
}

export function memberChecks(subject: Subject): Block[] {
  const { members } = subject.design;
  const full = subject.depth === 'full';

  const beyond = members.some(({ checks }) => checks.some((check) => check.beyondCode));
  const introduction = [
    'Each check is made along the whole member for every combination, and is given where it is highest.',
    full ? '' : 'The governing check, and any other that fails or warns, is written out.',
    beyond ? BEYOND_CODE_NOTE : '',
  ];
  return [
    heading(1, 'Member checks'),
    lead(introduction.filter(Boolean).join(' ')),
    ...subject.omittedNote(),
    ...subject.detailed(members).flatMap(({ id }, index): Block[] => {
      const blocks = memberSection(subject, subject.study.memberCheck(id));
      return index === 0 ? blocks : [{ kind: 'page-break', unlessRoom: true }, ...blocks];
    }),
  ];
}
