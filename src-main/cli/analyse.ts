import type { AnalysisOptions } from '../../src-core/analysis/results';
import { Study } from '../../src-core/study';
import { readModel } from './input';
import { print, printJson } from './output';
import { withProgress } from './progress';
import { analysisTables } from './tables/analysis';

export async function run(file: string, { json, ...options }: AnalysisOptions & { json?: true }): Promise<undefined> {
  const model = await readModel(file);
  const result = await withProgress((show) => new Study(model, show).analyse(options));
  await (json ? printJson(result) : print(analysisTables(model, result)));
}
