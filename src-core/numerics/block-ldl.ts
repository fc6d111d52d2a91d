import type { BlockPattern } from './block-pattern';

/** A pivot that has lost all its digits is replaced by this share of its diagonal entry. */
const LOST_PIVOT = 1e-16;

/** A sparse symmetric matrix of 3 × 3 blocks, factorised in place as L D Lᵀ. Unknown i of vertex v is 3v + i. */
export class BlockLdl {
  /** Blocks row by row. Of a diagonal block only the lower triangle is read. */
  readonly values: Float64Array;
  private readonly pivots: Float64Array;
  /** 1/√|D|. */
  private readonly scales: Float64Array;
  private readonly work: Float64Array;

  constructor(readonly pattern: BlockPattern) {
    this.values = new Float64Array(9 * pattern.row.length);
    this.pivots = new Float64Array(3 * pattern.size);
    this.scales = new Float64Array(3 * pattern.size);
    this.work = new Float64Array(3 * pattern.size);
  }

  /** Where an entry, or its mirror image, is kept in `values`. */
  indexOf(i: number, j: number): number {
    const a = Math.floor(i / 3);
    const b = Math.floor(j / 3);
    const direct = a === b ? i >= j : this.pattern.isStored(a, b);
    return this.pattern.offset(a, b) + (direct ? 3 * (i % 3) + (j % 3) : 3 * (j % 3) + (i % 3));
  }

  /** Adds to one entry and its mirror image. */
  add(i: number, j: number, value: number): void {
    this.values[this.indexOf(i, j)] += value;
  }

  /** Returns the number of negative pivots, which is that of the negative eigenvalues. */
  factorise(): number {
    const { size, start, row } = this.pattern;
    const { values, pivots, scales } = this;
    for (let column = 0; column < size; column++) {
      for (let i = 0; i < 3; i++) scales[3 * column + i] = values[9 * start[column] + 4 * i];
    }
    for (let column = 0; column < size; column++) {
      this.divideColumn(column);
      for (let block = start[column] + 1; block < start[column + 1]; block++) {
        subtractProducts(values, row, block, start[column + 1], start[row[block]], pivots, 3 * column);
      }
    }
    let negative = 0;
    for (let i = 0; i < pivots.length; i++) {
      if (!(pivots[i] > 0)) negative++;
      scales[i] = 1 / Math.sqrt(Math.abs(pivots[i]));
    }
    return negative;
  }

  private divideColumn(column: number): void {
    const { values, pivots, scales: diagonal } = this;
    const at = 9 * this.pattern.start[column];
    const first = 3 * column;
    const d0 = usable(values[at], diagonal[first]);
    const l10 = (values[at + 3] /= d0);
    const l20 = (values[at + 6] /= d0);
    const d1 = usable(values[at + 4] - l10 * l10 * d0, diagonal[first + 1]);
    const l21 = (values[at + 7] = (values[at + 7] - l20 * l10 * d0) / d1);
    const d2 = usable(values[at + 8] - l20 * l20 * d0 - l21 * l21 * d1, diagonal[first + 2]);
    pivots[first] = d0;
    pivots[first + 1] = d1;
    pivots[first + 2] = d2;
    for (let p = at + 9, end = 9 * this.pattern.start[column + 1]; p < end; p += 3) {
      const y0 = values[p];
      const y1 = values[p + 1] - y0 * l10;
      const y2 = values[p + 2] - y0 * l20 - y1 * l21;
      values[p] = y0 / d0;
      values[p + 1] = y1 / d1;
      values[p + 2] = y2 / d2;
    }
  }

  /** x ← |D|^−½ L⁻¹ x. */
  forward(x: Float64Array): void {
    const { size, start, row, order } = this.pattern;
    const { values, scales, work } = this;
    for (let column = 0; column < size; column++) {
      for (let i = 0; i < 3; i++) work[3 * column + i] = x[3 * order[column] + i];
    }
    for (let column = 0; column < size; column++) {
      const at = 9 * start[column];
      const y0 = work[3 * column];
      const y1 = work[3 * column + 1] - values[at + 3] * y0;
      const y2 = work[3 * column + 2] - values[at + 6] * y0 - values[at + 7] * y1;
      for (let block = start[column] + 1, end = start[column + 1]; block < end; block++) {
        const p = 9 * block;
        const target = 3 * row[block];
        work[target] -= values[p] * y0 + values[p + 1] * y1 + values[p + 2] * y2;
        work[target + 1] -= values[p + 3] * y0 + values[p + 4] * y1 + values[p + 5] * y2;
        work[target + 2] -= values[p + 6] * y0 + values[p + 7] * y1 + values[p + 8] * y2;
      }
      const vertex = 3 * order[column];
      x[vertex] = y0 * scales[3 * column];
      x[vertex + 1] = y1 * scales[3 * column + 1];
      x[vertex + 2] = y2 * scales[3 * column + 2];
    }
  }

  /** x ← L⁻ᵀ |D|^−½ x. */
  backward(x: Float64Array): void {
    const { size, start, row, order } = this.pattern;
    const { values, scales, work } = this;
    for (let column = size - 1; column >= 0; column--) {
      const vertex = 3 * order[column];
      let y0 = x[vertex] * scales[3 * column];
      let y1 = x[vertex + 1] * scales[3 * column + 1];
      let y2 = x[vertex + 2] * scales[3 * column + 2];
      for (let block = start[column] + 1, end = start[column + 1]; block < end; block++) {
        const p = 9 * block;
        const z0 = work[3 * row[block]];
        const z1 = work[3 * row[block] + 1];
        const z2 = work[3 * row[block] + 2];
        y0 -= values[p] * z0 + values[p + 3] * z1 + values[p + 6] * z2;
        y1 -= values[p + 1] * z0 + values[p + 4] * z1 + values[p + 7] * z2;
        y2 -= values[p + 2] * z0 + values[p + 5] * z1 + values[p + 8] * z2;
      }
      const at = 9 * start[column];
      y1 -= values[at + 7] * y2;
      y0 -= values[at + 3] * y1 + values[at + 6] * y2;
      x[vertex] = work[3 * column] = y0;
      x[vertex + 1] = work[3 * column + 1] = y1;
      x[vertex + 2] = work[3 * column + 2] = y2;
    }
  }

  /** x ← A⁻¹ x for a positive definite A. A pivot that rounding made negative counts as positive. */
  solve(x: Float64Array): void {
    this.forward(x);
    this.backward(x);
  }
}

function usable(pivot: number, diagonal: number): number {
  const least = LOST_PIVOT * Math.abs(diagonal) || Number.EPSILON;
  return Math.abs(pivot) < least ? least : pivot;
}

/** A_ij −= L_ik D_k L_jkᵀ, where L_jk is block `first` and L_ik each block from it to `end`. The hot loop, unrolled. */
function subtractProducts(
  values: Float64Array,
  row: Int32Array,
  first: number,
  end: number,
  target: number,
  pivots: Float64Array,
  pivot: number,
): void {
  const j = 9 * first;
  const b00 = values[j] * pivots[pivot];
  const b01 = values[j + 1] * pivots[pivot + 1];
  const b02 = values[j + 2] * pivots[pivot + 2];
  const b10 = values[j + 3] * pivots[pivot];
  const b11 = values[j + 4] * pivots[pivot + 1];
  const b12 = values[j + 5] * pivots[pivot + 2];
  const b20 = values[j + 6] * pivots[pivot];
  const b21 = values[j + 7] * pivots[pivot + 1];
  const b22 = values[j + 8] * pivots[pivot + 2];
  for (let block = first; block < end; block++) {
    const wanted = row[block];
    while (row[target] !== wanted) target++;
    const p = 9 * block;
    const t = 9 * target++;
    let a0 = values[p];
    let a1 = values[p + 1];
    let a2 = values[p + 2];
    values[t] -= a0 * b00 + a1 * b01 + a2 * b02;
    values[t + 1] -= a0 * b10 + a1 * b11 + a2 * b12;
    values[t + 2] -= a0 * b20 + a1 * b21 + a2 * b22;
    a0 = values[p + 3];
    a1 = values[p + 4];
    a2 = values[p + 5];
    values[t + 3] -= a0 * b00 + a1 * b01 + a2 * b02;
    values[t + 4] -= a0 * b10 + a1 * b11 + a2 * b12;
    values[t + 5] -= a0 * b20 + a1 * b21 + a2 * b22;
    a0 = values[p + 6];
    a1 = values[p + 7];
    a2 = values[p + 8];
    values[t + 6] -= a0 * b00 + a1 * b01 + a2 * b02;
    values[t + 7] -= a0 * b10 + a1 * b11 + a2 * b12;
    values[t + 8] -= a0 * b20 + a1 * b21 + a2 * b22;
  }
}
