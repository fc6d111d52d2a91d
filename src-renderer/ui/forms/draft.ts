import type * as z from 'zod';
import { ModelError } from '../../../src-core/model';
import { capitalised } from '../../../src-core/text';
import { schemaFault, type Binding } from '../fields';

/** A result, or why the inputs give none. */
export function attempt<T>(make: () => T): { value?: T; fault?: string } {
  try {
    return { value: make() };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return { fault: capitalised(error.problems[0].cause) };
  }
}

/** Inputs that a dialog holds until they are applied. */
export const bindDraft = <T>(schema: z.ZodType<T>, draft: T, setDraft: (next: T) => void): Binding<T> => ({
  values: [draft],
  update(change) {
    const next = change(draft);
    const fault = schemaFault(schema, next);
    if (!fault) setDraft(next);
    return fault;
  },
});

export const bindState = <T>(value: T, set: (next: T) => void): Binding<T> => ({
  values: [value],
  update: (change) => void set(change(value)),
});
