import { version } from '../../package.json';
import { writeReport, type ReportDepth } from '../../src-core/report';
import { Study } from '../../src-core/study';
import { localDate } from '../../src-core/text';
import { readModel } from './input';
import { outputKind, saveFile } from './save';

export async function run(file: string, { output, depth }: { output: string; depth: ReportDepth }): Promise<undefined> {
  const format = outputKind(output, ['html', 'pdf']);
  const study = new Study(await readModel(file));
  const today = localDate(new Date());
  await saveFile(output, await writeReport(study, { format, depth, version, today }));
}
