import { inLine, riseFrom, type MemberChain } from '../../analysis/frame';
import { standsUp, STEEP } from './load-paths';

/** A curve that turns a leg into a rafter, by the places of its nodes on a line. */
export interface Haunch {
  /** Of its leg, or its own where it has none. */
  foot: number;
  spring: number;
  eaves: number;
  /** It meets its leg at an angle. */
  kinked: boolean;
}

/** A curve with less than this share of the haunch's curvature is a rafter. */
const RAFTER = 0.5;

/** `curves` tells for each part whether it is of a curve, and `isLevel` whether a floor ends a leg at a node. */
export function haunchesOf(
  { parts, nodes }: MemberChain,
  curves: readonly boolean[],
  isLevel: (node: number) => boolean,
): Haunch[] {
  const haunchAt = (eaves: number, step: number): Haunch[] => {
    /** The part that leads from a node towards the foot. */
    const below = (i: number): number => (step > 0 ? i : i - 1);
    const [own, beyond, node] = [below(eaves), below(eaves - step), nodes[eaves]];
    const rafter = parts[beyond].member;
    if (!curves[own] || standsUp(rafter)) return [];
    const isFlatter = Math.abs(rafter.geometry.curvature / parts[own].member.geometry.curvature) < RAFTER;
    if (curves[beyond] && !(isFlatter && riseFrom(rafter, node) > -STEEP.raking)) return [];

    let spring = eaves;
    while (curves[below(spring)]) spring += step;
    const lowest = parts[below(spring - step)].member;
    if (riseFrom(lowest, nodes[spring]) <= STEEP.upright) return [];
    let foot = spring;
    while (parts[below(foot)] && standsUp(parts[below(foot)].member) && !isLevel(nodes[foot])) foot += step;
    return [
      { foot, spring, eaves, kinked: foot !== spring && !inLine(parts[below(spring)].member, lowest, nodes[spring]) },
    ];
  };
  return parts.slice(1).flatMap((_, i) => [...haunchAt(i + 1, -1), ...haunchAt(i + 1, 1)]);
}
