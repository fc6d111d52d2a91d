import { create } from 'zustand';
import type { SupportKind } from '../../../src-core/editing';
import type { LateralHold, Sense, SpreadLoad } from '../../../src-core/model';

export interface ToolOptions {
  /** New members have a hinge at each end. */
  pinEnded: boolean;
  support: SupportKind;
  spread: SpreadLoad['type'];
  lineDirection: Sense;
  /** kN/m. */
  q: number;
  /** kN/m². */
  p: number;
  pointDirection: Sense;
  /** kN or kNm. */
  force: number;
  restraint: 'spaced' | 'continuous' | 'single';
  /** What a click on a node states. */
  hold: LateralHold;
  /** m. */
  spacing: number;
}

export const useOptions = create<ToolOptions>(() => ({
  pinEnded: false,
  support: 'pinned',
  spread: 'line',
  lineDirection: 'down',
  q: 5,
  p: 1,
  pointDirection: 'down',
  force: 10,
  restraint: 'spaced',
  hold: 'fork',
  spacing: 1.2,
}));
