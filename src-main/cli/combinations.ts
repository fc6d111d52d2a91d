import { generateCombinations } from '../../src-core/actions';
import { describeCombination, LIMIT_STATE_LABELS } from '../../src-core/model';
import { counted } from '../../src-core/text';
import { readModel } from './input';
import { print, printJson, table } from './output';
import { saveModel } from './save';

export async function run(file: string, { output, json }: { output?: string; json?: true }): Promise<undefined> {
  const model = await readModel(file);
  const combinations = model.combinations ?? generateCombinations(model);
  if (output !== undefined) await saveModel(output, { ...model, combinations });
  if (json) return void (await printJson({ combinations }));
  const rows = combinations.map((each) => [each.id, LIMIT_STATE_LABELS[each.limitState], describeCombination(each)]);
  const origin = model.combinations
    ? 'given in the file'
    : `generated to EN 1990 with annex ${model.design?.annex ?? 'EN'}`;
  await print([
    ...table(['Combination', 'Limit state', 'Loads'], rows),
    `${counted(rows.length, 'combination')}, ${origin}.`,
  ]);
}
