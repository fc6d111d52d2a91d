import { coefficients, zeros, type BlockLdl } from '../../../numerics';
import type { Sum } from './unknowns';

/** An element's freedoms: v and ℓ v′ at the start and at the end, then the same of φ. */
export const FREEDOMS = 8;

/**
 * Their sums in one flat list, since a `Sum` for each would fill the memory in a large frame. A term is two numbers:
 * FREEDOMS · unknown + freedom, and the weight.
 */
export type PackedFreedoms = readonly number[];

const unknownOf = (key: number): number => Math.floor(key / FREEDOMS);

export function packed(sums: readonly Sum[]): PackedFreedoms {
  const terms: number[] = [];
  sums.forEach((sum, freedom) => {
    for (const [unknown, weight] of sum) terms.push(FREEDOMS * unknown + freedom, weight);
  });
  // A list that has grown keeps spare room, and its copy does not.
  return terms.slice();
}

export function sumOf(terms: PackedFreedoms, freedom: number): Sum {
  const sum: [number, number][] = [];
  for (let k = 0; k < terms.length; k += 2)
    if (terms[k] % FREEDOMS === freedom) sum.push([unknownOf(terms[k]), terms[k + 1]]);
  return sum;
}

export const unpacked = (terms: PackedFreedoms): Sum[] =>
  Array.from({ length: FREEDOMS }, (_, freedom) => sumOf(terms, freedom));

/** Once for each term. */
export function unknownsIn(terms: PackedFreedoms): number[] {
  const unknowns: number[] = [];
  for (let k = 0; k < terms.length; k += 2) unknowns.push(unknownOf(terms[k]));
  return unknowns;
}

export const renumberedFreedoms = (terms: PackedFreedoms, numberOf: (unknown: number) => number): PackedFreedoms =>
  terms.map((value, k) => (k % 2 === 0 ? FREEDOMS * numberOf(unknownOf(value)) + (value % FREEDOMS) : value));

/** Each freedom's value in a motion. */
export function valuesIn(terms: PackedFreedoms, motion: Float64Array): number[] {
  const values = coefficients(FREEDOMS);
  for (let k = 0; k < terms.length; k += 2) values[terms[k] % FREEDOMS] += terms[k + 1] * motion[unknownOf(terms[k])];
  return values;
}

/**
 * Three numbers for each product of two terms in the lower triangle: which product of freedoms it belongs to, its place
 * in the matrix, and its weight.
 */
export function productsOf(terms: PackedFreedoms, matrix: BlockLdl): Float64Array {
  const entries: number[] = [];
  for (let a = 0; a < terms.length; a += 2) {
    for (let b = 0; b < terms.length; b += 2) {
      const i = unknownOf(terms[a]);
      const j = unknownOf(terms[b]);
      if (j <= i)
        entries.push(
          (terms[a] % FREEDOMS) * FREEDOMS + (terms[b] % FREEDOMS),
          matrix.indexOf(i, j),
          terms[a + 1] * terms[b + 1],
        );
    }
  }
  const products = zeros(entries.length);
  products.set(entries);
  return products;
}
