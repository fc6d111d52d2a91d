import { ModelError } from './errors';
import { findSteelGrade, STEEL, type SteelGrade } from './steel-grades';
import { findStrengthClass, type StrengthValues } from './strength-classes';
import type { Material, Model } from './types';
import { fromUnit } from './units';

type Panel = Extract<Material, { kind: 'panel' }>;
export type PanelGrade = NonNullable<Panel['grade']>;
export type Family = 'softwood' | 'hardwood' | 'glulam' | 'lvl' | 'elastic' | 'steel' | Panel['family'];

/** Moduli and strengths in kN/m², density in kg/m³. A strength that was not declared is 0. */
export interface MaterialProperties {
  id: string;
  family: Family;
  grade?: PanelGrade;
  /** Steel's strengths depend on the thickness, so they are the grade's. */
  steel?: SteelGrade;
  E: number;
  G: number;
  E005: number;
  G005: number;
  fmk: number;
  ft0k: number;
  ft90k: number;
  fc0k: number;
  fc90k: number;
  fvk: number;
  fv90k: number;
  /** The design stress of an elastic material. */
  fd: number;
  rhok: number;
  density: number;
  /** The size effect exponent of LVL. */
  s: number;
}

type Declared = Partial<StrengthValues> &
  Pick<StrengthValues, 'E0mean' | 'E005' | 'Gmean'> & { fv90k?: number; fd?: number; s?: number; grade?: PanelGrade };

const stress = (megapascals = 0): number => fromUnit(megapascals, 'MPa');

function properties(id: string, family: Family, values: Declared): MaterialProperties {
  return {
    id,
    family,
    grade: values.grade,
    E: stress(values.E0mean),
    G: stress(values.Gmean),
    E005: stress(values.E005),
    G005: stress(values.G005 ?? (2 / 3) * values.Gmean),
    fmk: stress(values.fmk),
    ft0k: stress(values.ft0k),
    ft90k: stress(values.ft90k),
    fc0k: stress(values.fc0k),
    fc90k: stress(values.fc90k),
    fvk: stress(values.fvk),
    fv90k: stress(values.fv90k),
    fd: stress(values.fd),
    rhok: values.rhok ?? 0,
    density: values.rhomean ?? 0,
    s: values.s ?? 0,
  };
}

/** The steel grade that an id names, unless the model has a material of its own of that id. */
export const steelGradeOf = (model: Pick<Model, 'materials'>, id: string): SteelGrade | undefined =>
  model.materials?.some((own) => own.id === id) ? undefined : findSteelGrade(id);

/** A strength class or a steel grade, as the lists spell it. */
export const standardMaterial = (name: string): string | undefined =>
  (findStrengthClass(name) ?? findSteelGrade(name))?.name;

/** The model's own material of that id, or else the strength class or the steel grade. */
export function resolveMaterial(model: Pick<Model, 'materials'>, id: string): MaterialProperties {
  const own = model.materials?.find((material) => material.id === id);
  if (own?.kind === 'elastic') {
    const { E, G, fd, density } = own;
    return properties(id, 'elastic', { E0mean: E, E005: E, Gmean: G, G005: G, fd, rhomean: density });
  }
  if (own?.kind === 'panel') return properties(id, own.family, own);
  if (own?.kind === 'lvl') return properties(id, 'lvl', own);
  const steel = steelGradeOf(model, id);
  if (steel) {
    const { E, G, density } = STEEL;
    return { ...properties(id, 'steel', { E0mean: E, E005: E, Gmean: G, G005: G, rhomean: density }), steel };
  }
  const base = findStrengthClass(own?.base ?? id);
  if (!base) throw new ModelError([{ place: `material ${id}`, cause: `"${own?.base ?? id}" is no strength class` }]);
  const overrides = Object.entries(own ?? {}).filter(([, value]) => typeof value === 'number');
  return properties(id, base.family, { ...base.values, ...Object.fromEntries(overrides) });
}

export const isSolid = ({ family }: MaterialProperties): boolean => family === 'softwood' || family === 'hardwood';

/** Solid timber, glulam or LVL. */
export const isTimber = (material: MaterialProperties): boolean =>
  isSolid(material) || material.family === 'glulam' || material.family === 'lvl';

/** Of a steel grade or a rod class. An elastic material is not, whatever its name. */
export const isSteel = ({ family }: MaterialProperties): boolean => family === 'steel';
