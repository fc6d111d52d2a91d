import type * as z from 'zod';
import type * as schema from './schema';
import type { duration } from './schema-parts';
import type { sectionSchema } from './schema-sections';
import type { DIRECTIONS, FACES } from './vocabulary';

/** The model is the file: plain data with no defaults filled in, never changed in place. */
export type Model = z.infer<typeof schema.modelSchema>;
export type Material = z.infer<typeof schema.materialSchema>;
export type Section = z.infer<typeof sectionSchema>;
export type ModelNode = z.infer<typeof schema.nodeSchema>;
export type Support = z.infer<typeof schema.supportSchema>;
export type Member = z.infer<typeof schema.memberSchema>;
export type Load = z.infer<typeof schema.loadSchema>;
export type LoadCase = z.infer<typeof schema.loadCaseSchema>;
export type Combination = z.infer<typeof schema.combinationSchema>;

export type Design = NonNullable<Model['design']>;
export type Duration = z.infer<typeof duration>;
export type LimitState = Combination['limitState'];
export type Direction = (typeof DIRECTIONS)[number];
export type LateralHold = NonNullable<ModelNode['lateral']>;
export type Edge = 'top' | 'bottom';
export type Face = (typeof FACES)[number];
export type EdgeRestraint = NonNullable<NonNullable<Member['restraints']>[Edge]>;
export type LoadOf<T extends Load['type']> = Extract<Load, { type: T }>;
/** A load spread along a member. */
export type SpreadLoad = LoadOf<'line' | 'area'>;
