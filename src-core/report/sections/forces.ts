import type { Envelope, MemberResult, Reaction } from '../../analysis/results';
import type { Scene } from '../../drawing';
import { AnalysisError, analysisSettings, describeCombination, type Combination } from '../../model';
import { counted, fixed, formatLoadFactor, NO_VALUE } from '../../text';
import { formula, heading, lead, numeric, strong, table, type Block, type Text } from '../document';
import { byUtilisation, checkTitle, statusText, utilisationText } from '../wording';
import { outOfPlane } from './out-of-plane';
import type { Subject } from './subject';

const DIAGRAMS = { M: 'Bending moment M', N: 'Axial force N', V: 'Shear force V' };
const UNITS = { N: 'kN', V: 'kN', M: 'kNm' };
const FORCES = ['N', 'V', 'M'] as const;
const REACTION_COLUMNS = [numeric('F_x', 'kN'), numeric('F_y', 'kN'), numeric('M', 'kNm')];
const MOST_DRAWN = 12;

const force = (value: number): string => fixed(value, 1);
const reactionCells = ({ fx, fy, m }: Omit<Reaction, 'node'>): string[] => [fx, fy, m].map(force);

/** The name in the first row only. */
const grouped = (name: string, rows: Text[][]): Text[][] =>
  rows.map((row, index) => [index === 0 ? strong(name) : '', ...row]);

function extremes(members: readonly MemberResult[]): Block[] {
  const columns = FORCES.flatMap((name) => ['min', 'max'].map((side) => numeric(`${name}_${side}`, UNITS[name])));
  return table(
    ['Member', ...columns],
    members.map((member) => [
      strong(member.slack ? `${member.id} (slack)` : member.id),
      ...FORCES.flatMap((name) => [force(member[name].min), force(member[name].max)]),
    ]),
  );
}

function diagrams(subject: Subject, name: string, results: Pick<Scene, 'state' | 'envelope'>): Block[] {
  return subject.figures(
    1,
    (['M', 'N', 'V'] as const).map((diagram) => [`${DIAGRAMS[diagram]}, ${name}`, { diagram, ...results }]),
  );
}

function oneCombination(subject: Subject, combination: Combination): Block[] {
  const id = subject.cite(combination.id);
  const state = subject.study.combination(id);
  return [
    lead(`${id} = ${describeCombination(combination)}`),
    ...diagrams(subject, id, { state }),
    ...extremes(subject.detailed(state.members)),
  ];
}

/** The ultimate combinations that give some check its result, the highest utilisation first. */
function decisive(subject: Subject): Combination[] {
  const checks = subject.design.members.flatMap((member) => member.checks).sort(byUtilisation);
  const found = checks.flatMap(({ combination }) => subject.combinations.get(combination ?? '') ?? []);
  return [...new Set(found)].filter(({ limitState }) => limitState === 'ultimate');
}

function envelopeTable(subject: Subject, { members }: Envelope): Block[] {
  const rows = subject.detailed(members).flatMap((member) => {
    const cases = FORCES.flatMap((name) => {
      const { min, max, xMin, xMax, atMin, atMax } = member[name];
      // A least value above zero, or a greatest below it, is no extreme to design for.
      const sides = [
        { label: `${name}_min`, x: xMin, at: atMin, matters: min < -0.05 },
        { label: `${name}_max`, x: xMax, at: atMax, matters: max > 0.05 },
      ];
      return sides
        .filter(({ matters }) => matters)
        .map(({ label, x, at }) => [
          formula(label),
          fixed(x, 2),
          ...FORCES.map((other) => (other === name ? strong(force(at[other])) : force(at[other]))),
          subject.cite(at.combination),
        ]);
    });
    return grouped(member.id, cases);
  });
  return table(
    ['Member', 'Extreme', numeric('x', 'm'), ...FORCES.map((name) => numeric(name, UNITS[name])), 'Combination'],
    rows,
  );
}

function sectionForces(subject: Subject): Block[] {
  const ultimate = subject.ofLimitState('ultimate');
  if (ultimate.length === 0) return [];
  if (ultimate.length === 1) return [heading(2, 'Section forces'), ...oneCombination(subject, ultimate[0])];
  const envelope = subject.study.envelope('ultimate');
  const few = ultimate.length <= MOST_DRAWN;
  const drawn =
    subject.depth === 'full' && few ? ultimate : decisive(subject).slice(0, subject.depth === 'full' ? MOST_DRAWN : 1);
  return [
    heading(2, 'Envelopes of the section forces'),
    lead(
      `Over ${counted(ultimate.length, 'ultimate combination')}. The table gives each extreme with the forces that act with it.`,
    ),
    ...diagrams(subject, 'envelope', { envelope }),
    ...envelopeTable(subject, envelope),
    heading(2, drawn.length === 1 ? 'The governing combination' : 'Single combinations'),
    ...drawn.flatMap((combination) => oneCombination(subject, combination)),
  ];
}

function designReactions(subject: Subject): Block[] {
  const ultimate = subject.ofLimitState('ultimate');
  if (ultimate.length === 0) return [];
  const names = { fx: 'F_x', fy: 'F_y', m: 'M' };
  const rows = subject.study.envelope('ultimate').reactions.flatMap((reaction) => {
    const held = (['fx', 'fy', 'm'] as const).filter((key) => Math.max(reaction[key].max, -reaction[key].min) > 0.05);
    const sides = held.flatMap((key) => [
      { label: formula(`${names[key]} least`), at: reaction[key].atMin },
      { label: formula(`${names[key]} greatest`), at: reaction[key].atMax },
    ]);
    const same = sides.every(({ at }) => reactionCells(at).join() === reactionCells(sides[0].at).join());
    const shown = same ? [{ label: '', at: reaction.fy.atMax }] : sides;
    return grouped(
      reaction.node,
      shown.map(({ label, at }) => [subject.cite(at.combination), label, ...reactionCells(at)]),
    );
  });
  return [
    lead('Design values in the ultimate limit state.'),
    ...table(['Node', 'Combination', 'Extreme', ...REACTION_COLUMNS], rows),
  ];
}

function caseReactions({ study }: Subject, id: string): Text[][] {
  try {
    return study.loadCase(id).reactions.map((reaction) => [reaction.node, ...reactionCells(reaction)]);
  } catch (error) {
    if (!(error instanceof AnalysisError)) throw error;
    return [['The frame cannot carry this case alone', NO_VALUE, NO_VALUE, NO_VALUE]];
  }
}

function reactions(subject: Subject): Block[] {
  const rows = subject.model.loadCases.flatMap(({ id }) => grouped(id, caseReactions(subject, id)));
  return [
    heading(2, 'Reactions'),
    lead('Characteristic values by load case, in first order.'),
    ...table(['Case', 'Node', ...REACTION_COLUMNS], rows),
    ...designReactions(subject),
  ];
}

function uncheckedDeflections(subject: Subject): Block[] {
  const items = ['The model has no characteristic combination.'];
  const states = decisive(subject)
    .slice(0, 1)
    .map(({ id }) => subject.study.combination(id));
  return [
    { kind: 'callout', tone: 'warn', title: 'Not checked', items },
    ...subject.figures(
      2,
      states.map((state) => [
        `Displacement under ${subject.cite(state.id)}, at ultimate loads`,
        { diagram: 'w', state },
      ]),
    ),
  ];
}

function deflections(subject: Subject): Block[] {
  const checks = subject
    .detailed(subject.design.members)
    .flatMap(({ id, checks: all }) =>
      all
        .filter((check) => /^(deflection|sway)/.test(check.id) && check.utilisation !== null)
        .map((check) => ({ id, check })),
    );
  const millimetres = (value?: number): string => (value === undefined ? NO_VALUE : fixed(value, 1));
  const rows = checks.map(({ id, check }) => [
    strong(id),
    checkTitle(check),
    subject.cite(check.combination),
    millimetres(check.values.w),
    millimetres(check.values.limit),
    utilisationText(check.utilisation),
    statusText(check.status),
  ]);
  const worst = checks
    .map(({ check }) => check)
    .sort(byUtilisation)
    .at(0);
  const shown = subject.combinations.get(worst?.combination ?? '') ?? subject.ofLimitState('characteristic').at(0);
  if (!shown) return [heading(2, 'Deflections'), ...uncheckedDeflections(subject)];
  const state = subject.study.combination(shown.id);
  return [
    heading(2, 'Deflections'),
    ...subject.figures(1, [[`Instantaneous displacement, ${subject.cite(shown.id)}`, { diagram: 'w', state }]]),
    ...table(
      ['Member', 'Check', 'Combination', numeric('w', 'mm'), numeric('Limit', 'mm'), numeric('Utilisation'), 'Result'],
      rows,
    ),
  ];
}

function frameStability(subject: Subject): Block[] {
  const lowest = subject.design.criticalLoadFactor;
  if (!lowest) return [];
  const { factor, combination } = lowest;
  const modes = subject.study.modes(combination, 2);
  const { imperfections } = subject.study.combination(combination);
  const views = modes.map((mode, index): [string, Omit<Scene, 'model'>] => [
    `Buckling mode ${index + 1}, factor ${formatLoadFactor(mode.factor)}`,
    { mode },
  ]);
  if (imperfections && analysisSettings(subject.model).order === 2) {
    views.push([`Imperfections that bend the frame most, ${combination}`, { imperfections }]);
  }
  return [
    heading(2, 'Stability of the frame in its plane'),
    lead([
      formula('The lowest critical load factor is α_cr = '),
      strong(formatLoadFactor(factor)),
      `, in ${subject.cite(combination)}.`,
    ]),
    ...subject.figures(2, views),
  ];
}

export function forces(subject: Subject): Block[] {
  return [
    heading(1, 'Results of the analysis'),
    ...subject.omittedNote(),
    ...sectionForces(subject),
    ...reactions(subject),
    ...deflections(subject),
    ...frameStability(subject),
    ...outOfPlane(subject),
  ];
}
