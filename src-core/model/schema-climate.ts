import * as z from 'zod';
import { areaLoad, dimension } from './schema-parts';

const coefficient = z.number().min(0.1).max(2);

const TERRAINS = ['0', 'I', 'II', 'III', 'IV'] as const;

/** The wind's strength: q_p in kN/m², or v_b in m/s with the terrain category. Check it with `onePressure`. */
export const pressureShape = {
  qp: areaLoad.optional(),
  vb: z.number().min(1).max(100).optional(),
  terrain: z.enum(TERRAINS).optional(),
};

export type Pressure = z.infer<z.ZodObject<typeof pressureShape>>;

/** Why these keys do not give the wind's strength in exactly one way. */
export function pressureFault({ qp, vb, terrain }: Pressure): string | undefined {
  if (qp !== undefined)
    return (vb ?? terrain) === undefined ? undefined : 'give either qp, or vb with terrain, not both';
  if (vb === undefined) return 'give qp in kN/m², or vb in m/s with terrain';
  return terrain === undefined ? 'vb needs a terrain: "0", "I", "II", "III" or "IV"' : undefined;
}

/** For `superRefine` on an object that holds `pressureShape`. */
export function onePressure(pressure: Pressure, context: z.RefinementCtx): void {
  const message = pressureFault(pressure);
  if (message) context.addIssue({ code: 'custom', message });
}

/** The inputs from which snow and wind load cases were made: m and kN/m². */
export const climateSchema = z.strictObject({
  /** Read only where the model has none of its own. */
  frameSpacing: dimension.optional(),
  snow: z
    .strictObject({
      sk: areaLoad,
      /** C_e and C_t; 1 if left out. */
      exposure: coefficient.optional(),
      thermal: coefficient.optional(),
      /** Snow fences or a parapet keep the snow from sliding off. */
      retained: z.boolean().optional(),
      /** A national μ for the lee slope of a duopitch roof. The uneven cases then have the full μ_1 on the other. */
      leeward: coefficient.optional(),
    })
    .optional(),
  wind: z
    .strictObject({
      ...pressureShape,
      /** The building's length along the ridge. */
      length: dimension,
      /** From the frame to a gable; one frame spacing if left out. */
      gableDistance: z.number().min(0).max(1000).optional(),
      /** Of the ridge above the ground; the frame's own height if left out. */
      height: dimension.optional(),
      /** The values of c_pi to try; +0.2 and −0.3 if left out. */
      internal: z.array(z.number().min(-2).max(2)).min(1).max(4).optional(),
    })
    .superRefine(onePressure)
    .optional(),
});
