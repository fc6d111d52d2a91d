import { wrap, type Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { version } from '../../../package.json';
import type { Model } from '../../../src-core/model';
import type { ReportDepth } from '../../../src-core/report';
import { localDate } from '../../../src-core/text';
import { messageOf } from '../../state/store';
import type { ReportApi } from './report.worker';

export interface PreparedReport {
  reportApi: Remote<ReportApi>;
  pages: number;
}

interface Outcome {
  prepared?: PreparedReport;
  problem?: string;
}

/** Sets the report in a worker, which is stopped when another report is wanted or the view closes. */
export function useReport(model: Model, depth: ReportDepth): Outcome {
  const [outcome, setOutcome] = useState<Outcome>({});
  useEffect(() => {
    const worker = new Worker(new URL('./report.worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', () => setOutcome({ problem: 'Writing it stopped unexpectedly.' }));
    const reportApi = wrap<ReportApi>(worker);
    reportApi.prepare(model, { depth, version, today: localDate(new Date()) }).then(
      (pages) => setOutcome({ prepared: { reportApi, pages } }),
      (error: unknown) => setOutcome({ problem: messageOf(error) }),
    );
    return () => {
      worker.terminate();
      setOutcome({});
    };
  }, [model, depth]);
  return outcome;
}
