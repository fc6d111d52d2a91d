import { loadedEdge, restraintCounts } from '../analysis/buckling';
import type { Side } from '../analysis/element';
import {
  alongChain,
  edgeAcross,
  hasCurve,
  partsBetween,
  springAt,
  type FrameMember,
  type MemberChain,
  type MemberChains,
  type Struts,
} from '../analysis/frame';
import { END_TOLERANCE, restraintPositions, type Edge } from '../model';
import { lastAtMost, maxOf } from '../numerics';

/** A point or a stretch where an edge is held sideways. */
export interface Hold {
  from: number;
  to: number;
  /** kN/m; Infinity if rigid. */
  stiffness: number;
}

/** A stretch between holds, or from a hold to a free end. */
export interface Gap {
  from: number;
  to: number;
  freeStart: boolean;
  freeEnd: boolean;
  /** Some of it is curved. */
  curved?: true;
}

/** A gap, and the length over which it twists. */
export interface Bay {
  gap: Gap;
  length: number;
}

export interface ChainEnd {
  /** A fork: held sideways and against twist. */
  held: boolean;
  /** Taken as fixed against turning sideways, which is relied on only when the other end is free. */
  clamped: boolean;
  /** The length of the chain that goes on in line beyond this end, or 0. */
  beyond: number;
}

function isFork({ holds }: MemberChains, { source }: FrameMember, node: number): boolean {
  const { hold, detached } = holds[node];
  return (hold === 'fork' || hold === 'clamped') && !detached?.includes(source.id);
}

function merged(holds: Hold[]): Hold[] {
  const kept: Hold[] = [];
  for (const hold of holds.toSorted((a, b) => a.from - b.from)) {
    const last = kept[kept.length - 1];
    if (!last || hold.from > last.to + 2 * END_TOLERANCE) kept.push({ ...hold });
    else
      Object.assign(last, {
        to: hold.to > hold.from || last.to > last.from ? Math.max(last.to, hold.to) : last.to,
        stiffness: Math.max(last.stiffness, hold.stiffness),
      });
  }
  return kept;
}

/** How a chain is held out of the frame's plane. Positions and edges are the chain's own. */
export class Bracing {
  readonly holds: Record<Edge | 'either', Hold[]>;
  readonly gaps: Record<Edge | 'either', Gap[]>;
  readonly start: ChainEnd;
  readonly end: ChainEnd;
  /** The stiffness of the softest restraint; Infinity if all are rigid. */
  readonly softest: number;
  /** Whether any part is curved. */
  readonly isCurved: boolean;
  /** Whether it is curved, or a joint or a support is stated to be no fork. Only the whole frame's analysis covers that. */
  readonly beyondFormulae: boolean;
  /** How many restraints each edge has, forks aside; Infinity with a continuous one. */
  readonly restraints: Record<Edge, number>;
  private readonly chains: MemberChains;

  constructor(
    readonly chain: MemberChain,
    struts: Struts,
  ) {
    const chains = (this.chains = struts.chains);
    this.restraints = restraintCounts(chain);
    const { parts, nodes, length } = chain;
    const forks: Hold[] = [];
    const points: Hold[] = [];
    nodes.forEach((node, i) => {
      const x = i < parts.length ? parts[i].start : length;
      if (isFork(chains, parts[Math.min(i, parts.length - 1)].member, node))
        forks.push({ from: x, to: x, stiffness: Infinity });
      if (chains.holds[node].hold === 'point') points.push({ from: x, to: x, stiffness: Infinity });
    });
    const top = merged([...forks, ...this.restraintsOn('top')]);
    const bottom = merged([...forks, ...this.restraintsOn('bottom')]);
    this.softest = -maxOf([...top, ...bottom], ({ stiffness }) => -stiffness);
    this.holds = { top, bottom, either: merged([...top, ...bottom, ...points]) };
    this.gaps = {
      top: gapsBetween(top, length),
      bottom: gapsBetween(bottom, length),
      either: gapsBetween(this.holds.either, length),
    };
    this.isCurved = hasCurve(parts);
    for (const gap of this.isCurved ? this.gaps.either : [])
      if (hasCurve(partsBetween(chain, gap.from, gap.to))) gap.curved = true;

    const describeEnd = (member: FrameMember, node: number): ChainEnd => {
      const bracket = struts.stemOf(member, node);
      const next = chains.continuation(member, node) ?? bracket?.stem;
      const held = isFork(chains, member, node);
      const fixed = chains.holds[node].hold === 'clamped' && springAt(member, node) > 0;
      const clamped = held && (fixed || Math.abs(bracket?.share ?? 1) < 0.5);
      return { held, clamped, beyond: next ? chains.of(next.index).chain.length : 0 };
    };
    this.start = describeEnd(parts[0].member, nodes[0]);
    this.end = describeEnd(parts[parts.length - 1].member, nodes[parts.length]);
    this.beyondFormulae =
      this.isCurved ||
      (!this.start.held && !chains.isBareTip(nodes[0])) ||
      (!this.end.held && !chains.isBareTip(nodes[parts.length])) ||
      points.length > 0;
  }

  private restraintsOn(edge: Edge): Hold[] {
    return this.chain.parts.flatMap((part): Hold[] => {
      const { source, length } = part.member;
      const restraint = source.restraints?.[edgeAcross(part, edge)];
      if (restraint === 'continuous') return [{ from: part.start, to: part.start + length, stiffness: Infinity }];
      const stiffness = (typeof restraint === 'object' && restraint.stiffness) || Infinity;
      const positions = restraintPositions(restraint, length).map((x) => alongChain(part, x));
      return positions.map((x) => ({ from: x, to: x, stiffness }));
    });
  }

  get isRestrained(): boolean {
    return this.restraints.top + this.restraints.bottom > 0;
  }

  /** The gap on one side of a position; undefined where the edge is held throughout. */
  gapAt(edge: Edge | 'either', x: number, side: Side): Gap | undefined {
    const gaps = this.gaps[edge];
    const reach = Math.min(2 * END_TOLERANCE, this.chain.length / 4);
    const probe = Math.min(Math.max(x + side * 1e-7, reach), this.chain.length - reach);
    const gap = gaps[lastAtMost(gaps.length, (i) => gaps[i].from, probe)];
    return gap && probe <= gap.to ? gap : undefined;
  }

  /**
   * The length that buckles sideways. An overhang counts twice, plus the span that holds its root unless that is
   * clamped. Infinity if nothing stops it from swinging.
   */
  swayLength(gap: Gap): number {
    const length = gap.to - gap.from;
    if (gap.freeStart === gap.freeEnd) return gap.freeStart ? Infinity : length;
    const root = gap.freeEnd ? gap.from : gap.to;
    const end = gap.freeEnd ? this.start : this.end;
    if (Math.abs(root - (gap.freeEnd ? 0 : this.chain.length)) <= 2 * END_TOLERANCE) {
      return end.clamped ? 2 * length : end.beyond > 0 ? 2 * length + end.beyond : Infinity;
    }
    const behind = this.gapAt('either', root, gap.freeEnd ? -1 : 1);
    return behind?.freeStart || behind?.freeEnd ? Infinity : 2 * length + (behind ? behind.to - behind.from : 0);
  }

  /** The gaps on both edges, an overhang counting twice. */
  bays(): Bay[] {
    return [...this.gaps.top, ...this.gaps.bottom].map((gap) => ({
      gap,
      length: (gap.to - gap.from) * (gap.freeStart || gap.freeEnd ? 2 : 1),
    }));
  }

  /** Undefined if both edges are held throughout. */
  longestGap(): Bay | undefined {
    const bays = this.bays();
    const longest = maxOf(bays, ({ length }) => length);
    return bays.find(({ length }) => length === longest);
  }

  /** The chain's edge that a load along its normal bears on. */
  loadedEdge(push: number): Edge {
    const [part] = this.chain.parts;
    return edgeAcross(part, loadedEdge(this.chains, part.member, part.reversed ? -push : push));
  }
}

function gapsBetween(holds: Hold[], length: number): Gap[] {
  if (holds.length === 0) return [{ from: 0, to: length, freeStart: true, freeEnd: true }];
  const gaps = holds.slice(1).map(({ from }, i) => ({ from: holds[i].to, to: from, freeStart: false, freeEnd: false }));
  const [first, last] = [holds[0].from, holds[holds.length - 1].to];
  if (first > 2 * END_TOLERANCE) gaps.unshift({ from: 0, to: first, freeStart: true, freeEnd: false });
  if (last < length - 2 * END_TOLERANCE) gaps.push({ from: last, to: length, freeStart: false, freeEnd: true });
  return gaps;
}
