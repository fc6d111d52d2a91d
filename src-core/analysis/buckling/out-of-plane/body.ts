import { BlockLdl, copyOf, largestEigenpairs, naturalOrder, normalise, scale, scatter, zeros } from '../../../numerics';
import { patternOf, type FrameMember } from '../../frame';
import type { Spring } from './edges';
import { energyOf, loadTerms, strainTerms, type Element, type Terms } from './element';
import type { LateralLoads } from './loads';
import { FREEDOMS, packed, productsOf, unknownsIn, valuesIn } from './packed-freedoms';
import { valueOf } from './unknowns';

/** A load that could grow this many times does not cause buckling. */
export const HIGHEST_FACTOR = 1e9;
/** A motion with less than this share of the energy that its unknowns would store one by one strains nothing. */
const FREE_MOTION = 1e-17;

export interface LateralModes {
  factors: number[];
  /** To be asked before the body is tried with another factor. */
  motion(index: number): Float64Array;
  /** No missing factor is below this. */
  rest: number;
}

function scatterInto(values: Float64Array, entries: Float64Array, local: Float64Array): void {
  for (let k = 0; k < entries.length; k += 3) values[entries[k + 1]] += entries[k + 2] * local[entries[k]];
}

function symmetrise(local: Float64Array): void {
  for (let i = 1; i < FREEDOMS; i++)
    for (let j = 0; j < i; j++)
      local[i * FREEDOMS + j] = local[j * FREEDOMS + i] = (local[i * FREEDOMS + j] + local[j * FREEDOMS + i]) / 2;
}

/** Members that buckle sideways together, as the matrices of K + α K_g. */
export class LateralBody {
  readonly members: FrameMember[];
  /** How it can move without straining anything, if it can. */
  readonly mechanism: Float64Array | undefined;
  private readonly matrix: BlockLdl;
  private readonly scatters: Float64Array[];
  private readonly stiffness: Float64Array;
  private readonly geometric: Float64Array;
  private moving: FrameMember[] | undefined;
  private assembledFor: LateralLoads | undefined;

  /** `size` is a multiple of 3. Unknowns that nothing uses are left at rest. */
  constructor(
    readonly elements: readonly Element[],
    private readonly springs: readonly Spring[],
    readonly size: number,
  ) {
    this.members = [...new Set(elements.map(({ member }) => member))];
    const sprung = springs.map(({ motion }) => packed([motion]));
    const edges = [...elements.map(({ freedoms }) => freedoms), ...sprung].flatMap((freedoms) => {
      const blocks = [...new Set(unknownsIn(freedoms).map((unknown) => Math.floor(unknown / 3)))];
      return blocks.flatMap((a, i) => blocks.slice(0, i).flatMap((b) => [a, b]));
    });
    this.matrix = new BlockLdl(patternOf(naturalOrder(size / 3), edges));
    this.scatters = elements.map(({ freedoms }) => productsOf(freedoms, this.matrix));
    [this.stiffness, this.geometric] = [0, 1].map(() => zeros(this.matrix.values.length));
    this.assemble(this.stiffness, strainTerms);
    springs.forEach(({ stiffness }, i) =>
      scatterInto(this.stiffness, productsOf(sprung[i], this.matrix), Float64Array.of(stiffness)),
    );
    this.mechanism = this.freeMotion();
  }

  private assemble(values: Float64Array, terms: (element: Element, add: Terms) => void): void {
    const local = zeros(FREEDOMS * FREEDOMS);
    const add: Terms = (factor, first, a, second, b) => {
      if (factor === 0) return;
      for (let i = 0, at = first * FREEDOMS + second; i < 4; i++, at += FREEDOMS) {
        const share = factor * a[i];
        local[at] += share * b[0];
        local[at + 1] += share * b[1];
        local[at + 2] += share * b[2];
        local[at + 3] += share * b[3];
      }
    };
    values.fill(0);
    this.elements.forEach((element, e) => {
      local.fill(0);
      terms(element, add);
      symmetrise(local);
      scatterInto(values, this.scatters[e], local);
    });
  }

  /** By inverse iteration, which finds the softest motion. */
  private freeMotion(): Float64Array | undefined {
    const { matrix, stiffness, size } = this;
    const used = new Set(this.elements.flatMap(({ freedoms }) => unknownsIn(freedoms)));
    const diagonal = zeros(size).map((_, i) => (stiffness[matrix.indexOf(i, i)] ||= used.has(i) ? 1e-30 : 1));
    matrix.values.set(stiffness);
    for (let i = 0; i < size; i++) matrix.add(i, i, 1e-15 * diagonal[i]);
    matrix.factorise();
    const motion = scatter(zeros(size), 0);
    for (let step = 0; step < 5; step++) {
      for (let i = 0; i < size; i++)
        motion[i] = used.has(i) ? motion[i] * (step > 0 ? diagonal[i] : Math.sqrt(diagonal[i])) : 0;
      matrix.solve(motion);
      normalise(motion);
    }
    const apart = motion.reduce((sum, value, i) => sum + diagonal[i] * value * value, 0);
    const energy = [...this.strainEnergies(motion).values()].reduce((sum, part) => sum + part, 0);
    return energy < FREE_MOTION * apart ? motion : undefined;
  }

  /** The members that move in the mechanism. */
  get swinging(): FrameMember[] {
    const { mechanism } = this;
    const moves = ({ freedoms }: Element): boolean =>
      mechanism !== undefined && valuesIn(freedoms, mechanism).some((value) => Math.abs(value) > 1e-6);
    return (this.moving ??= [...new Set(this.elements.filter(moves).map(({ member }) => member))]);
  }

  private byMember(energy: (element: Element) => number): Map<FrameMember, number> {
    const sums = new Map<FrameMember, number>();
    for (const element of this.elements) sums.set(element.member, (sums.get(element.member) ?? 0) + energy(element));
    return sums;
  }

  /** Of each member with its sprung restraints. */
  strainEnergies(motion: Float64Array): Map<FrameMember, number> {
    const sums = this.byMember((element) => energyOf(element, motion, (add) => strainTerms(element, add)));
    for (const spring of this.springs)
      sums.set(spring.member, (sums.get(spring.member) ?? 0) + spring.stiffness * valueOf(spring.motion, motion) ** 2);
    return sums;
  }

  /** The work by which each member's forces drive a motion. */
  drivingWork(motion: Float64Array, loads: LateralLoads): Map<FrameMember, number> {
    return this.byMember((element) => -energyOf(element, motion, (add) => loadTerms(element, loads, add)));
  }

  /** Whether every critical factor is above the given one. Leaves K + α K_g factorised. */
  holdsAt(loads: LateralLoads, factor: number): boolean {
    if (this.mechanism) return false;
    const { matrix, stiffness, geometric } = this;
    if (this.assembledFor !== loads) this.assemble(geometric, (element, add) => loadTerms(element, loads, add));
    this.assembledFor = loads;
    for (let i = 0; i < stiffness.length; i++) matrix.values[i] = stiffness[i] + factor * geometric[i];
    return matrix.factorise() === 0;
  }

  /** A factor that holds, within a quarter of the lowest critical one; Infinity if none is critical. */
  private shiftFor(loads: LateralLoads): number {
    let shift = 1;
    if (this.holdsAt(loads, shift)) {
      if (this.holdsAt(loads, HIGHEST_FACTOR)) return Infinity;
      while (this.holdsAt(loads, 4 * shift)) shift *= 4;
    }
    while (shift > 1e-30 && !this.holdsAt(loads, shift)) shift /= 4;
    return shift;
  }

  /** The lowest modes. The shift tames the large negative eigenvalues of tension and of a restraint on one edge. */
  modes(loads: LateralLoads, count: number): LateralModes {
    const { matrix, geometric, size, mechanism } = this;
    const shift = mechanism ? 0 : this.shiftFor(loads);
    if (mechanism || shift === Infinity)
      return { factors: mechanism ? [0] : [], motion: () => mechanism ?? zeros(size), rest: shift };
    const work = zeros(size);
    const apply = (x: Float64Array, result: Float64Array): void => {
      work.set(x);
      matrix.backward(work);
      matrix.pattern.multiply(geometric, work, result);
      matrix.forward(result);
      scale(result, -1);
    };
    const { pairs, rest } = largestEigenpairs({ size, apply }, count);
    const motion = (index: number): Float64Array => {
      const vector = copyOf(pairs[index].vector());
      matrix.backward(vector);
      return vector;
    };
    return { factors: pairs.map(({ value }) => shift + 1 / value), motion, rest: shift + 1 / rest };
  }
}
