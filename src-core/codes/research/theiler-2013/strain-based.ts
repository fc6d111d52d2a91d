import { findPeak, findRoot, gaussRule } from '../../../numerics';

// Theiler, Frangi and Steiger (2013). Compression is positive in this file, and any consistent units will do.

export interface StrainLaw {
  exponent: number;
  /** ε0 E/f. */
  peakStrain: number;
  /** f_u/f. */
  residual: number;
}

export const DEFAULT_LAW: StrainLaw = { exponent: 7, peakStrain: 1.25, residual: 0.85 };

export interface Column {
  length: number;
  /** Of the sine at mid-height. */
  bow: number;
  eccentricity: number;
  depth: number;
  /** Strips of the section: distance from the axis towards the compressed edge, and area. */
  fibres: { z: number; area: number }[];
  E: number;
  fc: number;
  fm: number;
  law: StrainLaw;
}

interface ColumnPoint {
  load: number;
  /** Added at mid-height. */
  deflection: number;
  /** At mid-height. */
  strain: number;
  curvature: number;
}

/** A whole exponent is done by squaring, which is many times quicker than the general power. */
function raised(base: number, exponent: number): number {
  if (!Number.isInteger(exponent)) return base ** exponent;
  let result = 1;
  for (let left = exponent; left > 0; left >>= 1, base *= base) if (left & 1) result *= base;
  return result;
}

/** Linear in tension; Glos's law in compression, which peaks at (ε0, f). */
export function stressLaw({
  E,
  fc,
  law: { exponent: n, peakStrain, residual },
}: Pick<Column, 'E' | 'fc' | 'law'>): (strain: number) => number {
  const peak = (peakStrain * fc) / E;
  // k1 and k4 are taken times ε0ⁿ, which would otherwise underflow.
  const k1 = (residual * fc) / ((n - 1) * E * (1 - residual));
  const k3 = 1 / fc - n / ((n - 1) * E * peak);
  const k4 = k1 / (residual * fc);
  return (strain) => {
    if (strain <= 0) return E * strain;
    const power = raised(strain / peak, n);
    return (strain + k1 * power) / (1 / E + k3 * strain + k4 * power);
  };
}

const FIBRES = gaussRule(16);

/** Gauss strips for layers of a section, each given by its limits and its width at z. */
export function fibresOf(layers: { from: number; to: number; width: (z: number) => number }[]): Column['fibres'] {
  return layers.flatMap(({ from, to, width }) =>
    FIBRES.points.map((t, g) => ({
      z: from + t * (to - from),
      area: FIBRES.weights[g] * (to - from) * width(from + t * (to - from)),
    })),
  );
}

const CURVATURES = 20;
const STEPS = 32;

class ColumnSolver {
  readonly stress: (strain: number) => number;
  readonly area: number;

  constructor(private readonly column: Column) {
    this.stress = stressLaw(column);
    this.area = column.fibres.reduce((sum, { area }) => sum + area, 0);
  }

  private resultant(strain: number, curvature: number, power: 0 | 1): number {
    let sum = 0;
    for (const { z, area } of this.column.fibres) sum += this.stress(strain + curvature * z) * area * (power ? z : 1);
    return sum;
  }

  /** The axial strain that carries a load at a lower curvature than one where `guess` did. */
  private strainFor(load: number, curvature: number, guess: number): number {
    const excess = (strain: number): number => this.resultant(strain, curvature, 0) - load;
    const step = (0.05 * this.column.fc) / this.column.E;
    let [a, fa] = [guess, excess(guess)];
    const direction = fa > 0 ? -step : step;
    for (let tries = 0; tries < 400 && fa !== 0; tries++) {
      const fb = excess(a + direction);
      if (fa * fb <= 0) return findRoot(excess, a, fa, a + direction, fb, 1e-7 * step);
      [a, fa] = [a + direction, fb];
    }
    return a;
  }

  /** Integrates from mid-height to the end, and returns how far the load's line then misses its eccentricity. */
  private miss(strain: number, curvature: number): number {
    const { length, bow, eccentricity } = this.column;
    const load = this.resultant(strain, curvature, 0);
    const arms = [this.resultant(strain, curvature, 1) / load];
    for (let k = CURVATURES - 1, guess = strain; k > 0; k--) {
      guess = this.strainFor(load, (curvature * k) / CURVATURES, guess);
      arms.unshift(this.resultant(guess, (curvature * k) / CURVATURES, 1) / load);
    }
    arms.unshift(0);
    const curvatureAt = (arm: number): number => {
      let k = 1;
      while (k < CURVATURES && arms[k] < arm) k++;
      const rise = arms[k] - arms[k - 1];
      return (curvature * (rise > 0 ? k - 1 + Math.min(1, (arm - arms[k - 1]) / rise) : k)) / CURVATURES;
    };
    const step = length / 2 / STEPS;
    const bend = (x: number, arm: number): number =>
      -curvatureAt(arm) - bow * (Math.PI / length) ** 2 * Math.cos((Math.PI * x) / length);
    let arm = arms[CURVATURES];
    let slope = 0;
    // Runge-Kutta-Nyström. Once the arm is negative the column is too long, and it must not swing back.
    for (let i = 0; i < STEPS; i++) {
      const k1 = bend(i * step, arm);
      const k2 = bend((i + 0.5) * step, arm + (step * slope) / 2 + (step * step * k1) / 8);
      const k3 = bend((i + 1) * step, arm + step * slope + (step * step * k2) / 2);
      arm += step * slope + (step * step * (k1 + 2 * k2)) / 6;
      slope += (step * (k1 + 4 * k2 + k3)) / 6;
      if (arm < 0) return arm + slope * step * (STEPS - 1 - i) - eccentricity;
    }
    return arm - eccentricity;
  }

  /** Equilibrium with a given curvature at mid-height. */
  at(curvature: number): ColumnPoint {
    const { E, fc, depth, bow, eccentricity, law } = this.column;
    const unloaded = this.strainFor(0, curvature, 0);
    const reach = (2 * law.peakStrain * fc) / E + curvature * depth;
    const miss = (strain: number): number => this.miss(strain, curvature);
    let low = unloaded + 1e-7 * reach;
    let atLow = miss(low);
    let high = low;
    let atHigh = atLow;
    for (let i = 0; i < 40 && atHigh > 0; i++) {
      [low, atLow] = [high, atHigh];
      high += i < 8 ? reach / 2 ** (11 - i) : reach / 16;
      atHigh = miss(high);
    }
    const strain = atLow > 0 && atHigh <= 0 ? findRoot(miss, low, atLow, high, atHigh, 1e-8 * reach) : NaN;
    const load = this.resultant(strain, curvature, 0);
    return { load, deflection: this.resultant(strain, curvature, 1) / load - bow - eccentricity, strain, curvature };
  }
}

export interface ColumnCapacity {
  limit: ColumnPoint;
  limitedBy: 'peak load' | 'tension edge';
  /** From no load to the limit. */
  path: ColumnPoint[];
}

/** Follows the column by its curvature at mid-height, which passes the peak load. Undefined if that fails.
 * A `stride` below 1 gives a finer path. */
export function columnCapacity(column: Column, stride = 1): ColumnCapacity | undefined {
  const { E, fc, fm, depth, bow, eccentricity } = column;
  const solver = new ColumnSolver(column);
  const overstress = ({ strain, curvature }: ColumnPoint): number => E * ((curvature * depth) / 2 - strain) - fm;
  const path: ColumnPoint[] = [{ load: 0, deflection: 0, strain: 0, curvature: 0 }];
  const withLimit = (limit: ColumnPoint, limitedBy: ColumnCapacity['limitedBy']): ColumnCapacity => ({
    limit,
    limitedBy,
    path: [...path.filter(({ curvature }) => curvature < limit.curvature), limit],
  });
  const full = (2 * fc) / (E * depth);
  for (
    let curvature = full * Math.min(0.02, (0.5 * (bow + eccentricity)) / depth);
    stride * path.length < 200;
    curvature += stride * Math.min(0.4 * curvature, 0.1 * full)
  ) {
    const point = solver.at(curvature);
    if (!Number.isFinite(point.load)) return undefined;
    const last = path[path.length - 1];
    const peaked = point.load < last.load;
    if (!peaked && overstress(point) < 0) {
      path.push(point);
      continue;
    }
    const before = path[Math.max(0, path.length - 2)];
    const peak = solver.at(findPeak((at) => solver.at(at).load, before.curvature, curvature, 12).x);
    if (peak.load >= point.load && overstress(peak) < 0) return withLimit(peak, 'peak load');
    const end = overstress(point) >= 0 ? point : peak;
    const broken = findRoot(
      (at) => overstress(solver.at(at)),
      before.curvature,
      overstress(before),
      end.curvature,
      overstress(end),
      1e-6 * full,
    );
    return withLimit(solver.at(broken), 'tension edge');
  }
  return undefined;
}
