import type { CombinationDuration } from '../../actions';
import {
  DURATIONS,
  fromUnit,
  isSolid,
  PANEL_GRADES,
  type Design,
  type MaterialProperties,
  type NationalValues,
  type PanelGrade,
} from '../../model';

/** For one service class: k_mod from permanent to instantaneous (Table 3.1), then k_def (Table 3.2). */
type Row = readonly [number, number, number, number, number, number];

const dry = (kdef: number): Row => [0.6, 0.7, 0.8, 0.9, 1.1, kdef];
const wet = (kdef: number): Row => [0.5, 0.55, 0.65, 0.7, 0.9, kdef];
const TIMBER: Row[] = [dry(0.6), dry(0.8), wet(2)];
const PLYWOOD: Row[] = [dry(0.8), dry(1), wet(2.5)];
const PLAIN_BOARD: Row[] = [
  [0.3, 0.45, 0.65, 0.85, 1.1, 2.25],
  [0.2, 0.3, 0.45, 0.6, 0.8, 3],
];
const HEAVY_BOARD: Row[] = [
  [0.4, 0.5, 0.7, 0.9, 1.1, 1.5],
  [0.3, 0.4, 0.55, 0.7, 0.9, 2.25],
];
const mediumBoard = (inDry: number, inHumid: number): Row[] => [
  [0.2, 0.4, 0.6, 0.8, 1.1, inDry],
  [0, 0, 0, 0.45, 0.8, inHumid],
];

/** A grade has a row for each service class in which it may be used. */
const PANELS: Record<PanelGrade, Row[]> = {
  'EN 636-1': PLYWOOD.slice(0, 1),
  'EN 636-2': PLYWOOD.slice(0, 2),
  'EN 636-3': PLYWOOD,
  'OSB/2': PLAIN_BOARD.slice(0, 1),
  'OSB/3': HEAVY_BOARD,
  'OSB/4': HEAVY_BOARD,
  P4: PLAIN_BOARD.slice(0, 1),
  P5: PLAIN_BOARD,
  P6: HEAVY_BOARD.slice(0, 1),
  P7: HEAVY_BOARD,
  'HB.LA': PLAIN_BOARD.slice(0, 1),
  'HB.HLA': PLAIN_BOARD,
  'MBH.LA': mediumBoard(3, 4).slice(0, 1),
  'MBH.HLS': mediumBoard(3, 4),
  'MDF.LA': mediumBoard(2.25, 3).slice(0, 1),
  'MDF.HLS': mediumBoard(2.25, 3),
};

const isPanelFamily = (family: string): family is keyof typeof PANEL_GRADES => Object.hasOwn(PANEL_GRADES, family);

/** The factors of EN 1995-1-1 that depend on the material, with one model's settings. */
export class MaterialFactors {
  readonly serviceClass: number;

  constructor(
    readonly design: Design,
    readonly national: NationalValues,
  ) {
    this.serviceClass = design.serviceClass ?? 1;
  }

  /** A panel of no stated grade is taken as the lowest that its service class allows. */
  grade({ family, grade }: MaterialProperties): PanelGrade | undefined {
    if (!isPanelFamily(family)) return undefined;
    const grades: readonly PanelGrade[] = PANEL_GRADES[family];
    return grade ?? grades.find((one) => PANELS[one].length >= this.serviceClass) ?? grades[0];
  }

  private rows(material: MaterialProperties): Row[] {
    const grade = this.grade(material);
    return grade ? PANELS[grade] : TIMBER;
  }

  /** 0 where the material may not be used. */
  kmod(material: MaterialProperties, { duration, windMean }: CombinationDuration): number {
    const row: Row | undefined = this.rows(material)[this.serviceClass - 1];
    return !row ? 0 : windMean ? (row[3] + row[4]) / 2 : row[DURATIONS.indexOf(duration)];
  }

  kdef(material: MaterialProperties): number {
    const rows = this.rows(material);
    return material.family === 'elastic' ? 0 : rows[Math.min(this.serviceClass, rows.length) - 1][5];
  }

  gammaM(material: MaterialProperties): number {
    const { national } = this;
    const { family } = material;
    if (family === 'elastic') return 1;
    if (family === 'plywood' || family === 'OSB') return national.gammaMPlywood;
    if (isPanelFamily(family)) return national.gammaMBoard;
    return (
      this.design.gammaM ??
      (isSolid(material) ? national.gammaMSolid : family === 'glulam' ? national.gammaMGlulam : national.gammaMLvl)
    );
  }

  /** 6.1.7(2). */
  kcr({ family, fvk }: MaterialProperties): number {
    const { national } = this;
    const either = (plain: number, cracked: number): number =>
      cracked > 0 ? Math.min(1, fromUnit(cracked, 'MPa') / fvk) : plain;
    if (this.design.kcr !== undefined) return this.design.kcr;
    if (family === 'softwood') return either(national.kcrSolid, national.crackedShearSolid);
    if (family === 'glulam') return either(national.kcrGlulam, national.crackedShearGlulam);
    return family === 'hardwood' ? national.kcrHardwood : 1;
  }

  /** k_h of (3.1) to (3.3), for a size in m. Switching it off drops the gain, but not LVL's loss. */
  sizeFactor(material: MaterialProperties, size: number): number {
    if (material.family === 'lvl') return this.optional(Math.min((0.3 / size) ** material.s, 1.2));
    if (material.family === 'glulam') return this.optional(Math.max(1, Math.min((0.6 / size) ** 0.1, 1.1)));
    return isSolid(material) && material.rhok <= 700
      ? this.optional(Math.max(1, Math.min((0.15 / size) ** 0.2, 1.3)))
      : 1;
  }

  /** For tension: k_h of the larger side, or k_l of (3.4) for LVL. */
  tensionSizeFactor(material: MaterialProperties, side: number, length: number): number {
    return material.family === 'lvl'
      ? this.optional(Math.min((3 / length) ** (material.s / 2), 1.1))
      : this.sizeFactor(material, side);
  }

  private optional(factor: number): number {
    return this.design.sizeFactor === false ? Math.min(1, factor) : factor;
  }
}

/** (6.29). */
export const straightness = (material: MaterialProperties): number => (isSolid(material) ? 0.2 : 0.1);
