import { alongChain, memberPair, SEGMENT, segmentOffset, type MemberChain } from '../analysis/frame';
import type { State } from '../analysis/solve';

/** The loads across a chain, along its own normal. */
export interface TransverseLoads {
  lines: { from: number; to: number; start: number; end: number }[];
  points: { x: number; force: number }[];
}

export function transverseLoads(
  { structure: { frame, layout }, loading, noise }: State,
  chain: MemberChain,
): TransverseLoads {
  const loads: TransverseLoads = { lines: [], points: [] };
  const addPoint = (x: number, force: number): void => {
    if (Math.abs(force) > noise) loads.points.push({ x, force });
  };
  chain.parts.forEach((part, i) => {
    const { member } = part;
    const sign = part.reversed ? -1 : 1;
    const atNode = (node: number): number => sign * memberPair(frame, loading.nodal, chain.nodes[node], member)[1];
    addPoint(part.start, atNode(i));
    if (i === chain.parts.length - 1) addPoint(chain.length, atNode(i + 1));
    const cuts = layout.cuts[member.index];
    for (let segment = 0; segment < cuts.length - 1; segment++) {
      const at = segmentOffset(layout, member.index, segment);
      const from = alongChain(part, cuts[segment]);
      const to = alongChain(part, cuts[segment + 1]);
      const start = sign * loading.members[at + SEGMENT.q];
      const end = sign * loading.members[at + SEGMENT.qEnd];
      addPoint(from, sign * loading.members[at + SEGMENT.normal]);
      if (Math.abs(start) + Math.abs(end) < 1e-9) continue;
      loads.lines.push(part.reversed ? { from: to, to: from, start: end, end: start } : { from, to, start, end });
    }
  });
  return loads;
}
