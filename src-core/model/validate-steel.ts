import { describeSection } from './describe';
import { steelGradeOf } from './materials';
import { quote, suggestion } from './parse-place';
import { findRolled, findThread, ROLLED_SIZES, spellRolled, THREADS } from './steel-catalogue';
import { cornerRadii, isSteelSection, isSteelShape } from './steel-sections';
import type { Model, Section } from './types';

function unknownRolled(name: string): string {
  const spelt = spellRolled(name);
  const away = (other: string): number => Math.abs(Number(other.slice(4)) - Number(spelt.slice(4)));
  const names = ROLLED_SIZES.map((size) => size.name);
  const [nearest] = names.filter((one) => spelt.startsWith(one.slice(0, 4))).sort((a, b) => away(a) - away(b));
  const hint = nearest ? `; did you mean ${quote(nearest)}?` : suggestion(spelt, names);
  return `${quote(name)} is no listed IPE, HEA or HEB section${hint}`;
}

/** The key at fault in a steel section or a thread, and the cause. */
export function steelSectionFault(section: Section): [key: string, cause: string] | undefined {
  if (section.shape === 'rolled' && !findRolled(section.name)) return ['name', unknownRolled(section.name)];
  if (section.shape === 'circle' && section.thread !== undefined && !findThread(section.thread))
    return [
      'thread',
      `${quote(section.thread)} is no listed thread; use ${THREADS.map(({ name }) => name).join(', ')}`,
    ];
  if (section.shape === 'chs' && 2 * section.t >= section.d)
    return ['t', `a wall of ${section.t} mm leaves no hole in a diameter of ${section.d} mm`];
  if (section.shape !== 'rhs') return undefined;
  const side = Math.min(section.b, section.h);
  const fits = 2 * (section.t + cornerRadii(section).inner) <= side;
  return fits ? undefined : ['t', `a wall of ${section.t} mm leaves no room for its corners in a side of ${side} mm`];
}

/** Why a section cannot be made of a material, if it cannot. */
export function steelMismatch(model: Pick<Model, 'materials'>, section: Section, material: string): string | undefined {
  const grade = steelGradeOf(model, material);
  const named = (): string => `section ${quote(section.id)} (${describeSection(section)})`;
  if (grade?.isRodClass && section.shape !== 'circle')
    return `${grade.name} is a class of round rods, but ${named()} is none; use S235, S275 or S355`;
  if (grade)
    return isSteelShape(section) || section.shape === 'general'
      ? undefined
      : `${named()} has a shape for timber; ${grade.name} needs a rolled section, a tube, a rectangle or a circle`;
  if (section.shape === 'circle' && section.thread !== undefined)
    return `${named()} has a thread, but ${quote(material)} is no steel grade; use one such as S355 or 8.8`;
  if (!isSteelSection(section) || model.materials?.some(({ id, kind }) => id === material && kind === 'elastic'))
    return undefined;
  return `${named()} is made of steel, but ${quote(material)} is timber; use S235, S275 or S355, or another shape`;
}
