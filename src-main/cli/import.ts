import { resolve } from 'node:path';
import {
  importDxf,
  importTables,
  isDrawing,
  isSaf,
  isWorkbook,
  readDxf,
  readWorkbook,
  summary,
  Unanswered,
  type DxfOptions,
  type Imported,
  type Sheet,
  type TableOptions,
} from '../../src-core/exchange';
import { ModelError } from '../../src-core/model';
import { FileError, readBytes } from '../files/read';
import { convertSaf, type SafFlags } from './import-saf';
import { readOtherModel } from './input';
import { bullets, print } from './output';
import { saveModel } from './save';

interface Options extends Omit<DxfOptions, 'layers'>, Pick<TableOptions, 'up'>, SafFlags {
  output: string;
  layer?: string[];
  skipBlock?: string[];
  decimal?: 'point' | 'comma';
  into?: string;
}

/** The options that answer what a refusal or a note asks the user to choose. */
const ANSWERS = [
  ['choose the units', '--units'],
  ['choose the plane', '--plane'],
  ['choose the decimal mark', '--decimal'],
  ['choose fewer layers', '--layer'],
  ['choose the upward axis', '--up z or --up -z'],
  ['raise the tolerance', '--tolerance'],
  ['leave the block out', '--skip-block'],
];

const withOption = (advice: string): string =>
  ANSWERS.reduce((text, [request, option]) => text.replace(request, `${request} with ${option}`), advice);

/** A name from a file, safe to paste into a shell. */
function shellWord(name: string): string {
  if (/^[\p{L}\d_.]+$/u.test(name)) return name;
  return /["$`\\!%]/.test(name) ? `'${name.replaceAll("'", `'\\''`)}'` : `"${name}"`;
}

function withOptions(error: unknown): never {
  if (error instanceof Unanswered)
    throw new ModelError(
      error.questions.map(({ name, cause, ...at }) => ({ ...at, cause: `${cause} with --skip ${shellWord(name)}` })),
    );
  if (!(error instanceof ModelError)) throw error;
  throw new ModelError(error.problems.map((problem) => ({ ...problem, cause: withOption(problem.cause) })));
}

function refuseOptions(options: Options, names: (keyof Options)[], kind: string): void {
  const given = names.find((name) => options[name] !== undefined);
  if (given)
    throw new FileError(
      `--${given.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)} does not apply to ${kind}.`,
    );
}

/** Among several files, a workbook's fault names its file. */
async function readTables(name: string, several: boolean): Promise<{ name: string; content: Uint8Array | Sheet[] }> {
  const bytes = await readBytes(name);
  if (!isWorkbook(bytes)) return { name, content: bytes };
  const content = await readWorkbook(bytes).catch((error: unknown) => {
    if (!several || !(error instanceof ModelError)) throw error;
    throw new ModelError(
      error.problems.map((each) => ({ ...each, place: [name, each.place].filter(Boolean).join(', ') })),
    );
  });
  return { name, content };
}

async function convert(files: string[], options: Options): Promise<Imported> {
  if (files.some(isDrawing)) {
    if (files.length > 1) throw new FileError('Import a drawing by itself; then add tables to its model with --into.');
    refuseOptions(options, ['decimal', 'into', 'up', 'frame', 'acceptLosses'], 'a drawing');
    return importDxf(readDxf(await readBytes(files[0]), options.skipBlock), { ...options, layers: options.layer });
  }
  const sources = await Promise.all(files.map((name) => readTables(name, files.length > 1)));
  for (const { content } of sources)
    if (Array.isArray(content) && isSaf(content)) return convertSaf(content, files.length, options);
  refuseOptions(options, ['layer', 'plane', 'tolerance', 'skipBlock', 'frame', 'acceptLosses'], 'tables');
  return importTables(sources, {
    ...options,
    decimal: options.decimal && (options.decimal === 'comma' ? ',' : '.'),
    into: options.into === undefined ? undefined : await readOtherModel(options.into),
  });
}

export async function run(files: string[], options: Options): Promise<undefined> {
  if (files.some((file) => resolve(file) === resolve(options.output))) {
    throw new FileError(`${options.output} is being imported, and would be lost. Name another output.`);
  }
  const { model, notes } = await convert(files, options).catch(withOptions);
  await saveModel(options.output, model);
  await print([`The model has ${summary(model)}.`, ...bullets('', notes.map(withOption))]);
}
