import type { Member, Model, ModelNode } from '../../model';
import { joinNode } from '../add';
import { andThen, edited, JOIN_TOLERANCE, nodePairKey, sameCourse, type Edit, type Point } from '../edit';
import { idsOf } from '../ids';
import { mergeNodes, mergeTwins } from '../merge';
import { NodeIndex } from '../node-index';
import { alongLine, offLine, pointOn, type Line, type Network } from './network';
import type { Slip } from './slip';

/** The middle of the stretch that two members share, in m along the first. */
function sharedMiddle(line: Line, other: Line): number | undefined {
  const off = (point: Point): boolean => Math.abs(offLine(line, point)) >= JOIN_TOLERANCE;
  if (off(other.from) || off(other.to)) return undefined;
  const middle = pointOn(other, other.length / 2);
  if (off(middle)) return undefined;
  const half = (line.arc ? other.length : Math.abs(alongLine(line, other.to) - alongLine(line, other.from))) / 2;
  // On a circle, the other may reach the member from either side.
  const round = line.arc ? (2 * Math.PI) / line.arc.curvature : 0;
  for (const x of [0, round, -round].map((shift) => alongLine(line, middle) + shift)) {
    const [start, end] = [Math.max(x - half, 0), Math.min(x + half, line.length)];
    if (end - start >= JOIN_TOLERANCE) return (start + end) / 2;
  }
  return undefined;
}

export const overlap = (a: Line, b: Line): boolean => (sharedMiddle(a, b) ?? sharedMiddle(b, a)) !== undefined;

export function* overlappingMembers(network: Network): Generator<Slip> {
  const between = new Map<string, Line[]>();
  const reported = new Set<string>();
  for (const line of network.lines) {
    if (line.length < JOIN_TOLERANCE) continue;
    const key = nodePairKey(line.member);
    const twin = between.get(key)?.find(({ member }) => sameCourse(member, line.member));
    if (!twin && !between.get(key)?.push(line)) between.set(key, [line]);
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
  const kept: Member[] = [];
  for (const piece of pieces(edit.model)) {
    const twin = kept.find((other) => sameCourse(other, piece));
    if (twin) edit = andThen(edit, (current) => mergeTwins(current, twin, piece));
    else kept.push(piece);
  }
  return edit;
}
