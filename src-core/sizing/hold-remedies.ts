import { isContinuous, isString, reachOf, restraintsOn } from '../analysis/buckling';
import { opposite, type FrameMember, type MemberChains } from '../analysis/frame';
import { EDGES, type Edge, type Member, type Model } from '../model';
import { distinctSorted, evenly, fewestNeeded } from '../numerics';
import type { Study } from '../study';
import { counted, listed, trimmed } from '../text';
import type { Remedy } from './results';
import { confirmed, tryModel, type Shortlist } from './trial';

export interface AddedRestraint {
  member: FrameMember;
  edge: Edge;
  x: number;
}

/** While this many trials last, every smaller set is tried. Each is an analysis of the frame. */
const TRIALS = 60;
const MOST_CANDIDATES = 80;
/** In a larger frame, only the members that buckle with the chosen one are mended. */
const WHOLE_FRAME = 40;

/** Keeps the restraints that are there. */
export function withRestraints(model: Model, added: readonly AddedRestraint[]): Model {
  const changed = (source: Member, edge: Edge): Member => {
    const own = added.filter((one) => one.member.source.id === source.id && one.edge === edge);
    const old = source.restraints?.[edge];
    if (own.length === 0 || old === 'continuous') return source;
    const positions = [
      ...restraintsOn(own[0].member, edge),
      ...own.map(({ x }) => Math.round(1000 * Math.abs(x)) / 1000),
    ];
    const stiffness = typeof old === 'object' && old.stiffness !== undefined ? { stiffness: old.stiffness } : {};
    return {
      ...source,
      restraints: { ...source.restraints, [edge]: { at: distinctSorted(positions, 1e-3), ...stiffness } },
    };
  };
  return { ...model, members: model.members.map((member) => EDGES.reduce(changed, member)) };
}

/** A stay goes from a purlin, a rail or a deck to the other edge. A joint needs one at most. */
function possibleStays(members: readonly FrameMember[], { holds }: MemberChains): AddedRestraint[] {
  const stayed = new Set(
    [...holds.keys()].filter((node) => holds[node].hold !== 'free' && holds[node].basis !== 'assumed'),
  );
  return members.flatMap((member) =>
    EDGES.flatMap((edge) => {
      const purlins = member.source.restraints?.[opposite(edge)];
      // A stay shares its purlin's spring, and a restraint of its own would count that stiffness twice.
      const sprung = typeof purlins === 'object' && purlins.stiffness !== undefined;
      if (sprung || isContinuous(member, edge)) return [];
      const isNear = (x: number, other: number): boolean => Math.abs(other - x) <= reachOf(member);
      const facing = isContinuous(member, opposite(edge))
        ? evenly(member.length, 7)
        : restraintsOn(member, opposite(edge));
      return facing.flatMap((x) => {
        const node = isNear(x, 0) ? member.from : isNear(x, member.length) ? member.to : undefined;
        if (restraintsOn(member, edge).some((other) => isNear(x, other)) || (node !== undefined && stayed.has(node)))
          return [];
        if (node !== undefined) stayed.add(node);
        return [{ member, edge, x }];
      });
    }),
  );
}

/** The fewest stays, and the fewest held joints, with which a member and the frame round it pass out of the plane. */
export function holdRemedies(study: Study, member: FrameMember, shortlist: Shortlist): Remedy[] {
  const { model, solutions } = study;
  const { chains } = solutions;
  const bodyOf = (one: FrameMember): FrameMember[] => solutions.lateralModels.unassumed.of(one)?.members ?? [one];
  const scope = model.members.length <= WHOLE_FRAME ? solutions.frame.members : bodyOf(member);
  const present = tryModel(model, new Set(scope.map(({ source }) => source.id)));
  const curable = present.soundInPlane;
  const ailing = new Set(curable.filter(({ verdict }) => verdict !== 'pass').map(({ id }) => id));
  if (!ailing.has(member.source.id)) return [];
  shortlist.learn(present);
  const judged = new Set(curable.map(({ id }) => id));
  const together = [...new Set(scope.filter(({ source }) => ailing.has(source.id)).flatMap(bodyOf))];

  const fewest = <T>(
    candidates: T[],
    apply: (some: T[]) => Model,
    about: (some: T[]) => Omit<Remedy, 'model' | 'utilisation'>,
  ): Remedy[] =>
    confirmed(shortlist, judged, (passes) => {
      const some =
        candidates.length > 0 &&
        candidates.length <= MOST_CANDIDATES &&
        fewestNeeded(candidates, (one) => passes(apply(one)), TRIALS);
      return some ? { ...about(some), model: apply(some) } : undefined;
    });

  const stays = fewest(
    possibleStays(
      together.filter((one) => !isString(one)),
      chains,
    ),
    (some) => withRestraints(model, some),
    (some) => ({
      description: `Add ${counted(some.length, 'stay')}: ${listed(
        some.map(({ member: { source }, x }) => `${source.id} at ${trimmed(x, 2)} m`),
        6,
      )}`,
      members: [...new Set(some.map((one) => one.member.source.id))],
    }),
  );

  const joints = [...new Set(together.flatMap(({ from, to }) => [from, to]))].filter((node) => {
    const { hold, basis } = chains.holds[node];
    return basis === 'assumed' || hold === 'point' || (hold === 'free' && !chains.onlyDivides(node));
  });
  const held = (some: number[]): Model => ({
    ...model,
    nodes: model.nodes.map((node, i) => (some.includes(i) ? { ...node, lateral: 'fork' } : node)),
  });
  const forks = fewest(joints, held, (some) => {
    const nodes = some.map((node) => model.nodes[node].id);
    return { description: `Hold ${listed(nodes, 8)} sideways and against twist`, members: [], nodes };
  });
  return [...stays, ...forks];
}
