import { describeExposure, governingInFire, isFireCheck, losesRestraints, verdictInFire } from '../../codes/en1995-1-2';
import { describeResidual, describeResistance, verdictOf, type FireResult, type MemberCheck } from '../../design';
import { drawResidualSection } from '../../drawing';
import { describeCombination, describeSidewaysBuckling } from '../../model';
import { formatLoadFactor, listed, NO_VALUE, trimmed } from '../../text';
import { formula, heading, lead, muted, numeric, paragraph, strong, table, type Block, type Text } from '../document';
import { figureWidth } from '../style';
import { checkTitle, statusText, utilisationText } from '../wording';
import { stepsTable } from './steps';
import type { Subject } from './subject';

/** A longer list is cut to those that govern a check. */
const MOST_COMBINATIONS = 12;

function restraintsInFire(subject: Subject, id: string): string {
  const member = subject.frameMember(id);
  if (member.source.fire?.restraintsHold) return 'hold';
  return losesRestraints(member, subject.study.solutions.chains) ? 'burn' : '';
}

function resultRow(subject: Subject, result: MemberCheck): Text[] {
  const check = governingInFire(result);
  return [
    strong(result.id),
    describeExposure(subject.member(result.id).member),
    restraintsInFire(subject, result.id),
    result.fire ? describeResidual(result.fire.residual) : NO_VALUE,
    check ? checkTitle(check) : '',
    subject.cite(check?.combination ?? null),
    utilisationText(check?.utilisation ?? null),
    describeResistance(result.fire?.resistance),
    statusText(verdictInFire(result)),
  ];
}

function overview(subject: Subject, { minutes, resistance }: FireResult): Block[] {
  const { members } = subject.design;
  const columns = ['Member', 'Exposed', 'Restraints', 'Residual, mm', 'Governing check', 'Comb.', numeric('Util.')];
  return [
    lead([
      `The frame must stand for ${trimmed(minutes)} minutes of standard fire. It is solved and checked again on the effective sections of EN 1995-1-2, 4.2.2, with `,
      formula('f_d,fi = k_fi f_k and E_d,fi = k_fi E_0,05. '),
      resistance ? ['Its resistance is ', strong(describeResistance(resistance)), '. '] : '',
      strong('Connections are not covered.'),
      ' Their resistance in fire must be shown separately.',
    ]),
    ...table(
      [...columns, numeric('Resistance'), 'Result'],
      members.map((result) => resultRow(subject, result)),
      { name: 'Fire' },
    ),
    paragraph(
      muted(
        'A resistance is the longest fire after which the member was found to pass, with the others charred as long. With ≥, it is not known to fail a minute later. The frame lasts only as long as its weakest member.',
      ),
    ),
  ];
}

/** Members that char alike share their working. */
function residualSections(subject: Subject): Block[] {
  const groups = new Map<string, MemberCheck[]>();
  for (const { id } of subject.detailed(subject.design.members)) {
    const result = subject.checksOf(id);
    const key = JSON.stringify([result.fire?.steps, result.fire?.lost]);
    if (result.fire) groups.set(key, [...(groups.get(key) ?? []), result]);
  }
  const parts = [...groups.values()].flatMap((group) => {
    const [{ id, fire }] = group;
    return fire
      ? {
          ...subject.member(id),
          fire,
          name: listed(
            group.map((one) => one.id),
            6,
          ),
        }
      : [];
  });
  const figures = parts.map(({ member, section, fire, name }) => ({
    caption: name,
    drawing: drawResidualSection(member, section, fire, { width: figureWidth(3), height: 160 }),
  }));
  if (parts.length === 0) return [];
  return [
    heading(2, 'Residual sections'),
    lead(
      'The dark layer has charred or lost its strength. A tapered member is drawn at its start. The clauses are those of EN 1995-1-2.',
    ),
    ...Array.from({ length: Math.ceil(figures.length / 3) }, (_, row): Block => ({
      kind: 'figures',
      figures: figures.slice(3 * row, 3 * row + 3),
    })),
    ...parts.flatMap(({ member, fire, name }) => [
      heading(3, `${name}: ${member.material}, exposed on ${describeExposure(member)}`),
      ...stepsTable(fire.steps, `${name}: charring`),
    ]),
  ];
}

function charredFrame(
  subject: Subject,
  { criticalLoadFactor: critical, lateralLoadFactor: sideways }: FireResult,
): Block[] {
  const { study, design } = subject;
  const all = subject.ofLimitState('fire');
  if (all.length === 0) return [];
  const governing = new Set(
    design.members.flatMap(({ checks }) => checks.filter(isFireCheck).map((one) => one.combination)),
  );
  const shown = all.length > MOST_COMBINATIONS ? all.filter(({ id }) => governing.has(id)) : all;
  const envelope = study.fire.carried(all).length === all.length ? study.envelope('fire') : undefined;
  const sentences = [
    shown === all ? '' : `Of ${all.length} fire combinations, those that govern a check are listed. `,
    critical
      ? `The lowest critical load factor in the plane is ${formatLoadFactor(critical.factor)}, in ${critical.combination}. `
      : '',
    sideways ? `The charred frame ${describeSidewaysBuckling(sideways)}. ` : '',
    'The checks in fire stand with each member’s other checks.',
  ];
  return [
    heading(2, 'The charred frame'),
    lead(sentences.join('')),
    ...table(
      ['Combination', 'Factors'],
      shown.map((one) => [strong(one.id), describeCombination(one)]),
    ),
    ...(envelope
      ? subject.figures(2, [
          ['Bending moment in fire, kNm', { diagram: 'M', envelope }],
          ['Axial force in fire, kN', { diagram: 'N', envelope }],
        ])
      : []),
  ];
}

export function fire(subject: Subject): Block[] {
  const { fire: result, members } = subject.design;
  if (!result) return [];
  return [
    heading(1, `Fire, R${trimmed(result.minutes)}`, statusText(verdictOf(members.map(verdictInFire)))),
    ...overview(subject, result),
    ...(subject.depth === 'summary' ? [] : [...residualSections(subject), ...charredFrame(subject, result)]),
  ];
}
