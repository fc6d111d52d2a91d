import * as z from 'zod';
import { FORMAT_VERSION, modelSchema } from '../model';

/** Draft 7, which editors support best. */
export const jsonSchema = (): object => ({
  title: `Kingpost model, format version ${FORMAT_VERSION}`,
  description:
    'Geometry in m; sections, bearings and displacements in mm; forces in kN and kNm; strengths and moduli in MPa.',
  ...z.toJSONSchema(modelSchema, { target: 'draft-7' }),
});
