import { ModelError } from './errors';
import type { SectionProperties } from './sections';
import { findRolled, type RolledSize } from './steel-catalogue';
import type { Section } from './types';
import { fromUnit } from './units';

type Shaped<Shape extends Section['shape']> = Extract<Section, { shape: Shape }>;

/** The shapes that are only made of steel. */
export type SteelSection = Shaped<'rolled' | 'rhs' | 'chs'>;
/** With the solid bars, those that are checked to EN 1993-1-1. */
export type SteelShape = SteelSection | Shaped<'rectangle' | 'circle'>;

export const isSteelSection = (section: Section): section is SteelSection =>
  section.shape === 'rolled' || section.shape === 'rhs' || section.shape === 'chs';
export const isSteelShape = (section: Section): section is SteelShape =>
  isSteelSection(section) || section.shape === 'rectangle' || section.shape === 'circle';

export function rolledSize({ id, name }: Shaped<'rolled'>): RolledSize {
  const size = findRolled(name);
  if (!size) throw new ModelError([{ place: `section ${id}`, cause: `"${name}" is no rolled section` }]);
  return size;
}

/** In mm: those for calculation in EN 10210-2 and EN 10219-2. */
export function cornerRadii({ t, coldFormed }: Shaped<'rhs'>): { outer: number; inner: number } {
  const outer = t * (!coldFormed ? 1.5 : t <= 6 ? 2 : t <= 10 ? 2.5 : 3);
  return { outer, inner: coldFormed ? outer - t : t };
}

/** In mm: the width, the depth, and the thickness that decides the strength. */
export function steelSizes(section: SteelShape): { b: number; h: number; t: number } {
  if (section.shape === 'rolled') {
    const { b, h, tf } = rolledSize(section);
    return { b, h, t: tf };
  }
  const { b, h } = 'd' in section ? { b: section.d, h: section.d } : section;
  return { b, h, t: 't' in section ? section.t : Math.min(b, h) };
}

/** About an axis of symmetry, in mm: the area, the second moment and the plastic modulus. */
type Moments = [A: number, I: number, Wpl: number];

const sum = (a: Moments, b: Moments, sign = 1): Moments => [a[0] + sign * b[0], a[1] + sign * b[1], a[2] + sign * b[2]];
const block = (b: number, h: number): Moments => [b * h, (b * h ** 3) / 12, (b * h * h) / 4];
const disc = (d: number): Moments => [(Math.PI * d * d) / 4, (Math.PI * d ** 4) / 64, d ** 3 / 6];

/** Four fillets whose corners lie at a distance from the axis. They point away from it, or with -1 towards it. */
function fillets(r: number, corner: number, sense: 1 | -1): Moments {
  const area = (1 - Math.PI / 4) * r * r;
  const offset = (r * (10 - 3 * Math.PI)) / (12 - 3 * Math.PI);
  const own = (1 - (5 * Math.PI) / 16) * r ** 4 - area * offset ** 2;
  const arm = corner + sense * offset;
  return [4 * area, 4 * (own + area * arm ** 2), 4 * area * arm];
}

function momentsOf(section: SteelShape, axis: 'y' | 'z'): Moments {
  if (section.shape === 'circle') return disc(section.d);
  if (section.shape === 'chs') return sum(disc(section.d), disc(section.d - 2 * section.t), -1);
  if (section.shape === 'rolled') {
    const { b, h, tw, tf, r } = rolledSize(section);
    const web = h - 2 * tf;
    return axis === 'y'
      ? sum(sum(block(b, h), block(b - tw, web), -1), fillets(r, web / 2, -1))
      : sum(sum(block(2 * tf, b), block(web, tw)), fillets(r, tw / 2, 1));
  }
  const [b, h] = axis === 'y' ? [section.b, section.h] : [section.h, section.b];
  if (section.shape === 'rectangle') return block(b, h);
  const { outer, inner } = cornerRadii(section);
  const rounded = (less: number, r: number): Moments =>
    sum(block(b - less, h - less), fillets(r, (h - less) / 2, -1), -1);
  return sum(rounded(0, outer), rounded(2 * section.t, inner), -1);
}

/** In m³. */
export const plasticModulus = (section: SteelShape, axis: 'y' | 'z'): number =>
  fromUnit(momentsOf(section, axis)[2], 'mm³');

/** In mm, by the catalogues' formulae. `Av` is the area that deforms in shear, not the one that resists it. */
function twistAndShear(section: SteelSection, A: number, I: number): Record<'Itor' | 'Wtor' | 'Iw' | 'Av', number> {
  if (section.shape === 'chs') return { Itor: 2 * I, Wtor: (4 * I) / section.d, Iw: 0, Av: A / 2 };
  if (section.shape === 'rhs') {
    const { b, h, t } = section;
    const { outer, inner } = cornerRadii(section);
    const r = (outer + inner) / 2;
    const perimeter = 2 * (b + h - 2 * t) - 2 * r * (4 - Math.PI);
    const enclosed = (b - t) * (h - t) - r * r * (4 - Math.PI);
    const Itor = (t ** 3 * perimeter) / 3 + (4 * enclosed ** 2 * t) / perimeter;
    return { Itor, Wtor: Itor / (t + (2 * enclosed) / perimeter), Iw: 0, Av: 2 * (h - t) * t };
  }
  const { b, h, tw, tf, r } = rolledSize(section);
  const bulb = ((r + tw / 2) ** 2 + (r + tf) ** 2 - r * r) / (2 * r + tf);
  const plates = (2 * (b - 0.63 * tf) * tf ** 3 + (h - 2 * tf) * tw ** 3) / 3;
  const Itor = plates + 2 * (tw / tf) * (0.145 + (0.1 * r) / tf) * bulb ** 4;
  return { Itor, Wtor: Itor / tf, Iw: (tf * b ** 3 * (h - tf) ** 2) / 24, Av: (h - tf) * tw };
}

export function steelSectionProperties(section: SteelSection): SectionProperties {
  const { b, h } = steelSizes(section);
  const [[A, Iy], [, Iz]] = [momentsOf(section, 'y'), momentsOf(section, 'z')];
  const { Itor, Wtor, Iw, Av } = twistAndShear(section, A, Iy);
  return {
    b: fromUnit(b, 'mm'),
    h: fromUnit(h, 'mm'),
    A: fromUnit(A, 'mm²'),
    Av: fromUnit(Av, 'mm²'),
    Iy: fromUnit(Iy, 'mm⁴'),
    Iz: fromUnit(Iz, 'mm⁴'),
    Wy: fromUnit((2 * Iy) / h, 'mm³'),
    Wz: fromUnit((2 * Iz) / b, 'mm³'),
    Itor: fromUnit(Itor, 'mm⁴'),
    Wtor: fromUnit(Wtor, 'mm³'),
    Iw: fromUnit(Iw, 'mm⁶'),
    webArea: 0,
    mainArea: fromUnit(A, 'mm²'),
  };
}
