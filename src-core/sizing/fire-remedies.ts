import type { FrameMember, MemberChains } from '../analysis/frame';
import { exposedFaces, losesRestraints, notCoveredInFire, verdictInFire, type Board } from '../codes/en1995-1-2';
import { idsOf } from '../editing';
import type { Member, Model } from '../model';
import { trimmed } from '../text';
import type { Ladder } from './results';
import type { Trial } from './trial';

/** With no time of failure, which only a maker can give. */
const BOARDS: Board[] = [
  { board: 'A', thickness: 12.5 },
  ...[15, 18, 20, 25].map((thickness): Board => ({ board: 'F', thickness })),
];

const withFire = (model: Model, ids: readonly string[], change: Member['fire']): Model => ({
  ...model,
  members: model.members.map((one) => (ids.includes(one.id) ? { ...one, fire: { ...one.fire, ...change } } : one)),
});

/**
 * Restraints that hold, and gypsum, for a member that does not pass in fire. Each list of ladders starts with the
 * member and its like, and goes on to the rest of the frame, which may be what takes it down.
 */
export function fireLadders(chains: MemberChains, member: FrameMember, judged: string[], before: Trial): Ladder[][] {
  const { model, members } = chains.frame;
  const ailing = new Set(idsOf(before.checks.filter((one) => verdictInFire(one) !== 'pass')));
  const minutes = model.design?.fire?.minutes;
  if (minutes === undefined || !ailing.has(member.source.id)) return [];
  const isAlike = ({ source }: FrameMember): boolean =>
    judged.includes(source.id) || (source.section === member.source.section && ailing.has(source.id));
  const scopes = (some: FrameMember[]): string[][] => {
    const [near, all] = [some.filter(isAlike), some].map((scope) => scope.map(({ source }) => source.id));
    return [near, all.length > near.length ? all : []].filter((ids) => ids.length > 0);
  };

  const holding = scopes(members.filter((one) => losesRestraints(one, chains))).map((changed): Ladder => ({
    changed,
    judged,
    cautions: [`The purlins, rails or bracing, and their fixings, must then last ${trimmed(minutes)} minutes.`],
    steps: [
      {
        description: 'Make the restraints hold in fire',
        model: () => withFire(model, changed, { restraintsHold: true }),
      },
    ],
  }));
  const bare = members.filter(
    (one) => !one.source.fire?.protection && exposedFaces(one.source).length > 0 && !notCoveredInFire(one),
  );
  const thickness = member.source.fire?.protection?.thickness ?? 0;
  const lined = members.filter((one) => isAlike(one) && one.source.fire?.protection?.thickness === thickness);
  const lining = scopes([...lined, ...bare].filter((one) => isAlike(one) || ailing.has(one.source.id))).map(
    (changed): Ladder => ({
      changed,
      judged,
      cautions: ['The board’s weight is not added.'],
      steps: BOARDS.filter((one) => one.thickness > thickness).map((protection) => ({
        description: `Line the exposed faces with ${trimmed(protection.thickness)} mm gypsum, type ${protection.board}`,
        model: () => withFire(model, changed, { protection }),
      })),
    }),
  );
  return [holding, lining];
}
