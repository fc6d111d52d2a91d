import { zeros, type BlockLdl } from '../../numerics';
import type { Frame } from '../frame';
import type { ElementTable } from './element-table';
import { Deformations, EndForces, virtualWork } from './member-vectors';

/** The starts, or the ends, of all members. */
class MemberEnds {
  /** The first of the node's three unknowns. */
  readonly unknown: Int32Array;
  /** The chord's direction in the node's axes. */
  readonly cos: Float64Array;
  readonly sin: Float64Array;
  /** Where the node's diagonal block is in the matrix. */
  readonly block: Int32Array;

  constructor({ members, nodeAxes, pattern }: Frame, end: 'from' | 'to') {
    this.unknown = new Int32Array(members.length);
    this.cos = zeros(members.length);
    this.sin = zeros(members.length);
    this.block = new Int32Array(members.length);
    for (let m = 0; m < members.length; m++) {
      const member = members[m];
      const node = end === 'from' ? member.from : member.to;
      const { cos, sin } = member.geometry.chord;
      this.unknown[m] = 3 * node;
      this.cos[m] = cos * nodeAxes[2 * node] + sin * nodeAxes[2 * node + 1];
      this.sin[m] = sin * nodeAxes[2 * node] - cos * nodeAxes[2 * node + 1];
      this.block[m] = pattern.offset(node, node);
    }
  }

  along(m: number, nodal: Float64Array): number {
    const i = this.unknown[m];
    return this.cos[m] * nodal[i] + this.sin[m] * nodal[i + 1];
  }

  across(m: number, nodal: Float64Array): number {
    const i = this.unknown[m];
    return this.cos[m] * nodal[i + 1] - this.sin[m] * nodal[i];
  }

  rotation(m: number, nodal: Float64Array): number {
    return nodal[this.unknown[m] + 2];
  }

  addForce(m: number, along: number, across: number, moment: number, nodal: Float64Array): void {
    const i = this.unknown[m];
    const cos = this.cos[m];
    const sin = this.sin[m];
    nodal[i] += cos * along - sin * across;
    nodal[i + 1] += sin * along + cos * across;
    nodal[i + 2] += moment;
  }
}

/** Of a member's six unknowns, the first at each node. */
const START = 0;
const END = 3;
/** One member's deformations and forces for a unit motion of each unknown. */
const unitDeformations = new Deformations(6);
const unitForces = new EndForces(6);

/** Links the members' deformations and forces to the nodes' unknowns u: d = B u, f = Bᵀ F and K = Σ Bᵀ k B. */
export class Assembly {
  private readonly starts: MemberEnds;
  private readonly ends: MemberEnds;
  private readonly inverseLength: Float64Array;
  /** For each member, where the block that joins its nodes is in the matrix. */
  private readonly joiningBlock: Int32Array;

  constructor(private readonly frame: Frame) {
    const { members, pattern } = frame;
    this.starts = new MemberEnds(frame, 'from');
    this.ends = new MemberEnds(frame, 'to');
    this.inverseLength = zeros(members.length);
    this.joiningBlock = new Int32Array(members.length);
    for (const { index, from, to, geometry } of members) {
      this.inverseLength[index] = 1 / geometry.chord.length;
      this.joiningBlock[index] = pattern.offset(from, to);
    }
  }

  /** d = B u. */
  deform(u: Float64Array, deformations: Deformations): void {
    const { starts, ends, inverseLength } = this;
    for (let m = 0; m < inverseLength.length; m++) {
      const elongation = ends.along(m, u) - starts.along(m, u);
      const psi = (ends.across(m, u) - starts.across(m, u)) * inverseLength[m];
      deformations.set(m, elongation, starts.rotation(m, u) - psi, ends.rotation(m, u) - psi, psi);
    }
  }

  /** Adds, `sign` times, the forces Bᵀ F that the nodes must apply to the members. */
  gather(forces: EndForces, sign: number, nodal: Float64Array): void {
    const { starts, ends, inverseLength } = this;
    for (let m = 0; m < inverseLength.length; m++) {
      const axial = sign * forces.axial(m);
      const startMoment = sign * forces.startMoment(m);
      const endMoment = sign * forces.endMoment(m);
      const across = (sign * forces.chordMoment(m) - startMoment - endMoment) * inverseLength[m];
      starts.addForce(m, -axial, -across, startMoment, nodal);
      ends.addForce(m, axial, across, endMoment, nodal);
    }
  }

  /** Adds the sums of the members' loads to their end nodes. */
  addMemberLoads(elements: ElementTable, nodal: Float64Array): void {
    for (let m = 0; m < elements.count; m++)
      this.ends.addForce(m, elements.axialLoad(m), elements.normalLoad(m), 0, nodal);
  }

  /** The stiffness matrix, with a 1 on the diagonal of each unknown that is not solved for. */
  assemble(elements: ElementTable, { values }: BlockLdl): void {
    const { free, ground, pattern } = this.frame;
    const { starts, ends, joiningBlock } = this;
    values.fill(0);
    for (let m = 0; m < elements.count; m++) {
      this.moveByUnits(m, starts, START);
      this.moveByUnits(m, ends, END);
      for (let unknown = 0; unknown < 6; unknown++) elements.resistOne(m, unitDeformations, unitForces, unknown);
      addBlock(values, starts.block[m], START, START);
      addBlock(values, ends.block[m], END, END);
      if (pattern.isStored(starts.unknown[m] / 3, ends.unknown[m] / 3)) addBlock(values, joiningBlock[m], START, END);
      else addBlock(values, joiningBlock[m], END, START);
    }
    for (let node = 0; node < pattern.size; node++) {
      const at = 9 * pattern.start[pattern.position[node]];
      for (let i = 0; i < 3; i++) values[at + 4 * i] += free[3 * node + i] ? ground[3 * node + i] : 1;
    }
  }

  /** Writes the three columns of B for one of a member's nodes. An unknown that is not solved for does not move. */
  private moveByUnits(m: number, end: MemberEnds, first: number): void {
    const { free } = this.frame;
    const i = end.unknown[m];
    const sign = first === START ? -1 : 1;
    const cos = sign * end.cos[m];
    const sin = sign * end.sin[m];
    const psiByX = -free[i] * sin * this.inverseLength[m];
    const psiByY = free[i + 1] * cos * this.inverseLength[m];
    unitDeformations.set(first, free[i] * cos, -psiByX, -psiByX, psiByX);
    unitDeformations.set(first + 1, free[i + 1] * sin, -psiByY, -psiByY, psiByY);
    unitDeformations.set(first + 2, 0, first === START ? free[i + 2] : 0, first === END ? free[i + 2] : 0, 0);
  }
}

/** K_ij is the work that the forces of unit motion j do on the deformations of unit motion i. */
function addBlock(values: Float64Array, at: number, firstRow: number, firstColumn: number): void {
  for (let i = firstRow; i < firstRow + 3; i++)
    for (let j = firstColumn; j < firstColumn + 3; j++) values[at++] += virtualWork(unitDeformations, i, unitForces, j);
}
