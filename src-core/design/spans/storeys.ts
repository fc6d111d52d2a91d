import { riseFrom, type FrameMember, type Struts } from '../../analysis/frame';
import { carriedNodes, STEEP, type LoadPaths } from './load-paths';

export type SwayLoads = 'all' | 'horizontal';

interface Upright {
  members: readonly FrameMember[];
  from: number;
  to: number;
  beyond?: ReadonlySet<number>;
}

/** Tells the columns of a storey or a hall, whose sway EN 1990, A1.4.3 limits, from the posts of a truss. */
export class Storeys {
  private readonly grounded: Set<number>;

  constructor(
    private readonly struts: Struts,
    private readonly paths: LoadPaths,
  ) {
    this.grounded = carriedNodes(struts.chains, STEEP.upright);
  }

  private joinedAt(node: number): FrameMember[] {
    return this.struts.chains.membersAt[node].filter(
      (one) => !one.source.tensionOnly && !this.struts.hangsFrom(one, node),
    );
  }

  /** A floor or a roof meets the column here, rather than a brace or a bracket. */
  isLevel(node: number): boolean {
    return this.joinedAt(node).some((one) => Math.abs(riseFrom(one, node)) < STEEP.raking);
  }

  private isTriangulated({ members, from, to }: Upright): boolean {
    const neighbours = (node: number): number[] =>
      this.joinedAt(node)
        .filter((one) => !members.includes(one))
        .flatMap((one) => [0, -1].flatMap((end) => this.struts.unitOf(one).strut.nodes.at(end) ?? []));
    const atFoot = neighbours(from);
    return neighbours(to).some((node) => atFoot.includes(node));
  }

  /**
   * An upright within one truss or girder turns as that sags, which is no sway. So it is held to the limit under the
   * horizontal loads alone, and not at all where a diagonal keeps it from racking, unless it gives a limit.
   */
  swayOf(upright: Upright): SwayLoads | undefined {
    const { members, from, to, beyond } = upright;
    if (beyond) return this.joinedAt(from).length === 0 ? 'all' : undefined;
    const { nodes } = this.struts.chains.frame.model;
    const [foot, head] = nodes[from].y < nodes[to].y ? [from, to] : [to, from];
    const bodies = (node: number, steepest: number): number[] =>
      this.joinedAt(node).flatMap((one) => (Math.abs(riseFrom(one, node)) < steepest ? [this.paths.bodyOf(one)] : []));
    const within = bodies(foot, STEEP.raking).some((body) => bodies(head, STEEP.upright).includes(body));
    if (!within && this.grounded.has(from) && this.grounded.has(to)) return 'all';
    const limited = members.some(({ source }) => source.deflectionLimits?.sway);
    return limited || !this.isTriangulated(upright) ? 'horizontal' : undefined;
  }
}
