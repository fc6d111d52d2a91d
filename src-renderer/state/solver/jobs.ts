import { proxy } from 'comlink';
import type { Model } from '../../../src-core/model';
import type { SizingProgress } from '../../../src-core/sizing';
import type { Answer, Queries, QueryName } from './queries';
import { Solver } from './solver';

/** Long work in a worker of its own. Once cancelled, its result never settles. */
export interface Job<T> {
  result: Promise<T>;
  cancel: () => void;
}

function startJob<Name extends QueryName>(model: Model, name: Name, ...args: Parameters<Queries[Name]>) {
  const solver = new Solver();
  const result = new Promise<Answer<Name>>((resolve, reject) => {
    void solver.ask(model, name, ...args).then((outcome) => {
      solver.stop();
      if (!outcome.failure) resolve(outcome.value);
      else if (outcome.failure.kind !== 'cancelled') reject(new Error(outcome.failure.message));
    });
  });
  return { result, cancel: () => solver.stop() } satisfies Job<Answer<Name>>;
}

export const startSizing = (model: Model, onProgress: (progress: SizingProgress) => void) =>
  startJob(model, 'size', proxy(onProgress));

export const startRemedies = (model: Model, member: string) => startJob(model, 'remedies', member);
