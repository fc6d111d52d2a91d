import { sectionAt } from '../../analysis/frame';
import type { DesignSituation, ShearCorrection } from '../../design';
import { isSolid, type Design, type MaterialProperties, type NationalValues } from '../../model';

/** k_fi of Table 2.1, from the 5 % fractile to the 20 % one. */
export const fireFactor = (material: MaterialProperties): number =>
  isSolid(material) ? 1.25 : material.family === 'glulam' ? 1.15 : material.family === 'lvl' ? 1.1 : 1;

/**
 * 2.3, for a frame whose sections are the residual ones. k_fi stands where k_mod does, so it raises the design
 * strengths and stays out of the slendernesses, in which it cancels.
 */
export class FireSituation implements DesignSituation {
  readonly serviceClass: number;
  readonly charred = true;
  readonly sectionAt = sectionAt;
  readonly kmod = fireFactor;
  readonly kdef = (): number => 0;
  readonly gammaM = (): number => 1;

  constructor(
    readonly settings: Design,
    readonly national: NationalValues,
    readonly shearCorrection?: ShearCorrection,
  ) {
    this.serviceClass = settings.serviceClass ?? 1;
  }
}
