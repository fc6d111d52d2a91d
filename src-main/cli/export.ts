import { exportDxf } from '../../src-core/exchange';
import { readModel } from './input';
import { outputKind, saveFile } from './save';

export async function run(file: string, { output }: { output: string }): Promise<undefined> {
  outputKind(output, ['dxf']);
  await saveFile(output, exportDxf(await readModel(file)));
}
