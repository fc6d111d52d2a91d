import type { DesignMember, DesignSituation } from '../../design';
import { fromUnit, isSolid, type MaterialProperties, type SectionProperties } from '../../model';

/** k_cr of 6.1.7(2). */
export function crackFactor({ settings, national }: DesignSituation, { family, fvk }: MaterialProperties): number {
  const either = (plain: number, cracked: number): number =>
    cracked > 0 ? Math.min(1, fromUnit(cracked, 'MPa') / fvk) : plain;
  if (settings.kcr !== undefined) return settings.kcr;
  if (family === 'softwood') return either(national.kcrSolid, national.crackedShearSolid);
  if (family === 'glulam') return either(national.kcrGlulam, national.crackedShearGlulam);
  return family === 'hardwood' ? national.kcrHardwood : 1;
}

/** k_m of 6.1.6(2). */
export const redistribution = ({ isRectangular }: DesignMember): number => (isRectangular ? 0.7 : 1);

/** β_c of (6.29). */
export const straightness = (material: MaterialProperties): number => (isSolid(material) ? 0.2 : 0.1);

/** k_h of (3.1) to (3.3), for a size in m. */
function depthFactor(material: MaterialProperties, size: number): number {
  if (material.family === 'lvl') return Math.min((0.3 / size) ** material.s, 1.2);
  if (material.family === 'glulam') return Math.max(1, Math.min((0.6 / size) ** 0.1, 1.1));
  return isSolid(material) && material.rhok <= 700 ? Math.max(1, Math.min((0.15 / size) ** 0.2, 1.3)) : 1;
}

/** The gain is that of a solid rectangle, and can be switched off. LVL's loss always counts. */
const counted = ({ isRectangular, situation }: DesignMember, factor: number): number =>
  isRectangular && situation.settings.sizeFactor !== false ? factor : Math.min(1, factor);

export const bendingSizeFactor = (design: DesignMember, { h }: SectionProperties): number =>
  counted(design, depthFactor(design.material, h));

export const weakSizeFactor = (design: DesignMember, { b }: SectionProperties): number =>
  design.material.family === 'lvl' ? 1 : counted(design, depthFactor(design.material, b));

/** k_h of the larger side, or k_l of (3.4) for LVL. */
export function tensionSizeFactor(design: DesignMember, { b, h }: SectionProperties): number {
  const { material, chain } = design;
  return counted(
    design,
    material.family === 'lvl'
      ? Math.min((3 / chain.length) ** (material.s / 2), 1.1)
      : depthFactor(material, Math.max(b, h)),
  );
}
