import { bendingStrength, designFactor, inPlaneFactor, inPlaneLength } from '../codes/en1995';
import { bowedMoment, columnCapacity, initialBow, inPlaneLoad } from '../codes/research';
import { WrittenSteps, type SectionForces } from '../design';
import type { Model } from '../model';
import { bisect, evenly } from '../numerics';
import { columnObstacle, columnOf } from './column';
import type { Curve, StabilityView } from './results';

/** End eccentricities, as shares of the depth. */
const ECCENTRICITIES = [0, 0.02, 0.05, 0.1, 0.17, 0.27, 0.4, 0.6, 1, 2, 5, 20];

/** The capacity with an eccentricity, taken to design level like a strength. */
export function strainBasedCapacity(model: Model, p: SectionForces, eccentricity: number): number | undefined {
  const solved = columnCapacity(columnOf(model, p.design.member, inPlaneLength(p, WrittenSteps.none), eccentricity));
  return solved && solved.limit.load * designFactor(p, WrittenSteps.none);
}

/** N against first-order M in the plane by three methods, for the section and length at a point. */
export function interactionDiagram(model: Model, p: SectionForces): StabilityView['interaction'] {
  const s = WrittenSteps.none;
  const { A, Wy, h } = p.place.section;
  const squash = designFactor(p, s) * p.design.material.fc0k * A;
  const moment = bendingStrength(p, s) * Wy;
  const kc = inPlaneFactor(p, s);

  // A constant moment deflects the column by M L²/(8 EI), which is M π²/(8 N_cr).
  const [Ncr, bow] = [inPlaneLoad(p, s), initialBow(p, s)];
  const holds = (M: number, N: number): boolean =>
    N / squash + bowedMoment({ M, N, Ncr, bow, deflection: (M * Math.PI ** 2) / (8 * Ncr) }) / moment <= 1;
  const bowed = evenly(moment, 25).map((M): [number, number] => [
    M,
    bisect((N) => holds(M, N), 0, squash, 1e-5 * squash),
  ]);

  const curves: Curve[] = [
    {
      label: 'Effective length, (6.23)',
      points: [
        [0, kc * squash],
        [moment, 0],
      ],
    },
    { label: 'Second order, Hassan (2019), Eq. 22', points: bowed },
  ];
  const obstacle = columnObstacle(p.design.member);
  const capacities = obstacle ? [] : ECCENTRICITIES.map((share) => strainBasedCapacity(model, p, share * h));
  const converged = capacities.every((N) => N !== undefined);
  if (!obstacle && converged)
    curves.push({
      label: 'Strain-based, Theiler et al. (2013)',
      points: capacities.map((N, i) => [N * ECCENTRICITIES[i] * h, N]),
    });
  const strainNote = obstacle
    ? `There is no third curve: ${obstacle}.`
    : converged
      ? 'The strain-based capacity is characteristic, and is scaled to design level like a strength.'
      : 'The strain-based model did not converge.';
  return {
    curves,
    designPoint: [Math.abs(p.M), -p.N],
    combination: p.loaded.solved.combination.id,
    note: `For a pinned column of the in-plane buckling length, with a constant first-order moment. ${strainNote}`,
  };
}
