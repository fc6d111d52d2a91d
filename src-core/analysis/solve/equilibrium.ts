import { AnalysisError } from '../../model';
import { addScaled, copyOf, dot, largestMagnitude, zeros, type BlockLdl } from '../../numerics';
import { Deformations, EndForces, type Assembly, type ElementTable } from '../element';
import type { Frame, Loading } from '../frame';
import type { Equilibrium } from './state';

const TOLERANCE = 1e-10;
const MOST_STEPS = 200;

/** A load on a node that no member holds, or a moment on one with only hinges, has nowhere to go. */
function refuseIdleLoads({ free, ground, model }: Frame, { nodal }: Loading): void {
  for (let i = 0; i < nodal.length; i++) {
    if (free[i] || ground[i] > 0 || Math.abs(nodal[i]) < 1e-12) continue;
    const { id } = model.nodes[Math.floor(i / 3)];
    const cause =
      i % 3 === 2 ? 'carries a moment, but no member is rigidly joined to it' : 'is loaded, but has no member';
    const motion = [{ id, ux: Number(i % 3 === 0), uy: Number(i % 3 === 1) }];
    throw new AnalysisError('mechanism', `The frame is a mechanism: node ${id} ${cause}.`, { motion });
  }
}

/**
 * Solves for the displacements. One step is enough for most frames. For finely divided or very stiff ones, conjugate
 * gradients correct the factorisation's rounding; the forces are summed step by step, so they balance the loads even
 * where they could not be told from the displacements.
 */
export function findEquilibrium(
  frame: Frame,
  assembly: Assembly,
  matrix: BlockLdl,
  elements: ElementTable,
  loading: Loading,
): Equilibrium {
  refuseIdleLoads(frame, loading);
  const { free, ground } = frame;
  const size = free.length;
  const loads = copyOf(loading.nodal);
  const forces = new EndForces(elements.count);
  elements.fixedEndForces(forces);
  assembly.addMemberLoads(elements, loads);

  const displacements = copyOf(loading.settlement);
  const deformations = new Deformations(elements.count);
  const change = new EndForces(elements.count);
  if (largestMagnitude(displacements) > 0) {
    assembly.deform(displacements, deformations);
    elements.resist(deformations, change);
    addScaled(forces.values, 1, change.values);
  }

  const residual = zeros(size);
  const reactions = zeros(size);
  const balance = (): number => {
    residual.set(loads);
    assembly.gather(forces, -1, residual);
    for (let i = 0; i < size; i++) {
      reactions[i] = free[i] ? -ground[i] * displacements[i] : -residual[i];
      residual[i] = free[i] ? residual[i] + reactions[i] : 0;
    }
    return largestMagnitude(residual);
  };

  const direction = zeros(size);
  const work = zeros(size);
  const floor = Math.max(largestMagnitude(loads), 1e-6 * largestMagnitude(forces.values));
  for (let step = 0, before = Infinity; ; step++) {
    // Rounding in the end moments of a short member shows as a much larger force across it.
    const tolerance = (step < 8 ? TOLERANCE : 1e-7) * Math.max(floor, step > 0 ? largestMagnitude(forces.values) : 0);
    if (balance() <= tolerance) break;
    if (step === MOST_STEPS) {
      throw new AnalysisError(
        'no-convergence',
        'The stiffnesses in the frame lie too far apart for it to be solved accurately.',
      );
    }
    work.set(residual);
    matrix.solve(work);
    const progress = dot(residual, work);
    for (let i = 0; i < size; i++) direction[i] = work[i] + (progress / before) * direction[i];
    before = progress;

    assembly.deform(direction, deformations);
    elements.resist(deformations, change);
    for (let i = 0; i < size; i++) work[i] = free[i] ? ground[i] * direction[i] : 0;
    assembly.gather(change, 1, work);
    const length = dot(residual, direction) / dot(direction, work);
    addScaled(displacements, length, direction);
    addScaled(forces.values, length, change.values);
  }
  assembly.deform(displacements, deformations);
  return { elements, displacements, deformations, forces, reactions };
}
