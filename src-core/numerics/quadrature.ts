/** P_n(x) on [−1, 1]. */
export function legendre(n: number, x: number): number {
  let before = 0;
  let value = 1;
  for (let k = 1; k <= n; k++) {
    const next = ((2 * k - 1) * x * value - (k - 1) * before) / k;
    before = value;
    value = next;
  }
  return value;
}

export interface GaussRule {
  /** Ascending, on [0, 1]. */
  points: number[];
  weights: number[];
}

export function gaussRule(count: number): GaussRule {
  const slope = (x: number): number => (count * (x * legendre(count, x) - legendre(count - 1, x))) / (x * x - 1);
  const roots = Array.from({ length: count }, (_, i) => {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    for (let step = 0; step < 6; step++) x -= legendre(count, x) / slope(x);
    return x;
  });
  return { points: roots.map((x) => (x + 1) / 2), weights: roots.map((x) => 1 / ((1 - x * x) * slope(x) ** 2)) };
}

/** Row i gives the integral from 0 to point i of the polynomial through values at the rule's points. */
export function runningIntegrals({ points, weights }: GaussRule): number[][] {
  return points.map((upTo) =>
    points.map((point, j) => {
      const x = 2 * upTo - 1;
      let sum = upTo;
      for (let n = 1; n < points.length; n++) {
        sum += (legendre(n, 2 * point - 1) * (legendre(n + 1, x) - legendre(n - 1, x))) / 2;
      }
      return weights[j] * sum;
    }),
  );
}

/** P_n(2t − 1) as a polynomial in t. */
export function shiftedLegendre(n: number): number[] {
  const terms = [(-1) ** n];
  for (let k = 1; k <= n; k++) terms.push((-terms[k - 1] * (n + k) * (n - k + 1)) / (k * k));
  return terms;
}
