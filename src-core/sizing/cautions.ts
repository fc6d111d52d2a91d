import type { MemberChains } from '../analysis/frame';
import { depthKeys, isSizable, sizeOf } from '../editing';
import { byId, type Model } from '../model';
import { formatUtilisation, listed, trimmed } from '../text';
import { describeNewNotches } from './cut-outs';
import { greatestTaper } from './family';
import type { Proposal, Remedy } from './results';
import { rulesOf } from './rules';
import type { Tie } from './tie';
import { holdsIn, tiedMembers, tiesOf } from './ties';
import type { Confirmed, Trial } from './trial';

/** The members, and the frame, that a change takes over the limit. */
function overloads(before: Trial, after: Trial): string[] {
  const old = byId(before.checks);
  const worse = after.checks.filter(({ id, verdict }) => {
    const was = old.get(id)?.verdict;
    return verdict !== 'pass' && (was === 'pass' || (was === 'incomplete' && verdict === 'fail'));
  });
  const failed = worse.filter(({ verdict }) => verdict === 'fail');
  const open = worse.filter(({ verdict }) => verdict !== 'fail').map(({ id }) => id);
  const figures = failed.map(({ id, utilisation }) => `${id} (${formatUtilisation(utilisation)})`);
  return [
    ...(figures.length > 0 ? [`It makes ${listed(figures, 4)} fail.`] : []),
    ...(open.length > 0 ? [`It leaves ${listed(open, 4)} not fully checked.`] : []),
    ...(before.stands && !after.stands ? ['It makes the frame as a whole fail.'] : []),
  ];
}

function brokenTies(ties: Tie[], before: Model, after: Model): string[] {
  const [held, holds] = [holdsIn(before), holdsIn(after)];
  const isOneMaterial = ({ members }: Model, { members: [a, b] }: Tie): boolean =>
    members[a.index].material === members[b.index].material;
  const broken = ties.filter(
    (tie) =>
      held(tie) && (!holds(tie) || (tie.kind === 'mirror' && isOneMaterial(before, tie) && !isOneMaterial(after, tie))),
  );
  const pairs = broken.filter(({ kind }) => kind === 'mirror').map((tie) => tiedMembers(tie).join(' and '));
  const joints = broken.flatMap(({ kind, node }) =>
    node === undefined ? [] : `the ${kind === 'continuous' ? 'joint' : kind} ${node}`,
  );
  return [
    ...(pairs.length > 0 ? [`It breaks the symmetry of ${listed(pairs, 3)}.`] : []),
    ...(joints.length > 0 ? [`The sizes no longer match at ${listed([...new Set(joints)], 4)}.`] : []),
  ];
}

/** The limits of sizing that the new sections are beyond. */
function passedLimits({ frame }: MemberChains, after: Model): string[] {
  const { maxDepthToWidth, maxTaper } = rulesOf(after);
  const changed = after.sections.filter((section) => !frame.model.sections.includes(section)).filter(isSizable);
  const cautions = changed.flatMap((section) => {
    const depths = depthKeys(section).map((key) => sizeOf(section, key));
    const members = frame.members.filter(({ index }) => after.members[index].section === section.id);
    const [shallow, deep] = [Math.min(...depths), Math.max(...depths)];
    return [
      ...(deep > maxDepthToWidth * section.b ? [`h/b is over the limit of ${trimmed(maxDepthToWidth)}.`] : []),
      ...(deep - shallow > greatestTaper({ section, members }, maxTaper)
        ? [`The taper is over the limit of ${trimmed(maxTaper)}°.`]
        : []),
    ];
  });
  return [...new Set(cautions)];
}

/** Makes remedies of confirmed changes, each with what it spoils elsewhere. `before` is the unchanged frame's trial. */
export function withCautions(chains: MemberChains, before: Trial, found: Confirmed<Proposal>[]): Remedy[] {
  const { model } = chains.frame;
  const ties = tiesOf(chains, rulesOf(model));
  return found.map(({ whole, ...remedy }) => {
    const cautions = [
      ...overloads(before, whole),
      ...(remedy.members.some((id) => whole.uncovered.includes(id)) ? ['It is still not fully checked in fire.'] : []),
      ...brokenTies(ties, model, remedy.model),
      ...passedLimits(chains, remedy.model),
      ...[describeNewNotches(model, remedy.model, remedy.members) ?? []].flat(),
      ...remedy.cautions,
    ];
    const description = cautions.length > 0 ? `${remedy.change}. ${cautions.join(' ')}` : remedy.change;
    return { description, ...remedy, cautions };
  });
}
