import {
  standardMaterial,
  STEEL_GRADES,
  STRENGTH_CLASSES,
  type Duration,
  type LoadCase,
  type Model,
} from '../../../src-core/model';
import type { Option } from './Fields';

export const DURATION_LABELS: Record<Duration, string> = {
  permanent: 'Permanent',
  'long-term': 'Long-term',
  'medium-term': 'Medium-term',
  'short-term': 'Short-term',
  instantaneous: 'Instantaneous',
};

export const ACTION_LABELS: Record<LoadCase['action'], string> = {
  permanent: 'Permanent',
  imposed: 'Imposed',
  snow: 'Snow',
  wind: 'Wind',
};

const FAMILY_LABELS = { glulam: 'Glulam, EN 14080', softwood: 'Softwood, EN 338', hardwood: 'Hardwood, EN 338' };

export const CLASS_OPTIONS: Option<string>[] = (['glulam', 'softwood', 'hardwood'] as const).flatMap((family) =>
  STRENGTH_CLASSES.filter((entry) => entry.family === family).map(({ name }): Option<string> => [
    name,
    name,
    FAMILY_LABELS[family],
  ]),
);

/** A strength class as the lists spell it; the model's own materials keep their names. */
export const listedMaterialId = (model: Pick<Model, 'materials'>, id: string): string =>
  model.materials?.some((own) => own.id === id) ? id : (standardMaterial(id) ?? id);

/** The model's own materials that suit a member or a web, then the strength classes and the steel grades. */
export function materialOptions({ materials = [] }: Model, use: 'member' | 'web'): Option<string>[] {
  const own = materials.filter(({ kind }) => kind !== (use === 'member' ? 'panel' : 'elastic'));
  const grades = STEEL_GRADES.filter(({ name }) => use === 'member' && !materials.some(({ id }) => id === name));
  return [
    ...own.map((m): Option<string> => [m.id, 'base' in m ? `${m.id} (${m.base})` : m.id, 'In this model']),
    ...CLASS_OPTIONS,
    ...grades.map(({ name, isRodClass }): Option<string> => [name, name, isRodClass ? 'Threaded rods' : 'Steel']),
  ];
}
