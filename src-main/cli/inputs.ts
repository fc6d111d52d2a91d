import { edited } from '../../src-core/editing';
import { refusal } from '../../src-core/model';
import { templateInputs, updateTemplate } from '../../src-core/templates';
import { readModel } from './input';
import { bullets, print, printJson } from './output';
import { saveModel } from './save';
import { readInputs, writeInputs } from './template-inputs';

export async function run(
  [file, ...words]: string[],
  { output, json }: { output?: string; json?: true },
): Promise<undefined> {
  if (words.length > 0 && output === undefined) throw refusal('name the model to write with -o');
  const given = await readModel(file);
  const { model, notices } = output === undefined ? edited(given) : updateTemplate(given, readInputs(words));
  const found = templateInputs(model);
  if (!found) throw refusal('the model was not made from a template');
  if (output !== undefined) await saveModel(output, model);
  if (json) await printJson({ ...found, notices });
  else
    await print([
      found.kind,
      ...writeInputs(found).map((word) => `  ${word}`),
      ...bullets('', [...found.departures, ...notices]),
    ]);
}
