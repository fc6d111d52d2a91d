import { compact, emptyModel, idSource } from '../editing';
import {
  byId,
  child,
  describeProblem,
  LIMITS,
  ModelError,
  quote,
  refusal,
  validateLimits,
  validateModel,
  validateSchema,
  type Member,
  type Model,
  type ModelNode,
  type Support,
} from '../model';
import { counted } from '../text';
import type { Imported, MemberDefaults } from './imported';
import { ask } from './questions';
import { orient, type Axes, type Upward } from './table-axes';
import { CaseTable } from './table-cases';
import { holdFields, memberFields, riseIn, supportIn } from './table-fields';
import { loadsIn } from './table-loads';
import type { ColumnName, TableKind } from './table-names';
import type { Row, TableReading } from './table-rows';
import { scanSources, type TableSource } from './table-scan';
import { SectionTable } from './table-sections';
import { unreadColumns } from './table-unread';

export interface TableOptions extends MemberDefaults, TableReading {
  /** The model to add to. A node or member with the same id is changed, and loads are added. */
  into?: Model;
  /** Left out, the one of y and z that the tables use. */
  up?: Upward;
}

const position = (x: number, y: number): string => `${Math.round(x * 1e4)} ${Math.round(y * 1e4)}`;

const MOST_ROWS = 20;

class Builder {
  private readonly nodes: Map<string, ModelNode>;
  private readonly members: Map<string, Member>;
  readonly sections: SectionTable;
  private readonly supports: Map<string, Support>;
  readonly cases: CaseTable;
  /** The row that each item came from, to place a fault that shows only in the whole model. */
  private readonly origins = new Map<unknown, Row>();

  constructor(
    private readonly base: Model,
    options: MemberDefaults,
    private readonly notes: Set<string>,
  ) {
    this.nodes = byId(base.nodes);
    this.members = byId(base.members);
    this.sections = new SectionTable(base, options, this.origins, notes);
    this.supports = new Map(base.supports.map((support) => [support.node, support]));
    this.cases = new CaseTable(base, this.origins, notes);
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

  private hold(node: string, row: Row): void {
    const support = supportIn(row, { node, ...this.supports.get(node) });
    if (support === null) this.supports.delete(node);
    else if (support) this.supports.set(node, support);
    if (support) this.origins.set(support, row);
  }

  /** The items that a row of supports or of properties is about. */
  private named<T>(row: Row, name: 'node' | 'member', items: Map<string, T>): T[] {
    return row.list(name, items).map((id) => {
      const item = items.get(id);
      if (!item) throw row.fault(`there is no ${name} ${quote(id)}`, name);
      return item;
    });
  }

  addSupports(rows: Row[]): void {
    const seen = new Set<string>();
    for (const row of rows) {
      for (const node of this.named(row, 'node', this.nodes)) {
        if (seen.has(node.id)) throw row.fault(`node ${quote(node.id)} has two rows of supports; join them`, 'node');
        seen.add(node.id);
        const held = { id: node.id, x: node.x, y: node.y, ...holdFields(row, node) };
        this.nodes.set(node.id, held);
        this.origins.set(held, this.origins.get(node) ?? row);
        this.hold(node.id, row);
      }
    }
  }

  addNodes(rows: Row[]): void {
    const idOf = this.ids(rows, '', this.nodes.keys());
    for (const row of rows) {
      const id = idOf(row);
      const [x, y] = (['x', 'y'] as const).map((name) => row.needed(name, row.number(name, 'length')));
      this.put(this.nodes, { id, x, y, ...holdFields(row, this.nodes.get(id)) }, row);
      this.hold(id, row);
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

  /** Tables of hinges or of section assignments add to a member's own row, or change a member of the model. */
  addMembers(rows: Row[], properties: Row[]): void {
    const idOf = this.ids(rows, 'M', this.members.keys());
    const nodeAt = this.nodeFinder();
    const rowsOf = new Map<string, Row[]>();
    for (const row of rows) {
      const id = idOf(row);
      const named = row.header.columns.has('from') && row.header.columns.has('to');
      const from = named ? row.needed('from', row.text('from')) : nodeAt(row, 'x1', 'y1');
      const to = named ? row.needed('to', row.text('to')) : nodeAt(row, 'x2', 'y2');
      const old = this.members.get(id);
      this.put(this.members, { ...old, id, from, to, section: old?.section ?? '', material: old?.material ?? '' }, row);
      rowsOf.set(id, [row]);
    }
    for (const row of properties) {
      for (const { id } of this.named(row, 'member', this.members)) {
        const own = rowsOf.get(id) ?? [];
        if (own.push(row) > MOST_ROWS) throw row.fault(`member ${quote(id)} has over ${MOST_ROWS} rows`, 'member');
        rowsOf.set(id, own);
      }
    }
    for (const [id, old] of this.members) {
      const own = rowsOf.get(id);
      if (!own) continue;
      let member = { ...old, ...this.sections.assign(own, old) };
      for (const row of own) {
        const rise = riseIn(row, this.nodes.get(member.from), this.nodes.get(member.to), member.rise);
        member = compact({ ...member, rise, ...memberFields(row, member) });
      }
      this.members.set(id, member);
      this.origins.set(member, own[0]);
    }
  }

  addLoads(rows: Row[], axes: Axes): void {
    let count = 0;
    for (const row of rows) {
      const loads = loadsIn(row, axes, { node: this.nodes, member: this.members }, this.notes);
      if ((count += loads.length) > LIMITS.loads)
        throw row.fault(`the loads are over the limit of ${LIMITS.loads.toLocaleString('en-GB')}`);
      const loadCase = this.cases.of(row);
      for (const load of loads) {
        loadCase.loads.push(load);
        this.origins.set(load, row);
      }
    }
    if (count > 0 && this.base.loadCases.some(({ loads }) => loads.length > 0))
      this.notes.add(`${counted(count, 'load')} joined those that the model already had.`);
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

  finish(): Model {
    const model: Model = {
      ...this.base,
      sections: this.sections.finish(),
      nodes: [...this.nodes.values()],
      supports: [...this.supports.values()],
      members: [...this.members.values()],
      loadCases: this.cases.finish(),
    };
    try {
      validateSchema(model);
      validateModel(model);
    } catch (error) {
      throw error instanceof ModelError ? this.located(error, model) : error;
    }
    return model;
  }
}

/** Builds a model from its tables: in any order, in one text or workbook or in several. */
export function importTables(sources: readonly TableSource[], options: TableOptions = {}): Imported {
  const notes = new Set<string>();
  const { tables, questions } = scanSources(sources, options, notes);
  const axes = orient(tables, options.up, notes);
  const skipped = new Set<string>();
  ask([...questions, ...tables.flatMap((table) => unreadColumns(table, skipped))], options);
  if (tables.length === 0) throw refusal('the table has a header but no rows');
  const of = (kind: TableKind): Row[] => tables.flatMap(({ header, rows }) => (header.kind === kind ? rows : []));
  validateLimits({ nodes: of('nodes'), members: of('members'), loadCases: [{ loads: of('loads') }] });
  const builder = new Builder(options.into ?? { ...emptyModel(), sections: [], loadCases: [] }, options, notes);
  builder.sections.add(of('sections'));
  builder.addNodes(of('nodes'));
  builder.addMembers(of('members'), of('member properties'));
  builder.addSupports(of('supports'));
  builder.cases.add(of('load cases'));
  builder.addLoads(of('loads'), axes);
  return { model: builder.finish(), notes: [...skipped, ...notes] };
}
