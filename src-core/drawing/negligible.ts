import type { Extremes, Quantity } from '../analysis/results';
import { byId, fromUnit, sectionProperties, type Model } from '../model';
import { maxOf } from '../numerics';

/** Bending that adds less than this share of the frame's highest stress is incidental, as in the web of a truss. */
const SHARE = 0.05;
/** A steel tie must not set the scale for the timber. */
const HIGHEST_STRESS = fromUnit(10, 'MPa');
/** In kNm or kN. More than this is never negligible, however large the section. */
const MOST = 0.5;

type Forces = { id: string } & Record<Quantity, Extremes>;

export const sizeOf = ({ min, max }: Extremes): number => Math.max(-min, max);

/** For each member, the moment that is too small to matter beside what the frame carries. */
export function negligibleMoments(model: Model, members: readonly Forces[]): Map<string, number> {
  const [sections, given] = [byId(model.sections), byId(model.members)];
  const bending = members.flatMap((forces) => {
    const section = sections.get(given.get(forces.id)?.section ?? '');
    const properties = section && sectionProperties(section, 0.5);
    return properties && properties.Wy > 0 ? [{ forces, A: properties.A, W: properties.Wy }] : [];
  });
  const stress = maxOf(bending, ({ forces, A, W }) => sizeOf(forces.N) / A + sizeOf(forces.M) / W, 0);
  const incidental = SHARE * Math.min(stress, HIGHEST_STRESS);
  return new Map(bending.map(({ forces, W }) => [forces.id, Math.min(incidental * W, MOST)]));
}

/** The shear that goes with such a moment under an even load. */
export const negligibleShear = (moment: number, length: number): number => Math.min((4 * moment) / length, MOST);
