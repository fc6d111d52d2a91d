import * as z from 'zod';
import { applyClimate, rounded } from '../actions';
import { compact, unlessEmpty } from '../editing';
import {
  areaLoad,
  dimension,
  frameSpacingOf,
  hallSchema,
  ModelError,
  onePressure,
  pressureShape,
  quote,
  refusal,
  suggestion,
  TEMPLATE_SHAPES,
  validateAgainst,
  validateModel,
  wellFormed,
  type Model,
  type Pressure,
} from '../model';
import { TEMPLATE_KINDS, TEMPLATES } from './catalogue';
import { exampleHall, type HallInputs } from './example-hall';
import { HEADER } from './parts';
import type { Frame, Places, Site, Template, TemplateInputs, TemplateKind } from './template';

export type Inputs = Record<string, unknown>;

/** A template with some inputs, whatever its kind. `example-hall` is a model that has `hall`. */
export interface Recipe {
  kind: TemplateKind | 'example-hall';
  inputs: Inputs;
}

const SITE = { frameSpacing: dimension, length: dimension, sk: areaLoad, ...pressureShape };

const schemas = new Map<Recipe['kind'], z.ZodObject>();

export function inputSchema(kind: Recipe['kind']): z.ZodObject {
  if (!schemas.has(kind)) {
    const shape =
      kind === 'example-hall'
        ? { ...hallSchema.shape, frameSpacing: dimension }
        : { ...TEMPLATE_SHAPES[kind], ...SITE };
    const schema = z.strictObject(shape);
    schemas.set(
      kind,
      kind === 'example-hall'
        ? schema
        : schema.superRefine((inputs, context) => onePressure(inputs as Pressure, context)),
    );
  }
  return schemas.get(kind) as z.ZodObject;
}

/** The schema has vouched for a recipe's inputs, so its template can be given them untyped. */
const templateOf = (kind: Recipe['kind']): Template<Inputs> =>
  (kind === 'example-hall' ? exampleHall : TEMPLATES[kind]) as unknown as Template<Inputs>;

export const labelOf = (kind: Recipe['kind']): string => templateOf(kind).label;

export const measured = ({ kind, inputs }: Recipe, at: Places, riseOf: (member: string) => number): Inputs =>
  templateOf(kind).measure(at, inputs, riseOf);

/** An input that is undefined or null is taken out. One way to give the wind takes the place of the other. */
export function changed({ kind, inputs }: Recipe, changes: object): Recipe {
  const given: Inputs = Object.fromEntries(Object.entries(changes).map(([key, value]) => [key, value ?? undefined]));
  const replaced =
    given.vb !== undefined ? { qp: undefined } : given.qp !== undefined ? { vb: undefined, terrain: undefined } : {};
  const merged = compact({ ...inputs, ...replaced, ...given });
  validateAgainst(inputSchema(kind), merged);
  return { kind, inputs: merged };
}

const heightOf = ({ nodes, members }: Frame): number =>
  Math.max(...nodes.map(({ y }) => y), ...members.map(({ rise = 0 }) => rise));

function climateOf({ sk, qp, vb, terrain, length }: Site, height?: number): Model['climate'] {
  return unlessEmpty({
    snow: sk > 0 ? { sk } : undefined,
    wind: qp === 0 ? undefined : compact({ qp, vb, terrain, length, height }),
  });
}

/** The model of a recipe, but for its generated snow and wind. */
export function draftOf({ kind, inputs }: Recipe): Model {
  const template = templateOf(kind);
  const frame = template.frame(inputs);
  if (kind === 'example-hall') return { ...HEADER, hall: inputs as HallInputs, ...frame };
  const all = inputs as unknown as TemplateInputs;
  const { frameSpacing, length, sk, qp, vb, terrain, ...kept } = all;
  const height = template.onWalls && rounded(kept.eavesHeight + heightOf(frame));
  return compact({
    ...HEADER,
    frameSpacing,
    template: { kind, ...kept } as Model['template'],
    climate: climateOf(all, height),
    ...frame,
  });
}

export function modelOf(recipe: Recipe): Model {
  const draft = draftOf(recipe);
  validateModel(wellFormed(draft));
  return draft.climate ? applyClimate(draft).model : draft;
}

/** The inputs as the model records them; undefined if it was not made from a template. */
export function recipeOf(model: Model): Recipe | undefined {
  const { template, hall, climate } = model;
  const kind = template?.kind ?? (hall && 'example-hall');
  if (!kind) return undefined;
  const { defaults } = templateOf(kind);
  const frameSpacing = frameSpacingOf(model) ?? defaults.frameSpacing;
  if (!template) return { kind, inputs: { frameSpacing, ...hall } };
  const { qp, vb, terrain, length } = climate?.wind ?? { qp: 0, length: defaults.length };
  const site = { frameSpacing, length, sk: climate?.snow?.sk ?? 0, qp, vb, terrain };
  const inputs = compact({ ...template, kind: undefined, ...site });
  return {
    kind,
    inputs: { ...inputs, eavesHeight: wallHeight({ kind, inputs }, climate?.wind?.height) ?? template.eavesHeight },
  };
}

/** For a frame on walls that are not drawn, the wind's height says how high they are. */
function wallHeight({ kind, inputs }: Recipe, ridge: number | undefined): number | undefined {
  const template = templateOf(kind);
  if (!template.onWalls || ridge === undefined) return undefined;
  try {
    const height = rounded(ridge - heightOf(template.frame(inputs)));
    return inputSchema(kind).safeParse({ ...inputs, eavesHeight: height }).success ? height : undefined;
  } catch (error) {
    if (error instanceof ModelError) return undefined;
    throw error;
  }
}

/** A new model from a template. Inputs that are left out take its defaults. Throws a ModelError for bad ones. */
export function fromTemplate<K extends TemplateKind>(kind: K, given: InputChanges<TemplateInputs<K>> = {}): Model {
  if (!TEMPLATE_KINDS.includes(kind)) {
    const advice = suggestion(String(kind), TEMPLATE_KINDS) || `; there are ${TEMPLATE_KINDS.join(', ')}`;
    throw refusal(`there is no template ${quote(String(kind))}${advice}`);
  }
  return modelOf(changed({ kind, inputs: templateOf(kind).defaults }, given));
}

/** Null takes out an input that may be left out. */
export type InputChanges<T> = { [Key in keyof T]?: T[Key] | (undefined extends T[Key] ? null : never) };
