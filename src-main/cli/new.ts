import { climateWarnings } from '../../src-core/actions';
import { refusal } from '../../src-core/model';
import { fromTemplate, TEMPLATE_KINDS, TEMPLATES, type TemplateKind } from '../../src-core/templates';
import { bullets, print } from './output';
import { saveModel } from './save';
import { readInputs, writeInputs } from './template-inputs';

export async function run([kind, ...words]: string[], { output }: { output?: string }): Promise<undefined> {
  if (kind === undefined) {
    const entry = (each: TemplateKind): string[] => [
      each,
      `  ${writeInputs({ kind: each, inputs: { ...TEMPLATES[each].defaults } }).join(' ')}`,
    ];
    return void (await print(TEMPLATE_KINDS.flatMap(entry)));
  }
  const model = fromTemplate(kind as TemplateKind, readInputs(words));
  if (output === undefined) throw refusal('name the model to write with -o');
  await saveModel(output, model);
  await print(
    bullets(
      'Warnings',
      climateWarnings(model).map(({ message }) => message),
    ),
  );
}
