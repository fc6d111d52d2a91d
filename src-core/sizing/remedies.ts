import { alongMember, edgeAcross, indexOf, type FrameMember, type MemberChain } from '../analysis/frame';
import { findStrengthClass, STRENGTH_CLASSES, type Edge, type Member, type Model } from '../model';
import { Study } from '../study';
import { listed, significant, trimmed } from '../text';
import { withCautions } from './cautions';
import { cutOutLadders } from './cut-outs';
import { fireLadders } from './fire-remedies';
import { addedStiffness, holdRemedies, withRestraints } from './hold-remedies';
import { lamellaLadder } from './lamellae';
import type { Ladder, Proposal, Remedy } from './results';
import { sectionLadders } from './section-remedies';
import { steelLadders } from './steel-remedies';
import { allPass, confirmed, firstPassing, isOpen, Shortlist, tryModel, type Confirmed } from './trial';

const MOST_BAYS = 24;

const withMembers = (model: Model, change: (member: Member) => Member): Model => ({
  ...model,
  members: model.members.map(change),
});

/** Members whose section, length and restraints are the same as this one's, such as the other rafter. */
function twinsOf(study: Study, { source, length }: FrameMember): FrameMember[] {
  const { frame, chains } = study.solutions;
  const key = (member: Member): string =>
    JSON.stringify([member.section, member.material, member.restraints, member.rise ?? 0]);
  return frame.members.filter(
    (other) =>
      key(other.source) === key(source) &&
      Math.abs(other.length - length) < 1e-3 &&
      chains.of(other.index).chain.parts.length === 1,
  );
}

/** Adds restraints that divide each chain evenly. */
function restrained(model: Model, chains: MemberChain[], edges: Edge[], bays: number): Model {
  const added = chains.flatMap(({ parts, length }) =>
    parts.flatMap((part) =>
      Array.from({ length: bays - 1 }, (_, i) => alongMember(part, ((i + 1) * length) / bays))
        .filter((x) => x > -1e-6 && x < part.member.length + 1e-6)
        .flatMap((x) => edges.map((edge) => ({ member: part.member, edge: edgeAcross(part, edge), x }))),
    ),
  );
  return withRestraints(model, added);
}

function restraintLadder(study: Study, member: FrameMember, edges: Edge[], judged: string[]): Ladder {
  const { chains } = study.solutions;
  const { chain, part } = chains.of(member.index);
  const alike = chain.parts.length === 1 ? twinsOf(study, member).map(({ index }) => chains.of(index).chain) : [chain];
  const where = edges.length === 2 ? 'both edges' : `the ${edges[0]} edge`;
  const steps = Array.from({ length: MOST_BAYS - 1 }, (_, i) => ({
    description: `Restrain ${where} ${i === 0 ? 'at the middle' : `at ${i + 1} points, ${trimmed(chain.length / (i + 2), 2)} m apart`}`,
    model: () =>
      restrained(
        study.model,
        alike,
        edges.map((edge) => edgeAcross(part, edge)),
        i + 2,
      ),
  }));
  const changed = alike.flatMap(({ parts }) => parts.map((one) => one.member.source.id));
  const springs = alike.flatMap(({ parts }) =>
    parts.flatMap((one) =>
      edges.map((edge) => addedStiffness(one.member.source, edgeAcross(one, edgeAcross(part, edge)))),
    ),
  );
  const stiffnesses = [...new Set(springs)].map((k) => (k === undefined ? 'rigid' : `${significant(k)} kN/m each`));
  const caution = `Taken as ${stiffnesses.join(' or ')}. They must be held independently, not by a purlin or rail.`;
  return { changed, judged, cautions: [caution], steps };
}

function classLadder(model: Model, { source }: FrameMember, judged: string[]): Ladder {
  const own = model.materials?.some(({ id }) => id === source.material)
    ? undefined
    : findStrengthClass(source.material);
  const series = (name: string): string => name.replace(/\d+/, '');
  const stronger = STRENGTH_CLASSES.filter(
    ({ name, values }) => own && series(name) === series(own.name) && values.fmk > own.values.fmk,
  );
  const alike = ({ section, material }: Member): boolean => section === source.section && material === source.material;
  const steps = stronger.map(({ name }) => ({
    description: `Use ${name}`,
    model: () => withMembers(model, (member) => (alike(member) ? { ...member, material: name } : member)),
  }));
  return { changed: model.members.filter(alike).map(({ id }) => id), judged, steps };
}

function methodLadder(model: Model, judged: string[]): Ladder {
  const changed = (): Model => ({ ...model, design: { ...model.design, outOfPlane: 'eigenvalue' } });
  const steps = [{ description: 'Use the eigenvalue method', model: changed }];
  return { changed: [], judged, steps: model.design?.outOfPlane === 'eigenvalue' ? [] : steps };
}

function lowestRung(ladder: Ladder, shortlist: Shortlist, trustForks: boolean): Confirmed<Proposal>[] {
  const { changed, alone, judged, cautions = [], steps } = ladder;
  const whom = alone ? ` (${listed(changed, 4)} alone)` : changed.length > 1 ? ` (${listed(changed, 4)})` : '';
  const find = (passes: (model: Model) => boolean): Proposal | undefined => {
    const step = ladder.unordered
      ? steps.find((one) => passes(one.model()))
      : steps[firstPassing(steps.length, (at) => passes(steps[at].model())) ?? -1];
    return step && { change: step.description + whom, cautions, members: changed, model: step.model() };
  };
  return confirmed(shortlist, new Set(judged), find, trustForks);
}

/** For a member that does not pass, the smallest change of each kind with which it does. */
export function remedies(model: Model, id: string, onTrial?: (count: number) => void): Remedy[] {
  const study = new Study(model);
  const { frame, chains } = study.solutions;
  const member = frame.members[indexOf(frame.memberIndex, id)];
  const judged = chains.of(member.index).chain.parts.map((part) => part.member.source.id);
  const present = tryModel(model, new Set([id]));
  if (allPass(present)) return [];
  const shortlist = new Shortlist(study.combinations, onTrial);
  shortlist.learn(present);
  // No size mends a mechanism, so a member that fails even with its assumed forks is mended with them.
  const swings = study.solutions.lateralModels.unassumed.of(member)?.mechanism !== undefined;
  const trustForks = swings && !allPass(tryModel(model, new Set([id]), true));
  const climb = (ladder: Ladder): Confirmed<Proposal>[] => lowestRung(ladder, shortlist, trustForks);
  const before = tryModel(model, undefined, trustForks);
  const failing = new Set([id, ...before.checks.filter(({ verdict }) => verdict === 'fail').map((one) => one.id)]);
  const onOneEdge = (['bottom', 'top'] as const).flatMap((edge) =>
    climb(restraintLadder(study, member, [edge], judged)),
  );
  const openChecks = (one: string): string[] =>
    before.checks.flatMap((result) => (result.id === one ? result.checks.filter(isOpen).map((check) => check.id) : []));
  return withCautions(chains, before, [
    ...cutOutLadders(model, judged, openChecks).flatMap(climb),
    ...sectionLadders(chains, member, judged, failing).flatMap(climb),
    ...steelLadders(model, member, judged).flatMap(climb),
    ...(onOneEdge.length > 0 ? onOneEdge : climb(restraintLadder(study, member, ['top', 'bottom'], judged))),
    ...climb(lamellaLadder(chains, member, judged)),
    ...climb(classLadder(model, member, judged)),
    ...fireLadders(chains, member, judged, before).flatMap((ladders) =>
      ladders.reduce((found: Confirmed<Proposal>[], ladder) => (found.length > 0 ? found : climb(ladder)), []),
    ),
    ...holdRemedies(study, member, shortlist),
    ...climb(methodLadder(model, judged)),
  ]);
}
