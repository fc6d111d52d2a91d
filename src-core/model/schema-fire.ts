import * as z from 'zod';
import { FACES } from './vocabulary';

/** The time for which the frame must stand in the standard fire. */
export const fireRatingSchema = z.strictObject({ minutes: z.number().min(1).max(240) });

export const memberFireSchema = z
  .strictObject({
    /** All if left out. */
    exposed: z.array(z.enum(FACES)).max(FACES.length),
    /** One gypsum board on the exposed faces: mm, and the minutes after which it falls off. */
    protection: z.strictObject({
      board: z.enum(['A', 'F']),
      thickness: z.number().min(5).max(50),
      failure: z.number().min(0).max(240).optional(),
    }),
    /** The restraints along the member last as long as it must. */
    restraintsHold: z.boolean(),
  })
  .partial();
