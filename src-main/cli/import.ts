import { resolve } from 'node:path';
import {
  importDxf,
  importTables,
  isDrawing,
  readDxf,
  summary,
  type DxfOptions,
  type Imported,
} from '../../src-core/exchange';
import { ModelError } from '../../src-core/model';
import { FileError, readBytes } from '../files/read';
import { readOtherModel } from './input';
import { bullets, print } from './output';
import { saveModel } from './save';

interface Options extends Omit<DxfOptions, 'layers'> {
  output: string;
  layer?: string[];
  decimal?: 'point' | 'comma';
  into?: string;
}

/** The options that answer what a refusal asks the user to choose. */
const ANSWERS = [
  ['choose the units', '--units'],
  ['choose the plane', '--plane'],
  ['choose the decimal mark', '--decimal'],
  ['choose fewer layers', '--layer'],
];

function refuseOptions(options: Options, names: (keyof Options)[], kind: string): void {
  const given = names.find((name) => options[name] !== undefined);
  if (given) throw new FileError(`--${given} does not apply to ${kind}.`);
}

async function convert(files: string[], options: Options): Promise<Imported> {
  if (files.some(isDrawing)) {
    if (files.length > 1) throw new FileError('Import a drawing by itself; then add tables to its model with --into.');
    refuseOptions(options, ['decimal', 'into'], 'a drawing');
    return importDxf(readDxf(await readBytes(files[0])), { ...options, layers: options.layer });
  }
  refuseOptions(options, ['layer', 'plane', 'tolerance'], 'tables');
  return importTables(await Promise.all(files.map(async (name) => ({ name, content: await readBytes(name) }))), {
    ...options,
    decimal: options.decimal && (options.decimal === 'comma' ? ',' : '.'),
    into: options.into === undefined ? undefined : await readOtherModel(options.into),
  });
}

export async function run(files: string[], options: Options): Promise<undefined> {
  if (files.some((file) => resolve(file) === resolve(options.output))) {
    throw new FileError(`${options.output} is being imported, and would be lost. Name another output.`);
  }
  const { model, notes } = await convert(files, options).catch((error: unknown) => {
    if (!(error instanceof ModelError)) throw error;
    const withOption = (cause: string): string =>
      ANSWERS.reduce((text, [request, option]) => text.replace(request, `${request} with ${option}`), cause);
    throw new ModelError(error.problems.map((problem) => ({ ...problem, cause: withOption(problem.cause) })));
  });
  await saveModel(options.output, model);
  await print([`The model has ${summary(model)}.`, ...bullets('', notes)]);
}
