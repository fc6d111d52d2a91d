import '../../no-eval';
import { expose } from 'comlink';
import type { Model } from '../../../src-core/model';
import { failureOf, queriesOn, type Outcome, type Queries, type QueryName } from './queries';

let queries: Queries;

/** `model` comes with the first question about it; the answers to later ones share its Study. */
async function answer(model: Model | null, name: QueryName, ...args: unknown[]): Promise<Outcome<unknown>> {
  if (model) queries = queriesOn(model);
  try {
    return { value: await Reflect.apply(queries[name], undefined, args) };
  } catch (error) {
    return { failure: failureOf(error, queries) };
  }
}

export type SolverApi = typeof answer;

expose(answer);
