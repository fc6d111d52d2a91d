import { create } from 'zustand';
import type { SupportKind } from '../../../src-core/editing';
import type { Direction, LateralHold } from '../../../src-core/model';

export const LINE_DIRECTIONS = {
  down: { label: 'Down', direction: 'y', sign: -1 },
  plan: { label: 'Down, on plan', direction: 'y-projected', sign: -1 },
  up: { label: 'Up', direction: 'y', sign: 1 },
  right: { label: 'To the right', direction: 'x', sign: 1 },
  left: { label: 'To the left', direction: 'x', sign: -1 },
  pressure: { label: 'Onto the top edge', direction: 'normal', sign: -1 },
  suction: { label: 'Off the top edge', direction: 'normal', sign: 1 },
} as const satisfies Record<string, { label: string; direction: Direction; sign: number }>;

export const POINT_DIRECTIONS = {
  down: { label: 'Down', field: 'fy', sign: -1 },
  up: { label: 'Up', field: 'fy', sign: 1 },
  right: { label: 'To the right', field: 'fx', sign: 1 },
  left: { label: 'To the left', field: 'fx', sign: -1 },
  anticlockwise: { label: 'Anticlockwise', field: 'm', sign: 1 },
  clockwise: { label: 'Clockwise', field: 'm', sign: -1 },
} as const;

export interface ToolOptions {
  support: SupportKind;
  lineDirection: keyof typeof LINE_DIRECTIONS;
  /** kN/m. */
  q: number;
  pointDirection: keyof typeof POINT_DIRECTIONS;
  /** kN or kNm. */
  force: number;
  restraint: 'spaced' | 'continuous' | 'single';
  /** What a click on a node states. */
  hold: LateralHold;
  /** m. */
  spacing: number;
}

export const useOptions = create<ToolOptions>(() => ({
  support: 'pinned',
  lineDirection: 'down',
  q: 5,
  pointDirection: 'down',
  force: 10,
  restraint: 'spaced',
  hold: 'fork',
  spacing: 1.2,
}));
