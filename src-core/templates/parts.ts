import type * as z from 'zod';
import { onPlan, rounded } from '../actions';
import { ModelError, validateModel, type EdgeRestraint, type Load, type LoadCase, type Model } from '../model';

export const HEADER = { format: 'kingpost', version: 1 } as const;

export function checked<T>(schema: z.ZodType<T>, inputs: unknown): T {
  const parsed = schema.safeParse(inputs);
  if (parsed.success) return parsed.data;
  throw new ModelError(parsed.error.issues.map(({ path, message }) => ({ place: path.join('.'), cause: message })));
}

export function finished(model: Model): Model {
  validateModel(model);
  return model;
}

/** A to Z, then AA. */
export const letter = (i: number): string =>
  (i < 26 ? '' : letter(Math.floor(i / 26) - 1)) + String.fromCharCode(65 + (i % 26));

/** A depth in whole lamellae of 45 mm, for a depth wanted in m. */
export const lamellae = (depth: number): number => Math.max(Math.ceil(depth / 0.045 - 1e-9), 4) * 45;

export const every = (spacing: number | undefined): EdgeRestraint | undefined =>
  spacing === undefined ? undefined : { spacing };

export const rise = (run: number, pitch: number): number => run * Math.tan((pitch * Math.PI) / 180);

/** A horizontal load in kN/m, positive to the right. */
export const wallLoads = (members: readonly string[], q: number): Load[] =>
  rounded(q) === 0 ? [] : members.map((id) => ({ type: 'line', member: id, direction: 'x', q: rounded(q) }));

export interface AreaLoads {
  frameSpacing: number;
  deadLoad: number;
  snowLoad: number;
  windLoad: number;
}

/** Dead load with self-weight, even snow, and wind on one outer column or the other. */
export function withAreaLoads(frame: Model, inputs: AreaLoads, rafters: string[], columns: string[]): Model {
  const { frameSpacing, deadLoad, snowLoad, windLoad } = inputs;
  const onRoof = (load: number): Load[] => onPlan(rafters, load * frameSpacing);
  const wind = (id: string, column: string, sign: number): LoadCase => ({
    id,
    action: 'wind',
    group: 'Simple wind',
    loads: wallLoads([column], sign * windLoad * frameSpacing),
  });
  const loadCases: LoadCase[] = [
    { id: 'G', action: 'permanent', selfWeight: true, loads: onRoof(deadLoad) },
    { id: 'S', action: 'snow', loads: onRoof(snowLoad) },
    wind('W left', columns[0], 1),
    wind('W right', columns[columns.length - 1], -1),
  ];
  return { ...frame, loadCases: loadCases.filter(({ loads, selfWeight }) => selfWeight || loads.length > 0) };
}
