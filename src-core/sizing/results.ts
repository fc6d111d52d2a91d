import type { Progress } from '../design';
import type { Model, Quantities } from '../model';
import type { SizingRules } from './rules';
import type { TieKind } from './tie';

/** A rule without which sizes are found, or else the list of sizes itself. */
export type ObstacleCause = 'locks' | keyof SizingRules | 'sizes';

export type SizingProgress = Progress;

export interface SizingResult {
  model: Model;
  /** Whether the sized model passes every check, with nothing in `obstacles`. */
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
  /** For each kind of tie, the pairs of members that were sized alike, and the joint of each pair. */
  ties: { kind: TieKind; members: string[][]; nodes: string[]; description: string }[];
  /** The limits that were kept to. */
  limits: Pick<SizingRules, 'maxDepthToWidth' | 'maxTaper'>;
  /** For sections that were left as they were, what stands in the way. */
  obstacles: { sections: string[]; causes: ObstacleCause[]; message: string }[];
  before: Quantities;
  after: Quantities;
}

export interface Remedy {
  /** The change and its cautions, as one text. */
  description: string;
  change: string;
  /** What it relies on, and what it spoils. */
  cautions: string[];
  /** The members that it changes. */
  members: string[];
  /** The nodes that it holds. */
  nodes?: string[];
  utilisation: number;
  model: Model;
}

/** A remedy before it is tried. */
export type Proposal = Omit<Remedy, 'description' | 'utilisation'>;

/** Ever stronger changes of one kind. */
export interface Ladder {
  changed: string[];
  /** The changed members are split off from their group. */
  alone?: boolean;
  /** The members that must pass afterwards. */
  judged: string[];
  cautions?: string[];
  /** A later step may fail where an earlier one passes, so each is tried in turn. */
  unordered?: boolean;
  steps: { description: string; model(): Model }[];
}
