import type { EnvelopeExtremes, Extremes, Governing, Quantity } from './results';

/**
 * Turns a function that sets up `this` into a constructor of plain objects. Where thousands of one object literal
 * outlive a collection, V8 puts all later ones straight into its old generation, which slows a large analysis by a
 * fifth. It never does that for constructed objects.
 */
function plainRecord<T, Fields extends unknown[]>(
  fill: (this: T, ...fields: Fields) => void,
): new (...fields: Fields) => T {
  fill.prototype = Object.prototype;
  return fill as unknown as new (...fields: Fields) => T;
}

export const ExtremesRecord = plainRecord(function (
  this: Extremes,
  min: number,
  xMin: number,
  max: number,
  xMax: number,
) {
  this.min = min;
  this.xMin = xMin;
  this.max = max;
  this.xMax = xMax;
});

export const EnvelopeRecord = plainRecord(function (
  this: EnvelopeExtremes,
  found: Extremes,
  atMin: Governing,
  atMax: Governing,
) {
  this.min = found.min;
  this.xMin = found.xMin;
  this.max = found.max;
  this.xMax = found.xMax;
  this.atMin = atMin;
  this.atMax = atMax;
});

export const GoverningRecord = plainRecord(function (
  this: Governing,
  combination: string,
  N: number,
  V: number,
  M: number,
) {
  this.combination = combination;
  this.N = N;
  this.V = V;
  this.M = M;
});

export const MemberRecord = plainRecord(function <T>(
  this: { id: string } & Record<Quantity, T>,
  id: string,
  N: T,
  V: T,
  M: T,
  w: T,
) {
  this.id = id;
  this.N = N;
  this.V = V;
  this.M = M;
  this.w = w;
});
