/** A sum of unknowns times weights. An empty one is 0. */
export type Sum = readonly (readonly [unknown: number, weight: number])[];

export const ZERO: Sum = [];

export function combined(...terms: [Sum, number][]): Sum {
  const weights = new Map<number, number>();
  for (const [sum, factor] of terms)
    for (const [unknown, weight] of sum) weights.set(unknown, (weights.get(unknown) ?? 0) + factor * weight);
  return [...weights].filter(([, weight]) => Math.abs(weight) > 1e-12);
}

export function valueOf(sum: Sum, x: Float64Array): number {
  let value = 0;
  for (const [unknown, weight] of sum) value += weight * x[unknown];
  return value;
}

/** What a cross-section does out of the plane: v, v′, φ and the rate of twist φ′ − κ v′, along its own member. */
export interface Freedoms {
  v: Sum;
  slope: Sum;
  twist: Sum;
  warp: Sum;
}

/** Two held points closer than this, in m, are one. */
const SAME_POINT = 0.005;

/** Hands out unknowns, and eliminates one for each sum that is held at 0. */
export class Unknowns {
  count = 0;
  private readonly eliminated = new Map<number, Sum>();

  fresh(): Sum {
    return [[this.count++, 1]];
  }

  isEliminated(unknown: number): boolean {
    return this.eliminated.has(unknown);
  }

  /** The same sum in the unknowns that are left. */
  reduced(sum: Sum): Sum {
    if (!sum.some(([unknown]) => this.eliminated.has(unknown))) return sum;
    return combined(
      ...sum.map(([unknown, weight]): [Sum, number] => {
        const others = this.eliminated.get(unknown);
        return [others ? this.reduced(others) : [[unknown, 1]], weight];
      }),
    );
  }

  hold(sum: Sum): void {
    const [pivot, ...rest] = this.reduced(sum).toSorted((a, b) => Math.abs(b[1]) - Math.abs(a[1]));
    if (pivot && Math.abs(pivot[1]) > SAME_POINT) this.eliminated.set(pivot[0], combined([rest, -1 / pivot[1]]));
  }
}
