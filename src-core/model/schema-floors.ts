import * as z from 'zod';
import { dimension, nonNegative, positive } from './schema-parts';

/** In kNm²/m: about that of 22 mm particleboard. */
export const USUAL_DECK = 2.5;

export const deckStiffness = z.number().min(0.001).max(1e6);

export const floorSchema = z.strictObject({
  /** m, across the joists. */
  width: dimension,
  /** The deck's EI across the joists, in kNm²/m. */
  deckStiffness,
  /** The deck spreads a point load to the joists beside. */
  deckShares: z.boolean().optional(),
});

/** A face of contact, in mm. */
export const bearingSchema = z.strictObject({
  length: positive,
  /** The timber beyond it. */
  overhang: nonNegative.optional(),
  width: positive.optional(),
  /** It is a level seat, and does not follow the member's slope. */
  level: z.boolean().optional(),
});

export const jointBearingSchema = bearingSchema.extend({
  /** A plate on the post gives the whole contact, even where that is larger than the post. */
  capPlate: z.boolean().optional(),
});
