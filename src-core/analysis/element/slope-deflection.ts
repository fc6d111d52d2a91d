/**
 * A member's slope-deflection equations, which are symmetric:
 *
 *   M_a = aa   a + ab   b + aPsi   ψ + fixedA
 *   M_b = ab   a + bb   b + bPsi   ψ + fixedB
 *   M_ψ = aPsi a + bPsi b + psiPsi ψ + fixedPsi
 */
export class SlopeDeflection {
  aa = 0;
  ab = 0;
  bb = 0;
  aPsi = 0;
  bPsi = 0;
  psiPsi = 0;
  fixedA = 0;
  fixedB = 0;
  fixedPsi = 0;

  /**
   * Puts a spring, or a hinge, between the start and its node, and condenses the member's own rotation there.
   * Returns 1 if that lets the member buckle between fixed nodes, and otherwise 0.
   */
  releaseStart(spring: number): number {
    if (spring === Infinity) return 0;
    const pivot = this.aa + spring;
    const carryOver = this.ab / pivot;
    const toChord = this.aPsi / pivot;
    this.bb -= carryOver * this.ab;
    this.bPsi -= carryOver * this.aPsi;
    this.fixedB -= carryOver * this.fixedA;
    this.psiPsi -= toChord * this.aPsi;
    this.fixedPsi -= toChord * this.fixedA;
    const fixity = spring / pivot;
    this.aa *= fixity;
    this.ab *= fixity;
    this.aPsi *= fixity;
    this.fixedA *= fixity;
    return pivot > 0 ? 0 : 1;
  }

  /** The mirror image of `releaseStart`. */
  releaseEnd(spring: number): number {
    if (spring === Infinity) return 0;
    const pivot = this.bb + spring;
    const carryOver = this.ab / pivot;
    const toChord = this.bPsi / pivot;
    this.aa -= carryOver * this.ab;
    this.aPsi -= carryOver * this.bPsi;
    this.fixedA -= carryOver * this.fixedB;
    this.psiPsi -= toChord * this.bPsi;
    this.fixedPsi -= toChord * this.fixedB;
    const fixity = spring / pivot;
    this.bb *= fixity;
    this.ab *= fixity;
    this.bPsi *= fixity;
    this.fixedB *= fixity;
    return pivot > 0 ? 0 : 1;
  }

  /**
   * Of equations with no release: the rotations of the member's own ends, where springs join them to nodes that turn by
   * a and b. At a spring k, the end moment equals k times the node's rotation less the end's.
   */
  rotationsBehind(startSpring: number, endSpring: number, a: number, b: number, psi: number): [number, number] {
    const start =
      startSpring === Infinity
        ? { a: 1, b: 0, equals: a }
        : { a: this.aa + startSpring, b: this.ab, equals: startSpring * a - this.aPsi * psi - this.fixedA };
    const end =
      endSpring === Infinity
        ? { a: 0, b: 1, equals: b }
        : { a: this.ab, b: this.bb + endSpring, equals: endSpring * b - this.bPsi * psi - this.fixedB };
    const determinant = start.a * end.b - start.b * end.a;
    return [
      (start.equals * end.b - start.b * end.equals) / determinant,
      (start.a * end.equals - end.a * start.equals) / determinant,
    ];
  }
}

/** Those of an arc, where the chord's elongation takes part:  N = ee e + eA a + eB b + ePsi ψ + fixedAxial. */
export class ArcEquations extends SlopeDeflection {
  ee = 0;
  eA = 0;
  eB = 0;
  ePsi = 0;
  fixedAxial = 0;

  override releaseStart(spring: number): number {
    if (spring === Infinity) return 0;
    const share = this.eA / (this.aa + spring);
    this.ee -= share * this.eA;
    this.eB -= share * this.ab;
    this.ePsi -= share * this.aPsi;
    this.fixedAxial -= share * this.fixedA;
    this.eA = share * spring;
    return super.releaseStart(spring);
  }

  override releaseEnd(spring: number): number {
    if (spring === Infinity) return 0;
    const share = this.eB / (this.bb + spring);
    this.ee -= share * this.eB;
    this.eA -= share * this.ab;
    this.ePsi -= share * this.bPsi;
    this.fixedAxial -= share * this.fixedB;
    this.eB = share * spring;
    return super.releaseEnd(spring);
  }
}
