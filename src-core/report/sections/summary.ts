import { decisiveForks, describeResistance, type CheckResult, type DesignResult, type MemberCheck } from '../../design';
import {
  analysisSettings,
  describeSection,
  describeSidewaysBuckling,
  ModelError,
  readLogo,
  type Logo,
  type Model,
} from '../../model';
import { DEPARTING_COMBINATIONS, FIRST_ORDER_ALLOWANCE, HOLDS_IN_FIRE, isSlip, unstatedBearings } from '../../notes';
import { counted, formatLoadFactor, formatUtilisation, listed } from '../../text';
import { facts, formula, heading, muted, numeric, paragraph, strong, table, type Block, type Text } from '../document';
import type { ReportOptions } from '../options';
import {
  BEYOND_CODE_NOTE,
  byUtilisation,
  checkTitle,
  fireScope,
  governingCheck,
  omissions,
  OUT_OF_SCOPE,
  statusText,
  utilisationText,
} from '../wording';
import { designStandards } from './sources';
import type { Subject } from './subject';

const ANNEXES = { EN: 'recommended values', SE: 'Swedish national choices', DE: 'German national choices' };
const DEPTH_WORDS = {
  summary: 'a summary of its report',
  governing: 'its report with the governing checks written out',
  full: 'its full report',
};
const MOST_NAMES = 12;
/** More would crowd the drawing off the first page. */
const MOST_SLIPS = 4;

export const titleOf = ({ title, project }: Model): string => title || project?.name || 'Timber frame';
export const dateOf = ({ project }: Model, { today }: ReportOptions): string => project?.date || today;

function standards(subject: Subject): string {
  const { design = {} } = subject.model;
  const changed = Object.keys(design.national ?? {}).length > 0 || design.gammaM || design.kcr;
  return `${listed(designStandards(subject)) || 'None was applied'}; ${ANNEXES[design.annex ?? 'EN']}${changed ? ' with changes for this project' : ''}`;
}

/** A model that was built in a program has not been through the schema. */
function logoOf({ project }: Model): Logo | undefined {
  const logo = project?.logo === undefined ? undefined : readLogo(project.logo);
  if (logo && 'fault' in logo) throw new ModelError([{ place: 'project.logo', cause: logo.fault }]);
  return logo;
}

const named = (members: readonly MemberCheck[]): string =>
  listed(
    members.map(({ id }) => id),
    MOST_NAMES,
  );

function headline({ verdict, members, criticalLoadFactor: lowest, lateralLoadFactor: sideways }: DesignResult): string {
  if (verdict === 'pass') return '✓ Pass: every member passes the checks of this report';
  if (verdict === 'incomplete') return '⚠ Incomplete: no check fails, but not all could be made';
  if (lowest && lowest.factor < 1) {
    return `✗ Fail: the frame buckles at ${formatLoadFactor(lowest.factor)} times the load of ${lowest.combination}`;
  }
  if (sideways && sideways.factor < 1) return `✗ Fail: the frame ${describeSidewaysBuckling(sideways)}`;
  const failing = members.filter((member) => member.verdict === 'fail');
  const verb = failing.length === 1 ? 'fails' : 'fail';
  return `✗ Fail: ${failing.length} of ${counted(members.length, 'member')} ${verb} (${named(failing)})`;
}

/** The warning on the combinations stands in full on the first page. */
const otherWarnings = ({ warnings }: DesignResult): DesignResult['warnings'] =>
  warnings.filter(({ code }) => code !== DEPARTING_COMBINATIONS);

function verdictBox(subject: Subject): Block {
  const { verdict, members } = subject.design;
  const warnings = otherWarnings(subject.design);
  const unfinished = members.filter(({ checks }) => checks.some(({ status }) => status === 'not-checked'));
  const advised = members.filter(({ checks }) => checks.some(({ status }) => status === 'warning'));
  const worst = members.toSorted(byUtilisation).at(0);
  const check = worst && governingCheck(worst);
  const figure = strong(formatUtilisation(worst?.utilisation ?? null));
  const sentences: Text[] = [
    check ? ['The highest utilisation is ', figure, ` (${worst.id}: `, formula(check.title), '). '] : '',
    advised.length > 0 ? `An advisory check is exceeded for ${named(advised)}. ` : '',
    unfinished.length > 0 ? `Some checks could not be made for ${named(unfinished)}. ` : '',
    subject.ofLimitState('characteristic').length === 0 ? 'Deflections are not checked. ' : '',
    `See section 1 for ${warnings.length > 0 ? `${counted(warnings.length, 'warning')} and ` : ''}what is not checked, and section 2 for the assumptions.`,
  ];
  const tone = verdict === 'incomplete' ? 'warn' : verdict;
  return { kind: 'callout', tone, title: headline(subject.design), items: [sentences] };
}

function warningBox({ design }: Subject, code: string, title: string): Block[] {
  const items = design.warnings.filter((one) => one.code === code).map(({ message }) => message);
  return items.length === 0 ? [] : [{ kind: 'callout', tone: 'warn', title: `⚠ ${title}`, items }];
}

/** Each sentence once, with the members whose checks rest on it. */
function unconfirmedIn(
  members: readonly MemberCheck[],
  checksOf: (member: MemberCheck) => (CheckResult | undefined)[],
): Text[] {
  const sentencesOf = (member: MemberCheck): string[] => checksOf(member).flatMap((check) => check?.unconfirmed ?? []);
  return [...new Set(members.flatMap(sentencesOf))].map((sentence) => [
    formula(sentence),
    ` (${named(members.filter((member) => sentencesOf(member).includes(sentence)))})`,
  ]);
}

function unconfirmedBox({ design }: Subject): Block[] {
  const items = unconfirmedIn(design.members, (member) => [governingCheck(member)]);
  if (items.length === 0) return [];
  return [{ kind: 'callout', tone: 'warn', title: '⚠ A governing check rests on what no source has confirmed', items }];
}

function allowanceBox({ design }: Subject): Block[] {
  const items = design.warnings.filter(({ code }) => code === FIRST_ORDER_ALLOWANCE).map(({ message }) => message);
  return items.length > 0
    ? [{ kind: 'callout', tone: 'warn', title: '⚠ The verdict rests on first-order analysis', items }]
    : [];
}

function slipBox({ design }: Subject): Block[] {
  const slips = design.warnings.filter(isSlip).map(({ message }) => message);
  if (slips.length === 0) return [];
  const shown = slips.length > MOST_SLIPS ? slips.slice(0, MOST_SLIPS - 1) : slips;
  const more = shown === slips ? [] : [`Section 1 lists ${slips.length - shown.length} more.`];
  const title = `⚠ The model has ${counted(slips.length, 'likely slip')}, so this verdict may be wrong`;
  return [{ kind: 'callout', tone: 'warn', title, items: [...shown, ...more] }];
}

function governingChecks(subject: Subject): Block[] {
  const { members } = subject.design;
  // A list that runs over the page begins with what matters.
  const ordered = members.length > MOST_NAMES ? members.toSorted(byUtilisation) : members;
  const rows = ordered.map((result) => {
    const { member, section } = subject.member(result.id);
    const check = governingCheck(result);
    return [
      strong(result.id),
      `${describeSection(section)}, ${member.material}`,
      check ? checkTitle(check) : muted('No check could be made'),
      check?.clause ?? '',
      subject.cite(check?.combination ?? null),
      utilisationText(result.utilisation),
      statusText(result.verdict),
    ];
  });
  const beyond = members.some((member) => governingCheck(member)?.beyondCode);
  return [
    ...table(['Member', 'Section, mm', 'Governing check', 'Clause', 'Comb.', numeric('Utilisation'), 'Result'], rows),
    ...(beyond ? [paragraph(muted(BEYOND_CODE_NOTE))] : []),
  ];
}

const ifGiven = (label: string, value?: string): [Text, Text][] => (value ? [[label, value]] : []);

export function firstPage(subject: Subject, options: ReportOptions): Block[] {
  const { model, design, study } = subject;
  const forks = decisiveForks(design);
  const marked = forks.length > 0 && { decisiveForks: forks, restraints: true, nodeNames: true, holdKey: true };
  const order = analysisSettings(model).order === 1 ? 'First' : 'Second';
  return [
    { kind: 'title', above: 'Structural calculation', text: titleOf(model), logo: logoOf(model) },
    facts(
      [
        ['Project', model.project?.name ?? ''],
        ...ifGiven('Job number', model.project?.jobNumber),
        ...ifGiven('Revision', model.project?.revision),
        ['Author', model.project?.author ?? ''],
        ...ifGiven('Checker', model.project?.checker),
        ['Date', dateOf(model, options)],
        ['Standards', standards(subject)],
        ['Analysis', `${order} order, plane frame, ${counted(study.combinations.length, 'combination')}`],
        ...ifGiven(
          'Fire',
          design.fire && `R${design.fire.minutes} required; resistance ${describeResistance(design.fire.resistance)}`,
        ),
        ['Program', `Kingpost ${options.version}; ${DEPTH_WORDS[subject.depth]}`],
      ],
      0.14,
    ),
    { kind: 'signatures', roles: ['Calculated by: signature and date', 'Checked by: signature and date'] },
    verdictBox(subject),
    ...warningBox(subject, 'assumed-forks', 'The checks depend on forks that are only assumed'),
    ...warningBox(subject, HOLDS_IN_FIRE, 'The checks in fire depend on holds that must last'),
    ...allowanceBox(subject),
    ...slipBox(subject),
    ...warningBox(subject, DEPARTING_COMBINATIONS, 'The verdict holds for the given combinations only'),
    ...unconfirmedBox(subject),
    ...subject.figures(1, [['Utilisation of each member', { names: true, outlines: true, design, ...marked }]]),
    ...governingChecks(subject),
  ];
}

function uncheckedBearings({ supports }: Model): string[] {
  const nodes = supports.filter(({ bearing }) => !bearing).map(({ node }) => node);
  if (nodes.length === 0) return [];
  return [`Bearing is not checked at ${listed(nodes, MOST_NAMES)}, where no bearing length is given.`];
}

function failures({ members }: DesignResult): Text[] {
  return members.flatMap(({ id, checks }): Text[] => {
    const failed = checks.filter(({ status }) => status === 'fail').sort(byUtilisation);
    const names = failed.map((check, index) => [
      index === 0 ? ': ' : '; ',
      checkTitle(check),
      ` ${formatUtilisation(check.utilisation)}`,
    ]);
    return failed.length > 0 ? [[strong(id), names]] : [];
  });
}

export function cautions({ design, model, study }: Subject): Block[] {
  const omitted = omissions(design.members).map(({ title, reason, members }): Text => [
    strong(formula(title)),
    ` (${listed(members)}). ${reason}`,
  ]);
  const warnings = otherWarnings(design);
  const callout = (tone: 'fail' | 'warn', title: string, items: Text[]): Block[] =>
    items.length > 0 ? [{ kind: 'callout', tone, title, items }] : [];
  return [
    heading(1, 'Warnings and what is not checked'),

    ...callout('warn', 'Checks that could not be made', omitted),
    ...callout('warn', 'Warnings', [...new Set(warnings.map(({ message }) => message))]),
    ...callout(
      'warn',
      'Not confirmed in a source',
      unconfirmedIn(design.members, ({ checks }) => checks),
    ),
    ...callout('warn', 'Outside this calculation', [
      OUT_OF_SCOPE,
      fireScope(design),
      ...uncheckedBearings(model),
      ...unstatedBearings(study.solutions.chains),
    ]),
    ...callout('fail', 'Checks that fail', failures(design)),
  ];
}
