import type { Combination, Duration, LimitState } from '../../model';

// Results leave the core in kN, kNm, m for positions, mm for displacements and rad.

export interface Warning {
  code: string;
  message: string;
  member?: string;
  /** For `assumed-forks`, the joints that the pass depends on. */
  nodes?: string[];
  combination?: string;
}

export type Quantity = 'N' | 'V' | 'M' | 'w';

export interface Extremes {
  min: number;
  xMin: number;
  max: number;
  xMax: number;
}

/** `u` and `w` are the displacements along the member's axis and normal. A jump has two stations at one x. */
export interface Station {
  x: number;
  N: number;
  V: number;
  M: number;
  u: number;
  w: number;
}

export interface MemberResult extends Record<Quantity, Extremes> {
  id: string;
  /** A tension-only member that carries nothing. */
  slack?: true;
  stations?: Station[];
}

export interface NodeResult {
  id: string;
  ux: number;
  uy: number;
  rotation: number | null;
}

export interface Reaction {
  node: string;
  fx: number;
  fy: number;
  m: number;
}

/** A deformed shape: for each member, displacements along its axis and normal at x. */
export type Shape = { id: string; points: { x: number; u: number; w: number }[] }[];

export interface BucklingMode {
  factor: number;
  /** The members that take part. */
  members: string[];
  /** Scaled so that the largest displacement is 1. */
  shape: Shape;
}

export interface Imperfections {
  /** rad, positive to the right. */
  sway: number;
  /** mm along each member's normal. A curved member's is bow · sin(π n), where n runs through `wave` along it. */
  bows: { id: string; bow: number; wave?: [start: number, end: number] }[];
  /** In place of sway and bows, the shape of a buckling mode, in mm. */
  mode?: { number: number; shape: Shape };
  /** Or else the angle, in rad, at each joint that a compressed line runs through. */
  kink?: number;
}

export interface StateResult {
  id: string;
  nodes: NodeResult[];
  reactions: Reaction[];
  members: MemberResult[];
}

export interface CombinationResult extends StateResult {
  limitState: LimitState;
  factors: Combination['factors'];
  loaded?: Combination['loaded'];
  loadedParts?: Combination['loadedParts'];
  duration: Duration;
  /** Of the sets that were tried, the one that bends the frame most. Envelopes and checks use them all. */
  imperfections?: Imperfections;
  /** With `buckling`; null where nothing is in compression. */
  criticalLoadFactor?: number | null;
  modes?: BucklingMode[];
  /** With `buckling`: the whole frame's lowest factor out of its plane, with assumed forks in place. 0 for a mechanism. */
  lateralLoadFactor?: number | null;
}

/** The combination that gives an extreme, and the forces that act with it. */
export interface Governing {
  combination: string;
  N: number;
  V: number;
  M: number;
}

export interface EnvelopeExtremes extends Extremes {
  atMin: Governing;
  atMax: Governing;
}

export interface MemberEnvelope extends Record<Quantity, EnvelopeExtremes> {
  id: string;
  stations?: ({ x: number } & Record<Quantity, { min: number; max: number }>)[];
}

export interface ReactionRange {
  min: number;
  max: number;
  atMin: { combination: string; fx: number; fy: number; m: number };
  atMax: { combination: string; fx: number; fy: number; m: number };
}

export interface Envelope {
  id: LimitState;
  reactions: { node: string; fx: ReactionRange; fy: ReactionRange; m: ReactionRange }[];
  members: MemberEnvelope[];
}

export interface AnalysisResult {
  combinations: CombinationResult[];
  envelopes: Envelope[];
  /** Unfactored first-order reactions, for the foundations. */
  loadCases: { id: string; reactions: Reaction[] }[];
  warnings: Warning[];
}

export interface AnalysisOptions {
  buckling?: boolean;
  /** How many buckling modes; 3 if left out. */
  modes?: number;
  /** Evenly spaced stations on each member, ends included. */
  stations?: number;
}
