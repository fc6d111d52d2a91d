import { compact } from '../editing';
import {
  describeSection,
  findRolled,
  ROLLED_SIZES,
  sectionProperties,
  steelGradeOf,
  THREADS,
  type Model,
  type Section,
} from '../model';

/** The usual stock, in mm: for each outer size, its walls. */
const ROUND_TUBES: [d: number, ...t: number[]][] = [
  [33.7, 3.2],
  [42.4, 3.2],
  [48.3, 3.2],
  [60.3, 3.2],
  [76.1, 3.2],
  [88.9, 4],
  [114.3, 4, 5],
  [139.7, 5],
  [168.3, 5, 6.3],
  [193.7, 6.3],
  [219.1, 6.3, 8],
  [244.5, 8, 10],
  [273, 10],
  [323.9, 10, 12.5],
  [406.4, 12.5, 16],
];
const SQUARE_TUBES: [b: number, ...t: number[]][] = [
  [40, 3],
  [50, 3],
  [60, 4],
  [70, 4],
  [80, 4],
  [90, 4],
  [100, 4, 5],
  [120, 5],
  [140, 5, 6.3],
  [160, 6.3],
  [180, 6.3, 8],
  [200, 8, 10],
  [250, 8, 10],
  [300, 10, 12.5],
  [400, 12.5, 16],
];
const OBLONG_TUBES: [h: number, b: number, ...t: number[]][] = [
  [60, 40, 3],
  [80, 40, 4],
  [100, 50, 4],
  [100, 60, 4],
  [120, 60, 4],
  [120, 80, 5],
  [150, 100, 5],
  [160, 80, 5],
  [200, 100, 5, 6.3, 8],
  [250, 150, 6.3, 8, 10],
  [300, 200, 8, 10],
  [400, 200, 10, 12.5],
  [500, 300, 12.5, 16],
];

/** Thinner rods are no structural ties. */
const THINNEST_ROD = 12;

function seriesOf(section: Section): Section[] {
  switch (section.shape) {
    case 'rolled':
      return ROLLED_SIZES.filter(({ series }) => series === findRolled(section.name)?.series).map(({ name }) => ({
        ...section,
        name,
      }));
    case 'circle':
      return THREADS.filter(({ d }) => d >= THINNEST_ROD).map(({ name, d }) =>
        compact({ ...section, d, thread: section.thread && name }),
      );
    case 'chs':
      return ROUND_TUBES.flatMap(([d, ...walls]) => walls.map((t) => ({ ...section, d, t })));
    case 'rhs':
      if (section.b === section.h)
        return SQUARE_TUBES.flatMap(([b, ...walls]) => walls.map((t) => ({ ...section, b, h: b, t })));
      return OBLONG_TUBES.flatMap(([long, short, ...walls]) =>
        walls.map((t) => ({
          ...section,
          t,
          ...(section.h > section.b ? { b: short, h: long } : { b: long, h: short }),
        })),
      );
    default:
      return [];
  }
}

export const areaOf = (section: Section): number => sectionProperties(section).A;

/** The sizes of a section's own series, lightest first. Empty unless all its members are of steel grades. */
export function steelSeries(model: Model, section: Section): Section[] {
  const members = model.members.filter((member) => member.section === section.id);
  if (members.length === 0 || !members.every(({ material }) => steelGradeOf(model, material))) return [];
  return seriesOf(section)
    .map((size) => (describeSection(size) === describeSection(section) ? section : size))
    .sort((a, b) => areaOf(a) - areaOf(b));
}
