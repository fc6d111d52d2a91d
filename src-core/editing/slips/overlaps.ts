import type { Member, Model, ModelNode } from '../../model';
import { joinNode } from '../add';
import { andThen, edited, JOIN_TOLERANCE, nodePairKey, type Edit } from '../edit';
import { idsOf } from '../ids';
import { mergeNodes, mergeTwins } from '../merge';
import { NodeIndex } from '../node-index';
import { alongLine, offLine, pointOn, type Line, type Network } from './network';
import type { Slip } from './slip';

/** The middle of the stretch that two members share, in m along the first. */
function sharedMiddle(line: Line, { from, to }: Line): number | undefined {
  if (Math.max(Math.abs(offLine(line, from)), Math.abs(offLine(line, to))) >= JOIN_TOLERANCE) return undefined;
  const [a, b] = [alongLine(line, from), alongLine(line, to)];
  const [start, end] = [Math.max(Math.min(a, b), 0), Math.min(Math.max(a, b), line.length)];
  return end - start >= JOIN_TOLERANCE ? (start + end) / 2 : undefined;
}

export const overlap = (a: Line, b: Line): boolean => (sharedMiddle(a, b) ?? sharedMiddle(b, a)) !== undefined;

export function* overlappingMembers(network: Network): Generator<Slip> {
  const firstBetween = new Map<string, Line>();
  const reported = new Set<string>();
  for (const line of network.lines) {
    if (line.length < JOIN_TOLERANCE) continue;
    const key = nodePairKey(line.member);
    const twin = firstBetween.get(key);
    if (!twin) firstBetween.set(key, line);
    const others = twin ? [twin] : network.nodesBy(line, JOIN_TOLERANCE).flatMap((node) => network.linesAt(node));
    for (const other of others) {
      const middle = sharedMiddle(line, other);
      if (middle === undefined) continue;
      const [first, second] = idsOf(twin ? [other.member, line.member] : [line.member, other.member]);
      const pair = nodePairKey({ from: first, to: second });
      if (reported.has(pair)) continue;
      reported.add(pair);
      yield {
        kind: 'overlapping-members',
        message: `Members ${first} and ${second} overlap, so both carry load there.`,
        fixLabel: 'Remove the overlap',
        fix: { action: 'remove-overlap', members: [first, second] },
        at: pointOn(line, middle),
      };
    }
  }
}

/** Cuts both members at each other's ends, then keeps one of the two pieces that coincide. */
export function removeOverlap(model: Model, ids: readonly string[]): Edit {
  const others = new Set(idsOf(model.members).filter((id) => !ids.includes(id)));
  const pieces = (current: Model): Member[] => current.members.filter(({ id }) => !others.has(id));
  const corners = (current: Model): ModelNode[] => {
    const ends = new Set(pieces(current).flatMap(({ from, to }) => [from, to]));
    return current.nodes.filter(({ id }) => ends.has(id));
  };
  let edit = edited(model);
  const index = new NodeIndex(corners(model));
  const merged = new Set<ModelNode>();
  for (const corner of corners(model)) {
    const same = index.at(corner).filter((node) => node !== corner && !merged.has(node));
    if (merged.has(corner) || same.length === 0) continue;
    for (const node of [corner, ...same]) merged.add(node);
    edit = andThen(edit, (current) => mergeNodes(current, idsOf([corner, ...same])));
  }
  for (const { id } of corners(edit.model)) {
    edit = andThen(edit, (current) => joinNode(current, id, idsOf(pieces(current))));
  }
  const kept = new Map<string, Member>();
  for (const piece of pieces(edit.model)) {
    const twin = kept.get(nodePairKey(piece));
    if (twin) edit = andThen(edit, (current) => mergeTwins(current, twin, piece));
    else kept.set(nodePairKey(piece), piece);
  }
  return edit;
}
