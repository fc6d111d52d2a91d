import { symbolOf, verdictOf, type CheckResult, type MemberCheck, type RestraintDemand, type Step } from '../../design';
import { describeCutOuts, describeRestraint, describeSection } from '../../model';
import { stabilityView } from '../../stability';
import { fixed, formatLoadFactor, formatUtilisation, listed, NO_VALUE, significant, withUnit } from '../../text';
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
  type Column,
  type Figure,
  type Text,
} from '../document';
import { figureWidth } from '../style';
import {
  BEYOND_CODE,
  BEYOND_CODE_NOTE,
  byConcern,
  byUtilisation,
  checkTitle,
  governingCheck,
  lowestFactors,
  positionText,
  restraintDemands,
  statusText,
  utilisationText,
} from '../wording';
import { chosenChecks, FEW_GROUPS, worstOf, type ChosenCheck } from './chosen-checks';
import { reinforcement } from './reinforcement';
import { stepsTable } from './steps';
import { MOST_MEMBERS, type Subject } from './subject';
import { FORCE_UNITS, FORCES, worked } from './worked';

const MOST_LIKEWISE = 4;
const ALLOWANCE_NOTE = ` ${BEYOND_CODE}, divided by 1.1`;

const nameOf = (members: readonly MemberCheck[]): string =>
  `${members.length === 1 ? 'Member' : 'Members'} ${listed(members.map(({ id }) => id))}`;

/** For each check, its result in each member that has it. */
function byCheck(members: readonly MemberCheck[], list: 'checks' | 'comparisons'): ChosenCheck[][] {
  const found = new Map<string, ChosenCheck[]>();
  for (const member of members) {
    for (const check of member[list])
      found.set(check.id, [...(found.get(check.id) ?? []), { member: member.id, check }]);
  }
  return [...found.values()];
}

const isIdle = (results: readonly ChosenCheck[]): boolean =>
  results.every(({ check }) => check.status === 'not-applicable');

/** A row for each check and a column for each member. The combination and the place are those of the worst. */
function checkTable(subject: Subject, members: readonly MemberCheck[], comparison = false): Block[] {
  const results = comparison
    ? byCheck(members, 'comparisons')
    : byCheck(members, 'checks').filter((one) => !isIdle(one));
  const rows = results.map((own) => {
    const [concern] = own.map(({ check }) => check).sort(byConcern);
    const { check: worst = concern, member: where } = worstOf(own) ?? {};
    const allowance = own.some(({ check }) => 'allowed' in check.values) && ALLOWANCE_NOTE;
    const remark = concern.utilisation === null ? concern.reason && `\n${concern.reason}` : allowance;
    const figureOf = ({ id }: MemberCheck): Text => {
      const { utilisation = null, status } = own.find(({ member }) => member === id)?.check ?? {};
      return comparison ? formatUtilisation(utilisation) : utilisationText(utilisation, status);
    };
    return [
      [checkTitle(concern), remark ? muted(remark) : ''],
      worst.clause,
      subject.cite(worst.combination),
      worst.x === null ? NO_VALUE : [members.length > 1 ? muted(`${where}\u00a0`) : '', fixed(worst.x, 2)],
      ...members.map(figureOf),
      comparison && concern.utilisation !== null ? '' : statusText(concern.status),
    ];
  });
  const figures =
    members.length === 1 ? [numeric('Utilisation')] : members.map(({ id }): Column => ({ header: id, align: 'right' }));
  return table(
    [comparison ? 'For comparison only' : 'Check', 'Clause', 'Comb.', numeric('x,\u00a0m'), ...figures, 'Result'],
    rows,
    {
      name: nameOf(members),
    },
  );
}

/** Those with one reason together. */
function notApplicable(checks: readonly CheckResult[]): Block[] {
  const items = [...new Set(checks.map(({ reason }) => reason))].map((reason): Text => {
    const titles = checks.filter((check) => check.reason === reason).map(checkTitle);
    return [titles.map((title, index) => [index > 0 ? '; ' : '', title]), `: ${reason ?? ''} `];
  });
  return items.length > 0 ? [{ kind: 'paragraph', text: muted([strong('Not applicable. '), items]), small: true }] : [];
}

const UNBRACED = (['lengthM', 'sigmaCrit'] as const).map(symbolOf);

/** From the braced force on, with what k_crit came from. What leads up to it is in the full report. */
function restraintWorking({ steps }: RestraintDemand): Step[] {
  const first = steps.findIndex(({ clause }) => clause === '(9.36)');
  const unbraced = steps.slice(0, first).filter(({ symbol }) => UNBRACED.includes(symbol));
  return [
    ...unbraced.map(({ symbol, value, unit, note }) => ({ symbol, value, unit, note })),
    ...steps.slice(Math.max(first, 0)).filter((step) => step.formula !== undefined || step.note !== undefined),
  ];
}

function restraints(subject: Subject, { id, restraints: demand }: MemberCheck, working = true): Block[] {
  if (!demand) return [];
  const needs = restraintDemands(demand).map(([label, value]) => `${label.toLowerCase()} ${value}`);
  const source = `9.2.5, ${listed(demand.edges)} edge, ${subject.cite(demand.combination)}`;
  const sentence: Text = [strong(`The restraints of ${id} must provide`), ` (${source}): ${needs.join('; ')}.`];
  return subject.depth === 'full'
    ? [heading(3, 'Forces on the restraints'), lead(sentence), ...stepsTable(demand.steps, `${id}: restraints`)]
    : working
      ? [lead(sentence), ...stepsTable(restraintWorking(demand), `${id}: restraints`)]
      : [paragraph(sentence)];
}

function otherMethods(subject: Subject, result: MemberCheck): Block[] {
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
    ...checkTable(subject, [result], true),
    ...factors,
    ...(figures.length > 0 ? [{ kind: 'figures', figures } as const] : []),
    ...(view?.interaction ? [paragraph(muted(view.interaction.note))] : []),
  ];
  const comparisons = result.comparisons.flatMap((check) =>
    worked(subject, { member: result.id, check }, { comparison: true }),
  );
  return blocks.length > 0 ? [heading(3, 'Other methods, which never govern'), ...blocks, ...comparisons] : [];
}

function description(subject: Subject, id: string): string {
  const { member, section } = subject.member(id);
  const { top, bottom } = member.restraints ?? {};
  const cuts = describeCutOuts(member).map((text) => ` ${text}.`);
  const edges = `top edge ${describeRestraint(top)}, bottom edge ${describeRestraint(bottom)}`;
  return `${describeSection(section)} mm, ${member.material}, from ${member.from} to ${member.to}. Restraints: ${edges}.${cuts.join('')}`;
}

function everything(subject: Subject, result: MemberCheck): Block[] {
  const profile = profileChart(result);
  const figures = (profile ? [profile] : []).map((chart): Block => {
    const drawing = drawChart(chart, { width: figureWidth(1), height: 110 });
    return { kind: 'figures', figures: [{ caption: `${result.id}: ${chart.title}`, drawing }] };
  });
  return [
    ...figures,
    ...result.checks.flatMap((check) => worked(subject, { member: result.id, check })),
    ...reinforcement(subject, result),
    ...restraints(subject, result),
    ...otherMethods(subject, result),
  ];
}

/** A member with a verdict of its own, whose check is written out for a like one. */
function likewise(
  subject: Subject,
  member: MemberCheck,
  members: readonly MemberCheck[],
  chosen: readonly ChosenCheck[],
): Block[] {
  const check = governingCheck(member);
  const written = chosen.find((one) => one.check.id === check?.id);
  if (!check || !written || members.length > MOST_LIKEWISE) return [];
  const figure = formatUtilisation(check.utilisation);
  const forces = FORCES.filter((name) => check.values[name] > 0).map(
    (name) => `${name} = ${withUnit(significant(check.values[name]), FORCE_UNITS[name])}`,
  );
  if (forces.length === 0 || figure === formatUtilisation(written.check.utilisation)) return [];
  const place = `in ${subject.cite(check.combination)} at ${positionText(check.x ?? 0)}`;
  return [
    paragraph([
      strong(`${member.id} is governed by `),
      checkTitle(check),
      `, ${figure}: as for ${written.member}, with ${listed(forces)} ${place}.`,
    ]),
  ];
}

function governing(subject: Subject, members: readonly MemberCheck[], groups: readonly MemberCheck[][]): Block[] {
  const chosen = chosenChecks(subject, members, groups);
  const room = groups.filter(([first]) => first.restraints).length <= FEW_GROUPS;
  return [
    ...members.flatMap((member, index) => restraints(subject, member, room && index === 0)),
    ...chosen.flatMap((one, index) => worked(subject, one, { after: chosen.slice(0, index) })),
    ...members.flatMap((member) => likewise(subject, member, members, chosen)),
    ...members.flatMap((member) => reinforcement(subject, member)),
  ];
}

function memberSection(subject: Subject, members: readonly MemberCheck[], groups: readonly MemberCheck[][]): Block[] {
  const [first, ...others] = members;
  const [worst] = members.toSorted(byUtilisation);
  const verdict = verdictOf(members.map((member) => member.verdict));
  const ends = others.map(({ id }) => subject.member(id).member).map(({ id, from, to }) => `${id} (${from} to ${to})`);
  const alike = ` Like it, or its mirror image: ${listed(ends)}. The combination and x are those of the member in which a check is highest.`;
  const idle = byCheck(members, 'checks').filter(isIdle);
  return [
    heading(2, nameOf(members), [strong(utilisationText(worst.utilisation)), ' \u00a0', statusText(verdict)]),
    lead(
      others.length === 0 ? description(subject, first.id) : `${first.id}: ${description(subject, first.id)}${alike}`,
    ),
    ...checkTable(subject, members),
    ...notApplicable(idle.map(([{ check }]) => check)),
    ...(subject.depth === 'full' ? everything(subject, first) : governing(subject, members, groups)),
  ];
}

export function memberChecks(subject: Subject, groups: readonly MemberCheck[][]): Block[] {
  const full = subject.depth === 'full';
  const beyond = subject.design.members.some(({ checks }) => checks.some((check) => check.beyondCode));
  const introduction = [
    'Each check is made along the whole member for every combination, and is given where it is highest.',
    full ? '' : 'The highest check of strength, of stability and of deflection is written out.',
    !full && subject.design.fire ? 'So is the highest in fire.' : '',
    'A force is first summed from its load cases, with its sign; the steps then use its size.',
    beyond ? BEYOND_CODE_NOTE : '',
  ];
  return [
    heading(1, 'Member checks'),
    lead(introduction.filter(Boolean).join(' ')),
    ...subject.omittedNote(),
    ...groups.flatMap((members, index): Block[] => {
      const blocks = memberSection(subject, members, groups);
      return full && index > 0 ? [{ kind: 'page-break', unlessRoom: true }, ...blocks] : blocks;
    }),
  ];
}
