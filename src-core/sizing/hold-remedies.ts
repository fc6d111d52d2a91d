import { isContinuous, isString, reachOf, restraintsOn } from '../analysis/buckling';
import { opposite, type FrameMember, type MemberChains } from '../analysis/frame';
import { EDGES, type Edge, type EdgeRestraint, type Member, type Model } from '../model';
import { distinctSorted, evenly, fewestNeeded } from '../numerics';
import type { Study } from '../study';
import { counted, listed, trimmed } from '../text';
import type { Proposal } from './results';
import { confirmed, tryModel, type Confirmed, type Shortlist } from './trial';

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

const stiffnessOf = (restraint?: EdgeRestraint): number | undefined =>
  typeof restraint === 'object' ? restraint.stiffness : undefined;

/** That of the edge's own restraints. On a bare edge, a new one is no stiffer than the rail beside it. */
export function addedStiffness({ restraints }: Member, edge: Edge): number | undefined {
  const own = restraints?.[edge] ?? 'none';
  const isBare = own === 'none' || (typeof own === 'object' && 'at' in own && own.at.length === 0);
  return stiffnessOf(own) ?? (isBare ? stiffnessOf(restraints?.[opposite(edge)]) : undefined);
}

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
    const stiffness = addedStiffness(source, edge);
    const restraint = { at: distinctSorted(positions, 1e-3), ...(stiffness !== undefined && { stiffness }) };
    return { ...source, restraints: { ...source.restraints, [edge]: restraint } };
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
      // A stay shares its purlin's spring, and a restraint of its own would count that stiffness twice.
      const sprung = stiffnessOf(member.source.restraints?.[opposite(edge)]) !== undefined;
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

/** `R1 at 3.6 and 7.2 m; R2 at 2.1 m`. */
function describeStays(stays: readonly AddedRestraint[]): string {
  const members = [...new Set(stays.map(({ member }) => member))];
  const places = members.map((member) => {
    const positions = stays.filter((stay) => stay.member === member).map(({ x }) => x);
    return `${member.source.id} at ${listed(positions.sort((a, b) => a - b).map((x) => trimmed(x, 2)))} m`;
  });
  return (places.length > 7 ? [...places.slice(0, 6), `and on ${places.length - 6} more members`] : places).join('; ');
}

/** The fewest stays, and the fewest held joints, with which a member and the frame round it pass out of the plane. */
export function holdRemedies(study: Study, member: FrameMember, shortlist: Shortlist): Confirmed<Proposal>[] {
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
    about: (some: T[]) => Omit<Proposal, 'model' | 'cautions'>,
  ): Confirmed<Proposal>[] =>
    confirmed(shortlist, judged, (passes) => {
      const some =
        candidates.length > 0 &&
        candidates.length <= MOST_CANDIDATES &&
        fewestNeeded(candidates, (one) => passes(apply(one)), TRIALS);
      return some ? { ...about(some), cautions: [], model: apply(some) } : undefined;
    });

  const stays = fewest(
    possibleStays(
      together.filter((one) => !isString(one)),
      chains,
    ),
    (some) => withRestraints(model, some),
    (some) => ({
      change: `Add ${counted(some.length, 'stay')}: ${describeStays(some)}`,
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
    return { change: `Hold ${listed(nodes, 8)} sideways and against twist`, members: [], nodes };
  });
  return [...stays, ...forks];
}
