import {
  coefficients,
  derivative,
  distinctSorted,
  evaluate,
  maxOf,
  restricted,
  signChanges,
  turningPoints,
  type Polynomial,
} from '../../numerics';
import { cosBetween, sinBetween, type FrameMember, type UnitVector } from '../frame';
import { ExtremesRecord, type Extremes, type Quantity } from '../results';

/** A stretch of a member over which N, V, M and w are polynomials in (x − start)/length. */
export interface Stretch extends Record<Quantity, Polynomial> {
  x: number;
  length: number;
  /** On an arc, the displacement along the tangent. */
  u?: Polynomial;
}

/** Which side of a jump is meant: −1 before it, 1 after it. */
export type Side = -1 | 1;

const SAME_POINT = 1e-9;
const ZERO = coefficients(1);

/** Quicker than indexing by the name. */
const curveOf = (stretch: Stretch, quantity: Quantity): Polynomial =>
  quantity === 'M' ? stretch.M : quantity === 'N' ? stretch.N : quantity === 'V' ? stretch.V : stretch.w;

/** The exact course of the forces and the deflection along one member. */
export class Diagram {
  constructor(readonly stretches: readonly Stretch[]) {}

  stretchAt(x: number, side: Side): Stretch {
    const { stretches } = this;
    const target = x + side * SAME_POINT;
    let low = 0;
    for (let high = stretches.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (stretches[middle].x <= target) low = middle;
      else high = middle;
    }
    return stretches[low];
  }

  at(quantity: Quantity, x: number, side: Side = 1): number {
    const stretch = this.stretchAt(x, side);
    return evaluate(curveOf(stretch, quantity), (x - stretch.x) / stretch.length);
  }

  /** An arc's displacement along its tangent. */
  alongArc(x: number): number {
    const stretch = this.stretchAt(x, 1);
    return evaluate(stretch.u ?? ZERO, (x - stretch.x) / stretch.length);
  }

  /** An arc's displacement square to an axis. */
  acrossAxis({ geometry }: FrameMember, axis: UnitVector, x: number): number {
    const tangent = geometry.tangentAt(x);
    return cosBetween(axis, tangent) * this.at('w', x) + sinBetween(axis, tangent) * this.alongArc(x);
  }

  /** The extremes of a quantity less the line offset + slope · x. Of equal values the first counts. */
  extremes(quantity: Quantity, offset = 0, slope = 0): Extremes {
    let min = Infinity;
    let max = -Infinity;
    let xMin = 0;
    let xMax = 0;
    for (const stretch of this.stretches) {
      let p = curveOf(stretch, quantity);
      if (offset !== 0 || slope !== 0) {
        const lowered = p.length > 1 ? p.slice() : [p[0], 0];
        lowered[0] -= offset + slope * stretch.x;
        lowered[1] -= slope * stretch.length;
        p = lowered;
      }
      const inner = turningPoints(p);
      for (let i = -1; i <= inner.length; i++) {
        const t = i < 0 ? 0 : i < inner.length ? inner[i] : 1;
        const value = evaluate(p, t);
        const noise = 1e-12 * (1 + Math.abs(value));
        if (value < min - noise) {
          min = value;
          xMin = stretch.x + t * stretch.length;
        }
        if (value > max + noise) {
          max = value;
          xMax = stretch.x + t * stretch.length;
        }
      }
    }
    return new ExtremesRecord(min, xMin, max, xMax);
  }

  /** Where N, V or M peaks inside a stretch. */
  peaks(): number[] {
    const found: number[] = [];
    for (const stretch of this.stretches) {
      collect(found, stretch, signChanges(stretch.V));
      collect(found, stretch, turningPoints(stretch.V));
      collect(found, stretch, turningPoints(stretch.N));
    }
    return found;
  }

  /** Where a quantity changes sign inside a stretch. */
  zeros(quantity: Quantity): number[] {
    const found: number[] = [];
    for (const stretch of this.stretches) collect(found, stretch, signChanges(stretch[quantity]));
    return found;
  }
}

function collect(positions: number[], { x, length }: Stretch, points: readonly number[]): void {
  for (const t of points) positions.push(x + t * length);
}

export function stretchOf(x: number, length: number, N: Polynomial, M: Polynomial, w: Polynomial): Stretch {
  return { x, length, N, V: derivative(M, 1 / length), M, w };
}

/** A sum of one member's deflections, each with its factor. The forces are left empty. */
export function superposeDeflections(terms: readonly [Diagram, number][], length: number): Diagram {
  const starts = distinctSorted(
    terms.flatMap(([{ stretches }]) => stretches.map(({ x }) => x)),
    2 * SAME_POINT,
  );
  return new Diagram(
    starts.map((x, i) => {
      const span = (starts[i + 1] ?? length) - x;
      const owns = terms.map(([diagram]) => diagram.stretchAt(x + span / 2, 1));
      const summed = (curve: (own: Stretch) => Polynomial): Polynomial => {
        const sum = coefficients(maxOf(owns, (own) => curve(own).length));
        owns.forEach((own, term) => {
          const part = restricted(curve(own), (x - own.x) / own.length, span / own.length);
          for (let k = 0; k < part.length; k++) sum[k] += terms[term][1] * part[k];
        });
        return sum;
      };
      const stretch = stretchOf(
        x,
        span,
        ZERO,
        ZERO,
        summed(({ w }) => w),
      );
      if (owns[0].u) stretch.u = summed(({ u }) => u ?? ZERO);
      return stretch;
    }),
  );
}
