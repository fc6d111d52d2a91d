import type { BucklingMode, Envelope, Imperfections, Quantity, StateResult } from '../analysis/results';
import type { DesignResult } from '../design';
import type { Combination, LoadField, Model, NodeMotion } from '../model';
import type { Pixel } from './view';

/** What to draw. All that is left out is not drawn. The model may be unfinished. */
export interface Scene {
  model: Model;
  /** The cases whose loads are drawn, unfactored. */
  loadCases?: string[];
  /** Whether each load is marked with its case; if left out, where several are drawn. */
  caseNames?: boolean;
  /** The pattern of a combination. */
  loaded?: Combination['loaded'];
  loadedParts?: Combination['loadedParts'];
  names?: boolean;
  nodeNames?: boolean;
  dimensions?: boolean;
  /** Those of the edges, and the nodes' holds. */
  restraints?: boolean;
  /** The assumed forks that the verdict depends on. They are marked even without `restraints`. */
  decisiveForks?: readonly string[];
  /** Names the holds' symbols in a line at the top left, in place of a caption. */
  holdKey?: boolean;
  /** Tapered members have theirs in any case. */
  outlines?: boolean;
  diagram?: Quantity | 'utilisation';
  /** Times the usual height of a diagram. */
  exaggeration?: number;
  state?: StateResult;
  envelope?: Envelope;
  /** Laid over the state's diagram as a dashed line. */
  firstOrder?: StateResult;
  reactions?: boolean;
  design?: DesignResult;
  imperfections?: Imperfections;
  mode?: BucklingMode;
  mechanism?: NodeMotion[];
  /** A line of text at the top left. */
  caption?: string;
}

/** Lets the screen fade what is out of date. */
export type Layer = 'model' | 'results' | 'checks';

export interface Pen {
  stroke?: string;
  width?: number;
  dash?: number[];
  fill?: string;
  fillOpacity?: number;
  layer?: Layer;
}

export interface PathShape extends Pen {
  kind: 'path';
  /** SVG path data. */
  d: string;
  /** The same path at the other end of its swing, for animation. */
  swing?: string;
}

export interface TextShape {
  kind: 'text';
  text: string;
  /** `_` starts a subscript. Not for users' text. */
  formula?: true;
  /** Which point of the baseline x and y give; its middle if left out. */
  anchor?: 'start' | 'end';
  x: number;
  y: number;
  /** Degrees clockwise about that point. */
  angle: number;
  size: number;
  colour: string;
  bold: boolean;
  layer?: Layer;
}

export type Shape = PathShape | TextShape;

/** What a part of the drawing stands for. A load's `field` is set on the label that shows it. */
export type Subject =
  | { kind: 'load'; loadCase: string; index: number; field?: LoadField }
  | { kind: 'dimension'; axis: 'x' | 'y'; from: number; to: number; overall: boolean }
  | { kind: 'rise' | 'radius'; member: string }
  | { kind: 'support'; node: string }
  | { kind: 'member' | 'check'; member: string };

export interface Region {
  subject: Subject;
  outline: Pixel[];
}

/** In px, y down. Shapes are in painting order. */
export interface Drawing {
  width: number;
  height: number;
  background: string;
  shapes: Shape[];
  regions: Region[];
}
