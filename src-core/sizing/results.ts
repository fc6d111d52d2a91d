import type { Model, Quantities } from '../model';

export interface SizingProgress {
  /** A rough fraction from 0 to 1. */
  done: number;
  message: string;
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
