import * as z from 'zod';
import { id, positive } from './schema-parts';

const size = z.number().min(0.01).max(1e6);
const name = z.string().min(1).max(40);
const tube = { t: size, coldFormed: z.boolean().optional() };
const thinWebbed = { b: size, h: size, flange: size, web: size, webMaterial: id.optional() };

/** The sizes that sizing and remedies leave as they are. */
const locked = <const Key extends string>(...keys: Key[]) => z.array(z.enum(keys)).max(keys.length).optional();

export const sectionSchema = z.discriminatedUnion('shape', [
  z.strictObject({ id, shape: z.literal('rectangle'), b: size, h: size, locked: locked('b', 'h') }),
  z.strictObject({ id, shape: z.literal('circle'), d: size, thread: name.optional() }),
  z.strictObject({ id, shape: z.literal('rolled'), name }),
  z.strictObject({ id, shape: z.literal('rhs'), b: size, h: size, ...tube }),
  z.strictObject({ id, shape: z.literal('chs'), d: size, ...tube }),
  z.strictObject({
    id,
    shape: z.literal('general'),
    A: positive,
    I: positive,
    Av: positive.optional(),
    W: positive.optional(),
  }),
  z.strictObject({ id, shape: z.literal('I'), ...thinWebbed }),
  z.strictObject({ id, shape: z.literal('box'), ...thinWebbed }),
  z.strictObject({ id, shape: z.literal('tapered'), b: size, h: size, hEnd: size, locked: locked('b', 'h', 'hEnd') }),
  z.strictObject({
    id,
    shape: z.literal('double-tapered'),
    b: size,
    h: size,
    hApex: size,
    locked: locked('b', 'h', 'hApex'),
  }),
]);
