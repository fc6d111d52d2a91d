export interface Problem {
  /** Where in the model or file, in words: `members[AB].to`. */
  place: string;
  cause: string;
  /** Keys and indices from the model's root, for an editor to point at. */
  path?: readonly (string | number)[];
  line?: number;
}

export function describeProblem({ place, cause, line }: Problem): string {
  return [line === undefined ? '' : `line ${line}`, place, cause].filter(Boolean).join(': ');
}

/** Input that cannot be used. The command line exits with 2. */
export class ModelError extends Error {
  override readonly name = 'ModelError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }
}

/** How a node moves in a mechanism; the largest translation is about 1. */
export interface NodeMotion {
  id: string;
  ux: number;
  uy: number;
}

export type AnalysisFailure = 'mechanism' | 'buckled' | 'no-convergence';

/** A frame that cannot stand, or a solution that did not settle. The command line exits with 3. */
export class AnalysisError extends Error {
  override readonly name = 'AnalysisError';

  constructor(
    readonly kind: AnalysisFailure,
    message: string,
    readonly detail: { combination?: string; motion?: NodeMotion[]; members?: string[] } = {},
  ) {
    super(message);
  }
}

/** The result, or else the error that says that the frame buckles. */
export function unlessBuckled<T>(solve: () => T): T | AnalysisError {
  try {
    return solve();
  } catch (error) {
    if (error instanceof AnalysisError && error.kind === 'buckled') return error;
    throw error;
  }
}
