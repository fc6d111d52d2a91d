/**
 * The beam-column equations along one piece of an arc of curvature κ, solved as power series in t = x/ℓ. They are those
 * of beam-series.ts in axes that turn with the tangent, where β is the slope of the displaced axis:
 *
 *   θ′ = M/EI,   β = θ − V/GA,   M′ = V = T + N₀ (β + β₀),
 *   N′ = κ T − p,   T′ = q − κ N,   u′ = N/EA + ε − κ w,   w′ = β + κ u
 *
 * N₀ is the assumed axial force of second order, and β₀ the imperfection.
 */
export class ArcPiece {
  x = 0;
  length = 0;
  /** κ ℓ. */
  turn = 0;
  /** The run of pieces that is solved as one. */
  block = 0;
  /** The step in M at the piece's start. */
  momentStep = 0;
  strain = 0;
  /** 1/EA, 1/EI and 1/GA at the start, and the depth's relative growth to the end. */
  axialFlexibility = 0;
  bendingFlexibility = 0;
  shearFlexibility = 0;
  growth = 0;
  /** What the loads from the member's start onwards add to N and T. */
  readonly loadN = new Series();
  readonly loadT = new Series();
  readonly assumedN = new Series();
  readonly initialSlope = new Series();
}

export const MOST_TERMS = 120;

class Series {
  readonly values = new Float64Array(MOST_TERMS + 1);
  terms = 0;

  at(t: number): number {
    let value = 0;
    for (let k = this.terms - 1; k >= 0; k--) value = value * t + this.values[k];
    return value;
  }
}

/** The state at a cross-section. N and T are those of the force at the member's start: the pieces hold the loads'. */
export class ArcState {
  rotation = 0;
  M = 0;
  N = 0;
  T = 0;
  u = 0;
  w = 0;

  /** With a force along the chord and across it, where the tangent has an angle to the chord. */
  set(rotation: number, M: number, along: number, across: number, cos: number, sin: number): this {
    this.rotation = rotation;
    this.M = M;
    this.N = along * cos + across * sin;
    this.T = along * sin - across * cos;
    this.u = this.w = 0;
    return this;
  }
}

/** The series of the last piece that `transferAlongArc` crossed. */
export const crossed = {
  N: new Float64Array(MOST_TERMS + 1),
  M: new Float64Array(MOST_TERMS + 1),
  u: new Float64Array(MOST_TERMS + 1),
  w: new Float64Array(MOST_TERMS + 1),
};
const slopes = new Float64Array(MOST_TERMS + 1);

/** Carries a state to the piece's end, with or without its loads. Returns the number of terms that it took. */
export function transferAlongArc(piece: ArcPiece, state: ArcState, loaded: boolean): number {
  const { length, turn, axialFlexibility, bendingFlexibility, shearFlexibility, growth } = piece;
  const { values: assumed, terms: assumedTerms } = piece.assumedN;
  const loadN = piece.loadN.values;
  const loadT = piece.loadT.values;
  const initialSlope = piece.initialSlope.values;
  const loadTerms = loaded ? piece.loadN.terms : 0;
  const slopeTerms = loaded ? piece.initialSlope.terms : 0;
  const fewest = Math.max(5, loadTerms, slopeTerms);
  const n0 = assumedTerms > 0 ? assumed[0] : 0;
  const softening = 1 / (1 + n0 * shearFlexibility);
  const { N: seriesN, M: seriesM, u: seriesU, w: seriesW } = crossed;

  // From here on each quantity holds its coefficient of tᵏ. A 1, 2 or 3 after a name means that many terms earlier.
  let { rotation, N, T, u, w } = state;
  let M = state.M + (loaded ? piece.momentStep : 0);
  let freeStrain = loaded ? piece.strain : 0;
  let sumRotation = 0;
  let sumM = 0;
  let sumN = 0;
  let sumT = 0;
  let sumU = 0;
  let sumW = 0;
  let strain = 0;
  let shearStrain = 0;
  let curvature1 = 0;
  let curvature2 = 0;
  let curvature3 = 0;
  let size = 0;
  let negligibleTerms = 0;
  let k = 0;
  while (k < MOST_TERMS && (negligibleTerms < 2 || k < fewest)) {
    sumRotation += rotation;
    sumN += N;
    sumT += T;
    sumM += seriesM[k] = M;
    sumU += seriesU[k] = u;
    sumW += seriesW[k] = w;
    const wholeN = (seriesN[k] = k < loadTerms ? N + loadN[k] : N);
    const initial = k < slopeTerms ? initialSlope[k] : 0;
    let rigidShear = (k < loadTerms ? T + loadT[k] : T) + n0 * (rotation + initial);
    for (let j = Math.min(k, assumedTerms - 1); j > 0; j--) rigidShear += assumed[j] * slopes[k - j];
    // EA and GA grow as 1 + growth · t, and EI as its cube.
    strain = wholeN * axialFlexibility - growth * strain;
    shearStrain = (rigidShear * shearFlexibility - growth * shearStrain) * softening;
    const slope = rotation - shearStrain;
    const curvature =
      M * bendingFlexibility - growth * (3 * curvature1 + growth * (3 * curvature2 + growth * curvature3));
    slopes[k] = slope + initial;

    const inverse = 1 / ++k;
    const step = length * inverse;
    const bend = turn * inverse;
    M = step * (rigidShear - n0 * shearStrain);
    rotation = step * curvature;
    const nextU = step * (strain + freeStrain) - bend * w;
    w = step * slope + bend * u;
    u = nextU;
    const nextN = bend * T;
    T = -bend * N;
    N = nextN;
    freeStrain = 0;
    curvature3 = curvature2;
    curvature2 = curvature1;
    curvature1 = curvature;

    const moments = Math.abs(M) + (Math.abs(N) + Math.abs(T)) * length;
    const term = (Math.abs(u) + Math.abs(w)) / length + Math.abs(rotation) + moments * length * bendingFlexibility;
    size += term;
    negligibleTerms = term <= 1e-13 * size ? negligibleTerms + 1 : 0;
  }
  state.rotation = sumRotation;
  state.M = sumM;
  state.N = sumN;
  state.T = sumT;
  state.u = sumU;
  state.w = sumW;
  return k;
}
