import {
  cornerRadii,
  isSteel,
  isThinWebbed,
  resolveMaterial,
  sectionProperties,
  toUnit,
  type Member,
  type Section,
} from '../../model';
import { neat } from './remarks';
import type { Cell } from './sheets';
import { TIMBER_PROPERTIES } from './words';
import type { Writing } from './writing';

type Prismatic = Exclude<Section, { shape: 'tapered' | 'double-tapered' }>;

const parametric = (Shape: string, ...sizes: number[]): Record<string, Cell> => ({
  'Cross-section type': 'Parametric',
  Shape,
  'Parameters [mm]': sizes.join(';'),
});

function shapeCells(section: Prismatic): Record<string, Cell> {
  switch (section.shape) {
    case 'rectangle':
      return parametric('Rectangle', section.h, section.b);
    case 'circle':
      return parametric('Circle', section.d);
    case 'chs':
      return parametric('Pipe', section.d, section.t);
    case 'rhs':
      return parametric(
        'Tube',
        section.h,
        section.b,
        section.t,
        cornerRadii(section).outer,
        cornerRadii(section).inner,
      );
    case 'I':
      return parametric('I section', section.h, section.b, section.b, section.flange, section.flange, section.web);
    case 'box':
      return parametric('Box', section.b, section.web, section.h, section.flange, section.flange);
    case 'rolled':
      return { 'Cross-section type': 'Manufactured', Profile: section.name.replace(/\s/g, ''), 'Form code': 1 };
    case 'general': {
      const { A, I, Av, W } = section;
      // The last two are not SAF's, and other programs pass over them.
      return {
        'A [m2]': A / 1e6,
        'Iy [m4]': I / 1e12,
        'Az [m2]': Av ? Av / 1e6 : null,
        'Wely [m3]': W ? W / 1e9 : null,
      };
    }
  }
}

/** The rectangles of a section that SAF only has as polygons: width, depth, the centre's y and z, and whether it is a web. */
function plates(section: Prismatic): [number, number, number, number, boolean][] {
  if (!isThinWebbed(section)) {
    const { b, h } = sectionProperties(section);
    return [[toUnit(b, 'mm'), toUnit(h, 'mm'), 0, 0, false]];
  }
  const { b, h, flange, web, shape } = section;
  const sides = [1, -1];
  const flanges = sides.map((side): [number, number, number, number, boolean] => [
    shape === 'I' ? b : b - 2 * web,
    flange,
    0,
    (side * (h - flange)) / 2,
    false,
  ]);
  if (shape === 'I') return [...flanges, [web, h - 2 * flange, 0, 0, true]];
  return [
    ...flanges,
    ...sides.map((side): [number, number, number, number, boolean] => [web, h, (side * (b - web)) / 2, 0, true]),
  ];
}

/** Writes each section once for each material that it is used with. */
export class SectionWriter {
  private readonly written = new Map<string, string>();

  constructor(private readonly out: Writing) {}

  /** Per kelvin. An imposed strain is written as the warming that gives it. */
  expansionOf(material: string): number {
    return isSteel(resolveMaterial(this.out.model, material)) ? 12e-6 : 5e-6;
  }

  cellsFor({ material }: Member, section: Section): Record<string, Cell> {
    if (section.shape !== 'tapered' && section.shape !== 'double-tapered')
      return { 'Cross section': this.section(section, material), 'Arbitrary definition': null };
    const { id, b, h } = section;
    const depths = [h, section.shape === 'tapered' ? section.hEnd : section.hApex];
    const [first, second] = depths.map((depth) =>
      this.section({ id: `${id} ${depth}`, shape: 'rectangle', b, h: depth }, material),
    );
    const pairs = [`${first},${second}`, `${second},${first}`].slice(0, section.shape === 'tapered' ? 1 : 2);
    const spans = pairs.flatMap((pair, i) => [
      [`Cross sections ${i + 1}`, pair],
      [`Span ${i + 1}`, 1 / pairs.length],
      [`Alignment ${i + 1}`, 'Centre'],
    ]);
    const definition = this.once(pairs, () =>
      this.out.add('StructuralCurveMemberVarying', Object.fromEntries(spans), 'AD'),
    );
    return { 'Cross section': first, 'Arbitrary definition': definition };
  }

  /** The section of the stubs that turn supports. */
  weightless(): string {
    return this.once(['weightless'], () => {
      const { out } = this;
      const moduli = { 'Unit mass [kg/m3]': 0, 'E modulus [MPa]': 210000, 'G modulus [MPa]': 81000 };
      const Material = out.add('StructuralMaterial', {
        Name: out.fresh('materials', 'Weightless'),
        Type: 'Other',
        Quality: 'Weightless',
        ...moduli,
      });
      return out.add('StructuralCrossSection', {
        Name: out.fresh('sections', 'Stub'),
        Material,
        ...parametric('Rectangle', 100, 100),
      });
    });
  }

  private once(key: unknown[], write: () => string): string {
    const name = this.written.get(JSON.stringify(key)) ?? write();
    this.written.set(JSON.stringify(key), name);
    return name;
  }

  private section(section: Prismatic, material: string): string {
    return this.once([section, material], () => {
      const { out } = this;
      const Name = out.fresh('sections', section.id);
      const web = isThinWebbed(section) ? section.webMaterial : undefined;
      const cold = 'coldFormed' in section && section.coldFormed === true;
      const materials = (web === undefined ? [material] : [material, web]).map((id) => this.material(id, cold));
      const cells = { Name, Material: materials.join(';'), ...shapeCells(section) };
      if (section.shape !== 'general' && web === undefined) return out.add('StructuralCrossSection', cells);
      if (web === undefined) out.notes.add('General sections are drawn as rectangles with the same A and I', Name);
      const polygons = plates(section).flatMap(([b, h, y, z, isWeb], i) => {
        const corners = [
          [1, 1],
          [-1, 1],
          [-1, -1],
          [1, -1],
        ].map(([u, v]) => `${neat(y + (u * b) / 2)};${neat(z + (v * h) / 2)}`);
        return [
          [`Material name ${i + 1}`, materials[Number(isWeb)]],
          [`Polygon contour ${i + 1}`, corners.join('|')],
        ];
      });
      const Profile = out.add('CompositeShapeDef', { Name, ...Object.fromEntries(polygons) });
      return out.add('StructuralCrossSection', { ...cells, 'Cross-section type': 'General', Profile });
    });
  }

  private material(id: string, coldFormed: boolean): string {
    return this.once([id, coldFormed], () => {
      const { out } = this;
      const own = out.model.materials?.find((material) => material.id === id);
      const { family, E, G, density } = resolveMaterial(out.model, id);
      const values: Record<string, unknown> = own ?? {};
      const design = Object.entries(TIMBER_PROPERTIES).filter(([key]) => values[key] !== undefined);
      const kind = own?.kind === 'lvl' ? `LVL, s = ${own.s}` : own?.kind === 'panel' ? own.family : null;
      return out.add('StructuralMaterial', {
        Name: out.fresh('materials', coldFormed ? `${id} cold formed` : id),
        Type: family === 'steel' ? 'Steel' : family === 'elastic' ? 'Other' : 'Timber',
        Subtype: coldFormed ? 'Cold formed' : kind,
        Quality: own && 'base' in own ? own.base : kind ? family : id,
        'Unit mass [kg/m3]': density,
        'E modulus [MPa]': neat(toUnit(E, 'MPa')),
        'G modulus [MPa]': neat(toUnit(G, 'MPa')),
        'Thermal expansion [1/K]': this.expansionOf(id),
        'Design properties': design.map(([key, index]) => `${index}|${values[key]}`).join('; ') || null,
      });
    });
  }
}
