import {
  describeSection,
  isSteelShape,
  plasticModulus,
  steelSizes,
  steelStrengths,
  findThread,
  toUnit,
  type Unit,
} from '../../model';
import { NO_VALUE, significant, trimmed } from '../../text';
import { heading, muted, numeric, paragraph, strong, table, type Block, type Text } from '../document';
import type { Subject } from './subject';

const scaled = (value: number, unit: Unit, power: number): string =>
  value === 0 ? NO_VALUE : significant(toUnit(value, unit) / 10 ** power);

/** Each steel section with its grade, since the strength depends on both. */
export function steelSections({ study }: Subject): Block[] {
  const builds = [...new Set(study.solutions.frame.members.map(({ build }) => build))];
  const rows = builds.flatMap(({ section, material: { steel }, properties }): Text[][] => {
    if (!steel || !isSteelShape(section)) return [];
    const { t } = steelSizes(section);
    const strengths = steelStrengths(steel, t);
    const thread = section.shape === 'circle' ? findThread(section.thread ?? '') : undefined;
    return [
      [
        ...[strong(section.id), describeSection(section), steel.name, trimmed(t)],
        ...(strengths ? [trimmed(strengths.fy), trimmed(strengths.fu)] : [NO_VALUE, NO_VALUE]),
        scaled(plasticModulus(section, 'y'), 'mm³', 3),
        scaled(plasticModulus(section, 'z'), 'mm³', 3),
        scaled(properties.Iw, 'mm⁶', 9),
        thread ? significant(thread.stressArea) : NO_VALUE,
      ],
    ];
  });
  if (rows.length === 0) return [];
  const columns = [
    ...['Section', 'Size, mm', 'Grade', numeric('t', 'mm'), numeric('f_y', 'MPa'), numeric('f_u', 'MPa')],
    ...[numeric('W_pl,y', '10³ mm³'), numeric('W_pl,z', '10³ mm³'), numeric('I_w', '10⁹ mm⁶'), numeric('A_s', 'mm²')],
  ];
  const source = 'Grades follow EN 1993-1-1, Table 3.1, for the thickness t, and rod classes EN 1993-1-8, Table 3.1.';
  return [heading(2, 'Steel'), ...table(columns, rows), paragraph(muted(source))];
}
