import { applyClimate } from '../../src-core/actions';
import { readModel } from './input';
import { bullets, print } from './output';
import { saveModel } from './save';

export async function run(file: string, { output, replace }: { output: string; replace?: true }): Promise<undefined> {
  const { model, notices } = applyClimate(await readModel(file), { replace });
  await saveModel(output, model);
  const cases = model.loadCases.flatMap(({ id, action, note = '' }) => [
    `${id} (${action})`,
    ...note.split('\n').flatMap((line) => (line ? `  ${line}` : [])),
  ]);
  await print([...cases, ...bullets('', notices)]);
}
