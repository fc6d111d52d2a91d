import type * as z from 'zod';
import {
  edited,
  nameFault,
  rename,
  sameValues,
  withSuitedMaterials,
  type Edit,
  type Named,
} from '../../../src-core/editing';
import { ModelError, modelSchema, placeOf, validateModel, type Model, type Problem } from '../../../src-core/model';
import { capitalised, significant } from '../../../src-core/text';
import { applyEdit, getState, notify, type Selection } from '../../state/store';
import type { Binding, Fault } from './binding';

function describeIssue(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_union') {
    const bound = issue.errors.flat().find(({ code }) => code === 'too_small' || code === 'too_big');
    return bound ? describeIssue(bound) : 'That is not one of the choices.';
  }
  if (issue.code === 'invalid_type') return issue.expected === 'int' ? 'Must be a whole number.' : 'A value is needed.';
  if (issue.code === 'too_small') {
    const least = Number(issue.minimum);
    if (issue.origin !== 'number') return 'A value is needed.';
    return least > 0 && least < 1e-6 ? 'Must be more than 0.' : `Must be at least ${significant(least)}.`;
  }
  if (issue.code !== 'too_big') return issue.message;
  const most = significant(Number(issue.maximum));
  if (issue.origin === 'number') return `Must be at most ${most}.`;
  return `At most ${most} ${issue.origin === 'string' ? 'characters' : 'values'}.`;
}

export function schemaFault(schema: z.ZodType, value: unknown): Fault {
  const issue = schema.safeParse(value).error?.issues[0];
  return issue && describeIssue(issue);
}

/** Looks only at the items that changed, which keeps an edit of a large model quick. */
function schemaProblem(before: Model, after: Model): Problem | undefined {
  const changed = <T>(old: T[], items: T[]): T[] => items.filter((item, i) => item !== old[i]);
  const part = {
    ...after,
    nodes: changed(before.nodes, after.nodes),
    members: changed(before.members, after.members),
    loadCases: changed(before.loadCases, after.loadCases),
  };
  const issue = modelSchema.safeParse(part).error?.issues[0];
  const path = issue?.path.filter((key) => typeof key !== 'symbol') ?? [];
  return issue && { place: placeOf(part, path), cause: describeIssue(issue) };
}

function problemsOf(model: Model): readonly Problem[] {
  try {
    validateModel(model);
    return [];
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return error.problems.map(({ place, cause }) => ({ place, cause: `${capitalised(cause)}.` }));
  }
}

/** What an edit would break. What was wrong before does not count, or it could never be mended. */
function newProblem(before: Model, after: Model): Problem | undefined {
  const problems = problemsOf(after);
  const known = new Set(problems.length > 0 ? problemsOf(before).map(({ place }) => place) : []);
  return problems.find(({ place }) => !known.has(place));
}

interface CommitOptions {
  select?: Partial<Selection>;
  /** Names the place in the fault, where it is not the field that was typed in. */
  placed?: boolean;
}

/** Makes an edit one undoable step, unless it would leave the model unusable. */
export function commit(label: string, change: (model: Model) => Edit, { select, placed }: CommitOptions = {}): Fault {
  const before = getState().model;
  const { model, notices } = change(before);
  if (model === before) return notices.at(0);
  if (sameValues(model, before)) return undefined;
  const problem = schemaProblem(before, model) ?? newProblem(before, model);
  if (problem) return placed ? `${problem.place}: ${problem.cause}` : problem.cause;
  applyEdit(
    label,
    {
      model,
      notices: notices.length > 5 ? [...notices.slice(0, 4), `And ${notices.length - 4} more like these.`] : notices,
    },
    select,
  );
  return undefined;
}

/** For a button, which has no room of its own to explain a refusal. */
export function commitOrNotify(label: string, change: (model: Model) => Edit, options?: CommitOptions): boolean {
  const fault = commit(label, change, options);
  if (fault) notify(fault, 'error');
  return !fault;
}

export const bindModel = (model: Model, label: string): Binding<Model> => ({
  values: [model],
  update: (change) => commit(label, (current) => edited(change(current))),
});

type List = 'members' | 'sections' | 'materials' | 'loadCases' | 'combinations';
type ItemOf<K extends List> = NonNullable<Model[K]>[number];

export function bindItems<K extends List>(model: Model, list: K, ids: Iterable<string>, label: string) {
  const chosen = new Set(ids);
  const itemsOf = (current: Model): ItemOf<K>[] => current[list] ?? [];
  const binding: Binding<ItemOf<K>> = {
    values: itemsOf(model).filter(({ id }) => chosen.has(id)),
    update: (change) =>
      commit(label, (current) =>
        withSuitedMaterials(current, {
          ...current,
          [list]: itemsOf(current).map((item) => (chosen.has(item.id) ? change(item) : item)),
        }),
      ),
  };
  return binding;
}

/** An item's name. Changing it changes every reference too. */
export const bindName = (kind: Named, id: string, onRenamed?: (name: string) => void): Binding<string | undefined> => ({
  values: [id],
  update(change) {
    const name = change(id) ?? '';
    const select = kind === 'node' ? { nodes: [name] } : kind === 'member' ? { members: [name] } : undefined;
    const fault =
      nameFault(getState().model, kind, id, name) ??
      commit(`rename ${kind}`, (model) => rename(model, kind, id, name), { select });
    if (!fault) onRenamed?.(name);
    return fault;
  },
});
