import type { FrameMember } from '../analysis/frame';
import { sectionUsers } from '../editing';
import { describeSection, STEEL_GRADES, steelGradeOf, type Member, type Model } from '../model';
import type { Ladder } from './results';
import { areaOf, steelSeries } from './steel-sizes';
import { withSections } from './trial';

/** For a steel member, the heavier sizes of its series and the stronger grades of its kind. */
export function steelLadders(model: Model, { source, build }: FrameMember, judged: string[]): Ladder[] {
  const { section, material } = build;
  const grade = material.steel;
  if (!grade) return [];
  const sizes = steelSeries(model, section)
    .filter((size) => size !== section && areaOf(size) >= areaOf(section))
    .map((size) => ({ description: `Use ${describeSection(size)}`, model: () => withSections(model, [size]) }));
  const alike = (member: Member): boolean => member.section === source.section && member.material === source.material;
  const grades = STEEL_GRADES.slice(STEEL_GRADES.indexOf(grade) + 1)
    .filter(({ name, isRodClass }) => isRodClass === grade.isRodClass && steelGradeOf(model, name))
    .map(({ name }) => ({
      description: `Use ${grade.isRodClass ? 'class ' : ''}${name}`,
      model: () => ({ ...model, members: model.members.map((one) => (alike(one) ? { ...one, material: name } : one)) }),
    }));
  return [
    { changed: sectionUsers(model, section.id), judged, steps: sizes, unordered: true },
    { changed: model.members.filter(alike).map(({ id }) => id), judged, steps: grades, unordered: true },
  ];
}
