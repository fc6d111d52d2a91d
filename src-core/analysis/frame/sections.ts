import {
  isThinWebbed,
  meanRatios,
  resolveMaterial,
  sectionProperties,
  type MaterialProperties,
  type Model,
  type Section,
  type SectionProperties,
} from '../../model';

/** Shared by all members that have the same. */
export interface SectionWithMaterials {
  section: Section;
  material: MaterialProperties;
  web: MaterialProperties;
  /** At the member's start. */
  properties: SectionProperties;
  /** Depths over the starting one, at evenly spaced points; undefined for a prismatic member. */
  taper?: readonly number[];
}

function taperOf(section: Section): number[] | undefined {
  if (section.shape === 'tapered' && section.hEnd !== section.h) return [1, section.hEnd / section.h];
  if (section.shape === 'double-tapered' && section.hApex !== section.h) return [1, section.hApex / section.h, 1];
  return undefined;
}

export function withMaterials(model: Model, section: Section, materialId: string): SectionWithMaterials {
  const material = resolveMaterial(model, materialId);
  const webId = isThinWebbed(section) ? section.webMaterial : undefined;
  const web = webId === undefined || webId === materialId ? material : resolveMaterial(model, webId);
  const properties = sectionProperties(section, 0, meanRatios(material, web));
  return { section, material, web, properties, taper: taperOf(section) };
}
