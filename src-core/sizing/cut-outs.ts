import type { FrameMember, MemberChains } from '../analysis/frame';
import { brokenLimit, CROSS_GRAIN_CHECKS, isSmallHole, neighboursOf } from '../codes/en1995';
import { mapNotches, memberLengths, tidy, withHoles } from '../editing';
import {
  byId,
  cutOutFaults,
  depthAt,
  fromUnit,
  hasCutOuts,
  holeName,
  MEMBER_ENDS,
  notchName,
  placeHoles,
  placeNotches,
  toUnit,
  type Member,
  type Model,
  type Section,
} from '../model';
import { capitalised, listed, trimmed } from '../text';
import type { Ladder } from './results';

// Notches, holes and reinforcement in sizing and in the remedies.

/**
 * In a new section a notch cuts as deep as before, so that the member rests at the same level and more depth is more
 * strength. It never takes more than half the depth, unless it did so before.
 */
export function withNotchesKept(before: Model, after: Model): Model {
  if (!after.members.some(({ notches }) => notches)) return after;
  const [was, is, lengths] = [byId(before.sections), byId(after.sections), memberLengths(after)];
  const members = after.members.map((member) => {
    const [old, section, length] = [was.get(member.section), is.get(member.section), lengths.get(member.id)];
    if (!member.notches || !old || !section || old === section || !length) return member;
    const placed = placeNotches(member, old, length);
    return mapNotches(member, (notch, end) => {
      const { corner = 0, depth = 0 } = placed.find((one) => one.end === end) ?? {};
      const [h, next] = [toUnit(depth, 'mm'), depthAt(section, corner / length)];
      const least = Math.ceil(tidy(Math.min(0.5, notch.remaining / h) * next));
      return { ...notch, remaining: Math.max(Number((notch.remaining + next - h).toFixed(1)), least) };
    });
  });
  return { ...after, members };
}

/** What a change of sections did to the notches of some members. */
export function describeNewNotches(before: Model, after: Model, ids: readonly string[]): string | undefined {
  const old = byId(before.members);
  const changes = after.members
    .filter(({ id, notches }) => notches && ids.includes(id))
    .flatMap((member) =>
      MEMBER_ENDS.flatMap((end) => {
        const [was, is] = [old.get(member.id), member].map((one) => one?.notches?.[end]?.remaining);
        return is && is !== was ? `${notchName(member, end)} then leaves ${trimmed(is)} mm` : [];
      }),
    );
  return changes.length > 0 ? `${capitalised(listed([...new Set(changes)], 4))}.` : undefined;
}

/** Whether every notch and hole can still be cut. */
export function cutOutsFit(model: Model): boolean {
  const members = model.members.filter(hasCutOuts);
  if (members.length === 0) return true;
  const [sections, lengths] = [byId(model.sections), memberLengths({ nodes: model.nodes, members })];
  return members.every((member) => {
    const section = sections.get(member.section);
    return !section || cutOutFaults(member, section, lengths.get(member.id) ?? 0).length === 0;
  });
}

/** The listed depths at which the holes keep their limits of use, some of which tighten with depth. All, if none does. */
export function depthsForHoles(
  chains: MemberChains,
  section: Section,
  members: FrameMember[],
  depths: number[],
): number[] {
  const holed = members.filter(({ source }) => source.holes?.length);
  if (holed.length === 0 || section.shape !== 'rectangle') return depths;
  const sites = holed.map((member) => ({ holes: placeHoles(member.source), neighbours: neighboursOf(member, chains) }));
  const kept = depths.filter((h) =>
    sites.every(({ holes, neighbours }) => holes.every((hole) => !brokenLimit(hole, fromUnit(h, 'mm'), neighbours))),
  );
  return kept.length > 0 ? kept : depths;
}

const SLOPES = [1, 2, 3, 4, 5, 6, 8, 10];
const LEFT_TO_ENGINEER = 'The screws or rods are left to the engineer; the checks give their force and anchorage.';

/** Reinforcement and flatter tapers, for the judged members whose checks of that kind are open. */
export function cutOutLadders(model: Model, judged: string[], openChecks: (member: string) => string[]): Ladder[] {
  const having = (ids: readonly string[]): string[] =>
    judged.filter((id) => openChecks(id).some((one) => ids.includes(one)));
  const [notched, holed, split] = [having(['notch']), having(['hole']), having(CROSS_GRAIN_CHECKS)];
  const changing = (change: (member: Member) => Member) => (): Model => ({
    ...model,
    members: model.members.map(change),
  });
  const own = (ids: string[]): Member[] => model.members.filter(({ id }) => ids.includes(id));

  const reinforce = (member: Member): Member => {
    const { id, holes = [] } = member;
    const one = notched.includes(id) ? mapNotches(member, (notch) => ({ ...notch, reinforced: true })) : member;
    const two = holed.includes(id)
      ? withHoles(
          one,
          holes.map((hole) => (isSmallHole(hole) ? hole : { ...hole, reinforced: true })),
        )
      : one;
    return split.includes(id) ? { ...two, reinforced: true } : two;
  };
  const bare = [
    ...own(notched).flatMap((member) =>
      MEMBER_ENDS.filter((end) => member.notches?.[end] && !member.notches[end].reinforced).map((end) =>
        notchName(member, end),
      ),
    ),
    ...own(holed).flatMap(({ holes = [] }) =>
      holes.filter((hole) => !hole.reinforced && !isSmallHole(hole)).map(holeName),
    ),
    ...own(split).flatMap(({ rise, reinforced }) => (reinforced ? [] : rise ? 'the curve' : 'the apex')),
  ];
  const reinforcing = { description: `Reinforce ${listed([...new Set(bare)], 4)}`, model: changing(reinforce) };

  const tapers = SLOPES.map((slope) => ({
    description: `Taper the notch to 1:${slope}`,
    model: changing((member) =>
      notched.includes(member.id)
        ? mapNotches(member, (notch) => ({ ...notch, slope: Math.max(slope, notch.slope ?? 0) }))
        : member,
    ),
  }));
  const changed = [...new Set([...notched, ...holed, ...split])];
  // A long taper may fail in bending where a shorter one passes, so each is tried for itself.
  return [
    { changed, judged, cautions: [LEFT_TO_ENGINEER], steps: bare.length > 0 ? [reinforcing] : [] },
    { changed: notched, judged, unordered: true, steps: notched.length > 0 ? tapers : [] },
  ];
}
