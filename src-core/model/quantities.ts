import { centreLine } from './centre-line';
import { byId } from './geometry';
import { isSteel, resolveMaterial } from './materials';
import { isThinWebbed, sectionProperties } from './sections';
import type { Model } from './types';

export interface Quantities {
  /** m³ and kg of timber and wood-based panels. */
  volume: number;
  mass: number;
  /** kg of the members of a steel grade, if there are any. */
  steelMass?: number;
}

/** The timber, panels and steel in the frame, on its centre lines and with mean densities. */
export function quantities(model: Model): Quantities {
  const nodes = byId(model.nodes);
  const sections = byId(model.sections);
  const total: Quantities = { volume: 0, mass: 0 };
  for (const member of model.members) {
    const [from, to, section] = [nodes.get(member.from), nodes.get(member.to), sections.get(member.section)];
    const material = resolveMaterial(model, member.material);
    if (!from || !to || !section || material.family === 'elastic') continue;
    if (isSteel(material)) {
      const volume = sectionProperties(section).A * centreLine(from, to, member.rise).length;
      total.steelMass = (total.steelMass ?? 0) + volume * material.density;
      continue;
    }
    const web = isThinWebbed(section) && section.webMaterial ? resolveMaterial(model, section.webMaterial) : material;
    // The depth is linear in each half, so the quarter points give the mean.
    for (const fraction of [0.25, 0.75]) {
      const { mainArea, webArea } = sectionProperties(section, fraction);
      const half = centreLine(from, to, member.rise).length / 2;
      total.volume += (mainArea + webArea) * half;
      total.mass += (mainArea * material.density + webArea * web.density) * half;
    }
  }
  return total;
}
