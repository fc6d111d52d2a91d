import { restricted } from '../../numerics';
import {
  ARC_LOAD,
  arcLoadOffset,
  HEAD,
  headLoad,
  SEGMENT,
  segmentOffset,
  type FrameMember,
  type Layout,
  type Loading,
  type Rigidity,
} from '../frame';
import { ArcPiece, MOST_TERMS } from './arc-series';
import type { Crookedness } from './beam-series';
import { MOST_BLOCKS, type AssumedState, type ElasticMembers } from './pieces';

/** With kℓ below π a block cannot buckle by itself, whatever its curve. */
const BLOCK_WAVE = 3;
const SAMPLES = [0, 0.25, 0.5, 0.75, 1];

/** How many terms the series of cos(angle · t) needs. */
function termsFor(angle: number): number {
  let terms = 1;
  for (let term = 1; term > 1e-13; terms++) term *= Math.abs(angle) / terms;
  return terms;
}

/** The series of a cosine and a sine whose angle grows evenly along a piece. */
class Wave {
  readonly cos = new Float64Array(MOST_TERMS + 1);
  readonly sin = new Float64Array(MOST_TERMS + 1);

  set(cos: number, sin: number, growth: number, terms: number): void {
    this.cos[0] = cos;
    this.sin[0] = sin;
    for (let k = 1; k < terms; k++) {
      this.cos[k] = (-growth * this.sin[k - 1]) / k;
      this.sin[k] = (growth * this.cos[k - 1]) / k;
    }
  }
}

/** Of the tangent's angle φ, of 2φ, and of a bow. */
const single = new Wave();
const double = new Wave();
const bow = new Wave();
/** The factors of `ARC_LOAD` at a piece's start, and their growth along it. */
const factors = new Float64Array(ARC_LOAD.size);

/** The term in tᵏ of the axial load p, for the six factors that start at i. */
function axialTerm(i: number, k: number): number {
  const f = factors;
  const even = (k === 0 ? f[i + 1] + f[i + 5] : 0) + (f[i + 1] - f[i + 5]) * double.cos[k];
  return f[i] * single.cos[k] + f[i + 3] * single.sin[k] + (even + (f[i + 2] + f[i + 4]) * double.sin[k]) / 2;
}

/** The same of the normal load q. */
function normalTerm(i: number, k: number): number {
  const f = factors;
  const even = (k === 0 ? f[i + 4] - f[i + 2] : 0) + (f[i + 4] + f[i + 2]) * double.cos[k];
  return f[i + 3] * single.cos[k] - f[i] * single.sin[k] + (even + (f[i + 5] - f[i + 1]) * double.sin[k]) / 2;
}

/** The angle from the chord to the tangent at x. */
export const angleToChord = ({ geometry, length }: FrameMember, x: number): number =>
  geometry.curvature * (length / 2 - x);

/** A curved member under one loading, as pieces with smooth loads. It is reused from member to member. */
export class ArcPieces {
  readonly list: ArcPiece[] = [];
  count = 0;
  blocks = 1;
  /** What the loads add to N and T at the end. */
  endN = 0;
  endT = 0;
  /** Compression has reached the shear stiffness, which no length can carry. */
  crushed = false;
  /** On the assumed forces: 0 in first order. */
  factor = 0;
  /** The assumed force at the start, along the chord and across it. */
  private along = 0;
  private across = 0;
  private crookedness: Crookedness | undefined = undefined;

  /** Cuts a member at its loads, and in second order into blocks as well. */
  cut(member: FrameMember, { layout, rigidities }: ElasticMembers, loading: Loading, assumed: AssumedState): this {
    const { index } = member;
    const { axial } = assumed;
    this.factor = axial ? (assumed.factor ?? 1) : 0;
    this.along = axial ? axial[index] : 0;
    this.across = axial ? axial[rigidities.length + index] : 0;
    this.crookedness = axial && assumed.crookedness?.[index];
    this.blocks = 1;
    this.crushed = false;
    this.fill(member, rigidities[index], layout, loading);
    if (this.factor !== 0) this.divide(member, rigidities[index], layout, loading);
    return this;
  }

  /** Divides into blocks of equal length that are short enough for the series. */
  private divide(member: FrameMember, rigidity: Rigidity, layout: Layout, loading: Loading): void {
    // The greatest k², and the fastest relative change of the stiffness that N leaves in shear.
    let waveNumber = 0;
    let shearRate = 0;
    for (let i = 0; i < this.count; i++) {
      const { assumedN, length, growth, bendingFlexibility, shearFlexibility } = this.list[i];
      let before = 1 + assumedN.values[0] * shearFlexibility;
      for (const t of SAMPLES) {
        const N = assumedN.at(t);
        const depth = 1 + growth * t;
        const softening = 1 + (N * shearFlexibility) / depth;
        if (softening <= 0) this.crushed = true;
        const change = Math.abs(softening - before);
        const left = Math.max(Math.min(1, softening), 1e-2 * change, 1e-12);
        waveNumber = Math.max(waveNumber, (Math.abs(N) * bendingFlexibility) / (depth * depth * depth * left));
        shearRate = Math.max(shearRate, (4 * change) / (length * left));
        before = softening;
      }
    }
    const waves = (member.length * Math.sqrt(waveNumber)) / BLOCK_WAVE;
    const blocks = Math.ceil(Math.max(waves, 4 * member.length * shearRate));
    if (this.crushed || blocks <= 1) return;
    this.blocks = Math.min(blocks, MOST_BLOCKS);
    this.fill(member, { ...rigidity, EI: rigidity.EI * Math.max(1, waves / MOST_BLOCKS) ** 2 }, layout, loading);
  }

  private fill(member: FrameMember, { EA, EI, GA }: Rigidity, layout: Layout, loading: Loading): void {
    const { index, geometry } = member;
    const loads = loading.members;
    const cuts = layout.cuts[index];
    const blockLength = member.length / this.blocks;
    let block = 0;
    this.count = this.endN = this.endT = 0;
    for (let segment = 0; segment < cuts.length - 1; segment++) {
      const at = segmentOffset(layout, index, segment);
      const line = arcLoadOffset(layout, index, segment);
      const start = cuts[segment];
      const end = cuts[segment + 1];
      this.endN -= loads[at + SEGMENT.axial];
      this.endT += loads[at + SEGMENT.normal];
      for (let x = start; x < end;) {
        const blockEnd = block === this.blocks - 1 ? member.length : (block + 1) * blockLength;
        const to = blockEnd > end - 1e-9 * blockLength ? end : blockEnd;
        const depth = geometry.depthRatioAt(x);
        const piece = (this.list[this.count++] ??= new ArcPiece());
        piece.x = x;
        piece.length = to - x;
        piece.turn = geometry.curvature * piece.length;
        piece.block = block;
        piece.momentStep = x === start ? -loads[at + SEGMENT.moment] : 0;
        piece.strain = headLoad(layout, loading, index, HEAD.strain);
        piece.axialFlexibility = 1 / (EA * depth);
        piece.bendingFlexibility = 1 / (EI * depth * depth * depth);
        piece.shearFlexibility = 1 / (GA * depth);
        piece.growth = geometry.depthRatioAt(to) / depth - 1;
        for (let i = 0; i < ARC_LOAD.end; i++) {
          const rate = (loads[line + ARC_LOAD.end + i] - loads[line + i]) / (end - start);
          factors[i] = loads[line + i] + rate * (x - start);
          factors[ARC_LOAD.end + i] = rate * piece.length;
        }
        this.expand(member, piece);
        if (to >= blockEnd - 1e-9 * blockLength && block < this.blocks - 1) block++;
        x = to;
      }
    }
  }

  /** Writes a piece's series, and carries the loads' forces to its end. */
  private expand(member: FrameMember, piece: ArcPiece): void {
    const { length, turn, loadN, loadT, assumedN } = piece;
    const angle = angleToChord(member, piece.x);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const { chord } = member.geometry;
    const level = chord.cos * cos - chord.sin * sin;
    const plumb = chord.sin * cos + chord.cos * sin;
    const terms = termsFor(2 * turn) + 1;
    single.set(level, plumb, -turn, terms);
    double.set(level * level - plumb * plumb, 2 * level * plumb, -2 * turn, terms);

    const N = loadN.values;
    const T = loadT.values;
    N[0] = this.endN;
    T[0] = this.endT;
    for (let k = 0; k < terms - 1; k++) {
      const p = axialTerm(0, k) + (k > 0 ? axialTerm(ARC_LOAD.end, k - 1) : 0);
      const q = normalTerm(0, k) + (k > 0 ? normalTerm(ARC_LOAD.end, k - 1) : 0);
      this.endN += N[k + 1] = (turn * T[k] - length * p) / (k + 1);
      this.endT += T[k + 1] = (length * q - turn * N[k]) / (k + 1);
    }
    loadN.terms = loadT.terms = terms;
    assumedN.terms = piece.initialSlope.terms = 0;
    if (this.factor === 0) return;

    const ofCos = this.along * chord.cos - this.across * chord.sin;
    const ofSin = this.along * chord.sin + this.across * chord.cos;
    for (let k = 0; k < terms; k++)
      assumedN.values[k] = this.factor * (N[k] + ofCos * single.cos[k] + ofSin * single.sin[k]);
    assumedN.terms = terms;
    if (this.crookedness) crook(piece, this.crookedness, terms);
  }
}

function crook({ x, length, initialSlope }: ArcPiece, crookedness: Crookedness, turning: number): void {
  const { sway, lean = 0, phase, rate, shape } = crookedness;
  const curve = shape ? restricted(shape.slope, x / shape.length, length / shape.length) : [];
  const terms = Math.max(turning, termsFor(rate * length), curve.length);
  bow.set(Math.cos(phase + rate * x), Math.sin(phase + rate * x), rate * length, terms);
  for (let k = 0; k < terms; k++) {
    // −sin² φ = (cos 2φ − 1)/2.
    const leaning = k < turning ? (lean * double.cos[k]) / 2 : 0;
    initialSlope.values[k] = crookedness.bow * bow.cos[k] + leaning + (k < curve.length ? curve[k] : 0);
  }
  initialSlope.values[0] += sway - lean / 2;
  initialSlope.terms = terms;
}
