import * as z from 'zod';
import { areaLoad, dimension } from './schema-parts';

/** The inputs of a hall with line loads, as the example: m, degrees and kN/m². */
export const hallSchema = z.strictObject({
  span: dimension,
  length: dimension,
  /** The spacing that its line loads were made for; the model's if left out. */
  frameSpacing: dimension.optional(),
  eavesHeight: dimension,
  pitch: z.number().min(1).max(70),
  purlinSpacing: dimension,
  railSpacing: dimension.optional(),
  /** On plan, with the timber's own weight. */
  deadLoad: areaLoad,
  /** On the roof, on plan. */
  snowLoad: areaLoad,
  /** On the left wall. */
  windLoad: areaLoad,
});
