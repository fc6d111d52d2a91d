import type { CombinationDuration } from '../../actions';
import { sectionAt } from '../../analysis/frame';
import type { DesignSituation, ShearCorrection } from '../../design';
import {
  DURATIONS,
  isSolid,
  isSteel,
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

/** A panel of no stated grade is taken as the lowest that its service class allows. */
export function panelGrade({ family, grade }: MaterialProperties, serviceClass: number): PanelGrade | undefined {
  if (!isPanelFamily(family)) return undefined;
  const grades: readonly PanelGrade[] = PANEL_GRADES[family];
  return grade ?? grades.find((one) => PANELS[one].length >= serviceClass) ?? grades[0];
}

/** The persistent and transient situations: the sections as they are drawn, with the factors of 2.4 and 3.1. */
export class PersistentSituation implements DesignSituation {
  readonly serviceClass: number;
  readonly sectionAt = sectionAt;

  constructor(
    readonly settings: Design,
    readonly national: NationalValues,
    readonly shearCorrection?: ShearCorrection,
  ) {
    this.serviceClass = settings.serviceClass ?? 1;
  }

  private rows(material: MaterialProperties): Row[] {
    const grade = panelGrade(material, this.serviceClass);
    return grade ? PANELS[grade] : TIMBER;
  }

  kmod(material: MaterialProperties, { duration, windMean }: CombinationDuration): number {
    const row: Row | undefined = this.rows(material)[this.serviceClass - 1];
    return !row ? 0 : windMean ? (row[3] + row[4]) / 2 : row[DURATIONS.indexOf(duration)];
  }

  kdef(material: MaterialProperties): number {
    const rows = this.rows(material);
    return material.family === 'elastic' || isSteel(material)
      ? 0
      : rows[Math.min(this.serviceClass, rows.length) - 1][5];
  }

  gammaM(material: MaterialProperties): number {
    const { national } = this;
    const { family } = material;
    if (family === 'elastic' || isSteel(material)) return 1;
    if (family === 'plywood' || family === 'OSB') return national.gammaMPlywood;
    if (isPanelFamily(family)) return national.gammaMBoard;
    return (
      this.settings.gammaM ??
      (isSolid(material) ? national.gammaMSolid : family === 'glulam' ? national.gammaMGlulam : national.gammaMLvl)
    );
  }
}
