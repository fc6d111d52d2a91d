import { rolledSize } from './steel-sections';
import type { Direction, EdgeRestraint, Model, Section } from './types';

/** A position this close to a member's end, in m, is at that end: lengths are typed to the millimetre. */
export const END_TOLERANCE = 5e-4;

/** A shorter member, in m, has no length. */
export const SHORTEST_MEMBER = 1e-6;

/** About 1°: more than rounded coordinates cause, and too little for a kink to hold anything. */
export const IN_LINE = 0.02;

export interface Axis {
  length: number;
  cos: number;
  sin: number;
}

export function axisBetween(from: { x: number; y: number }, to: { x: number; y: number }): Axis {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const length = Math.sqrt(dx * dx + dy * dy);
  return { length, cos: dx / length, sin: dy / length };
}

export function byId<T extends { id: string }>(items: readonly T[] = []): Map<string, T> {
  const map = new Map<string, T>();
  for (const item of items) map.set(item.id, item);
  return map;
}

/** The axial and normal parts of a unit load. A projected direction only scales line loads. */
export function loadComponents(
  direction: Direction,
  { cos, sin }: Pick<Axis, 'cos' | 'sin'>,
  perMetre: boolean,
): [number, number] {
  if (direction === 'axial') return [1, 0];
  if (direction === 'normal') return [0, 1];
  if (direction === 'x' || direction === 'x-projected') {
    const share = perMetre && direction === 'x-projected' ? Math.abs(sin) : 1;
    return [cos * share, -sin * share];
  }
  const share = perMetre && direction === 'y-projected' ? Math.abs(cos) : 1;
  return [sin * share, cos * share];
}

/** Where an edge's separate restraints stand, in m from the start. A spacing is counted from either end. */
export function restraintPositions(restraint: EdgeRestraint | undefined, length: number): number[] {
  if (restraint === undefined || typeof restraint === 'string') return [];
  const onMember = (x: number): number => Math.min(Math.max(x, 0), length);
  if ('at' in restraint) return restraint.at.toSorted((a, b) => a - b).map(onMember);
  const { spacing, fromEnd } = restraint;
  const steps = Math.floor((length + END_TOLERANCE) / spacing);
  return Array.from({ length: steps + 1 }, (_, i) => onMember(fromEnd ? length - (steps - i) * spacing : i * spacing));
}

/** The depth in mm at a fraction of the member's length. A general section is given that of a like rectangle. */
export function depthAt(section: Section, fraction: number): number {
  switch (section.shape) {
    case 'rolled':
      return rolledSize(section).h;
    case 'chs':
    case 'circle':
      return section.d;
    case 'general':
      return Math.sqrt((12 * section.I) / section.A);
    case 'tapered':
      return section.h + (section.hEnd - section.h) * fraction;
    case 'double-tapered':
      return section.h + (section.hApex - section.h) * (1 - Math.abs(2 * fraction - 1));
    default:
      return section.h;
  }
}

export function analysisSettings({ analysis }: Model): Required<NonNullable<Model['analysis']>> {
  return {
    order: analysis?.order ?? 1,
    shearDeformation: analysis?.shearDeformation ?? true,
    stiffness: analysis?.stiffness ?? 'code',
    imperfections: analysis?.imperfections ?? 'code',
  };
}

/** The width in mm. A general section is given that of a like rectangle. */
export function breadthOf(section: Section): number {
  if (section.shape === 'rolled') return rolledSize(section).b;
  return 'b' in section ? section.b : 'd' in section ? section.d : section.A / depthAt(section, 0);
}
