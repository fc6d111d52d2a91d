import { wrap, type Remote } from 'comlink';
import type { Model } from '../../../src-core/model';
import type { Failure } from '../store';
import type { Answer, Outcome, Queries, QueryName } from './queries';
import type { SolverApi } from './solver.worker';

const CANCELLED: Failure = { kind: 'cancelled', message: 'The calculation was cancelled.' };
const LOST: Failure = { kind: 'crashed', message: 'The solver stopped unexpectedly. The model is unharmed.' };

interface SolverWorker {
  worker: Worker;
  answer: Remote<SolverApi>;
  model: Model | null;
}

/** A worker that takes one question at a time, and is replaced when it fails or is stopped. */
export class Solver {
  private current: SolverWorker | null = null;
  private interrupt: ((outcome: { failure: Failure }) => void) | null = null;

  /** Loads the worker ahead of the first question. */
  start(): SolverWorker {
    if (this.current) return this.current;
    const worker = new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
    for (const event of ['error', 'messageerror']) worker.addEventListener(event, () => this.stop(LOST));
    return (this.current = { worker, answer: wrap<SolverApi>(worker), model: null });
  }

  stop(failure = CANCELLED): void {
    this.current?.worker.terminate();
    this.current = null;
    this.interrupt?.({ failure });
  }

  async ask<Name extends QueryName>(model: Model, name: Name, ...args: Parameters<Queries[Name]>) {
    const outcome = await this.attempt(model, name, args);
    return (outcome.failure === LOST ? await this.attempt(model, name, args) : outcome) as Outcome<Answer<Name>>;
  }

  private attempt(model: Model, name: QueryName, args: unknown[]): Promise<Outcome<unknown>> {
    return new Promise((resolve) => {
      const current = this.start();
      const fresh = current.model === model ? null : model;
      current.model = model;
      this.interrupt = resolve;
      current.answer(fresh, name, ...args).then(resolve, () => this.stop(LOST));
    });
  }
}
