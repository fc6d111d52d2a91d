import { restricted, truncatedSeries, type Polynomial } from '../../numerics';

/**
 * The beam-column equations along one piece of a member, solved as power series in t = x/ℓ:
 *
 *   θ′ = M/EI,   w′ = θ − V/GA,   M′ = V = T + N (w′ + w0′),   T′ = q
 *
 * T is the force across the undeformed axis and w0 the imperfection. N may be quadratic, q and the depth linear.
 * In first order the series of a prismatic piece end after six terms, and are the closed form.
 */
export class Piece {
  x = 0;
  length = 0;
  /** The run of pieces that is solved as one; see `Pieces.divide`. */
  block = 0;
  /** N = n0 + n1 t + n2 t², less the force at the member's start. */
  n0 = 0;
  n1 = 0;
  n2 = 0;
  /** T = t0 + t1 t + t2 t², less the force at the member's start. */
  t0 = 0;
  t1 = 0;
  t2 = 0;
  /** The step in M at the piece's start. */
  momentStep = 0;
  /** 1/EI and 1/GA at the start, and the depth's relative growth to the end. */
  bendingFlexibility = 0;
  shearFlexibility = 0;
  growth = 0;
}

/** The initial slope w0′ = sway + bow · cos(phase + rate · x) + shape(x). */
export interface Crookedness {
  sway: number;
  bow: number;
  phase: number;
  rate: number;
  /** On an arc, the frame's lean to the right, which adds −lean · sin² φ where the tangent has the angle φ. */
  lean?: number;
  /** A slope from the chord, in x over the member's length. */
  shape?: { slope: Polynomial; length: number };
}

/** What the term N (w′ + w0′) needs to know of the whole member. */
export class SecondOrderTerms {
  /** 1 for equilibrium on the deformed member and 0 for first order; a load factor when buckling is counted. */
  factor = 0;
  /** N at the member's start. */
  axial = 0;
  crookedness: Crookedness | undefined = undefined;
}

/** The state at a cross-section. T stays that at the member's start: the pieces hold what the loads add to it. */
export class StateVector {
  rotation = 0;
  M = 0;
  T = 0;
  w = 0;

  set(rotation: number, M: number, T: number, w: number): this {
    this.rotation = rotation;
    this.M = M;
    this.T = T;
    this.w = w;
    return this;
  }
}

const MOST_TERMS = 160;
const STRAIGHT: Polynomial = [];

/** The series of the last piece that `transfer` crossed. */
const momentSeries = new Float64Array(MOST_TERMS + 1);
const deflectionSeries = new Float64Array(MOST_TERMS + 1);

/** Carries a state to the piece's end, with or without its loads. Returns the number of terms that it took. */
export function transfer(piece: Piece, secondOrder: SecondOrderTerms, state: StateVector, loaded: boolean): number {
  const { length, bendingFlexibility, shearFlexibility, growth } = piece;
  const { factor } = secondOrder;
  const n0 = factor * (secondOrder.axial + piece.n0);
  const n1 = factor * piece.n1;
  const n2 = factor * piece.n2;
  const terminates = factor === 0 && growth === 0;
  const softening = 1 / (1 + n0 * shearFlexibility);
  const crookedness = loaded ? secondOrder.crookedness : undefined;

  // The terms of the bow's cosine, and of its derivative, which feeds the next one.
  let bow = 0;
  let bowTurn = 0;
  let sway = 0;
  let turn = 0;
  let shape = STRAIGHT;
  if (crookedness) {
    const angle = crookedness.phase + crookedness.rate * piece.x;
    bow = crookedness.bow * Math.cos(angle);
    bowTurn = -crookedness.bow * Math.sin(angle);
    sway = crookedness.sway;
    turn = crookedness.rate * length;
    const whole = crookedness.shape;
    if (whole) shape = restricted(whole.slope, piece.x / whole.length, length / whole.length);
  }

  // From here on each quantity holds its coefficient of tᵏ. A 1, 2 or 3 after a name means that many terms earlier.
  let T = state.T + (loaded ? piece.t0 : 0);
  let nextT = loaded ? piece.t1 : 0;
  let lastT = loaded ? piece.t2 : 0;
  let rotation = state.rotation;
  let M = state.M + (loaded ? piece.momentStep : 0);
  let sumRotation = rotation;
  let sumM = (momentSeries[0] = M);
  let sumW = (deflectionSeries[0] = state.w);
  let shearStrain = 0;
  let slope1 = 0;
  let slope2 = 0;
  let curvature1 = 0;
  let curvature2 = 0;
  let curvature3 = 0;
  let size = 0;
  let negligibleTerms = 0;
  let k = 0;
  while (k < MOST_TERMS) {
    // V = T + N (θ − γ + w0′) and γ = V/GA, solved for γ. GA grows as 1 + growth · t, and EI as its cube.
    const initial = sway + bow + (k < shape.length ? shape[k] : 0);
    const rigidShear = T + n0 * (rotation + initial) + n1 * slope1 + n2 * slope2;
    shearStrain = (rigidShear * shearFlexibility - growth * shearStrain) * softening;
    const slope = rotation - shearStrain;
    const curvature =
      M * bendingFlexibility - growth * (3 * curvature1 + growth * (3 * curvature2 + growth * curvature3));

    // Integrating M′ = V, θ′ = M/EI and w′ gives the next term.
    const inverse = 1 / ++k;
    const step = length * inverse;
    M = step * (rigidShear - n0 * shearStrain);
    rotation = step * curvature;
    sumM += momentSeries[k] = M;
    sumW += deflectionSeries[k] = step * slope;
    sumRotation += rotation;
    if (terminates) {
      if (k === 5) break;
    } else {
      const term = Math.abs(slope) + Math.abs(rotation) + Math.abs(M) * length * bendingFlexibility;
      size += term;
      negligibleTerms = term <= 1e-12 * size ? negligibleTerms + 1 : 0;
      if (negligibleTerms >= 3 && k >= 5 && k > shape.length) break;
    }

    slope2 = slope1;
    slope1 = slope + initial;
    curvature3 = curvature2;
    curvature2 = curvature1;
    curvature1 = curvature;
    T = nextT;
    nextT = lastT;
    lastT = sway = 0;
    const turned = bowTurn * turn * inverse;
    bowTurn = -bow * turn * inverse;
    bow = turned;
  }
  state.rotation = sumRotation;
  state.M = sumM;
  state.w = sumW;
  return k + 1;
}

/** Carries a state to the end of a loaded piece, and returns the course of M and w on the way. */
export function transferWithCurves(
  piece: Piece,
  secondOrder: SecondOrderTerms,
  state: StateVector,
): { M: Polynomial; w: Polynomial } {
  const terms = transfer(piece, secondOrder, state, true);
  return { M: truncatedSeries(momentSeries, terms), w: truncatedSeries(deflectionSeries, terms) };
}
