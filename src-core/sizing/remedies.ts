import { alongMember, edgeAcross, indexOf, type FrameMember, type MemberChain } from '../analysis/frame';
import { describeSection, findStrengthClass, STRENGTH_CLASSES, type Edge, type Member, type Model } from '../model';
import { Study } from '../study';
import { listed, trimmed } from '../text';
import { holdRemedies, withRestraints } from './hold-remedies';
import type { Remedy } from './results';
import {
  allPass,
  confirmed,
  depthsOf,
  firstPassing,
  groupOf,
  resized,
  Shortlist,
  tryModel,
  withSections,
} from './trial';

/** Ever stronger changes of one kind. */
interface Ladder {
  changed: string[];
  /** The members that must pass afterwards. */
  judged: string[];
  steps: { description: string; model(): Model }[];
}

const MOST_BAYS = 24;

const withMembers = (model: Model, change: (member: Member) => Member): Model => ({
  ...model,
  members: model.members.map(change),
});

function sectionLadders(model: Model, member: FrameMember, judged: string[]): Ladder[] {
  const group = groupOf(model, member.build.section);
  if (typeof group === 'string') return [];
  const { section, sizes, members } = group;
  const [shallow, deep] = depthsOf(section);
  const step = (description: string, b: number, first: number, second: number): Ladder['steps'][number] => {
    const changed = resized(section, b, first, second);
    return { description: `${description}: ${describeSection(changed)}`, model: () => withSections(model, [changed]) };
  };
  const wider = sizes.widths
    .filter((b) => b > section.b)
    .map((b) => step(`Widen to ${trimmed(b)} mm`, b, shallow, deep));
  const deeper = sizes.depths
    .filter((h) => h > deep)
    .map((h) => step(`Deepen to ${trimmed(h)} mm`, section.b, shallow + h - deep, h));
  return [wider, deeper].map((steps) => ({ changed: [...members], judged, steps }));
}

/** Members whose section, length and restraints are the same as this one's, such as the other rafter. */
function twinsOf(study: Study, { source, length }: FrameMember): FrameMember[] {
  const { frame, chains } = study.solutions;
  const key = (member: Member): string => JSON.stringify([member.section, member.material, member.restraints]);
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
  return { changed: alike.flatMap(({ parts }) => parts.map((one) => one.member.source.id)), judged, steps };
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

function lowestRung({ changed, judged, steps }: Ladder, shortlist: Shortlist, trustForks: boolean): Remedy[] {
  const find = (passes: (model: Model) => boolean): Omit<Remedy, 'utilisation'> | undefined => {
    const index = firstPassing(steps.length, (at) => passes(steps[at].model()));
    if (index === undefined) return undefined;
    const description = steps[index].description + (changed.length > 1 ? ` (${listed(changed, 4)})` : '');
    return { description, members: changed, model: steps[index].model() };
  };
  return confirmed(shortlist, new Set(judged), find, trustForks);
}

/** For a member that does not pass, the smallest change of each kind with which it does. */
export function remedies(model: Model, id: string): Remedy[] {
  const study = new Study(model);
  const { frame, chains } = study.solutions;
  const member = frame.members[indexOf(frame.memberIndex, id)];
  const judged = chains.of(member.index).chain.parts.map((part) => part.member.source.id);
  const present = tryModel(model, new Set([id]));
  if (allPass(present)) return [];
  const shortlist = new Shortlist(study.combinations);
  shortlist.learn(present);
  // No size mends a mechanism, so a member that fails even with its assumed forks is mended with them.
  const swings = study.solutions.lateralModels.unassumed.of(member)?.mechanism !== undefined;
  const trustForks = swings && !allPass(tryModel(model, new Set([id]), true));
  const climb = (ladder: Ladder): Remedy[] => lowestRung(ladder, shortlist, trustForks);
  const onOneEdge = (['bottom', 'top'] as const).flatMap((edge) =>
    climb(restraintLadder(study, member, [edge], judged)),
  );
  return [
    ...sectionLadders(model, member, judged).flatMap(climb),
    ...(onOneEdge.length > 0 ? onOneEdge : climb(restraintLadder(study, member, ['top', 'bottom'], judged))),
    ...climb(classLadder(model, member, judged)),
    ...holdRemedies(study, member, shortlist),
    ...climb(methodLadder(model, judged)),
  ];
}
