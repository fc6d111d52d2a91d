import { copyOf, zeros } from '../../numerics';
import type { Deformations, EndForces } from './member-vectors';
import type { ArcEquations, SlopeDeflection } from './slope-deflection';

// A member's record: its axial equation, the sums of its loads, and its `SlopeDeflection` with the end releases and
// without them.
const AXIAL = 0;
const FIXED_AXIAL = 1;
const AXIAL_LOAD = 2;
const NORMAL_LOAD = 3;
const RELEASED = 4;
const UNRELEASED = 13;
const RECORD = 22;

// Within either `SlopeDeflection`.
const AA = 0;
const AB = 1;
const BB = 2;
const A_PSI = 3;
const B_PSI = 4;
const PSI_PSI = 5;
const FIXED_A = 6;
const FIXED_B = 7;
const FIXED_PSI = 8;

// What couples an arc's elongation to its bending, with the end releases and without them.
const E_A = 0;
const E_B = 1;
const E_PSI = 2;
const UNRELEASED_E_A = 3;
const UNRELEASED_E_B = 4;
const COUPLING = 5;

/** The elements of all members under one loading. They are packed, since a frame keeps a table for every combination. */
export class ElementTable {
  private constructor(
    readonly count: number,
    private readonly values: Float64Array,
    /** Only a frame with arcs has it. */
    private coupling: Float64Array | undefined,
  ) {}

  static blank(count: number): ElementTable {
    return new ElementTable(count, zeros(RECORD * count), undefined);
  }

  copy(): ElementTable {
    return new ElementTable(this.count, copyOf(this.values), this.coupling && copyOf(this.coupling));
  }

  /** N = stiffness · e + fixed. */
  setAxial(member: number, stiffness: number, fixed: number): void {
    this.values[RECORD * member + AXIAL] = stiffness;
    this.values[RECORD * member + FIXED_AXIAL] = fixed;
  }

  /** The sums of a member's loads along its chord and across it, which its end node takes. */
  setLoadSums(member: number, axial: number, normal: number): void {
    this.values[RECORD * member + AXIAL_LOAD] = axial;
    this.values[RECORD * member + NORMAL_LOAD] = normal;
  }

  axialLoad(member: number): number {
    return this.values[RECORD * member + AXIAL_LOAD];
  }

  normalLoad(member: number): number {
    return this.values[RECORD * member + NORMAL_LOAD];
  }

  setReleased(member: number, equations: SlopeDeflection): void {
    this.write(RECORD * member + RELEASED, equations);
  }

  setUnreleased(member: number, equations: SlopeDeflection): void {
    this.write(RECORD * member + UNRELEASED, equations);
  }

  setReleasedArc(member: number, equations: ArcEquations): void {
    const coupling = (this.coupling ??= zeros(COUPLING * this.count));
    coupling[COUPLING * member + E_A] = equations.eA;
    coupling[COUPLING * member + E_B] = equations.eB;
    coupling[COUPLING * member + E_PSI] = equations.ePsi;
    this.setAxial(member, equations.ee, equations.fixedAxial);
    this.setReleased(member, equations);
  }

  setUnreleasedArc(member: number, equations: ArcEquations): void {
    const coupling = (this.coupling ??= zeros(COUPLING * this.count));
    coupling[COUPLING * member + UNRELEASED_E_A] = equations.eA;
    coupling[COUPLING * member + UNRELEASED_E_B] = equations.eB;
    this.setUnreleased(member, equations);
  }

  private write(at: number, equations: SlopeDeflection): void {
    const { values } = this;
    values[at + AA] = equations.aa;
    values[at + AB] = equations.ab;
    values[at + BB] = equations.bb;
    values[at + A_PSI] = equations.aPsi;
    values[at + B_PSI] = equations.bPsi;
    values[at + PSI_PSI] = equations.psiPsi;
    values[at + FIXED_A] = equations.fixedA;
    values[at + FIXED_B] = equations.fixedB;
    values[at + FIXED_PSI] = equations.fixedPsi;
  }

  /** The moments that an arc's elongation causes count among the fixed ones. */
  readUnreleased(member: number, equations: SlopeDeflection, elongation = 0): SlopeDeflection {
    const { values } = this;
    const at = RECORD * member + UNRELEASED;
    equations.aa = values[at + AA];
    equations.ab = values[at + AB];
    equations.bb = values[at + BB];
    equations.aPsi = values[at + A_PSI];
    equations.bPsi = values[at + B_PSI];
    equations.psiPsi = values[at + PSI_PSI];
    equations.fixedA = values[at + FIXED_A];
    equations.fixedB = values[at + FIXED_B];
    equations.fixedPsi = values[at + FIXED_PSI];
    if (this.coupling) {
      equations.fixedA += this.coupling[COUPLING * member + UNRELEASED_E_A] * elongation;
      equations.fixedB += this.coupling[COUPLING * member + UNRELEASED_E_B] * elongation;
    }
    return equations;
  }

  /** Writes every member's forces with its nodes at rest. */
  fixedEndForces(forces: EndForces): void {
    const { values } = this;
    for (let m = 0; m < this.count; m++) {
      const at = RECORD * m + RELEASED;
      forces.set(
        m,
        values[RECORD * m + FIXED_AXIAL],
        values[at + FIXED_A],
        values[at + FIXED_B],
        values[at + FIXED_PSI],
      );
    }
  }

  /** Writes the forces with which every member resists its deformations, loads apart. */
  resist(deformations: Deformations, forces: EndForces): void {
    for (let m = 0; m < this.count; m++) this.resistOne(m, deformations, forces, m);
  }

  /** The same for one member, and one entry of the vectors. */
  resistOne(member: number, deformations: Deformations, forces: EndForces, entry: number): void {
    const k = this.values;
    const at = RECORD * member + RELEASED;
    const a = deformations.startRotation(entry);
    const b = deformations.endRotation(entry);
    const psi = deformations.chordRotation(entry);
    forces.set(
      entry,
      k[RECORD * member + AXIAL] * deformations.elongation(entry),
      k[at + AA] * a + k[at + AB] * b + k[at + A_PSI] * psi,
      k[at + AB] * a + k[at + BB] * b + k[at + B_PSI] * psi,
      k[at + A_PSI] * a + k[at + B_PSI] * b + k[at + PSI_PSI] * psi,
    );
    if (this.coupling) couple(this.coupling, COUPLING * member, deformations, forces, entry);
  }
}

function couple(k: Float64Array, at: number, deformations: Deformations, forces: EndForces, entry: number): void {
  const e = deformations.elongation(entry);
  const axial =
    k[at + E_A] * deformations.startRotation(entry) +
    k[at + E_B] * deformations.endRotation(entry) +
    k[at + E_PSI] * deformations.chordRotation(entry);
  forces.set(
    entry,
    forces.axial(entry) + axial,
    forces.startMoment(entry) + k[at + E_A] * e,
    forces.endMoment(entry) + k[at + E_B] * e,
    forces.chordMoment(entry) + k[at + E_PSI] * e,
  );
}
