import type { FrameMember, MemberChains } from '../analysis/frame';
import { addSection, depthKeys, locksOf, sizeOf, type Sizable } from '../editing';
import { describeSection, type Model } from '../model';
import { maxOf } from '../numerics';
import { trimmed } from '../text';
import { familiesOf, groupsOf, type Group } from './family';
import type { Ladder } from './results';
import { rulesOf } from './rules';
import { withSections } from './trial';

const deepest = (section: Sizable): number => maxOf(depthKeys(section), (key) => sizeOf(section, key));
const hasLockedDepth = (section: Sizable): boolean => locksOf(section).some((key) => key !== 'b');

/** Adds to the depths that are not locked. */
function deeperBy(section: Sizable, added: number): Sizable {
  const free = depthKeys(section).filter((key) => !locksOf(section).includes(key));
  return { ...section, ...Object.fromEntries(free.map((key) => [key, sizeOf(section, key) + added])) };
}

/** Wider and deeper sizes for a group's section. `others` change with it, so that they still match. */
function ladders(model: Model, { section, sizes }: Group, others: Sizable[], about: Omit<Ladder, 'steps'>): Ladder[] {
  const all = [section, ...others];
  const step = (verb: string, size: number, change: (one: Sizable) => Sizable): Ladder['steps'][number] => ({
    description: `${verb} to ${trimmed(size)} mm: ${describeSection(change(section))}`,
    model: () => withSections(model, all.map(change)),
  });
  const widths = all.some((one) => locksOf(one).includes('b')) ? [] : sizes.widths.filter((b) => b > section.b);
  const wider = widths.map((b) => step('Widen', b, (one) => ({ ...one, b: Math.max(b, one.b) })));

  const free = depthKeys(section).filter((key) => !locksOf(section).includes(key));
  const from = maxOf(free, (key) => sizeOf(section, key), -Infinity);
  // A shallow end that grows alone must not pass the locked deep one.
  const most = from < deepest(section) ? deepest(section) : Infinity;
  const canDeepen = free.length > 0 && (others.length === 0 || !all.some(hasLockedDepth));
  const depths = canDeepen ? sizes.depths.filter((h) => h > from && h <= most) : [];
  const deeper = depths.map((h) => step('Deepen', h, (one) => deeperBy(one, h - from)));
  return [wider, deeper].map((steps) => ({ ...about, steps }));
}

/** New sizes for the member's group, for all that is tied to it, and for the group's failing members alone. */
export function sectionLadders(
  chains: MemberChains,
  member: FrameMember,
  judged: string[],
  failing: ReadonlySet<string>,
): Ladder[] {
  const { model } = chains.frame;
  const family = familiesOf(chains, groupsOf(chains), rulesOf(model)).find(({ members }) =>
    members.has(member.source.id),
  );
  const group = family?.groups.find(({ section }) => section.id === member.source.section);
  if (!family || !group) return [];
  const members = group.members.map(({ source }) => source.id);
  const found = ladders(model, group, [], { changed: members, judged });

  const others = family.groups.filter((other) => other !== group).map(({ section }) => section);
  const { sizes } = [group, ...family.groups].find(({ isLaminated }) => isLaminated) ?? group;
  if (others.length > 0)
    found.unshift(...ladders(model, { ...group, sizes }, others, { changed: [...family.members], judged }));

  // The parts of one physical member keep one section.
  const alone = group.members
    .filter(({ index }) => chains.of(index).chain.parts.some((part) => failing.has(part.member.source.id)))
    .map(({ source }) => source.id);
  if (!alone.includes(member.source.id) || alone.length === members.length) return found;
  const split = addSection(model, group.section, alone);
  const own = { ...group, section: { ...group.section, id: split.id } };
  return [...found, ...ladders(split.model, own, [], { changed: alone, judged: [...judged, ...alone], alone: true })];
}
