import { distance, NodeIndex } from '../editing';
import { centreLine, placeOn, type ModelNode } from '../model';
import { listed, trimmed } from '../text';
import type { Joined } from './join-lines';

/** In m. A loose end may have been drawn to the face of a member; a joint misses only by a slip. */
const REACH = { looseEnd: 0.3, joint: 0.05 };
const MOST_TESTS = 5_000_000;

/** A notice of the ends that come close to a member without meeting it. */
export function nearMisses({ nodes, members }: Joined, tolerance: number): string[] {
  const neighbours = new Map(nodes.map((node): [ModelNode, ModelNode[]] => [node, []]));
  for (const [a, b] of members) {
    neighbours.get(a)?.push(b);
    neighbours.get(b)?.push(a);
  }
  const index = new NodeIndex(nodes);
  const margin = REACH.looseEnd + tolerance;
  const misses = new Map<ModelNode, { gap: number; member: number }>();
  let tests = 0;
  for (const [member, [a, b, rise]] of members.entries()) {
    const line = centreLine(a, b, rise);
    const near = line.curvature
      ? index.alongArc(line, margin)
      : index.inBox(
          { x: Math.min(a.x, b.x) - margin, y: Math.min(a.y, b.y) - margin },
          { x: Math.max(a.x, b.x) + margin, y: Math.max(a.y, b.y) + margin },
        );
    if ((tests += near.length) > MOST_TESTS) return ['The lines are too dense to search for ends that nearly meet.'];
    for (const node of near) {
      if (node === a || node === b) continue;
      const { x, above } = placeOn(line, node);
      const gap = x > 0 && x < line.length ? Math.abs(above) : Math.min(distance(node, a), distance(node, b));
      const joined = neighbours.get(node) ?? [];
      const reach = (joined.length === 1 ? REACH.looseEnd : REACH.joint) + tolerance;
      // Beside a short member of its own, a node is close to others by design.
      if (gap > reach || joined.some((other) => distance(node, other) < 3 * gap)) continue;
      if (gap < (misses.get(node)?.gap ?? Infinity)) misses.set(node, { gap, member });
    }
  }
  if (misses.size === 0) return [];
  const ends = [...misses]
    .sort(([, p], [, q]) => p.gap - q.gap)
    .map(
      ([{ id, x, y }, { gap, member }]) =>
        `${id} at (${trimmed(x, 3)}, ${trimmed(y, 3)}) m is ${trimmed(gap * 1000, 1)} mm from M${member + 1}`,
    );
  return [`Not joined: ${listed(ends, 10)}. If they should meet, raise the tolerance.`];
}
