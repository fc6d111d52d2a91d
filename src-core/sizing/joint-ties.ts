import { cosOfTurn, inLine, riseFrom, runFrom, springAt, type FrameMember, type MemberChains } from '../analysis/frame';
import { fromUnit, IN_LINE, isTimber } from '../model';
import { highest } from '../numerics';
import type { Tie, TieKind } from './tie';

type Pair = [FrameMember, FrameMember];

/** A smaller turn is a kink in one member, and a smaller opening is the heel of a truss. */
const SLIGHT = Math.cos(fromUnit(30, '°'));

const pairsOf = (members: FrameMember[]): Pair[] =>
  members.flatMap((a, i) => members.slice(i + 1).map((b): Pair => [a, b]));

/** The other end of the physical member. */
function farEnd(chains: MemberChains, { index }: FrameMember, node: number): number {
  const { nodes } = chains.of(index).chain;
  return nodes[0] === node ? nodes[nodes.length - 1] : nodes[0];
}

function closesTriangle(chains: MemberChains, pair: Pair, node: number): boolean {
  const [one, other] = pair.map((member) => farEnd(chains, member, node));
  return chains.membersAt[one].some((third) => !third.source.tensionOnly && farEnd(chains, third, one) === other);
}

/** One leaves to the left, and the other to the right. */
const passesThrough = (pair: Pair, node: number): boolean => {
  const [a, b] = pair.map((member) => runFrom(member, node));
  return Math.min(a, b) < -IN_LINE && Math.max(a, b) > IN_LINE;
};

/** What two members that are not in line make of a joint; undefined for a corner of a truss. */
function bendKind(chains: MemberChains, pair: Pair, node: number): TieKind | undefined {
  const rises = pair.map((member) => riseFrom(member, node));
  const turn = cosOfTurn(...pair, node);
  if (passesThrough(pair, node) && Math.max(...rises) < -IN_LINE && Math.abs(rises[0] - rises[1]) < 0.5) return 'ridge';
  const isValley = passesThrough(pair, node) && Math.min(...rises) > IN_LINE;
  if (turn > SLIGHT || isValley) return 'continuous';
  return turn < -SLIGHT || closesTriangle(chains, pair, node) ? undefined : 'knee';
}

/** The members at a node that are built as one. Whatever else ends there, such as a post or a web, is not. */
function pairsAt(chains: MemberChains, node: number): { pair: Pair; kind: TieKind | undefined }[] {
  const rigid = chains.membersAt[node].filter(
    (member) => springAt(member, node) > 0 && isTimber(member.build.material),
  );
  const straight = pairsOf(rigid).filter((pair) => inLine(...pair, node));
  // An overhang or a parapet does not stop a corner from being a knee.
  const framing = rigid.length > 2 ? rigid.filter((one) => !chains.isBareTip(farEnd(chains, one, node))) : rigid;
  const through = straight.length > 0 ? [] : pairsOf(rigid).filter((pair) => passesThrough(pair, node));
  const bent = framing.length === 2 ? pairsOf(framing)[0] : highest(through, (pair) => cosOfTurn(...pair, node));
  return [
    ...straight.map((pair) => ({ pair, kind: 'continuous' as const })),
    ...(bent && !inLine(...bent, node) ? [{ pair: bent, kind: bendKind(chains, bent, node) }] : []),
  ];
}

/** The knees, ridges and splices that carry moment, where a step in width or depth could not be built. */
export const jointTies = (chains: MemberChains): Tie[] =>
  chains.frame.model.nodes.flatMap(({ id }, node) =>
    pairsAt(chains, node).flatMap(({ pair, kind }): Tie[] =>
      kind
        ? [{ kind, members: pair, node: id, places: [[Number(pair[0].to === node), Number(pair[1].to === node)]] }]
        : [],
    ),
  );
