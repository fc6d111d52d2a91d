import { importSaf, type Imported, type Sheet } from '../../src-core/exchange';
import { ModelError } from '../../src-core/model';
import { FileError } from '../files/read';

export interface SafFlags {
  frame?: string;
  acceptLosses?: boolean;
}

const OWN_FLAGS = ['output', 'frame', 'acceptLosses'];

const withFlags = (cause: string): string =>
  cause.replace('choose the plane', 'name a plane with --frame').replace('accept the losses', 'add --accept-losses');

export function convertSaf(sheets: Sheet[], fileCount: number, flags: SafFlags): Imported {
  if (fileCount > 1) throw new FileError('Import a SAF file by itself; then add tables to its model with --into.');
  const other = Object.keys(flags).find((name) => !OWN_FLAGS.includes(name));
  if (other) {
    const flag = other.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    throw new FileError(`--${flag} does not apply to a SAF file${other === 'plane' ? '; use --frame' : ''}.`);
  }
  try {
    const { model, notes, losses } = importSaf(sheets, { plane: flags.frame, acceptLosses: flags.acceptLosses });
    return { model, notes: [...losses, ...notes] };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    throw new ModelError(error.problems.map((problem) => ({ ...problem, cause: withFlags(problem.cause) })));
  }
}
