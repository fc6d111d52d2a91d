#!/usr/bin/env node
import { CommanderError } from 'commander';
import { AnalysisError, describeProblem, ModelError } from '../../src-core/model';
import { FileError } from '../files/read';
import { printToStderr } from './output';
import { createProgram } from './program';

const [BAD_INPUT, CANNOT_STAND, OWN_FAULT] = [2, 3, 4];

/** Says what went wrong, and gives the exit status. */
function explain(error: unknown, file: string | undefined): number {
  const prefix = file === undefined ? '' : `${file}: `;
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof ModelError) {
    printToStderr(...error.problems.map((problem) => prefix + describeProblem(problem)));
    return BAD_INPUT;
  }
  if (error instanceof FileError) {
    printToStderr(error.message);
    return BAD_INPUT;
  }
  if (error instanceof AnalysisError) {
    printToStderr(prefix + error.message);
    return CANNOT_STAND;
  }
  printToStderr(
    `Kingpost met a fault of its own: ${error instanceof Error ? error.message : error}. Set KINGPOST_DEBUG=1 to see where.`,
  );
  if (process.env.KINGPOST_DEBUG) console.error(error);
  return OWN_FAULT;
}

// Each write hears of its own failure; without a listener, a closed pipe would also crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

let file: string | undefined;
const program = createProgram().hook('preAction', (_, { args }) => {
  if (args.length === 1) [file] = args;
});
program.parseAsync().catch((error: unknown) => (process.exitCode = explain(error, file)));
