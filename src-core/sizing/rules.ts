import type { Design, Model } from '../model';
import { trimmed } from '../text';

export type SizingRules = Required<NonNullable<Design['sizing']>>;

/** A deeper glulam beam is hard to press, lift and brace, and 6.4.2 is commonly used up to 10°. */
export const DEFAULT_SIZING_RULES: SizingRules = {
  maxDepthToWidth: 10,
  maxTaper: 10,
  symmetry: true,
  matchJoints: true,
};

export const rulesOf = ({ design }: Model): SizingRules => ({
  maxDepthToWidth: design?.sizing?.maxDepthToWidth ?? DEFAULT_SIZING_RULES.maxDepthToWidth,
  maxTaper: design?.sizing?.maxTaper ?? DEFAULT_SIZING_RULES.maxTaper,
  symmetry: design?.sizing?.symmetry ?? DEFAULT_SIZING_RULES.symmetry,
  matchJoints: design?.sizing?.matchJoints ?? DEFAULT_SIZING_RULES.matchJoints,
});

export const describeLimits = ({ maxDepthToWidth, maxTaper }: Omit<SizingRules, 'symmetry' | 'matchJoints'>): string =>
  `h/b is at most ${trimmed(maxDepthToWidth)}, and a taper at most ${trimmed(maxTaper)}°.`;
