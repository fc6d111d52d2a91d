import { copyOf, zeros } from '../../numerics';
import type { Deformations, EndForces } from './member-vectors';
import type { SlopeDeflection } from './slope-deflection';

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

/** The elements of all members under one loading. They are packed, since a frame keeps a table for every combination. */
export class ElementTable {
  private constructor(
    readonly count: number,
    private readonly values: Float64Array,
  ) {}

  static blank(count: number): ElementTable {
    return new ElementTable(count, zeros(RECORD * count));
  }

  copy(): ElementTable {
    return new ElementTable(this.count, copyOf(this.values));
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

  readUnreleased(member: number, equations: SlopeDeflection): SlopeDeflection {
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
  }
}
