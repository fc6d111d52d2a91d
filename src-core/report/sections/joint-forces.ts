import { isSensitive, LOW_FACTOR } from '../../analysis/buckling';
import { reactionsOf } from '../../analysis/solve';
import type { Combination, MaterialProperties } from '../../model';
import { highest } from '../../numerics';
import { fixed } from '../../text';
import { formula, heading, lead, numeric, strong, table, toned, type Block, type Text } from '../document';
import { COMPONENTS, REACTION_NAMES, REACTION_UNITS } from './equilibrium';
import type { Subject } from './subject';
import { FORCE_UNITS, FORCES } from './worked';

/** Less than this is printed as 0.0. */
const LEAST = 0.05;

/** Three forces that act together. */
interface Acting {
  combination: Combination;
  forces: number[];
  kmod: number;
}

/** A member's end or a support, with its forces in every ultimate combination. */
interface Place {
  node: string;
  acting: Acting[];
}

interface Extreme {
  label: string;
  component: number;
  sense: 1 | -1;
  /** Its least value matters though it has the other sign, as the least weight on a foundation does. */
  always?: boolean;
}

const extremesOf = (names: readonly string[]): Extreme[] =>
  names.flatMap((name, component): Extreme[] => [
    { label: `min\u00a0${name}`, component, sense: -1, always: name === REACTION_NAMES.fy },
    { label: `max\u00a0${name}`, component, sense: 1 },
  ]);

/** The combinations that give some extreme, and those that do so once k_mod is counted, each with what it gives. */
function decisive(acting: readonly Acting[], extremes: readonly Extreme[]): Map<Acting, Extreme[]> {
  const found = new Map<Acting, Extreme[]>();
  const keep = (one: Acting, extreme: Extreme): unknown => found.set(one, [...(found.get(one) ?? []), extreme]);
  for (const extreme of extremes) {
    // Rounded, so that equal forces go to the first and simplest combination.
    const size = ({ forces }: Acting): number => Math.round(1e6 * extreme.sense * forces[extreme.component]) / 1e6;
    const greatest = highest(acting, size);
    if (!greatest || (size(greatest) < LEAST && !extreme.always)) continue;
    keep(greatest, extreme);
    const lasting = highest(acting, (one) => size(one) / one.kmod);
    if (lasting && lasting.kmod < greatest.kmod && size(lasting) >= LEAST)
      keep(lasting, { ...extreme, label: `${extreme.label}*` });
  }
  return found;
}

function rowsOf(subject: Subject, { acting }: Place, extremes: readonly Extreme[], lifts = false): Text[][] {
  return [...decisive(acting, extremes)].map(([{ combination, forces }, given]) => [
    [
      formula(given.map(({ label }) => label).join(', ')),
      lifts && forces[1] <= -LEAST ? strong(toned('warn', '; uplift')) : '',
    ],
    ...forces.map((force, index) =>
      given.some(({ component }) => component === index) ? strong(fixed(force, 1)) : fixed(force, 1),
    ),
    subject.cite(combination.id),
    subject.study.solutions.duration(combination).duration,
  ]);
}

/** A first-order model whose forces may be too low for its connections, and which stands in second order. */
const inSecondOrder = ({ design: { warnings } }: Subject): boolean =>
  warnings.some(({ code }) => code === 'second-order-advised');

function gather(subject: Subject): { ends: (Place & { member: string })[]; supports: Place[]; creeps: boolean } {
  const { solutions } = subject.study;
  const { situation, frame } = solutions;
  const ends = subject.detailed(subject.model.members).flatMap(({ id, from, to }) => {
    const { index, length, build } = subject.frameMember(id);
    const end = { member: id, index, material: build.material };
    return [
      { ...end, node: from, x: 0, side: 1 as const, acting: [] as Acting[] },
      { ...end, node: to, x: length, side: -1 as const, acting: [] as Acting[] },
    ];
  });
  const supports = frame.supports.map(({ source }): Place => ({ node: source.node, acting: [] }));
  let creeps = false;
  for (const combination of solutions.ultimate) {
    const duration = solutions.duration(combination);
    const kmodOf = (material: MaterialProperties): number => situation.kmod(material, duration) || 1;
    const crept = solutions.creep.redistributed(combination);
    creeps ||= crept !== undefined;
    const swayed =
      inSecondOrder(subject) && isSensitive(solutions.buckling(combination))
        ? solutions.secondOrderEffects(combination)
        : [];
    for (const { state } of [...solutions.variants(combination), ...(crept ? [crept] : []), ...swayed]) {
      for (const { index, x, side, material, acting } of ends) {
        const forces = FORCES.map((name) => state.diagram(index).at(name, x, side));
        acting.push({ combination, forces, kmod: kmodOf(material) });
      }
      reactionsOf(state).forEach((reaction, support) =>
        supports[support].acting.push({
          combination,
          forces: COMPONENTS.map((key) => reaction[key]),
          kmod: kmodOf(frame.members[0].build.material),
        }),
      );
    }
  }
  return { ends, supports, creeps };
}

export function jointForces(subject: Subject): Block[] {
  if (subject.ofLimitState('ultimate').length === 0) return [];
  const { ends, supports, creeps } = gather(subject);
  const order = subject.study.solutions.frame.nodeIndex;
  const atEnds = ends
    .sort((a, b) => (order.get(a.node) ?? 0) - (order.get(b.node) ?? 0))
    .flatMap((end) => rowsOf(subject, end, extremesOf(FORCES)).map((row, index) => ({ end, row, index })))
    .map(({ end, row, index }, at, all) => [
      all[at - 1]?.end.node === end.node ? '' : strong(end.node),
      index === 0 ? end.member : '',
      ...row,
    ]);
  const atSupports = supports.flatMap((support) =>
    rowsOf(subject, support, extremesOf(COMPONENTS.map((key) => REACTION_NAMES[key])), true).map((row, index) => [
      index === 0 ? strong(support.node) : '',
      ...row,
    ]),
  );
  const last = ['Combination', 'Duration'];
  const unit = (name: string, of: string) => numeric(`${name},\u00a0${of}`);
  const caution = subject.design.warnings.find(({ code }) => code === 'buckled');
  const starred = JSON.stringify([atEnds, atSupports].flat().map((row) => row.at(-6))).includes('*');
  return [
    heading(2, 'Joint forces'),
    lead([
      'For the connections: design forces at each member’s end, on its own axes, and at each support. ',
      'An extreme is in bold, beside the forces that act with it.',
      inSecondOrder(subject)
        ? ` Where the critical load factor is below ${LOW_FACTOR}, they cover second order with imperfections too. There V is normal to the deformed axis, so it differs from the reaction.`
        : '',
      creeps ? ' They cover final stiffness too (2.2.2).' : '',
      starred ? formula(' * marks a smaller force that lasts longer, and is the greatest once divided by k_mod.') : '',
      caution ? toned('warn', ` ${caution.message}`) : '',
    ]),
    ...table(['Joint', 'Member', 'Extreme', ...FORCES.map((name) => unit(name, FORCE_UNITS[name])), ...last], atEnds, {
      name: 'Joint forces',
      groupColumns: 2,
    }),
    ...table(
      ['Support', 'Extreme', ...COMPONENTS.map((key) => unit(REACTION_NAMES[key], REACTION_UNITS[key])), ...last],
      atSupports,
      { name: 'Joint forces', groupColumns: 1 },
    ),
  ];
}
