import { depthAt } from './geometry';
import type { MaterialProperties } from './materials';
import { isSteelSection, steelSectionProperties } from './steel-sections';
import type { Section } from './types';
import { fromUnit } from './units';

/** In m. A section with a web of another material is transformed to the flange's. y is the axis of in-plane bending. */
export interface SectionProperties {
  b: number;
  h: number;
  A: number;
  /** Infinite where the section is rigid in shear. */
  Av: number;
  Iy: number;
  Iz: number;
  /** 0 where it is not known. */
  Wy: number;
  Wz: number;
  Itor: number;
  Wtor: number;
  Iw: number;
  /** The true area of the webs of an I or box section. */
  webArea: number;
  /** The true area of the rest. */
  mainArea: number;
}

/** The web's moduli over the flange's. */
export interface ModularRatios {
  E: number;
  G: number;
}

const SAME: ModularRatios = { E: 1, G: 1 };
const metres = (mm: number): number => fromUnit(mm, 'mm');

export type ThinWebbed = Extract<Section, { shape: 'I' | 'box' }>;
export const isThinWebbed = (section: Section): section is ThinWebbed =>
  section.shape === 'I' || section.shape === 'box';
export const isTapered = ({ shape }: Section): boolean => shape === 'tapered' || shape === 'double-tapered';

export const meanRatios = (flange: MaterialProperties, web: MaterialProperties): ModularRatios => ({
  E: web.E / flange.E,
  G: web.G / flange.G,
});

function rectangleTorsion(b: number, h: number): number {
  const ratio = Math.min(b, h) / Math.max(b, h);
  return ((Math.max(b, h) * Math.min(b, h) ** 3) / 3) * (1 - 0.63 * ratio + 0.052 * ratio ** 5);
}

/** Saint-Venant's series for the largest shear stress, at the middle of the long side. */
function rectangleTorsionModulus(b: number, h: number): number {
  const slenderness = Math.max(b, h) / Math.min(b, h);
  let sum = 0;
  for (let n = 1; n <= 5; n += 2) sum += 1 / (n * n * Math.cosh((n * Math.PI * slenderness) / 2));
  return rectangleTorsion(b, h) / (Math.min(b, h) * (1 - (8 / Math.PI ** 2) * sum));
}

export function rectangle(b: number, h: number): SectionProperties {
  const A = b * h;
  return {
    b,
    h,
    A,
    Av: A / 1.2,
    Iy: (A * h * h) / 12,
    Iz: (A * b * b) / 12,
    Wy: (A * h) / 6,
    Wz: (A * b) / 6,
    Itor: rectangleTorsion(b, h),
    Wtor: rectangleTorsionModulus(b, h),
    Iw: (A * A * A) / 144,
    webArea: 0,
    mainArea: A,
  };
}

function circle(d: number): SectionProperties {
  const A = (Math.PI * d * d) / 4;
  const I = (A * d * d) / 16;
  const W = (2 * I) / d;
  return {
    b: d,
    h: d,
    A,
    Av: 0.9 * A,
    Iy: I,
    Iz: I,
    Wy: W,
    Wz: W,
    Itor: 2 * I,
    Wtor: 2 * W,
    Iw: 0,
    webArea: 0,
    mainArea: A,
  };
}

/** The widths of flange and web material in the flange zone, and of the webs between the flanges. */
export function layerWidths(section: ThinWebbed): { flange: number; webBeside: number; web: number } {
  const web = metres(section.web) * (section.shape === 'box' ? 2 : 1);
  const webBeside = section.shape === 'box' ? web : 0;
  return { flange: metres(section.b) - webBeside, webBeside, web };
}

/** ∫ (p − q z²)² dz. */
function squaredParabola(p: number, q: number, from: number, to: number): number {
  const primitive = (z: number): number => p * p * z - (2 * p * q * z ** 3) / 3 + (q * q * z ** 5) / 5;
  return primitive(to) - primitive(from);
}

/** The web of an I stands between the flanges; those of a box run its whole depth, as in Śliwka (2016). */
function thinWebbed(section: ThinWebbed, ratios: ModularRatios): SectionProperties {
  const [b, h, t, g] = [section.b, section.h, section.flange, section.web].map(metres);
  const { flange, webBeside, web } = layerWidths(section);
  const clear = h - 2 * t;
  const outer = flange + ratios.E * webBeside;
  const inner = ratios.E * web;
  const Iy = (outer * (h ** 3 - clear ** 3) + inner * clear ** 3) / 12;

  // α G_flange = ∫ (S/(I b))² G_flange/G dA, layer by layer.
  const flangeMoment = (outer * t * (h - t)) / 2;
  const inWeb = squaredParabola(flangeMoment + (inner * clear * clear) / 8, inner / 2, 0, clear / 2) / (web * ratios.G);
  const inFlange =
    (squaredParabola((outer * h * h) / 8, outer / 2, clear / 2, h / 2) * (flange + webBeside / ratios.G)) / (b * b);

  const box = section.shape === 'box';
  const flangesIz = (2 * t * flange ** 3) / 12;
  const Iz = flangesIz + (ratios.E * (box ? h * (b ** 3 - flange ** 3) : clear * g ** 3)) / 12;
  const enclosed = (b - g) * (h - t);
  const Itor = box
    ? (2 * enclosed ** 2) / ((b - g) / t + (h - t) / (g * ratios.G))
    : 2 * rectangleTorsion(b, t) + ratios.G * rectangleTorsion(g, clear);
  return {
    b,
    h,
    A: 2 * t * outer + clear * inner,
    Av: (Iy * Iy) / (2 * (inWeb + inFlange)),
    Iy,
    Iz,
    Wy: (2 * Iy) / h,
    Wz: (2 * Iz) / b,
    Itor,
    Wtor: box ? 2 * enclosed * Math.min(t, g) : Itor / Math.max(t, g),
    Iw: box ? 0 : (flangesIz * (h - t) ** 2) / 4,
    webArea: clear * web + 2 * t * webBeside,
    mainArea: 2 * t * flange,
  };
}

/** The properties at a fraction of the member's length. */
export function sectionProperties(section: Section, fraction = 0, ratios = SAME): SectionProperties {
  if (isSteelSection(section)) return steelSectionProperties(section);
  const h = metres(depthAt(section, fraction));
  if (isThinWebbed(section)) return thinWebbed(section, ratios);
  if (section.shape === 'circle') return circle(h);
  if (section.shape !== 'general') return rectangle(metres(section.b), h);
  const A = fromUnit(section.A, 'mm²');
  return {
    b: A / h,
    h,
    A,
    Av: fromUnit(section.Av ?? Infinity, 'mm²'),
    Iy: fromUnit(section.I, 'mm⁴'),
    Iz: 0,
    Wy: fromUnit(section.W ?? 0, 'mm³'),
    Wz: 0,
    Itor: 0,
    Wtor: 0,
    Iw: 0,
    webArea: 0,
    mainArea: A,
  };
}
