import {
  byId,
  cutOutFaults,
  depthAt,
  hasCutOuts,
  holeName,
  notchName,
  placeHoles,
  placeNotches,
  type Hole,
  type Member,
  type Model,
  type Notch,
  type Section,
} from '../model';
import { capitalised } from '../text';
import { compact, edited, memberLengths, tidy, unlessEmpty, type Edit } from './edit';

// How notches and holes follow the edits of their member.

export const withHoles = (member: Member, holes: Hole[]): Member =>
  compact({ ...member, holes: holes.length > 0 ? holes : undefined });

export function mapNotches(member: Member, change: (notch: Notch, end: 'start' | 'end') => Notch | undefined): Member {
  const { start, end } = member.notches ?? {};
  return compact({
    ...member,
    notches: unlessEmpty({ start: start && change(start, 'start'), end: end && change(end, 'end') }),
  });
}

export const withNotch = (member: Member, end: 'start' | 'end', notch: Notch | undefined): Member =>
  compact({ ...member, notches: unlessEmpty({ ...member.notches, [end]: notch }) });

const mapHoles = (member: Member, change: (hole: Hole) => Hole | []): Member =>
  withHoles(member, (member.holes ?? []).flatMap(change));

/** For a member whose top edge has become its bottom one. */
export function cutOutsOnOtherEdge(member: Member): Member {
  const turned = mapNotches(member, (notch) =>
    notch.edge ? { ...notch, edge: notch.edge === 'top' ? 'bottom' : 'top' } : notch,
  );
  return mapHoles(turned, (hole) => (hole.offset ? { ...hole, offset: -hole.offset } : hole));
}

export function cutOutsFromOtherEnd(member: Member, length: number): Member {
  const notches = unlessEmpty({ start: member.notches?.end, end: member.notches?.start });
  const holes = (member.holes ?? []).map((hole) => ({ ...hole, at: tidy(length - hole.at) }));
  return withHoles({ ...member, notches }, holes.reverse());
}

/** Those of a piece that runs from `start` to `end` of the member. */
export function cutOutsOfPiece(
  member: Member,
  piece: { start: number; end: number; first: boolean; last: boolean },
): Member {
  const notched = mapNotches(member, (notch, end) =>
    (end === 'start' ? piece.first : piece.last) ? notch : undefined,
  );
  return mapHoles(notched, (hole) =>
    hole.at > piece.start && hole.at <= piece.end ? { ...hole, at: tidy(hole.at - piece.start) } : [],
  );
}

/** The name of the notch or the hole that a cut at x would pass through. */
export function cutOutAt(member: Member, section: Section | undefined, length: number, x: number): string | undefined {
  const notch = (section ? placeNotches(member, section, length) : []).find(({ end, runOut }) =>
    end === 'start' ? x <= runOut + 1e-5 : x >= runOut - 1e-5,
  );
  const hole = placeHoles(member).find(({ from, to }) => x >= from - 1e-5 && x <= to + 1e-5);
  return notch ? notchName(member, notch.end) : hole && holeName(hole.source);
}

/** After a change of length. Holes move as loads do, and what no longer fits goes. */
export function refitCutOuts(
  member: Member,
  { sections }: Model,
  { after, shift, scale }: { after: number; shift: number; scale: number },
  notices: string[],
): Member {
  const section = hasCutOuts(member) && sections.find(({ id }) => id === member.section);
  if (!section) return member;
  const moved = mapHoles(member, (hole) => ({ ...hole, at: tidy(hole.at * scale + shift) }));
  const faults = cutOutFaults(moved, section, after);
  const fits = (key: string | number, name: string): boolean => {
    const lost = faults.some(({ path }) => path[1] === key);
    if (lost) notices.push(`${member.id} has no room for ${name} any more, so it was removed.`);
    return !lost;
  };
  const holes = (member.holes ?? []).flatMap((hole, i) => (fits(i, holeName(hole)) ? (moved.holes?.[i] ?? []) : []));
  return mapNotches(withHoles(moved, holes), (notch, end) => (fits(end, notchName(member, end)) ? notch : undefined));
}

/** A square notch of a fifth of the depth, just past the bearing. */
export const usualNotch = (depth: number): Notch => ({ remaining: Math.round(0.8 * depth), x: Math.round(depth / 5) });

/** A round hole within the limits of use, in the middle of the longest stretch that has none. */
export function usualHole(model: Model, member: Member): Hole {
  const section = byId(model.sections).get(member.section);
  const length = memberLengths({ nodes: model.nodes, members: [member] }).get(member.id) ?? 0;
  const taken = [0, ...(member.holes ?? []).map(({ at }) => at), length].sort((a, b) => a - b);
  const [widest] = taken
    .slice(1)
    .map((to, i) => [taken[i], to])
    .sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  const depth = section ? depthAt(section, 0) : 0;
  return { at: Number(((widest[0] + widest[1]) / 2).toFixed(2)), height: Math.max(10, 10 * Math.floor(0.015 * depth)) };
}

/** Makes a hole `at` m from the start, or takes away the one that is there. */
export function toggleHoleAt(model: Model, id: string, at: number): Edit {
  const member = byId(model.members).get(id);
  const section = member && byId(model.sections).get(member.section);
  if (!member || !section) return edited(model, `${id} has no section to make a hole in.`);
  const holes = member.holes ?? [];
  const kept = placeHoles(member).flatMap(({ from, to, source }) => (at >= from && at <= to ? [] : source));
  const added = { ...usualHole(model, member), at: Number(at.toFixed(3)) };
  const changed = withHoles(member, kept.length < holes.length ? kept : [...holes, added]);
  const faults = cutOutFaults(changed, section, memberLengths(model).get(id) ?? 0);
  const fault = faults.find(({ path }) => path[1] === holes.length);
  if (fault) return edited(model, `${capitalised(fault.cause)}.`);
  return edited({ ...model, members: model.members.map((one) => (one === member ? changed : one)) });
}
