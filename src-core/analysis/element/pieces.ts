import { gaussRule } from '../../numerics';
import {
  HEAD,
  headLoad,
  isPinEnded,
  SEGMENT,
  segmentOffset,
  type FrameMember,
  type Layout,
  type Loading,
  type Rigidity,
} from '../frame';
import { Piece, SecondOrderTerms, type Crookedness } from './beam-series';

/** With kℓ up to this a block cannot buckle by itself (that takes 2π), and its series stay accurate in tension. */
const BLOCK_WAVE = 4;
/** A member more slender than this allows is given the EI that fits: it is a string to within 0.01 %. */
export const MOST_BLOCKS = 5000;
const GAUSS = gaussRule(5);

/** A frame's members with one stiffness basis. */
export interface ElasticMembers {
  layout: Layout;
  rigidities: Rigidity[];
}

/** What must be assumed of the members for their equations to be linear. With nothing, it is first order. */
export interface AssumedState {
  /** For second order, the force along each member's chord at its start. With arcs, those across the chords follow. */
  axial?: Float64Array;
  /** On those forces, when buckling loads are counted. */
  factor?: number;
  crookedness?: readonly (Crookedness | undefined)[];
  /** 1 for each tension-only member that is slack. */
  slack?: Uint8Array;
}

/** A member under one loading, as pieces with smooth loads. It is reused from member to member. */
export class Pieces {
  readonly list: Piece[] = [];
  readonly secondOrder = new SecondOrderTerms();
  count = 0;
  blocks = 1;
  /** The sums of the loads: N and T at the end, less those at the start. */
  endN = 0;
  endT = 0;
  /** Bounds on N less that at the start. */
  leastN = 0;
  mostN = 0;
  hasTransverseLoad = false;
  /** Compression has reached the shear stiffness, which no length can carry. */
  crushed = false;

  /** Cuts a member at its loads, and in second order into blocks as well. */
  cut(member: FrameMember, { layout, rigidities }: ElasticMembers, loading: Loading, assumed: AssumedState): this {
    const { index } = member;
    const { secondOrder } = this;
    secondOrder.factor = secondOrder.axial = 0;
    secondOrder.crookedness = undefined;
    this.blocks = 1;
    this.crushed = false;
    this.fill(member, rigidities[index].EI, rigidities[index].GA, layout, loading);
    if (!assumed.axial || assumed.slack?.[index]) return this;
    const axial = assumed.axial[index];
    if (member.source.tensionOnly && axial + this.leastN < 0) return this;
    secondOrder.axial = axial;
    secondOrder.crookedness = assumed.crookedness?.[index];
    const bowed = Boolean(secondOrder.crookedness?.bow || secondOrder.crookedness?.shape);
    if (axial >= 0 && !bowed && this.staysStraight(member, layout, loading)) return this;
    secondOrder.factor = assumed.factor ?? 1;
    return this.divide(member, rigidities[index], layout, loading);
  }

  /** A pin-ended member in even tension with no load across it stays straight, however slender. */
  private staysStraight(member: FrameMember, layout: Layout, loading: Loading): boolean {
    return (
      isPinEnded(member) &&
      !this.hasTransverseLoad &&
      this.leastN === this.mostN &&
      headLoad(layout, loading, member.index, HEAD.startMoment) === 0 &&
      headLoad(layout, loading, member.index, HEAD.endMoment) === 0
    );
  }

  /** Divides into blocks of equal length that are short enough for the series. */
  private divide(member: FrameMember, rigidity: Rigidity, layout: Layout, loading: Loading): this {
    const { factor, axial } = this.secondOrder;
    const thinnest = member.build.taper ? Math.min(...member.build.taper) : 1;
    const least = factor * (axial + this.leastN);
    const most = factor * (axial + this.mostN);
    const shear = 1 / (rigidity.GA * thinnest);
    if (1 + least * shear <= 0 && this.reachesShearStiffness()) {
      this.crushed = true;
      return this;
    }
    const softening = Math.max(1 + least * shear, 1e-3 * (most - least) * shear, 1e-12);
    const force = Math.max(-least, most) / softening;
    const waves = (member.length * Math.sqrt(force / (rigidity.EI * thinnest ** 3))) / BLOCK_WAVE;
    const blocks = Math.ceil(Math.max(waves, (8 * (most - least) * shear) / softening));
    if (blocks <= 1) return this;
    this.blocks = Math.min(blocks, MOST_BLOCKS);
    this.fill(member, rigidity.EI * Math.max(1, waves / MOST_BLOCKS) ** 2, rigidity.GA, layout, loading);
    return this;
  }

  private reachesShearStiffness(): boolean {
    const { factor, axial } = this.secondOrder;
    return this.list
      .slice(0, this.count)
      .some(({ n0, n1, n2, shearFlexibility, growth }) =>
        [0, 0.25, 0.5, 0.75, 1].some(
          (t) => 1 + growth * t + factor * (axial + n0 + t * (n1 + t * n2)) * shearFlexibility <= 0,
        ),
      );
  }

  private fill(member: FrameMember, EI: number, GA: number, layout: Layout, { members: loads }: Loading): void {
    const cuts = layout.cuts[member.index];
    const blockLength = member.length / this.blocks;
    let N = 0;
    let T = 0;
    let block = 0;
    this.count = this.leastN = this.mostN = 0;
    this.hasTransverseLoad = false;
    for (let segment = 0; segment < cuts.length - 1; segment++) {
      const at = segmentOffset(layout, member.index, segment);
      const start = cuts[segment];
      const end = cuts[segment + 1];
      const pRate = (loads[at + SEGMENT.pEnd] - loads[at + SEGMENT.p]) / (end - start);
      const qRate = (loads[at + SEGMENT.qEnd] - loads[at + SEGMENT.q]) / (end - start);
      N -= loads[at + SEGMENT.axial];
      T += loads[at + SEGMENT.normal];
      for (let x = start; x < end;) {
        const blockEnd = block === this.blocks - 1 ? member.length : (block + 1) * blockLength;
        const to = blockEnd > end - 1e-9 * blockLength ? end : blockEnd;
        const length = to - x;
        const depth = member.geometry.depthRatioAt(x);
        const piece = (this.list[this.count++] ??= new Piece());
        piece.x = x;
        piece.length = length;
        piece.block = block;
        piece.n0 = N;
        piece.n1 = -(loads[at + SEGMENT.p] + pRate * (x - start)) * length;
        piece.n2 = (-pRate * length * length) / 2;
        piece.t0 = T;
        piece.t1 = (loads[at + SEGMENT.q] + qRate * (x - start)) * length;
        piece.t2 = (qRate * length * length) / 2;
        piece.momentStep = x === start ? -loads[at + SEGMENT.moment] : 0;
        piece.bendingFlexibility = 1 / (EI * depth * depth * depth);
        piece.shearFlexibility = 1 / (GA * depth);
        piece.growth = member.geometry.depthRatioAt(to) / depth - 1;
        if (T !== 0 || piece.t1 !== 0 || piece.t2 !== 0 || piece.momentStep !== 0) this.hasTransverseLoad = true;

        // A parabola stays between its ends and the point where their tangents meet.
        const corner = N + piece.n1 / 2;
        const last = N + piece.n1 + piece.n2;
        this.leastN = Math.min(this.leastN, N, corner, last);
        this.mostN = Math.max(this.mostN, N, corner, last);
        N = last;
        T += piece.t1 + piece.t2;
        if (to >= blockEnd - 1e-9 * blockLength && block < this.blocks - 1) block++;
        x = to;
      }
    }
    this.endN = N;
    this.endT = T;
  }

  /** EA times the elongation, where N at the start is `axial` and the loads count `loads` times. */
  stretch(member: FrameMember, axial: number, loads: number): number {
    let sum = 0;
    for (let i = 0; i < this.count; i++) {
      const { x, length, n0, n1, n2, growth } = this.list[i];
      sum +=
        (length * meanOverDepth(axial + loads * n0, loads * n1, loads * n2, growth)) / member.geometry.depthRatioAt(x);
    }
    return sum;
  }
}

/** The mean of (n0 + n1 t + n2 t²)/(1 + growth t) from 0 to 1. */
export function meanOverDepth(n0: number, n1: number, n2: number, growth: number): number {
  if (growth === 0) return n0 + n1 / 2 + n2 / 3;
  return GAUSS.points.reduce((sum, t, g) => sum + (GAUSS.weights[g] * (n0 + t * (n1 + t * n2))) / (1 + growth * t), 0);
}
