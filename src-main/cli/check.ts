import { quantities } from '../../src-core/model';
import { Study } from '../../src-core/study';
import { readModel } from './input';
import { print, printJson } from './output';
import { withProgress } from './progress';
import { checkTables } from './tables/checks';

export async function run(file: string, { json, member }: { json?: true; member?: string }): Promise<number> {
  const model = await readModel(file);
  if (member !== undefined) return (await import('./check-member')).checkMember(model, member, json);
  const result = await withProgress((show) => new Study(model, show).check());
  await (json ? printJson(result) : print(checkTables(model, result, quantities(model))));
  return result.verdict === 'pass' ? 0 : 1;
}
