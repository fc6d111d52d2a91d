import { compact, DEFAULT_MATERIAL, emptyModel, freeName, idSource, USUAL_GRADE } from '../editing';
import {
  byId,
  child,
  describeProblem,
  ModelError,
  quote,
  refusal,
  standardMaterial,
  steelMismatch,
  validateLimits,
  validateModel,
  validateSchema,
  type LoadCase,
  type Member,
  type Model,
  type ModelNode,
  type Section,
  type Support,
} from '../model';
import { counted, listed } from '../text';
import { rectangleNamed, resolveDefaults, sizeOf, type Imported, type MemberDefaults } from './imported';
import { steelNamed } from './steel-names';
import type { ColumnName } from './table-columns';
import { holdFields, memberFields, riseIn, sizedSection, supportIn } from './table-fields';
import { actionNamed, ACTIONS, loadIn } from './table-loads';
import { tableRows, type Row, type TableReading } from './table-rows';

export interface TableOptions extends MemberDefaults, TableReading {
  /** The model to add to. A node or member with the same id is changed, and loads are added. */
  into?: Model;
}

const position = (x: number, y: number): string => `${Math.round(x * 1e4)} ${Math.round(y * 1e4)}`;

class Builder {
  private readonly nodes: Map<string, ModelNode>;
  private readonly members: Map<string, Member>;
  private readonly sections: Map<string, Section>;
  private readonly supports: Map<string, Support>;
  private readonly loadCases: Map<string, LoadCase>;
  private readonly defaults: ReturnType<typeof resolveDefaults>;
  /** The row that each item came from, to place a fault that shows only in the whole model. */
  private readonly origins = new Map<unknown, Row>();
  private readonly sizeless = new Set<string>();
  private readonly guessed = new Set<LoadCase>();
  private fallbackSection?: string;

  constructor(
    private readonly base: Model,
    options: MemberDefaults,
    private readonly notes: Set<string>,
  ) {
    this.nodes = byId(base.nodes);
    this.members = byId(base.members);
    this.sections = byId(base.sections);
    this.supports = new Map(base.supports.map((support) => [support.node, support]));
    this.loadCases = byId(base.loadCases.map((loadCase) => ({ ...loadCase, loads: [...loadCase.loads] })));
    this.defaults = resolveDefaults(options);
  }

  private put<T extends { id: string }>(items: Map<string, T>, item: T, row: Row): void {
    const old = items.get(item.id);
    if (this.origins.has(old)) throw row.fault(`the id ${quote(item.id)} is used twice`, 'id');
    if (old) this.notes.add(`The ${row.header.kind} that the model already had were changed to the table's values.`);
    items.set(item.id, item);
    this.origins.set(item, row);
  }

  /** A table without ids numbers its rows, as a member's ends would refer to them. */
  private ids(rows: Row[], prefix: string, taken: Iterable<string>): (row: Row) => string {
    const next = idSource(prefix, [...taken, ...rows.flatMap((row) => row.text('id') ?? [])]);
    return (row) => (row.header.columns.has('id') ? row.needed('id', row.text('id')) : next());
  }

  /** Of y and z, the one that varies points up. */
  private upward(rows: Row[]): ColumnName {
    const varies = (name: ColumnName): boolean => new Set(rows.map((row) => row.number(name, 'length') ?? 0)).size > 1;
    if (rows.every(({ header }) => !header.columns.has('z'))) return 'y';
    if (varies('y') && varies('z')) throw rows[0].fault('both y and z vary, so the nodes are not in one plane');
    if (!varies('z') && rows.every(({ header }) => header.columns.has('y'))) return 'y';
    this.notes.add('The z column was read as the height.');
    return 'z';
  }

  addNodes(rows: Row[]): void {
    const idOf = this.ids(rows, '', this.nodes.keys());
    const up = this.upward(rows);
    for (const row of rows) {
      const id = idOf(row);
      const [x, y] = (['x', up] as const).map((name) => row.needed(name, row.number(name, 'length')));
      this.put(this.nodes, { id, x, y, ...holdFields(row, this.nodes.get(id)) }, row);
      const support = supportIn(row, { node: id, ...this.supports.get(id) });
      if (support === null) this.supports.delete(id);
      else if (support) this.supports.set(id, support);
    }
  }

  /** For members that are given by their ends' coordinates. */
  private nodeFinder(): (row: Row, x: ColumnName, y: ColumnName) => string {
    const known = new Map([...this.nodes.values()].map(({ id, x, y }) => [position(x, y), id]));
    const next = idSource('N', this.nodes.keys());
    return (row, ...names) => {
      const [x, y] = names.map((name) => row.needed(name, row.number(name, 'length')));
      const id = known.get(position(x, y)) ?? next();
      if (!this.nodes.has(id)) this.put(this.nodes, { id, x, y }, row);
      known.set(position(x, y), id);
      return id;
    };
  }

  private sectionOf(row: Row, old: Member | undefined): string {
    const name = row.text('section');
    const sized = sizedSection(row, name);
    const id =
      sized?.id ??
      name ??
      old?.section ??
      (this.fallbackSection ??= freeName(this.defaults.section.id, this.sections.keys()));
    const known = this.sizeless.has(id) ? undefined : this.sections.get(id);
    if (known && sized && sizeOf(known) !== sizeOf(sized)) {
      throw row.fault(`section ${quote(id)} is ${sizeOf(sized)} here, but already ${sizeOf(known)}`, 'section');
    }
    if (known) return id;
    const section = sized ?? rectangleNamed(id) ?? steelNamed(id);
    if (section) this.sizeless.delete(id);
    else this.sizeless.add(id);
    this.sections.set(id, section ?? { ...this.defaults.section, id });
    this.origins.set(this.sections.get(id), row);
    return id;
  }

  private materialOf(row: Row, old: Member | undefined, section: Section | undefined): string {
    const name = row.text('material') ?? old?.material;
    if (name === undefined && section && steelMismatch({}, section, DEFAULT_MATERIAL)) {
      this.notes.add(`Steel members without a material are ${USUAL_GRADE}.`);
      return USUAL_GRADE;
    }
    if (name === undefined) this.notes.add(`Members without a material are ${this.defaults.material}.`);
    if (name === undefined || this.base.materials?.some(({ id }) => id === name)) return name ?? this.defaults.material;
    return standardMaterial(name) ?? name;
  }

  addMembers(rows: Row[]): void {
    const idOf = this.ids(rows, 'M', this.members.keys());
    const nodeAt = this.nodeFinder();
    for (const row of rows) {
      const id = idOf(row);
      const old = this.members.get(id);
      const named = row.header.columns.has('from') && row.header.columns.has('to');
      const from = named ? row.needed('from', row.text('from')) : nodeAt(row, 'x1', 'y1');
      const to = named ? row.needed('to', row.text('to')) : nodeAt(row, 'x2', 'y2');
      const section = this.sectionOf(row, old);
      const material = this.materialOf(row, old, this.sections.get(section));
      const rise = riseIn(row, this.nodes.get(from), this.nodes.get(to), old?.rise);
      this.put(
        this.members,
        compact({ ...old, id, from, to, section, material, rise, ...memberFields(row, old) }),
        row,
      );
    }
  }

  private caseOf(row: Row): LoadCase {
    const action = row.choice('action', ACTIONS);
    const id = row.header.columns.has('case') ? row.needed('case', row.text('case')) : (action ?? 'G');
    let loadCase = this.loadCases.get(id);
    if (!loadCase) {
      loadCase = { id, action: actionNamed(id) ?? 'permanent', loads: [] };
      this.loadCases.set(id, loadCase);
      this.origins.set(loadCase, row);
      this.guessed.add(loadCase);
    }
    if (action && this.guessed.delete(loadCase)) loadCase.action = action;
    if (action && action !== loadCase.action)
      throw row.fault(`load case ${quote(id)} is already ${loadCase.action}`, 'action');
    return loadCase;
  }

  addLoads(rows: Row[]): void {
    const loaded = this.base.loadCases.some(({ loads }) => loads.length > 0);
    if (rows.length > 0 && loaded)
      this.notes.add(`${counted(rows.length, 'load')} joined those that the model already had.`);
    for (const row of rows) {
      const load = loadIn(row, this.notes);
      this.caseOf(row).loads.push(load);
      this.origins.set(load, row);
    }
  }

  private located(error: ModelError, model: Model): ModelError {
    const problems = error.problems.flatMap((problem) => {
      let item: unknown = model;
      let row: Row | undefined;
      for (const key of problem.path ?? []) row = this.origins.get((item = child(item, key))) ?? row;
      return row ? row.fault(describeProblem(problem)).problems : problem;
    });
    return new ModelError(problems);
  }

  private noteAssumptions(): void {
    if (this.sizeless.size > 0) {
      const names = listed([...this.sizeless].map(quote), 10);
      this.notes.add(`No size was given for ${names}, so ${sizeOf(this.defaults.section)} was taken.`);
    }
    if (this.guessed.size > 0) {
      const cases = listed(
        [...this.guessed].map(({ id, action }) => `${quote(id)} as ${action}`),
        10,
      );
      this.notes.add(`No action was given, so check the load cases: took ${cases}.`);
    }
    if (this.base.combinations && this.loadCases.size > this.base.loadCases.length) {
      this.notes.add("The new load cases are in none of the model's combinations yet.");
    }
  }

  finish(): Model {
    const model: Model = {
      ...this.base,
      sections: [...this.sections.values()],
      nodes: [...this.nodes.values()],
      supports: [...this.supports.values()],
      members: [...this.members.values()],
      loadCases: [...this.loadCases.values()],
    };
    try {
      validateSchema(model);
      validateModel(model);
    } catch (error) {
      throw error instanceof ModelError ? this.located(error, model) : error;
    }
    this.noteAssumptions();
    return model;
  }
}

/** Builds a model from tables of nodes, members and loads: in any order, in one text or several. */
export function importTables(
  sources: readonly { name: string; content: string | Uint8Array }[],
  options: TableOptions = {},
): Imported {
  const notes = new Set<string>();
  const rows = sources.flatMap(({ name, content }) => {
    const source = sources.length > 1 ? name : '';
    try {
      return tableRows(content, source, options, notes);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      throw new ModelError(error.problems.map((problem) => ({ ...problem, place: problem.place || source })));
    }
  });
  if (rows.length === 0) throw refusal('the table has a header but no rows');
  const of = (kind: string): Row[] => rows.filter(({ header }) => header.kind === kind);
  validateLimits({ nodes: of('nodes'), members: of('members'), loadCases: [{ loads: of('loads') }] });
  const builder = new Builder(options.into ?? { ...emptyModel(), sections: [], loadCases: [] }, options, notes);
  builder.addNodes(of('nodes'));
  builder.addMembers(of('members'));
  builder.addLoads(of('loads'));
  return { model: builder.finish(), notes: [...notes] };
}
