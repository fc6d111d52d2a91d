import { describeSection, type Face, type Section } from '../model';
import { trimmed } from '../text';
import type { DesignResult, Step } from './results';

/** The longest fire after which the checks were found to pass. */
export interface FireResistance {
  minutes: number;
  /** It is not known to fail a minute later. */
  atLeast: boolean;
}

export interface MemberFire {
  /** Null where some check cannot be made at any time. */
  resistance: FireResistance | null;
  /** The effective section at the rated time, in mm; null where nothing is left. */
  residual: Section | null;
  /** What each face has lost by then, in mm. */
  lost: Record<Face, number>;
  steps: Step[];
}

/** The load factors are those of the charred frame. */
export interface FireResult extends Pick<DesignResult, 'criticalLoadFactor' | 'lateralLoadFactor' | 'assumptions'> {
  /** The rating. */
  minutes: number;
  /** That of the weakest member; null if any member has none. */
  resistance: FireResistance | null;
}

/** `43 min`, `≥ 60 min`. */
export const describeResistance = (resistance: FireResistance | null | undefined): string =>
  resistance ? `${resistance.atLeast ? '≥ ' : ''}${trimmed(resistance.minutes)} min` : 'not known';

/** In whole mm. */
export function describeResidual(residual: Section | null): string {
  if (!residual) return 'nothing left';
  const sizes = Object.entries(residual).map(([key, size]) => [
    key,
    typeof size === 'number' ? Math.round(size) : size,
  ]);
  return describeSection({ ...residual, ...Object.fromEntries(sizes) });
}
