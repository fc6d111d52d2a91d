export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** target += factor · source. */
export function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

/** The dot products with several vectors. Four at a time read `vector` a quarter as often. */
export function dots(vector: Float64Array, others: readonly Float64Array[], results: Float64Array): void {
  let k = 0;
  for (; k + 3 < others.length; k += 4) {
    const a = others[k];
    const b = others[k + 1];
    const c = others[k + 2];
    const d = others[k + 3];
    let sumA = 0;
    let sumB = 0;
    let sumC = 0;
    let sumD = 0;
    for (let i = 0; i < vector.length; i++) {
      const value = vector[i];
      sumA += value * a[i];
      sumB += value * b[i];
      sumC += value * c[i];
      sumD += value * d[i];
    }
    results[k] = sumA;
    results[k + 1] = sumB;
    results[k + 2] = sumC;
    results[k + 3] = sumD;
  }
  for (; k < others.length; k++) results[k] = dot(vector, others[k]);
}

/** target += sign · Σ factors · sources, likewise four at a time. */
export function addSum(
  target: Float64Array,
  sign: number,
  factors: Float64Array,
  sources: readonly Float64Array[],
): void {
  let k = 0;
  for (; k + 3 < sources.length; k += 4) {
    const a = sources[k];
    const b = sources[k + 1];
    const c = sources[k + 2];
    const d = sources[k + 3];
    const ofA = sign * factors[k];
    const ofB = sign * factors[k + 1];
    const ofC = sign * factors[k + 2];
    const ofD = sign * factors[k + 3];
    for (let i = 0; i < target.length; i++) target[i] += ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
  }
  for (; k < sources.length; k++) addScaled(target, sign * factors[k], sources[k]);
}

export function scale(vector: Float64Array, factor: number): void {
  for (let i = 0; i < vector.length; i++) vector[i] *= factor;
}

/** Scales to unit length, and returns the length it had. */
export function normalise(vector: Float64Array): number {
  const length = Math.sqrt(dot(vector, vector));
  if (length > 0) scale(vector, 1 / length);
  return length;
}

export function largestMagnitude(vector: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) largest = Math.max(largest, Math.abs(vector[i]));
  return largest;
}

/** Fills with a repeatable scatter, to start an iteration that must favour no direction. */
export function scatter(vector: Float64Array, seed: number): Float64Array {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  for (let i = 0; i < vector.length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    vector[i] = state / 2 ** 31;
  }
  return vector;
}

const POOL_SIZE = 16384;
let pool = new ArrayBuffer(8 * POOL_SIZE);
let used = 0;

/** A vector of zeros. Short ones are cut from a shared buffer, which costs a tenth of a buffer of their own. */
export function zeros(length: number): Float64Array {
  if (length > POOL_SIZE / 8) return new Float64Array(length);
  if (used + length > POOL_SIZE) {
    pool = new ArrayBuffer(8 * POOL_SIZE);
    used = 0;
  }
  used += length;
  return new Float64Array(pool, 8 * (used - length), length);
}

export function copyOf(vector: Float64Array): Float64Array {
  const copy = zeros(vector.length);
  copy.set(vector);
  return copy;
}
