import type { FrameMember } from '../../analysis/frame';
import type { SectionForces, WrittenSteps } from '../../design';
import {
  fromUnit,
  isSteelShape,
  plasticModulus,
  rolledSize,
  steelSizes,
  steelStrengths,
  type SectionProperties,
  type SteelGrade,
  type SteelShape,
} from '../../model';

export type Curve = 'a' | 'b' | 'c' | 'd';

/** A section in a steel grade, in kN and m. */
export interface SteelBar {
  shape: SteelShape;
  grade: SteelGrade;
  /** In mm. */
  thickness: number;
  fy: number;
  fu: number;
  Wply: number;
  Wplz: number;
  /** 6.2.6(3), with η = 1. */
  shearArea: number;
  /** Table 6.2. */
  curves: Record<'Y' | 'Z', Curve>;
  /** Whether it twists easily, as an I or a flat bar does. */
  isOpen: boolean;
}

function shearArea(shape: SteelShape, { A, b, h }: SectionProperties): number {
  if (shape.shape === 'rhs') return (A * h) / (b + h);
  if (shape.shape === 'chs') return (2 * A) / Math.PI;
  if (shape.shape !== 'rolled') return A;
  const { tw, tf, r } = rolledSize(shape);
  return A - fromUnit((2 * rolledSize(shape).b - tw - 2 * r) * tf, 'mm²');
}

function curvesOf(shape: SteelShape): SteelBar['curves'] {
  const { b, h } = steelSizes(shape);
  if (shape.shape === 'rolled') return h / b > 1.2 ? { Y: 'a', Z: 'b' } : { Y: 'b', Z: 'c' };
  return 't' in shape && !shape.coldFormed ? { Y: 'a', Z: 'a' } : { Y: 'c', Z: 'c' };
}

function barOf({ section: shape, material: { steel: grade }, properties }: FrameMember['build']): SteelBar | string {
  if (!grade || !isSteelShape(shape)) return 'A steel member needs a section with a shape; a general one has no class.';
  const thickness = steelSizes(shape).t;
  const strengths = steelStrengths(grade, thickness);
  if (!strengths) return `Table 3.1 gives no strength for ${grade.name} over 80 mm thick.`;
  return {
    ...{ shape, grade, thickness },
    fy: fromUnit(strengths.fy, 'MPa'),
    fu: fromUnit(strengths.fu, 'MPa'),
    Wply: plasticModulus(shape, 'y'),
    Wplz: plasticModulus(shape, 'z'),
    shearArea: shearArea(shape, properties),
    curves: curvesOf(shape),
    isOpen: shape.shape === 'rolled' || (shape.shape === 'rectangle' && shape.h > shape.b),
  };
}

const known = new WeakMap<FrameMember['build'], SteelBar | string>();

/** The member as a steel bar, or why the rules do not cover it. */
export function steelBar({ build, geometry }: FrameMember): SteelBar | string {
  if (geometry.curvature !== 0) return 'The rules for steel cover straight members only.';
  let bar = known.get(build);
  if (!bar) known.set(build, (bar = barOf(build)));
  return bar;
}

export function yieldStrength({ fy, grade, thickness }: SteelBar, s: WrittenSteps): number {
  if (grade.isRodClass) return s.given('fy', fy, `class ${grade.name}`, 'EN 1993-1-8, Table 3.1');
  if (thickness > 16) s.unconfirmed('f_y is that of Table 3.1. The product standards give less above 16 mm.');
  return s.given('fy', fy, `${grade.name}, ${thickness} mm thick`, 'Table 3.1');
}

export const partialFactor = ({ design }: SectionForces, s: WrittenSteps, term: `gammaM${0 | 1 | 2}`): number =>
  s.put(term, design.situation.national[term]);
