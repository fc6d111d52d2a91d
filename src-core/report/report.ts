import type { Study } from '../study';
import { composeReport } from './compose';
import type { ReportFormat, ReportOptions } from './options';
import { toHtml } from './writers/html';

/** The calculation report, as the bytes of a file. */
export async function writeReport(
  study: Study,
  options: ReportOptions & { format: ReportFormat },
): Promise<Uint8Array> {
  const report = composeReport(study, options);
  if (options.format === 'html') return new TextEncoder().encode(toHtml(report));
  const { toPdf } = await import('./writers/pdf');
  return toPdf(report);
}
