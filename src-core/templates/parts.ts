import { rounded } from '../actions';
import { compact, DEFAULT_MATERIAL, type Point } from '../editing';
import { type EdgeRestraint, type LateralHold, type Load, type LoadCase, type ModelNode, type Section } from '../model';
import type { Site } from './template';

export const HEADER = { format: 'kingpost', version: 1 } as const;

export const USUAL_SITE: Site = { frameSpacing: 6, length: 30, sk: 1.5, qp: 0.6 };

export const PIN_ENDED = { start: 'hinge', end: 'hinge' } as const;

/** A to Z, then AA. */
export const letter = (i: number): string =>
  (i < 26 ? '' : letter(Math.floor(i / 26) - 1)) + String.fromCharCode(65 + (i % 26));

export const nodeAt = (id: string, x: number, y: number, lateral?: LateralHold): ModelNode =>
  compact({ id, x: rounded(x), y: rounded(y), lateral });

/** A depth in whole lamellae of 45 mm, for a depth wanted in m. */
export const lamellae = (depth: number): number => Math.max(Math.ceil(depth / 0.045 - 1e-9), 4) * 45;

export const TIMBERS = { sawn: 'C24', glulam: DEFAULT_MATERIAL };

/** A stock section for a depth wanted in m. Planed softwood runs from 95 to 245 mm. */
export function stockSection(id: string, timber: keyof typeof TIMBERS, depth: number): Section {
  if (timber === 'glulam') return { id, shape: 'rectangle', b: 140, h: lamellae(depth) };
  return { id, shape: 'rectangle', b: 45, h: 95 + 25 * Math.min(Math.max(Math.ceil((depth - 0.095) / 0.025), 0), 6) };
}

/** The right half of a symmetric frame counts from its members' ends, so that it mirrors the left. */
export const every = (spacing: number | undefined, fromEnd = false): EdgeRestraint | undefined =>
  spacing === undefined ? undefined : compact({ spacing, fromEnd: fromEnd || undefined });

export const rise = (run: number, pitch: number): number => run * Math.tan((pitch * Math.PI) / 180);

export const pitchBetween = (low: Point, high: Point): number =>
  (Math.atan2(high.y - low.y, Math.abs(high.x - low.x)) * 180) / Math.PI;

/** A weight in kN per m² of the members' own surface. */
export const weightOn = (members: readonly string[], p: number): Load[] =>
  p === 0 ? [] : members.map((member) => ({ type: 'area', member, direction: 'y', p: -p }));

export const deadLoadCase = (...loads: Load[][]): LoadCase => ({
  id: 'G',
  action: 'permanent',
  selfWeight: true,
  loads: loads.flat(),
});

/** The thickest usual lamella, in mm, that can be bent to a radius in m with little loss of strength. */
export const lamellaFor = (radius: number): number => [45, 33, 25, 20].find((t) => (1000 * radius) / t >= 170) ?? 15;

/** A depth in whole lamellae of a thickness in mm, for a depth wanted in m. */
export const inLamellae = (depth: number, lamella: number): number =>
  Math.ceil((1000 * depth) / lamella - 1e-9) * lamella;

export const ROD_CLASS = '8.8';
export const threadedRod = (d: number): Section => ({ id: 'Rod', shape: 'circle', d, thread: `M${d}` });
