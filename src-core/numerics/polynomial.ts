/** Coefficients from the constant term up, in a variable that runs from 0 to 1. */
export type Polynomial = readonly number[];

/** Arrays of each length that the engine already stores as doubles; the fraction makes it so. */
const BLANKS = Array.from({ length: 200 }, (_, length) => {
  const blank = [0.5];
  while (blank.length < length) blank.push(0);
  return blank.fill(0).slice(0, length);
});

/** Zeros to be filled in. Copying a blank is quick, wastes no room, and keeps all polynomials of one kind. */
export const coefficients = (length: number): number[] => BLANKS[length].slice();

export function evaluate(p: Polynomial, t: number): number {
  let value = 0;
  for (let k = p.length - 1; k >= 0; k--) value = value * t + p[k];
  return value;
}

export function derivative(p: Polynomial, factor = 1): number[] {
  const result = coefficients(Math.max(1, p.length - 1));
  for (let k = 1; k < p.length; k++) result[k - 1] = k * p[k] * factor;
  return result;
}

/** The same curve from t = `from` over `span`, in a variable that again runs from 0 to 1. */
export function restricted(p: Polynomial, from: number, span: number): Polynomial {
  if (from === 0 && span === 1) return p;
  const q = [...p];
  for (let i = 0; i < q.length - 1; i++) for (let k = q.length - 2; k >= i; k--) q[k] += from * q[k + 1];
  return q.map((coefficient, k) => coefficient * span ** k);
}

/** The first terms of a series, without a tail that is too small to show. */
export function truncatedSeries(series: ArrayLike<number>, terms: number): number[] {
  let size = 0;
  for (let k = 0; k < terms; k++) size += Math.abs(series[k]);
  while (terms > 1 && Math.abs(series[terms - 1]) <= 1e-13 * size) terms--;
  const kept = coefficients(terms);
  for (let k = 0; k < terms; k++) kept[k] = series[k];
  return kept;
}

/** Row d holds the d-th derivative of the polynomial being solved, and its roots. They are reused, since this runs often. */
const curves = Array.from({ length: 5 }, () => new Float64Array(BLANKS.length));
const roots = curves.map(() => new Float64Array(BLANKS.length));
const EIGHTHS = Float64Array.of(1, 2, 3, 4, 5, 6, 7).map((i) => i / 8);

function valueOf(p: Float64Array, degree: number, t: number): number {
  let value = 0;
  for (let k = degree; k >= 0; k--) value = value * t + p[k];
  return value;
}

function quadraticRoots(p: Float64Array, degree: number, found: Float64Array): number {
  const a = degree === 2 ? p[2] : 0;
  const discriminant = p[1] * p[1] - 4 * a * p[0];
  if (discriminant <= 0) return 0;
  const q = -(p[1] + (p[1] < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  const low = Math.min(p[0] / q, q / a);
  const high = Math.max(p[0] / q, q / a);
  let count = 0;
  if (low > 0 && low < 1) found[count++] = low;
  if (high > 0 && high < 1) found[count++] = high;
  return count;
}

/**
 * Finds where `curves[depth]` changes sign, and returns how often. Each root is bracketed by those of the derivative.
 * The long series of second-order theory hold less than one wave, so after two derivatives a few samples bracket them.
 */
function solve(depth: number, degree: number): number {
  const p = curves[depth];
  const found = roots[depth];
  while (degree > 0 && p[degree] === 0) degree--;
  let swing = 0;
  for (let k = 1; k <= degree; k++) swing += Math.abs(p[k]);
  if (degree < 1 || Math.abs(p[0]) >= swing) return 0;
  if (degree <= 2) return quadraticRoots(p, degree, found);

  const slope = curves[depth + 1];
  for (let k = 1; k <= degree; k++) slope[k - 1] = k * p[k];
  const sampled = depth >= 2 && degree > 3;
  const brackets = sampled ? EIGHTHS : roots[depth + 1];
  const inner = sampled ? EIGHTHS.length : solve(depth + 1, degree - 1);
  let count = 0;
  for (let i = 0, from = 0, before = p[0]; i <= inner; i++) {
    const to = i < inner ? brackets[i] : 1;
    const after = valueOf(p, degree, to);
    if (after === 0 && to < 1) found[count++] = to;
    if (before * after < 0) {
      // Newton's method, kept inside the bracket.
      let t = (from + to) / 2;
      for (let step = 0, low = from, high = to, change = 1; step < 60 && Math.abs(change) > 1e-9; step++) {
        const value = valueOf(p, degree, t);
        if (value < 0 === before < 0) low = t;
        else high = t;
        const newton = t - value / valueOf(slope, degree - 1, t);
        change = (newton >= low && newton <= high ? newton : (low + high) / 2) - t;
        t += change;
      }
      found[count++] = t;
    }
    from = to;
    before = after;
  }
  return count;
}

const NONE: readonly number[] = coefficients(0);

function rootsOfFirstCurve(degree: number): readonly number[] {
  const count = solve(0, degree);
  if (count === 0) return NONE;
  const found = coefficients(count);
  for (let i = 0; i < count; i++) found[i] = roots[0][i];
  return found;
}

/** Where p changes sign between 0 and 1, ascending. */
export function signChanges(p: Polynomial): readonly number[] {
  for (let k = 0; k < p.length; k++) curves[0][k] = p[k];
  return rootsOfFirstCurve(p.length - 1);
}

/** The same for p's slope. */
export function turningPoints(p: Polynomial): readonly number[] {
  if (p.length < 3) return NONE;
  for (let k = 1; k < p.length; k++) curves[0][k - 1] = k * p[k];
  return rootsOfFirstCurve(p.length - 2);
}
