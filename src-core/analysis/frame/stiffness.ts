import { sectionProperties, type MaterialProperties } from '../../model';
import type { Frame } from './frame';
import type { SectionWithMaterials } from './sections';

/** At a member's start. GA is infinite without shear deformation. */
export interface Rigidity {
  EA: number;
  EI: number;
  GA: number;
  /** On the rotational springs at the ends. */
  springFactor: number;
}

/** What the mean stiffness is divided by: 1, γ_M for design values, or 1 + k_def for final ones. */
export interface StiffnessBasis {
  shearDeformation: boolean;
  material(material: MaterialProperties): number;
  joint(material: MaterialProperties): number;
  /** The members that have a basis of their own. */
  exceptions?: { members: ReadonlySet<number>; basis: StiffnessBasis };
}

export const meanStiffness = (shearDeformation: boolean): StiffnessBasis => ({
  shearDeformation,
  material: () => 1,
  joint: () => 1,
});

function rigidity({ section, material, web }: SectionWithMaterials, basis: StiffnessBasis): Rigidity {
  const divisor = basis.material(material);
  const shift = divisor / basis.material(web);
  const { A, Iy, Av } = sectionProperties(section, 0, {
    E: (shift * web.E) / material.E,
    G: (shift * web.G) / material.G,
  });
  return {
    EA: (material.E * A) / divisor,
    EI: (material.E * Iy) / divisor,
    GA: basis.shearDeformation ? (material.G * Av) / divisor : Infinity,
    springFactor: 1 / basis.joint(material),
  };
}

export function rigidities({ members }: Frame, basis: StiffnessBasis): Rigidity[] {
  const known = new Map<SectionWithMaterials, Rigidity>();
  const { exceptions } = basis;
  return members.map(({ build, index }) => {
    if (exceptions?.members.has(index)) return rigidity(build, exceptions.basis);
    let found = known.get(build);
    if (!found) known.set(build, (found = rigidity(build, basis)));
    return found;
  });
}
