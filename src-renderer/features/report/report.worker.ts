import { expose } from 'comlink';
import type { Model } from '../../../src-core/model';
import {
  composeReport,
  pagesOf,
  pageToSvg,
  toHtml,
  toPdf,
  type Page,
  type ReportDocument,
  type ReportFormat,
  type ReportOptions,
} from '../../../src-core/report';
import { Study } from '../../../src-core/study';

let report: ReportDocument;
let pages: Page[];

/** One report: `prepare` comes first. */
const reportApi = {
  prepare(model: Model, options: ReportOptions): number {
    report = composeReport(new Study(model), options);
    pages = pagesOf(report);
    return pages.length;
  },
  page: (index: number): string => pageToSvg(pages[index]),
  write: async (format: ReportFormat): Promise<string | Uint8Array> =>
    format === 'html' ? toHtml(report) : toPdf(report),
};

export type ReportApi = typeof reportApi;

expose(reportApi);
