import { isSpread, loadComponents } from '../../../model';
import { dot, largestEigenpairs, zeros, type BlockLdl, type SymmetricOperator } from '../../../numerics';
import { Deformations, EndForces } from '../../element';
import { indexOf, isPinEnded, type FrameMember } from '../../frame';
import type { State, Structure } from '../../solve';
import { bucklingBasis, type BucklingBasis } from './basis';

/** The members' Ritz functions for one structure, made when first needed. */
export class BucklingBases {
  private readonly known: BucklingBasis[] = [];
  private readonly forceSteps: number[][];

  constructor(
    readonly structure: Structure,
    readonly level: number,
  ) {
    const { members, memberIndex, model } = structure.frame;
    this.forceSteps = members.map(() => []);
    for (const load of model.loadCases.flatMap(({ loads }) => loads)) {
      if (load.type !== 'point' && (!isSpread(load) || (load.from ?? load.to) === undefined)) continue;
      const member = members[indexOf(memberIndex, load.member)];
      const tangent = member.geometry.tangentAt(load.type === 'point' ? load.at : (load.from ?? 0));
      if (Math.abs(loadComponents(load.direction, tangent, false)[0]) < 1e-9) continue;
      // The edge of a line load only kinks N, which matters to the finer levels alone.
      if (load.type === 'point') this.forceSteps[member.index].push(load.at);
      else if (level > 0) this.forceSteps[member.index].push(load.from ?? 0, load.to ?? 0);
    }
  }

  of(member: FrameMember): BucklingBasis {
    const { index } = member;
    return (this.known[index] ??= bucklingBasis(
      member,
      this.structure.rigidities[index],
      this.forceSteps[index],
      this.level,
    ));
  }
}

/** A member's part in the eigenproblem. Its unknowns are ψ, then the amounts of its first `count` Ritz functions. */
export interface Term {
  member: FrameMember;
  basis: BucklingBasis;
  count: number;
  /** Where its inner unknowns start in the eigenvector. */
  offset: number;
  /** ∫ −N w′² dx as a matrix. */
  geometric: Float64Array;
}

/** A buckling mode with a strain energy of 1. */
export interface Mode {
  factor: number;
  displacements: Float64Array;
  /** For each member, its unknowns as in `Term`. */
  amounts: Float64Array[];
}

/** The eigenproblem K x = α K_g x of a first-order state, as a symmetric operator with eigenvalues 1/α. */
export class BucklingProblem implements SymmetricOperator {
  readonly size: number;
  readonly terms: Term[];
  readonly compressed: boolean;
  /** Each member's largest compression, or 0. */
  readonly compression: number[];
  private readonly matrix: BlockLdl;
  private readonly unknowns: number[] = [];
  private readonly nodal: Float64Array;
  private readonly deformations: Deformations;
  private readonly forces: EndForces;
  private readonly amounts: Float64Array[];

  constructor(
    private readonly bases: BucklingBases,
    readonly state: State,
    /** Members whose bending is left out, since it is no part of any other's mode. */
    apart?: ReadonlySet<FrameMember>,
  ) {
    const { structure } = bases;
    const { free, members } = structure.frame;
    for (let i = 0; i < free.length; i++) if (free[i]) this.unknowns.push(i);
    const { noise } = state;
    const ranges = members.map(({ index }) => state.diagram(index).extremes('N'));
    this.compression = ranges.map(({ min }, m) => (min < -noise && !members[m].source.tensionOnly ? -min : 0));
    this.compressed = this.compression.some((N) => N > 0);

    let size = this.unknowns.length;
    this.terms = (this.compressed ? members : []).map((member) => {
      const basis = bases.of(member);
      const { min, max } = ranges[member.index];
      const idle =
        Math.max(-min, max) <= noise || state.isSlack(member.index) || (member.source.tensionOnly && min < 0);
      // A pin-ended tie stays straight. Leaving out its bending spares the large negative eigenvalues.
      const straight =
        isPinEnded(member) &&
        !member.geometry.curvature &&
        min >= 0 &&
        max - min <= (bases.level > 0 ? noise : 0.1 * max);
      const count = idle || straight || apart?.has(member) ? basis.ends : basis.count;
      const term = { member, basis, count, offset: size, geometric: zeros((count + 1) ** 2) };
      size += count - basis.ends;
      if (!idle) this.integrate(term);
      return term;
    });
    this.size = this.compressed ? size : 0;
    this.matrix = structure.linearMatrix(state.loading, state.conditions.slack);
    this.nodal = zeros(free.length);
    this.deformations = new Deformations(members.length);
    this.forces = new EndForces(members.length);
    this.amounts = this.terms.map(({ count }) => zeros(count + 1));
  }

  private integrate({ member, basis, count, geometric }: Term): void {
    const diagram = this.state.diagram(member.index);
    const width = count + 1;
    for (let g = 0; g < basis.x.length; g++) {
      const weight = -diagram.at('N', basis.x[g]) * basis.weights[g];
      const slopes = basis.slopes[g];
      geometric[0] += weight;
      for (let i = 1; i < width; i++) {
        const weighted = weight * slopes[i - 1];
        geometric[i * width] += weighted;
        for (let j = 1; j <= i; j++) geometric[i * width + j] += weighted * slopes[j - 1];
      }
    }
    for (let i = 1; i < width; i++) for (let j = 0; j < i; j++) geometric[j * width + i] = geometric[i * width + j];
  }

  private expand(vector: Float64Array, nodal: Float64Array, amounts: Float64Array[]): void {
    const { unknowns, deformations, terms } = this;
    nodal.fill(0);
    for (let i = 0; i < unknowns.length; i++) nodal[unknowns[i]] = vector[i];
    this.matrix.backward(nodal);
    this.bases.structure.skeleton.assembly.deform(nodal, deformations);
    for (let m = 0; m < terms.length; m++) {
      const { basis, count, offset } = terms[m];
      const { ends, fromEnds } = basis;
      const own = amounts[m];
      own[0] = deformations.chordRotation(m);
      for (let i = 0; i < ends; i++) {
        own[i + 1] =
          fromEnds[3 * i] * deformations.startRotation(m) +
          fromEnds[3 * i + 1] * deformations.endRotation(m) +
          fromEnds[3 * i + 2] * deformations.elongation(m);
      }
      for (let i = ends; i < count; i++) own[i + 1] = vector[offset + i - ends];
    }
  }

  apply(vector: Float64Array, result: Float64Array): void {
    const { unknowns, nodal, terms, forces } = this;
    this.expand(vector, nodal, this.amounts);
    for (let m = 0; m < terms.length; m++) {
      const { basis, count, offset, geometric } = terms[m];
      const { ends, fromEnds } = basis;
      const own = this.amounts[m];
      let axial = 0;
      let startMoment = 0;
      let endMoment = 0;
      let chordMoment = 0;
      for (let i = 0, at = 0; i <= count; i++) {
        let force = 0;
        for (let j = 0; j <= count; j++) force += geometric[at++] * own[j];
        if (i > ends) result[offset + i - 1 - ends] = force;
        else if (i === 0) chordMoment = force;
        else {
          startMoment += fromEnds[3 * i - 3] * force;
          endMoment += fromEnds[3 * i - 2] * force;
          axial += fromEnds[3 * i - 1] * force;
        }
      }
      forces.set(m, axial, startMoment, endMoment, chordMoment);
    }
    nodal.fill(0);
    this.bases.structure.skeleton.assembly.gather(forces, 1, nodal);
    this.matrix.forward(nodal);
    for (let i = 0; i < unknowns.length; i++) result[i] = nodal[unknowns[i]];
  }

  /** At least `count` of the lowest factors, where they exist. No missing factor is below `rest`. */
  solve(count: number): { factors: number[]; mode(index: number): Mode; rest: number } {
    const { pairs, rest } = largestEigenpairs(this, count);
    const mode = (index: number): Mode => {
      const displacements = zeros(this.nodal.length);
      const amounts = this.amounts.map(({ length }) => zeros(length));
      this.expand(pairs[index].vector(), displacements, amounts);
      return { factor: 1 / pairs[index].value, displacements, amounts };
    };
    return { factors: pairs.map(({ value }) => 1 / value), mode, rest: 1 / rest };
  }

  /** The factors at which a member buckles by itself, with its nodes at rest; the lowest first. */
  factorsAlone(member: FrameMember): number[] {
    const basis = this.bases.of(member);
    const { count, ends } = basis;
    const geometric = zeros((count + 1) ** 2);
    this.integrate({ member, basis, count, geometric, offset: 0 });
    const size = count - ends;
    const apply = (vector: Float64Array, result: Float64Array): void => {
      for (let i = 0; i < size; i++) {
        const row = (ends + 1 + i) * (count + 1) + ends + 1;
        result[i] = 0;
        for (let j = 0; j < size; j++) result[i] += geometric[row + j] * vector[j];
      }
    };
    return largestEigenpairs({ size, apply }, size).pairs.map(({ value }) => 1 / value);
  }

  /** The share of a mode's strain energy that bends a member and its end springs. */
  bendingShare({ amounts }: Mode, member: number): number {
    let sum = 0;
    for (let i = 1; i < amounts[member].length; i++) sum += amounts[member][i] ** 2;
    for (const row of this.terms[member].basis.stretching) sum -= dot(amounts[member].subarray(1), row) ** 2;
    return sum;
  }

  /** The share of the work that drives a mode that a member's compression does. */
  drivingShare({ amounts, factor }: Mode, member: number): number {
    const own = amounts[member];
    const { geometric } = this.terms[member];
    let sum = 0;
    for (let i = 0, at = 0; i < own.length; i++)
      for (let j = 0; j < own.length; j++) sum += own[i] * geometric[at++] * own[j];
    return factor * sum;
  }

  /** A mode's slope at a member's integration points. */
  slopes({ amounts }: Mode, member: number): Float64Array {
    const own = amounts[member];
    const { slopes } = this.terms[member].basis;
    const result = zeros(slopes.length);
    for (let g = 0; g < slopes.length; g++) {
      result[g] = own[0];
      for (let i = 1; i < own.length; i++) result[g] += own[i] * slopes[g][i - 1];
    }
    return result;
  }
}
