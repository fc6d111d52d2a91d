import type { BucklingMode, CombinationResult, Envelope, StateResult } from '../../../src-core/analysis/results';
import type { DesignResult } from '../../../src-core/design';
import type { Slip } from '../../../src-core/editing';
import type { AnalysisFailure, Combination, LimitState, Model, NodeMotion, Problem } from '../../../src-core/model';

interface LoadRef {
  loadCase: string;
  index: number;
}

/** A support is selected with its node. */
export interface Selection {
  nodes: string[];
  members: string[];
  loads: LoadRef[];
}

/** Whose results are shown. */
export type Source = { kind: 'case' | 'combination'; id: string } | { kind: 'envelope'; id: LimitState };

export type Diagram = 'none' | 'N' | 'V' | 'M' | 'w' | 'utilisation' | 'buckling';

export interface Display {
  diagram: Diagram;
  /** null, or one that the model lacks, leaves the choice to the solver; `results.source` says what it took. */
  source: Source | null;
  /** The case that new loads go into. */
  loadCase: string | null;
  /** Which buckling mode, from 0. */
  mode: number;
  /** Times the usual height of a diagram. */
  exaggeration: number;
  loads: boolean;
  reactions: boolean;
  restraints: boolean;
  dimensions: boolean;
  names: boolean;
  utilisations: boolean;
  outlines: boolean;
  grid: boolean;
  imperfections: boolean;
  firstOrder: boolean;
  /** Whether the deflection of characteristic combinations is the final one. */
  creep: boolean;
}

/** Why there are no results. */
export interface Failure {
  kind: AnalysisFailure | 'unfinished' | 'invalid' | 'cancelled' | 'crashed';
  message: string;
  problems?: readonly Problem[];
  motion?: NodeMotion[];
  /** How the frame buckled. */
  mode?: BucklingMode;
}

/** What is amiss in a model, whether or not it can be analysed. */
export interface Advice {
  slips: Slip[];
  outdatedClimate: boolean;
}

export interface Diagrams {
  combinations: Combination[];
  source: Source | null;
  /** For a load case or a combination. */
  state: StateResult | CombinationResult | null;
  envelope: Envelope | null;
  firstOrder: StateResult | null;
  modes: BucklingMode[] | null;
  /** The displacements of the state or the envelope include creep. */
  creep: boolean;
}

/** With a failure there are no diagrams and no checks. */
export interface Results extends Diagrams {
  /** The model that the diagrams or the failure belong to. */
  model: Model | null;
  design: DesignResult | null;
  failure: Failure | null;
  /** Why there are diagrams but no checks. */
  designFailure: Failure | null;
  advice: Advice;
  /** The diagrams, or the checks, are those of an earlier model. */
  stale: boolean;
  designStale: boolean;
  /** In a drag, the checks are of some combinations only. */
  designPreview: boolean;
}

export interface Notice {
  id: number;
  kind: 'info' | 'error';
  message: string;
  action?: { label: string; run: () => void };
}

interface HistoryEntry {
  label: string;
  model: Model;
  selection: Selection;
}

export type Slot = 'main' | 'side' | 'bottom';

export type ToolId =
  'select' | 'member' | 'support' | 'hinge' | 'line-load' | 'point-load' | 'restraint' | 'split' | 'hole';

export interface AppState {
  model: Model;
  /** The model as last opened or saved; null if it never was. */
  saved: Model | null;
  fileName: string | null;
  /** Counts the models opened, so that views can start afresh. */
  opened: number;
  past: HistoryEntry[];
  future: HistoryEntry[];
  /** What a drag in progress started from. */
  gesture: HistoryEntry | null;
  selection: Selection;
  tool: ToolId;
  display: Display;
  results: Results;
  dialog: { id: string; argument?: unknown } | null;
  /** The panel in front in each slot; null for the first. */
  panels: Record<Slot, string | null>;
  notices: Notice[];
  theme: 'light' | 'dark';
}
