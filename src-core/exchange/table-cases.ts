import { compact } from '../editing';
import { byId, quote, type LoadCase, type Model } from '../model';
import { listed } from '../text';
import { spelling } from './table-columns';
import { NO, YES } from './table-fields';
import type { Row } from './table-rows';
import { parseNumber } from './table-text';

const ACTIONS: Record<LoadCase['action'], string> = {
  permanent: 'g dead deadload dl selfweight superdead permanentload',
  imposed: 'q live liveload ll variable imposedload',
  snow: 's snowload',
  wind: 'w windload',
};
const DURATIONS: Record<NonNullable<LoadCase['duration']>, string> = {
  permanent: '',
  'long-term': 'long',
  'medium-term': 'medium',
  'short-term': 'short',
  instantaneous: 'instant',
};
const CATEGORIES = {
  A: 'categorya',
  B: 'categoryb',
  C: 'categoryc',
  D: 'categoryd',
  E: 'categorye',
  F: 'categoryf',
  G: 'categoryg',
  H: 'categoryh',
};

/** The action that a load case's name suggests: `Snow left`, `W2`, `G`. */
function actionNamed(name: string): LoadCase['action'] | undefined {
  const [word] = name.toLowerCase().split(/[^a-z]/);
  const actions = Object.keys(ACTIONS) as LoadCase['action'][];
  return actions.find((action) => word === action || ACTIONS[action].split(' ').includes(word));
}

/** In three columns, or in one as `0.7 / 0.5 / 0.3`. */
function psiIn(row: Row): LoadCase['psi'] {
  const names = ['psi0', 'psi1', 'psi2'] as const;
  const text = row.text('psi');
  if (text === undefined && names.every((name) => row.text(name) === undefined)) return undefined;
  const values =
    text?.split(/,?\s+(?:[/;]\s*)?|[/;]\s*/).map((each) => parseNumber(each)) ??
    names.map((name) => row.needed(name, row.number(name, 'ratio')));
  const [psi0, psi1, psi2] = values;
  if (values.length !== 3 || psi0 === null || psi1 === null || psi2 === null)
    throw row.fault('give ψ0, ψ1 and ψ2, as 0.7 / 0.5 / 0.3', 'psi');
  return [psi0, psi1, psi2];
}

function fieldsIn(row: Row): Partial<LoadCase> {
  const flag = (name: 'pattern' | 'selfWeight'): boolean | undefined => {
    const word = row.choice(name, { yes: YES, no: NO });
    return word && word === 'yes';
  };
  // Some programs call the action a category.
  const word = spelling(row.text('category') ?? '');
  const isAction = word.length > 1 && actionNamed(word) !== undefined;
  const category = isAction ? undefined : row.choice('category', CATEGORIES);
  // FEM-Design's types: Ordinary tells no action, and the structure's dead load is its self-weight.
  const type = spelling(row.text('action') ?? '');
  const ownWeight = /^struc(tural)?deadload$/.test(type) || undefined;
  const action = ownWeight ? 'permanent' : type === 'ordinary' ? undefined : row.choice('action', ACTIONS);
  return compact({
    action: action ?? (isAction ? actionNamed(word) : category && 'imposed'),
    duration: row.choice('duration', DURATIONS),
    category,
    psi: psiIn(row),
    group: row.text('group'),
    pattern: flag('pattern'),
    selfWeight: flag('selfWeight') ?? ownWeight,
  });
}

/** The load cases, from a table of their own and from the rows of loads. */
export class CaseTable {
  private readonly cases: Map<string, LoadCase>;
  /** Loads may refer to a case by its number, or by its name. */
  private readonly otherNames = new Map<string, LoadCase>();
  private readonly guessed = new Set<LoadCase>();

  constructor(
    private readonly base: Model,
    private readonly origins: Map<unknown, Row>,
    private readonly notes: Set<string>,
  ) {
    this.cases = byId(base.loadCases.map((loadCase) => ({ ...loadCase, loads: [...loadCase.loads] })));
  }

  private put(id: string, fields: Partial<LoadCase>, row: Row, name = id): LoadCase {
    let loadCase = this.cases.get(id) ?? this.otherNames.get(id);
    if (!loadCase) {
      loadCase = { id, action: actionNamed(name) ?? actionNamed(id) ?? 'permanent', loads: [] };
      this.cases.set(id, loadCase);
      this.origins.set(loadCase, row);
      this.guessed.add(loadCase);
    }
    if (fields.action && this.guessed.delete(loadCase)) loadCase.action = fields.action;
    for (const key of ['action', 'duration', 'category', 'psi', 'group', 'pattern', 'selfWeight'] as const) {
      const [was, now] = [loadCase[key], fields[key]];
      if (was === undefined || now === undefined || String(was) === String(now)) continue;
      throw row.fault(
        `load case ${quote(id)} ${key === 'action' ? 'is already' : `already has the ${key}`} ${String(was)}`,
        key,
      );
    }
    return Object.assign(loadCase, fields);
  }

  add(rows: Row[]): void {
    for (const row of rows) {
      const [given, name, number] = [row.text('case'), row.text('name'), row.text('id')];
      const id = row.needed('case', given ?? name ?? number);
      const loadCase = this.put(id, compact({ ...fieldsIn(row), note: name === id ? undefined : name }), row, name);
      for (const other of [name, number]) if (other !== undefined) this.otherNames.set(other, loadCase);
    }
  }

  /** That of a load. */
  of(row: Row): LoadCase {
    const fields = fieldsIn(row);
    if (row.header.columns.has('case')) return this.put(row.needed('case', row.text('case')), fields, row);
    return this.put(fields.action ?? 'G', fields, row);
  }

  finish(): LoadCase[] {
    if (this.guessed.size > 0) {
      const cases = listed(
        [...this.guessed].map(({ id, action }) => `${quote(id)} as ${action}`),
        10,
      );
      this.notes.add(`No action was given, so check the load cases: took ${cases}.`);
    }
    if (this.base.combinations && this.cases.size > this.base.loadCases.length)
      this.notes.add("The new load cases are in none of the model's combinations yet.");
    return [...this.cases.values()];
  }
}
