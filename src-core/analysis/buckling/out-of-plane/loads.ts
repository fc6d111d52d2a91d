import { factorOf } from '../../../actions';
import { loadComponents, underPattern, type Combination } from '../../../model';
import { lastAtMost } from '../../../numerics';
import type { Side } from '../../element';
import {
  combineLoads,
  endAt,
  indexOf,
  SEGMENT,
  segmentOffset,
  type FrameMember,
  type Loading,
  type MemberChains,
} from '../../frame';
import type { State } from '../../solve';
import { bearerAt, loadedEdge } from './loaded-edge';

export type LateralLoading = 'axial' | 'bending' | 'combined';

interface RaisedPoint {
  x: number;
  /** P a. */
  raised: number;
}

const NONE: RaisedPoint[] = [];

/** What drives buckling out of the plane. Loads bear on an edge; self-weight, and node loads without a `bearerAt`, act on the axis. */
export class LateralLoads {
  private applied: Loading | undefined;
  private points: Map<FrameMember, RaisedPoint[]> | undefined;

  constructor(
    private readonly chains: MemberChains,
    private readonly state: State,
    private readonly combination: Combination,
    private readonly loading: LateralLoading = 'combined',
    private readonly tensionShare = 1,
  ) {}

  /** The same with less help from tension. */
  withTension(share: number): LateralLoads {
    return new LateralLoads(this.chains, this.state, this.combination, this.loading, share);
  }

  private force(quantity: 'N' | 'M', member: FrameMember, x: number, side: Side): number {
    const value = this.state.diagram(member.index).at(quantity, x, side);
    return Math.abs(value) > this.state.noise ? value : 0;
  }

  axialForce(member: FrameMember, x: number): number {
    const N = this.loading === 'bending' ? 0 : this.force('N', member, x, 1);
    return N > 0 ? this.tensionShare * N : member.source.tensionOnly ? 0 : N;
  }

  moment(member: FrameMember, x: number, side: Side): number {
    return this.loading === 'axial' ? 0 : this.force('M', member, x, side);
  }

  /** A load along the normal, times the height of the edge that it bears on. */
  private raised(member: FrameMember, x: number, push: number): number {
    if (push === 0) return 0;
    const depth = member.build.properties.h * member.geometry.depthRatioAt(x);
    return (push * depth) / (loadedEdge(this.chains, member, push, x) === 'top' ? 2 : -2);
  }

  /** q a. */
  raisedLine(member: FrameMember, x: number): number {
    if (this.loading === 'axial') return 0;
    const { frame, layout } = this.state.structure;
    const { members } = (this.applied ??= combineLoads(frame, layout, this.combination, false));
    const cuts = layout.cuts[member.index];
    const segment = lastAtMost(cuts.length - 1, (i) => cuts[i], x);
    const at = segmentOffset(layout, member.index, segment);
    const t = (x - cuts[segment]) / (cuts[segment + 1] - cuts[segment]);
    return this.raised(member, x, (1 - t) * members[at + SEGMENT.q] + t * members[at + SEGMENT.qEnd]);
  }

  /** Read from the model, since the analysis hands a load at a member's end to its node. */
  private gatherPoints(): Map<FrameMember, RaisedPoint[]> {
    const { model, members, memberIndex, nodeIndex } = this.chains.frame;
    const points = new Map<FrameMember, RaisedPoint[]>();
    const add = (
      member: FrameMember,
      x: number,
      force: number,
      direction: Parameters<typeof loadComponents>[0],
    ): void => {
      const push = force * loadComponents(direction, member.geometry.tangentAt(x), false)[1];
      if (!points.has(member)) points.set(member, []);
      points.get(member)?.push({ x, raised: this.raised(member, x, push) });
    };
    for (const { id, loads } of model.loadCases) {
      const factor = factorOf(this.combination, id);
      const acting = underPattern(this.combination, id, (member) => members[indexOf(memberIndex, member)].length);
      for (const load of factor === 0 ? [] : loads) {
        if (load.type === 'node') {
          const node = indexOf(nodeIndex, load.node);
          const member = bearerAt(this.chains, node);
          if (!member) continue;
          const x = endAt(member, node);
          add(member, x, factor * (load.fx ?? 0), 'x');
          add(member, x, factor * (load.fy ?? 0), 'y');
        }
        if (load.type !== 'point' || !acting(load)) continue;
        const member = members[indexOf(memberIndex, load.member)];
        add(member, Math.min(Math.max(load.at, 0), member.length), factor * load.force, load.direction);
      }
    }
    return points;
  }

  raisedPoints(member: FrameMember): RaisedPoint[] {
    return (this.loading !== 'axial' && (this.points ??= this.gatherPoints()).get(member)) || NONE;
  }
}
