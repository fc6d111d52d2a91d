import { TridiagonalEigen } from './tridiagonal';
import { addScaled, addSum, dot, dots, normalise, scatter, zeros } from './vectors';

export interface SymmetricOperator {
  size: number;
  apply(x: Float64Array, result: Float64Array): void;
}

interface Eigenpair {
  value: number;
  vector(): Float64Array;
}

export interface LargestEigenpairs {
  /** Descending and positive. */
  pairs: Eigenpair[];
  /** No eigenvalue that is missing from `pairs` exceeds this; 0 where no positive one is missing. */
  rest: number;
}

/** Up to this size the whole space is spanned at once, which is quicker than testing for convergence. */
const SMALL = 48;
const TOLERANCE = 1e-5;
/** An eigenvalue below this share of the largest in magnitude is rounding. */
const NEGLIGIBLE = 1e-11;

/** A Krylov basis with full reorthogonalisation, kept clear of vectors that are already known. */
class Krylov {
  readonly diagonal: number[] = [];
  readonly beside: number[] = [];
  private readonly basis: Float64Array[] = [];
  private readonly overlaps: Float64Array;
  private next: Float64Array;
  private solved: TridiagonalEigen | undefined;
  norm = 0;

  constructor(
    private readonly operator: SymmetricOperator,
    private readonly known: readonly Float64Array[],
  ) {
    this.overlaps = zeros(operator.size);
    this.next = this.freshVector();
  }

  private freshVector(): Float64Array {
    const vector = scatter(zeros(this.operator.size), this.known.length + this.basis.length);
    this.orthonormalise(vector);
    return vector;
  }

  private clear(vector: Float64Array, others: readonly Float64Array[]): void {
    dots(vector, others, this.overlaps);
    addSum(vector, -1, this.overlaps, others);
  }

  private orthonormalise(vector: Float64Array): number {
    let length = normalise(vector);
    for (let kept = 0, pass = 0; kept < 0.5 && pass < 3; pass++) {
      this.clear(vector, this.known);
      this.clear(vector, this.basis);
      kept = normalise(vector);
      length *= kept;
    }
    return length;
  }

  growTo(steps: number): void {
    while (this.basis.length < steps) {
      const current = this.next;
      const image = zeros(this.operator.size);
      this.operator.apply(current, image);
      const last = this.basis.length - 1;
      if (last >= 0) addScaled(image, -this.beside[last], this.basis[last]);
      const alpha = dot(image, current);
      addScaled(image, -alpha, current);
      this.basis.push(current);
      const complete = this.known.length + this.basis.length === this.operator.size;
      const beta = complete ? 0 : this.orthonormalise(image);
      this.norm = Math.max(this.norm, Math.abs(alpha) + beta);
      const exhausted = beta <= 1e-13 * this.norm;
      this.diagonal.push(alpha);
      this.beside.push(exhausted ? 0 : beta);
      this.next = exhausted && !complete ? this.freshVector() : image;
    }
  }

  private get eigen(): TridiagonalEigen {
    if (this.solved?.values.length !== this.diagonal.length)
      this.solved = new TridiagonalEigen(this.diagonal, this.beside);
    return this.solved;
  }

  /** The Ritz values, each with a bound on its distance from a true one. */
  estimates(): { value: number; error: number }[] {
    const { eigen } = this;
    const coupling = this.beside[this.beside.length - 1];
    return eigen.lastEntries().map((last, i) => ({ value: eigen.values[i], error: Math.abs(coupling * last) }));
  }

  pairs(): Eigenpair[] {
    const { basis, eigen } = this;
    return eigen.values.map((value, i) => ({
      value,
      vector: () => {
        const vector = zeros(this.operator.size);
        addSum(vector, 1, eigen.vector(i), basis);
        return vector;
      },
    }));
  }
}

/** Grows the basis until the leading values settle: `wanted` of them, or down to one that is below `cutoff`. */
function converge(krylov: Krylov, room: number, wanted: number, cutoff: number): { settled: number; bound: number } {
  const most = Math.min(room, 240 + 3 * wanted);
  for (let steps = Math.min(most, 10 + 2 * wanted); ; steps = Math.min(most, Math.ceil(1.3 * steps) + 4)) {
    krylov.growTo(steps);
    const estimates = krylov.estimates();
    const floor = NEGLIGIBLE * krylov.norm;
    let settled =
      steps === room ? steps : estimates.findIndex(({ value, error }) => error > TOLERANCE * Math.abs(value) + floor);
    if (settled < 0) settled = steps;
    const reached = settled > 0 && estimates[settled - 1].value <= Math.max(cutoff, floor);
    if (settled >= wanted || reached || steps === most) {
      return { settled, bound: estimates[0].value + (settled > 0 ? 0 : estimates[0].error) };
    }
  }
}

/**
 * The largest positive eigenvalues, at least `count` where that many exist and converge. One Lanczos pass sees a
 * repeated value once, so passes go on, clear of all that was found, until one finds nothing larger.
 */
export function largestEigenpairs(operator: SymmetricOperator, count: number): LargestEigenpairs {
  if (operator.size === 0) return { pairs: [], rest: 0 };
  if (operator.size <= Math.max(SMALL, 2 * count)) {
    const krylov = new Krylov(operator, []);
    krylov.growTo(operator.size);
    return { pairs: krylov.pairs().filter(({ value }) => value > NEGLIGIBLE * krylov.norm), rest: 0 };
  }
  const found: Eigenpair[] = [];
  const known: Float64Array[] = [];
  let norm = 0;
  while (known.length < operator.size) {
    const cutoff = found.length >= count ? found[count - 1].value * (1 + TOLERANCE) : 0;
    const krylov = new Krylov(operator, known);
    const { settled, bound } = converge(
      krylov,
      operator.size - known.length,
      Math.max(1, count - found.length),
      cutoff,
    );
    norm = Math.max(norm, krylov.norm);
    if (bound <= NEGLIGIBLE * norm) break;
    if (settled === 0 || bound <= cutoff) {
      return { pairs: found.filter(({ value }) => value * (1 + TOLERANCE) >= bound), rest: bound };
    }
    for (const pair of krylov.pairs().slice(0, Math.min(settled, count))) {
      if (pair.value <= Math.max(cutoff, NEGLIGIBLE * norm)) break;
      const vector = pair.vector();
      known.push(vector);
      found.push({ value: pair.value, vector: () => vector });
    }
    found.sort((a, b) => b.value - a.value);
  }
  return { pairs: found, rest: 0 };
}
