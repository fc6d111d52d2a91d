import type { CheckResult, OutOfPlaneFactors } from '../checks/results';
import type { Warning } from '../analysis/results';
import type { Model } from '../model/types';

/** How a member buckles sideways: v along the frame's normal (towards the viewer) and the twist, at x in m. */
export interface OutOfPlaneShape {
  combination: string;
  /** The loads of this mode: the axial force alone, the bending alone, or both. */
  loading: 'axial' | 'bending' | 'combined';
  factor: number;
  /**
   * Every member that the mode takes in: the straight run, or the whole frame. A point z m above the axis moves v + twist · z;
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

export interface SizingProgress {
  /** A rough fraction from 0 to 1. */
  done: number;
  message: string;
}

export interface Quantities {
  /** m³ and kg of timber and wood-based panels. */
  volume: number;
  mass: number;
}

export interface SizingResult {
  model: Model;
  /** Whether the sized model passes every check. */
  passes: boolean;
  /** Whether every lighter choice from the lists was tried. */
  exhaustive: boolean;
  /** A group is the members that share a section. */
  groups: {
    section: string;
    members: string[];
    before: string;
    after: string;
    utilisation: number | null;
    note?: string;
  }[];
  before: Quantities;
  after: Quantities;
}

export interface Remedy {
  description: string;
  /** The members that it changes. */
  members: string[];
  /** The nodes that it holds. */
  nodes?: string[];
  utilisation: number;
  model: Model;
}
