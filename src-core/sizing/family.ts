import type { FrameMember, MemberChains } from '../analysis/frame';
import { depthKeys, isSizable, locksOf, sizeOf, type Sizable, type SizeKey } from '../editing';
import { fromUnit, quantities, toUnit, type Model, type Section } from '../model';
import { DisjointSets, maxOf } from '../numerics';
import { depthsForHoles } from './cut-outs';
import { depthsFor, lamellaeOf } from './lamellae';
import type { SizingRules } from './rules';
import { listFor, type SizeList } from './standard-sizes';
import type { Tie } from './tie';
import { tiesOf } from './ties';

/** The members that share a section, with the sizes it may take. */
export interface Group {
  section: Sizable;
  members: FrameMember[];
  sizes: SizeList;
  /** Its depths are whole lamellae of a curve, which those that are tied to it take on. */
  isLaminated: boolean;
}

/** One unknown depth, which several sections may share. */
interface Depth {
  /** Ascending. */
  options: number[];
  /** The deepest that the model gives it. */
  given: number;
  /** The mass in kg for each mm of it, and of the width. */
  weight: number;
}

/** Groups that are tied to each other, and so have one width and a few depths. */
export interface Family {
  /** `depths` says which of the family's depths the section has, in the order of `depthKeys`. */
  groups: (Group & { depths: number[] })[];
  members: Set<string>;
  ties: Tie[];
  widths: number[];
  depths: Depth[];
  /** One depth may be at most so many mm over another. */
  tapers: { over: number; under: number; most: number }[];
  maxDepthToWidth: number;
}

/** The section's group, or why it cannot be sized. */
export function groupOf(chains: MemberChains, section: Section): Group | string {
  const { frame } = chains;
  if (!isSizable(section))
    return 'Only rectangular and tapered timber, and the rods, tubes and rolled sections of a steel grade, are sized.';
  const members = frame.members.filter(({ source }) => source.section === section.id);
  const sizes = listFor(
    frame.model,
    members.map(({ source }) => source.material),
  );
  if (typeof sizes === 'string') return sizes;
  const lamellae = lamellaeOf(chains, members);
  const depths = depthsForHoles(chains, section, members, depthsFor(members, lamellae, sizes.depths));
  return { section, members, sizes: { ...sizes, depths }, isLaminated: lamellae.length > 0 };
}

export const groupsOf = (chains: MemberChains): Group[] =>
  chains.frame.model.sections.map((section) => groupOf(chains, section)).filter((group) => typeof group !== 'string');

/** In mm, how much the depth may change along the group's shortest slope. */
export function greatestTaper({ section, members }: Pick<Group, 'section' | 'members'>, degrees: number): number {
  const run = -maxOf(members, ({ length }) => -length) / (section.shape === 'double-tapered' ? 2 : 1);
  return toUnit(run, 'mm') * Math.tan(fromUnit(degrees, '°'));
}

/** Which of a section's depths lies at an end or at the middle. */
const depthIndex = ({ shape }: Section, fraction: number): number =>
  Number(shape === 'tapered' ? fraction === 1 : shape === 'double-tapered' && fraction === 0.5);

/** The values that suit every one of some sizes: a lock's own, or else those that all their lists have. */
function optionsFor(sizes: { group: Group; key: SizeKey }[]): number[] {
  const locked = sizes.filter(({ group, key }) => locksOf(group.section).includes(key));
  const laminated = sizes.filter(({ group, key }) => group.isLaminated && key !== 'b');
  const [first, ...others] =
    locked.length > 0
      ? locked.map(({ group, key }) => [sizeOf(group.section, key)])
      : (laminated.length > 0 ? laminated : sizes).map(({ group, key }) =>
          key === 'b' ? group.sizes.widths : group.sizes.depths,
        );
  return first.filter((value) => others.every((list) => list.includes(value)));
}

/** The mass for each mm of the width and of one of the section's depths. */
function weightOf(model: Model, { section, members }: Group): number {
  const { mass } = quantities({ ...model, members: members.map(({ source }) => source) });
  return mass / (section.b * depthKeys(section).reduce((sum, key) => sum + sizeOf(section, key), 0));
}

/** A taper keeps its direction, if it has one. */
function tapersOf(group: Family['groups'][number], degrees: number): Family['tapers'] {
  const {
    section,
    depths: [first, second],
  } = group;
  if (section.shape === 'rectangle') return [];
  const growth = section.shape === 'tapered' ? section.hEnd - section.h : section.hApex - section.h || 1;
  const most = greatestTaper(group, degrees);
  return [
    { over: second, under: first, most: growth < 0 ? 0 : most },
    { over: first, under: second, most: growth > 0 ? 0 : most },
  ];
}

function familyOf(model: Model, tied: Group[], ties: Tie[], rules: SizingRules): Family {
  const slotOf = ({ build: { section } }: FrameMember, fraction: number): number =>
    2 * tied.findIndex((group) => group.section.id === section.id) + depthIndex(section, fraction);
  const equal = new DisjointSets(2 * tied.length);
  for (const { members, places } of ties)
    for (const [p, q] of places) equal.join(slotOf(members[0], p), slotOf(members[1], q));
  const slots = tied.flatMap((group, i) =>
    depthKeys(group.section).map((key, j) => ({ group, key, root: equal.find(2 * i + j) })),
  );
  const roots = [...new Set(slots.map(({ root }) => root))];
  const groups = tied.map((group) => ({
    ...group,
    depths: slots.filter((slot) => slot.group === group).map(({ root }) => roots.indexOf(root)),
  }));
  return {
    groups,
    members: new Set(tied.flatMap(({ members }) => members.map(({ source }) => source.id))),
    ties,
    widths: optionsFor(tied.map((group) => ({ group, key: 'b' }))),
    depths: roots.map((root) => {
      const own = slots.filter((slot) => slot.root === root);
      return {
        options: optionsFor(own),
        given: maxOf(own, ({ group, key }) => sizeOf(group.section, key)),
        weight: own.reduce((sum, { group }) => sum + weightOf(model, group), 0),
      };
    }),
    tapers: groups.flatMap((group) => tapersOf(group, rules.maxTaper)),
    maxDepthToWidth: rules.maxDepthToWidth,
  };
}

/** Sorts groups into families. */
export function familiesOf(chains: MemberChains, groups: readonly Group[], rules: SizingRules): Family[] {
  const indices = new Map(groups.map(({ section }, i) => [section.id, i]));
  const groupsIn = ({ members }: Tie): number[] => members.flatMap(({ source }) => indices.get(source.section) ?? []);
  const ties = tiesOf(chains, rules).filter((tie) => groupsIn(tie).length === 2);
  const related = new DisjointSets(groups.length);
  for (const [a, b] of ties.map(groupsIn)) related.join(a, b);
  return [...new Set(groups.map((_, i) => related.find(i)))].map((root) =>
    familyOf(
      chains.frame.model,
      groups.filter((_, i) => related.find(i) === root),
      ties.filter((tie) => related.find(groupsIn(tie)[0]) === root),
      rules,
    ),
  );
}
