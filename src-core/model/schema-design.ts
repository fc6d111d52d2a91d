import * as z from 'zod';
import { fireRatingSchema } from './schema-fire';
import { duration, nonNegative, positive, psi } from './schema-parts';

const factor = z.number().min(0.01).max(100);

/** Span divisors. */
export const deflectionLimitsSchema = z.strictObject({
  instantaneous: positive.optional(),
  final: positive.optional(),
  netFinal: positive.optional(),
  sway: positive.optional(),
});

/** Overrides of the annex's values; see `NationalValues`. */
const nationalSchema = z
  .strictObject({
    expression: z.enum(['6.10', '6.10a/b']),
    gammaG: factor,
    gammaGInf: factor,
    gammaQ: factor,
    xi: factor,
    gammaD: factor,
    variableIn610a: z.boolean(),
    gammaMSolid: factor,
    gammaMGlulam: factor,
    gammaMLvl: factor,
    gammaMPlywood: factor,
    gammaMBoard: factor,
    gammaM0: factor,
    gammaM1: factor,
    gammaM2: factor,
    kcrSolid: factor,
    kcrGlulam: factor,
    kcrHardwood: factor,
    crackedShearSolid: nonNegative,
    crackedShearGlulam: nonNegative,
    psiSnow: psi,
    psiWind: psi,
    firePsi1: z.boolean(),
    firePsi1Wind: z.boolean(),
    imposedDuration: duration,
    snowDuration: duration,
    windDuration: duration,
    windMeanKmod: z.boolean(),
    glulamStiffnessProduct: factor,
    creepInColumns: z.boolean(),
    netFinalQuasiPermanent: z.boolean(),
    limitInstantaneous: positive,
    limitFinal: positive,
    limitNetFinal: positive,
    limitSway: positive,
    ks: factor,
    kf1: positive,
    kf2: positive,
    kf3: positive,
    shearAtDistance: z.boolean(),
    floorLimitA: factor,
    floorLimitB: z.number().min(10).max(1000),
    floorDamping: z.number().min(0.001).max(0.1),
  })
  .partial();

const sizeListSchema = z.strictObject({
  widths: z.array(positive).min(1).max(100),
  depths: z.array(positive).min(1).max(200),
});

export const designSchema = z.strictObject({
  annex: z.enum(['EN', 'SE', 'DE']).optional(),
  serviceClass: z.literal([1, 2, 3]).optional(),
  safetyClass: z.literal([1, 2, 3]).optional(),
  sizeFactor: z.boolean().optional(),
  gammaM: factor.optional(),
  kcr: z.number().min(0.01).max(1).optional(),
  outOfPlane: z.enum(['formula', 'eigenvalue']).optional(),
  twistingChecks: z.enum(['govern', 'advise']).optional(),
  shearInBuckling: z.boolean().optional(),
  /** Loads act on the top edge, so those beside a stated bearing may be left out of the shear force. */
  reducedShear: z.boolean().optional(),
  fire: fireRatingSchema.optional(),
  national: nationalSchema.optional(),
  /** Glos's law: the exponent, ε0 E/f, and f_u/f. */
  strainLaw: z
    .strictObject({
      exponent: z.number().min(2).max(20),
      peakStrain: z.number().min(1).max(5),
      residual: z.number().min(0.1).max(0.99),
    })
    .partial()
    .optional(),
  /** Standard sizes in mm, for sizing. */
  sizes: z.strictObject({ glulam: sizeListSchema, sawn: sizeListSchema, lvl: sizeListSchema }).partial().optional(),
  /** What sizing keeps to: the greatest h/b, the steepest taper in degrees, and which members it sizes alike. */
  sizing: z
    .strictObject({
      maxDepthToWidth: z.number().min(1).max(100),
      maxTaper: z.number().min(0).max(45),
      symmetry: z.boolean(),
      matchJoints: z.boolean(),
    })
    .partial()
    .optional(),
});
