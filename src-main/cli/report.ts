import { version } from '../../package.json';
import { writeReport, type ReportDepth } from '../../src-core/report';
import { Study } from '../../src-core/study';
import { localDate } from '../../src-core/text';
import { readModel } from './input';
import { withProgress } from './progress';
import { outputKind, saveFile } from './save';

export async function run(file: string, { output, depth }: { output: string; depth: ReportDepth }): Promise<undefined> {
  const format = outputKind(output, ['html', 'pdf']);
  const model = await readModel(file);
  const today = localDate(new Date());
  const report = await withProgress((show) => {
    const study = new Study(model, show);
    study.check();
    show({ message: 'Writing the report' });
    return writeReport(study, { format, depth, version, today });
  });
  await saveFile(output, report);
}
