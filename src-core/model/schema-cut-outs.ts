import * as z from 'zod';
import { real } from './schema-parts';

/** mm. */
const size = z.number().min(1).max(1e5);

export const notchSchema = z.strictObject({
  /** h_ef: the depth that is left at the corner. */
  remaining: size,
  /** From the line of the reaction to the corner, in mm. */
  x: z.number().min(0).max(1e5),
  /** i: the run of the taper over its depth; square if left out. */
  slope: z.number().min(0).max(100).optional(),
  /** The underside, where a support stands, if left out. */
  edge: z.enum(['top', 'bottom']).optional(),
  reinforced: z.boolean().optional(),
});

export const holeSchema = z.strictObject({
  /** Its centre, in m from the member's start. */
  at: real,
  height: size,
  /** Round if left out. */
  length: size.optional(),
  /** From mid-depth towards the top edge, in mm. */
  offset: z.number().min(-1e5).max(1e5).optional(),
  reinforced: z.boolean().optional(),
});

export const cutOutShape = {
  notches: z.strictObject({ start: notchSchema, end: notchSchema }).partial().optional(),
  holes: z.array(holeSchema).max(100).optional(),
  /** Its apex and its curved part are reinforced against tension across the grain. */
  reinforced: z.boolean().optional(),
};
