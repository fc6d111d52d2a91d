import * as z from 'zod';
import { areaLoad, dimension } from './schema-parts';

/** The inputs of the hall template: m, degrees and kN/m². */
export const hallSchema = z.strictObject({
  span: dimension,
  length: dimension,
  frameSpacing: dimension,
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
