import { create } from 'zustand';
import { getState } from '../store';
import { Solver } from './solver';

/** Work that has run this long, in ms, shows its progress, and is dropped once nobody wants it. */
const PATIENCE = 1000;

export interface Task {
  /** What is going on: "Checking members". */
  message: string;
  wanted: () => boolean;
  /** `dropped` tells whether the scheduler gave the task up, as distinct from the user cancelling it. */
  run: (solver: Solver, dropped: () => boolean) => Promise<void>;
}

export const useSlowWork = create<{ slow: { message: string; scheduler: Scheduler }[] }>(() => ({ slow: [] }));

/** Keeps one solver busy with whatever is most wanted now, so that no queue of stale work builds up. */
export class Scheduler {
  readonly solver = new Solver();
  private running: { task: Task; slow: boolean; dropped: boolean } | null = null;

  constructor(private readonly next: () => Task | undefined) {}

  wake(): void {
    const { running } = this;
    if (!running) return void this.work();
    if (!running.slow || running.dropped || running.task.wanted() || getState().gesture) return;
    running.dropped = true;
    this.solver.stop();
  }

  private async work(): Promise<void> {
    for (let task = this.next(); task; task = this.next()) {
      const running = (this.running = { task, slow: false, dropped: false } as NonNullable<typeof this.running>);
      const timer = setTimeout(() => {
        running.slow = true;
        useSlowWork.setState(({ slow }) => ({ slow: [...slow, { message: running.task.message, scheduler: this }] }));
        this.wake();
      }, PATIENCE);
      await task.run(this.solver, () => running.dropped).catch(reportError);
      clearTimeout(timer);
      if (running.slow)
        useSlowWork.setState(({ slow }) => ({ slow: slow.filter(({ scheduler }) => scheduler !== this) }));
    }
    this.running = null;
  }
}
