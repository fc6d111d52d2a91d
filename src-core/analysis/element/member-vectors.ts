import { zeros } from '../../numerics';

// Four numbers a member, packed so that the solver can treat a whole frame's as one vector. See element.ts.

/** Each member's elongation e, its nodes' rotations a and b from the chord, and the chord's rotation ψ. */
export class Deformations {
  readonly values: Float64Array;

  constructor(members: number) {
    this.values = zeros(4 * members);
  }

  elongation(member: number): number {
    return this.values[4 * member];
  }

  startRotation(member: number): number {
    return this.values[4 * member + 1];
  }

  endRotation(member: number): number {
    return this.values[4 * member + 2];
  }

  chordRotation(member: number): number {
    return this.values[4 * member + 3];
  }

  set(member: number, elongation: number, startRotation: number, endRotation: number, chordRotation: number): void {
    const { values } = this;
    values[4 * member] = elongation;
    values[4 * member + 1] = startRotation;
    values[4 * member + 2] = endRotation;
    values[4 * member + 3] = chordRotation;
  }
}

/** The forces that do work on `Deformations`: N at the start, the end moments M_a and M_b, and M_ψ. */
export class EndForces {
  readonly values: Float64Array;

  constructor(members: number) {
    this.values = zeros(4 * members);
  }

  axial(member: number): number {
    return this.values[4 * member];
  }

  startMoment(member: number): number {
    return this.values[4 * member + 1];
  }

  endMoment(member: number): number {
    return this.values[4 * member + 2];
  }

  chordMoment(member: number): number {
    return this.values[4 * member + 3];
  }

  /** The force across the chord at the start, −T. */
  across(member: number, chord: number): number {
    return (this.chordMoment(member) - this.startMoment(member) - this.endMoment(member)) / chord;
  }

  set(member: number, axial: number, startMoment: number, endMoment: number, chordMoment: number): void {
    const { values } = this;
    values[4 * member] = axial;
    values[4 * member + 1] = startMoment;
    values[4 * member + 2] = endMoment;
    values[4 * member + 3] = chordMoment;
  }
}

/** N e + M_a a + M_b b + M_ψ ψ, for one entry of each. */
export function virtualWork({ values: d }: Deformations, i: number, { values: f }: EndForces, j: number): number {
  return d[4 * i] * f[4 * j] + d[4 * i + 1] * f[4 * j + 1] + d[4 * i + 2] * f[4 * j + 2] + d[4 * i + 3] * f[4 * j + 3];
}
