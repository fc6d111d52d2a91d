import type { Warning } from '../analysis/results';
import type { CheckResult, OutOfPlaneFactors } from '../design';

/** How a member buckles sideways: v along the frame's normal (towards the viewer) and the twist, at x in m. */
export interface OutOfPlaneShape {
  combination: string;
  /** The loads of this mode: the axial force alone, the bending alone, or both. */
  loading: 'axial' | 'bending' | 'combined';
  factor: number;
  /**
   * Every member that the mode takes in: the chain, or the whole frame. A point z m above the axis moves v + twist · z;
   * the largest movement of an edge is 1.
   */
  members: { id: string; points: { x: number; v: number; twist: number }[] }[];
}

export interface Curve {
  label: string;
  points: [number, number][];
}

export interface StabilityView {
  member: string;
  /** The member's utilisation by each method, under the heading it belongs to. */
  methods: { group: string; method: string; check: CheckResult }[];
  /** k_c against slenderness λ, and where the member stands. */
  bucklingCurves: Curve[];
  marks: { label: string; slenderness: number; kc: number }[];
  /** Points are [first-order M in kNm, N in kN], at design level. */
  interaction: { curves: Curve[]; designPoint: [number, number]; combination: string; note: string } | null;
  outOfPlane: OutOfPlaneFactors[];
  warnings: Warning[];
}

export interface ColumnResult {
  member: string;
  /** kN, characteristic and short-term. */
  capacity: number;
  limitedBy: 'peak load' | 'tension edge';
  /** m; the next two in mm. */
  length: number;
  bow: number;
  eccentricity: number;
  law: { exponent: number; peakStrain: number; residual: number };
  /** kN against the added deflection at mid-height in mm. */
  curve: { load: number; deflection: number }[];
  /** At mid-height under the capacity: mm from the axis, and MPa with tension positive. */
  stresses: { z: number; stress: number }[];
  notes: string[];
}
