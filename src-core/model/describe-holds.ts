import { formatLoadFactor } from '../text';
import type { NodeHold } from './holds';
import type { LateralHold } from './types';

export const HOLD_LABELS: Record<LateralHold, string> = {
  fork: 'Fork',
  clamped: 'Clamped',
  point: 'Point',
  free: 'Free',
};

export const HOLD_MEANINGS: Record<LateralHold, string> = {
  fork: 'held sideways and against twist',
  clamped: 'held sideways, against twist and against turning on plan',
  point: 'held sideways on the centre line, free to twist',
  free: 'held only by the members and their edge restraints',
};

const BASES: Record<NodeHold['basis'], string> = {
  stated: '',
  support: ', as a support',
  assumed: ', assumed',
  unheld: '',
};

/** `Point`, `Fork, assumed`. */
export const describeHold = ({ hold, basis }: Pick<NodeHold, 'hold' | 'basis'>): string =>
  HOLD_LABELS[hold] + BASES[basis];

/** What the frame does, as the rest of a sentence: `buckles sideways at 0.93 times the load of U`. */
export const describeSidewaysBuckling = ({ factor, combination }: { factor: number; combination: string }): string =>
  factor === 0
    ? 'is a mechanism out of its plane'
    : `buckles sideways at ${formatLoadFactor(factor)} times the load of ${combination}`;
