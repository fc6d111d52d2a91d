import * as z from 'zod';
import { child, isRecord, quote, suggestion } from './parse-place';
import { choicesOf, fieldsOf, intendedOption, optionsOf, required, type Schema } from './parse-shape';
import { modelSchema } from './schema';
import type { Model } from './types';
import { validateLimits } from './validate';
import { Problems } from './validate-problems';
import { FORMAT_VERSION } from './vocabulary';

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
};

function shown(value: unknown): string {
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'an object' : String(value);
}

function hint(choices: unknown[], kinds: string[], value: unknown): string {
  if (typeof value === 'number' && kinds.includes(KINDS.string)) return '; put it in double quotes';
  if (typeof value !== 'string') return '';
  const numeric = kinds.includes(KINDS.number) || typeof choices[0] === 'number';
  if (numeric && /^\s*[-−+]?\d[\d.,]*\s*$/.test(value)) return '; write it without quotes, with a decimal point';
  return suggestion(
    value,
    choices.filter((choice) => typeof choice === 'string'),
  );
}

function mismatch(schemas: Schema[], value: unknown): string {
  const choices = schemas.flatMap(choicesOf);
  const kinds = [...new Set(schemas.flatMap(optionsOf).flatMap(({ type }) => KINDS[type] ?? []))];
  const expected = [...choices.map((choice) => JSON.stringify(choice)), ...kinds]
    .join(', ')
    .replace(/, (?!.*, )/, ' or ');
  if (value === undefined) return `this is missing; give ${expected}`;
  return `expected ${expected}, but found ${shown(value)}${hint(choices, kinds, value)}`;
}

function explain(issue: z.core.$ZodIssue, schema: Schema, value: unknown): string {
  if (issue.code === 'custom') return issue.message;
  if (issue.code !== 'too_small' && issue.code !== 'too_big') return mismatch([schema], value);
  const [side, bound] = issue.code === 'too_small' ? ['at least', issue.minimum] : ['at most', issue.maximum];
  if (typeof value === 'number') {
    if (value <= 0 && issue.code === 'too_small' && bound > 0) return `must be greater than 0, but is ${value}`;
    return `must be ${side} ${Math.abs(Number(bound)) < 1e6 ? bound : Number(bound).toExponential()}, but is ${value}`;
  }
  if (bound === 1) return 'must not be empty';
  return `must have ${side} ${bound} ${typeof value === 'string' ? 'characters' : 'entries'}`;
}

/**
 * Walks the schema and leaves single values to zod. Parsing the whole at once would gather every fault of a large
 * file in memory, report a union's options all together, and pass over a key named `__proto__`.
 */
class Walk {
  private readonly path: (string | number)[] = [];

  constructor(private readonly problems: Problems) {}

  private report(cause: string, ...keys: (string | number)[]): false {
    this.problems.add([...this.path, ...keys], cause);
    return false;
  }

  private entry(schema: Schema, value: unknown, key: string | number): boolean {
    this.path.push(key);
    const sound = this.value(schema, value);
    this.path.pop();
    return sound;
  }

  value(given: Schema, value: unknown): boolean {
    if (value === undefined && given.type === 'optional') return true;
    const schema = required(given);
    const parts = this.parts(schema, value);
    if (parts === false || (parts && !schema.def.checks?.length)) return parts;
    const { error } = schema.safeParse(value);
    return !error || this.report(explain(error.issues[0], schema, value), ...(error.issues[0].path as string[]));
  }

  /** Whether all that a container holds is sound; undefined for a single value. */
  private parts(schema: Schema, value: unknown): boolean | undefined {
    let sound = true;
    if (schema.type === 'union') return this.union(schema as z.ZodUnion, value);
    if (schema.type === 'object' && isRecord(value)) return this.object(fieldsOf(schema), value);
    if (schema.type === 'array' && Array.isArray(value)) {
      const { element } = schema as z.ZodArray<Schema>;
      for (let i = 0; i < value.length; i++) sound = this.entry(element, value[i], i) && sound;
      return sound;
    }
    if (schema.type === 'tuple' && Array.isArray(value)) {
      const { items } = (schema as z.ZodTuple<Schema[]>).def;
      if (value.length !== items.length)
        return this.report(`must have ${items.length} entries, but has ${value.length}`);
      return items.every((item, i) => this.entry(item, value[i], i));
    }
    if (schema.type === 'record' && isRecord(value)) {
      const { valueType } = schema as z.ZodRecord<z.ZodString, Schema>;
      for (const key of Object.keys(value)) sound = this.entry(valueType, value[key], key) && sound;
      return sound;
    }
    return undefined;
  }

  private union(schema: z.ZodUnion, value: unknown): boolean {
    const option = intendedOption(schema, value);
    if (option && option.type !== 'enum') return this.value(option, value);
    if (option?.safeParse(value).success) return true;
    if (!(schema instanceof z.ZodDiscriminatedUnion) || !isRecord(value)) return this.report(mismatch([schema], value));
    const key = schema.def.discriminator;
    const kinds = optionsOf(schema).map((each) => fieldsOf(each)[key]);
    const misspelt = key in value ? undefined : Object.keys(value).find((typed) => suggestion(typed, [key]));
    if (misspelt !== undefined) return this.report(`unknown key${suggestion(misspelt, [key])}`, misspelt);
    return this.report(mismatch(kinds, value[key]), key);
  }

  private object(fields: Record<string, Schema>, value: Record<string, unknown>): boolean {
    let sound = true;
    let suggested = '';
    for (const key of Object.keys(value)) {
      if (Object.hasOwn(fields, key) || value[key] === undefined) continue;
      const unused = Object.keys(fields).filter((field) => value[field] === undefined);
      const advice = suggestion(key, unused) || `; the keys here are ${Object.keys(fields).join(', ')}`;
      if (advice.endsWith('?')) suggested += advice;
      sound = this.report(`unknown key${advice}`, key);
    }
    for (const key in fields) {
      // A misspelt key is one fault, not also a missing one.
      if (value[key] === undefined && suggested.includes(`"${key}"`)) continue;
      sound = this.entry(fields[key], value[key], key) && sound;
    }
    return sound;
  }
}

/** Throws a ModelError that names each place where the data does not meet the schema. */
export function validateAgainst(schema: Schema, data: unknown): void {
  const problems = new Problems(data);
  new Walk(problems).value(schema, data);
  problems.throwIfAny();
}

/** Throws a ModelError unless the data has the form of a model. `validateModel` checks what the form cannot say. */
export function validateSchema(data: unknown): asserts data is Model {
  const problems = new Problems(data);
  const version = child(data, 'version');
  if (!isRecord(data) || !(data.format === 'kingpost' || 'nodes' in data)) {
    problems.add([], 'this is not a Kingpost model, which is an object that starts with "format": "kingpost"');
  } else if (typeof version === 'number' && version > FORMAT_VERSION) {
    const cause = `this file has format version ${version}, from a newer Kingpost; this one reads version ${FORMAT_VERSION}`;
    problems.add(['version'], `${cause}. Update Kingpost to open it`);
  }
  problems.throwIfAny();
  validateLimits(data);
  validateAgainst(modelSchema, data);
}
