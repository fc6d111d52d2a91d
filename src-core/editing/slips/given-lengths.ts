import { byId, type Model } from '../../model';
import { trimmed } from '../../text';
import { compact, edited, memberLengths, sameValues, type Edit } from '../edit';
import type { Slip } from './slip';

/** A member may change by this share before its given buckling lengths are in doubt. */
const SAME_LENGTH = 0.01;

const differs = (was: number, is: number): boolean => Math.abs(is - was) > SAME_LENGTH * was;

/** Notes in each member that an edit has stretched which length its buckling lengths were given for. */
export function markGivenLengths(before: Model, after: Model): Model {
  if (before.nodes === after.nodes && before.members === after.members) return after;
  if (!after.members.some(({ bucklingLength, lengthsGivenFor }) => bucklingLength ?? lengthsGivenFor)) return after;
  const [old, was, is] = [byId(before.members), memberLengths(before), memberLengths(after)];
  const members = after.members.map((member) => {
    const earlier = old.get(member.id);
    const [then, now] = [was.get(member.id), is.get(member.id)];
    if (!earlier || !then || !now) return member;
    // A piece of a split member buckles as the whole did.
    const reached = earlier.from === member.from && earlier.to === member.to ? then : now;
    const unchanged = member.bucklingLength && sameValues(member.bucklingLength, earlier.bucklingLength);
    const givenFor = member.lengthsGivenFor ?? reached;
    const lengthsGivenFor = unchanged && differs(givenFor, now) ? Number(givenFor.toFixed(3)) : undefined;
    return lengthsGivenFor === member.lengthsGivenFor ? member : compact({ ...member, lengthsGivenFor });
  });
  return members.every((member, i) => member === after.members[i]) ? after : { ...after, members };
}

/** Euler's cases, by the number of hinged ends: no member buckles in the plane over less than this share of its length. */
const LEAST_SHARE = [0.5, 0.7, 1];

/** Given buckling lengths that were made for another length of their member, or cannot be true of it. */
export function* unfitLengths(model: Model): Generator<Slip> {
  const given = model.members.filter(({ bucklingLength }) => bucklingLength);
  if (given.length === 0) return;
  const lengths = memberLengths({ nodes: model.nodes, members: given });
  for (const { id, ends, bucklingLength, lengthsGivenFor } of given) {
    const length = lengths.get(id);
    if (!length) continue;
    const metres = `${trimmed(length, 2)} m`;
    const fix = { action: 'settle-lengths', member: id, keep: false } as const;
    const slip = { kind: 'stale-buckling-length', fixLabel: 'Derive them', fix } as const;
    const hinges = [ends?.start, ends?.end].filter((end) => end === 'hinge' || end === 0).length;
    const inPlane = bucklingLength?.inPlane ?? Infinity;
    if (lengthsGivenFor && differs(lengthsGivenFor, length)) {
      const message = `${id} was ${trimmed(lengthsGivenFor, 2)} m long when its buckling lengths were given, and is now ${metres}.`;
      yield { ...slip, message, otherwise: { fixLabel: 'They still hold', fix: { ...fix, keep: true } } };
    } else if (inPlane < 0.98 * LEAST_SHARE[hinges] * length) {
      const held = ['', ' with a hinged end', ' between hinges'][hinges];
      yield {
        ...slip,
        message: `${id} is ${metres} long${held}, so its given buckling length of ${trimmed(inPlane, 2)} m in the plane is too short.`,
      };
    }
  }
}

/** Takes out the given lengths of a member, or with `keep` only the doubt about them. */
export function settleGivenLengths(model: Model, id: string, keep: boolean): Edit {
  const members = model.members.map((member) =>
    member.id === id
      ? compact({ ...member, lengthsGivenFor: undefined, bucklingLength: keep ? member.bucklingLength : undefined })
      : member,
  );
  return edited({ ...model, members });
}
