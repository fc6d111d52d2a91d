import { DEFAULT_MATERIAL, DEFAULT_SECTION, USUAL_GRADE } from '../editing';
import { describeSection, isSteelSection, quote, refusal, standardMaterial, type Model, type Section } from '../model';
import { counted } from '../text';
import { steelNamed } from './steel-names';
import { parseNumber } from './table-text';

export interface Imported {
  model: Model;
  /** What was skipped, moved or assumed, in sentences. */
  notes: string[];
}

/** Each in m. */
export const LENGTH_UNITS = { mm: 0.001, cm: 0.01, dm: 0.1, m: 1, in: 0.0254, ft: 0.3048 } as const;
export type LengthUnit = keyof typeof LENGTH_UNITS;

/** For members whose source does not say. */
export interface MemberDefaults {
  /** Such as `140x450`, in mm. */
  section?: string;
  material?: string;
}

/** The rectangle that a name such as `140x450` or `140 × 450 mm` describes. */
export function rectangleNamed(name: string): Section | null {
  const [b, h] = (/^([\d.,]+) ?[x×*/] ?([\d.,]+)(?: ?mm)?$/i.exec(name.trim()) ?? [])
    .slice(1)
    .map((n) => parseNumber(n));
  return b && h ? { id: name.trim(), shape: 'rectangle', b, h } : null;
}

export function resolveDefaults(given: MemberDefaults): { section: Section; material: string } {
  const section =
    given.section === undefined ? DEFAULT_SECTION : (rectangleNamed(given.section) ?? steelNamed(given.section));
  if (!section) throw refusal(`${quote(given.section ?? '')} is no section; give width and depth in mm, as 140x450`);
  const material = standardMaterial(
    given.material ?? (isSteelSection(section) || section.shape === 'circle' ? USUAL_GRADE : DEFAULT_MATERIAL),
  );
  if (!material) throw refusal(`${quote(given.material ?? '')} is no strength class; give one such as C24 or GL30c`);
  return { section: { ...section, id: DEFAULT_SECTION.id }, material };
}

export const summary = ({ nodes, members, supports, loadCases }: Model): string =>
  [
    counted(nodes.length, 'node'),
    counted(members.length, 'member'),
    counted(supports.length, 'support'),
    counted(loadCases.flatMap(({ loads }) => loads).length, 'load'),
  ].join(', ');

export const sizeOf = (section: Section): string => `${describeSection(section)} mm`;

export const IMPORT_KINDS = ['dxf', 'xlsx', 'xlsm', 'csv', 'tsv', 'txt'];

/** True also of kinds that the import refuses by their name. */
export const isImportable = (fileName: string): boolean =>
  [...IMPORT_KINDS, 'dwg', 'xls', 'xlsb', 'ods'].some((kind) => fileName.toLowerCase().endsWith(`.${kind}`));

export const isDrawing = (fileName: string): boolean => /\.(dxf|dwg)$/i.test(fileName);
