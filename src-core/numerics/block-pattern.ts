import type { Elimination } from './ordering';

/** The symbolic factorisation of a symmetric matrix of 3 × 3 blocks, shared by every matrix of that graph. */
export class BlockPattern {
  readonly size: number;
  /** The vertex of each column, and the column of each vertex. */
  readonly order: Int32Array;
  readonly position: Int32Array;
  /** A column's blocks run from `start[column]`: the diagonal one, then the rest by ascending row. */
  readonly start: Int32Array;
  readonly row: Int32Array;

  constructor({ order, reachStart, reach }: Elimination) {
    const size = (this.size = order.length);
    this.order = order;
    this.position = new Int32Array(size);
    this.start = new Int32Array(size + 1);
    for (let column = 0; column < size; column++) {
      this.position[order[column]] = column;
      this.start[column + 1] = reachStart[column + 1] + column + 1;
    }
    const row = (this.row = new Int32Array(this.start[size]));
    for (let column = 0; column < size; column++) {
      const first = this.start[column];
      let end = first;
      row[end++] = column;
      for (let i = reachStart[column]; i < reachStart[column + 1]; i++) {
        const value = this.position[reach[i]];
        let at = end++;
        for (; row[at - 1] > value; at--) row[at] = row[at - 1];
        row[at] = value;
      }
    }
  }

  /** Whether the block of these two vertices is the stored one, and not its transpose. */
  isStored(rowVertex: number, columnVertex: number): boolean {
    return this.position[rowVertex] >= this.position[columnVertex];
  }

  /** y ← A x, for the values of a matrix that has not been factorised. */
  multiply(values: Float64Array, x: Float64Array, y: Float64Array): void {
    const { size, order, start, row } = this;
    y.fill(0);
    for (let column = 0; column < size; column++) {
      const first = 3 * order[column];
      for (let block = start[column]; block < start[column + 1]; block++) {
        const other = 3 * order[row[block]];
        for (let i = 0; i < 3; i++) {
          for (let j = 0, last = other === first ? i : 2; j <= last; j++) {
            const value = values[9 * block + 3 * i + j];
            y[other + i] += value * x[first + j];
            if (other + i !== first + j) y[first + j] += value * x[other + i];
          }
        }
      }
    }
  }

  /** Where the nine values of the block that joins two vertices begin. */
  offset(a: number, b: number): number {
    const wanted = Math.max(this.position[a], this.position[b]);
    let block = this.start[Math.min(this.position[a], this.position[b])];
    while (this.row[block] !== wanted) block++;
    return 9 * block;
  }
}
