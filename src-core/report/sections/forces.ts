import { combinationName } from '../../actions';
import type { Envelope, MemberResult } from '../../analysis/results';
import type { Scene } from '../../drawing';
import { describeCombination, type Combination } from '../../model';
import { counted, fixed } from '../../text';
import { formula, grouped, heading, lead, muted, numeric, strong, table, type Block, type Text } from '../document';
import { deflections } from './deflections';
import { equilibrium, reactions } from './equilibrium';
import { jointForces } from './joint-forces';
import type { Subject } from './subject';
import { FORCE_UNITS, FORCES } from './worked';

const DIAGRAMS = { M: 'Bending moment M', N: 'Axial force N', V: 'Shear force V' };
/** The most combinations that are drawn: in full, else side by side, and else where each diagram needs the whole width. */
const MOST_DRAWN = { full: 12, small: 4, large: 1 };

/** A frame of more members cannot be read at a third of the width. */
const MOST_MEMBERS_SMALL = 7;

const force = (value: number): string => fixed(value, 1);

function extremes(members: readonly MemberResult[]): Block[] {
  const columns = FORCES.flatMap((name) => ['min', 'max'].map((side) => numeric(`${name}_${side}`, FORCE_UNITS[name])));
  return table(
    ['Member', ...columns],
    members.map((member) => [
      strong(member.slack ? `${member.id} (slack)` : member.id),
      ...FORCES.flatMap((name) => [force(member[name].min), force(member[name].max)]),
    ]),
  );
}

/** A frame without axial force, such as a beam, gets no diagram of it. */
function diagrams(subject: Subject, name: string, results: Pick<Scene, 'state' | 'envelope'>, across: 1 | 3): Block[] {
  const { members = [] } = results.state ?? results.envelope ?? {};
  const axial = members.some(({ N }) => N.min !== 0 || N.max !== 0);
  const drawn = axial ? (['M', 'N', 'V'] as const) : (['M', 'V'] as const);
  return subject.figures(
    across === 3 && !axial ? 2 : across,
    drawn.map((diagram) => [`${DIAGRAMS[diagram]}, ${name}`, { diagram, ...results }]),
  );
}

/** The names of generated cases hold symbols. Those that users give are left as they are. */
function inWords({ model: { loadCases } }: Subject, combination: Combination): Text {
  const name = combinationName(combination, loadCases);
  const symbolic = loadCases.some(({ id }) => id.includes('_') && name.includes(id));
  return symbolic || combination.loaded ? describeCombination(combination) : formula(name);
}

function oneCombination(subject: Subject, combination: Combination, across: 1 | 3): Block[] {
  const id = subject.cite(combination.id);
  const state = subject.study.combination(id);
  return [
    lead([strong(id), muted(` (${state.duration})`), ' = ', inWords(subject, combination)]),
    ...diagrams(subject, id, { state }, across),
    ...(across === 1 ? extremes(subject.detailed(state.members)) : []),
  ];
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
    ['Member', 'Extreme', numeric('x', 'm'), ...FORCES.map((name) => numeric(name, FORCE_UNITS[name])), 'Combination'],
    rows,
    { groupColumns: 1 },
  );
}

function sectionForces(subject: Subject, governing: readonly string[]): Block[] {
  const ultimate = subject.ofLimitState('ultimate');
  if (ultimate.length === 0) return [];
  if (ultimate.length === 1) return [heading(2, 'Section forces'), ...oneCombination(subject, ultimate[0], 1)];
  const envelope = subject.study.envelope('ultimate');
  const full = subject.depth === 'full';
  const across = full || subject.model.members.length > MOST_MEMBERS_SMALL ? 1 : 3;
  const most = MOST_DRAWN[full ? 'full' : across === 1 ? 'large' : 'small'];
  const chosen =
    full && ultimate.length <= most ? ultimate : governing.flatMap((id) => subject.combinations.get(id) ?? []);
  const cut = chosen.length > most ? ` Of the ${chosen.length}, those with the highest utilisations are drawn.` : '';
  return [
    heading(2, 'Envelopes of the section forces', muted(counted(ultimate.length, 'ultimate combination'))),
    ...diagrams(subject, 'envelope', { envelope }, across),
    ...(across === 1 ? envelopeTable(subject, envelope) : []),
    ...(chosen.length === 0
      ? []
      : [heading(2, chosen === ultimate ? 'Single combinations' : 'The combinations that govern')]),
    ...(cut ? [lead(cut.trim())] : []),
    ...chosen.slice(0, most).flatMap((combination) => oneCombination(subject, combination, across)),
  ];
}

export function forces(subject: Subject, governing: readonly string[]): Block[] {
  return [
    heading(1, 'Results of the analysis'),
    ...subject.omittedNote(),
    ...sectionForces(subject, governing),
    ...equilibrium(subject, governing),
    ...reactions(subject),
    ...jointForces(subject),
    ...deflections(subject, governing.at(0)),
  ];
}
