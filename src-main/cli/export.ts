import { exportDxf, exportSaf } from '../../src-core/exchange';
import { readModel } from './input';
import { bullets, print } from './output';
import { outputKind, saveFile } from './save';

export async function run(file: string, { output }: { output: string }): Promise<undefined> {
  const kind = outputKind(output, ['dxf', 'xlsx']);
  const model = await readModel(file);
  if (kind === 'dxf') return void (await saveFile(output, exportDxf(model)));
  const { bytes, notes } = await exportSaf(model);
  await saveFile(output, bytes);
  await print([...bullets('In the Structural Analysis Format:', notes)]);
}
