import { compact, unlessEmpty } from '../../../src-core/editing';

/** Why a value was refused; undefined if it was taken. */
export type Fault = string | undefined;

/** The values that a field shows, one for each selected item, and the way to change them all. */
export interface Binding<T> {
  values: readonly T[];
  update: (change: (old: T) => T) => Fault;
}

export function mapped<T, U>(parent: Binding<T>, get: (item: T) => U, set: (item: T, value: U) => T): Binding<U> {
  return {
    values: parent.values.map(get),
    update: (change) => parent.update((item) => set(item, change(get(item)))),
  };
}

export const field = <T extends object, K extends keyof T>(parent: Binding<T>, key: K): Binding<T[K]> =>
  mapped(
    parent,
    (item) => item[key],
    (item, value) => compact({ ...item, [key]: value }),
  );

type Optional<T> = Partial<NonNullable<T>>;

/** A record that may be left out, and is left out again once it is empty. */
export const part = <T extends object, K extends keyof T>(parent: Binding<T>, key: K): Binding<Optional<T[K]>> =>
  mapped(
    parent,
    (item): Optional<T[K]> => item[key] ?? {},
    (item, value) => compact({ ...item, [key]: unlessEmpty(value) }),
  );

/** The binding as one variant of a union, if every value is of it. */
export function narrowed<T, U extends T>(parent: Binding<T>, is: (item: T) => item is U): Binding<U> | undefined {
  const values = parent.values.filter(is);
  if (values.length === 0 || values.length < parent.values.length) return undefined;
  return { values, update: (change) => parent.update((item) => (is(item) ? change(item) : item)) };
}

type KeysOf<T> = T extends object ? keyof T : never;
type Having<T, K extends PropertyKey> = T extends object ? (K extends keyof T ? T : never) : never;

/** The binding as the variants of a union that hold a key. */
export const having = <T, K extends KeysOf<T>>(parent: Binding<T>, key: K): Binding<Having<T, K>> | undefined =>
  narrowed(parent, (item): item is Having<T, K> => typeof item === 'object' && item !== null && key in item);

/** The binding as the variant of a union that a tag names. */
export const tagged = <T, K extends keyof T, const V extends T[K]>(parent: Binding<T>, key: K, tag: V) =>
  narrowed(parent, (item): item is Extract<T, Record<K, V>> => item[key] === tag);

/** Shows a default where the value is left out, and leaves it out when the default is chosen. */
export const withDefault = <T>(parent: Binding<T | undefined>, fallback: NoInfer<T>): Binding<T> =>
  mapped(
    parent,
    (value) => value ?? fallback,
    (_, value) => (value === fallback ? undefined : value),
  );

/** Sorts values into kinds. Choosing another kind puts in that kind's starting value. */
export const byKind = <T, K>(parent: Binding<T>, kindOf: (value: T) => K, start: (kind: K, old: T) => T): Binding<K> =>
  mapped(parent, kindOf, (old, kind) => (kind === kindOf(old) ? old : start(kind, old)));

export const MIXED = Symbol('mixed');

export function shared<T>({ values }: Pick<Binding<T>, 'values'>): T | typeof MIXED {
  const first = JSON.stringify(values[0]);
  return values.every((value) => value === values[0] || JSON.stringify(value) === first) ? values[0] : MIXED;
}
