/** A structural steel of EN 1993-1-1, Table 3.1, or a property class of EN 1993-1-8, Table 3.1. */
export interface SteelGrade {
  name: string;
  /** Of bolts and threaded rods. */
  isRodClass: boolean;
  /** f_y and f_u in MPa, each up to a thickness in mm. */
  strengths: { upTo: number; fy: number; fu: number }[];
}

/** EN 1993-1-1, 3.2.6, in MPa, and the density in kg/m³. */
export const STEEL = { E: 210000, G: 81000, density: 7850 };

const structural = (name: string, thin: [number, number], thick: [number, number]): SteelGrade => ({
  name,
  isRodClass: false,
  strengths: [
    { upTo: 40, fy: thin[0], fu: thin[1] },
    { upTo: 80, fy: thick[0], fu: thick[1] },
  ],
});

const rodClass = (name: string, fy: number, fu: number): SteelGrade => ({
  name,
  isRodClass: true,
  strengths: [{ upTo: Infinity, fy, fu }],
});

export const STEEL_GRADES: readonly SteelGrade[] = [
  structural('S235', [235, 360], [215, 360]),
  structural('S275', [275, 430], [255, 410]),
  structural('S355', [355, 490], [335, 470]),
  rodClass('4.6', 240, 400),
  rodClass('5.6', 300, 500),
  rodClass('8.8', 640, 800),
  rodClass('10.9', 900, 1000),
];

/** Finds a grade in any letter case and spacing. */
export function findSteelGrade(name: string): SteelGrade | undefined {
  const spelt = name
    .replace(/[\s_-]/g, '')
    .replace(',', '.')
    .toUpperCase();
  return STEEL_GRADES.find((grade) => grade.name === spelt);
}

/** In MPa, for a thickness in mm; undefined beyond the table. */
export const steelStrengths = ({ strengths }: SteelGrade, thickness: number): { fy: number; fu: number } | undefined =>
  strengths.find(({ upTo }) => thickness <= upTo);
