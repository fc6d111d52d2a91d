import { zeros, type BlockLdl } from '../../numerics';
import type { Frame } from '../frame';
import { ELEMENT } from './element';

/** Links the members' four deformations and forces (see `ELEMENT`) to the nodes' unknowns. */
export class Assembly {
  /** For each member: its cosine and sine in the axes of its first node, then of its second, then 1/L. */
  private readonly geometry: Float64Array;
  /** For each member: the first unknown of each node. */
  private readonly ends: Int32Array;
  /** For each member: its two diagonal blocks, and the one that joins them. */
  private readonly blocks: Int32Array;

  constructor(private readonly frame: Frame) {
    const { members, nodeAxes, pattern } = frame;
    this.geometry = zeros(5 * members.length);
    this.ends = new Int32Array(2 * members.length);
    this.blocks = new Int32Array(3 * members.length);
    for (const { index, from, to, cos, sin, length } of members) {
      for (let end = 0; end < 2; end++) {
        const node = end === 0 ? from : to;
        this.geometry[5 * index + 2 * end] = cos * nodeAxes[2 * node] + sin * nodeAxes[2 * node + 1];
        this.geometry[5 * index + 2 * end + 1] = sin * nodeAxes[2 * node] - cos * nodeAxes[2 * node + 1];
        this.ends[2 * index + end] = 3 * node;
        this.blocks[3 * index + end] = pattern.offset(node, node);
      }
      this.geometry[5 * index + 4] = 1 / length;
      this.blocks[3 * index + 2] = pattern.offset(from, to);
    }
  }

  /** Each member's elongation, a, b and ψ. */
  deform(displacements: Float64Array, deformations: Float64Array): void {
    const { geometry: g, ends } = this;
    const u = displacements;
    for (let m = 0, count = ends.length / 2; m < count; m++) {
      const i = ends[2 * m];
      const j = ends[2 * m + 1];
      const at = 5 * m;
      const psi = (g[at + 2] * u[j + 1] - g[at + 3] * u[j] - (g[at] * u[i + 1] - g[at + 1] * u[i])) * g[at + 4];
      deformations[4 * m] = g[at + 2] * u[j] + g[at + 3] * u[j + 1] - (g[at] * u[i] + g[at + 1] * u[i + 1]);
      deformations[4 * m + 1] = u[i + 2] - psi;
      deformations[4 * m + 2] = u[j + 2] - psi;
      deformations[4 * m + 3] = psi;
    }
  }

  /** Turns deformations into forces, in place. */
  stress(elements: Float64Array, values: Float64Array): void {
    for (let at = 0, k = 0; at < values.length; at += 4, k += ELEMENT.size)
      applyStiffness(elements, k, values, values, at);
  }

  /** Adds, `sign` times, the forces that the nodes must apply to the members. */
  gather(forces: Float64Array, sign: number, nodal: Float64Array): void {
    const { geometry: g, ends } = this;
    for (let m = 0, count = ends.length / 2; m < count; m++) {
      const i = ends[2 * m];
      const j = ends[2 * m + 1];
      const at = 5 * m;
      const axial = sign * forces[4 * m];
      const across = sign * (forces[4 * m + 3] - forces[4 * m + 1] - forces[4 * m + 2]) * g[at + 4];
      nodal[i] -= g[at] * axial - g[at + 1] * across;
      nodal[i + 1] -= g[at + 1] * axial + g[at] * across;
      nodal[i + 2] += sign * forces[4 * m + 1];
      nodal[j] += g[at + 2] * axial - g[at + 3] * across;
      nodal[j + 1] += g[at + 3] * axial + g[at + 2] * across;
      nodal[j + 2] += sign * forces[4 * m + 2];
    }
  }

  /** Reads the fixed-end forces out of the elements, and adds the sums of the members' loads to their end nodes. */
  fixEnds(elements: Float64Array, forces: Float64Array, nodal: Float64Array): void {
    const { geometry: g, ends } = this;
    for (let m = 0, count = ends.length / 2; m < count; m++) {
      const k = m * ELEMENT.size;
      for (let i = 0; i < 4; i++) forces[4 * m + i] = elements[k + ELEMENT.fixed + i];
      const axial = elements[k + ELEMENT.endLoad];
      const across = elements[k + ELEMENT.endLoad + 1];
      nodal[ends[2 * m + 1]] += g[5 * m + 2] * axial - g[5 * m + 3] * across;
      nodal[ends[2 * m + 1] + 1] += g[5 * m + 3] * axial + g[5 * m + 2] * across;
    }
  }

  /** The stiffness matrix, with a 1 on the diagonal of each unknown that is not solved for. */
  assemble(elements: Float64Array, { values }: BlockLdl): void {
    const { free, ground, pattern } = this.frame;
    const { geometry: g, ends, blocks } = this;
    values.fill(0);
    for (let m = 0, count = ends.length / 2; m < count; m++) {
      const k = m * ELEMENT.size;
      for (let end = 0; end < 2; end++) {
        const first = ends[2 * m + end];
        const sign = 2 * end - 1;
        const cos = sign * g[5 * m + 2 * end];
        const sin = sign * g[5 * m + 2 * end + 1];
        unitMotion(elements, k, 3 * end, free[first] * cos, -free[first] * sin * g[5 * m + 4], 0, 0);
        unitMotion(elements, k, 3 * end + 1, free[first + 1] * sin, free[first + 1] * cos * g[5 * m + 4], 0, 0);
        unitMotion(elements, k, 3 * end + 2, 0, 0, (1 - end) * free[first + 2], end * free[first + 2]);
      }
      addBlock(values, blocks[3 * m], 0, 0);
      addBlock(values, blocks[3 * m + 1], 3, 3);
      const lower = pattern.isStored(ends[2 * m] / 3, ends[2 * m + 1] / 3) ? 0 : 3;
      addBlock(values, blocks[3 * m + 2], lower, 3 - lower);
    }
    for (let node = 0; node < pattern.size; node++) {
      const at = 9 * pattern.start[pattern.position[node]];
      for (let i = 0; i < 3; i++) values[at + 4 * i] += free[3 * node + i] ? ground[3 * node + i] : 1;
    }
  }
}

/** The deformations and forces of one member for a unit motion of each of its six unknowns. */
const unitDeformations = new Float64Array(24);
const unitForces = new Float64Array(24);

function unitMotion(
  elements: Float64Array,
  k: number,
  unknown: number,
  elongation: number,
  psi: number,
  start: number,
  end: number,
): void {
  const at = 4 * unknown;
  unitDeformations[at] = elongation;
  unitDeformations[at + 1] = start - psi;
  unitDeformations[at + 2] = end - psi;
  unitDeformations[at + 3] = psi;
  applyStiffness(elements, k, unitDeformations, unitForces, at);
}

function addBlock(values: Float64Array, at: number, firstRow: number, firstColumn: number): void {
  const d = unitDeformations;
  const f = unitForces;
  for (let i = 4 * firstRow; i < 4 * firstRow + 12; i += 4) {
    for (let j = 4 * firstColumn; j < 4 * firstColumn + 12; j += 4) {
      values[at++] += d[i] * f[j] + d[i + 1] * f[j + 1] + d[i + 2] * f[j + 2] + d[i + 3] * f[j + 3];
    }
  }
}

function applyStiffness(
  elements: Float64Array,
  k: number,
  deformations: Float64Array,
  forces: Float64Array,
  at: number,
): void {
  const a = deformations[at + 1];
  const b = deformations[at + 2];
  const psi = deformations[at + 3];
  forces[at] = elements[k + ELEMENT.axial] * deformations[at];
  forces[at + 1] = elements[k + ELEMENT.aa] * a + elements[k + ELEMENT.ab] * b + elements[k + ELEMENT.aPsi] * psi;
  forces[at + 2] = elements[k + ELEMENT.ab] * a + elements[k + ELEMENT.bb] * b + elements[k + ELEMENT.bPsi] * psi;
  forces[at + 3] = elements[k + ELEMENT.aPsi] * a + elements[k + ELEMENT.bPsi] * b + elements[k + ELEMENT.psiPsi] * psi;
}
