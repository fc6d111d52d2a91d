import { useEffect, useState } from 'react';
import type { Model } from '../../../src-core/model';
import { getState, useStore } from '../store';
import type { Answer, Outcome, Queries, QueryName } from './queries';
import { Scheduler, type Task } from './scheduler';

const questions: Task[] = [];

/** Questions can take tenths of a second, so they have their own worker and wait for a drag to end. */
const scheduler = new Scheduler(() => {
  while (questions.length > 0 && !questions[0].wanted()) questions.shift();
  return getState().gesture ? undefined : questions.shift();
});

useStore.subscribe(() => scheduler.wake());

export interface Pending<T> {
  /** While the next is pending, that of an earlier model. */
  value: T | undefined;
  error: string | undefined;
  pending: boolean;
}

interface Reply<T> {
  model: Model;
  key: string;
  outcome: Outcome<T>;
}

/** Asks the solver about the current model, and again whenever that changes. With null for a name, asks nothing. */
export function useStudy<Name extends QueryName>(
  name: Name | null,
  ...args: Parameters<Queries[Name]> | []
): Pending<Answer<Name>> {
  const model = useStore((state) => (name === null ? null : state.model));
  const key = JSON.stringify([name, ...args]);
  const [reply, setReply] = useState<Reply<Answer<Name>>>();

  useEffect(() => {
    if (!model) return;
    // JSON has turned each argument that was left out into null.
    const [query, ...given] = (JSON.parse(key) as unknown[]).map((value) => value ?? undefined);
    let wanted = true;
    questions.push({
      message: 'Calculating',
      wanted: () => wanted,
      async run(solver, dropped) {
        const outcome = await solver.ask(model, query as Name, ...(given as Parameters<Queries[Name]>));
        if (!dropped()) setReply({ model, key, outcome });
      },
    });
    scheduler.wake();
    return () => {
      wanted = false;
    };
  }, [model, key]);

  const own = reply?.key === key ? reply : undefined;
  return { value: own?.outcome.value, error: own?.outcome.failure?.message, pending: !!model && own?.model !== model };
}
