import { isSolid, resolveMaterial, type Design, type MaterialProperties, type Model } from '../model';

export type SizeList = NonNullable<NonNullable<Design['sizes']>['glulam']>;

/** Common Nordic stock in mm: glulam in 45 mm lamellae, planed softwood, and LVL. */
export const STANDARD_SIZES: Required<NonNullable<Design['sizes']>> = {
  glulam: {
    widths: [42, 56, 66, 78, 90, 115, 140, 165, 190, 215],
    depths: Array.from({ length: 42 }, (_, i) => 45 * (i + 4)),
  },
  sawn: { widths: [45, 70, 95], depths: [70, 95, 120, 145, 170, 195, 220, 245] },
  lvl: { widths: [39, 45, 51, 57, 63, 75], depths: [200, 225, 260, 300, 360, 400, 450, 500, 600] },
};

const ascending = (sizes: number[]): number[] => [...new Set(sizes)].sort((a, b) => a - b);

/** The model's list for a material, or else the standard one; undefined for what is not timber. */
function sizesFor({ design }: Model, material: MaterialProperties): SizeList | undefined {
  const product = isSolid(material)
    ? 'sawn'
    : material.family === 'glulam' || material.family === 'lvl'
      ? material.family
      : undefined;
  const list = product && (design?.sizes?.[product] ?? STANDARD_SIZES[product]);
  return list && { widths: ascending(list.widths), depths: ascending(list.depths) };
}

/** The list for a section of these materials, or why it has none. */
export function listFor(model: Model, materials: readonly string[]): SizeList | string {
  const [sizes, ...others] = [...new Set(materials)].map((id) => sizesFor(model, resolveMaterial(model, id)));
  if (!sizes) return 'There is no list of sizes for its material.';
  return others.every((other) => JSON.stringify(other) === JSON.stringify(sizes))
    ? sizes
    : 'Its members are of different products. Give each its own section.';
}
